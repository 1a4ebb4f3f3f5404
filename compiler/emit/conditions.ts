// A branch that a configuration constant rules out leaves no code, and so no imports.
import type { Constant } from "../resolve/constants.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";

/** The value of an expression that starts with a configuration constant and is settled while compiling. */
export function constantValue({ resolver }: Emitter, node: ast.Expression): Constant | undefined {
  let first = node;
  while (first.kind === "Binary" || first.kind === "Unary" || first.kind === "Parenthesized") {
    first = first.kind === "Binary" ? first.left : first.kind === "Unary" ? first.argument : first.expression;
  }
  return first.kind === "Qualified" ? resolver.workspace.constants.evaluate(node) : undefined;
}

/** The branches of an `if` or a `? :` that are still to be tested, and the one that holds if none of them does. */
export function liveBranches<Branch extends { test: ast.Expression }>(
  emitter: Emitter,
  all: readonly Branch[],
): { branches: Branch[]; chosen: Branch | undefined } {
  const branches: Branch[] = [];
  for (const branch of all) {
    const constant = constantValue(emitter, branch.test);
    if (!constant) branches.push(branch);
    else if (constant.value) return { branches, chosen: branch };
  }
  return { branches, chosen: undefined };
}
