import { methodOf } from "./kinds.js";

/** The number of parts at which a walk for a render gives up. Rendering too often costs only time. */
export const BUDGET = 300;

/** More keys than a bounded walk has room for. */
const WIDE = 200;
const MAX_SAMPLES = 8;

/**
 * The first keys of the last few very wide objects. `for…in` lists every key before it gives the first, so a bounded
 * walk cannot ask a table of 50,000 records how wide it is. But an object that has all the keys of a sample is wide.
 */
const wideSamples: string[][] = [];

/**
 * Adds one level of a value to `parts`: its items, or its keys and values, in order. It gives up, and returns false,
 * when that would make `parts` longer than `limit`.
 */
export function addParts(parts: unknown[], value: object, kind: string, limit: number): boolean {
  if (kind !== "Object" && kind !== "Instance") {
    if (!addContents(parts, value, kind, limit - parts.length)) return false;
    // Only a subclass has fields beside its contents.
    if (Object.getPrototypeOf(value) === Array.prototype || ArrayBuffer.isView(value)) return true;
  }
  if (limit < Infinity && isKnownWide(value)) return false;
  for (const key in value) {
    const part = value[key as keyof object];
    // Classes that were compiled for old browsers have enumerable methods.
    if (typeof part === "function" && !Object.hasOwn(value, key)) continue;
    if (parts.push(key, part) > limit) return noteWidth(value);
  }
  for (const key of Object.getOwnPropertySymbols(value)) parts.push(key, value[key as keyof object]);
  return true;
}

function addContents(parts: unknown[], value: object, kind: string, room: number): boolean {
  const { length, size, byteLength } = value as Record<string, number>;
  if ((byteLength ?? length ?? size) > room) return false;
  if (kind === "Array") {
    for (let index = 0; index < length; index++) parts.push((value as unknown[])[index]);
  } else if (kind === "Map" || kind === "Set") {
    (value as Map<unknown, unknown>).forEach((item, key) => parts.push(key, item));
  } else if (byteLength >= 0) {
    // One character for each byte: compact, and compared natively.
    parts.push(new TextDecoder("latin1").decode(value as ArrayBuffer));
  } else {
    parts.push(kind === "Date" ? +value : String(value));
  }
  return true;
}

function isKnownWide(value: object): boolean {
  return wideSamples.some((keys) => keys.every((key) => key in value));
}

function noteWidth(value: object): false {
  const keys = Object.keys(value);
  if (keys.length > WIDE && wideSamples.push(keys.slice(0, WIDE)) > MAX_SAMPLES) wideSamples.shift();
  return false;
}

/** The parts of a value, unless there are more than `limit`. A plain array is its own, so only read the result. */
export function partsOf(value: object, kind: string): unknown[];
export function partsOf(value: object, kind: string, limit: number): unknown[] | undefined;
export function partsOf(value: object, kind: string, limit = Infinity): unknown[] | undefined {
  if (kind === "Array" && Object.getPrototypeOf(value) === Array.prototype && (value as unknown[]).length <= limit)
    return value as unknown[];
  const parts: unknown[] = [];
  return addParts(parts, value, kind, limit) ? parts : undefined;
}

/** Whether an instance decides by a method of its own what it equals. */
export function hasEquals(value: object, kind: string): value is { equals(other: unknown): unknown } {
  return kind === "Instance" && !!methodOf(value, "equals");
}
