import type { Place } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import { afterRender } from "../reactive/scheduler.js";
import { View } from "../tree/view.js";
import { endMark, FROM_ATTRIBUTE, PART_ATTRIBUTE, RECEIVERS, TO_ATTRIBUTE } from "./marks.js";

class NodeView extends View {
  constructor(node: ChildNode) {
    super();
    this.dom = node;
  }

  update(): void {}

  release(): void {}
}

function* siblingsFrom(first: ChildNode): Iterable<ChildNode> {
  for (let node: ChildNode | null = first; node; node = unhidden(node).nextSibling) yield node;
}

/** The server's nodes from one mark to the other. The stream may still replace some of those between. */
export class MarkedNodes extends View {
  declare readonly items: View[];

  constructor(
    readonly start: ChildNode,
    readonly end: ChildNode,
  ) {
    super();
    // No child is of this type or has this key, so any takes its place.
    this.type = this.key = this;
    this.child = new NodeView(start);
    Object.defineProperty(this, "items", { get: () => this.nodes().map((node) => new NodeView(node)) });
  }

  private nodes(): ChildNode[] {
    const nodes: ChildNode[] = [];
    for (const node of siblingsFrom(this.start)) if (nodes.push(node) && node === this.end) break;
    return nodes;
  }

  /** Those of this part. One in its fallback is never coming, and has none. */
  removeTemplates(): void {
    for (const node of this.nodes() as Element[])
      if (unhidden(node).matches?.(`[${FROM_ATTRIBUTE}],[${TO_ATTRIBUTE}]`)) node.remove();
  }

  update(): void {}

  release(): void {}
}

export function findEndMark(start: ChildNode, id: string): ChildNode | undefined {
  const isEnd = (node: Node): boolean => node.nodeType === node.COMMENT_NODE && node.nodeValue === endMark(id);
  for (const node of siblingsFrom(start)) {
    if (isEnd(node)) return node;
    // A parser puts rows that stand straight in a table into a group of its own, and with them what follows.
    const end = /^(TBODY|COLGROUP)$/.test(node.nodeName) && [...node.childNodes].find(isEnd);
    if (!end) continue;
    node.replaceWith(...node.childNodes);
    return end;
  }
}

/** It is missing if the server gave the part up, or if the stream broke off in it. */
function partIn(carrier: Element, id: string): MarkedNodes | undefined {
  let start = carrier.lastChild;
  while (start?.firstChild) start = start.firstChild;
  const end = start && findEndMark(start, id);
  return end ? new MarkedNodes(start!, end) : undefined;
}

type Receivers = Map<string, (carrier: Element) => void>;

/** Calls `arrive` once: with the part, or with nothing if it will not come. Returns what stops the wait. */
export function awaitPart(place: Place, id: string, arrive: (part?: MarkedNodes) => void): () => void {
  const document = unhidden(place.document);
  const receivers = ((place.document as unknown as Record<symbol, Receivers>)[Symbol.for(RECEIVERS)] ??= new Map());
  const stop = (): void => {
    receivers.delete(id);
    document.removeEventListener("readystatechange", collect);
  };
  const receive = (carrier: Element | null): void => {
    stop();
    arrive(carrier ? partIn(carrier, id) : undefined);
  };
  /** The stream is over. The part may be there all the same, if its script was not allowed to run. */
  const collect = (): void => {
    const root = unhidden(place.container).getRootNode() as Document;
    const carrier = unhidden(root).querySelector(`[${PART_ATTRIBUTE}="${id}"]`);
    if (carrier) {
      const styles = [...carrier.children].filter(({ localName }) => localName === "style");
      (root === place.document ? document.head : root).append(...styles);
      if (carrier.nextSibling?.nodeName === "SCRIPT") carrier.nextSibling.remove();
      carrier.remove();
    }
    receive(carrier);
  };
  receivers.set(id, receive);
  if (document.readyState === "loading") document.addEventListener("readystatechange", collect);
  // Not at once: hydration is still walking the nodes around it.
  else afterRender(() => receivers.get(id) === receive && collect());
  return stop;
}
