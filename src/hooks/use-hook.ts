import { problem } from "../reactive/problems.js";
import { untrack } from "../reactive/tracking.js";
import type { ComponentView } from "../tree/component.js";
import { hot } from "../tree/observers.js";
import { beginHooks, hookIndex, renderingComponent, type Hook } from "../tree/rendering.js";

/** The base of every hook: `create` runs on the first render, untracked, and later renders get what it made. */
export function useHook<T>(kind: string, create: (view: ComponentView) => T): T {
  const view = renderingComponent;
  if (!view) throw problem("hook-outside", kind);
  const hooks = (view.hooks ??= []);
  const index = hookIndex;
  const known = hooks[index] as Hook | undefined;
  if (known ? known.kind !== kind : view.rendered) {
    throw problem(
      "hook-order",
      process.env.NODE_ENV !== "production" && `${kind} came in place of ${known?.kind ?? "no hook"}`,
    );
  }
  if (!known) {
    // A hook inside an initializer would run on the first render only.
    beginHooks(undefined, index);
    try {
      let value = untrack(() => create(view));
      if (process.env.NODE_ENV !== "production") value = hot.hook(view, kind, value);
      hooks.push({ kind, value });
    } finally {
      beginHooks(view, index);
    }
  }
  beginHooks(view, index + 1);
  return hooks[index].value as T;
}
