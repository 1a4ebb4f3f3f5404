import { Part } from "../dom/part.js";
import type { VNode } from "./node.js";

export type Text = string | number | bigint;

/** A child after `normalize`. Nothing is empty text. */
export type Child = VNode | Text;

/**
 * The mounted form of a child. Every view holds at least one DOM node, if only an empty text, so the place of
 * any view is known without a search and without comment markers.
 */
export abstract class View extends Part {
  /** Those of the node. Text has neither. */
  declare type: unknown;
  declare key: unknown;
  /** Exactly one of `dom` and `child` is set; for a list, `child` is the first of `items`. */
  declare dom: ChildNode | undefined;
  declare child: View | undefined;
  declare items?: View[];

  /** Takes a child of the same type and key. */
  abstract update(child: Child, parent: ParentNode): void;
}

export class TextView extends View {
  declare dom: CharacterData;

  constructor(
    dom: CharacterData,
    private text: Text,
  ) {
    super();
    this.dom = dom;
  }

  update(text: Text, parent: ParentNode): void {
    if (text === this.text) return;
    const { dom } = this;
    dom.data = `${(this.text = text)}`;
    if (dom.parentNode) return;
    // Page translation swaps a text for a `font` element, and `normalize()` drops an empty one.
    if (parent.firstChild === parent.lastChild && parent.firstChild?.nodeName === "FONT") parent.textContent = "";
    parent.append(dom);
  }

  release(): void {}
}

export function firstNode(view: View): ChildNode {
  while (!view.dom) view = view.child!;
  return view.dom;
}

/** The view's top-level DOM nodes, in order. */
export function nodesOf(view: View, nodes: ChildNode[] = []): ChildNode[] {
  while (!view.dom && !view.items) view = view.child!;
  if (view.dom) nodes.push(view.dom);
  else for (const item of view.items!) nodesOf(item, nodes);
  return nodes;
}
