import { problem } from "../reactive/problems.js";
import type { ComponentView } from "./component.js";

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
