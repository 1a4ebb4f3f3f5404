export const HTML = "http://www.w3.org/1999/xhtml";
const SVG = "http://www.w3.org/2000/svg";
const MATHML = "http://www.w3.org/1998/Math/MathML";

/** The namespace that an element's children are in, unless they are `svg` or `math`. */
export function namespaceWithin(parent: ParentNode | Pick<Element, "namespaceURI" | "localName">): string {
  // Only HTML elements have `offsetTop`, and asking for that takes no DOM call.
  const namespace = "offsetTop" in parent ? HTML : ((parent as Element).namespaceURI ?? HTML);
  return namespace === HTML || /^(foreignObject|desc|title|m[inos]|mtext)$/.test((parent as Element).localName)
    ? HTML
    : namespace;
}

export function namespaceOf(tag: string, inherited: string): string {
  return tag === "svg" ? SVG : tag === "math" ? MATHML : inherited;
}

export function createElement(document: Document, tag: string, inherited: string): Element {
  const namespace = namespaceOf(tag, inherited);
  return namespace === HTML ? document.createElement(tag) : document.createElementNS(namespace, tag);
}

/** The node that holds an element's children. */
export function contentOf(element: Element): ParentNode {
  return (element.localName === "template" && (element as HTMLTemplateElement).content) || element;
}

/** The child of `parent` that stands where `node` was: others may have wrapped or removed it. */
export function anchorIn(parent: ParentNode, node: Node | null): Node | null {
  while (node && node.parentNode !== parent) node = node.parentNode;
  return node;
}

export function insertNode(parent: ParentNode, node: Node, before: Node | null): void {
  parent.insertBefore(node, anchorIn(parent, before));
}

/** Moves a node and keeps its focus. With `moveBefore`, it keeps its frames, its animations and all scrolling too. */
export function moveNode(parent: ParentNode, node: ChildNode, before: Node | null): void {
  const focused = ((parent.getRootNode() as Document).activeElement ?? null) as HTMLElement | null;
  // Either way of moving the focus scrolls what is around it.
  const scrolled: [Element, left: number, top: number][] = [];
  for (let at = node.contains(focused) && focused; at; at = at.parentElement)
    scrolled.push([at, at.scrollLeft, at.scrollTop]);
  if (parent.moveBefore && node.parentNode === parent) parent.moveBefore(node, anchorIn(parent, before));
  else insertNode(parent, node, before);
  if (scrolled.length) focused!.focus({ preventScroll: true });
  for (const [element, left, top] of scrolled) [element.scrollLeft, element.scrollTop] = [left, top];
}
