import { isHostObject, isObject, kindOf } from "./kinds.js";
import { hasEquals, partsOf } from "./parts.js";

/** Once live, always live: a subject does not become data when its last subscriber leaves. */
export const knownLive = /* @__PURE__ */ new WeakSet<object>();

/**
 * Whether the value is an editor, a chart, a subject or the like: an instance with no `equals` that reaches a host
 * object, or a function below its own fields. Its fields say nothing of what it would show. `plain` collects the
 * objects that reach neither.
 */
function isLive(value: object, kind: string, plain: Set<object>): boolean {
  if (kind !== "Instance" || hasEquals(value, kind) || plain.has(value)) return false;
  if (knownLive.has(value)) return true;
  const reached = new Set([value]);
  let hasOwnFunction = false;
  for (const object of reached) {
    const objectKind = kindOf(object);
    if (!objectKind && isHostObject(object)) return !!knownLive.add(value);
    let previous: unknown;
    for (const part of objectKind && !ArrayBuffer.isView(object) ? partsOf(object, objectKind) : []) {
      if (isObject(part) && !plain.has(part)) reached.add(part);
      // Libraries such as decimal.js give each instance a `constructor` field.
      if (typeof part === "function" && previous !== "constructor") {
        if (object !== value) return !!knownLive.add(value);
        hasOwnFunction = true;
      }
      previous = part;
    }
  }
  for (const object of reached) plain.add(object);
  // That function would make an instance that holds this one live.
  if (hasOwnFunction) plain.delete(value);
  return false;
}

export type LiveTest = (value: object, kind: string) => boolean;

/** The test for one walk, which then reads each object once, however many instances reach it. */
export function liveTest(): LiveTest {
  const plain = new Set<object>();
  return (value, kind) => isLive(value, kind, plain);
}
