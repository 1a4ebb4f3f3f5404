import type * as ast from "../syntax/ast.js";
import { declaredType } from "./declared-types.js";
import { resolveExpression } from "./expressions.js";
import { referenceMetadata, resolveMetadata } from "./metadata.js";
import { noteOrigin } from "./origins.js";
import { reachPattern } from "./patterns.js";
import type { Resolver } from "./resolver.js";
import { noteHook } from "./traps.js";
import { resolveType } from "./types.js";

/** `inBody`: it stands directly in a function. `inLoopHead`: the loop gives it its value. */
export function resolveVariables(
  resolver: Resolver,
  node: ast.VariableDefinition,
  inBody: boolean,
  inLoopHead = false,
): void {
  const reference = referenceMetadata(node);
  resolveMetadata(resolver, node, resolver.scope === resolver.moduleScope ? "module" : "block");
  if (reference?.name.name === "State" && resolver.scope === resolver.moduleScope) {
    if (node.bindings.some(({ target }) => target.kind !== "Identifier"))
      resolver.reporter.report("misplaced-reference", reference, {
        name: "State",
        place: "on a pattern outside a function",
      });
  } else if (reference) {
    checkPlace(resolver, reference, inBody);
    noteHook(resolver, reference, `[${reference.name.name}]`);
  }

  for (const { target, annotation, initializer } of node.bindings) {
    resolveType(resolver, annotation);
    resolveExpression(resolver, initializer);
    reachPattern(resolver, target);
    if (annotation) noteOrigin(resolver, target, () => annotation);
    else if (initializer) noteOrigin(resolver, target, (depth) => declaredType(resolver, initializer, depth));

    const needsValue = target.kind === "Identifier" && node.keyword === "const" && !reference && !inLoopHead;
    if (needsValue && !initializer) resolver.reporter.report("missing-initializer", target);
  }
}

function checkPlace({ activation, reporter }: Resolver, metadata: ast.Metadata, inBody: boolean): void {
  let place: string | undefined;
  if (activation.kind === "module" && metadata.name.name !== "State") place = "outside a function";
  else if (activation.callback) place = "in a handler or a callback";
  else if (!inBody) place = "in a loop, a conditional or another block";
  if (place) reporter.report("misplaced-reference", metadata, { name: metadata.name.name, place });
}
