import { sameSnapshot } from "../generic/compare.js";
import { snapshot } from "../generic/snapshot.js";
import { settleWrites } from "../reactive/scheduler.js";
import { Source, untrack } from "../reactive/tracking.js";
import { Computation, type Dependencies } from "./computation.js";
import { useHook } from "./hooks.js";

class DerivedReference<T> extends Source {
  constructor(private readonly derivation: Derivation<T>) {
    super();
  }

  get value(): T {
    settleWrites();
    this.track();
    return this.derivation.result();
  }

  invalidate(differs: () => boolean): void {
    this.readers?.forEach((reader) => (reader.suspect ? reader.suspect(differs) : reader.notify()));
  }
}

class Derivation<T> extends Computation<T> {
  readonly reference: DerivedReference<T> = new DerivedReference(this);
  private cached!: T;
  private failed = false;
  /** The snapshot of `cached`. */
  private taken: unknown;

  notify(): void {
    if (this.stale) return;
    this.stale = true;
    const { taken, failed } = this;
    this.reference.invalidate(() => {
      try {
        this.result();
      } catch {
        // The reader gets the error when it runs.
        return true;
      }
      return failed || !sameSnapshot(taken, this.taken);
    });
  }

  result(): T {
    if (this.stale || this.failed) {
      this.failed = true;
      this.cached = this.compute();
      this.taken = untrack(() => snapshot(this.cached, this.taken));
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
