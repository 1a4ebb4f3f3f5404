import type { Expression } from "../syntax/ast.js";
import { leftOperand } from "../syntax/walk.js";
import { endsLine } from "./brackets.js";
import { group, indent, indentIfBreak, line, type Doc } from "./docs.js";
import { print } from "./nodes.js";
import { choosesMarkup, hugsOperand, printBare } from "./operators.js";
import { isMarkup, printValue } from "./parentheses.js";
import type { Printer } from "./printer.js";

/** `left` ends with the operator or the colon. */
export function printAssigned(printer: Printer, left: Doc, value: Expression): Doc {
  if (isMarkup(value)) return [left, printer.space(), printValue(printer, value)];
  if (endsLine(printer) || breaksAfterOperator(value)) {
    return [left, group(indent([printer.line(), printBare(printer, value)]))];
  }
  printer.space();
  const right = print(printer, value);
  if (staysOnLine.has(value.kind)) return [left, " ", right];
  // The line breaks only if not even the start of the value fits.
  const id = Symbol("assignment");
  return [left, group(indent(line), { id }), indentIfBreak(right, { groupId: id })];
}

const staysOnLine = new Set([
  "TemplateLiteral",
  "TaggedTemplate",
  "NumberLiteral",
  "KeywordExpression",
  "ObjectLiteral",
  "ArrayLiteral",
  "FunctionExpression",
]);

function breaksAfterOperator(value: Expression): boolean {
  switch (value.kind) {
    case "Binary":
      return !hugsOperand(value);
    case "Conditional": {
      const [{ test }] = value.branches;
      return !choosesMarkup(value) && test.kind === "Binary" && !hugsOperand(test);
    }
    case "StringLiteral":
      return !value.raw.includes("\n");
    default:
      return isPlainChain(value);
  }
}

/** `a.b.c` or `a.b()`, which has no good place to break. */
function isPlainChain(value: Expression): boolean {
  let calls = 0;
  let link = value;
  while (link.kind === "Member" || link.kind === "NonNull" || (link.kind === "Call" && link.arguments.length === 0)) {
    if (link.kind === "Call") calls++;
    link = leftOperand(link)!;
  }
  return calls < 3 && (link.kind === "Identifier" || link.kind === "KeywordExpression");
}
