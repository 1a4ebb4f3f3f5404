// Arithmetic is decimal only where its own file says so. TypeScript's types find the decimals that come from elsewhere.
import ts from "typescript";
import type { Reporter } from "../diagnostics/index.js";
import { decimalHelper, type Arithmetic } from "../resolve/decimals.js";
import { walk } from "../syntax/walk.js";
import type { SxCode } from "./sx-code.js";

const operators = /^(?:[-+*/%]=?|\+\+|--)$/;

function isDecimal(type: ts.Type): boolean {
  if (type.isUnion()) return type.types.some(isDecimal);
  return type.isIntersection() && type.getProperties().some(({ name }) => name.startsWith("__@decimalMark@"));
}

function operandsOf(node: ts.Node): ts.Expression[] {
  if (ts.isBinaryExpression(node))
    return operators.test(ts.tokenToString(node.operatorToken.kind) ?? "") ? [node.left, node.right] : [];
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return [];
  const isStep = node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
  return isStep ? [node.operand] : [];
}

/** The source's operations, by the span of their last operand. */
function operationsOf({ analysis }: SxCode): Map<string, Arithmetic> {
  const operations = new Map<string, Arithmetic>();
  walk(analysis.resolver.program, (node) => {
    if (node.kind !== "Binary" && node.kind !== "Assignment" && node.kind !== "Update") return;
    const last = node.kind === "Binary" ? node.right : node.kind === "Assignment" ? node.value : node.target;
    if (operators.test(node.operator)) operations.set(`${last.start}-${last.end}`, node);
  });
  return operations;
}

const operationsByFile = new WeakMap<SxCode, Map<string, Arithmetic>>();

export function reportBinaryArithmetic(checker: ts.TypeChecker, node: ts.Node, code: SxCode, reporter: Reporter): void {
  const operands = operandsOf(node);
  if (!operands.some((operand) => isDecimal(checker.getTypeAtLocation(operand)))) return;
  if (checker.getTypeAtLocation(node).flags & ts.TypeFlags.StringLike) return;
  const last = operands.at(-1)!;
  const span = code.blame({ start: last.getStart(), end: last.end });
  if (!operationsByFile.has(code)) operationsByFile.set(code, operationsOf(code));
  const operation = span && operationsByFile.get(code)!.get(`${span.start}-${span.end}`);
  if (operation && !decimalHelper(code.analysis.resolver, operation))
    reporter.report("undeclared-decimal", operation, { operator: operation.operator });
}
