import { hidesFields, isObject, kindOf } from "./kinds.js";
import { partsOf } from "./parts.js";

// What is known of a value and of all that it holds, from the best to the worst.
export const FROZEN = 0;
/** Frozen, but a function in it may hide state. */
export const HOLDS_FUNCTION = 1;
/** It holds something that cannot be frozen, such as binary data or a live object. */
const UNFREEZABLE = 2;
const UNFROZEN = 3;
/** The walk is still inside it. */
const OPEN = 4;

/** Deeper parts wait until the stack has unwound. */
const MAX_DEPTH = 200;
/** Down to here, parts are first looked for in the previous value. */
const ALIGNED_DEPTH = 3;

const known = /* @__PURE__ */ new WeakMap<object, number>();

/** Whether nothing in the object itself can change. `Object.freeze` leaves a Map, a Set and a Date their methods. */
function isLocked(value: object, kind: string): boolean {
  if (!Object.isFrozen(value)) return false;
  if (kind === "Array") return true;
  // Immer and `freeze` both hide those behind properties of the object.
  if (kind !== "Object" && kind !== "Instance") return Object.hasOwn(value, kind === "Date" ? "setTime" : "clear");
  for (const key in value) if (Object.getOwnPropertyDescriptor(value, key)?.writable !== false) return false;
  return kind === "Object" || !hidesFields(value);
}

/**
 * How deeply a value is frozen. Answers are kept, so a value that shares most of its parts with an earlier one costs
 * what is new in it; knowing that `previous` one spares a long list the look-ups. `lock` freezes objects on the way.
 */
export function frozenness(root: object, previous?: unknown, lock?: (value: object, kind: string) => void): number {
  const worst = lock ? UNFREEZABLE : UNFROZEN;
  const visited: object[] = [];
  const waiting = [root];
  /** A cycle or a waiting part was taken to be frozen. */
  let assumed = false;

  const visit = (value: unknown, before: unknown, depth: number): number => {
    if (!isObject(value)) return typeof value === "function" ? HOLDS_FUNCTION : FROZEN;
    let result = known.get(value);
    if (result! <= worst) return result!;
    if (result === OPEN || depth > MAX_DEPTH) {
      if (result !== OPEN) waiting.push(value);
      assumed = true;
      return FROZEN;
    }
    const kind = kindOf(value);
    if (!kind) return FROZEN;
    lock?.(value, kind);
    if (Object.isExtensible(value)) return worst;
    result = isLocked(value, kind) ? FROZEN : worst;
    known.set(value, OPEN);
    visited.push(value);
    const parts = listOf(value, kind);
    const olderKind = depth < ALIGNED_DEPTH && known.get(before as object) === FROZEN && kindOf(before as object);
    const older = olderKind ? listOf(before as object, olderKind) : [];
    for (let index = 0; index < parts.length && result < UNFROZEN; index++) {
      const olderPart = index < older.length ? older[index] : undefined;
      if (parts[index] !== olderPart) result = Math.max(result, visit(parts[index], olderPart, depth + 1));
    }
    known.set(value, result);
    return result;
  };

  let result = FROZEN;
  try {
    for (const value of waiting) result = Math.max(result, visit(value, previous, 0));
  } catch {
    // A getter threw, and left objects open.
    assumed = true;
    result = UNFROZEN;
  }
  if (assumed) for (const value of visited) known.set(value, result);
  return result;
}

function listOf(value: object, kind: string): unknown[] {
  return Object.getPrototypeOf(value) === Array.prototype ? (value as unknown[]) : partsOf(value, kind);
}

/** The same, and quick for an object that is not frozen or was seen before. */
export function frozennessOf(value: object, previous?: unknown): number {
  return Object.isExtensible(value) ? UNFROZEN : (known.get(value) ?? frozenness(value, previous));
}
