import { isObject, kindOf, methodOf } from "./kinds.js";
import { CONTENT, forgetSharedSnapshots, isUnchanged, snapshot, type Parts } from "./snapshot.js";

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
const pairs = /* @__PURE__ */ new Map<Parts, Pair>();

/** Call this wherever user code may have changed data since the last snapshot. */
export function endSnapshotPass(): void {
  forgetSharedSnapshots();
  if (pairs.size) pairs.clear();
}

/** Whether two results of `snapshot` show the same content in the same order. */
export function sameSnapshot(first: unknown, second: unknown): boolean {
  if (!isObject(first) || first === second) return Object.is(first, second);
  const queue: Pair[] = [];
  const root = { differs: false, holders: [] as Pair[] } as Pair;

  const maybeSame = (older: unknown, newer: unknown, holder: Pair): boolean => {
    if (Object.is(older, newer)) return true;
    if (!Array.isArray(older) || !Array.isArray(newer) || older[0] !== newer[0]) return false;
    const next = pairs.get(older);
    let pair = next;
    while (pair && pair.newer !== newer) pair = pair.next;
    if (!pair) {
      pairs.set(older, (pair = { older, newer, differs: false, holders: [], next }));
      queue.push(pair);
    }
    pair.holders.push(holder);
    return !pair.differs;
  };

  const compare = (pair: Pair): boolean => {
    const { older, newer } = pair;
    const before = older[1] as object | undefined;
    const equals = before !== newer[1] && kindOf(before!) === "Instance" && methodOf(before!, "equals");
    // Unless it is a copy, the older instance speaks for its snapshot only while it is unchanged.
    if (equals) return !!equals.call(before, newer[1]) && (older.length === CONTENT || maybeSame(older, snapshot(before), pair));
    if (older.length !== newer.length) return false;
    for (let index = CONTENT; index < older.length; index++) if (!maybeSame(older[index], newer[index], pair)) return false;
    return true;
  };

  if (!maybeSame(first, second, root)) return false;
  for (const pair of queue) {
    let same = false;
    try {
      same = compare(pair);
    } catch {
      // An `equals` threw. When in doubt, render.
    }
    const differing = same ? [] : [pair];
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
  if (!isObject(value)) return !Object.is(older, (store[index] = value));
  if (isUnchanged(older, value)) return false;
  if (!sameSnapshot(older, (store[index] = snapshot(value, older)))) return true;
  // If the object that this one replaces was changed in place, some other render may have shown that change.
  const replaced = (older as Parts)[1] ?? value;
  return replaced !== value && !sameSnapshot(older, snapshot(replaced, older));
}
