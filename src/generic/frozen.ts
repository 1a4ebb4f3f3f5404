import { hidesFields, isObject, kindOf } from "./kinds.js";
import { partsOf } from "./parts.js";

// What is known of a value and of all that it holds, from the best to the worst.
export const FROZEN = 0;
/** Frozen, but a function in it may hide state. */
export const HOLDS_FUNCTION = 1;
/** It holds something that cannot be frozen, such as binary data or a live object. */
export const UNFREEZABLE = 2;
const UNFROZEN = 3;

/** Deeper parts wait until the stack has unwound. */
const MAX_DEPTH = 200;

/** Unless it is for an item of a list, an answer that took fewer steps is quicker to find again than to keep. */
export const WORTH_KEEPING = 32;

const known = /* @__PURE__ */ new WeakMap<object, number>();

/** Whether nothing in the object itself can change. `Object.freeze` leaves a Map, a Set and a Date their methods. */
function isLocked(value: object, kind: string): boolean {
  if (!Object.isFrozen(value)) return false;
  if (kind === "Array") return true;
  // Immer and `freeze` both hide those behind properties of the object.
  if (kind !== "Object" && kind !== "Instance") return Object.hasOwn(value, kind === "Date" ? "setTime" : "clear");
  // A getter may give anything.
  for (const key in value) if (Object.getOwnPropertyDescriptor(value, key)?.writable !== false) return false;
  return kind === "Object" || !hidesFields(value);
}

/** The parts to look into, or nothing if the object is not frozen. */
function frozenParts(value: object, kind: string): unknown[] | undefined {
  return Object.isExtensible(value) ? undefined : partsOf(value, kind);
}

/**
 * How deeply a value is frozen. Answers are kept, so a value that shares most of its parts with an earlier one costs
 * what is new in it. `freeze` passes an `open` that freezes each object first, and the answer for one that it cannot.
 */
export function frozenness(root: object, open = frozenParts, worst = UNFROZEN): number {
  const path: object[] = [];
  const kept: object[] = [];
  const waiting = [root];
  let steps = 0;
  /** A cycle or a waiting part was taken to be frozen. */
  let assumed = false;

  const visit = (value: object, isItem: boolean): number => {
    let result = Object.isExtensible(value) ? undefined : known.get(value);
    if (result! <= worst) return result!;
    if (path.includes(value) || (path.length > MAX_DEPTH && waiting.push(value))) {
      assumed = true;
      return FROZEN;
    }
    const kind = kindOf(value);
    if (!kind) return FROZEN;
    const parts = open(value, kind);
    if (!parts) return worst;
    const start = steps;
    result = isLocked(value, kind) ? FROZEN : worst;
    path.push(value);
    for (let index = 0; index < parts.length && result < UNFROZEN; index++) {
      const part = parts[index];
      if (isObject(part)) result = Math.max(result, visit(part, kind !== "Object"));
      else if (typeof part === "function") result ||= HOLDS_FUNCTION;
    }
    path.pop();
    if ((steps += parts.length) - start > WORTH_KEEPING || isItem) {
      known.set(value, result);
      kept.push(value);
    }
    return result;
  };

  let result = FROZEN;
  for (const value of waiting) result = Math.max(result, visit(value, true));
  if (assumed) for (const value of kept) known.set(value, result);
  return result;
}

/** The same, and quick for an object that is not frozen or was seen before. */
export function frozennessOf(value: object): number {
  return Object.isExtensible(value) ? UNFROZEN : (known.get(value) ?? frozenness(value));
}
