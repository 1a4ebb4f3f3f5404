import type { Verdict } from "../generic/compare.js";
import { byReference, isObject, kindOf } from "../generic/kinds.js";

/** A render, an effect or a derived value: something that runs again when what it read has changed. */
export interface Observer {
  /** It has just read `value` from `source`. */
  follow(source: Source, value: unknown): void;
  /** A source that it follows was given a value, which a bounded comparison did not find to be the same. */
  hear(verdict: Verdict): void;
  /** A derived value that it follows may have changed. `source.refresh()` finds out, and then it hears. */
  suspect(source: Source): void;
  /** Whether an equal object in place of another can change its result. Effects leave this out: they go by value. */
  readonly comparesIdentity?: boolean;
  relyOnIdentity?(): void;
  /** While this is set, it gets each value that is read. */
  reads?: unknown[];
}

/** The observer that is running, if any. */
export let observer: Observer | undefined;

export function setObserver(next: Observer | undefined): void {
  observer = next;
}

/** It moves whenever any source may have changed. */
export let clock = 0;

export function tick(): void {
  clock++;
}

/** Something that observers read. */
export class Source {
  /** @internal */
  readers: Set<Observer> | undefined = undefined;
  /** @internal The `clock` of its last signal. */
  version = 0;
  /** @internal Set on a derived value whose result holds objects that equal ones have replaced. */
  declare outdated?: boolean;

  /** @internal Returns whether the reader is new. */
  add(reader: Observer): boolean {
    return (this.readers ??= new Set()).size < this.readers.add(reader).size;
  }

  /** @internal */
  drop(reader: Observer): void {
    this.readers?.delete(reader);
  }

  /** @internal */
  signal(verdict: Verdict): void {
    this.version = ++clock;
    this.readers?.forEach((reader) => reader.hear(verdict));
  }

  /** @internal Brings `version` up to date. */
  refresh?(): void;

  /** @internal The present value, with no tracking. */
  peek?(): unknown;
}
byReference(Source);

/** Runs `action` with `reader` as the observer. */
export function readAs<T>(reader: Observer | undefined, action: () => T): T {
  const outer = observer;
  observer = reader;
  try {
    return action();
  } finally {
    observer = outer;
  }
}

/** Runs `action` without tracking what it reads. */
export function untrack<T>(action: () => T): T {
  return readAs(undefined, action);
}

/** Compiled code passes one side of `==`, `includes` and the like through this. */
export function compared<T>(value: T): T {
  if (isObject(value) && observer?.comparesIdentity === false && kindOf(value)) observer.relyOnIdentity!();
  return value;
}
