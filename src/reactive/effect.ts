import { CHANGED } from "../generic/compare.js";
import { liveTest } from "../generic/live.js";
import { feedback } from "./cell.js";
import { Tracker } from "./dependencies.js";
import { attempt, owner as currentOwner, type Owner } from "./owner.js";
import { warn } from "./problems.js";
import { queueEffect, requestFlush, type DueEffect } from "./scheduler.js";
import { observer, untrack, type Observer, type Source } from "./tracking.js";

/** A closure that runs again when what it read differs, and is cleaned up before that. */
export abstract class Reaction implements Observer, DueEffect {
  protected readonly tracker: Tracker<unknown> = new Tracker(this, true);
  protected stale = true;
  /** Something that it depends on may have changed. */
  protected doubted = false;
  private released = false;
  private running = false;
  private checking = false;
  private cleanup: (() => void) | undefined;

  constructor(readonly owner: Owner) {
    this.tracker.listen(true);
    feedback.liveTest = liveTest;
  }

  /** Sees to it that `cleanUp` and `run` are called. */
  protected abstract becomeDue(): void;

  follow(source: Source, value: unknown): void {
    if (!this.released) this.tracker.follow(source, value);
  }

  hear(): void {
    // The derived values that it refreshes while checking tell it what it is about to find.
    if (this.checking) return;
    this.doubted = true;
    this.becomeDue();
  }

  suspect(): void {
    this.hear();
  }

  /** Makes it run, whatever has changed. */
  notify(): void {
    this.stale = true;
    this.becomeDue();
  }

  private isStale(): boolean {
    if (this.doubted && !this.stale) {
      this.checking = true;
      if (this.tracker.check(CHANGED) === CHANGED) this.stale = true;
      this.checking = false;
    }
    this.doubted = false;
    return this.stale;
  }

  cleanUp(): void {
    if (!this.cleanup || !(this.released || this.isStale())) return;
    // Read only now: checking may have computed a derived value that removed this effect.
    const cleanup = this.cleanup as (() => void) | undefined;
    this.cleanup = undefined;
    if (cleanup) attempt(this.owner, () => untrack(cleanup));
  }

  protected mayRun(): boolean {
    return !this.released;
  }

  run(): void {
    if (this.released || this.running || !this.isStale()) return;
    this.cleanUp();
    if (!this.mayRun()) return;
    this.running = true;
    this.stale = false;
    try {
      const result = this.tracker.run();
      if (typeof result === "function") this.cleanup = result as () => void;
    } finally {
      this.running = false;
    }
    // The effect itself may have removed or updated what it belongs to.
    if (this.released) this.cleanUp();
    else if (this.stale || this.doubted) this.becomeDue();
  }

  release(): void {
    this.released = true;
    this.tracker.listen(false);
  }
}

/** Stands in for the component that an effect of `effect()` does not have. */
const noComponent = {
  type: { name: "effect" },
  fail: (error: unknown) => (globalThis.reportError ?? console.error)(error),
} as Owner;

class FreeEffect extends Reaction {
  private isQueued = false;

  constructor(closure: () => unknown) {
    super(noComponent);
    this.tracker.renew(closure);
  }

  protected becomeDue(): void {
    if (!this.isQueued) queueEffect(this);
    this.isQueued = true;
    requestFlush();
  }

  override cleanUp(): void {
    this.isQueued = false;
    super.cleanUp();
  }
}

/**
 * Runs `action` now, and again after each change of what it read. If it returns a function, that runs before the next
 * run and on `remove()`. An error in the first run is thrown, and later ones are reported.
 */
export function effect(action: () => unknown): { remove(): void } {
  if (process.env.NODE_ENV !== "production") {
    if (observer && (observer as unknown) === currentOwner)
      warn("effect() in a render starts one more effect each time, and none is removed. Use useEffect().");
  }
  const reaction = new FreeEffect(action);
  const remove = (): void => {
    reaction.release();
    reaction.cleanUp();
  };
  try {
    reaction.run();
  } catch (error) {
    remove();
    throw error;
  }
  return { remove };
}
