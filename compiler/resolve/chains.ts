// Member, call and operator chains. They have no length limit, so they are walked in a loop.
import type * as ast from "../syntax/ast.js";
import { leftOperand } from "../syntax/walk.js";
import { noteItemParameters } from "./origins.js";
import { resolveAll, resolveExpression } from "./expressions.js";
import { resolveFunction } from "./functions.js";
import { checkMemberAccess, noteValueRead, resolveThisMember } from "./members.js";
import { resolveIdentifier, resolvePackagePath, use } from "./names.js";
import { resolveNestedPath } from "./nested.js";
import type { Resolver } from "./resolver.js";
import { calleeName, callsHook, runtimeExport } from "./summarize.js";
import { noteHook, noteMethodCall } from "./traps.js";
import { useSuper, useSuperCall } from "./this.js";
import { resolveType } from "./types.js";
import { markTypes } from "./serial.js";

export function resolveChain(resolver: Resolver, chain: ast.Chained): void {
  const links: ast.Chained[] = [];
  let root: ast.Expression = chain;
  for (let left; (left = leftOperand(root)); root = left) links.push(root as ast.Chained);
  links.reverse();
  const named = resolveNestedPath(resolver, links, resolveRoot(resolver, root, links), use);
  for (let index = named; index < links.length; index++) {
    resolveLink(resolver, links[index], links[index + 1]);
  }
}

/** Resolves the start of a chain, and returns how many links belong to it. */
function resolveRoot(resolver: Resolver, root: ast.Expression, links: ast.Chained[]): number {
  const [first, second] = links;
  if (root.kind === "Identifier") {
    const taken = first.kind === "Member" ? resolvePackagePath(resolver, root, (index) => links[index]) : 0;
    if (taken > 0) return taken;
    const { kind } = resolveIdentifier(resolver, root);
    if ((kind === "member" || kind === "open") && first.kind !== "Call") noteValueRead(resolver, root.name, true);
    return 0;
  }
  const word = root.kind === "KeywordExpression" ? root.word : undefined;
  if (word === "this" && first.kind === "Member" && !first.qualifier) {
    if (second?.kind !== "Call") noteValueRead(resolver, first.name.name, true);
    resolveThisMember(resolver, first);
    return 1;
  }
  if (word === "super" && first.kind === "Call") {
    resolveAll(resolver, first.arguments);
    useSuperCall(resolver, root);
    return 1;
  }
  if (word === "super" && (first.kind === "Index" || (first.kind === "Member" && !first.qualifier)))
    useSuper(resolver, root);
  else resolveExpression(resolver, root);
  return 0;
}

function resolveLink(resolver: Resolver, link: ast.Chained, next: ast.Chained | undefined): void {
  resolver.namesXml ||= link.kind === "AttributeAccess" || "xmlOperator" in link;
  switch (link.kind) {
    case "Member":
      if (next?.kind !== "Call") noteValueRead(resolver, link.name.name);
      return checkMemberAccess(resolver, link, next);
    case "Index":
      return resolveExpression(resolver, link.index);
    case "Call":
      resolver.noteCall(link.callee);
      return resolveArguments(resolver, link);
    case "TaggedTemplate":
      resolver.noteCall();
      return resolveExpression(resolver, link.template);
    case "Filter":
      return resolveExpression(resolver, link.test);
    case "TypeApplication": {
      // `Set.<T>(v)` tests the elements.
      const generic = resolver.result.bindings.get(link.object);
      const isTested = next?.kind === "Call" && generic?.kind === "global" && /^(?:Array|Set|Map)$/.test(generic.name);
      for (const type of link.arguments) resolveType(resolver, type, isTested);
      return;
    }
    case "Binary":
      return resolveExpression(resolver, link.right);
    case "TypeOperation":
      // `as!` may run a class's `invoke`.
      if (link.strict) resolver.noteCall();
      return resolveType(resolver, link.type, true);
  }
}

function resolveArguments(resolver: Resolver, call: ast.Call): void {
  const callee = resolver.result.bindings.get(
    call.callee.kind === "TypeApplication" ? call.callee.object : call.callee,
  );
  const builtin = callee?.kind === "builtin" ? callee.qualifiedName : "";
  // Its arguments are read while compiling, and `type="…"` among them is no assignment.
  if (builtin === "Embed") return;

  const name = runtimeExport(callee);
  const isHook = callsHook(resolver, call);
  if (isHook || name === "untrack") resolver.result.runtimeCalls.push({ call, name });
  if (isHook) noteHook(resolver, call.callee, `${calleeName(call)}()`);
  noteMethodCall(resolver, call);
  noteItemParameters(resolver, call);
  for (const argument of call.arguments) {
    if (argument.kind !== "FunctionExpression") {
      resolveExpression(resolver, argument);
    } else {
      resolveCallback(resolver, argument, builtin.startsWith("whack.ds.use") || call.callee.kind === "Member");
    }
  }
  if (/^sx\.serial\.\w+\.parse$/.test(builtin)) for (const type of call.arguments.slice(1)) markTypes(resolver, type);
}

/** A function that is given to a hook or a method runs when that likes. One given to a function may be a component. */
function resolveCallback(resolver: Resolver, node: ast.FunctionExpression, runsLater: boolean): void {
  resolveFunction(resolver, node, {
    kind: node.arrow ? "arrow" : "function",
    callback: runsLater && !resolver.activation.eager,
  });
}
