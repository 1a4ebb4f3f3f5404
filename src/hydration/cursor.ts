import { createElement, createText, insertNode, isText, namespaceWithin, removeNode } from "../dom/nodes.js";
import { place } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import { warn } from "../reactive/problems.js";
import { PART_ATTRIBUTE } from "../suspense/marks.js";

/** How many nodes of others may stand between two of ours. */
const LOOKAHEAD = 32;

/** Development only. */
export function warnOfMismatch(detail: string): void {
  warn(
    `Hydration mismatch: ${detail}. It was repaired. Render the same data on the server and the client, and use an effect for what only a browser knows.`,
  );
}

function isElement(node: Node): node is Element {
  return unhidden(node).nodeType === unhidden(node).ELEMENT_NODE;
}

function after(node: Node): ChildNode | null {
  return unhidden(node).nextSibling;
}

function tagOf(element: Element | null | undefined): string | undefined {
  return element ? unhidden(element).localName : undefined;
}

function shapeOf(element: Element): string {
  return `${tagOf(element)} ${unhidden(element)
    .getAttributeNames()
    .filter((name) => name !== "class")
    .sort()
    .join()}`;
}

/** What text becomes on its way through HTML, at most. It keeps its length. */
function asParsed(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, "\ufffd");
}

/** Hands out the children of one parent in order, and makes those that the server did not send. */
export class Cursor {
  next: ChildNode | null;
  private readonly skipped: ChildNode[] = [];
  private readonly claimed: Element[] = [];
  private readonly emptyTexts = new Set<Node | null>();
  private claimedAny = false;
  private repaired = false;
  /** Whether the last text had been replaced by a translator, who may have joined the next ones to it. */
  private translated = false;

  /**
   * In a `fresh` parent, which hydration had to make, nothing is expected and so nothing is a mismatch. Nor is anything
   * in one that the user may have `edited`, where all that we do not render goes. It stops in front of `end`.
   */
  constructor(
    readonly parent: ParentNode,
    private readonly fresh: boolean,
    readonly edited = false,
    private readonly end?: ChildNode,
  ) {
    this.next = unhidden(parent).firstChild;
  }

  find<T extends ChildNode>(from: ChildNode | null, matches: (node: ChildNode) => boolean): T | undefined {
    for (let node = from, count = 0; node && node !== this.end && count < LOOKAHEAD; node = after(node), count++)
      if (matches(node)) return node as T;
  }

  claim(node: ChildNode): void {
    for (; this.next !== node; this.next = after(this.next!)) this.skipped.push(this.next!);
    this.next = after(node);
    this.translated = false;
    this.claimedAny = true;
  }

  /** HTML joins adjacent texts and drops empty ones, so this splits and adds them. */
  text(text: string): Text {
    const { next } = this;
    if (text && !(next && isText(next) && next.data.trim()) && (next?.nodeName === "FONT" || this.translated)) {
      if (next?.nodeName === "FONT" && text.trim()) this.claim(next);
      this.translated = true;
      // The translation stays, as it does for a text that is replaced later.
      if (text.trim() || !next || !isText(next)) return createText(place.document, text);
    }
    const parsed = asParsed(text);
    const starts = (node: ChildNode): boolean => isText(node) && asParsed(node.data.slice(0, text.length)) === parsed;
    // A different text in this very place is ours, and out of date. A blank one may be the page's indentation.
    const inPlace = next && isText(next) && next.data.trim() ? next : undefined;
    const node = text ? (inPlace ?? this.find<Text>(next, starts)) : undefined;
    const differs = !!text && !(node && starts(node));
    this.repaired ||= differs;
    if (process.env.NODE_ENV !== "production") {
      if (differs && !this.fresh && !this.edited) {
        warnOfMismatch(
          `the text ${JSON.stringify(text)} is ${node ? JSON.stringify(node.data) : "missing"} in the server's HTML`,
        );
      }
    }
    if (!node) {
      const made = createText(place.document, text);
      insertNode(this.parent, made, next);
      if (!text) this.emptyTexts.add(made);
      return made;
    }
    if (starts(node) && node.length > text.length) node.splitText(text.length);
    if (node.data !== text) node.data = text;
    this.claim(node);
    return node;
  }

  /** A parser puts a `tr` or `col` that stands straight in a table into a group of its own. */
  private unwrapImplied(tag: string): void {
    const group = this.next;
    const implied = tag === "tr" ? "TBODY" : tag === "col" ? "COLGROUP" : undefined;
    if (!group?.firstChild || group.nodeName !== implied) return;
    this.next = group.firstChild;
    while (group.firstChild) group.before(group.firstChild);
    group.remove();
  }

  /** The next element with this tag, or a new one. `expects` tells whether we set an attribute of that name. */
  element(tag: string, expects: (name: string) => boolean): { element: Element; fresh: boolean } {
    this.unwrapImplied(tag);
    const hasTag = (node: ChildNode): boolean => isElement(node) && tagOf(node)!.toLowerCase() === tag.toLowerCase();
    const strangeNames = (node: ChildNode): string[] =>
      unhidden(node as Element)
        .getAttributeNames()
        .filter((name) => !expects(name));
    let element = this.find<Element>(this.next, hasTag);
    if (element && strangeNames(element).length) {
      // An extension may have put an element with the same tag in front of ours.
      const other = this.find<Element>(after(element), (node) => hasTag(node) && !strangeNames(node).length);
      const inside = (node: Element): string =>
        `${!unhidden(node).firstChild} ${tagOf(unhidden(node).firstElementChild)}`;
      if (other && (inside(other) !== inside(element) || strangeNames(element).includes("id"))) element = other;
    }
    if (element) {
      this.claim(element);
      this.claimed.push(element);
      return { element, fresh: false };
    }
    if (process.env.NODE_ENV !== "production") {
      if (!this.fresh && !this.edited) warnOfMismatch(`<${tag}> is missing in the server's HTML`);
    }
    this.repaired = true;
    element = createElement(place.document, tag, namespaceWithin(this.parent));
    insertNode(this.parent, element, this.next);
    return { element, fresh: true };
  }

  /** The HTML has no markers, so whether a node came from the server or from someone else is judged by its look. */
  private cameFromServer(node: ChildNode, shapes: Set<string>): boolean {
    const isAtTop = this.parent === place.container;
    if (isElement(node) && unhidden(node).hasAttribute(PART_ATTRIBUTE)) return false;
    if (this.edited) return true;
    if (isText(node)) return !isAtTop || !!node.data.trim();
    if (!isElement(node) || /^(script|style|link|meta|iframe|font|ins)$/.test(tagOf(node)!)) return false;
    if (this.repaired || this.emptyTexts.has(unhidden(node).previousSibling)) return true;
    if (this.parent === unhidden(place.document).body) return false;
    return (
      shapes.has(shapeOf(node)) ||
      ((!unhidden(node).hasAttributes() || !this.claimedAny) && !tagOf(node)!.includes("-"))
    );
  }

  /** Removes what the server sent and the client does not render. */
  close(): void {
    const left = this.skipped;
    for (let node = this.next; node && node !== this.end; node = after(node)) left.push(node);
    if (!left.length) return;
    const shapes = new Set(this.claimed.map(shapeOf));
    for (const node of left) {
      if (!this.cameFromServer(node, shapes)) continue;
      if (process.env.NODE_ENV !== "production") {
        const name = isElement(node) ? `<${tagOf(node)}>` : `the text ${JSON.stringify(node.textContent)}`;
        if (!this.repaired && !this.edited) warnOfMismatch(`${name} is only in the server's HTML`);
      }
      removeNode(node);
    }
  }
}
