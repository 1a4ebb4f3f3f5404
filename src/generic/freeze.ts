import { FROZEN, frozenness, frozennessOf, UNFREEZABLE, WORTH_KEEPING } from "./frozen.js";
import { isObject, kindOf } from "./kinds.js";
import { liveTest, type LiveTest } from "./live.js";
import { partsOf } from "./parts.js";

function refuseChange(): never {
  throw new TypeError("Cannot change frozen data. Write a changed copy to the state.");
}

/** The methods by which each kind changes in place. */
const changers: Record<string, string[] | undefined> = {};

function lock(value: object, kind: string, isLive: LiveTest): void {
  if ((kind === "Map" || kind === "Set" || kind === "Date") && Object.isExtensible(value)) {
    changers[kind] ??= Object.getOwnPropertyNames(globalThis[kind as "Map"].prototype).filter((name) =>
      /^(set|add|delete|clear|getOrInsert)/.test(name),
    );
    for (const name of changers[kind]) Object.defineProperty(value, name, { value: refuseChange });
  } else if (
    kind !== "Object" &&
    kind !== "Array" &&
    (kind !== "Instance" || "hashCode" in value || isLive(value, kind))
  ) {
    // Bytes cannot be frozen, and a collection of Immutable.js caches its hash code in a field.
    return;
  }
  Object.freeze(value);
}

/** The parts that do not stand in the same place in `older`, after enough to show that the list is a long one. */
function newParts(parts: unknown[], older: unknown[]): unknown[] {
  const found = parts.slice(0, WORTH_KEEPING + 1);
  for (let index = found.length; index < parts.length; index++)
    if (parts[index] !== older[index]) found.push(parts[index]);
  return found;
}

/**
 * Freezes data deeply. It stops at what is frozen already, at live objects, and at what counts by identity. Lining a
 * long list up with the one in the `previous` value spares a look-up for each item that has stayed.
 */
export function freeze<T>(root: T, previous?: T): T {
  const isLive = liveTest();
  const replaced = new Map<unknown, unknown>([[root, previous]]);
  const open = (value: object, kind: string): unknown[] | undefined => {
    lock(value, kind, isLive);
    if (Object.isExtensible(value)) return;
    const parts = partsOf(value, kind);
    const before = replaced.get(value);
    if (!isObject(before) || kindOf(before) !== kind || frozennessOf(before) !== FROZEN) return parts;
    const older = partsOf(before, kind);
    if (parts.length <= WORTH_KEEPING) {
      parts.forEach((part, index) => part !== older[index] && replaced.set(part, older[index]));
      return parts;
    }
    return newParts(parts, older);
  };
  if (isObject(root)) frozenness(root, open, UNFREEZABLE);
  return root;
}
