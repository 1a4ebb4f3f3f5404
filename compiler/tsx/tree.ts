import type { ESTree } from "vite";

export type Node = ESTree.Node;
export type FunctionNode = ESTree.Function | ESTree.ArrowFunctionExpression;

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === "string";
}

/** In source order. The key of a shorthand property is left out, since its value stands in the same place. */
export function childrenOf(node: Node): Node[] {
  if (node.type === "Property" && node.shorthand) return [node.value];
  return Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => a.start - b.start);
}

/** Goes into each node for which `visit` does not return false. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) !== false) for (const child of childrenOf(node)) walk(child, visit);
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  return !!node && /^(?:FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node.type);
}

/** Also without the casts of TypeScript. */
export function withoutParentheses(node: Node): Node {
  while (
    node.type === "ParenthesizedExpression" ||
    node.type === "TSAsExpression" ||
    node.type === "TSSatisfiesExpression"
  )
    node = node.expression;
  return node;
}

/** Whether any node that runs as a part of `root`, and so is not in a function within it, passes `test`. */
export function runs(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)) && !isFunction(node));
  return found;
}

/** The expressions of which one gives the value. */
export function outcomes(expression: Node): Node[] {
  const node = withoutParentheses(expression);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(outcomes);
  if (node.type === "SequenceExpression") return outcomes(node.expressions.at(-1)!);
  if (node.type !== "LogicalExpression") return [node];
  // What `&&` gives of its left side is no object.
  return (node.operator === "&&" ? [node.right] : [node.left, node.right]).flatMap(outcomes);
}

export function stringOf(node: Node): string | undefined {
  return node.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** The name of a property or a member, unless it is computed. */
export function keyName(key: Node, computed: boolean): string | undefined {
  return key.type === "Identifier" && !computed ? key.name : stringOf(key);
}

/** "useClock" in `useClock` and in `time.useClock`. */
export function lastName(node: Node): string {
  if (node.type === "MemberExpression") return keyName(node.property, node.computed) ?? "";
  return node.type === "Identifier" ? node.name : "";
}
