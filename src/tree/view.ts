import { guards } from "../dom/guards.js";
import { insertNode } from "../dom/nodes.js";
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
    public text: Text,
  ) {
    super();
    this.dom = dom;
  }

  update(text: Text, parent: ParentNode): void {
    if (text === this.text) return;
    const isShown = guards.prepare?.(this, parent, text);
    this.text = text;
    if (isShown) return;
    this.dom.data = `${text}`;
    // Others took it out, and nothing knew its place.
    if (!this.dom.parentNode) insertNode(parent, this.dom, null);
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
