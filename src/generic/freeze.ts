import { frozennessOf, isLocked, known, LARGE, levelForSize, WORTH_KEEPING } from "./frozen.js";
import { isObject, kindOf } from "./kinds.js";
import { liveTest, type LiveTest } from "./live.js";
import { partsOf } from "./parts.js";

function refuseChange(): never {
  throw new TypeError("Cannot change frozen data. Write a changed copy to the state.");
}

/** The methods by which each kind changes in place. */
const changers: Record<string, string[] | undefined> = {};

function isChangedByMethods(kind: string): kind is "Map" {
  return kind === "Map" || kind === "Set" || kind === "Date";
}

/** Bytes cannot be frozen, and a collection of Immutable.js caches its hash code in a field. */
function canLock(value: object, kind: string, isLive: LiveTest): boolean {
  if (kind === "Instance") return !("hashCode" in value || isLive(value, kind));
  return kind === "Object" || kind === "Array" || isChangedByMethods(kind);
}

function lock(value: object, kind: string): void {
  if (isChangedByMethods(kind) && Object.isExtensible(value)) {
    changers[kind] ??= Object.getOwnPropertyNames(globalThis[kind].prototype).filter((name) =>
      /^(set|add|delete|clear|getOrInsert)/.test(name),
    );
    for (const name of changers[kind]) Object.defineProperty(value, name, { value: refuseChange });
  }
  Object.freeze(value);
}

/** What `freeze` has been through before. An object joins when it is met a second time, since most never are. */
const finished = /* @__PURE__ */ new WeakSet<object>();

/**
 * Freezes data deeply. It stops at what it has frozen before, at live objects, and at what counts by identity. Parts
 * that stand where they stood in the `previous` value, which was frozen in this way, are not even looked up.
 */
export function freeze<T>(root: T, previous?: T): T {
  if (!isObject(root)) return root;
  const isLive = liveTest();
  /** Each object, then the one that it replaces. */
  const queue: unknown[] = [root, previous];
  /** The objects that came frozen. */
  const reused: object[] = [];
  /** Long lists and their new items, which are likely to become props: each, then its number of parts. */
  const noted: unknown[] = [];
  let size = 0;
  let isFixed = !isObject(previous) || frozennessOf(previous) <= LARGE;
  for (let at = 0; at < queue.length; at += 2) {
    const value = queue[at] as object;
    const before = queue[at + 1];
    if (!Object.isExtensible(value)) {
      reused.push(value);
      if (finished.has(value)) continue;
      finished.add(value);
      // It may have been frozen only on the surface until now.
      if (known.get(value)! > LARGE) known.delete(value);
    }
    const kind = kindOf(value);
    if (!kind) continue;
    if (!canLock(value, kind, isLive)) {
      isFixed = false;
      continue;
    }
    const parts = partsOf(value, kind);
    const older = isObject(before) && !Object.isExtensible(before) && kindOf(before) === kind && partsOf(before, kind);
    const firstNew = queue.length;
    // V8 reads a copy much more quickly than a frozen array.
    isFixed = addNewParts(queue, parts, older ? [...older] : []) && isFixed;
    lock(value, kind);
    isFixed &&= isLocked(value, kind);
    size += parts.length;
    if (parts.length > WORTH_KEEPING) {
      for (let item = firstNew; item < queue.length; item += 2) noted.push(queue[item], 0);
      noted.push(value, parts.length);
    }
  }
  if (isFixed && reused.every((value) => frozennessOf(value) <= LARGE)) {
    noted.push(root, size);
    for (let at = 0; at < noted.length; at += 2) known.set(noted[at] as object, levelForSize(noted[at + 1] as number));
  }
  return root;
}

/** Queues the objects that `older` has not at the same place from either end. False if a function is new. */
function addNewParts(queue: unknown[], parts: unknown[], older: unknown[]): boolean {
  const shift = older.length - parts.length;
  let hasNoFunction = true;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    const old = index < older.length ? older[index] : undefined;
    if (part === old || (shift && index + shift >= 0 && part === older[index + shift])) continue;
    if (isObject(part)) queue.push(part, old);
    else if (typeof part === "function") hasNoFunction = false;
  }
  return hasNoFunction;
}
