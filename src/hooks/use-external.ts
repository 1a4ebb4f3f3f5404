import { CHANGED, compare, UNSURE, type Verdict } from "../generic/compare.js";
import { BUDGET } from "../generic/parts.js";
import { takeSnapshot, type Snapshot } from "../generic/snapshot.js";
import { ReadOnlyReference } from "../reactive/derived.js";
import { MENTIONS, type Closure } from "../reactive/inputs.js";
import { describe, problem } from "../reactive/problems.js";
import { observer, Source, untrack } from "../reactive/tracking.js";
import type { ComponentView } from "../tree/component.js";
import { useEffectHook } from "./use-effect.js";
import { useHook } from "./use-hook.js";

type Subscribe = (listener: () => void) => () => void;

class External<T> extends Source {
  readonly reference: ReadOnlyReference<T> = new ReadOnlyReference(this);
  subscribe: Subscribe | undefined;
  readStore!: () => T;
  private current!: T;
  private announced: Snapshot;

  constructor(private readonly view: ComponentView) {
    super();
  }

  read(): T {
    observer?.follow(this, this.current);
    return this.current;
  }

  override peek(): T {
    return this.current;
  }

  /** Only the store can say that an object which we cannot see into has changed. */
  take(value: T, isFromStore: boolean): void {
    const { announced } = this;
    const verdict: Verdict = untrack(() => compare(announced, (this.current = value), BUDGET));
    if (!verdict || (verdict === UNSURE && !isFromStore)) return;
    this.announced = untrack(() => takeSnapshot(value, BUDGET));
    this.signal(verdict);
  }

  private poll(isFromStore: boolean): void {
    try {
      this.take(untrack(this.readStore), isFromStore);
    } catch {
      // The parent may be about to remove this row. If it does not, the render throws where the error belongs.
      this.view.hear(CHANGED);
    }
  }

  connect(subscribe: Subscribe): () => void {
    const unsubscribe = subscribe(() => this.poll(true));
    if (typeof unsubscribe !== "function")
      throw problem("bad-subscription", process.env.NODE_ENV !== "production" && describe(unsubscribe));
    // The store may have changed since the render.
    this.poll(false);
    return unsubscribe;
  }
}

/** A read-only reference to another library's store. `subscribe` returns the function that unsubscribes. */
export function useExternal<T>(subscribe: Subscribe, read: () => T): { readonly value: T } {
  const external = useHook("useExternal", (view) => new External<T>(view));
  external.readStore = read;
  external.take(read(), false);
  const effect = useEffectHook("useExternal", () => external.connect(subscribe), undefined, subscribe as Closure);
  // A closure that is written in the call is new in each render, and has no name. Any other function is a store's own.
  if (external.subscribe !== subscribe && subscribe.name && !(MENTIONS in subscribe)) effect.notify();
  external.subscribe = subscribe;
  return external.reference;
}
