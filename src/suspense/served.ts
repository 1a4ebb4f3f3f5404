import { focusedNear, insertNode } from "../dom/nodes.js";
import { unhidden } from "../dom/unhidden.js";
import type { Hydration } from "../hydration/adopter.js";
import type { Cursor } from "../hydration/cursor.js";
import { mountComponent } from "../tree/component.js";
import { VNode, type Node, type Props } from "../tree/node.js";
import { patch } from "../tree/patch.js";
import type { Prerendered } from "../tree/prerender.js";
import { TextView } from "../tree/view.js";
import { COMING, COMPLETE, readStartMark } from "./marks.js";
import { Rehearsal } from "./rehearsal.js";
import { hydrating } from "./results.js";
import { awaitPart, findEndMark, MarkedNodes } from "./served-nodes.js";
import { createSlotView, fallbackName, slot } from "./slot.js";
import type { SuspenseData, SuspenseView } from "./suspense.js";
import { unadoptedParts } from "./unadopted.js";

function componentsIn(value: unknown): VNode[] {
  if (Array.isArray(value)) return value.flatMap(componentsIn);
  if (!(value instanceof VNode)) return [];
  const inner = componentsIn(Array.isArray(value.data) ? value.data : (value.data as Props | undefined)?.children);
  return value.mount === mountComponent ? [value, ...inner] : inner;
}

/** Takes a Suspense from what the server sent for it, now or later in the stream, to its adopted children. */
export class ServedPart {
  /** The children that the server rendered. Newer ones are an update, once these are adopted. */
  private readonly children: Node;
  private name = "";
  /** The part, from when the stream has brought it until it is put in the page. */
  private arrived: MarkedNodes | undefined;
  private rehearsal: Rehearsal | undefined;
  private stopWaiting: (() => void) | undefined;

  constructor(
    private readonly view: SuspenseView,
    private readonly first: SuspenseData,
    private readonly hydration: Hydration,
  ) {
    this.children = first.children;
  }

  /** Gives the view its first child. */
  claim(cursor: Cursor): void {
    const { view } = this;
    const group = cursor.next;
    // The stream has put the part in the group that a parser made for the rows of its fallback.
    if (group?.nodeName === "TBODY" && group.firstChild && readStartMark(group.firstChild)) {
      cursor.next = group.firstChild;
      group.replaceWith(...group.childNodes);
    }
    const start = cursor.find<Comment>(cursor.next, (node) => !!readStartMark(node));
    const mark = start && readStartMark(start)!;
    const end = mark && findEndMark(start, mark.id);
    if (!end) {
      view.child = new TextView(cursor.text(""), "");
      return view.host.notify();
    }
    cursor.claim(start);
    cursor.next = end.nextSibling;
    this.name = decodeURIComponent(mark.id);
    const nodes = new MarkedNodes(start, end);
    view.child = nodes;
    view.served = this;
    if (mark.state === COMPLETE) {
      this.rehearse(nodes);
      return void this.advance(false);
    }
    this.adoptFallback(nodes, mark.state === COMING);
    const arrive = (part?: MarkedNodes): void => {
      this.arrived = part;
      if (!part) this.stop();
      view.host.notify();
    };
    if (mark.state === COMING) this.stopWaiting = awaitPart(view.host.place, mark.id, arrive);
    else arrive();
  }

  /** Returns whether the children are still the server's to give. */
  update(data: SuspenseData): boolean {
    const { view, arrived } = this;
    const { parentNode } = view.host;
    if (!this.isStillWanted(data.children)) {
      this.stop();
      return false;
    }
    if (arrived) {
      this.arrived = undefined;
      view.replaceChild(arrived, (before) => arrived.items.forEach(({ dom }) => insertNode(parentNode, dom!, before)));
      this.rehearse(arrived);
    }
    if (this.rehearsal) return this.advance(true);
    view.child = patch(view.child, slot(data.fallback), parentNode);
    return true;
  }

  /** An app that has gone on to another page must not wait for this one. */
  private isStillWanted(children: Node): boolean {
    if (children === this.children) return true;
    const present = componentsIn(children);
    return componentsIn(this.children).every(({ type, key }) =>
      present.some((node) => node.type === type && node.key === key),
    );
  }

  private adoptFallback(nodes: MarkedNodes, isComing: boolean): void {
    const { host } = this.view;
    const top = createSlotView(host, this.first.fallback, fallbackName(this.name));
    const components: Prerendered[] = [];
    if (isComing) nodes.removeTemplates();
    hydrating(host.root, () => this.hydration.prerender(top, components));
    this.adopt(nodes, components, false);
  }

  private rehearse({ start }: MarkedNodes): void {
    const { host } = this.view;
    const results = JSON.parse(readStartMark(start)!.results || "{}");
    this.rehearsal = new Rehearsal(createSlotView(host, this.children, this.name), results, this.hydration, () =>
      host.notify(),
    );
    this.countUnadopted(1);
  }

  /** Returns whether it has to wait. */
  private advance(isLate: boolean): boolean {
    const { view } = this;
    const rehearsal = this.rehearsal!;
    if (!rehearsal.advance() && !rehearsal.hasFailed) return true;
    if (!rehearsal.hasFailed) {
      const nodes = view.child as MarkedNodes;
      const focused = isLate && focusedNear(nodes.start);
      if (focused && nodes.items.some(({ dom }) => unhidden(dom!).contains(focused)))
        this.hydration.catchUpOnFocus(view.host.parentNode);
      this.adopt(nodes, rehearsal.finish(), rehearsal.mayDiffer);
      view.showAdopted(rehearsal.top);
    }
    this.stop();
    return false;
  }

  private adopt({ start, end }: MarkedNodes, components: Prerendered[], isQuiet: boolean): void {
    this.hydration.adoptBetween(start, end, components, isQuiet);
    this.view.child = components[0].view;
    start.remove();
    end.remove();
  }

  private countUnadopted(change: number): void {
    const { root } = this.view.host;
    unadoptedParts.set(root, (unadoptedParts.get(root) ?? 0) + change);
  }

  /** Leaves the children to the view. */
  stop(): void {
    this.view.served = undefined;
    this.stopWaiting?.();
    if (!this.rehearsal) return;
    if (!this.view.inner) this.rehearsal.release();
    this.rehearsal = undefined;
    this.countUnadopted(-1);
  }
}
