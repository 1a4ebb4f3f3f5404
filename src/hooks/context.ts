import { describe, problem } from "../reactive/problems.js";
import { ContextReference } from "../reactive/references.js";
import { useHook } from "./use-hook.js";
import type { Node } from "../tree/node.js";
import { hot } from "../tree/observers.js";

/** A component that provides its `value` to everything below it. */
export interface Context<T> {
  (props: { value: T; children?: Node }): Node;
  /** The value where there is no provider. */
  defaultValue: T;
}

export function createContext<T>(defaultValue: T): Context<T>;
export function createContext<T = undefined>(): Context<T | undefined>;
export function createContext<T>(defaultValue?: T): Context<T> {
  const Provider = (props: { children?: Node }): Node => props.children;
  return Object.assign(Provider, { defaultValue: defaultValue as T });
}

/** The value of the nearest provider. Its `value` prop is live and tracked already, so this only points to it. */
export function useContext<T>(context: Context<T>): ContextReference<T> {
  if (process.env.NODE_ENV !== "production") {
    if (typeof context !== "function" || !("defaultValue" in context)) throw problem("bad-context", describe(context));
  }
  const hook = useHook("useContext", (view) => ({
    view,
    context: undefined as unknown,
    reference: undefined as unknown,
  }));
  if (hook.context !== context) {
    let provider = hook.view.parent;
    for (; provider && (provider.type as unknown) !== context; provider = provider.parent) {
      if (process.env.NODE_ENV !== "production" && (hot.latest(provider.type) as unknown) === hot.latest(context))
        break;
    }
    const provided = provider?.props;
    hook.context = context;
    hook.reference = new ContextReference(() => (provided ? provided.value : context.defaultValue));
  }
  return hook.reference as ContextReference<T>;
}
