import { iconAttribute } from "../../../src/styles/icon-uses.js";
import { declarationText } from "../../../src/styles/layer.js";
import { resolveStyle } from "../../../src/styles/resolve-style.js";
import { shadowAttribute } from "../../../src/eyexp/rules.js";
import { groupStyle, labelTag } from "../../../src/intrinsics/layout.js";
import { didYouMean } from "../../diagnostics/index.js";
import type { Emitter } from "../context.js";
import { isStyleTag } from "./intrinsics-sheets.js";
import { areConstant, constantOf, constantsOf, isRepeatable, objectCode, withAttributes } from "./intrinsics-values.js";
import { valueCode, type Attribute, type MarkupWriter, type Piece, type Tag } from "./model.js";
import { call } from "./pieces.js";

export { isStyleTag } from "./intrinsics-sheets.js";
export { lowerStyles } from "./intrinsics-styles.js";

/** Gives the DOM tag that a built-in tag comes down to, or null if only the runtime can tell. */
type Lowering = (emitter: MarkupWriter, tag: Tag) => Tag | null;

export const elementTags = new Map<string, Lowering>([
  ["Group", (_, tag) => asElement(tag, "div", [], [])],
  ["Container", (_, tag) => asElement(tag, "div", [], [])],
  ["HGroup", (emitter, tag) => lowerFlexGroup(emitter, tag, "row")],
  ["VGroup", (emitter, tag) => lowerFlexGroup(emitter, tag, "column")],
  ["Label", lowerLabel],
  ["Button", lowerButton],
  ["EyeExp", lowerIcon],
]);

export const componentTags = ["Portal", "Boundary", "Head", "Transition", "Suspense"];

/** Rewrites `<w:name>`. Most become a DOM tag, and so part of the template around them. */
export function lowerIntrinsic(emitter: Emitter, name: string, tag: Tag): Tag {
  if (componentTags.includes(name)) {
    for (const child of tag.children)
      if (isStyleTag(emitter, child)) emitter.reporter.report("style-without-host", child.tag);
    return { ...tag, type: { kind: "component", code: emitter.helper(name) } };
  }
  const lower = elementTags.get(name);
  if (lower) {
    const lowered = tag.spreads.length > 0 ? null : lower(emitter, tag);
    return lowered ?? { ...tag, type: { kind: "computed", code: `${emitter.importName("whack-ds", "w")}.${name}` } };
  }
  const suggestion = didYouMean(name, [...elementTags.keys(), ...componentTags, "Style"]);
  if (name === "Style") emitter.reporter.report("style-without-host", tag.span);
  else emitter.reporter.report("unknown-intrinsic", tag.span, { name, suggestion });
  return { ...tag, type: { kind: "dom", name: "div" }, attributes: [], children: [] };
}

function pick(tag: Tag, ...names: string[]): Attribute[] {
  return tag.attributes.filter(({ name }) => names.includes(name));
}

/** `added` go first, and give way to attributes of the same name, except that styles merge. */
function asElement(tag: Tag, name: string, consumed: Attribute[], added: Attribute[]): Tag {
  const kept = tag.attributes.filter((attribute) => !consumed.includes(attribute));
  const defaults = added.filter(({ name }) => name === "style" || !kept.some((attribute) => attribute.name === name));
  return withAttributes(tag, [...defaults, ...kept], { kind: "dom", name });
}

function literal({ span }: Tag, name: string, text: string): Attribute {
  return { name, span, value: { kind: "literal", literal: text, span } };
}

function generated({ span }: Tag, name: string, code: Piece): Attribute {
  return { name, span, value: { kind: "generated", code } };
}

function checkChoice(emitter: MarkupWriter, tag: Tag, name: string, choices: string[]): void {
  const [attribute] = pick(tag, name);
  const value = attribute && constantOf(attribute.value);
  if (value === undefined || choices.includes(String(value))) return;
  emitter.reporter.report("intrinsic-value", attribute.span, {
    name,
    value: String(value),
    choices: choices.join(", "),
  });
}

function lowerFlexGroup(emitter: MarkupWriter, tag: Tag, direction: "row" | "column"): Tag | null {
  checkChoice(emitter, tag, "horizontalAlign", ["left", "center", "right", "stretch", "between"]);
  checkChoice(emitter, tag, "verticalAlign", ["top", "middle", "bottom", "stretch", "between"]);
  const own = pick(tag, "gap", "padding", "wrap", "horizontalAlign", "verticalAlign");
  const hidden = pick(tag, "hidden");
  if (!hidden.every(({ value }) => isRepeatable(value))) return null;
  const layout = [...own, ...hidden];
  const style = areConstant(layout)
    ? literal(tag, "style", declarationText(resolveStyle(groupStyle(direction, constantsOf(layout))).declarations))
    : generated(tag, "style", call(emitter.helper("groupStyle"), `"${direction}"`, objectCode(layout)));
  return asElement(tag, "div", own, [style]);
}

function lowerLabel(emitter: MarkupWriter, tag: Tag): Tag | null {
  checkChoice(emitter, tag, "level", ["1", "2", "3", "4", "5", "6"]);
  const deciding = pick(tag, "for", "variant", "level");
  return areConstant(deciding)
    ? asElement(tag, labelTag(constantsOf(deciding)), pick(tag, "variant", "level"), [])
    : null;
}

function lowerButton(_: MarkupWriter, tag: Tag): Tag {
  const [type] = pick(tag, "type");
  if (!type || type.value.kind === "literal") return asElement(tag, "button", [], [literal(tag, "type", "button")]);
  return asElement(tag, "button", [type], [generated(tag, "type", ["(", valueCode(type.value), ') ?? "button"'])]);
}

function lowerIcon(emitter: MarkupWriter, tag: Tag): Tag | null {
  if (pick(tag, "name").length === 0) emitter.reporter.report("icon-without-name", tag.span);
  const [label] = pick(tag, "label");
  const [shadow] = pick(tag, "shadow");
  if (label && !isRepeatable(label.value)) return null;

  const layout = pick(tag, "name", "size", "width", "height");
  const added = [...labelAttributes(tag, label), ...iconAttributes(emitter, tag, layout)];
  if (shadow && !areConstant([shadow]))
    added.push(generated(tag, shadowAttribute, ["(", valueCode(shadow.value), ") ? true : null"]));
  else if (shadow && constantOf(shadow.value)) added.push(literal(tag, shadowAttribute, "true"));
  return asElement(tag, "span", [...layout, label, shadow], added);
}

/** An icon that never changes has its name in the template, and one style for all its elements. */
function iconAttributes(emitter: MarkupWriter, tag: Tag, layout: Attribute[]): Attribute[] {
  if (!areConstant(layout)) return [generated(tag, "style", call(emitter.helper("iconStyle"), objectCode(layout)))];
  const icon = constantsOf(layout);
  const style = emitter.hoist("icon", `/* @__PURE__ */ ${emitter.helper("iconBox")}(${JSON.stringify(icon)})`);
  return [literal(tag, iconAttribute, String(icon.name ?? "")), generated(tag, "style", style)];
}

function labelAttributes(tag: Tag, label: Attribute | undefined): Attribute[] {
  if (label && !areConstant([label])) {
    const text = valueCode(label.value);
    return [
      generated(tag, "role", [text, ' ? "img" : null']),
      generated(tag, "aria-label", [text, " || null"]),
      generated(tag, "aria-hidden", [text, " ? null : true"]),
    ];
  }
  const text = label && constantOf(label.value);
  return text
    ? [literal(tag, "role", "img"), literal(tag, "aria-label", String(text))]
    : [literal(tag, "aria-hidden", "true")];
}
