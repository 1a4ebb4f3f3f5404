import type { Scopes, Variable } from "./scopes.js";
import { lastName, walk, withoutParentheses, type Node } from "./tree.js";

/** A change in place of a state's value. */
export interface Change {
  node: Node;
  name: string;
}

const changers = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const collectionChangers = /^(?:set|add|delete|clear)$/;

/** The changes such as `list.value.push(1)` that no write of the state follows, and so that nothing hears of. */
export function unwrittenChanges(scopes: Scopes, program: Node): Change[] {
  const changes: [Node, Variable][] = [];
  const writes: [Node, Variable][] = [];
  walk(program, (node) => {
    const target = changedBy(scopes, node);
    const state = target && stateAtStartOf(scopes, target);
    if (state)
      (node.type !== "CallExpression" && scopes.uses.has((target as { object: Node }).object) ? writes : changes).push([
        node,
        state,
      ]);
  });
  return changes.flatMap(([node, state]) => {
    const isWritten = writes.some(([write, written]) => written === state && areTogether(scopes, node, write, state));
    return isWritten ? [] : [{ node, name: `${state.name}.value` }];
  });
}

/** What an assignment or a `delete` targets, or the object that a method changes. */
function changedBy(scopes: Scopes, node: Node): Node | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  if (node.type === "UpdateExpression" || (node.type === "UnaryExpression" && node.operator === "delete"))
    return node.argument;
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const method = lastName(node.callee);
  // On an immutable collection, such a method returns a new value, which the code then uses.
  const isStatement = scopes.parents.get(node)?.type === "ExpressionStatement";
  return changers.test(method) || (collectionChangers.test(method) && isStatement) ? node.callee.object : undefined;
}

/** The variable of `state.value.a.b`, if it is a state that starts with data written in place: no element or editor. */
function stateAtStartOf(scopes: Scopes, path: Node): Variable | undefined {
  for (let node = withoutParentheses(path); node.type === "MemberExpression"; node = withoutParentheses(node.object)) {
    const variable = lastName(node) === "value" ? scopes.uses.get(node.object) : undefined;
    const made = variable && scopes.valueOf(variable);
    if (made?.type !== "CallExpression" && made?.type !== "NewExpression") continue;
    const [initial] = made.arguments;
    const isData =
      /^(?:Array|Object)Expression$/.test(initial?.type) ||
      (initial?.type === "NewExpression" && /^(?:Map|Set)$/.test(lastName(initial.callee)));
    return isData && /^(?:useState|State)$/.test(scopes.runtimeName(made.callee) ?? "") ? variable : undefined;
  }
  return undefined;
}

/** Whether one stands in the function of the other. All that the state's own component holds is not one function. */
function areTogether(scopes: Scopes, change: Node, write: Node, { owner }: Variable): boolean {
  const holds = (outer: Node, inner: Node): boolean => {
    const around = scopes.functionAround(outer);
    return around === owner
      ? scopes.functionAround(inner) === owner
      : !!around && around.start <= inner.start && inner.end <= around.end;
  };
  return holds(change, write) || holds(write, change);
}
