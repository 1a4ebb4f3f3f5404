import { isObject } from "../generic/kinds.js";
import type { ComponentView } from "../tree/component.js";
import { firstNode } from "../tree/view.js";
import { latest } from "./families.js";

/**
 * Edited markup is a new template, so the components inside it are mounted anew. For the length of one update,
 * this finds the view that each new one stands in for.
 */
export class Succession {
  /** The views from before the update that have no heir yet, by type and key, in document order. */
  private readonly candidates = new Map<unknown, Map<unknown, ComponentView[]>>();
  private readonly predecessors = new Map<ComponentView, ComponentView>();
  /** By predecessor, the heirs whose props differ from it, and the heirs inside those. A better match may still come. */
  private readonly guesses = new Map<ComponentView, ComponentView>();

  constructor(
    views: Iterable<ComponentView>,
    private readonly edited: Set<ComponentView>,
  ) {
    for (const view of views) if (view.child && this.editedAbove(view)) this.peersOf(view).push(view);
    for (const byKey of this.candidates.values()) for (const peers of byKey.values()) peers.sort(inDocumentOrder);
  }

  predecessorOf(view: ComponentView): ComponentView | undefined {
    const peers = this.peersOf(view);
    const parent = this.predecessors.get(view.parent!) ?? view.parent;
    const region = this.editedAbove(view);
    const isSibling = (peer: ComponentView): boolean => peer.parent === parent;
    // The edit may have put a component around it, or taken one away.
    const isNear = (peer: ComponentView): boolean => this.editedAbove(peer) === region;
    const match =
      peers.find((peer) => isSibling(peer) && haveSameProps(peer, view)) ??
      (peers.some(isSibling) ? undefined : peers.find((peer) => isNear(peer) && haveSameProps(peer, view)));
    const open = match ? [] : peers.filter((peer) => !this.guesses.has(peer));
    const found = match ?? open.find(isSibling) ?? open.find(isNear);
    if (match && this.guesses.get(parent!) !== view.parent) peers.splice(peers.indexOf(match), 1);
    else if (found) this.guesses.set(found, view);
    if (found) this.predecessors.set(view, found);
    return found;
  }

  /** The views that turned out to be new: what they were taken to replace lives on, or has a better heir. */
  mistakenHeirs(): ComponentView[] {
    return [...this.predecessors]
      .filter(([heir, old]) => !old.released || (this.guesses.get(old) === heir && !this.peersOf(old).includes(old)))
      .map(([heir]) => heir);
  }

  private peersOf({ type, key }: ComponentView): ComponentView[] {
    const byKey = this.candidates.get(latest(type)) ?? new Map<unknown, ComponentView[]>();
    this.candidates.set(latest(type), byKey);
    if (!byKey.has(key)) byKey.set(key, []);
    return byKey.get(key)!;
  }

  /** The outermost edited component around a view: the one that stays mounted. */
  private editedAbove(view: ComponentView): ComponentView | undefined {
    let found: ComponentView | undefined;
    for (let above = view.parent; above; above = above.parent) if (this.edited.has(above)) found = above;
    return found;
  }
}

function inDocumentOrder(a: ComponentView, b: ComponentView): number {
  return firstNode(a).compareDocumentPosition(firstNode(b)) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}

/** Objects and functions are made anew by each render, so only plain values tell siblings apart. */
function haveSameProps({ props: a }: ComponentView, { props: b }: ComponentView): boolean {
  return Object.keys({ ...a, ...b }).every(
    (name) => Object.is(a[name], b[name]) || isObject(a[name]) || typeof a[name] === "function",
  );
}
