import { afterRender } from "../reactive/scheduler.js";
import { setAttribute, type Setter } from "./attributes.js";
import { focusedNear } from "./nodes.js";
import { unhidden } from "./unhidden.js";

/** The new elements of this pass that ask for the focus, in the order that they were made. */
const candidates: Element[] = [];

function focusFirst(): void {
  for (const element of candidates.splice(0)) {
    unhidden(element as HTMLElement).focus?.();
    if (focusedNear(element) === element) return;
  }
}

/** `autofocus`. A browser heeds it once for each page, and not at all when something else has the focus. */
export const setAutofocus: Setter = (element, name, value, kept) => {
  const applied = setAttribute(element, name, value, kept);
  // What hydration adopts is in the page already, and has had its turn.
  if (kept === undefined && typeof applied === "string" && !unhidden(element).isConnected) {
    candidates.push(element);
    afterRender(focusFirst);
  }
  return applied;
};
