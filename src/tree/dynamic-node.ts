import { component, mountComponent } from "./component.js";
import { createNode } from "./create-node.js";
import type { Props, VNode } from "./node.js";

/**
 * A compiled tag whose type or attribute names are known only at run time. `sheets` are its `<w:Style>` children, which
 * add to a spread `stylesheet`; `inline` names the props that the compiler knows to be inline functions.
 */
export function dynamicNode(type: unknown, props: Props, sheets?: unknown, inline?: readonly string[]): VNode {
  if (sheets) props.stylesheet = props.stylesheet ? [props.stylesheet, sheets] : sheets;
  const node = createNode(type, props);
  if (!inline || node.mount !== mountComponent) return node;
  const includes = (name: string): boolean => inline.includes(name) || !!node.inline?.includes(name);
  return component(node.type, node.data as Props, node.key, { includes });
}

/** Corrects what the JSX runtime has guessed. `known` tells of each prop that is written out whether it is inline. */
export function withKnownProps(node: VNode, known: ReadonlyMap<string, boolean>): VNode {
  if (node.mount !== mountComponent) return node;
  const isBound = (name: string): boolean => known.has(`bind:${name.replace(/Change$/, "")}`);
  const includes = (name: string): boolean =>
    known.get(name) || ((!known.has(name) || isBound(name)) && !!node.inline?.includes(name));
  return component(node.type, node.data as Props, node.key, { includes });
}
