// `this`, `super`, `arguments` and `new.target`: which function each belongs to, and what that asks of
// the ones between.
import type * as ast from "../syntax/ast.js";
import type { Resolver } from "./resolver.js";
import type { Activation } from "./scope.js";

/** The method, field or object method whose `this` the word means here. */
export function thisOwner({ activation }: Resolver): Activation {
  let owner = activation;
  while (owner.kind === "function" || owner.kind === "arrow") owner = owner.parent!;
  return owner;
}

/** Notes a use of `this`: by that word or, with `member`, by naming an instance member. */
export function useThis(resolver: Resolver, node: ast.Span, member?: string): void {
  const { reporter, activation } = resolver;
  if (member === undefined && thisOwner(resolver).kind === "module") {
    // With no class around there is nothing to capture, so it is JavaScript's `this`.
    if (!useOwnFrame(resolver))
      reporter.report("misplaced-word", node, { word: "this", place: "a class or a function" });
    return;
  }
  if (member !== undefined && activation.static) return reporter.report("instance-in-static", node, { name: member });
  if (activation.beforeSuper) reporter.report("this-before-super", node);

  for (let current = activation; ; current = current.parent!) {
    if (current.kind === "method" || current.kind === "field" || (current.object && member === undefined)) {
      current.info.usesThis = true;
      return;
    }
    current.info.capturesThis = true;
    if (current.object) resolver.result.capturingObjects.add(current.object);
  }
}

/** Notes `super.name`, which JavaScript allows in a method and its arrow functions only. */
export function useSuper(resolver: Resolver, node: ast.Span): void {
  const owner = thisOwner(resolver);
  let isReachable = owner.kind !== "module" && !(owner.kind === "field" && owner.static);
  for (let current = resolver.activation; current !== owner; current = current.parent!) {
    if (current.node?.generator) isReachable = false;
  }
  if (isReachable) useThis(resolver, node);
  else
    resolver.reporter.report("misplaced-word", node, {
      word: "super",
      place: "a method, outside any nested generator",
    });
}

export function useSuperCall(resolver: Resolver, node: ast.Span): void {
  const { activation } = resolver;
  if (activation.node?.kind !== "FunctionDefinition" || activation.node.role !== "constructor") {
    resolver.reporter.report("misplaced-word", node, { word: "super(…)", place: "a constructor" });
  }
  activation.info.callsSuper = true;
  activation.beforeSuper = false;
}

export function useArguments(resolver: Resolver, node: ast.Span): void {
  if (!useOwnFrame(resolver))
    resolver.reporter.report("misplaced-word", node, { word: "arguments", place: "a function" });
}

export function useNewTarget(resolver: Resolver, node: ast.Span): void {
  if (!useOwnFrame(resolver))
    resolver.reporter.report("misplaced-word", node, { word: "new.target", place: "a function" });
}

/** Keeps the nearest function that is not an arrow from becoming one. False if there is none. */
function useOwnFrame({ activation }: Resolver): boolean {
  let owner = activation;
  while (owner.kind === "arrow") owner = owner.parent!;
  owner.info.needsOwnFrame = true;
  return owner.node !== undefined;
}
