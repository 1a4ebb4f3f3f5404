import { sameSnapshot } from "../generic/compare.js";
import { snapshot } from "../generic/snapshot.js";
import { settleWrites } from "../reactive/scheduler.js";
import { observer, Source, untrack } from "../reactive/tracking.js";
import { Computation, type Dependencies } from "./computation.js";
import { useHook } from "./use-hook.js";

class DerivedReference<T> extends Source {
  constructor(private readonly derivation: Derivation<T>) {
    super();
  }

  get value(): T {
    settleWrites();
    this.track();
    const result = this.derivation.result();
    // Only a reader that can be spared a run needs the snapshot.
    if (observer?.suspect) this.derivation.snapshot();
    return result;
  }

  invalidate(differs: () => boolean): void {
    this.readers?.forEach((reader) => (reader.suspect ? reader.suspect(differs) : reader.notify()));
  }
}

class Derivation<T> extends Computation<T> {
  readonly reference: DerivedReference<T> = new DerivedReference(this);
  private cached!: T;
  private failed = false;
  /** Holds the snapshot of `cached`, once someone has asked for it. */
  private taken: [unknown] | undefined;

  notify(): void {
    if (this.stale) return;
    this.stale = true;
    const { taken } = this;
    this.reference.invalidate(() => {
      try {
        this.result();
      } catch {
        // The reader gets the error when it runs.
        return true;
      }
      return !taken || !sameSnapshot(taken[0], this.snapshot());
    });
  }

  snapshot(): unknown {
    return (this.taken ??= [untrack(() => snapshot(this.cached))])[0];
  }

  result(): T {
    if (this.stale || this.failed) {
      this.failed = true;
      this.taken = undefined;
      this.cached = this.compute();
      this.failed = false;
    }
    return this.cached;
  }
}

/** A read-only value, computed when it is first read and again after its dependencies change. */
export function useDerived<T>(compute: () => T, dependencies?: Dependencies): { readonly value: T } {
  const derivation = useHook("useDerived", () => new Derivation<T>());
  derivation.renew(compute, dependencies);
  return derivation.reference;
}
