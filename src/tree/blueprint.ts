import type { Setter } from "../dom/attributes.js";
import { contentOf, createElement, namespaceWithin } from "../dom/nodes.js";
import { unhidden } from "../dom/unhidden.js";

/** A template as compiled code writes it. A number is a hole: the index of its value. */
export type ElementSpec = readonly [tag: string, attributes: readonly AttributeSpec[], ...children: ChildSpec[]];
export type AttributeSpec =
  readonly [name: string, text: string] | readonly [name: string, setter: Setter, value: number];
export type ChildSpec = ElementSpec | string | number;

export interface Hole {
  /** Missing for a child. */
  readonly setter: Setter | undefined;
  readonly name: string;
  readonly value: number;
  /** Where the element, or the child's parent, stands among the nodes that `locate` finds. */
  readonly target: number;
  /** The same for the empty text that keeps a child's place, or 0 if it is the only child. */
  readonly text: number;
}

/** Finds one more node, from one that was found before. */
export interface Step {
  readonly from: number;
  readonly to: "content" | "firstChild" | "nextSibling";
}

/** A template's DOM, built once for a namespace, with the shortest walk to its holes. */
export interface Blueprint {
  readonly root: Element;
  /** The one that owns `root`. */
  document: Document;
  readonly steps: Step[];
  readonly holes: readonly Hole[];
  /** Whether the children of `noscript` and the like are left out, with their holes. */
  omitsFallbacks?: boolean;
  /** Stands in for `takeCopy`. */
  copy?: (document: Document) => unknown[];
}

/** Builds with DOM calls and not from HTML, so the tree is always as written and needs no Trusted Types policy. */
export function buildBlueprint(
  spec: ElementSpec,
  namespace: string,
  document: Document,
  write = (element: Element, name: string, text: string): void => element.setAttribute(name, text),
): Blueprint {
  const steps: Step[] = [];
  const holes: Hole[] = [];

  /** A step is planned only when a hole needs it. The function gives the number of the node that it finds. */
  const step = (from: () => number, to: Step["to"]): (() => number) => {
    let planned: number | undefined;
    return () => (planned ??= steps.push({ from: from(), to }));
  };

  const fill = (element: Element, [, attributes, ...children]: ElementSpec, self: () => number): void => {
    const content = contentOf(element);
    const holder = content === element ? self : step(self, "content");
    let current = step(holder, "firstChild");
    for (const [name, setter, value] of attributes) {
      if (typeof setter === "string") write(element, name, setter);
      else holes.push({ setter, name, value: value!, target: self(), text: 0 });
    }
    for (const child of children) {
      if (typeof child === "object") {
        fill(
          unhidden(content).appendChild(createElement(document, child[0], namespaceWithin(element))),
          child,
          current,
        );
      } else if (typeof child === "string") {
        unhidden(content).append(child);
      } else {
        if (children.length > 1) unhidden(content).append("");
        holes.push({
          setter: undefined,
          name: "",
          value: child,
          target: holder(),
          text: children.length > 1 ? current() : 0,
        });
      }
      current = step(current, "nextSibling");
    }
  };

  const root = createElement(document, spec[0], namespace);
  fill(root, spec, () => 0);
  return { root, document, steps, holes };
}

/** The slots of a copy of the blueprint: an empty one for each hole, then `root` and the nodes that the steps find. */
export function locate({ steps, holes }: Blueprint, root: Element): unknown[] {
  let count = holes.length;
  const slots = new Array<unknown>(count + steps.length + 1);
  slots[count++] = root;
  for (const { from, to } of steps) {
    const node = unhidden(slots[holes.length + from] as HTMLTemplateElement);
    slots[count++] = to === "firstChild" ? node.firstChild : to === "nextSibling" ? node.nextSibling : node.content;
  }
  return slots;
}

/** The slots of a new copy. */
export function takeCopy(blueprint: Blueprint, document: Document): unknown[] {
  const { root } = blueprint;
  // Cloning is quicker than importing.
  const copy =
    blueprint.document === document ? unhidden(root).cloneNode(true) : unhidden(document).importNode(root, true);
  return locate(blueprint, copy as Element);
}
