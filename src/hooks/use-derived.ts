import { areMadeAnew, haveSameContent } from "../generic/compare.js";
import { EXACT } from "../generic/snapshot.js";
import type { Dependencies } from "../reactive/dependencies.js";
import { Derivation, ReadOnlyReference } from "../reactive/derived.js";
import { MENTIONS } from "../reactive/inputs.js";
import { attempt } from "../reactive/owner.js";
import { warn } from "../reactive/problems.js";
import { untrack } from "../reactive/tracking.js";
import type { ComponentView } from "../tree/component.js";
import { useHook } from "./use-hook.js";

class DerivedHook<T> {
  readonly derivation: Derivation<T>;
  readonly reference: ReadOnlyReference<T> = new ReadOnlyReference(this);
  // Development only. A new closure is checked once, unless a compiler has listed the locals that it mentions.
  declare closure: () => T;
  declare isUnchecked?: boolean;
  declare hasWarned?: boolean;

  constructor(readonly view: ComponentView) {
    this.derivation = new Derivation(view);
  }

  read(): T {
    if (process.env.NODE_ENV !== "production") warnIfStale(this);
    return this.derivation.read();
  }
}

/** Development only. Computes the value once more, to see whether a local has made the cached one stale. */
function warnIfStale<T>(hook: DerivedHook<T>): void {
  const { closure, isUnchecked, derivation, view } = hook;
  hook.isUnchecked = false;
  const cached = isUnchecked && !hook.hasWarned && derivation.cached();
  if (!cached) return;
  try {
    if (untrack(() => haveSameContent([cached[0], closure()], EXACT, areMadeAnew))) return;
  } catch {
    // It did not throw when it was cached, so something has changed.
  }
  hook.hasWarned = true;
  attempt(view, () =>
    warn(
      "A derived value is stale: it depends on something that is not tracked, such as a local variable or a " +
        "destructured prop. Read props.x inside it, list the variable, as in useDerived(fn, [x]), or use the Vite plugin.",
    ),
  );
}

/** A read-only value, computed when it is first read and again after its dependencies change. */
export function useDerived<T>(compute: () => T, dependencies?: Dependencies): { readonly value: T } {
  const hook = useHook("useDerived", (view) => new DerivedHook<T>(view));
  hook.derivation.renew(compute, dependencies);
  if (process.env.NODE_ENV !== "production") {
    if (compute !== hook.closure) hook.isUnchecked = !dependencies && !(MENTIONS in compute);
    hook.closure = compute;
  }
  return hook.reference;
}
