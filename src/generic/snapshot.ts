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
const shared = /* @__PURE__ */ new Map<object, Parts>();
const deeplyFrozen = /* @__PURE__ */ new WeakMap<object, Parts>();

export function forgetSharedSnapshots(): void {
  if (shared.size) shared.clear();
}

/** One level of a snapshot: nested objects are still the originals. */
function partsOf(value: object, kind: string): Parts {
  const parts: Parts = [Object.getPrototypeOf(value), value];
  if (parts[0] === Array.prototype) return parts.concat(value);
  if (kind !== "Object") {
    if (kind === "Instance" && methodOf(value, "equals")) {
      // With no `clone`, the fields show a change in place.
      const copy = methodOf(value, "clone")?.call(value, true);
      if (copy) return [parts[0], copy];
    } else if (ArrayBuffer.isView(value) || kind === "ArrayBuffer") {
      const { buffer = value as ArrayBuffer, byteOffset, byteLength } = value as ArrayBufferView;
      // One character for each byte: compact, and compared natively.
      return parts.concat(new TextDecoder("latin1").decode(new Uint8Array(buffer, byteOffset, byteLength)));
    } else if (kind === "Map" || kind === "Set" || kind === "Array") {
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

/** The usual case, with no allocation and no lookup: `older` is of this very record, which is small, flat and as it was. */
export function isUnchanged(older: unknown, value: object): older is Parts {
  if (!Array.isArray(older) || older[1] !== value || older[0] !== Object.prototype || older.length > SMALL) return false;
  let index = CONTENT;
  for (const key in value) if (older[index++] !== key || !Object.is(older[index++], value[key as keyof object])) return false;
  return index === older.length && !Object.getOwnPropertySymbols(value).length;
}

/**
 * Records a value's content, for `sameSnapshot`, and reuses the unchanged records in its `previous` snapshot.
 * It walks with a queue, so depth costs no stack.
 */
export function snapshot(value: unknown, previous?: unknown): unknown {
  if (!isObject(value)) return value;
  const root: Parts = [0, 0, value];
  const queue: [unfinished: Parts, older: Parts][] = [[root, [0, 0, previous]]];
  const frozen: [object, Parts][] = [];
  try {
    for (const [holder, older] of queue) {
      for (let index = CONTENT; index < holder.length; index++) {
        const child = holder[index];
        if (!isObject(child)) continue;
        // After an insertion or a removal, the rest of a list lines up from its end.
        let match = older[index] as Parts | undefined;
        if (match?.[1] !== child) match = older[index + older.length - holder.length] as Parts | undefined;
        let parts = isUnchanged(match, child) ? match : (shared.get(child) ?? deeplyFrozen.get(child));
        if (!parts) {
          const kind = kindOf(child);
          parts = kind ? partsOf(child, kind) : [child];
          if ((kind && kind !== "Object") || parts.length > SMALL || parts.findLastIndex(isObject) >= CONTENT) {
            shared.set(child, parts);
            queue.push([parts, Array.isArray(match) ? match : []]);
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
  return root[CONTENT];
}
