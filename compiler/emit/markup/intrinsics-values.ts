import type { Expression } from "../../syntax/ast.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { valueCode, type Attribute, type Piece, type Tag, type Value } from "./model.js";
import { property } from "./pieces.js";

type Constant = string | number | boolean;

/** The value of `"text"`, `{8}` or `{true}`, and undefined for what is known only at run time. */
export function constantOf(value: Value): Constant | undefined {
  if (value.kind !== "expression") return value.kind === "literal" ? value.literal : undefined;
  const expression = withoutParentheses(value.expression);
  if (expression.kind === "StringLiteral" || expression.kind === "NumberLiteral") return expression.value;
  const keyword = expression.kind === "KeywordExpression" ? expression.word : undefined;
  return keyword === "true" || keyword === "false" ? keyword === "true" : undefined;
}

export function areConstant(attributes: Attribute[]): boolean {
  return attributes.every(({ value }) => constantOf(value) !== undefined);
}

export function constantsOf(attributes: Attribute[]): Record<string, Constant | undefined> {
  const constants: Record<string, Constant | undefined> = {};
  for (const { name, value } of attributes) constants[name] = constantOf(value);
  return constants;
}

/** Written out, since a spread gives the copy another shape, which slows all the code that reads tags. */
export function withAttributes(tag: Tag, attributes: Attribute[], type = tag.type): Tag {
  return { type, span: tag.span, attributes, spreads: tag.spreads, children: tag.children };
}

/** Whether a value is a constant, a name or a chain of members, which may be written more than once. */
export function isRepeatable(value: Value): boolean {
  if (value.kind !== "expression" || constantOf(value) !== undefined) return value.kind !== "generated";
  let expression: Expression = value.expression;
  while (expression.kind === "Member") expression = expression.object;
  return expression.kind === "Identifier" || expression.kind === "KeywordExpression";
}

export function objectCode(attributes: Attribute[]): Piece {
  const entries = attributes.map(({ name, value }, index) => [index > 0 ? ", " : "", property(name, valueCode(value))]);
  return entries.length > 0 ? ["{ ", entries, " }"] : "{}";
}

export function arrayCode(items: Piece[]): Piece {
  return ["[", items.map((item, index) => [index > 0 ? ", " : "", item]), "]"];
}
