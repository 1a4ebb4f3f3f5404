import { unhidden } from "../dom/unhidden.js";

/** Development only. Hydration may find a class of ours on an element that the server has streamed. */
export const markedElements = /* @__PURE__ */ new WeakSet<Element>();

/** The entering or the leaving of one element: what was put on it for that. */
export class Phase {
  isOver = false;
  private readonly added = new Set<string>();
  private madeInert = false;
  /** The glides, paused at their start, that keep a leaving element where it was. */
  readonly holds: Animation[] = [];

  constructor(
    private readonly element: Element,
    readonly isLeaving: boolean,
    private readonly classes = "",
  ) {}

  /** It is called after each render too, since a `class` binding writes the whole attribute. */
  mark(): void {
    const element = unhidden(this.element);
    if (this.isOver) return;
    if (process.env.NODE_ENV !== "production") markedElements.add(this.element);
    for (const name of this.classes.match(/\S+/g) ?? []) {
      if (element.classList.contains(name)) continue;
      element.classList.add(name);
      this.added.add(name);
    }
    if (this.isLeaving && !element.hasAttribute("inert")) this.madeInert = element.toggleAttribute("inert");
  }

  end(): void {
    const element = unhidden(this.element);
    if (this.isOver) return;
    this.isOver = true;
    for (const hold of this.holds) hold.cancel();
    element.classList.remove(...this.added);
    if (this.added.size && !element.classList.length) element.removeAttribute("class");
    if (this.madeInert) element.removeAttribute("inert");
  }
}

/** Those of an element and its descendants that will come to an end. */
export function runningAnimations(element: Element): Animation[] {
  return unhidden(element)
    .getAnimations({ subtree: true })
    .filter(
      ({ playState, effect }) => playState === "running" && (effect!.getComputedTiming().endTime as number) < Infinity,
    );
}
