// What compiled TSX calls in place of the JSX runtime. Each does what `createNode` would for such markup.
import { component } from "./component.js";
import { general } from "./general.js";
import { mixedFragment } from "./mixed-content.js";
import { VNode, type Props } from "./node.js";
import { setReshaper } from "./patch.js";
import { reshape, type Shaped } from "./reshape.js";
import type { template } from "./template.js";

type Maker = ReturnType<typeof template>;

export function jsxTemplate(make: Maker): Maker {
  const type = make().type as Shaped;
  type.tag = type.spec[0];
  setReshaper(reshape);
  return (values, key) => general.template?.(make(values, key)) ?? make(values, key);
}

/** For a template with sibling holes. Keyed children may trade places, which only a list can follow. */
export function withMovableHoles(make: Maker): Maker {
  return (values, key) => {
    const node = make(values, key);
    const hasKeys = values!.some((value) => value instanceof VNode && value.key !== undefined);
    // A type of its own has the view taken apart at the next update.
    return hasKeys && node.data === values ? new VNode(node.mount, { ...(node.type as Shaped) }, values, key) : node;
  };
}

/** For a component whose children may turn out to be sheets. */
export function jsxComponent(type: unknown, props: Props, key?: unknown, inline?: readonly string[]): VNode {
  return component(type, general.liftSheets?.(props) ?? props, key, inline);
}

export function jsxFragment(children: unknown, key?: unknown): VNode {
  return mixedFragment(Array.isArray(children) ? children : [children], key);
}
