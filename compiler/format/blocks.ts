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
  if (!("metadata" in item)) return matchEnd(continuation, text, item.start) > item.start;
  return !item.metadata.every(({ start, end }) => plainMetadata.test(text.slice(start, end)));
}

/** The ends of statements that a definition, a block or a name on the next line would continue. */
const openEnding = /(?<![\w$.])(?:public|internal|protected|private|let|package|tap|map)$|__\w*::\w+$/;

export function endStatement(printer: Printer, node: Node): Doc {
  const isMetadataLike =
    node.kind === "ExpressionStatement" &&
    node.expression.kind !== "Assignment" &&
    printer.text[node.start] === "[" &&
    printer.text[printer.position - 1] === "]";
  const isNeeded =
    isMetadataLike || openEnding.test(printer.text.slice(Math.max(0, printer.position - 80), printer.position));
  const comments = printer.at(";") ? printer.inline() : "";
  printer.drop(";");
  if (printer.options.semi || isNeeded) return [comments, ";"];
  printer.openEnd = printer.position;
  return comments;
}
