import { isObject, kindOf, methodOf } from "./kinds.js";

/**
 * The snapshot of an object: its prototype, then its keys and values in order, with objects replaced by their own
 * snapshots. An object that counts by reference is `[object]`. A primitive or a function is its own snapshot.
 * A flat list is cheap to make and to compare, keeps the order of entries, and needs no constructor.
 */
export type Parts = unknown[];

/** A flat value up to this many parts is cheaper to copy again than to look up. */
export const SMALL = 40;

/** Snapshots of large or nested values, shared until user code may have changed them. */
const shared = /* @__PURE__ */ new Map<object, Parts>();
const deeplyFrozen = /* @__PURE__ */ new WeakMap<object, Parts>();

export function forgetSharedSnapshots(): void {
  if (shared.size) shared.clear();
}

/** One level of a snapshot: nested objects are still the originals. */
function partsOf(value: object, kind: string): Parts {
  const parts: Parts = [Object.getPrototypeOf(value)];
  if (kind === "Array") return parts.concat(value);
  if (kind !== "Object") {
    if (kind === "Instance" && methodOf(value, "equals")) {
      // The closure hides the instance from the walk. With no `clone`, its fields show a change in place.
      const copy = methodOf(value, "clone")?.call(value, true);
      parts.push(() => copy ?? value);
      if (copy) return parts;
    } else if (ArrayBuffer.isView(value) || kind === "ArrayBuffer") {
      const { buffer = value as ArrayBuffer, byteOffset, byteLength } = value as ArrayBufferView;
      return parts.concat([...new Uint8Array(buffer, byteOffset, byteLength)]);
    } else if (kind === "Map" || kind === "Set") {
      (value as Map<unknown, unknown>).forEach((entry, key) => parts.push(key, entry));
    } else if (kind !== "Instance") {
      parts.push(kind === "Date" ? +value : String(value));
    }
  }
  for (const key in value) parts.push(key, value[key as keyof object]);
  for (const key of Object.getOwnPropertySymbols(value)) parts.push(key, value[key as keyof object]);
  // Drops the spare capacity that `push` leaves.
  return parts.slice();
}

function cannotChange({ get, value }: PropertyDescriptor): boolean {
  return !get && (!isObject(value) || deeplyFrozen.has(value) || !kindOf(value));
}

/** Records a value's content, for `sameSnapshot`. It walks with a queue, so depth costs no stack. */
export function snapshot(value: unknown): unknown {
  if (!isObject(value)) return value;
  const root: Parts = [null, value];
  const queue = [root];
  const frozen: [object, Parts][] = [];
  try {
    for (const holder of queue) {
      for (let index = 1; index < holder.length; index++) {
        const child = holder[index];
        if (!isObject(child)) continue;
        let parts = shared.get(child) ?? deeplyFrozen.get(child);
        if (!parts) {
          const kind = kindOf(child);
          parts = kind ? partsOf(child, kind) : [child];
          if (parts.length > SMALL || parts.findLastIndex(isObject) > 0) {
            shared.set(child, parts);
            queue.push(parts);
          }
          if (Object.isFrozen(child) && (kind === "Object" || kind === "Array")) frozen.push([child, parts]);
        }
        holder[index] = parts;
      }
    }
  } catch {
    // A getter or a `clone` threw. When in doubt, render: this equals nothing.
    shared.clear();
    return [{}];
  }
  for (const [child, parts] of frozen.reverse()) {
    if (Object.values(Object.getOwnPropertyDescriptors(child)).every(cannotChange)) deeplyFrozen.set(child, parts);
  }
  return root[1];
}
