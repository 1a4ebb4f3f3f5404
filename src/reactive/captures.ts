// Development only. In a tag with a key, the variables of a callback, as in `rows.map((row) => …)`, are no dependencies:
// following them would cost each row of each list. So an effect that they leave stale gets a warning.
import { CHANGED } from "../generic/compare.js";
import { warn } from "./problems.js";
import { Reading } from "./reading.js";
import type { AnyFunction } from "./stable-function.js";

type Captures = () => Record<string, unknown>;

const captures = /* @__PURE__ */ new WeakMap<AnyFunction, Captures>();
/** By the record that an effect keeps of an inline function which it has called. */
const seen = /* @__PURE__ */ new WeakMap<object, Map<string, Reading>>();
const warned = /* @__PURE__ */ new Set<string>();

/** Tells which variables of the callbacks around it an inline function mentions. */
export function capturing<F extends AnyFunction>(closure: F, variables: Captures): F {
  captures.set(closure, variables);
  return closure;
}

function capturedBy(closure: AnyFunction): [string, unknown][] {
  try {
    return Object.entries(captures.get(closure)?.() ?? {});
  } catch {
    // A variable has no value yet.
    return [];
  }
}

export function noteCaptures(record: object, closure: AnyFunction): void {
  seen.set(record, new Map(capturedBy(closure).map(([name, value]) => [name, new Reading(value)])));
}

export function warnOfStaleCaptures(record: object, closure: AnyFunction): void {
  const readings = seen.get(record);
  const [name] = capturedBy(closure).find(([name, value]) => readings?.get(name)?.check(value) === CHANGED) ?? [];
  if (!name || warned.has(`${closure}`)) return;
  warned.add(`${closure}`);
  warn(
    `An effect or a load has called ${closure}, and does not run again although its \`${name}\` has changed. ` +
      `In a tag with a key, only an async function follows a callback's variables: make it async, or pass \`${name}\` as a prop, and read that. If one call is enough, make it inside untrack().`,
  );
}
