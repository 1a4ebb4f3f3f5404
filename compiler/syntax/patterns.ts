// A pattern is read as the literal that it looks like, and then converted.
import type { Member, ArrayLiteral, ArrayPattern, Expression, ObjectLiteral, ObjectPattern, Pattern } from "./ast.js";
import type { PatternElement, PatternProperty, SimpleTarget, Spread } from "./ast.js";
import type { Parser } from "./parser.js";
import { parseArrayLiteral, parseObjectLiteral } from "./primary.js";
import { isOptionalChain } from "./walk.js";

/** What a declaration or a parameter declares. */
export function parseBindingTarget(parser: Parser): Pattern {
  if (!parser.at("[") && !parser.at("{")) return parser.identifier();
  const pattern = toPattern(parser, parser.at("[") ? parseArrayLiteral(parser) : parseObjectLiteral(parser));
  checkBinding(parser, pattern);
  return pattern;
}

/** Reports the targets that can be assigned to, but not declared. */
export function checkBinding(parser: Parser, pattern: Pattern): void {
  if (pattern.kind === "ArrayPattern" || pattern.kind === "ObjectPattern") {
    for (const part of pattern.kind === "ArrayPattern" ? pattern.elements : pattern.properties) {
      if (part) checkBinding(parser, part.target);
    }
    if (pattern.rest) checkBinding(parser, pattern.rest);
  } else if (pattern.kind !== "Identifier" && pattern.kind !== "Missing") {
    parser.report("invalid-binding", pattern);
  }
}

/** `x.*`, `x.@*` or `x.@[name]` */
function isXmlTarget(node: Expression): boolean {
  const isOperator = node.kind === "Call" && node.xmlOperator && node.callee.kind === "Member";
  return !!isOperator && (node.callee as Member).name.name !== "descendants" && !isOptionalChain(node);
}

export function toSimpleTarget(parser: Parser, expression: Expression): SimpleTarget {
  let node = expression;
  while (node.kind === "Parenthesized" || node.kind === "NonNull") {
    node = node.kind === "NonNull" ? node.object : node.expression;
  }
  // The resolver rewrites it as an index.
  if (isXmlTarget(node)) return node as SimpleTarget;
  switch (node.kind) {
    case "Identifier":
    case "Qualified":
    case "Missing":
      return node;
    case "Member":
    case "Index":
    case "AttributeAccess":
      if (isOptionalChain(node)) parser.report("invalid-optional-chain", node, { use: "the target of an assignment" });
      return node;
    default:
      parser.report("invalid-target", expression);
      return { kind: "Missing", start: expression.start, end: expression.end };
  }
}

export function toPattern(parser: Parser, node: Expression): Pattern {
  if (node.kind === "ArrayLiteral") return toArrayPattern(parser, node);
  return node.kind === "ObjectLiteral" ? toObjectPattern(parser, node) : toSimpleTarget(parser, node);
}

/** A target, with its default value if it has one. */
export function toPatternElement(parser: Parser, node: Expression): PatternElement {
  const { start, end } = node;
  if (node.kind === "Assignment" && node.operator === "=") {
    return { kind: "PatternElement", start, end, target: node.target, initializer: node.value };
  }
  return { kind: "PatternElement", start, end, target: toPattern(parser, node), initializer: null };
}

function toArrayPattern(parser: Parser, { start, end, elements: items }: ArrayLiteral): ArrayPattern {
  const elements: ArrayPattern["elements"] = [];
  let rest: Pattern | null = null;
  for (const item of items) {
    if (item?.kind === "Spread") rest = toPattern(parser, restArgument(parser, item, items));
    else elements.push(item && toPatternElement(parser, item));
  }
  return { kind: "ArrayPattern", start, end, elements, rest };
}

function toObjectPattern(parser: Parser, node: ObjectLiteral): ObjectPattern {
  const properties: PatternProperty[] = [];
  let rest: Pattern | null = null;
  for (const item of node.properties) {
    if (item.kind === "Spread") {
      rest = toSimpleTarget(parser, restArgument(parser, item, node.properties));
      continue;
    }
    parser.shorthandDefaults.delete(item);
    const { start, end, key, computed, form } = item;
    const { target, initializer } = toPatternElement(parser, item.value);
    properties.push({
      kind: "PatternProperty",
      start,
      end,
      key,
      computed,
      shorthand: form === "shorthand",
      target,
      initializer,
    });
  }
  return { kind: "ObjectPattern", start: node.start, end: node.end, properties, rest };
}

function restArgument(parser: Parser, spread: Spread, siblings: unknown[]): Expression {
  if (spread !== siblings.at(-1)) parser.report("misplaced-rest", spread);
  return spread.argument;
}
