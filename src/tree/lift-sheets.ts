// `<w.Style>` is no child, but a part of its parent's `stylesheet`. Only an app that has the tag ships this.
import type { ChildSpec } from "./blueprint.js";
import { createNode } from "./create-node.js";
import { general } from "./general.js";
import { VNode, type Props } from "./node.js";
import type { Template } from "./template.js";

type Linker = (props: Props) => unknown;

function linkerOf(child: unknown): Linker | undefined {
  return child instanceof VNode && typeof child.type === "function"
    ? (child.type as { link?: Linker }).link
    : undefined;
}

function hasSheet(children: unknown): boolean {
  if (typeof children !== "object") return false;
  if (!Array.isArray(children)) return !!linkerOf(children);
  for (let index = 0; index < children.length; index++) if (linkerOf(children[index])) return true;
  return false;
}

function liftSheets(props: Props): Props {
  if (!hasSheet(props.children)) return props;
  const children = [props.children].flat();
  const links = children.filter(linkerOf).map((child) => linkerOf(child)!((child as VNode).data as Props));
  const rest = children.map((child) => (linkerOf(child) ? undefined : child));
  const others = rest.filter((child) => child !== undefined);
  return {
    ...props,
    // Siblings keep their positions; a lone child, such as a function, stays a lone child.
    children: others.length > 1 || others[0] instanceof VNode ? rest : others[0],
    stylesheet: props.stylesheet ? [props.stylesheet, links] : links,
  };
}

/** A template has no room for a sheet that comes through a hole, so its elements are made as `h` makes them. */
function liftSheetsOfTemplate(node: VNode): VNode {
  const values = node.data as unknown[] | undefined;
  if (!values?.some(hasSheet)) return node;
  const create = (spec: ChildSpec, key?: unknown): unknown => {
    if (typeof spec !== "object") return typeof spec === "number" ? values[spec] : spec;
    const [tag, attributes, ...specs] = spec;
    const props: Props = {};
    for (const [name, text, hole] of attributes) props[name] = typeof text === "string" ? text : values[hole!];
    const children = specs.map((child) => create(child));
    return createNode(tag, { ...props, children: children.length > 1 ? children : children[0] }, key);
  };
  return create((node.type as Template).spec, node.key) as VNode;
}

/** A sheet's node is made before its parent's, and calls this. */
export function prepareHosts(): void {
  general.liftSheets = liftSheets;
  general.template = liftSheetsOfTemplate;
}
