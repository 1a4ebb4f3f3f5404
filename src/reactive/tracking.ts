import { byReference } from "../generic/kinds.js";

/** A render, an effect or a derived value: something that runs again when what it read has changed. */
export interface Observer {
  /** What its last run read. */
  sources: Source[] | undefined;
  /** Set on effects: calling an inline function does not tie them to that closure. */
  readonly ignoresClosures?: boolean;
  notify(): void;
  /** Called in place of `notify` by a source that may prove unchanged. `differs` tells, when it is time to run. */
  suspect?(differs: () => boolean): void;
}

/** The observer that is running, if any. */
export let observer: Observer | undefined;

export function setObserver(next: Observer | undefined): void {
  observer = next;
}

/** Something that observers read. */
export class Source {
  /** @internal */
  protected readers: Set<Observer> | undefined = undefined;

  /** @internal */
  track(): void {
    if (observer && observer.sources?.at(-1) !== this && !(this.readers ??= new Set()).has(observer)) {
      this.readers.add(observer);
      (observer.sources ??= []).push(this);
    }
  }

  /** @internal */
  drop(reader: Observer): void {
    this.readers?.delete(reader);
  }

  /** @internal */
  changed(): void {
    this.readers?.forEach((reader) => reader.notify());
  }
}
byReference(Source);

export function unsubscribe(reader: Observer): void {
  reader.sources?.forEach((source) => source.drop(reader));
  reader.sources = undefined;
}

/** Runs `action`, and adds what it reads to the sources of `reader`. */
export function readAs<T>(reader: Observer | undefined, action: () => T): T {
  const outer = observer;
  observer = reader;
  try {
    return action();
  } finally {
    observer = outer;
  }
}

/** Runs `action`, and makes what it reads the only sources of `reader`. */
export function observe<T>(reader: Observer, action: () => T): T {
  unsubscribe(reader);
  return readAs(reader, action);
}

/** Runs `action` without tracking what it reads. */
export function untrack<T>(action: () => T): T {
  return readAs(undefined, action);
}
