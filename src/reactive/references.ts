import { CHANGED, compare, EQUAL, SAME, UNSURE, type Verdict } from "../generic/compare.js";
import { freeze } from "../generic/freeze.js";
import { BUDGET, EXACT, isOpaque, subjectOf, takeSnapshot, type Snapshot } from "../generic/snapshot.js";
import { problem } from "./problems.js";
import { countRun, isFlushing, recordWrite, settleWrites } from "./scheduler.js";
import { observer, Source, type Observer } from "./tracking.js";

export interface StateOptions {
  /** Freezes each value deeply. A change in place then throws, and an update costs only what changed. */
  frozen?: boolean;
}

/** A value whose change re-renders its owner and every component that read it while rendering. */
export class State<T> extends Source {
  private current: T;
  /** Of the value that readers were last told of. */
  private announced: Snapshot;
  /** An exact one of the same, if a render or an effect wrote it. */
  private written: Snapshot = undefined;
  /** Whether every write since then came from a render or an effect. */
  private isFeedback = true;
  /** @internal */
  readonly frozen: boolean;
  /** @internal */
  owner: Observer | undefined = undefined;

  constructor(value: T, options?: StateOptions) {
    super();
    this.frozen = !!options?.frozen;
    this.current = this.frozen ? freeze(value) : value;
    this.announced = takeSnapshot(value, BUDGET);
  }

  get value(): T {
    if (observer) {
      // A new reader gets the newest value, so a write that is still pending must not reach it.
      if (!this.readers?.has(observer)) settleWrites();
      observer.follow(this, this.current);
    }
    return this.current;
  }

  set value(next: T) {
    this.current = this.frozen ? freeze(next, this.current) : next;
    this.isFeedback &&= isFlushing();
    recordWrite(this);
  }

  /** @internal */
  ownedBy(component: Observer): this {
    this.owner = component;
    return this;
  }

  /** @internal */
  override peek(): T {
    return this.current;
  }

  /** @internal Compares once for a run of writes, so a loop that appends to a list stays linear. */
  settle(): void {
    const { announced, current, written, isFeedback } = this;
    let verdict = compare(announced, current, BUDGET);
    this.written = undefined;
    this.isFeedback = true;
    if (verdict) this.announced = takeSnapshot(current, BUDGET, subjectOf(announced));
    if (verdict && isFeedback) verdict = this.judgeFeedback(verdict, written);
    if (!verdict) return;
    this.owner?.hear(verdict);
    this.signal(verdict);
  }

  /** A needless render can make the writer run again, and again. So its writes are compared exactly. */
  private judgeFeedback(verdict: Verdict, written: Snapshot): Verdict {
    if (verdict > EQUAL) {
      const exact = written ? compare(written, this.current, EXACT) : CHANGED;
      this.written = takeSnapshot(this.current, EXACT);
      // What an exact snapshot cannot see is live, and counts by identity.
      if (exact === UNSURE || (verdict === UNSURE && isOpaque(this.written))) return SAME;
      if (exact < CHANGED) verdict = exact;
    }
    // Equal objects render a component that compares them by identity.
    return verdict === EQUAL && countRun(this) ? SAME : verdict;
  }
}

/** A value that lasts between renders, and whose change renders nothing. */
export class BindableReference<T> extends Source {
  /** Keeps TypeScript from taking any `{ value }` for this class. */
  declare private readonly bindable: true;

  constructor(public value: T) {
    super();
  }
}

/** What `bind` takes. */
export type Bindable<T> = BindableReference<T> | ((value: T) => void);

/** The present value of the nearest provider of a context. */
export class ContextReference<T> extends Source {
  declare readonly value: T;

  constructor(read: () => T) {
    super();
    // Defined here, so that the type shows no setter.
    Object.defineProperty(this, "value", { get: read, set: refuseWrite });
  }
}

function refuseWrite(): never {
  throw problem("context-write");
}
