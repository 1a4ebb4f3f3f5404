import { FROZEN, frozennessOf, HOLDS_FUNCTION, LARGE } from "./frozen.js";
import { isHostObject, isObject, kindOf, methodOf } from "./kinds.js";
import type { LiveTest } from "./live.js";
import { addParts, hasEquals } from "./parts.js";

/**
 * What a value held at one time. A primitive or a function is its own snapshot. That of an object is one flat list,
 * with a record for it and for each object within it that could change: the object, its kind, the number of its
 * parts, and the parts. Nothing is copied, so the list only has to show whether the objects are as they were.
 */
export type Snapshot = unknown;

/** Where a record's parts start. */
export const PARTS = 3;

// The kinds of record beside those of `kindOf`.
/** It cannot change, or counts by identity. Only the first record needs to say so. */
const FIXED = 0;
/** Its parts would not tell whether it has changed: it is live, or a bounded snapshot gave up. */
export const OPAQUE = 1;
/** Its one part is the copy that its own `clone` made. */
export const COPIED = 2;
/** It cannot change, and is too large for a render to compare with another. */
export const BULKY = 3;

/** The limit of a snapshot for an effect, which must not run too often. */
export const EXACT = Infinity;

/** An exact snapshot stops at what `isLive`. */
export function takeSnapshot(value: unknown, limit: number, isLive?: LiveTest): Snapshot {
  if (!isObject(value)) return value;
  try {
    return record(value, limit, isLive) ?? [value, OPAQUE, 0];
  } catch {
    // A getter or a `clone` threw. This equals nothing.
    return Symbol();
  }
}

function record(root: object, limit: number, isLive?: LiveTest): unknown[] | undefined {
  const isBounded = limit < EXACT;
  const records: unknown[] = [];
  const queue = [root];
  // A bounded queue is short enough to search.
  const queued = isBounded ? undefined : new Set(queue);
  let hasInstance = false;
  for (const object of queue) {
    const kind = kindOf(object);
    const frozenness = kind ? frozennessOf(object) : FROZEN;
    if (!kind || frozenness <= (isBounded ? LARGE : HOLDS_FUNCTION)) {
      // The instance may be live, and finding out could take long.
      if (isBounded && hasInstance && !kind && isHostObject(object)) return;
      if (object === root) records.push(root, frozenness === LARGE ? BULKY : FIXED, 0);
      continue;
    }
    const ownsEquality = hasEquals(object, kind);
    const copy = ownsEquality && methodOf(object, "clone")?.call(object, true);
    hasInstance ||= kind === "Instance" && !ownsEquality;
    if (copy) {
      records.push(object, COPIED, 1, copy);
    } else if (isLive?.(object, kind)) {
      records.push(object, OPAQUE, 0);
    } else {
      const start = records.push(object, kind, 0);
      if (!addParts(records, object, kind, limit)) return;
      records[start - 1] = records.length - start;
      for (let at = start; at < records.length; at++) {
        const part = records[at];
        if (typeof part === "function" && isBounded && !ownsEquality) return;
        if (!isObject(part) || (queued ? queued.has(part) : queue.includes(part))) continue;
        queue.push(part);
        queued?.add(part);
      }
    }
  }
  // Each row of a list keeps one, so it is worth dropping the spare room that `push` leaves.
  return isBounded ? records.slice() : records;
}

export function isOpaque(snapshot: Snapshot): boolean {
  return Array.isArray(snapshot) && snapshot[1] === OPAQUE;
}
