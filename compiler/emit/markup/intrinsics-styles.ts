import { isKnownProperty } from "../../../css/declarations.js";
import { propertyName } from "../../../src/dom/styles/dialect.js";
import { declarationText } from "../../../src/dom/styles/layer.js";
import { explainRejection, resolveStyle } from "../../../src/dom/styles/resolve-style.js";
import { splitDeclarations } from "../../../src/dom/styles/values.js";
import { reportUnknownProperty } from "../../styles/sheet-code.js";
import type { Emitter } from "../context.js";
import { linkCode } from "./intrinsics-sheets.js";
import { areConstant, arrayCode, constantOf, constantsOf, objectCode } from "./intrinsics-values.js";
import { valueCode, type Attribute, type Piece, type Tag, type Value } from "./model.js";

/** Gathers `style` and `s:` into one attribute, and the `<w:Style>` children, `sheets`, into another. */
export function lowerStyles(emitter: Emitter, tag: Tag, sheets: Tag[]): Tag {
  const styled = withOneStyle(emitter, tag);
  if (sheets.length === 0) return styled;
  const given = styled.attributes.filter(({ name }) => name === "stylesheet");
  const code = arrayCode([
    ...given.map(({ value }) => valueCode(value)),
    ...sheets.map((sheet) => linkCode(emitter, sheet)),
  ]);
  const others = styled.attributes.filter((attribute) => !given.includes(attribute));
  return {
    ...styled,
    attributes: [...others, { name: "stylesheet", span: sheets[0].span, value: { kind: "generated", code } }],
  };
}

function withOneStyle(emitter: Emitter, tag: Tag): Tag {
  const wholes = tag.attributes.filter(({ name }) => name === "style");
  const prefixed = tag.attributes.filter(({ name }) => name.startsWith("s:"));
  const entries = prefixed.map((attribute) => ({ ...attribute, name: attribute.name.slice("s:".length) }));
  for (const entry of entries) checkEntry(emitter, entry);
  if (tag.type.kind !== "dom") {
    if (entries.length === 0) return tag;
    // The runtime merges the two, so that the component gets the `style` that it would get from TSX.
    if (wholes.length > 0) return { ...tag, type: { kind: "computed", code: tag.type.code } };
  }

  const [first] = tag.attributes.filter((attribute) => wholes.includes(attribute) || prefixed.includes(attribute));
  if (!first) return tag;
  const value =
    tag.type.kind === "dom"
      ? elementStyle(emitter, wholes, entries)
      : ({ kind: "generated", code: objectCode(entries) } as const);
  const attributes = tag.attributes.flatMap((attribute) => {
    if (attribute === first) return value ? [{ name: "style", span: first.span, value }] : [];
    return wholes.includes(attribute) || prefixed.includes(attribute) ? [] : [attribute];
  });
  return { ...tag, attributes };
}

/** Static text where all is known and no icon is involved. Null for a style that says nothing. */
function elementStyle(emitter: Emitter, wholes: Attribute[], entries: Attribute[]): Value | null {
  for (const whole of wholes) checkText(emitter, whole);
  if (areConstant(wholes) && areConstant(entries)) {
    const style = [wholes.map(({ value }) => constantOf(value)), constantsOf(entries)];
    const { declarations, icons } = resolveStyle(style, () => {});
    const { span } = wholes[0] ?? entries[0];
    if (icons.length === 0)
      return declarations.length > 0 ? { kind: "literal", literal: declarationText(declarations), span } : null;
  }
  const parts = wholes.map(({ value }) => wholeCode(value));
  if (entries.length > 0) parts.push(objectCode(entries));
  return { kind: "generated", code: parts.length === 1 ? parts[0] : arrayCode(parts) };
}

/** Text is split ahead of time, which spares the runtime that work for each element. */
function wholeCode(value: Value): Piece {
  const text = constantOf(value);
  if (typeof text !== "string") return valueCode(value);
  return JSON.stringify(
    Object.fromEntries(
      splitDeclarations(text)
        .filter(([name]) => name)
        .map(([name, part]) => [name, part.trim()]),
    ),
  );
}

function checkText(emitter: Emitter, { span, value }: Attribute): void {
  const text = constantOf(value);
  if (typeof text !== "string") return;
  for (const [name, literal] of splitDeclarations(text)) {
    if (name || literal.trim()) checkEntry(emitter, { name, span, value: { kind: "literal", literal, span } });
  }
}

function checkEntry(emitter: Emitter, { name, span, value }: Attribute): void {
  if (name && !isKnownProperty(propertyName(name))) reportUnknownProperty(emitter.reporter, span, name);
  resolveStyle({ [name]: constantOf(value) }, (_, text) => {
    emitter.reporter.report("css-syntax", span, { reason: explainRejection(name, text) });
  });
}
