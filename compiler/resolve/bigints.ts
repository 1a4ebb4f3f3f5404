// JavaScript neither mixes numbers with bigints nor finds them equal, so a literal that meets a bigint becomes one.
import type * as ast from "../syntax/ast.js";
import { leftOperand, withoutParentheses } from "../syntax/walk.js";
import { staticMember } from "./patterns.js";
import type { Resolver } from "./resolver.js";
import { arithmetic } from "./rules.js";
import { runtimeType, withoutNull } from "./runtime-types.js";

/** The whole literals that stand beside a bigint, as both do in `n % 2 == 0`. `links` go from left to right. */
export function bigIntOperands(resolver: Resolver, links: readonly ast.Chained[]): ast.Expression[] {
  if (!links.some((link) => link.kind === "Binary" && (wholeLiteral(link.left) ?? wholeLiteral(link.right)))) return [];
  const operands: ast.Expression[] = [];
  let isBigSoFar: boolean | undefined;
  for (const link of links) {
    if (link.kind !== "Binary" || link.operator === "&&") {
      isBigSoFar = link.kind === "Binary" ? false : undefined;
      continue;
    }
    const isLeftBig: boolean = isBigSoFar ?? isBigInt(resolver, link.left);
    const isRightBig = isBigInt(resolver, link.right);
    if (isLeftBig) operands.push(link.right);
    if (isRightBig) operands.push(link.left);
    isBigSoFar = givesNumeric(link) && (isLeftBig || isRightBig);
  }
  return operands.flatMap((operand) => wholeLiteral(operand) ?? []);
}

/** The whole literals that a `switch` compares a bigint with. */
export function bigIntCases(resolver: Resolver, { subject, cases }: ast.Switch): ast.Expression[] {
  if (!isBigInt(resolver, subject)) return [];
  return cases.flatMap(({ tests }) => tests).flatMap((test) => (test && wholeLiteral(test)) ?? []);
}

/** The literal of `1` or of `-1`. */
function wholeLiteral(operand: ast.Expression): ast.Expression | undefined {
  const signed = withoutParentheses(operand);
  const node = signed.kind === "Unary" && signed.operator === "-" ? signed.argument : signed;
  return node.kind === "NumberLiteral" && Number.isInteger(node.value) ? node : undefined;
}

function givesNumeric({ operator, left, right }: ast.Binary): boolean {
  const isText = ({ kind }: ast.Expression): boolean => kind === "StringLiteral" || kind === "TemplateLiteral";
  return arithmetic.has(operator) && !isText(left) && !isText(right);
}

/** Whether this file's annotations say that the value is a bigint. */
export function isBigInt(resolver: Resolver, value: ast.Expression): boolean {
  let node = withoutParentheses(value);
  for (; node.kind === "Binary" || node.kind === "NonNull"; node = withoutParentheses(leftOperand(node)!)) {
    if (node.kind === "NonNull") continue;
    if (!givesNumeric(node)) return false;
    if (isBigInt(resolver, node.right)) return true;
  }
  if (node.kind === "Unary") return ["-", "~"].includes(node.operator) && isBigInt(resolver, node.argument);
  const callee = node.kind === "Call" ? resolver.result.bindings.get(node.callee) : undefined;
  if (callee?.kind === "builtin") return callee.qualifiedName === "bigint" || callee.qualifiedName === "long";
  const type = node.kind === "Call" ? resultType(resolver, node.callee) : declaredType(resolver, node);
  const test = type && withoutNull(runtimeType(resolver, type));
  return test?.kind === "builtin" && test.name === "bigint";
}

function declaredType(resolver: Resolver, node: ast.Expression): ast.Type | undefined {
  const { bindings, fieldTypes, resultTypes } = resolver.result;
  const binding = bindings.get(node) ?? staticMember(resolver, node);
  if (binding?.kind === "local") return binding.type;
  if (binding?.kind !== "member") return undefined;
  return (binding.member.kind === "accessor" ? resultTypes : fieldTypes).get(binding.member);
}

function resultType(resolver: Resolver, callee: ast.Expression): ast.Type | null | undefined {
  const binding = resolver.result.bindings.get(callee) ?? staticMember(resolver, callee);
  if (binding?.kind === "member") return resolver.result.resultTypes.get(binding.member);
  return binding?.kind === "local" && binding.declaration.kind === "FunctionDefinition"
    ? binding.declaration.result
    : undefined;
}
