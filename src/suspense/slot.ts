import { startIdScope } from "../hooks/use-id.js";
import { owner, setOwner } from "../reactive/owner.js";
import { component, ComponentView } from "../tree/component.js";
import type { Node, VNode } from "../tree/node.js";

/** Holds the children of a Suspense, or its fallback. Each has ids of its own, and is rendered in its own time. */
export function Slot(props: { children?: Node }): Node {
  return props.children;
}

export function slot(children: Node): VNode {
  return component(Slot, { children });
}

/** A slot for the server or hydration to run. The ids in it start with `name`. */
export function createSlotView(host: ComponentView, children: Node, name: string): ComponentView {
  const outer = owner;
  setOwner(host);
  const view = new ComponentView(slot(children), host.parentNode);
  setOwner(outer);
  startIdScope(view, name);
  return view;
}

export function fallbackName(partName: string): string {
  return `${partName}f`;
}
