import { Part } from "../dom/part.js";
import { renewSnapshot } from "../generic/compare.js";
import { observe, unsubscribe, untrack, type Observer, type Source } from "../reactive/tracking.js";

/** Left out: what the last run read. A list: those values. "*": every render. */
export type Dependencies = readonly unknown[] | "*";

/** What effects and derived values share: a closure that goes stale by its dependencies. */
export abstract class Computation<T> extends Part implements Observer {
  sources: Source[] | undefined;
  protected stale = true;
  protected released = false;
  private closure!: () => T;
  private tracks = true;
  /** Holds the snapshot of the last list of dependencies. */
  private readonly listed: [unknown] = [undefined];

  abstract notify(): void;

  /** Takes the arguments of this render's call. */
  renew(closure: () => T, dependencies: Dependencies | undefined): void {
    this.closure = closure;
    this.tracks = !dependencies;
    if (dependencies === "*" || (dependencies && untrack(() => renewSnapshot(this.listed, 0, [...dependencies]))))
      this.notify();
  }

  protected compute(): T {
    const { closure } = this;
    this.stale = false;
    try {
      return observe(this, this.tracks ? closure : () => untrack(closure));
    } finally {
      if (this.released) unsubscribe(this);
    }
  }

  release(): void {
    this.released = true;
    unsubscribe(this);
  }
}
