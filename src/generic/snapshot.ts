import { isObject, kindOf, methodOf } from "./kinds.js";

/**
 * The snapshot of an object: its prototype, the object, then its keys and values in order, with objects replaced by
 * their own snapshots. One that counts by reference is `[object]`. A primitive or a function is its own snapshot.
 * A flat list is cheap to make and to compare, keeps the order of entries, and needs no constructor.
 */
export type Parts = unknown[];

/** Where the keys and values start. */
export const CONTENT = 2;

/** A flat record up to this many parts is cheaper to copy again than to look up. */
export const SMALL = 40;

/** Snapshots of large or nested values, shared until user code may have changed them. */
let shared = /* @__PURE__ */ new Map<object, Parts>();
const deeplyFrozen = /* @__PURE__ */ new WeakMap<object, Parts>();

/**
 * The small records that were last copied, in order. The new rows of a list are next met as props, in that same order,
 * so looking at one candidate shares their snapshots with no lookup.
 */
let recent: Parts[] = [];
let nextRecent = 0;

export function forgetSharedSnapshots(): void {
  if (shared.size) shared = new Map();
}

export function forgetRecentRecords(): void {
  recent = [];
  nextRecent = 0;
}

/** One level of a snapshot: nested objects are still the originals. */
function partsOf(value: object, kind: string): Parts {
  const parts: Parts = [Object.getPrototypeOf(value), value];
  if (parts[0] === Array.prototype) return parts.concat(value);
  if (kind === "Instance") {
    // With no `clone`, the fields show a change in place.
    const copy = methodOf(value, "equals") && methodOf(value, "clone")?.call(value, true);
    if (copy) return [parts[0], copy];
  } else if (kind === "Map" || kind === "Set" || kind === "Array") {
    for (const entry of (value as Map<unknown, unknown>).entries()) parts.push(...entry);
  } else if (kind !== "Object") {
    const { buffer = value as ArrayBuffer, byteOffset, byteLength } = value as ArrayBufferView;
    // One character for each byte: compact, and compared natively.
    if (byteLength >= 0)
      return parts.concat(new TextDecoder("latin1").decode(new Uint8Array(buffer, byteOffset, byteLength)));
    parts.push(kind === "Date" ? +value : String(value));
  }
  for (const key in value) parts.push(key, value[key as keyof object]);
  for (const key of Object.getOwnPropertySymbols(value)) parts.push(key, value[key as keyof object]);
  // Drops the spare capacity that `push` leaves.
  return parts.slice();
}

function cannotChange({ get, value }: PropertyDescriptor): boolean {
  return !get && (!isObject(value) || deeplyFrozen.has(value) || !kindOf(value));
}

/**
 * The usual case, with no allocation and no lookup: `older` is of this very record, which is small, flat and as it was.
 * A record with symbol keys never passes, since its snapshot is longer.
 */
export function isUnchanged(older: unknown, value: object): older is Parts {
  if (!Array.isArray(older) || older[1] !== value || older[0] !== Object.prototype || older.length > SMALL)
    return false;
  let index = CONTENT;
  for (const key in value)
    if (older[index++] !== key || !Object.is(older[index++], value[key as keyof object])) return false;
  return index === older.length;
}

/** Snapshots whose nested objects are still the originals, each with its older version. Depth costs no stack this way. */
const unfinished: [parts: Parts, older: unknown][] = [];
const frozen: Parts[] = [];

function begin(value: object, older: unknown): Parts {
  if (isUnchanged(older, value)) return older;
  if (nextRecent < recent.length && isUnchanged(recent[nextRecent], value)) return recent[nextRecent++];
  let parts = shared.get(value) ?? deeplyFrozen.get(value);
  if (parts) return parts;
  const kind = kindOf(value);
  if (!kind) return [value];
  parts = partsOf(value, kind);
  let isShared = kind !== "Object" || parts.length > SMALL;
  for (let index = CONTENT; !isShared && index < parts.length; index++) isShared = isObject(parts[index]);
  if (isShared) {
    shared.set(value, parts);
    unfinished.push([parts, older]);
  } else {
    recent.push(parts);
  }
  // A small record matters only as a part of something frozen.
  if ((isShared || frozen.length) && Object.isFrozen(value) && (kind === "Object" || kind === "Array")) frozen.push(parts);
  return parts;
}

function finish(parts: Parts, previous: unknown): void {
  const older = (Array.isArray(previous) ? previous : []) as (Parts | undefined)[];
  for (let index = CONTENT; index < parts.length; index++) {
    const child = parts[index];
    if (!isObject(child)) continue;
    // After an insertion or a removal, the rest of a list lines up from its end.
    const match = older.at(index);
    parts[index] = begin(child, isObject(match) && match[1] === child ? match : older.at(index - parts.length));
  }
}

/** Records a value's content, for `sameSnapshot`, and reuses the unchanged records in its `previous` snapshot. */
export function snapshot(value: unknown, previous?: unknown): unknown {
  if (!isObject(value)) return value;
  // A getter may take a snapshot in the middle of this one.
  const waiting = unfinished.length;
  const frozenBefore = frozen.length;
  try {
    const parts = begin(value, previous);
    while (unfinished.length > waiting) finish(...unfinished.pop()!);
    while (frozen.length > frozenBefore) {
      const last = frozen.pop()!;
      if (Object.values(Object.getOwnPropertyDescriptors(last[1])).every(cannotChange))
        deeplyFrozen.set(last[1] as object, last);
    }
    return parts;
  } catch {
    // A getter or a `clone` threw. When in doubt, render: this equals nothing.
    unfinished.length = waiting;
    frozen.length = frozenBefore;
    forgetSharedSnapshots();
    return [{}];
  }
}
