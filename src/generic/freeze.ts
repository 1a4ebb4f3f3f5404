import { frozenness } from "./frozen.js";
import { isObject } from "./kinds.js";
import { isLive } from "./live.js";

function refuseChange(): never {
  throw new TypeError("Cannot change frozen data. Write a changed copy to the state.");
}

/** The methods by which each kind changes in place. */
const changers: Record<string, string[] | undefined> = {};

function lock(value: object, kind: string, plain: Set<object>): void {
  if (/^(Map|Set|Date)$/.test(kind) && Object.isExtensible(value)) {
    changers[kind] ??= Object.getOwnPropertyNames(globalThis[kind as "Map"].prototype).filter((name) =>
      /^(set|add|delete|clear|getOrInsert)/.test(name),
    );
    for (const name of changers[kind]) Object.defineProperty(value, name, { value: refuseChange });
  } else if (
    kind !== "Object" &&
    kind !== "Array" &&
    (kind !== "Instance" || "hashCode" in value || isLive(value, kind, plain))
  ) {
    // Bytes cannot be frozen, and a collection of Immutable.js caches its hash code in a field.
    return;
  }
  Object.freeze(value);
}

/** Freezes data deeply. It stops at what is frozen already, at live objects, and at what counts by identity. */
export function freeze<T>(value: T, previous?: T): T {
  const plain = new Set<object>();
  if (isObject(value)) frozenness(value, previous, (part, kind) => lock(part, kind, plain));
  return value;
}
