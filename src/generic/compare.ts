import { isObject, kindOf } from "./kinds.js";
import { knownLive } from "./live.js";
import { hasEquals, partsOf } from "./parts.js";
import { BULKY, COPIED, EXACT, OPAQUE, PARTS, type Snapshot } from "./snapshot.js";

/** The same objects, as they were. */
export const SAME = 0;
/** The same content, in other objects. */
export const EQUAL = 1;
/** No difference shows, but the snapshot does not see all. */
export const UNSURE = 2;
export const CHANGED = 3;

export type Verdict = typeof SAME | typeof EQUAL | typeof UNSURE | typeof CHANGED;

/** Tells which two functions, or two objects that count by identity, may pass as equal. */
export type Alike = (older: unknown, newer: unknown) => boolean;

/** For two results of one expression, each of which has its own functions, nodes and live objects. */
export const areMadeAnew: Alike = (older, newer) => Object(older) === older && Object(newer) === newer;

/** A cycle is looked for once this many pairs are compared. Most values have fewer. */
const FEW_PAIRS = 8;

/**
 * How a value stands to a snapshot that was taken with the same `limit`. If the objects in the snapshot still hold
 * what it says, they can stand for it, and only the parts that were replaced have to be compared with them.
 */
export function compare(snapshot: Snapshot, value: unknown, limit: number, alike?: Alike): Verdict {
  if (!Array.isArray(snapshot)) return Object.is(snapshot, value) ? SAME : alike?.(snapshot, value) ? EQUAL : CHANGED;
  let verdict: Verdict = SAME;
  try {
    if (snapshot[0] !== value) {
      if (limit < EXACT && (snapshot[1] === OPAQUE || snapshot[1] === BULKY)) return CHANGED;
      if (!haveSameContent([snapshot[0], value], limit, alike)) return CHANGED;
      verdict = EQUAL;
    }
    let replaced: unknown[] | undefined;
    for (let at = 0; at < snapshot.length; at += PARTS + snapshot[at + 2]) {
      const kind: string | number = snapshot[at + 1];
      if (typeof kind === "string") {
        if (isAsRecorded(snapshot, at)) continue;
        const recorded = snapshot.slice(at + PARTS, at + PARTS + snapshot[at + 2]);
        if (!pairUp(recorded, partsOf(snapshot[at], kind, limit), (replaced ??= []))) return CHANGED;
      } else if (kind === OPAQUE) {
        verdict = UNSURE;
      } else if (kind === COPIED && !snapshot[at + PARTS].equals(snapshot[at])) {
        return CHANGED;
      }
    }
    if (!replaced?.length) return verdict;
    return haveSameContent(replaced, limit, alike) ? verdict || EQUAL : CHANGED;
  } catch {
    // A getter or an `equals` threw.
    return CHANGED;
  }
}

/** The usual case, with no allocation. It may answer false for an unchanged object of a rarer kind. */
function isAsRecorded(records: unknown[], at: number): boolean {
  const value = records[at] as Record<string, unknown> & unknown[];
  const kind = records[at + 1];
  const count = records[at + 2] as number;
  let next = at + PARTS;
  if (kind === "Array") {
    if (value.length !== count) return false;
    for (let index = 0; index < count; index++) if (!Object.is(records[next++], value[index])) return false;
    return true;
  }
  if (kind !== "Object" && kind !== "Instance") return false;
  for (const key in value) if (records[next++] !== key || !Object.is(records[next++], value[key])) return false;
  return next === at + PARTS + count;
}

/** Adds the parts that are not the same to `pairs`, unless a difference shows at once. */
function pairUp(older: unknown[], newer: unknown[] | undefined, pairs: unknown[]): boolean {
  if (older.length !== newer?.length) return false;
  for (let index = 0; index < older.length; index++) {
    const part = older[index];
    if (Object.is(part, newer[index])) continue;
    if (!isObject(part) && typeof part !== "function") return false;
    pairs.push(part, newer[index]);
  }
  return true;
}

/**
 * Whether each pair of values in the list has the same content in the same order. The pairs of their parts are added
 * to the list, so depth costs no stack, and parts that they share are not read.
 */
export function haveSameContent(pairs: unknown[], limit: number, alike?: Alike): boolean {
  let room = limit;
  let partners: Map<object, object[]> | undefined;
  for (let at = 0; at < pairs.length; at += 2) {
    const older = pairs[at] as object;
    const newer = pairs[at + 1] as object;
    if (Object.is(older, newer)) continue;
    const kind = isObject(older) && isObject(newer) && kindOf(older);
    if (!kind || (kind === "Instance" && knownLive.has(older))) {
      if (alike?.(older, newer)) continue;
      return false;
    }
    if (kind !== kindOf(newer) || Object.getPrototypeOf(older) !== Object.getPrototypeOf(newer)) return false;
    if (at > FEW_PAIRS * 2) {
      const met = (partners ??= new Map()).get(older);
      if (met?.includes(newer)) continue;
      if (!met?.push(newer)) partners.set(older, [newer]);
    }
    if (hasEquals(older, kind)) {
      if (!older.equals(newer)) return false;
    } else {
      const parts = partsOf(older, kind, room);
      if (!parts || !pairUp(parts, partsOf(newer, kind, room), pairs)) return false;
      room -= PARTS + parts.length;
    }
  }
  return true;
}
