import type { Expression, Node } from "./ast.js";

/** The expression that a chained one begins with, or null. Follow it in a loop: chains have no length limit. */
export function leftOperand(node: Expression): Expression | null {
  switch (node.kind) {
    case "Member":
    case "Index":
    case "AttributeAccess":
    case "Filter":
    case "TypeApplication":
    case "NonNull":
      return node.object;
    case "Call":
    case "TaggedTemplate":
      return node.callee;
    case "Binary":
    case "TypeOperation":
      return node.left;
    default:
      return null;
  }
}

/** Whether a `?.` can cut the expression short. */
export function isOptionalChain(node: Expression): boolean {
  for (let link: Expression | null = node; link; link = leftOperand(link)) {
    if (link.kind === "Binary" || link.kind === "TypeOperation" || link.kind === "TaggedTemplate") return false;
    if ("optional" in link && link.optional) return true;
  }
  return false;
}

export function withoutParentheses(node: Expression): Expression {
  while (node.kind === "Parenthesized") node = node.expression;
  return node;
}

/**
 * Visits `root` and every node under it, parents first, without recursion. Return false to skip a node's children.
 * It finds children by reflection, so keep it off the paths that every compile takes.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending: object[] = [root];
  for (let item = pending.pop(); item; item = pending.pop()) {
    if ("kind" in item && visit(item as Node) === false) continue;
    for (const child of Object.values(item).reverse()) {
      if (typeof child === "object" && child !== null) pending.push(child);
    }
  }
}
