import { Part, releaseAll } from "../dom/part.js";
import { flush } from "../reactive/scheduler.js";
import type { ComponentView } from "../tree/component.js";
import { hot } from "../tree/observers.js";
import { noteUserChanges } from "./carry-over.js";
import { familyOf, latest, type Family } from "./families.js";
import { forget, inherit, recall, rewind } from "./references.js";
import { Succession } from "./succession.js";

const mounted = /* @__PURE__ */ new Set<ComponentView>();
const replaced = /* @__PURE__ */ new Set<Family>();
let succession: Succession | undefined;

export function observeViews(): void {
  hot.latest = latest;
  hot.hook = recall;
  hot.released = (view) => mounted.delete(view);
  hot.created = (view) => {
    mounted.add(view);
    const predecessor = succession?.predecessorOf(view);
    if (predecessor) inherit(view, predecessor);
  };
}

/** Shows a component's new version, once all the modules of this update have run. */
export function scheduleRefresh(family: Family): void {
  if (replaced.size === 0) queueMicrotask(refresh);
  replaced.add(family);
}

export function renderEverything(): void {
  for (const view of mounted) view.notify();
}

function refresh(): void {
  const edited = new Set([...mounted].filter((view) => replaced.has(familyOf(view.type)!)));
  replaced.clear();
  const carryOver = noteUserChanges(edited);
  const current = (succession = new Succession(mounted, edited));
  try {
    for (const view of edited) restart(view);
    for (const view of mounted) retryIfBoundary(view);
    flush();
  } finally {
    succession = undefined;
  }
  carryOver();
  for (const view of current.mistakenHeirs().filter(({ released }) => !released)) {
    forget(view);
    restart(view);
  }
}

/** Makes the view's next render a first one, so that edited effects run and the order of hooks may change. */
function restart(view: ComponentView): void {
  releaseAll((view.hooks ?? []).map(({ value }) => value).filter((value) => value instanceof Part));
  view.hooks = view.due = undefined;
  view.rendered = false;
  rewind(view);
  view.notify();
}

/** The edit may have mended what a boundary caught. */
function retryIfBoundary(view: ComponentView): void {
  if (view.hooks?.[0]?.kind === "Boundary") restart(view);
}
