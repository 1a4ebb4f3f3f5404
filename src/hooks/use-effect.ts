import { Part } from "../dom/part.js";
import type { Dependencies } from "../reactive/dependencies.js";
import { Reaction } from "../reactive/effect.js";
import type { Closure } from "../reactive/inputs.js";
import { schedule } from "../reactive/scheduler.js";
import type { ComponentView } from "../tree/component.js";
import { hookIndex, renderingComponent } from "../tree/rendering.js";
import { useHook } from "./use-hook.js";

export class Effect extends Reaction {
  declare readonly owner: ComponentView;
  /** Effects run in the order that they are written. */
  private readonly position = hookIndex;

  renew(closure: () => unknown, dependencies: Dependencies | undefined, written?: Closure): void {
    if (this.tracker.renew(closure, dependencies, written)) this.doubted = true;
    // It may also be stale since its first render, or since one that failed.
    if (this.stale || this.doubted) this.becomeDue();
  }

  protected becomeDue(): void {
    const due = (this.owner.due ??= []) as Effect[];
    if (!due.includes(this)) due.splice(due.findLastIndex(({ position }) => position < this.position) + 1, 0, this);
    if (renderingComponent !== this.owner) schedule(this.owner);
  }

  protected override mayRun(): boolean {
    // A boundary that has taken an error is about to remove all that it holds.
    for (let view = this.owner.parent; view; view = view.parent) if (view.failing) return false;
    return super.mayRun();
  }
}

/** Ends an effect with its component. */
class EffectPart extends Part {
  constructor(readonly effect: Effect) {
    super();
  }

  release(): void {
    this.effect.release();
  }

  override cleanUp(): void {
    this.effect.cleanUp();
  }
}

/** `written` is the function that the user wrote, if `action` wraps it. */
export function useEffectHook(
  kind: string,
  action: () => unknown,
  dependencies: Dependencies | undefined,
  written?: Closure,
): Effect {
  const { effect } = useHook(kind, (view) => new EffectPart(new Effect(view)));
  effect.renew(action, dependencies, written);
  return effect;
}

/** Runs `effect` after the DOM is updated. If it returns a function, that runs before the next run and on unmount. */
export function useEffect(effect: () => unknown, dependencies?: Dependencies): void {
  useEffectHook("useEffect", effect, dependencies);
}
