// Which arithmetic is decimal: that with an operand which this file declares `decimal`, or computes from one.
import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import { declaredType, initialValue } from "./declared-types.js";
import type { Resolver } from "./resolver.js";
import { completed, shapeOf, type LocalShape } from "./shapes.js";

export type Arithmetic = ast.Binary | ast.Assignment | ast.Update;

const helpers = new Map([
  ["+", "decimalSum"],
  ["-", "decimalDifference"],
  ["*", "decimalProduct"],
  ["/", "decimalQuotient"],
  ["%", "decimalRemainder"],
]);

/** `+` with a text joins, whatever the other operand is. */
type Sort = "decimal" | "text" | "other";

const sorts = new WeakMap<ast.Node, Sort>();
/** How many variables and operands one value is followed through. */
const maxDepth = 200;

/** The runtime's function for an operation, if the operation is decimal. */
export function decimalHelper(resolver: Resolver, node: Arithmetic): string | undefined {
  const helper = helpers.get(node.kind === "Update" ? node.operator[0] : node.operator.replace(/=$/, ""));
  return helper && sortOf(resolver, node, 0) === "decimal" ? helper : undefined;
}

export function isDecimal(resolver: Resolver, node: ast.Expression): boolean {
  return sortOf(resolver, node, 0) === "decimal";
}

function sortOf(resolver: Resolver, expression: ast.Expression, depth: number): Sort {
  if (depth > maxDepth) return "other";
  // A chain of operators has no length limit, so it is taken in a loop.
  const links: ast.Binary[] = [];
  let start = expression;
  for (; start.kind === "Binary" && !sorts.has(start); start = start.left) links.push(start);
  if (!sorts.has(start)) {
    // Set first, for a variable whose value names itself.
    sorts.set(start, "other");
    sorts.set(start, operandSort(resolver, start, depth + 1));
  }
  let sort = sorts.get(start)!;
  for (const link of links.reverse()) {
    sort = combined(link.operator, sort, sortOf(resolver, link.right, depth + 1));
    sorts.set(link, sort);
  }
  return sort;
}

function combined(operator: string, left: Sort, right: Sort): Sort {
  if (operator === "+" && (left === "text" || right === "text")) return "text";
  const keepsSort = helpers.has(operator) || ["", "**", "??", "||", "&&"].includes(operator);
  return keepsSort && (left === "decimal" || right === "decimal") ? "decimal" : "other";
}

function operandSort(resolver: Resolver, node: ast.Expression, depth: number): Sort {
  const of = (part: ast.Expression): Sort => sortOf(resolver, part, depth);
  switch (node.kind) {
    case "NumberLiteral":
      return node.decimal ? "decimal" : "other";
    case "StringLiteral":
    case "TemplateLiteral":
      return "text";
    case "Parenthesized":
      return of(node.expression);
    case "NonNull":
      return of(node.object);
    case "Sequence":
      return of(node.expressions.at(-1)!);
    case "Update":
      return of(node.target);
    case "Unary":
      return /^[+-]$/.test(node.operator) && of(node.argument) === "decimal" ? "decimal" : "other";
    case "Conditional": {
      const values = [node.otherwise, ...node.branches.map(({ value }) => value)];
      return values.some((value) => of(value) === "decimal") ? "decimal" : "other";
    }
    case "Assignment":
      if (node.target.kind === "ArrayPattern" || node.target.kind === "ObjectPattern") return "other";
      if (node.target.kind === "AttributeAccess") return "text";
      return combined(node.operator.slice(0, -1), of(node.target), of(node.value));
    case "Call": {
      const callee = resolver.result.bindings.get(withoutParentheses(node.callee));
      if (callee?.kind === "builtin" && callee.qualifiedName === "decimal") return "decimal";
    }
  }
  const type = declaredType(resolver, node);
  if (type) return isDecimalType(resolver, type) ? "decimal" : "other";
  const value = initialValue(resolver, node);
  return value && of(value) === "decimal" ? "decimal" : "other";
}

function isDecimalType(resolver: Resolver, type: ast.Type): boolean {
  const holdsDecimal = ({ kind, text, parts }: LocalShape): boolean =>
    kind === "union" || kind === "nonNull" ? parts!.some(holdsDecimal) : kind === "primitive" && text === "decimal";
  if (!sorts.has(type))
    sorts.set(type, holdsDecimal(completed(resolver, shapeOf(resolver, type))) ? "decimal" : "other");
  return sorts.get(type) === "decimal";
}
