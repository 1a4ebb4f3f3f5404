// Development only.
import { Cell } from "./cell.js";
import { warn } from "./problems.js";
import type { AnyFunction } from "./stable-function.js";

/** By tracker, the versions that the states in its list first had. Null once it has been warned of. */
const versions = /* @__PURE__ */ new WeakMap<object, WeakMap<object, number> | null>();

/** A state in a list of dependencies counts by identity, which is seldom meant if the closure reads a value. */
export function warnOfListedReferences(tracker: object, list: readonly unknown[], closure: AnyFunction): void {
  const states = list.filter((entry) => entry instanceof Cell);
  if (!states.length || versions.get(tracker) === null) return;
  const first = versions.get(tracker) ?? new WeakMap(states.map((state) => [state, state.version]));
  versions.set(tracker, first);
  const isMissed = (state: Cell<unknown>): boolean =>
    first.has(state) && first.get(state) !== state.version && !list.includes(state.peek());
  if (!states.some(isMissed) || !/\.value\b(?!\s*=[^=])/.test(`${closure}`)) return;
  versions.set(tracker, null);
  warn(
    "A state in a list of dependencies has changed, and nothing runs: a list compares the state itself. List its .value, or leave the list out.",
  );
}
