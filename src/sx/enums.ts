// Enums with numbers, methods or `[Flags]`. Each is a class, whose instances are interned.
import { byReference } from "../generic/kinds.js";
import { makeSendable } from "../suspense/sendable.js";
import { isPlainObject } from "./collections.js";
import { cast, describe, type Type } from "./types.js";
import { variantSearch, variantTexts } from "./variant-texts.js";

/** `**` */
export const allFlags: unique symbol = /* @__PURE__ */ Symbol("**");

type Declared = [name: string, text: string, number: number];

const numbers = /* @__PURE__ */ new WeakMap<object, number>();
const tables = /* @__PURE__ */ new WeakMap<object, Table>();

export abstract class Variant<Text extends string = string> {
  /** For types only: the strings that the enum declares. */
  declare protected readonly variantText: Text;

  toString(): string {
    return variantTexts.get(this)!;
  }

  toJSON(): string {
    return this.toString();
  }

  valueOf(): number {
    return numbers.get(this)!;
  }

  /** `+` joins text, and `<` compares numbers. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.valueOf() : this.toString();
  }

  /** Any iterable is a child, so this renders the string with no code in apps that have no enum. */
  *[Symbol.iterator](): Iterator<string> {
    yield this.toString();
  }
}

/** What converts to a set of flags. */
export type FlagsLike<Flag, Text extends string> =
  Flag | Text | readonly (Flag | Text)[] | { readonly [Key in Text]?: boolean } | typeof allFlags;

export abstract class Flags<Text extends string = string> extends Variant<Text> {
  with(flags: FlagsLike<this, Text>): this {
    return combine(this, flags, (own, given) => own || given);
  }

  without(flags: FlagsLike<this, Text>): this {
    return combine(this, flags, (own, given) => own && !given);
  }

  toggled(flags: FlagsLike<this, Text>): this {
    return combine(this, flags, (own, given) => own !== given);
  }

  /** Each flag of the set, in the order of the enum. */
  values(): this[] {
    const table = tableOf(this)!;
    return table.declaredIn(this.valueOf()).map(([, , bit]) => table.find(bit) as this);
  }
}

function tableOf(value: unknown): Table | undefined {
  return value instanceof Variant ? tables.get(value.constructor) : undefined;
}

/** Arithmetic, since JavaScript's bit operators stop at 32 flags. */
function hasBit(bits: number, bit: number): boolean {
  return Math.floor(bits / bit) % 2 === 1;
}

function combine<Set extends Variant>(set: Set, flags: unknown, keeps: (own: boolean, given: boolean) => boolean): Set {
  const table = tableOf(set)!;
  const given = table.from(flags).valueOf();
  return table.setOf(([, , bit]) => keeps(hasBit(set.valueOf(), bit), hasBit(given, bit))) as Set;
}

/** The variants of one enum. */
class Table {
  private readonly isFlags: boolean;
  private readonly byKey = new Map<unknown, Variant>();

  constructor(
    private readonly prototype: Variant,
    private readonly name: string,
    private readonly declared: Declared[],
    /** By their strings. */
    private readonly interned: Map<string, Variant>,
  ) {
    this.isFlags = prototype instanceof Flags;
    const earlier = [...interned.keys()];
    for (const [, text, number] of declared) this.intern(text, number);
    // After a hot update, the sets that states hold take on the new methods and numbers too.
    for (const text of earlier) this.find(text);
  }

  private intern(text: string, number: number): Variant {
    const variant: Variant = Object.setPrototypeOf(this.interned.get(text) ?? {}, this.prototype);
    // `class={…}` takes an object's keys, and a debugger shows them. A space keeps the key from hiding a member.
    for (const key of Object.keys(variant)) Reflect.deleteProperty(variant, key);
    const key = text in variant ? `${text} ` : text;
    Object.defineProperty(variant, key, { value: true, enumerable: true, configurable: true });
    variantTexts.set(variant, text);
    numbers.set(variant, number);
    this.interned.set(text, variant);
    this.byKey.set(text, variant).set(number, variant);
    return variant;
  }

  declaredIn(bits: number): Declared[] {
    return this.declared.filter(([, , bit]) => hasBit(bits, bit));
  }

  setOf(includes: (flag: Declared) => boolean): Variant {
    const flags = this.declared.filter(includes);
    const bits = flags.reduce((sum, [, , bit]) => sum + bit, 0);
    return this.byKey.get(bits) ?? this.intern(flags.map(([, text]) => text).join(), bits);
  }

  find(value: unknown): Variant | undefined {
    if (tableOf(value) === this) return value as Variant;
    return this.byKey.get(value) ?? (this.isFlags ? this.findSet(value) : undefined);
  }

  from(value: unknown): Variant {
    const variant = this.find(value);
    if (variant) return variant;
    const parts = this.isFlags && typeof value === "object" ? partsOf(value) : undefined;
    throw new TypeError(`Cannot cast ${describe(parts?.find((part) => !this.flag(part)) ?? value)} to ${this.name}.`);
  }

  /** One part of a list. Lists do not nest. */
  private flag(part: unknown): Variant | undefined {
    return tableOf(part) === this ? (part as Variant) : this.byKey.get(typeof part === "string" && part);
  }

  private findSet(value: unknown): Variant | undefined {
    if (value === allFlags) return this.setOf(() => true);
    if (typeof value === "number") {
      const set = this.setOf(([, , bit]) => hasBit(value, bit));
      return set.valueOf() === value ? set : undefined;
    }
    const parts = partsOf(value);
    if (!parts?.every((part) => this.flag(part))) return undefined;
    const given = isPlainObject(value) ? parts.filter((key) => value[key as string]) : parts;
    return this.setOf(([, , bit]) => given.some((part) => hasBit(this.flag(part)!.valueOf(), bit)));
  }
}

function partsOf(flags: unknown): unknown[] | undefined {
  if (typeof flags === "string") return flags ? flags.split(",") : [];
  if (Array.isArray(flags)) return [...flags];
  return isPlainObject(flags) ? Object.keys(flags) : undefined;
}

/** Gives an enum's class its variants. The dev server passes `interned`, so that they outlive an edit. */
export function defineVariants(
  type: { prototype: Variant },
  name: string,
  declared: Declared[],
  interned = new Map<string, Variant>(),
): void {
  const table = new Table(byReference(type.prototype), name, declared, interned);
  tables.set(type, table);
  variantSearch.isIn = isVariantIn;
  makeSendable(type, {
    id: `${name} ${declared}`,
    pack: (variant) => [variant.toString()],
    unpack: ([text]) => table.from(text),
  });
  Object.defineProperties(type, {
    from: { value: (value: unknown) => table.from(value) },
    $find: { value: (value: unknown) => table.find(value) },
    // What a store to a variable of this type does.
    $stored: { value: (value: unknown) => (value == null ? value : table.from(value)) },
    [Symbol.iterator]: { value: () => declared.map(([, text]) => table.from(text)).values() },
  });
  for (const [key, text] of declared) Object.defineProperty(type, key, { value: table.from(text), enumerable: true });
}

function isVariantIn(item: unknown, container: unknown): boolean | undefined {
  if (container instanceof Flags) return container.with(item as string) === container;
  const isList = Array.isArray(container);
  if (!isList && !(container instanceof Set || container instanceof Map)) return undefined;
  // A variant is also found as its string, and a string among variants as its variant.
  const other =
    typeof item === "string"
      ? tableOf(isList ? container[0] : container.keys().next().value)?.find(item)
      : variantTexts.get(item as object);
  return (other !== undefined && (isList ? container.includes(other) : container.has(other))) || undefined;
}

/** `value as E` */
export function variantOrNull(value: unknown, type: object): Variant | null {
  return tables.get(type)!.find(value) ?? null;
}

/** `value == ["a", "b"]`, and the like with `{ a: true }` or `**`, in either order. */
export function sameFlags(left: unknown, right: unknown): boolean {
  const table = tableOf(left) ?? tableOf(right);
  return table !== undefined && table.find(left) === table.find(right);
}

/** `E(value)` for an enum of strings, whose numbers are their positions. */
export function castToString(value: unknown, type: Type): unknown {
  return (typeof value === "number" ? Object.values(type)[value] : undefined) ?? cast(value, type);
}
