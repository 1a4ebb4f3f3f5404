import { mayBeXml } from "../../resolve/xml.js";
import type { XmlAttribute, XmlChild, XmlElement, XmlProp } from "../../syntax/ast.js";
import type { Emitter } from "../context.js";
import { childrenValue, constructedObject } from "./children.js";
import { isStyleTag, lowerIntrinsic, lowerStyles } from "./intrinsics.js";
import type { Attribute, Tag, Value } from "./model.js";
import { resourceCode } from "./resource-attributes.js";
import { boundCode, expandBindings, isBinding } from "./two-way.js";

/** A tag as it is to be written: built-in tags expanded, prop tags and styles turned into attributes. */
export interface LoweredTag extends Tag {
  /** All of the element. */
  source: XmlElement;
  /** Beside a spread, the `<w:Style>` children: they add to its `stylesheet`, so they cannot be an attribute. */
  sheets: Value | null;
}

export function lowerTag(emitter: Emitter, element: XmlElement): LoweredTag {
  const meaning = emitter.tag(element);
  let tag = readTag(emitter, element);
  if (meaning.kind === "intrinsic") tag = lowerIntrinsic(emitter, meaning.name, tag);
  if (meaning.kind === "value" && meaning.constructed) {
    emitter.reporter.report("not-a-component", tag.span, { name: emitter.text.slice(tag.span.start, tag.span.end) });
  }

  if (tag.spreads.length === 0 && tag.type.kind !== "computed") tag = expandBindings(emitter, tag);

  const sheets = tag.children.filter((child) => isStyleTag(emitter, child)).map((sheet) => readTag(emitter, sheet));
  if (sheets.length > 0) tag = { ...tag, children: tag.children.filter((child) => !isStyleTag(emitter, child)) };
  if (tag.spreads.length > 0) {
    // The runtime merges `s:` attributes with whatever style the spread brings.
    const linked = sheets.length > 0 ? lowerStyles(emitter, { ...tag, attributes: [] }, sheets).attributes : [];
    return lowered(tag, element, linked.find(({ name }) => name === "stylesheet")?.value ?? null);
  }
  const isStyled = sheets.length > 0 || tag.attributes.some(({ name }) => name === "style" || name.startsWith("s:"));
  return lowered(isStyled ? lowerStyles(emitter, tag, sheets) : tag, element, null);
}

function lowered(
  { type, span, attributes, spreads, children }: Tag,
  source: XmlElement,
  sheets: Value | null,
): LoweredTag {
  return { type, span, attributes, spreads, children, source, sheets };
}

/** A tag as it stands in the source, but with its prop tags among the attributes. */
export function readTag(emitter: Emitter, element: XmlElement): Tag {
  const attributes = element.attributes.map((attribute) => readAttribute(emitter, element, attribute));
  const children: XmlChild[] = [];
  for (const child of element.children) {
    if (child.kind === "XmlProp") {
      attributes.push({ name: child.name.name, span: child.name, value: propValue(emitter, child) });
    } else children.push(child);
  }
  if (attributes.length > 1) reportDuplicates(emitter, attributes);
  return {
    type: typeOf(emitter, element),
    span: element.tag,
    attributes,
    spreads: element.spreads,
    children,
  };
}

function typeOf(emitter: Emitter, element: XmlElement): Tag["type"] {
  if (element.tag.kind === "XmlDomTag") return { kind: "dom", name: element.tag.name };
  return { kind: isDefinition(emitter, element) ? "component" : "computed", code: () => emitter.tagValue(element) };
}

/** Whether the tag names one component for good. A variable may as well hold the name of a DOM tag. */
function isDefinition(emitter: Emitter, element: XmlElement): boolean {
  const meaning = emitter.tag(element);
  if (meaning.kind !== "value") return false;
  const { binding, members } = meaning;
  if (members.length > 0 || binding.kind === "member" || binding.kind === "builtin") return false;
  if (binding.kind !== "local" || ["function", "class", "esImport"].includes(binding.form)) return true;
  // `createContext(…)` and `lazy(…)`
  const { declaration } = binding;
  return binding.topLevel && declaration?.kind === "VariableBinding" && declaration.initializer?.kind === "Call";
}

function readAttribute(emitter: Emitter, element: XmlElement, attribute: XmlAttribute): Attribute {
  const { name, start, nameEnd, value } = attribute;
  const span = { start, end: nameEnd };
  if (isBinding(attribute))
    return { name, span, value: { kind: "generated", code: boundCode(emitter, attribute) ?? "null" } };
  if (!value) return { name, span, value: { kind: "literal", literal: true, span } };
  const code =
    value.kind === "XmlText" && value.value.includes("app://") && resourceCode(emitter, element, name, value);
  if (code) return { name, span, value: { kind: "generated", code } };
  if (value.kind === "XmlText") return { name, span, value: { kind: "literal", literal: value.value, span: value } };
  const expression = value.kind === "XmlHandler" ? value.function : value.expression;
  // As a key, `book.@id` counts by its text, so rows outlive their document.
  if (name === "key" && emitter.resolver.namesXml && mayBeXml(emitter.resolver, expression))
    return { name, span, value: { kind: "generated", code: [`${emitter.helper("keyOf")}(`, expression, ")"] } };
  return { name, span, value: { kind: "expression", expression } };
}

function propValue(emitter: Emitter, prop: XmlProp): Value {
  // Spaces beside a lone tag or interpolation only lay the source out.
  const content = prop.children.filter((child) => child.kind !== "XmlText" || /[^ \t]/.test(child.value));
  const only = content.length === 1 ? content[0] : null;
  if (only?.kind === "XmlElement") {
    const meaning = emitter.tag(only);
    if (meaning.kind === "value" && meaning.constructed) {
      return { kind: "generated", code: constructedObject(emitter, only) };
    }
  }
  const children = only ? content : prop.children;
  return childrenValue(emitter, children, prop) ?? { kind: "generated", code: "null" };
}

function reportDuplicates(emitter: Emitter, attributes: Attribute[]): void {
  const seen = new Set<string>();
  for (const { name, span } of attributes) {
    if (seen.has(name)) emitter.reporter.report("duplicate-attribute", span, { name });
    seen.add(name);
  }
}
