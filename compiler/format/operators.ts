import type {
  Await,
  Binary,
  Conditional,
  Expression,
  Node,
  Sequence,
  TypeOperation,
  Unary,
  Yield,
} from "../syntax/ast.js";
import { endsLine, printCommaSeparated } from "./brackets.js";
import { align, group, hardline, indent, indentIfBreak, type Doc } from "./docs.js";
import { print } from "./nodes.js";
import { isMarkup, printParenthesized, printValue, printWrapped } from "./parentheses.js";
import type { Printer } from "./printer.js";

type Operation = Binary | TypeOperation;

/** Operators that break together when they follow one another. Any other breaks only with its own kind. */
const families: Record<string, string> = { "-": "+", "/": "*", "%": "*" };

function isOperation(node: Node): node is Operation {
  return node.kind === "Binary" || node.kind === "TypeOperation";
}

/** Whether the right operand opens on the operator's line: `a && <b>…</b>`, `a ?? { … }`. */
export function hugsOperand({ operator, right }: Binary): boolean {
  if (operator !== "&&" && operator !== "||" && operator !== "??") return false;
  if (right.kind === "ObjectLiteral") return right.properties.length > 0;
  return right.kind === "ArrayLiteral" ? right.elements.length > 0 : isMarkup(right);
}

/** An expression that is indented already, so that its operands line up. */
export function printBare(printer: Printer, node: Expression, style: "aligned" | "ungrouped" = "aligned"): Doc {
  if (node.kind === "Conditional") return print(printer, node, () => printConditional(printer, node, true));
  return print(printer, node, isOperation(node) ? () => printBinary(printer, node, style) : undefined);
}

export function printBinary(printer: Printer, node: Operation, style: "indented" | "aligned" | "ungrouped"): Doc {
  const steps: Operation[] = [];
  let first: Expression = node;
  for (; isOperation(first); first = first.left) steps.push(first);
  steps.reverse();

  let head = print(printer, first);
  let rest: Doc[] = [];
  let last: Doc | undefined;
  steps.forEach((step, index) => {
    if (index > 0 && familyOf(step) !== familyOf(steps[index - 1])) [head, rest] = [group([head, rest]), []];
    const operator = printOperator(printer, step);
    if (step.kind === "TypeOperation") rest.push(operator, printer.space(), print(printer, step.type));
    else if (!hugsOperand(step)) {
      const operand = [operator, printer.line(), print(printer, step.right)];
      // A lone operator stays on the line of a closing bracket before it.
      const isLone = steps.length === 1 && step.right.kind !== "Binary" && style !== "ungrouped";
      rest.push(isLone ? group(operand) : operand);
    } else if (step !== node) rest.push(operator, printer.space(), print(printer, step.right));
    else {
      rest.push(operator, printer.space());
      last = printValue(printer, step.right);
    }
  });
  if (style === "ungrouped" && !last) return [head, rest];
  const id = Symbol("operands");
  const isIndented = style === "indented" && node.kind === "Binary";
  const operands = group([head, isIndented ? indent(rest) : rest], { id });
  return last ? group([operands, isIndented ? indentIfBreak(last, { groupId: id }) : last]) : operands;
}

function familyOf({ operator }: Operation): string {
  return families[operator] ?? operator;
}

function printOperator(printer: Printer, node: Operation): Doc {
  const words = node.kind === "TypeOperation" && node.strict ? ["as!"] : node.operator.split(" ");
  return indent(
    words.map((word) => [endsLine(printer) ? printer.line(hardline) : printer.space(), printer.token(word)]),
  );
}

export function printPrefixed(printer: Printer, node: Unary | Await | Yield): Doc {
  const word = node.kind === "Unary" ? node.operator : node.kind.toLowerCase();
  const operator = [printer.token(word), node.kind === "Yield" && node.delegate ? printer.token("*") : ""];
  const { argument } = node;
  if (!argument) return operator;
  const needsSpace = /\w/.test(word) || (/[+-]/.test(word) && printer.at(word));
  const opens = argument.kind === "Parenthesized" ? () => printParenthesized(printer, argument, true) : undefined;
  return [operator, needsSpace ? printer.space() : "", print(printer, argument, opens)];
}

export function printSequence(printer: Printer, { expressions }: Sequence): Doc {
  const [first, ...rest] = printCommaSeparated(printer, expressions, (each) => print(printer, each));
  return group([first, indent(rest)]);
}

export function choosesMarkup({ branches, otherwise }: Conditional): boolean {
  return isMarkup(otherwise) || branches.some(({ value }) => isMarkup(value));
}

export function printConditional(printer: Printer, node: Conditional, isBare = false): Doc {
  if (choosesMarkup(node)) return printMarkupChoice(printer, node);
  const { branches, otherwise } = node;
  const nested = (doc: Doc): Doc => (printer.options.useTabs ? indent(doc) : align(2, doc));
  const test = (isBare ? printBare : print)(printer, branches[0].test);
  const steps = branches.map(({ value }, index): Doc => [
    [printer.line(), printer.word("?"), nested(printBare(printer, value)), printer.line(), printer.word(":")],
    nested(printBare(printer, branches[index + 1]?.test ?? otherwise)),
  ]);
  // Each further test is indented once more, until that would waste the line.
  const isStepped = branches.length <= 6;
  const rest = isStepped ? steps.reduceRight((later, step) => [step, nested(later)]) : steps;
  return group([test, indent(rest)]);
}

/** The kinds that need no parentheses as a branch, wherever the conditional stands. */
const plainBranches = new Set([
  "Identifier",
  "StringLiteral",
  "TemplateLiteral",
  "NumberLiteral",
  "Member",
  "Index",
  "Call",
]);

function printMarkupChoice(printer: Printer, { branches, otherwise }: Conditional): Doc {
  const parts: Doc[] = [];
  const branch = (value: Expression): Doc => {
    const inner = value.kind === "Parenthesized" ? value.expression : value;
    const isNothing = inner.kind === "Identifier" && inner.name === "undefined";
    if (isNothing || !(isMarkup(value) || plainBranches.has(inner.kind))) return print(printer, value);
    return printWrapped(printer, value);
  };
  for (const { test, value } of branches) {
    parts.push(print(printer, test), printer.spaced("?"), branch(value), printer.spaced(":"));
  }
  return group([parts, branch(otherwise)]);
}
