import { writeAttribute, type Setter } from "../dom/attributes.js";
import { contentOf, createElement, namespaceWithin } from "../dom/nodes.js";
import { isCustomElement } from "../dom/rules.js";

/** A template as compiled code writes it. A number is a hole: the index of its value. */
export type ElementSpec = readonly [tag: string, attributes: readonly AttributeSpec[], ...children: ChildSpec[]];
export type AttributeSpec = readonly [name: string, text: string] | readonly [name: string, setter: Setter, value: number];
export type ChildSpec = ElementSpec | string | number;

export interface Hole {
  /** Missing for a child. */
  readonly setter: Setter | undefined;
  readonly name: string;
  readonly value: number;
  /** Where the element, or the child's parent, stands among the nodes that `locate` finds. */
  readonly target: number;
  /** The same for a child's empty text. */
  readonly text: number;
}

/** A template's DOM, built once for a namespace, with the shortest walk to its holes. */
export interface Blueprint {
  readonly root: Element;
  /** Each step finds one more node, from one that was found before. */
  readonly steps: readonly { readonly from: number; readonly to: "content" | "firstChild" | "nextSibling" }[];
  readonly holes: readonly Hole[];
  readonly hasCustomElements: boolean;
}

/**
 * Builds with DOM calls and not from HTML, so the tree is always as written and needs no Trusted Types policy.
 * The document is inert: nothing loads, and no custom element is constructed.
 */
export function buildBlueprint(spec: ElementSpec, namespace: string, document: Document): Blueprint {
  const inert = document.implementation.createHTMLDocument();
  const steps: Blueprint["steps"][number][] = [];
  const holes: Hole[] = [];
  const found = new Map<Node, number>();
  let hasCustomElements = false;

  /** Plans the way to a node, and gives its number. `holder` finds the node's parent. */
  const find = (node: Node, holder: () => number): number => {
    const way: Node[] = [];
    let at: Node | null = node;
    for (; at && !found.has(at); at = at.previousSibling) way.push(at);
    let from = at ? found.get(at)! : holder();
    for (const next of way.reverse()) {
      found.set(next, (from = steps.push({ from, to: next.previousSibling ? "nextSibling" : "firstChild" })));
    }
    return from;
  };

  const fill = (element: Element, [tag, attributes, ...children]: ElementSpec, self: () => number): void => {
    const content = contentOf(element);
    const holder = content === element ? self : (): number => steps.push({ from: self(), to: "content" });
    hasCustomElements ||= isCustomElement(tag);
    for (const [name, setter, value] of attributes) {
      if (typeof setter === "string") writeAttribute(element, name, setter);
      else holes.push({ setter, name, value: value!, target: self(), text: 0 });
    }
    for (const child of children) {
      if (typeof child === "object") {
        const inner = content.appendChild(createElement(inert, child[0], namespaceWithin(element)));
        fill(inner, child, () => find(inner, holder));
      } else {
        const text = content.appendChild(inert.createTextNode(typeof child === "string" ? child : ""));
        if (typeof child === "number") holes.push({ setter: undefined, name: "", value: child, target: holder(), text: find(text, holder) });
      }
    }
  };

  const root = createElement(inert, spec[0], namespace);
  fill(root, spec, () => 0);
  return { root, steps, holes, hasCustomElements };
}

/** The nodes that the holes refer to, in a copy of the blueprint. */
export function locate({ steps }: Blueprint, root: Element): Node[] {
  const nodes: Node[] = [root];
  for (let index = 0; index < steps.length; index++) {
    const { from, to } = steps[index];
    const node = nodes[from] as HTMLTemplateElement;
    nodes.push(to === "firstChild" ? node.firstChild! : to === "nextSibling" ? node.nextSibling! : node.content);
  }
  return nodes;
}
