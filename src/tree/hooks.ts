import { problem } from "../reactive/problems.js";
import { untrack } from "../reactive/tracking.js";
import type { ComponentView } from "./component.js";
import { hot } from "./observers.js";

export interface Hook {
  readonly kind: string;
  /** If this is a `Part`, it is released with the component. */
  readonly value: unknown;
}

/** The component whose code is running. */
export let renderingComponent: ComponentView | undefined;
export let hookIndex = 0;

export function beginHooks(view: ComponentView | undefined, index: number): void {
  renderingComponent = view;
  hookIndex = index;
}

export function endHooks(view: ComponentView): void {
  const skipped = view.hooks?.[hookIndex];
  if (skipped)
    throw problem("hook-order", process.env.NODE_ENV !== "production" && `${skipped.kind} was not called this time`);
  view.rendered = true;
}

/** The base of every hook: `create` runs on the first render, untracked, and later renders get what it made. */
export function useHook<T>(kind: string, create: (view: ComponentView) => T): T {
  const view = renderingComponent;
  if (!view) throw problem("hook-outside", kind);
  const hooks = (view.hooks ??= []);
  const known = hooks[hookIndex] as Hook | undefined;
  if (known ? known.kind !== kind : view.rendered) {
    throw problem(
      "hook-order",
      process.env.NODE_ENV !== "production" && `${kind} came in place of ${known?.kind ?? "no hook"}`,
    );
  }
  if (!known) {
    // A hook inside an initializer would run on the first render only.
    renderingComponent = undefined;
    try {
      let value = untrack(() => create(view));
      if (process.env.NODE_ENV !== "production") value = hot.hook(view, kind, value);
      hooks.push({ kind, value });
    } finally {
      renderingComponent = view;
    }
  }
  return hooks[hookIndex++].value as T;
}
