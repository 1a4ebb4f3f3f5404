// The entries of Maps and Sets, for code that spells them as properties. A Set's entries are its items, each `true`.
import { isPlainObject } from "./collections.js";
import { defineType, nameOf, type Type } from "./types.js";

/** `collection[key]` as the target of an assignment. */
export function entryAt(collection: Map<unknown, unknown> | Set<unknown>, key: unknown): { value: unknown } {
  return {
    get value() {
      return collection instanceof Set ? collection.has(key) : collection.get(key);
    },
    set value(value) {
      if (!(collection instanceof Set)) collection.set(key, value);
      else if (value) collection.add(key);
      else collection.delete(key);
    },
  };
}

type Pair<Source> =
  Source extends ReadonlyMap<infer Key, infer Value>
    ? [Key, Value]
    : Source extends ReadonlySet<infer Key>
      ? [Key, boolean]
      : Source extends object
        ? [`${keyof Source & (string | number)}`, Source[keyof Source]]
        : never;

/** What `...source` gives the literal of a Map or a Set. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the entries of `*` are `*`
export function pairsOf<Source>(source: Source): (0 extends 1 & Source ? any : Pair<Source>)[];
export function pairsOf(source: unknown): unknown[][] {
  if (source instanceof Set) return Array.from(source, (item) => [item, true]);
  return source instanceof Map ? [...source] : Object.entries(source ?? {});
}

/** What `...collection` gives the literal of a plain object. */
export function recordOf<Source>(collection: Source): { [key: string]: Pair<Source>[1] } {
  return Object.fromEntries(pairsOf(collection));
}

/** The Set of `{ a: true, b: false }`, in which a later entry replaces an earlier one. */
export function setOf<Key>(pairs: (readonly [Key, boolean])[]): Set<Key> {
  const set = new Set<Key>();
  for (const [key, isIn] of pairs) entryAt(set, key).value = isIn;
  return set;
}

/** The class or enum at a path, or any type where there is none, as for an interface of TypeScript's. */
export function typeAt(holder: unknown, ...path: string[]): Type {
  const type = path.reduce((object, key) => (object as Record<string, unknown> | undefined)?.[key], holder);
  return Symbol.hasInstance in Object(type) ? (type as Type) : defineType("*", () => true);
}

export function setType(item: Type): Type {
  return defineType(
    `Set.<${nameOf(item)}>`,
    (value) => value instanceof Set && [...value].every((each) => each instanceof item),
  );
}

export function mapType(key: Type, item: Type): Type {
  return defineType(
    `Map.<${nameOf(key)}, ${nameOf(item)}>`,
    (value) => value instanceof Map && [...value].every((pair) => pair[0] instanceof key && pair[1] instanceof item),
  );
}

export function dictionaryType(item: Type): Type {
  return defineType(
    `Map.<string, ${nameOf(item)}>`,
    (value) => isPlainObject(value) && Object.values(value).every((each) => each instanceof item),
  );
}

type Dictionary = Record<PropertyKey, unknown>;

/** `dictionary[key]`, where a key such as "constructor" is like any other. */
export function ownAt(dictionary: Dictionary, key: PropertyKey): unknown {
  return key in Object.prototype && !Object.hasOwn(dictionary, key) ? undefined : dictionary[key];
}

/** The same as the target of an assignment. */
export function ownSlot(dictionary: Dictionary, key: PropertyKey): { value: unknown } {
  return new OwnSlot(dictionary, key);
}

class OwnSlot {
  constructor(
    private readonly dictionary: Dictionary,
    private readonly key: PropertyKey,
  ) {}

  get value(): unknown {
    return ownAt(this.dictionary, this.key);
  }

  set value(value: unknown) {
    const { dictionary, key } = this;
    if (String(key) !== "__proto__") dictionary[key] = value;
    else Object.defineProperty(dictionary, key, { value, writable: true, enumerable: true, configurable: true });
  }
}
