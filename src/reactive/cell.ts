import { CHANGED, compare, EQUAL, SAME, UNSURE, type Verdict } from "../generic/compare.js";
import type { LiveTest } from "../generic/live.js";
import { BUDGET } from "../generic/parts.js";
import { EXACT, isOpaque, takeSnapshot, type Snapshot } from "../generic/snapshot.js";
import { countRun, isFlushing, recordWrite, settleWrites, unsettled } from "./scheduler.js";
import { observer, Source, type Observer } from "./tracking.js";

/** The first effect sets this. An app with none does not ship the test, and has no effect to write a live object. */
export const feedback: { liveTest?: () => LiveTest } = {};

/** All of a `State` but freezing, which an app ships only if it can ask for it. */
export class Cell<T> extends Source {
  private current: T;
  /** Of the value that readers were last told of. */
  private announced: Snapshot;
  /** An exact one of the same, if a render or an effect wrote it. */
  private written: Snapshot = undefined;
  /** Whether every write since then came from a render or an effect. */
  private isFeedback = true;
  /** @internal The component that renders for each change, whether or not it reads the value. */
  owner: Observer | undefined;

  constructor(value: T, owner?: Observer) {
    super();
    this.owner = owner;
    this.current = value;
    this.announced = takeSnapshot(value, BUDGET);
  }

  get value(): T {
    if (observer) {
      // A new reader gets the newest value, so a write that is still pending must not reach it.
      if (unsettled.size && !this.readers?.has(observer)) settleWrites();
      observer.follow(this, this.current);
    }
    return this.current;
  }

  set value(next: T) {
    this.store(next);
  }

  /** @internal */
  protected store(next: T): void {
    this.current = next;
    this.isFeedback &&= isFlushing();
    recordWrite(this);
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
    if (verdict) this.announced = takeSnapshot(current, BUDGET);
    // A needless render can make the writer run again, and again. So its writes are compared exactly.
    if (verdict > EQUAL && isFeedback) {
      const exact: Verdict = written ? compare(written, current, EXACT) : CHANGED;
      this.written = takeSnapshot(current, EXACT, feedback.liveTest?.());
      // What an exact snapshot cannot see is live, and counts by identity.
      if (exact === UNSURE || (verdict === UNSURE && isOpaque(this.written))) verdict = SAME;
      else if (exact < CHANGED) verdict = exact;
    }
    // Even equal objects render a component that compares them by identity, so a writer gets one such render.
    if (!verdict || (verdict === EQUAL && isFeedback && countRun(this))) return;
    this.owner?.hear(verdict);
    this.signal(verdict);
  }
}
