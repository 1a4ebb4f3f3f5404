// Parentheses stay as written, except those that only hold a value which runs over several lines.
import type { Expression, Node, Parenthesized } from "../syntax/ast.js";
import { printEnclosed } from "./brackets.js";
import { group, ifBreak, indent, softline, type Doc } from "./docs.js";
import { print } from "./nodes.js";
import { printBare } from "./operators.js";
import type { Printer } from "./printer.js";

export function isMarkup(node: Node): boolean {
  const inner = node.kind === "Parenthesized" ? node.expression : node;
  return inner.kind === "XmlElement" || inner.kind === "XmlFragment";
}

/** With `opens`, a value that is too long goes on lines of its own. */
export function printParenthesized(printer: Printer, { expression }: Parenthesized, opens = false): Doc {
  const hasBrackets = ["ObjectLiteral", "ArrayLiteral", "FunctionExpression", "Assignment"].includes(expression.kind);
  if (hasBrackets || !(opens || isMarkup(expression)))
    return printEnclosed(printer, "()", () => print(printer, expression), true);
  return printEnclosed(printer, "()", () => printBare(printer, expression));
}

/** The value, in parentheses only if the group around it breaks. The caller knows that it needs none otherwise. */
export function printWrapped(printer: Printer, node: Expression): Doc {
  const isWritten = node.kind === "Parenthesized" && printer.drop("(");
  const first = printer.trailing();
  const inner = printBare(printer, isWritten ? node.expression : node);
  const last = isWritten ? printer.dangling() : "";
  if (isWritten) printer.token(")");
  return [ifBreak("("), indent([first, softline, inner, last]), softline, ifBreak(")")];
}

/** A value that ends what it is part of. */
export function printValue(printer: Printer, node: Expression): Doc {
  return isMarkup(node)
    ? group(printWrapped(printer, node), { shouldBreak: printer.repeated.has(node) })
    : print(printer, node);
}
