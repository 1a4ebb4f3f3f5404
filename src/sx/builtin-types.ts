import { isPlainObject } from "./collections.js";
import { defineType, type Type } from "./types.js";

function isIntegerIn(value: unknown, lowest: number, highest: number): boolean {
  return Number.isInteger(value) && (value as number) >= lowest && (value as number) <= highest;
}

const tests: Record<string, ((value: unknown) => boolean) | undefined> = {
  "*": () => true,
  null: (value) => value === null,
  nullish: (value) => value == null,
  object: (value) => value != null,
  array: (value) => Array.isArray(value),
  dictionary: isPlainObject,
  int: (value) => isIntegerIn(value, -0x8000_0000, 0x7fff_ffff),
  uint: (value) => isIntegerIn(value, 0, 0xffff_ffff),
  short: (value) => isIntegerIn(value, -0x8000, 0x7fff),
  byte: (value) => isIntegerIn(value, 0, 0xff),
  float: (value) => typeof value === "number" && Object.is(Math.fround(value), value),
};

/** One of the types above, or else the one that `typeof` calls by this name. */
export function builtinType(name: string): Type {
  return defineType(name, tests[name] ?? ((value) => typeof value === name));
}
