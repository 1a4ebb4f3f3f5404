import { Cell } from "../reactive/cell.js";
import { Source } from "../reactive/tracking.js";
import type { Dependencies } from "../reactive/dependencies.js";
import { useHook } from "./use-hook.js";
import { useEffectHook, type Effect } from "./use-effect.js";

export interface AsyncResult<T> {
  /** The last result. It stays while a newer run is pending, and if that fails. */
  readonly value: T | undefined;
  /** Why the last run failed. A new run clears it. */
  readonly error: unknown;
  readonly pending: boolean;
  reload(): void;
}

export class AsyncReference<T> extends Source implements AsyncResult<T> {
  effect!: Effect;
  /** The newest run. There is none until the effect has run. */
  declare running?: Promise<T>;
  private readonly result = new Cell<T | undefined>(undefined);
  private readonly failure = new Cell<unknown>(undefined);
  private readonly waiting = new Cell(true);
  private controller: AbortController | undefined;

  get value(): T | undefined {
    return this.result.value;
  }

  get error(): unknown {
    return this.failure.value;
  }

  get pending(): boolean {
    return this.waiting.value;
  }

  readonly reload = (): void => {
    this.controller?.abort();
    this.show(true, undefined);
    this.effect.notify();
  };

  private show(pending: boolean, error: unknown): void {
    this.waiting.value = pending;
    this.failure.value = error;
  }

  start(load: (signal: AbortSignal) => T | PromiseLike<T>): () => void {
    const controller = (this.controller = new AbortController());
    const { signal } = controller;
    this.show(true, undefined);
    (this.running = new Promise<T>((resolve) => resolve(load(signal)))).then(
      (value) => {
        if (signal.aborted) return;
        this.result.value = value;
        this.show(false, undefined);
      },
      (error: unknown) => signal.aborted || this.show(false, error),
    );
    return () => controller.abort();
  }
}

/** Runs `load` like an effect. What it reads before its first `await` is tracked. */
export function useAsync<T>(
  load: (signal: AbortSignal) => T | PromiseLike<T>,
  dependencies?: Dependencies,
): AsyncResult<T> {
  const reference = useHook("useAsync", () => new AsyncReference<T>());
  reference.effect = useEffectHook("useAsync", () => reference.start(load), dependencies, load);
  return reference;
}
