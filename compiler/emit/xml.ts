// The operators whose operands may turn out to be XML: see src/sx/xml-operators.ts.
import { mayBeXml, methodNames } from "../resolve/xml.js";
import type * as ast from "../syntax/ast.js";
import { leftOperand, withoutParentheses } from "../syntax/walk.js";
import type { Emitter } from "./context.js";

/** Whether the value may be `book.name`, which is a function until it is known not to be called. */
export function readsChildren(emitter: Emitter, value: ast.Expression): boolean {
  let node = withoutParentheses(value);
  while (node.kind === "NonNull" || ("operator" in node && /^(?:\|\||\?\?|as)$/.test(node.operator)))
    node = withoutParentheses(leftOperand(node)!);
  if (node.kind !== "Member" || !methodNames.has(node.name.name) || emitter.binding(node)) return false;
  return mayBeXml(emitter.resolver, node) && mayBeXml(emitter.resolver, node.object);
}

/** The runtime's function for an operator that means more with XML. */
export function xmlHelper({ resolver }: Emitter, operator: string, operands: ast.Expression[]): string | undefined {
  const test = (operand: ast.Expression): boolean => mayBeXml(resolver, operand);
  if (operator === "==" || operator === "!=") return operands.some(test) ? "isSame" : undefined;
  return operator === "+" && resolver.namesXml && operands.every(test) ? "sum" : undefined;
}
