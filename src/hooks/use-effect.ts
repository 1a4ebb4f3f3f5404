import { attempt } from "../reactive/owner.js";
import { schedule, type DueEffect } from "../reactive/scheduler.js";
import { untrack } from "../reactive/tracking.js";
import type { ComponentView } from "../tree/component.js";
import { Computation, type Dependencies } from "./computation.js";
import { hookIndex, renderingComponent } from "../tree/rendering.js";
import { useHook } from "./use-hook.js";

export class Effect extends Computation<unknown> implements DueEffect {
  readonly ignoresClosures = true;
  private cleanup: (() => void) | undefined;
  private running = false;
  private readonly doubts: (() => boolean)[] = [];
  /** Effects run in the order that they are written. */
  private readonly position = hookIndex;

  constructor(readonly owner: ComponentView) {
    super();
  }

  override renew(closure: () => unknown, dependencies: Dependencies | undefined): void {
    super.renew(closure, dependencies);
    // Stale since its first render, or since one that failed.
    if (this.stale || this.doubts.length) this.becomeDue();
  }

  notify(): void {
    this.stale = true;
    this.becomeDue();
  }

  suspect(differs: () => boolean): void {
    this.doubts.push(differs);
    this.becomeDue();
  }

  private isStale(): boolean {
    const doubts = this.doubts.splice(0);
    return (this.stale ||= doubts.some((differs) => differs()));
  }

  private becomeDue(): void {
    const due = (this.owner.due ??= []) as Effect[];
    if (!due.includes(this)) due.splice(due.findLastIndex(({ position }) => position < this.position) + 1, 0, this);
    if (renderingComponent !== this.owner) schedule(this.owner);
  }

  override cleanUp(): void {
    const { cleanup } = this;
    if (!cleanup || !(this.released || this.isStale())) return;
    this.cleanup = undefined;
    attempt(this.owner, () => untrack(cleanup));
  }

  run(): void {
    if (this.released || this.running || !this.isStale()) return;
    this.cleanUp();
    this.running = true;
    try {
      const result = this.compute();
      if (typeof result === "function") this.cleanup = result as () => void;
    } finally {
      this.running = false;
    }
    // The effect itself may have unmounted or updated its root.
    if (this.released) this.cleanUp();
    else if (this.stale || this.doubts.length) this.becomeDue();
  }
}

export function useEffectHook(kind: string, effect: () => unknown, dependencies: Dependencies | undefined): Effect {
  const hook = useHook(kind, (view) => new Effect(view));
  hook.renew(effect, dependencies);
  return hook;
}

/** Runs `effect` after the DOM is updated. If it returns a function, that runs before the next run and on unmount. */
export function useEffect(effect: () => unknown, dependencies?: Dependencies): void {
  useEffectHook("useEffect", effect, dependencies);
}
