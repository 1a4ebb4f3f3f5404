import type { ComponentView } from "../tree/component.js";
import { useHook } from "../hooks/use-hook.js";
import { fragment } from "../tree/list.js";
import type { Node } from "../tree/node.js";

export interface BoundaryProps {
  /** What to show in place of the children. `retry` mounts them afresh. */
  fallback?: (error: unknown, retry: () => void) => Node;
  children?: Node;
}

class Guard {
  caught: { error: unknown } | undefined;
  /** Until the fallback is shown, further errors are still those of the children. */
  showsFallback = false;

  constructor(readonly view: ComponentView) {
    view.catches = (error) => {
      if (this.showsFallback || view.released) return false;
      this.caught ??= { error };
      view.failing = true;
      view.notify();
      return true;
    };
  }

  readonly retry = (): void => {
    this.caught = undefined;
    this.view.notify();
  };
}

/** Catches what its children throw while rendering or in effects. */
export function Boundary(props: BoundaryProps): Node {
  const guard = useHook("Boundary", (view) => new Guard(view));
  const { caught } = guard;
  guard.showsFallback = !!caught;
  guard.view.failing = false;
  // The keys keep the fallback from taking over the children's DOM and state.
  return caught
    ? fragment([props.fallback?.(caught.error, guard.retry)], "fallback")
    : fragment([props.children], "children");
}
