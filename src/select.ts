import { createSelectorCreator, lruMemoize, type CreateSelectorFunction } from "reselect";
import { Part } from "./dom/part.js";
import { endSnapshotPass, renewSnapshot, sameSnapshot } from "./generic/compare.js";
import { snapshot } from "./generic/snapshot.js";
import type { Owner } from "./reactive/owner.js";
import { schedule } from "./reactive/scheduler.js";
import { observe, unsubscribe, untrack, type Observer, type Source } from "./reactive/tracking.js";
import type { ComponentView } from "./tree/component.js";
import { useHook } from "./hooks/use-hook.js";

/** `equals`, but a Set or Map in another order is another result, as it is for rendering. */
function sameResult(older: unknown, newer: unknown): boolean {
  if (Object.is(older, newer)) return true;
  endSnapshotPass();
  const same = untrack(() => sameSnapshot(snapshot(older), snapshot(newer)));
  endSnapshotPass();
  return same;
}

/** Reselect's `createSelector`, set up so that a result that equals the last one keeps its identity. */
export const createSelector: CreateSelectorFunction<typeof lruMemoize, typeof lruMemoize> =
  /* @__PURE__ */ createSelectorCreator({
    memoize: lruMemoize,
    memoizeOptions: { resultEqualityCheck: sameResult },
    argsMemoize: lruMemoize,
  });

/**
 * Reads the reference in place of its component. After a change it waits in the render queue as that component would,
 * so a selector never runs for a row that its parent is about to remove.
 */
class Selection extends Part implements Observer, Owner {
  readonly type: Owner["type"];
  readonly parent: Owner | undefined;
  readonly root: Owner;
  readonly depth: number;
  sources: Source[] | undefined;
  queued = false;
  private stale = false;
  private select!: () => unknown;
  /** Holds the snapshot of the last selected part. */
  private readonly selected: [unknown] = [undefined];

  constructor(private readonly view: ComponentView) {
    super();
    this.type = view.type;
    this.parent = view.parent;
    this.root = view.root;
    this.depth = view.depth;
  }

  read<T>(select: () => T): T {
    this.select = select;
    const part = observe(this, select);
    this.stale = false;
    this.selected[0] = untrack(() => snapshot(part));
    return part;
  }

  notify(): void {
    this.stale = true;
    schedule(this);
  }

  run(): void {
    if (!this.stale) return;
    this.stale = false;
    if (renewSnapshot(this.selected, 0, observe(this, this.select))) this.view.notify();
  }

  /** The selector throws again in the render, where the error belongs. */
  fail(): void {
    this.view.notify();
  }

  release(): void {
    this.stale = false;
    unsubscribe(this);
  }
}

/** Returns a part of a reference's value. The component renders again only when that part differs. */
export function useSelector<T, Selected>(reference: { readonly value: T }, selector: (value: T) => Selected): Selected {
  return useHook("useSelector", (view) => new Selection(view)).read(() => selector(reference.value));
}
