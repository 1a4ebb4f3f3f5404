import { shadowAttribute } from "../eyexp/rules.js";
import type { HTMLProps } from "../jsx/index.js";
import { createNode } from "../tree/create-node.js";
import type { Node, Props } from "../tree/node.js";
import { expanding } from "./expanding.js";
import { groupStyle, iconStyle, labelTag, type GroupLayout, type IconLayout, type LabelKind } from "./layout.js";

export type GroupProps = HTMLProps<"div"> & GroupLayout;

export type LabelProps = HTMLProps<"span"> & LabelKind;

export type EyeExpProps = HTMLProps<"span"> &
  IconLayout & {
    /** A faint shadow in the inherited `color`, for an icon that is not monochrome. */
    shadow?: boolean | null;
    /** What screen readers say. Without it, they skip the icon. */
    label?: string | null;
  };

function flexGroup(direction: "row" | "column", props: Props): Node {
  const { gap, padding, wrap, horizontalAlign, verticalAlign, style, ...rest } = props;
  const layout = { gap, padding, wrap, horizontalAlign, verticalAlign, hidden: props.hidden } as GroupLayout;
  rest.style = [groupStyle(direction, layout), style];
  return createNode("div", rest);
}

/** A `div`. */
export const Group = /* @__PURE__ */ expanding<HTMLProps<"div">>((props) => createNode("div", props));

/** A flex row. */
export const HGroup = /* @__PURE__ */ expanding<GroupProps>((props) => flexGroup("row", props));

/** A flex column. */
export const VGroup = /* @__PURE__ */ expanding<GroupProps>((props) => flexGroup("column", props));

/** A `span`; a `label` with `for`; a heading with `variant="heading"`. */
export const Label = /* @__PURE__ */ expanding<LabelProps>(({ variant, level, ...rest }) =>
  createNode(labelTag({ variant, level, for: rest.for } as LabelKind), rest),
);

/** A `button` that does not submit its form, unless it is given another `type`. */
export const Button = /* @__PURE__ */ expanding<HTMLProps<"button">>((props) =>
  createNode("button", { ...props, type: props.type ?? "button" }),
);

/** Draws an icon of the `EyeExp` dictionary. */
export const EyeExp = /* @__PURE__ */ expanding<EyeExpProps>((props) => {
  const { name, size, width, height, shadow, label, style, ...rest } = props;
  const attributes: Props = label ? { role: "img", "aria-label": label } : { "aria-hidden": true };
  if (shadow) attributes[shadowAttribute] = true;
  const layout = iconStyle({ name, size, width, height } as IconLayout);
  return createNode("span", Object.assign(attributes, rest, { style: style ? [layout, style] : layout }));
});
