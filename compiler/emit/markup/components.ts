import type { Span } from "../../diagnostics/index.js";
import type { Emitter } from "../context.js";
import { attributeCode, checkSpelling, keyCode, settled } from "./attributes.js";
import { childrenValue } from "./children.js";
import { inOrder, valueCode, type Attribute, type MarkupWriter, type Piece } from "./model.js";
import { bracketed, call, property, quoted } from "./pieces.js";
import type { LoweredTag } from "./read.js";

/** `component(Type, props, key, inlineNames)` */
export function componentCall(emitter: Emitter, tag: LoweredTag, type: Piece): Piece {
  const props = withMetadata(emitter, tag).filter(({ name }) => name !== "key");
  const children = childrenProp(emitter, tag);
  if (children) props.push(children);
  const ready = props.map((prop) => settled(emitter, prop));
  return componentCode(emitter, "component", type, ready, keyCode(tag), tag.source);
}

/** The same for any language. `helper` takes what `component` takes. */
export function componentCode(
  writer: MarkupWriter,
  helper: string,
  type: Piece,
  props: Attribute[],
  key: Piece | null,
  source: Span,
): Piece {
  const entries = props.map(({ name, value }) => property(name, valueCode(value)));
  return call(writer.helper(helper), type, bracketed(writer, "{}", entries, source), key, inlineNames(writer, props));
}

/** `dynamicNode(type, props, sheets, inlineNames)`, for what only the runtime can sort out, as it does for `h`. */
export function dynamicCall(emitter: Emitter, tag: LoweredTag): Piece {
  const { type, attributes, sheets } = tag;
  const isDom = type.kind === "dom";
  if (isDom) for (const attribute of attributes) checkSpelling(emitter, attribute);
  const entries = inOrder(tag, tag.source.openingEnd).map((entry) =>
    "name" in entry ? propCode(emitter, entry) : ["...", entry.expression],
  );
  const children = childrenProp(emitter, tag);
  if (children) entries.push(propCode(emitter, children));
  return call(
    emitter.helper("dynamicNode"),
    isDom ? quoted(type.name) : type.code,
    bracketed(emitter, "{}", entries, tag.source),
    sheets && valueCode(sheets),
    isDom
      ? null
      : inlineNames(
          emitter,
          (children ? [...attributes, children] : attributes).map((prop) => settled(emitter, prop)),
        ),
  );
}

function propCode(emitter: Emitter, prop: Attribute): Piece {
  return property(prop.name, attributeCode(emitter, prop));
}

function childrenProp(emitter: Emitter, { attributes, children, source, span }: LoweredTag): Attribute | null {
  const value = childrenValue(emitter, children, source);
  const given = value && attributes.find(({ name }) => name === "children");
  if (given) emitter.reporter.report("duplicate-attribute", given.span, { name: given.name });
  return value && { name: "children", span, value };
}

/** The attributes, with each `meta:x` moved into `metadata`. */
function withMetadata(emitter: Emitter, { attributes, source }: LoweredTag): Attribute[] {
  const entries = attributes.filter(({ name }) => name.startsWith("meta:"));
  if (entries.length === 0) return attributes;
  const given = attributes.find(({ name }) => name === "metadata");
  const fields = entries.map(({ name, value }) => property(name.slice("meta:".length), valueCode(value)));
  if (given) fields.unshift(["...", valueCode(given.value)]);
  const value = { kind: "generated", code: bracketed(emitter, "{}", fields, source) } as const;
  const others = attributes.filter((attribute) => attribute !== given && !attribute.name.startsWith("meta:"));
  return [...others, { name: "metadata", span: entries[0].span, value }];
}

/** The hoisted list of the props that are inline functions, whose new closures are no reason to render. */
function inlineNames(emitter: MarkupWriter, props: Attribute[]): string | null {
  const names = props
    .filter(({ value }) => value.kind === "generated" && value.isInline)
    .map(({ name }) => quoted(name));
  return names.length === 0 ? null : emitter.hoist("inlineProps", `[${names.join(", ")}]`);
}
