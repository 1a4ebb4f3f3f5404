// Tags and attributes. What is between tags is in markup-content.ts.
import type * as ast from "../syntax/ast.js";
import { matchEnd } from "../syntax/characters.js";
import { dropSemicolons, inSourceOrder, printBraced } from "./blocks.js";
import { closeEmpty, printEnclosed } from "./brackets.js";
import { group, indent, removeLines, softline, verbatim, willBreak, type Doc } from "./docs.js";
import { printContent } from "./markup-content.js";
import { print } from "./nodes.js";
import { printBare } from "./operators.js";
import type { Printer } from "./printer.js";
import { sheetOf } from "./sheets.js";

export type Element = ast.XmlElement | ast.XmlFragment | ast.XmlProp;

export function printElement(printer: Printer, node: Element): Doc {
  const opening = node.kind === "XmlFragment" ? printer.token("<>") : printOpeningTag(printer, node);
  if (printer.position === node.end) return opening;
  const sheet = node.kind === "XmlElement" && sheetOf(node, printer.text);
  if (sheet) {
    printer.sheets.push(sheet);
    printer.raw(sheet.start);
    const css = verbatim(printer.raw(sheet.end));
    printer.raw(printer.text.indexOf("</", sheet.end));
    return [opening, "<![CDATA[", css, "]]>", printClosingTag(printer, node)];
  }
  const isBroken =
    willBreak(opening) || (node.kind === "XmlElement" && node.attributes.length + node.spreads.length > 1);
  const content = printContent(printer, node.children, isBroken);
  return group([opening, content, printClosingTag(printer, node)]);
}

function printOpeningTag(printer: Printer, node: ast.XmlElement | ast.XmlProp): Doc {
  const tag = node.kind === "XmlElement" ? node.tag : node.name;
  const name = [
    printer.token("<"),
    tag.kind === "XmlComputedTag" ? printBraces(printer, tag.expression, true) : printer.raw(tag.end),
  ];
  const attributes = node.kind === "XmlElement" ? inSourceOrder([...node.attributes, ...node.spreads]) : [];
  const hadComments = printer.upcoming.length > 0;
  const parts: Doc[] = [];
  for (let index = 0; !printer.at(">") && !printer.at("/>");) {
    const separator = printer.line();
    const attribute = attributes[index];
    if (printer.start === attribute?.start) {
      parts.push([separator, print(printer, attribute, () => printAttribute(printer, attribute))]);
      index++;
    } else parts.push([separator, printer.token("{"), closeEmpty(printer, "}")]);
  }
  const comments = printer.dangling();
  const end = printer.token(printer.at(">") ? ">" : "/>");
  const [only] = attributes;
  const isOneText = parts.length === 1 && only?.kind === "XmlAttribute" && only.value?.kind === "XmlText";
  if (!hadComments && comments === "" && (parts.length === 0 || (isOneText && !willBreak(parts))))
    return [name, removeLines(parts), end];
  const staysOnLine = printer.options.bracketSameLine && comments === "";
  return group([name, indent([parts, comments]), staysOnLine ? "" : softline, end]);
}

function printClosingTag(printer: Printer, node: Element): Doc {
  const nameEnd =
    node.kind === "XmlElement" ? node.closingName!.end : matchEnd(closingName, printer.text, printer.position);
  return [verbatim(printer.raw(nameEnd)), printer.token(">")];
}

const closingName = /<\/[\p{ID_Continue}\p{Join_Control}$.:-]*/uy;

function printAttribute(printer: Printer, node: ast.XmlAttribute | ast.XmlSpread): Doc {
  if (node.kind === "XmlSpread") return printBraces(printer, node.expression, true);
  const name = printer.through(node.nameEnd);
  const { value } = node;
  if (!value) return name;
  if (value.kind === "XmlHandler") return [name, printer.token("&="), printHandler(printer, value)];
  const equals = printer.token("=");
  if (value.kind === "XmlInterpolation")
    return [name, equals, printBraces(printer, value.expression, hugsBraces(value.expression))];
  const quote = printer.options.jsxSingleQuote ? "'" : '"';
  return [
    name,
    equals,
    printer.through(node.end, (text) => (text.includes(quote) ? text : quote + text.slice(1, -1) + quote)),
  ];
}

/** One expression needs no semicolon, and no line of its own. */
function printHandler(printer: Printer, handler: ast.XmlHandler): Doc {
  const statements = (handler.function.body as ast.Block).body.filter(({ kind }) => kind !== "Empty");
  const [only] = statements;
  if (statements.length !== 1 || only.kind !== "ExpressionStatement") return printBraced(printer, statements);
  const printExpression = (): Doc => {
    dropSemicolons(printer);
    const doc = print(printer, only.expression);
    dropSemicolons(printer);
    return doc;
  };
  return printEnclosed(printer, "{}", printExpression, hugsBraces(only.expression));
}

const hugging = new Set([
  "Identifier",
  "StringLiteral",
  "ArrayLiteral",
  "ObjectLiteral",
  "FunctionExpression",
  "Call",
  "TemplateLiteral",
  "TaggedTemplate",
]);

export function hugsBraces(node: ast.Expression): boolean {
  return node.kind === "Await" ? hugsBraces(node.argument) : hugging.has(node.kind);
}

/** `{value}` or `{...value}` */
export function printBraces(printer: Printer, value: ast.Expression, hugs: boolean): Doc {
  return printEnclosed(
    printer,
    "{}",
    () => [printer.optional("..."), hugs ? print(printer, value) : printBare(printer, value)],
    hugs,
  );
}
