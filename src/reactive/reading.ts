import { CHANGED, compare, SAME, type Alike, type Verdict } from "../generic/compare.js";
import { isObject } from "../generic/kinds.js";
import { knownLive, liveTest } from "../generic/live.js";
import { BUDGET } from "../generic/parts.js";
import { EXACT, OPAQUE, PARTS, takeSnapshot, type Snapshot } from "../generic/snapshot.js";
import { warn } from "./problems.js";
import { pass } from "./scheduler.js";
import { untrack } from "./tracking.js";

/** What was found of large values in this pass, so that a thousand rows that read one list walk it once. */
let shared: { pass: number; snapshots: WeakMap<object, Snapshot>; verdicts: WeakMap<object, [unknown, Verdict]> };
let takesSnapshots = true;

function sharedNow(): typeof shared {
  if (shared?.pass !== pass) shared = { pass, snapshots: new WeakMap(), verdicts: new WeakMap() };
  return shared;
}

function isLarge(snapshot: Snapshot): snapshot is unknown[] {
  return Array.isArray(snapshot) && snapshot.length > BUDGET;
}

/** For a server's render: nothing there runs twice, so nothing needs to be compared. */
export function withoutSnapshots<T>(action: () => T): T {
  const outer = takesSnapshots;
  takesSnapshots = false;
  try {
    return action();
  } finally {
    takesSnapshots = outer;
  }
}

function exactSnapshot(value: unknown): Snapshot {
  if (!isObject(value)) return value;
  if (!takesSnapshots) return Symbol();
  const { snapshots } = sharedNow();
  let snapshot = snapshots.get(value);
  if (snapshot) return snapshot;
  snapshot = untrack(() => takeSnapshot(value, EXACT, liveTest()));
  if (isLarge(snapshot)) snapshots.set(value, snapshot);
  if (process.env.NODE_ENV !== "production") noteWalk(snapshot);
  return snapshot;
}

function exactVerdict(snapshot: Snapshot, value: unknown, alike: Alike | undefined): Verdict {
  const verdicts = isLarge(snapshot) && !alike ? sharedNow().verdicts : undefined;
  const known = verdicts?.get(snapshot as object);
  if (known && known[0] === value) return known[1];
  let verdict = untrack(() => compare(snapshot, value, EXACT, alike));
  if (verdict === CHANGED && Array.isArray(snapshot)) {
    const amended = withoutWhatCameToLife(snapshot, value);
    if (amended) verdict = untrack(() => compare(amended, value, EXACT, alike));
  }
  verdicts?.set(snapshot as object, [value, verdict]);
  if (process.env.NODE_ENV !== "production") noteWalk(snapshot);
  return verdict;
}

/** Calls `visit` with the position of each record of a snapshot. */
function eachRecord(records: unknown[], visit: (at: number) => void): void {
  for (let at = 0; at < records.length; at += PARTS + (records[at + 2] as number)) visit(at);
}

/**
 * A subject looks like data until an effect subscribes to it, and that is no change. If an instance in the snapshot
 * has come to life since, this gives the snapshot without what is inside it.
 */
function withoutWhatCameToLife(older: unknown[], value: unknown): unknown[] | undefined {
  const instances: object[] = [];
  eachRecord(older, (at) => older[at + 1] === "Instance" && instances.push(older[at] as object));
  // Taking a snapshot finds out what is live.
  const newer = instances.length && exactSnapshot(value);
  if (!Array.isArray(newer) || !instances.some((instance) => knownLive.has(instance))) return;
  const stillData = new Set([older[0]]);
  eachRecord(newer, (at) => stillData.add(newer[at]));
  const amended: unknown[] = [];
  eachRecord(older, (at) => {
    if (knownLive.has(older[at] as object)) amended.push(older[at], OPAQUE, 0);
    else if (stillData.has(older[at]))
      for (const entry of older.slice(at, at + PARTS + (older[at + 2] as number))) amended.push(entry);
  });
  return amended;
}

/** A value as an effect or a derived value saw it. Its comparisons are exact, however large the value is. */
export class Reading {
  private snapshot: Snapshot;

  constructor(public value: unknown) {
    this.snapshot = exactSnapshot(value);
  }

  /** Unless it has changed, `value` is the one to compare with from now on. */
  check(value: unknown, alike?: Alike): Verdict {
    const verdict = exactVerdict(this.snapshot, value, alike);
    if (verdict === SAME || verdict === CHANGED) return verdict;
    this.snapshot = exactSnapshot(value);
    this.value = value;
    return verdict;
  }
}

/** About 2,000 small records. */
const VERY_LARGE = 40_000;
const TOLERATED_PASSES = 5;
const walks = { pass: -1, entries: 0, heavyPasses: 0 };

/** Development only. */
function noteWalk(snapshot: Snapshot): void {
  if (!isLarge(snapshot)) return;
  const before = walks.pass === pass ? walks.entries : 0;
  Object.assign(walks, { pass, entries: before + snapshot.length });
  if (before >= VERY_LARGE || walks.entries < VERY_LARGE || ++walks.heavyPasses !== TOLERATED_PASSES + 1) return;
  warn(
    "An effect, a derived value or a context keeps comparing very large data, which slows each update. Freeze the state " +
      "that holds it, with [State(frozen)] or useState(initial, { frozen: true }): an update then costs only what changed. " +
      "For another library's object, depend on the part that you use, or mark it with byReference().",
  );
}
