import { warn } from "../reactive/problems.js";
import { place } from "./place.js";
import { unhidden } from "./unhidden.js";

export const HTML = "http://www.w3.org/1999/xhtml";
const SVG = "http://www.w3.org/2000/svg";
const MATHML = "http://www.w3.org/1998/Math/MathML";

type Parent = Pick<Element, "namespaceURI" | "localName" | "getAttribute">;

/** The namespace that an element's children are in, unless they have one of their own. */
export function namespaceWithin(parent: ParentNode | Parent): string {
  // Only HTML elements have `offsetTop`, and asking for that takes no DOM call.
  const namespace = "offsetTop" in parent ? HTML : ((parent as Parent).namespaceURI ?? HTML);
  return namespace === HTML || holdsHtml(parent as Parent) ? HTML : namespace;
}

/** Set by the code that can make an `annotation-xml`, so that other apps do not ship the rule. */
export const integration: { isHtmlAnnotation?: (parent: Parent) => boolean } = {};

/** Whether this SVG or MathML element is one of the HTML standard's integration points. */
function holdsHtml(parent: Parent): boolean | undefined {
  return /^(foreignObject|desc|title|m[inos]|mtext)$/.test(parent.localName) || integration.isHtmlAnnotation?.(parent);
}

export function namespaceOf(tag: string, inherited: string): string {
  return tag === "svg" ? SVG : tag === "math" || tag === "mglyph" || tag === "malignmark" ? MATHML : inherited;
}

export function createElement(document: Document, tag: string, inherited: string): Element {
  const namespace = namespaceOf(tag, inherited);
  if (process.env.NODE_ENV !== "production") {
    if (tag === "title" && namespace === HTML && !/^(HEAD|HTML)$/.test(place.container.nodeName))
      warn("A <title> belongs in the head of the document. Put it inside <w:Head>, or <w.Head> in TSX.");
  }
  // Without templates this is the hottest call of all, so it goes the long way only when it must.
  if (namespace === HTML && typeof document.createElement === "function") return document.createElement(tag);
  return unhidden(document).createElementNS(namespace, tag);
}

export function createText(document: Document, text: string): Text {
  return unhidden(document).createTextNode(text);
}

export function isText(node: Node): node is Text {
  return node.nodeName === "#text";
}

/** The node that holds an element's children. */
export function contentOf(element: Element): ParentNode {
  return (element.localName === "template" && (element as HTMLTemplateElement).content) || element;
}

/** The child of `parent` that stands where `node` was: others may have wrapped or removed it. */
export function anchorIn(parent: ParentNode, node: Node | null): Node | null {
  for (let outer; node && (outer = unhidden(node).parentNode) !== parent;) node = outer;
  return node;
}

export function insertNode(parent: ParentNode, node: Node, before: Node | null): void {
  unhidden(parent).insertBefore(node, anchorIn(parent, before));
}

export function removeNode(node: ChildNode): void {
  unhidden(node).remove();
}

/** The element that has the focus in the node's document or shadow root. */
export function focusedNear(node: Node): HTMLElement | null {
  return (unhidden(unhidden(node).getRootNode() as Document).activeElement ?? null) as HTMLElement | null;
}

/** Moves a node and keeps its focus. With `moveBefore`, it keeps its frames, its animations and all scrolling too. */
export function moveNode(parent: ParentNode, node: ChildNode, before: Node | null): void {
  const focused = focusedNear(parent);
  // Either way of moving the focus scrolls what is around it.
  const scrolled: [Element, left: number, top: number][] = [];
  for (let at = unhidden(node).contains(focused) && focused; at; at = at.parentElement)
    scrolled.push([(at = unhidden(at)), at.scrollLeft, at.scrollTop]);
  if (unhidden(parent).moveBefore && unhidden(node).parentNode === parent)
    unhidden(parent).moveBefore(node, anchorIn(parent, before));
  else insertNode(parent, node, before);
  if (scrolled.length) unhidden(focused!).focus({ preventScroll: true });
  for (const [element, left, top] of scrolled) [element.scrollLeft, element.scrollTop] = [left, top];
}
