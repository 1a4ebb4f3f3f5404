import { declare, reach } from "./declarations.js";
import { resolveExpression } from "./expressions.js";
import { declarePattern, reachPattern } from "./patterns.js";
import type { FunctionNode } from "./resolution.js";
import type { Resolver } from "./resolver.js";
import { newFunctionInfo, type Activation } from "./scope.js";
import { resolveStatements } from "./statements.js";
import { declareTypeParameters, resolveType } from "./types.js";

/** What sets an activation apart from the one around it. */
export type ActivationTraits = Pick<Activation, "kind"> & Partial<Activation>;

export function nestedActivation(
  parent: Activation,
  node: FunctionNode | undefined,
  traits: ActivationTraits,
): Activation {
  return {
    kind: traits.kind,
    parent,
    node,
    info: newFunctionInfo(),
    enclosing: traits.enclosing ?? parent.enclosing,
    static: traits.static ?? parent.static,
    eager: traits.eager ?? false,
    beforeSuper: traits.beforeSuper ?? false,
    callback: traits.callback ?? false,
    object: traits.object,
  };
}

export function resolveFunction(resolver: Resolver, node: FunctionNode, traits: ActivationTraits): void {
  const outer = resolver.scope;
  const activation = nestedActivation(resolver.activation, node, traits);
  resolver.result.functions.set(node, activation.info);
  if (node.kind === "FunctionExpression" && node.name && !traits.object) {
    resolver.enter();
    reach(resolver, declare(resolver, node.name, "function", node));
  }

  resolver.enter(activation);
  declareTypeParameters(resolver, node.typeParameters);
  for (const parameter of node.parameters) declarePattern(resolver, parameter, "parameter");
  for (const parameter of node.parameters) {
    resolveType(resolver, parameter.annotation);
    resolveExpression(resolver, parameter.initializer);
    reachPattern(resolver, parameter.target);
  }
  resolveType(resolver, node.result);

  // The body shares the parameters' scope, so a variable with a parameter's name declares it again.
  if (node.body?.kind === "Block") resolveStatements(resolver, node.body.body, true);
  else resolveExpression(resolver, node.body);
  resolver.scope = outer;
}
