import type * as ast from "../../syntax/ast.js";
import { writeBetween, writeExpression } from "./expressions.js";
import { writeHandler } from "./functions.js";
import { prelude } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { isStyle, writePropContent } from "./markup.js";
import { isWindowMember } from "./names.js";
import { writeReference } from "./stores.js";
import { allButCompletion } from "./writer.js";

const tsxName = /^[\p{ID_Start}$_][\p{ID_Continue}$-]*(?::[\p{ID_Start}$_][\p{ID_Continue}$-]*)?$/u;

/** Writes the attributes of a tag, its spreads, and the props that are written as child tags. */
export function writeAttributes(lowering: Lowering, node: ast.XmlElement): void {
  // Anywhere between the values, what can be typed is the name of an attribute.
  lowering.write(" ");
  let blank = node.tag.end + 1;
  const entries = entriesOf(node);
  for (const entry of entries) {
    const isSpread = entry.kind === "XmlSpread";
    lowering.completeIn({ start: blank, end: isSpread ? entry.start : entry.nameEnd });
    blank = isSpread || entry.value ? entry.end + 1 : entry.nameEnd;
  }
  const isClosed = lowering.source[node.openingEnd - 1] === ">";
  lowering.completeIn({ start: blank, end: node.openingEnd - (isClosed ? 1 : 0) });

  for (const attribute of entries) {
    if (attribute.kind === "XmlSpread") {
      // What is spread into `<w:Style>` is all parameters, also one that is named `sheet`.
      writeBetween(lowering, " {...(", attribute.expression, isStyle(lowering, node) ? ") as {}}" : ")}");
      continue;
    }
    const { name, start, nameEnd } = attribute;
    // The compiler reads that file itself. TSX has no such attribute.
    if (name === "source" && isStyle(lowering, node)) continue;
    if (name.startsWith("aria-") && node.tag.kind === "XmlDomTag") writeAriaName(lowering, attribute);
    const isPlain = tsxName.test(name) && !isCustomEvent(lowering, node, attribute);
    lowering.write(isPlain ? " " : ` {...{ ${JSON.stringify(name)}: `);
    lowering.blaming(attribute, () => {
      if (isPlain) lowering.token({ start, end: nameEnd }, name, allButCompletion);
      if (isPlain) lowering.write("={");
      writeValue(lowering, node, attribute);
      lowering.write(isPlain ? "}" : " }}");
    });
  }
  for (const prop of propTags(node)) {
    lowering.write(" ");
    lowering.token(prop.name, prop.name.name);
    lowering.write("={");
    writePropContent(lowering, prop);
    lowering.write("}");
  }
}

/** The same, as an object. */
export function writeFields(lowering: Lowering, node: ast.XmlElement): void {
  const writeField = (span: ast.Span, name: string, writeContent: () => void): void => {
    lowering.token(span, /^[\p{ID_Continue}$]+$/u.test(name) ? name : JSON.stringify(name));
    lowering.write(": ");
    writeContent();
    lowering.write(", ");
  };
  lowering.write("{ ");
  for (const field of entriesOf(node)) {
    if (field.kind === "XmlSpread") writeBetween(lowering, "...", field.expression, ", ");
    else writeField({ start: field.start, end: field.nameEnd }, field.name, () => writeValue(lowering, node, field));
  }
  for (const prop of propTags(node)) writeField(prop.name, prop.name.name, () => writePropContent(lowering, prop));
  lowering.write(" }");
}

/** TSX lets any name with a dash through, so this one is tried as an argument too. */
function writeAriaName(lowering: Lowering, { name, start, nameEnd }: ast.XmlAttribute): void {
  lowering.write(` {...${prelude}.aria(`);
  lowering.blaming({ start, end: nameEnd }, () => lowering.write(JSON.stringify(name)));
  lowering.write(")}");
}

function entriesOf({ attributes, spreads }: ast.XmlElement): (ast.XmlAttribute | ast.XmlSpread)[] {
  return [...attributes, ...spreads].sort((a, b) => a.start - b.start);
}

function propTags({ children }: ast.XmlElement): ast.XmlProp[] {
  return children.filter((child) => child.kind === "XmlProp");
}

function writeValue(lowering: Lowering, element: ast.XmlElement, { name, value }: ast.XmlAttribute): void {
  if (!value) lowering.write("true");
  else if (value.kind === "XmlText")
    lowering.token(
      { start: value.start - 1, end: Math.min(value.end + 1, lowering.source.length) },
      JSON.stringify(value.value),
    );
  else if (value.kind === "XmlHandler") writeHandler(lowering, value);
  else if (name.startsWith("bind:")) writeBound(lowering, value.expression, editedType(element, name));
  else if (name === "bind")
    writeReference(lowering, value.expression, isBuiltIn(lowering, element) ? "bindable" : "bound");
  else writeExpression(lowering, value.expression);
}

/** A binding takes a state in TSX, and in `.sx` also a path to a value. */
function writeBound(lowering: Lowering, path: ast.Expression, type: string): void {
  lowering.write(`${prelude}.state${type}(`);
  lowering.blaming(path, () => writeBetween(lowering, `${prelude}.stored(`, path, ")"));
  lowering.write(")");
}

/** What an input gives depends on its `type`, which TSX's types cannot say. This is a type argument, or nothing. */
function editedType({ tag, attributes }: ast.XmlElement, name: string): string {
  if (name !== "bind:value" || tag.kind !== "XmlDomTag" || tag.name !== "input") return "";
  const type = attributes.find((attribute) => attribute.name === "type")?.value;
  if (type && type.kind !== "XmlText") return "";
  return `<${type?.value === "number" || type?.value === "range" ? "number" : "string"} | null | undefined>`;
}

/**
 * Events that bubble up from custom elements may have any name, and a built-in element cannot list them. A name in
 * camel case is taken for one, unless it is a standard event's in the wrong case, or starts with `on`.
 */
function isCustomEvent(lowering: Lowering, node: ast.XmlElement, { name, value }: ast.XmlAttribute): boolean {
  const event = name.replace(/^(?:capture|passive):/, "");
  if (!/\p{Lu}/u.test(event) || /^on\p{Lu}|:/u.test(event) || isWindowMember(`on${event.toLowerCase()}`)) return false;
  const isListener =
    value?.kind === "XmlHandler" ||
    (value?.kind === "XmlInterpolation" && value.expression.kind === "FunctionExpression");
  return isListener && isBuiltIn(lowering, node);
}

function isBuiltIn({ resolver }: Lowering, node: ast.XmlElement): boolean {
  if (node.tag.kind === "XmlDomTag") return !node.tag.name.includes("-");
  return resolver.result.tags.get(node)?.kind === "intrinsic";
}
