import { schedule } from "../reactive/scheduler.js";
import { ComponentView } from "../tree/component.js";
import { View } from "../tree/view.js";

/** An element keeps its children in `content`, as a portal does, and a template in `slots`. */
function innerViews(view: View & { content?: unknown; slots?: unknown[] }): View[] {
  return [view.items ?? view.child, view.content, view.slots].flat().filter((inner) => inner instanceof View);
}

/** The outermost elements of a view, those of a portal included. */
export function elementsOf(view: View): Element[] {
  return view.dom && "tagName" in view.dom ? [view.dom as Element] : innerViews(view).flatMap(elementsOf);
}

/** The Transitions that still show a child which is leaving. */
export const stagesWithLeavers = /* @__PURE__ */ new Set<object>();

function ignore(): void {}

/** Whether a component is in a child that is leaving. */
export function isPaused(view: ComponentView): boolean {
  return view.run === ignore;
}

/**
 * A child often leaves because its data has gone, so it must not render again. It keeps its state, and catches up
 * if it returns.
 */
export function setPaused(top: View, pauses: boolean): void {
  const views: (Partial<ComponentView> | View)[] = [top];
  for (const view of views as Partial<ComponentView>[]) {
    // What is leaving a Transition further in stays paused.
    for (const inner of innerViews(view as View))
      if (!(inner.key as { isLeaving?: boolean })?.isLeaving) views.push(inner);
    if (pauses) view.update = view.run = ignore;
    else {
      delete view.update;
      delete view.run;
      if (view instanceof ComponentView) schedule(view);
    }
  }
}
