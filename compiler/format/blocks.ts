// Lists of statements or members, and their semicolons.
import type { Node, Program, Span } from "../syntax/ast.js";
import { matchEnd } from "../syntax/characters.js";
import { hardline, indent, type Doc } from "./docs.js";
import { print } from "./nodes.js";
import type { Printer } from "./printer.js";

export function printProgram(printer: Printer, program: Program): Doc {
  const hashBang = printer.raw(matchEnd(/#!.*/y, printer.text, 0)).trimEnd();
  const items = inSourceOrder([...program.body, ...(program.package ? [program.package] : [])]);
  dropSemicolons(printer);
  const start = hashBang ? [hashBang, hardline] : "";
  if (printer.start === printer.text.length)
    return [start, printer.upcoming.length > 0 ? [printer.alone(), hardline] : ""];
  printer.space();
  return [
    start,
    hashBang && printer.linesBefore > 1 ? hardline : "",
    printItems(printer, items),
    printer.dangling(),
    hardline,
  ];
}

export function inSourceOrder<Item extends Span>(items: Item[]): Item[] {
  return items.sort((a, b) => a.start - b.start);
}

export function printBraced(printer: Printer, items: readonly Node[]): Doc {
  const open = printer.token("{");
  dropSemicolons(printer);
  if (printer.at("}")) {
    const comments = printer.upcoming.length > 0 ? [indent([hardline, printer.alone()]), hardline] : "";
    return [open, comments, printer.token("}")];
  }
  return [
    open,
    indent([printer.line(hardline), printItems(printer, items), printer.dangling()]),
    hardline,
    printer.token("}"),
  ];
}

export function dropSemicolons(printer: Printer): void {
  while (printer.drop(";"));
}

/** A line end, or two where the source has an empty line. */
export function nextLine(printer: Printer): Doc {
  return [printer.line(hardline), printer.linesBefore > 1 ? hardline : ""];
}

/** One item on each line. With `follows`, the first follows a statement that is printed already. */
export function printItems(printer: Printer, items: readonly Node[], follows = false): Doc {
  const parts: Doc[] = [];
  for (const item of items) {
    // The variants of one `const` are all printed with the first.
    if (item.kind === "Empty" || item.start < printer.position) continue;
    const isOpen = printer.openEnd === printer.position;
    dropSemicolons(printer);
    const needsGuard = isOpen && continuesStatement(printer, item);
    // A semicolon must not come between a definition and its comment.
    const guardsBefore = needsGuard && "metadata" in item;
    if (follows || parts.length > 0) parts.push(guardsBefore ? ";" : "", nextLine(printer));
    if (needsGuard && !guardsBefore) parts.push(printer.leading(), ";");
    printer.statementStart = item.start;
    parts.push(print(printer, item));
  }
  if (printer.at(";")) dropSemicolons(printer);
  return parts;
}

const continuation = /[([`*/<]|\+(?!\+)|-(?!-)|(?:is|as|not|of|from)(?![\w$])/y;
/** After a value, the parser takes no other brackets for meta-data. */
const plainMetadata = /^\[[\w$]+(?:\((?:[\w\s,.:=-]|"[^"\\]*"|'[^'\\]*')*\))?\]$/;

/** Whether the item would be read as more of the statement before it. */
function continuesStatement({ text }: Printer, item: Node): boolean {
  if ("metadata" in item) return !item.metadata.every(({ start, end }) => plainMetadata.test(text.slice(start, end)));
  if (item.kind !== "ExpressionStatement") return false;
  const first = item.expression.kind === "Sequence" ? item.expression.expressions[0] : item.expression;
  // The parameter of `x => …` is about to get parentheses.
  const isBareArrow = first.kind === "FunctionExpression" && first.parameters[0]?.start === item.start;
  return isBareArrow || matchEnd(continuation, text, item.start) > item.start;
}

/** Names that are keywords if the right thing follows, even on the next line, and a type's `?` that stands apart. */
const openEnding = /(?:(?<![\w$.])(?:public|internal|protected|private|let|package|tap|map)|(?:\s|\*\/|-->)\?)$/;

/** An index that a comment puts on a new line, where it could be meta-data. */
const detachedIndex = /(?:\/\/.*\n|\*\/|-->)\s*\[[^[]*\]$/;

/** Whether the statement, which is printed up to here, could be the head of a definition or a block. */
function looksUnfinished({ text, position }: Printer, node: Node): boolean {
  const ending = text.slice(Math.max(node.start, position - 200), position);
  if (openEnding.test(ending) || detachedIndex.test(ending)) return true;
  if (node.kind === "Package") return node.path.length === 0;
  if (node.kind !== "ExpressionStatement") return false;
  const { kind } = node.expression;
  return kind === "Qualified" || ((kind === "ArrayLiteral" || kind === "Index") && text[node.start] === "[");
}

export function endStatement(printer: Printer, node: Node): Doc {
  const isNeeded = printer.options.semi || looksUnfinished(printer, node);
  const comments = printer.at(";") ? printer.inline() : "";
  printer.drop(";");
  if (isNeeded) return [comments, ";"];
  printer.openEnd = printer.position;
  return comments;
}
