import type { Expression, Spread } from "../syntax/ast.js";
import { leftOperand } from "../syntax/walk.js";
import { endsLine } from "./brackets.js";
import { group, indent, indentIfBreak, type Doc } from "./docs.js";
import { isLongText } from "./literals.js";
import { print } from "./nodes.js";
import { choosesMarkup, hugsOperand, printBare } from "./operators.js";
import { isMarkup, printValue } from "./parentheses.js";
import type { Printer } from "./printer.js";

const staysOnLine = new Set([
  "TemplateLiteral",
  "TaggedTemplate",
  "NumberLiteral",
  "KeywordExpression",
  "ObjectLiteral",
  "ArrayLiteral",
  "FunctionExpression",
]);

/** `left` ends with the operator or the colon. */
export function printAssigned(printer: Printer, left: Doc, value: Expression, isShort = false): Doc {
  if (isMarkup(value)) return [left, printer.space(), printValue(printer, value)];
  const stays = isShort || staysOnLine.has(value.kind) || isLongText(printer, value);
  if (endsLine(printer) || hasOperands(value) || (!stays && isHardToBreak(value))) {
    return [left, group(indent([printer.line(), printBare(printer, value)]))];
  }
  if (stays) return [left, printer.space(), print(printer, value)];
  // The line breaks only if not even the start of the value fits.
  const id = Symbol("assignment");
  return [left, group(indent(printer.line()), { id }), indentIfBreak(print(printer, value), { groupId: id })];
}

/** Operands line up only if the first starts a line too. */
function hasOperands(value: Expression): boolean {
  const first = value.kind === "Conditional" && !choosesMarkup(value) ? value.branches[0].test : value;
  return first.kind === "Binary" && !hugsOperand(first);
}

/** A string, `a.b.c` or `a.b(c)`. */
function isHardToBreak(value: Expression): boolean {
  let calls = 0;
  let link = value;
  while (link.kind === "Member" || link.kind === "NonNull" || (link.kind === "Call" && isBrief(link.arguments))) {
    if (link.kind === "Call") calls++;
    link = leftOperand(link)!;
  }
  return calls < 3 && ["Identifier", "KeywordExpression", "StringLiteral"].includes(link.kind);
}

function isBrief(values: (Expression | Spread)[]): boolean {
  const [first] = values;
  return (
    !first ||
    (values.length === 1 &&
      /^(Identifier|StringLiteral|NumberLiteral)$/.test(first.kind) &&
      first.end - first.start <= 20)
  );
}
