// What the layout tags and <w:EyeExp> come down to. The compiler calls these for literals, and compiled code for the rest.
import { iconAttribute } from "../styles/icon-uses.js";
import type { Layer } from "../styles/layer.js";
import { resolveStyle } from "../styles/resolve-style.js";
import { startPainting } from "../eyexp/painter.js";

type Length = number | string | null;

export interface GroupLayout {
  /** The space between the children. A number is in pixels. */
  gap?: Length;
  padding?: Length;
  wrap?: boolean | null;
  horizontalAlign?: "left" | "center" | "right" | "stretch" | "between" | null;
  verticalAlign?: "top" | "middle" | "bottom" | "stretch" | "between" | null;
}

const alignments: Record<string, string | undefined> = {
  left: "flex-start",
  top: "flex-start",
  center: "center",
  middle: "center",
  right: "flex-end",
  bottom: "flex-end",
  stretch: "stretch",
  between: "space-between",
};

/** `hidden` is the attribute, which an inline `display` would defeat. */
export function groupStyle(direction: "row" | "column", layout: GroupLayout & { hidden?: unknown }): object {
  const { gap, padding, wrap, horizontalAlign, verticalAlign, hidden } = layout;
  const along = direction === "row" ? horizontalAlign : verticalAlign;
  const across = direction === "row" ? verticalAlign : horizontalAlign;
  const isHidden = (hidden ?? false) !== false && hidden !== "until-found";
  return {
    display: isHidden ? "none" : "flex",
    // A row is the default, and saying nothing lets a sheet turn it into a column.
    flexDirection: direction === "column" && direction,
    flexWrap: wrap && "wrap",
    justifyContent: along && alignments[along],
    // Across the main axis, only wrapped lines have space between them.
    alignItems: across && across !== "between" && alignments[across],
    alignContent: across && (wrap || across === "between") && alignments[across],
    gap,
    padding,
  };
}

export interface IconLayout {
  /** `leaf`, which is looked up under `eyexpPrefix`, or `zero::leaf`. */
  name: string;
  /** The width and the height. A number is in pixels; the default is `1em`. */
  size?: Length;
  width?: Length;
  height?: Length;
}

/** The last style of each icon, as lists show one many times over. Bounded, since names may come from data. */
const iconStyles = /* @__PURE__ */ new Map<string, { width?: Length; height?: Length; style: Layer }>();
const maxIconStyles = 1000;

export function iconStyle(icon: IconLayout): object {
  const name = String(icon.name ?? "");
  const { width, height } = iconSize(icon);
  const last = iconStyles.get(name);
  if (last && last.width === width && last.height === height) return last.style;

  const style = iconBox(icon);
  style.attributes.push([iconAttribute, name]);
  if (iconStyles.size >= maxIconStyles) iconStyles.clear();
  iconStyles.set(name, { width, height, style });
  return style;
}

/** The style of an icon whose element has the icon attribute already, as one cloned from a template does. */
export function iconBox(icon: IconLayout): Layer {
  startPainting();
  const style = resolveStyle(iconSize(icon));
  style.icons.push({ kind: "tag", name: String(icon.name ?? "") });
  return style;
}

function iconSize({ size, width, height }: IconLayout): { width?: Length; height?: Length } {
  return { width: width ?? size ?? height, height: height ?? size ?? width };
}

export interface LabelKind {
  /** The id of the control that this labels. */
  for?: string | number | null;
  variant?: "heading" | "normal" | null;
  /** Of a heading. The default is 2. */
  level?: 1 | 2 | 3 | 4 | 5 | 6 | "1" | "2" | "3" | "4" | "5" | "6" | null;
}

export function labelTag({ for: control, variant, level }: LabelKind): string {
  if ((control ?? false) !== false) return "label";
  if (variant !== "heading") return "span";
  return `h${Math.min(6, Math.max(1, Math.trunc(Number(level ?? 2)) || 2))}`;
}
