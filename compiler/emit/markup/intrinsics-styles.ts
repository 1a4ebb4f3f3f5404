import { isKnownProperty } from "../../../css/declarations.js";
import { declarationText, Layer } from "../../../src/styles/layer.js";
import { lookUpProperty } from "../../../src/styles/properties.js";
import { addEntry, explainRejection } from "../../../src/styles/resolve-style.js";
import { splitDeclarations } from "../../../src/styles/values.js";
import { reportUnknownProperty } from "../../styles/sheet-code.js";
import type { Span } from "../../syntax/ast.js";
import type { Emitter } from "../context.js";
import { linkCode } from "./intrinsics-sheets.js";
import { areConstant, arrayCode, constantOf, objectCode, withAttributes } from "./intrinsics-values.js";
import { valueCode, type Attribute, type MarkupWriter, type Piece, type Tag, type Value } from "./model.js";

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
  others.push({ name: "stylesheet", span: sheets[0].span, value: { kind: "generated", code } });
  return withAttributes(styled, others);
}

export function withOneStyle(emitter: MarkupWriter, tag: Tag): Tag {
  const wholes = tag.attributes.filter(({ name }) => name === "style");
  const prefixed = tag.attributes.filter(({ name }) => name.startsWith("s:"));
  const entries = prefixed.map(({ name, span, value }) => ({ name: name.slice("s:".length), span, value }));
  const known = checkStyle(emitter, tag.type.kind === "dom" ? wholes : [], entries);
  if (tag.type.kind !== "dom") {
    if (entries.length === 0) return tag;
    // The runtime merges the two, so that the component gets the `style` that it would get from TSX.
    if (wholes.length > 0) return { ...tag, type: { kind: "computed", code: tag.type.code } };
  }

  const first = tag.attributes.findIndex(isStyle);
  if (first < 0) return tag;
  const value =
    tag.type.kind === "dom"
      ? elementStyle(wholes, entries, known)
      : ({ kind: "generated", code: objectCode(entries) } as const);
  const attributes = tag.attributes.filter((attribute) => !isStyle(attribute));
  if (value) attributes.splice(first, 0, { name: "style", span: tag.attributes[first].span, value });
  return withAttributes(tag, attributes);
}

function isStyle({ name }: Attribute): boolean {
  return name === "style" || name.startsWith("s:");
}

/** Static text where all is known and no icon is involved. Null for a style that says nothing. */
function elementStyle(wholes: Attribute[], entries: Attribute[], known: Layer): Value | null {
  if (areConstant(wholes) && areConstant(entries) && known.icons.length === 0) {
    const { span } = wholes[0] ?? entries[0];
    const literal = declarationText(known.declarations);
    return literal ? { kind: "literal", literal, span } : null;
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

/** Reports the mistakes in a style, and gives the part of it that is known ahead of time. */
function checkStyle(emitter: MarkupWriter, wholes: Attribute[], entries: Attribute[]): Layer {
  const known = new Layer();
  const check = (name: string, value: unknown, span: Span): void => {
    if (name && !isKnownProperty(lookUpProperty(name).name)) reportUnknownProperty(emitter.reporter, span, name);
    addEntry(known, name, value, (_, text) => {
      emitter.reporter.report("css-syntax", span, { reason: explainRejection(name, text) });
    });
  };
  for (const { span, value } of wholes) {
    const text = constantOf(value);
    if (typeof text === "string") for (const [name, part] of splitDeclarations(text)) check(name, part, span);
  }
  for (const { name, span, value } of entries) check(name, constantOf(value), span);
  return known;
}
