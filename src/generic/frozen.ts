import { hidesFields, isObject, kindOf } from "./kinds.js";
import { BUDGET, partsOf } from "./parts.js";

// What is known of a value and of all that it holds, from the best to the worst.
export const FROZEN = 0;
/** Frozen, and known to be more than a render compares. */
export const LARGE = 1;
/** Frozen, but a function in it may hide state. */
export const HOLDS_FUNCTION = 2;
const UNFROZEN = 3;

/** Deeper parts wait until the stack has unwound. */
const MAX_DEPTH = 200;

/** Unless it is for an item of a long list, an answer that took fewer steps is quicker to find again than to keep. */
export const WORTH_KEEPING = 32;

export const known = /* @__PURE__ */ new WeakMap<object, number>();

/** Whether nothing in the object itself can change. `Object.freeze` leaves a Map, a Set and a Date their methods. */
export function isLocked(value: object, kind: string): boolean {
  if (!Object.isFrozen(value)) return false;
  if (kind === "Array") return true;
  // Immer and `freeze` both hide those behind properties of the object.
  if (kind !== "Object" && kind !== "Instance") return Object.hasOwn(value, kind === "Date" ? "setTime" : "clear");
  // A getter may give anything.
  for (const key in value) if (Object.getOwnPropertyDescriptor(value, key)?.writable !== false) return false;
  return kind === "Object" || !hidesFields(value);
}

export function levelForSize(parts: number): number {
  return parts > BUDGET ? LARGE : FROZEN;
}

/** Answers are kept, so a value that shares most of its parts with an earlier one costs what is new in it. */
function findFrozenness(root: object): number {
  const path: object[] = [];
  const kept: object[] = [];
  const waiting = [root];
  let steps = 0;
  /** A cycle or a waiting part was taken to be frozen. */
  let assumed = false;

  const visit = (value: object, isItem: boolean): number => {
    let result = Object.isExtensible(value) ? undefined : known.get(value);
    if (result !== undefined) return result;
    if (path.includes(value) || (path.length > MAX_DEPTH && waiting.push(value))) {
      assumed = true;
      return FROZEN;
    }
    const kind = kindOf(value);
    if (!kind) return FROZEN;
    if (!isLocked(value, kind)) return UNFROZEN;
    const parts = partsOf(value, kind);
    const start = steps;
    result = FROZEN;
    path.push(value);
    for (let index = 0; index < parts.length && result < UNFROZEN; index++) {
      const part = parts[index];
      if (isObject(part)) result = Math.max(result, visit(part, kind !== "Object" && parts.length > WORTH_KEEPING));
      else if (typeof part === "function") result = HOLDS_FUNCTION;
    }
    path.pop();
    const size = (steps += parts.length) - start;
    result ||= levelForSize(size);
    if (size > WORTH_KEEPING || isItem) {
      known.set(value, result);
      kept.push(value);
    }
    return result;
  };

  let result = FROZEN;
  for (const value of waiting) result = Math.max(result, visit(value, value !== root));
  if (assumed) for (const value of kept) known.set(value, result);
  return result;
}

/** How deeply a value is frozen. It is quick for an object that is not frozen, is small, or was seen before. */
export function frozennessOf(value: object): number {
  return Object.isExtensible(value) ? UNFROZEN : (known.get(value) ?? findFrozenness(value));
}
