import type * as ast from "../syntax/ast.js";
import { withoutMargins } from "../syntax/strings.js";
import { printAssigned } from "./assignments.js";
import { layOutList, printEnclosed, readList } from "./brackets.js";
import { fill, hardline, indent, line, render, verbatim, type Doc } from "./docs.js";
import { printFunctionRest } from "./functions.js";
import { print, printTarget } from "./nodes.js";
import type { Printer } from "./printer.js";

/** The next token, which may be a string. The lines between triple quotes move with the code. */
export function printString(printer: Printer, end: number = printer.end): Doc {
  const block = /^(@?("""|'''))\n([^]*\S)\n[ \t]*\2$/.exec(printer.text.slice(printer.start, end));
  // A line end in the output would take the spaces before it out of the value.
  if (!block || /[ \t]$/m.test(block[3]))
    return printer.through(end, (text) => requote(text, printer.options.singleQuote));
  const [, opener, closer, content] = block;
  const lines = withoutMargins(`\n${content}\n`).split("\n");
  return [printer.through(end, () => opener), indent(lines.map((text) => [hardline, text])), hardline, closer];
}

/** Takes the preferred quotes, unless they need more escapes. Raw and triple-quoted strings keep theirs. */
function requote(text: string, single: boolean): string {
  if (!/^(["'])(?!\1\1)/.test(text)) return text;
  const content = text.slice(1, -1);
  const [preferred, other] = single ? `'"` : `"'`;
  const quote = content.split(preferred).length > content.split(other).length ? other : preferred;
  if (quote === text[0]) return text;
  const respelled = content.replace(/\\[^]|["']/g, (part) =>
    part === quote ? `\\${quote}` : part === `\\${text[0]}` ? text[0] : part,
  );
  return quote + respelled + quote;
}

/** A `${…}` that was written on one line stays on one, however long. */
export function printTemplate(printer: Printer, { texts, expressions }: ast.TemplateLiteral): Doc {
  const parts = [printer.token("`"), verbatim(printer.raw(texts[0].end))];
  expressions.forEach((expression, index) => {
    const doc = printEnclosed(printer, ["${", "}"], () => print(printer, expression), true);
    const wasOneLine = !printer.text.slice(texts[index].end, printer.position).includes("\n");
    const flat = wasOneLine ? render(doc, { ...printer.options, printWidth: Infinity }) : "\n";
    parts.push(flat.includes("\n") ? doc : flat, verbatim(printer.raw(texts[index + 1].end)));
  });
  return [parts, printer.token("`")];
}

/** A string or a template with a line end in its text. */
export function isLongText(printer: Printer, node: ast.Node): boolean {
  const value = node.kind === "TaggedTemplate" ? node.template : node;
  const spans = value.kind === "TemplateLiteral" ? value.texts : value.kind === "StringLiteral" ? [value] : [];
  return spans.some(({ start, end }) => printer.text.slice(start, end).includes("\n"));
}

export function isNumberList(node: ast.Node): boolean {
  const isNumber = (item: ast.Node | null): boolean =>
    (item?.kind === "Unary" ? item.argument : item)?.kind === "NumberLiteral";
  return node.kind === "ArrayLiteral" && node.elements.length > 1 && node.elements.every(isNumber);
}

/** Several objects, or several arrays, each with several parts. */
function isTable(items: readonly (ast.Node | null)[]): boolean {
  const sizeOf = (item: ast.Node | null): number =>
    item?.kind === "ObjectLiteral" ? item.properties.length : item?.kind === "ArrayLiteral" ? item.elements.length : 0;
  return items.length > 1 && items.every((item) => sizeOf(item) > 1 && item!.kind === items[0]!.kind);
}

function printRest(printer: Printer, rest: ast.Pattern): Doc {
  return [printer.token("..."), printTarget(printer, rest)];
}

export function printArray(printer: Printer, node: ast.ArrayLiteral | ast.ArrayPattern): Doc {
  const { elements } = node;
  const rest = node.kind === "ArrayPattern" ? node.rest : null;
  const list = readList(printer, "[]", (index) => {
    if (index === elements.length) return printRest(printer, rest!);
    return elements[index] ? print(printer, elements[index]) : printer.leading();
  });
  if (isNumberList(node) && !list.hasComments) {
    const { items, commas, gaps } = list;
    const numbers = items.flatMap((item, index) =>
      index < commas.length ? [[item, commas[index]], gaps[index] ? [hardline, hardline] : line] : [item],
    );
    return layOutList(printer, { ...list, items: [fill(numbers)], commas: [] });
  }
  // A last hole counts only with its comma.
  const lastComma = rest ? "" : elements.at(-1) === null ? "," : undefined;
  return layOutList(printer, list, { lastComma, broken: isTable(elements) });
}

/** An object whose first key was written on a new line stays open. */
export function printObject(printer: Printer, node: ast.ObjectLiteral | ast.ObjectPattern): Doc {
  const { properties } = node;
  const rest = node.kind === "ObjectPattern" ? node.rest : null;
  const list = readList(printer, "{}", (index) =>
    index < properties.length ? print(printer, properties[index]) : printRest(printer, rest!),
  );
  const broken = node.kind === "ObjectLiteral" && list.startsOnNewLine;
  return layOutList(printer, list, { padded: true, broken, lastComma: rest ? "" : undefined });
}

export function printProperty(printer: Printer, node: ast.Property | ast.PatternProperty): Doc {
  const prefix: Doc[] = [];
  while (printer.start < node.key.start && !printer.at("[")) {
    prefix.push(printer.at("*") ? printer.token("*") : [printer.through(printer.end), printer.space()]);
  }
  const printKey = (): Doc => print(printer, node.key);
  const key = [prefix, node.computed ? printEnclosed(printer, "[]", printKey, true) : printKey()];
  if (node.kind === "PatternProperty") {
    const target = node.shorthand ? "" : [printer.word(":"), printTarget(printer, node.target)];
    return [key, target, node.initializer ? [printer.spaced("="), print(printer, node.initializer)] : ""];
  }
  if (node.form === "shorthand") return key;
  if (node.form === "value") {
    // After a short key, a line of its own would gain the value no room.
    const isShort = node.key.end - node.key.start < printer.options.tabWidth + 3;
    return printAssigned(printer, [key, printer.token(":")], node.value, isShort);
  }
  return [key, printFunctionRest(printer, node.value as ast.FunctionExpression)];
}
