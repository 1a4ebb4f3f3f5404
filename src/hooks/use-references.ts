import { Cell } from "../reactive/cell.js";
import { BindableReference, State, type StateOptions } from "../reactive/references.js";
import { StableFunction, type AnyFunction } from "../reactive/stable-function.js";
import { useHook } from "./use-hook.js";

function valueOf<T>(initial: T | (() => T) | undefined): T {
  return typeof initial === "function" ? (initial as () => T)() : (initial as T);
}

/** A value that lasts between renders, and whose change renders the component again. */
export function useState<T>(initial: T | (() => T), options?: StateOptions): State<T>;
export function useState<T = undefined>(): State<T | undefined>;
export function useState<T>(initial?: T | (() => T), options?: StateOptions): State<T> {
  return useHook("useState", (view) => Object.assign(new State(valueOf(initial), options), { owner: view }));
}

/** `useState` with no options, for compiled code. */
export function useStateCell<T>(initial: T | (() => T)): Cell<T> {
  return useHook("useState", (view) => new Cell(valueOf(initial), view));
}

/** A value that lasts between renders, and whose change renders nothing. */
export function useBindable<T>(initial: T | (() => T)): BindableReference<T>;
export function useBindable<T>(initial: null): BindableReference<T | null>;
export function useBindable<T = undefined>(): BindableReference<T | undefined>;
export function useBindable<T>(initial?: T | (() => T)): BindableReference<T> {
  return useHook("useBindable", () => new BindableReference(valueOf(initial)));
}

/** A function with a fixed identity that calls the newest `closure`. */
export function useCallback<F extends AnyFunction>(closure: F): F {
  const stable = useHook("useCallback", (view) => new StableFunction(closure, view));
  stable.renew(closure);
  return stable.call as F;
}
