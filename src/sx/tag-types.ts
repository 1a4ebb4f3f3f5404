import { cast, type Type } from "./types.js";

/**
 * The type of the elements that a `w:` tag makes, which are those with one of these names. A call casts to it.
 * A class that a script has made global under the tag's name comes first.
 */
export function tagType(name: string, ...tags: string[]): Type {
  const global: unknown = Reflect.get(globalThis, name);
  if (typeof global === "function") return global as Type;
  const test = (value: unknown): boolean =>
    typeof HTMLElement === "function" && value instanceof HTMLElement && tags.includes(value.localName);
  const type = (value: unknown): unknown => cast(value, type as Type);
  return Object.defineProperties(type, { name: { value: name }, [Symbol.hasInstance]: { value: test } }) as Type;
}
