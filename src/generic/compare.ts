import { isObject, kindOf, methodOf } from "./kinds.js";
import { CONTENT, forgetRecentRecords, forgetSharedSnapshots, isUnchanged, SMALL, snapshot, type Parts } from "./snapshot.js";

/** Two snapshots under comparison. They count as the same until a difference in or below them is found. */
interface Pair {
  older: Parts;
  newer: Parts;
  differs: boolean;
  /** The pairs that contain this one, and so differ if it does. */
  holders: Pair[];
  /** The next pair with the same `older`. */
  next: Pair | undefined;
}

/** Verdicts by older snapshot, so that data which many components share is compared once in a pass. */
let pairs = /* @__PURE__ */ new Map<Parts, Pair>();

/** Call this wherever user code may have changed data since the last snapshot. `renders` says that a render follows. */
export function endSnapshotPass(renders?: boolean): void {
  if (!renders) forgetRecentRecords();
  forgetSharedSnapshots();
  if (pairs.size) pairs = new Map();
}

/** Small flat snapshots, the most usual, need no pair. */
function haveSameContent(older: Parts, newer: Parts): boolean | undefined {
  if (older.length > SMALL || older[0] !== Object.prototype) return;
  for (let index = CONTENT; index < older.length; index++) {
    if (isObject(older[index])) return;
    if (!Object.is(older[index], newer[index])) return false;
  }
  return older.length === newer.length;
}

/** Whether two parts are the same as far as is known. If that takes a pair, it goes on `queue`. */
function maybeSame(older: unknown, newer: unknown, holder: Pair, queue: Pair[]): boolean {
  if (Object.is(older, newer)) return true;
  if (!Array.isArray(older) || !Array.isArray(newer) || older[0] !== newer[0]) return false;
  const same = haveSameContent(older, newer);
  if (same !== undefined) return same;
  const next = pairs.get(older);
  let pair = next;
  while (pair && pair.newer !== newer) pair = pair.next;
  if (!pair) {
    pairs.set(older, (pair = { older, newer, differs: false, holders: [], next }));
    queue.push(pair);
  }
  pair.holders.push(holder);
  return !pair.differs;
}

function compare(pair: Pair, queue: Pair[]): boolean {
  const { older, newer } = pair;
  const before = older[1] as object;
  const equals = before !== newer[1] && kindOf(before) === "Instance" && methodOf(before, "equals");
  try {
    // Unless it is a copy, the older instance speaks for its snapshot only while it is unchanged.
    if (equals)
      return (
        !!equals.call(before, newer[1]) && (older.length === CONTENT || maybeSame(older, snapshot(before), pair, queue))
      );
  } catch {
    // When in doubt, render.
    return false;
  }
  if (older.length !== newer.length) return false;
  for (let index = CONTENT; index < older.length; index++)
    if (!maybeSame(older[index], newer[index], pair, queue)) return false;
  return true;
}

/** Whether two results of `snapshot` show the same content in the same order. */
export function sameSnapshot(older: unknown, newer: unknown): boolean {
  const queue: Pair[] = [];
  const root = { differs: false, holders: [] as Pair[] } as Pair;
  if (!maybeSame(older, newer, root, queue)) return false;
  for (const pair of queue) {
    const differing = compare(pair, queue) ? [] : [pair];
    for (const found of differing) {
      if (!found.differs) for (const holder of found.holders) differing.push(holder);
      found.differs = true;
    }
  }
  return !root.differs;
}

/** Stores the snapshot of `value` in `store[index]`, and tells whether it differs from the one that was there. */
export function renewSnapshot(store: unknown[], index: number, value: unknown): boolean {
  const older = store[index];
  if (isObject(value) ? isUnchanged(older, value) : Object.is(older, value)) return false;
  store[index] = snapshot(value, older);
  if (!isObject(older) || !sameSnapshot(older, store[index])) return true;
  // If the object that this one replaces was changed in place, some other render may have shown that change.
  const replaced = (older as Parts)[1] ?? value;
  return replaced !== value && !sameSnapshot(older, snapshot(replaced, older));
}
