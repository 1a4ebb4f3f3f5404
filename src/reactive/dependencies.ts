import { CHANGED, SAME, type Verdict } from "../generic/compare.js";
import { noteCaptures, warnOfStaleCaptures } from "./captures.js";
import { InputsReading, localsOf, MENTIONS, type Closure, type Input, type Replacement } from "./inputs.js";
import { warnOfListedReferences } from "./lists.js";
import { Reading } from "./reading.js";
import { settleWrites } from "./scheduler.js";
import { StableFunction } from "./stable-function.js";
import { readAs, untrack, type Observer, type Source } from "./tracking.js";

/** Left out: what the last run read, and the locals that it mentions. A list: those values. "*": every render. */
export type Dependencies = readonly unknown[] | "*";

interface Followed {
  version: number;
  reading: Reading | InputsReading;
}

/** What an effect or a derived value depends on, each as it was in the last run. */
export class Tracker<T> {
  sources = new Map<Source, Followed>();
  private closure!: () => T;
  private list: Dependencies | undefined;
  private written!: Closure;
  private inputs: InputsReading | undefined;
  /** Whether a render has brought new inputs since they were last compared. */
  private renewed = false;
  private isListening = false;

  /** An effect that calls an inline function depends on the locals that it mentions; a derived value, on the closure. */
  constructor(
    private readonly reader: Observer,
    private readonly ignoresClosures: boolean,
  ) {}

  /**
   * Takes the arguments of this render's call, and tells whether they call for a check. `written` is the function
   * that the user wrote, if `closure` wraps it.
   */
  renew(closure: () => T, list?: Dependencies, written: Closure = closure): boolean {
    if (process.env.NODE_ENV !== "production" && Array.isArray(list)) warnOfListedReferences(this, list, written);
    this.closure = closure;
    this.list = list;
    this.written = written;
    return (this.renewed = !!this.inputs || (list ? list.length > 0 : MENTIONS in written));
  }

  private presentInputs(): Input[] {
    const { list } = this;
    return Array.isArray(list) ? list.map((value: unknown) => ({ value })) : list ? [] : localsOf(this.written);
  }

  run(): T {
    const { closure, isListening } = this;
    // What is pending now is a part of what this run sees.
    settleWrites();
    const inputs = untrack(() => this.presentInputs());
    this.inputs = inputs.length ? new InputsReading(inputs) : undefined;
    this.renewed = false;
    const previous = this.sources;
    this.sources = new Map();
    try {
      // With a list, a derived value still has to learn whether it compares objects by identity.
      return readAs(this.list && this.ignoresClosures ? undefined : this.reader, closure);
    } finally {
      // Only now, so that a derived value that is read again goes on listening.
      if (isListening) for (const source of previous.keys()) if (!this.sources.has(source)) source.drop(this.reader);
    }
  }

  follow(source: Source, value: unknown): void {
    if (this.list || this.sources.has(source)) return;
    const reading =
      this.ignoresClosures && source instanceof StableFunction
        ? new InputsReading(untrack(() => localsOf(source.peek())))
        : new Reading(value);
    if (process.env.NODE_ENV !== "production" && reading instanceof InputsReading)
      untrack(() => noteCaptures(reading, (source as StableFunction).peek()));
    this.sources.set(source, { version: source.version, reading });
    if (this.isListening) source.add(this.reader);
  }

  /** Whether the reader is to hear of its sources. `check` works either way. */
  listen(on: boolean): void {
    this.isListening = on;
    for (const source of this.sources.keys()) source[on ? "add" : "drop"](this.reader);
  }

  /** Compares what may have changed, in the order of reading, until something is at least as bad as `enough`. */
  check(enough: Verdict, replaced?: Replacement): Verdict {
    settleWrites();
    return untrack(() => {
      let worst: Verdict = SAME;
      if (this.renewed) {
        this.renewed = false;
        if (this.list === "*") return CHANGED;
        const inputs = this.presentInputs();
        worst = this.inputs ? this.inputs.check(inputs, replaced) : inputs.length ? CHANGED : SAME;
      }
      for (const [source, followed] of this.sources) {
        if (worst >= enough) break;
        source.refresh?.();
        if (source.version === followed.version) continue;
        followed.version = source.version;
        worst = Math.max(worst, checkSource(source, followed.reading, replaced)) as Verdict;
      }
      return worst;
    });
  }
}

function checkSource(source: Source, reading: Followed["reading"], replaced: Replacement | undefined): Verdict {
  const value = source.peek!();
  if (reading instanceof InputsReading) {
    const verdict = reading.check(localsOf(value as Closure));
    if (process.env.NODE_ENV !== "production" && verdict < CHANGED) warnOfStaleCaptures(reading, value as Closure);
    return verdict;
  }
  const older = reading.value;
  const verdict = reading.check(value);
  if (verdict && verdict < CHANGED) replaced?.(older, value);
  return verdict;
}
