import { createSelectorCreator, lruMemoize, type CreateSelectorFunction } from "reselect";
import { CHANGED, haveSameContent, type Verdict } from "./generic/compare.js";
import { EXACT } from "./generic/snapshot.js";
import { useHook } from "./hooks/use-hook.js";
import { Reading } from "./reactive/reading.js";
import { readAs, Source, untrack, type Observer } from "./reactive/tracking.js";
import type { ComponentView } from "./tree/component.js";

/** `equals`, but a Set or Map in another order is another result, as it is for rendering. */
function sameResult(older: unknown, newer: unknown): boolean {
  return untrack(() => haveSameContent([older, newer], EXACT));
}

/** Reselect's `createSelector`, set up so that a result that equals the last one keeps its identity. */
export const createSelector: CreateSelectorFunction<typeof lruMemoize, typeof lruMemoize> =
  /* @__PURE__ */ createSelectorCreator({
    memoize: lruMemoize,
    memoizeOptions: { resultEqualityCheck: sameResult },
    argsMemoize: lruMemoize,
  });

/**
 * Reads the reference in place of its component. After a change it runs when that component's turn comes, so a
 * selector never runs for a row that its parent is about to remove. Only the selected part is compared.
 */
class Selection extends Source implements Observer {
  private sources: Source[] = [];
  private doubted = false;
  private select!: () => unknown;
  private selected: Reading | undefined;
  comparesIdentity = false;

  constructor(private readonly view: ComponentView) {
    super();
  }

  read<T>(select: () => T): T {
    this.select = select;
    const mayHaveChanged = this.doubted;
    let part: T | undefined;
    try {
      part = this.observe(select);
    } finally {
      this.view.follow(this, part);
    }
    const { selected } = this;
    if (mayHaveChanged || !selected || selected.value !== part) this.selected = new Reading(part);
    return part;
  }

  private observe<T>(select: () => T): T {
    this.stop();
    this.doubted = false;
    return readAs(this, select);
  }

  override refresh(): void {
    if (!this.doubted) return;
    let verdict: Verdict = CHANGED;
    try {
      const part = this.observe(this.select);
      verdict = this.selected?.check(part) ?? CHANGED;
    } catch {
      // The selector throws again in the render, where the error belongs.
    }
    if (verdict === CHANGED) this.selected = undefined;
    if (verdict) this.signal(verdict);
  }

  follow(source: Source): void {
    if (source.add(this)) this.sources.push(source);
  }

  hear(): void {
    this.suspect();
  }

  suspect(): void {
    this.doubted = true;
    this.view.suspect();
  }

  relyOnIdentity(): void {
    this.comparesIdentity = true;
    this.view.relyOnIdentity();
  }

  /** Its component drops it before each render, and when it is removed. */
  override drop(reader: Observer): void {
    super.drop(reader);
    this.stop();
  }

  private stop(): void {
    for (const source of this.sources.splice(0)) source.drop(this);
  }
}

/** Returns a part of a reference's value. The component renders again only when that part differs. */
export function useSelector<T, Selected>(reference: { readonly value: T }, selector: (value: T) => Selected): Selected {
  return useHook("useSelector", (view) => new Selection(view)).read(() => selector(reference.value));
}
