import { Part } from "../dom/part.js";
import { unhidden } from "../dom/unhidden.js";
import { byReference } from "../generic/kinds.js";
import { useHook } from "../hooks/use-hook.js";
import { afterRender, renderWatchers } from "../reactive/scheduler.js";
import type { ComponentView } from "../tree/component.js";
import { fragment, itemsOf, mountList } from "../tree/list.js";
import type { Node, VNode } from "../tree/node.js";
import { hot } from "../tree/observers.js";
import type { Child, View } from "../tree/view.js";
import { Phase, runningAnimations } from "./phase.js";
import { elementsOf, setPaused, stagesWithLeavers } from "./views.js";

export interface TransitionProps {
  /** The class of an element that has appeared, until its animations end. */
  enter?: string;
  /** The class of an element that is going. It stays until its animations and transitions end. */
  leave?: string;
  /** How many milliseconds an element takes to glide to another place. */
  move?: number;
  /** Whether the elements of the first render enter too. */
  appear?: boolean;
  /** One conditional node, or a keyed list. */
  children?: Node;
}

/** One child, for as long as it is shown. It is the key of that child's view. */
class Item {
  declare node: Child;
  isLeaving = false;
  /** How many of its elements have yet to finish leaving. */
  awaited = 0;

  /** `slot` is the child's key, or else its position. */
  constructor(readonly slot: unknown) {}
}

function isSame(old: Partial<VNode>, node: Partial<VNode>): boolean {
  if (process.env.NODE_ENV !== "production" && old.key === node.key && hot.latest(old.type) === hot.latest(node.type))
    return true;
  return old.key === node.key && (node.key !== undefined || old.type === node.type);
}

class Stage extends Part {
  private readonly phases = new WeakMap<Element, Phase>();
  /** Where the elements were before this render. */
  private places: Map<Element, DOMRect | undefined> | undefined;
  private isFirst = true;

  constructor(
    private readonly view: ComponentView,
    private readonly props: TransitionProps,
  ) {
    super();
    // Here, so that the module shakes out.
    byReference(Item);
    if (view.place) renderWatchers.add(this.watch);
  }

  /** The server and jsdom have no animations. */
  private animates(): boolean {
    const window = this.view.place && unhidden(this.view.place.document).defaultView;
    return !!window?.Element.prototype.getAnimations && !window.matchMedia("(prefers-reduced-motion)").matches;
  }

  private shown(): [Item, View][] {
    return (
      this.view.child?.items?.flatMap((view) => (view.key ? [[view.key as Item, view] as [Item, View]] : [])) ?? []
    );
  }

  render(): Node {
    const shown = this.shown();
    const animates = this.animates();
    const unclaimed = new Map<unknown, Item[]>();
    /** The children in order, each with those that are leaving after it. */
    const present = new Map<Item | undefined, Item[]>([[undefined, []]]);
    for (const [item] of shown) unclaimed.set(item.slot, [...(unclaimed.get(item.slot) ?? []), item]);

    const claim = (list: VNode, position: string): void =>
      itemsOf(list).forEach((node, index) => {
        const { type, key } = node as VNode;
        // A first child keeps its position when siblings come and go.
        const here = index ? `${position} ${index}` : position && `${position} `;
        if (type === mountList && key === undefined) return claim(node as VNode, here);
        const slot = key ?? here.trimEnd();
        const item =
          unclaimed.get(slot)?.find((old) => !present.has(old) && isSame(old.node as VNode, node as VNode)) ??
          new Item(slot);
        item.node = node;
        if (node !== "") present.set(item, []);
      });
    claim(fragment([this.props.children]), "");

    let previous: Item | undefined;
    for (const [item, view] of shown) {
      const isLeaving = !present.has(item);
      if (!isLeaving) previous = item;
      else if (animates && (item.isLeaving ? item.awaited : (item.awaited = elementsOf(view).length)))
        present.get(previous)!.push(item);
      else continue;
      if (isLeaving !== item.isLeaving) setPaused(view, (item.isLeaving = isLeaving));
    }
    stagesWithLeavers[[...present.values()].flat().length ? "add" : "delete"](this);
    if (animates) {
      this.places ??= new Map(
        shown
          .flatMap(([item, view]) => (this.props.move || item.isLeaving ? elementsOf(view) : []))
          .map((element) => [element, unhidden(element).getClientRects()[0]]),
      );
    }
    return [...present].flat(2).flatMap((item) => (item ? fragment([item.node], item) : []));
  }

  /** It follows every render, as a component among the children may put in an element by itself. */
  private readonly watch = (): void => {
    const { view, props, places } = this;
    const begun: [Item, Element, Phase][] = [];
    if (!view.child) return;
    for (const [item, child] of this.shown()) {
      for (const element of elementsOf(child)) {
        const old = this.phases.get(element);
        if (old?.isLeaving === item.isLeaving) {
          old.mark();
          continue;
        }
        const phase = new Phase(element, item.isLeaving, item.isLeaving ? props.leave : props.enter);
        old?.end();
        if (!item.isLeaving) places?.delete(element);
        this.phases.set(element, phase);
        if (this.isFirst && !props.appear) phase.isOver = true;
        else begun.push([item, element, phase]);
      }
    }
    const animates = begun.length && this.animates();
    // What ran inside an element before it began to leave, such as a progress bar, does not keep it.
    const earlier = new Set<Animation>();
    for (const [item, , phase] of begun) if (animates && !item.isLeaving) phase.mark();
    for (const [item, element, phase] of begun) {
      if (!animates) phase.isOver = true;
      else if (item.isLeaving) for (const animation of runningAnimations(element)) earlier.add(animation);
    }
    for (const [, , phase] of begun) phase.mark();
    this.isFirst = false;
    // By then, the sheets of new elements are in place, also those that a portal asks for after this.
    if (animates || places) afterRender(() => afterRender(() => this.play(animates ? begun : [], earlier)));
  };

  private play(begun: [Item, Element, Phase][], earlier: Set<Animation>): void {
    // All is read before anything is written, so the page is laid out once.
    const moves = [...(this.places ?? [])].map(([element, from]) => {
      const phase = this.phases.get(element);
      // Out of the flow, it would jump to the start of a flex box, or onto others that are leaving.
      const isHeld = phase?.isLeaving && getComputedStyle(element).position === "absolute";
      return [element, from, unhidden(element).getClientRects()[0], isHeld && phase.holds] as const;
    });
    const running = begun.map(([, element]) =>
      runningAnimations(element).filter(
        (animation) => !earlier.has(animation) || (animation.effect as KeyframeEffect).target === element,
      ),
    );
    this.places = undefined;
    begun.forEach(([item, element, phase], index) => {
      const finish = (): void => {
        if (this.phases.get(element) !== phase) return;
        if (!phase.isLeaving) phase.end();
        else if (!--item.awaited) this.view.notify();
      };
      if (running[index].length) void Promise.allSettled(running[index].map(({ finished }) => finished)).then(finish);
      else finish();
    });
    for (const [element, from, to, holds] of moves) {
      if (!from || !to || (from.x === to.x && from.y === to.y)) continue;
      // Added to a glide that is under way, and to the element's own transforms, it makes no jump.
      const glide = unhidden(element).animate(
        { translate: [`${from.x - to.x}px ${from.y - to.y}px`, "0px"] },
        { duration: holds ? 1 : +(this.props.move ?? 0), easing: "ease", composite: "add" },
      );
      if (holds) {
        glide.pause();
        holds.push(glide);
      }
    }
  }

  release(): void {
    renderWatchers.delete(this.watch);
    stagesWithLeavers.delete(this);
  }
}

/** Animates its children as they appear, go and change places. It renders no element of its own. */
export function Transition(props: TransitionProps): Node {
  return useHook("Transition", (view) => new Stage(view, props)).render();
}
