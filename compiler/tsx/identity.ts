// A render that compares objects by identity must not be skipped for equal ones. The runtime learns of it from `compared`.
import { searchMethod } from "../locals/rules.js";
import { lastName, outcomes, type Node } from "./tree.js";

/** False where the syntax rules it out. */
export function mayBeObject(expression: Node): boolean {
  return outcomes(expression).some((node) => {
    if (node.type === "Identifier") return !["undefined", "NaN", "Infinity"].includes(node.name);
    if (node.type === "MemberExpression") return lastName(node) !== "length";
    return !/^(?:Literal|TemplateLiteral|(?:Unary|Update|Binary)Expression)$/.test(node.type);
  });
}

/** Whether `parent` compares `node` by identity with what may be an object. */
export function isCompared(node: Node, parents: Map<Node, Node>): boolean {
  const parent = parents.get(node);
  let other: Node | false = false;
  if (parent?.type === "BinaryExpression") {
    other = parent.right === node && /^[=!]==?$/.test(parent.operator) && parent.left;
  } else if (parent?.type === "SwitchCase") {
    const statement = parents.get(parent)!;
    other = parent.test === node && statement.type === "SwitchStatement" && statement.discriminant;
  } else if (parent?.type === "CallExpression" && parent.arguments[0] === node && node.type !== "SpreadElement") {
    other = parent.callee.type === "MemberExpression" && searchMethod.test(lastName(parent.callee)) && node;
  }
  return other && mayBeObject(other) && mayBeObject(node);
}
