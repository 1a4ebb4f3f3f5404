// The types that are one JSON value with no parts.
import { Flags, variantOrNull, type Variant } from "../sx/enums.js";
import { at, expected, type Codec, type Convert } from "./failure.js";
import type { Class, Shape } from "./shapes.js";

export function both(convert: Convert): Codec {
  return { read: convert, write: convert };
}

function integer(name: string, lowest: number, highest: number): Codec {
  return both((value) =>
    Number.isInteger(value) && (value as number) >= lowest && (value as number) <= highest
      ? (value as number) + 0
      : expected(name, value),
  );
}

const finite = (value: unknown): number => (Number.isFinite(value) ? (value as number) : expected("a number", value));

const isoDate = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/;

function readDate(value: unknown): Date {
  const parts = typeof value === "string" ? isoDate.exec(value) : null;
  // Engines need read an offset only as "+01:00", and not as "+0100" or "+01".
  const text = parts?.[0].replace(/(T.*[+-]\d\d)(\d\d)?$/, (_, start, minutes = "00") => `${start}:${minutes}`);
  const date = new Date(text ?? (value instanceof Date ? value : NaN));
  // Engines take February 30 for a day in March. The calendar repeats every 400 years.
  const day = Number(parts?.[3]);
  const overflows = day > 28 && new Date(Date.UTC(2000 + (+parts![1] % 400), +parts![2] - 1, day)).getUTCDate() !== day;
  return Number.isNaN(date.getTime()) || overflows ? expected("an ISO date", value) : date;
}

function readBigInt(value: unknown): bigint {
  const isWhole =
    typeof value === "string" ? /^-?\d+$/.test(value) : typeof value === "bigint" || Number.isSafeInteger(value);
  return isWhole ? BigInt(value as string) : expected("a bigint (as a string, if it is large)", value);
}

function readDecimal(value: unknown): number {
  const number = typeof value === "string" && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value) ? Number(value) : value;
  if (!Number.isFinite(number)) return expected("a decimal", value);
  const isKept = significantDigits(String(value)) === significantDigits(String(number));
  return isKept ? (number as number) : expected("a decimal that needs no rounding (15 digits always fit)", value);
}

function significantDigits(numeral: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(numeral.split(/e/i)[0].replace(".", ""))?.[0] ?? "";
}

const globalNames = /* @__PURE__ */ new Map<unknown, string>([
  [String, "string"],
  [Number, "number"],
  [Boolean, "boolean"],
  [BigInt, "bigint"],
  [Date, "date"],
]);

/** A primitive's name, for `String` as for "string". */
export function scalarNameOf(type: Shape): string {
  return globalNames.get(type) ?? (type as string);
}

export function isStringEnum(type: Shape): boolean {
  return typeof type === "object" && Object.isFrozen(type) && Symbol.hasInstance in type;
}

export function scalarCodec(name: string): Codec | undefined {
  switch (name) {
    case "string":
      return both((value) => (typeof value === "string" ? value : expected("a string", value)));
    case "boolean":
      return both((value) => (typeof value === "boolean" ? value : expected("a boolean", value)));
    case "number":
      return both(finite);
    case "int":
      return integer("an int", -0x8000_0000, 0x7fff_ffff);
    case "uint":
      return integer("a uint", 0, 0xffff_ffff);
    case "short":
      return integer("a short", -0x8000, 0x7fff);
    case "byte":
      return integer("a byte", 0, 0xff);
    case "float":
      return both((value) =>
        Number.isFinite(Math.fround(finite(value))) ? Math.fround(value as number) : expected("a float", value),
      );
    case "decimal":
      return { read: readDecimal, write: (value) => String(finite(value)) };
    case "bigint":
      return {
        read: readBigInt,
        write: (value) => String(typeof value === "string" ? expected("a bigint", value) : readBigInt(value)),
      };
    case "date":
      return {
        read: readDate,
        write: (value) => (value instanceof Date && value.toJSON()) || expected("a valid Date", value),
      };
    case "null":
      return both((value) => (value == null ? null : expected("null", value)));
    case "undefined":
      return {
        read: (value) => (value == null ? undefined : expected("null", value)),
        write: (value) => (value == null ? null : expected("undefined", value)),
      };
  }
}

function oneOf(texts: unknown[]): string {
  return `one of ${texts.map((text) => JSON.stringify(text)).join(", ")}`;
}

export function choiceCodec(choices: unknown[]): Codec {
  const known = new Set(choices);
  const name = choices.length === 1 ? JSON.stringify(choices[0]) : oneOf(choices);
  return both((value) => (known.has(value) ? value : expected(name, value)));
}

/** An enum whose variants are objects. */
export function variantCodec(type: Class): Codec {
  const variants = new Map<unknown, Variant>();
  for (const variant of type as unknown as Iterable<Variant>) variants.set(variant.toString(), variant);
  const name = oneOf([...variants.keys()]);
  const readOne = (value: unknown): Variant => variants.get(value) ?? expected(name, value);
  // Another file may have stored the string itself.
  const held = (value: unknown): Variant =>
    value instanceof type ? (value as Variant) : typeof value === "string" ? readOne(value) : expected(name, value);
  if (!(type.prototype instanceof Flags)) return { read: readOne, write: (value) => held(value).toString() };
  return {
    read(value) {
      // `JSON.stringify` gives the strings with commas.
      if (typeof value === "string") return variantOrNull(value, type) ?? expected("an array of flags", value);
      if (!Array.isArray(value)) return expected("an array of flags", value);
      return variantOrNull(
        Array.from(value, (flag, index) => at(index, readOne, flag, 0)),
        type,
      );
    },
    write: (value) => (held(value) as Flags).values().map(String),
  };
}
