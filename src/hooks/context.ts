import { CHANGED } from "../generic/compare.js";
import { describe, problem } from "../reactive/problems.js";
import { ContextReference } from "../reactive/references.js";
import { useHook } from "./use-hook.js";
import { Reading } from "../reactive/reading.js";
import { observer, readAs, Source, untrack, type Observer } from "../reactive/tracking.js";
import type { ComponentView } from "../tree/component.js";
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

/** A provider's `value` prop. It may have many consumers, so it is compared exactly, and once for all of them. */
class Provided extends Source implements Observer {
  /** The value as its consumers saw it. */
  private shown: Reading | undefined;

  constructor(private readonly provider: ComponentView) {
    super();
    readAs(this, () => provider.props.value);
  }

  read(): unknown {
    const value = this.peek();
    if (observer) this.shown ??= new Reading(value);
    observer?.follow(this, value);
    return value;
  }

  override peek(): unknown {
    return untrack(() => this.provider.props.value);
  }

  follow(source: Source): void {
    source.add(this);
  }

  hear(): void {
    const verdict = this.shown && this.readers?.size ? this.shown.check(this.peek()) : CHANGED;
    if (verdict === CHANGED) this.shown = undefined;
    if (verdict) this.signal(verdict);
  }

  /** A prop is no derived value. */
  suspect(): void {}
}

const providedBy = /* @__PURE__ */ new WeakMap<ComponentView, Provided>();

/** The value of the nearest provider. */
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
    if (provider && !providedBy.has(provider)) providedBy.set(provider, new Provided(provider));
    const provided = provider && providedBy.get(provider);
    hook.context = context;
    hook.reference = new ContextReference(() => (provided ? provided.read() : context.defaultValue));
  }
  return hook.reference as ContextReference<T>;
}
