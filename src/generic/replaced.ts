import { haveSameContent } from "./compare.js";
import { kindOf } from "./kinds.js";
import { knownLive } from "./live.js";
import { partsOf } from "./parts.js";
import { EXACT } from "./snapshot.js";

/** Whether `holder` may hold an object of the first value of a pair, which the equal second one has replaced. */
export function mayHoldReplaced(holder: object, pairs: unknown[]): boolean {
  // A value that is paired with itself had parts replaced in place, and which ones is not known any more.
  if (pairs.some((value, at) => at % 2 && value === pairs[at - 1])) return true;
  haveSameContent(pairs, EXACT, () => true);
  const replaced = new Set(pairs.filter((_, at) => at % 2 === 0));
  const reached = new Set([holder]);
  for (const value of reached) {
    if (replaced.has(value) || typeof value === "function") return true;
    const kind = !knownLive.has(value) && !ArrayBuffer.isView(value) && kindOf(value);
    for (const part of kind ? partsOf(value, kind) : []) if (Object(part) === part) reached.add(part as object);
  }
  return false;
}
