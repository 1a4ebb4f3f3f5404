import type * as ast from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { checkClass } from "./class-checks.js";
import { classInfo } from "./class-info.js";
import { declare, declared, reach } from "./declarations.js";
import { resolveExpression } from "./expressions.js";
import { nestedActivation, resolveFunction } from "./functions.js";
import { memberBinding } from "./lookup.js";
import { intrinsicName, warnIfUnknown } from "./markup.js";
import { resolveCases } from "./matches.js";
import { findMetadata, metadataName, resolveMetadata } from "./metadata.js";
import { newStep } from "./order.js";
import type { Resolver } from "./resolver.js";
import { Scope, type EnclosingClass } from "./scope.js";
import { declareTypeParameters, resolveType, resolveTypeDefinition } from "./types.js";
import { formats, resolveSerial } from "./serial.js";

export function resolveClass(resolver: Resolver, node: ast.ClassDefinition): void {
  const outer = resolver.scope;
  const enclosing = { binding: declared(resolver, node.name), info: classInfo(resolver, node) };
  const members = resolver.active(node.members);
  resolver.enter();
  declareTypeParameters(resolver, node.typeParameters);
  if (node.extends) resolveExpression(resolver, node.extends.name);
  for (const type of node.implements) resolveType(resolver, { ...type, arguments: [] }, true);
  noteParents(resolver, enclosing.binding.topLevel);
  resolveAlias(resolver, node);

  resolver.scope = new Scope(resolver.scope, resolver.activation, enclosing);
  if (node.nested) resolver.scope.slots = new Map(resolver.nestedScopes.get(node)!.slots);
  for (const member of members) {
    if (member.kind === "TypeDefinition") reach(resolver, declare(resolver, member.name, "type", member));
  }
  // `extends UIComponent.<Props>` may name a nested type.
  for (const type of [...(node.extends?.arguments ?? []), ...node.implements.flatMap((type) => type.arguments)]) {
    resolveType(resolver, type);
  }
  const { step } = resolver;
  const statics = step && enclosing.binding.topLevel ? newStep(node, true) : step;
  for (const member of members) {
    resolver.step = member.kind === "VariableDefinition" && member.modifiers.static ? statics : step;
    resolveMember(resolver, node, member, enclosing);
  }
  resolver.step = step;
  if (node.cases) resolveCases(resolver, node.cases);
  for (const format of formats) resolveSerial(resolver, node, format);
  if (statics && statics !== step) resolver.staticSteps.set(node, statics);
  resolver.scope = outer;
  checkClass(resolver, node, enclosing.info);
}

/** What a definition has named so far is what it extends, which need only be defined, not initialized. */
export function noteParents({ step }: Resolver, isTopLevel: boolean): void {
  if (!step || !isTopLevel) return;
  step.parents = step.eager;
  step.eager = new Set();
}

function resolveAlias(resolver: Resolver, node: ast.ClassDefinition): void {
  const alias = findMetadata(node, "Alias");
  const name = alias && metadataName(resolver, alias);
  if (!name || intrinsicName(resolver, name) !== undefined || isDomTagName(name)) return;
  resolveExpression(resolver, name);
  warnIfUnknown(resolver, name);
}

export function isDomTagName(name: ast.Name): name is ast.Identifier {
  return name.kind === "Identifier" && /^[a-z]/.test(name.name);
}

function resolveMember(
  resolver: Resolver,
  owner: ast.ClassDefinition,
  node: ast.VariableDefinition | ast.FunctionDefinition | ast.TypeDefinition,
  enclosing: EnclosingClass,
): void {
  const isStatic = node.modifiers.static;
  const names = node.kind === "VariableDefinition" ? node.bindings.map(({ target }) => target) : [node.name];
  for (const name of node.kind === "TypeDefinition" ? [] : names) {
    const member = name.kind === "Identifier" && enclosing.info.own.get(name);
    if (member) resolver.result.bindings.set(name, memberBinding(enclosing, member));
  }
  if (node.kind === "VariableDefinition") {
    const eager = isStatic && resolver.activation.eager;
    resolver.enter(
      nestedActivation(resolver.activation, undefined, { kind: "field", enclosing, static: isStatic, eager }),
    );
    resolveMetadata(resolver, node, "class");
    for (const { annotation, initializer } of node.bindings) {
      resolveType(resolver, annotation);
      resolveExpression(resolver, initializer);
    }
    return resolver.leave();
  }
  resolveMetadata(resolver, node, "class");
  if (node.kind === "TypeDefinition") return resolveTypeDefinition(resolver, node);
  const beforeSuper = node.role === "constructor" && owner.extends !== null && callsSuper(node);
  resolveFunction(resolver, node, { kind: "method", enclosing, static: isStatic, beforeSuper });
}

function callsSuper({ body }: ast.FunctionDefinition): boolean {
  let found = false;
  const isSuperCall = (node: ast.Node): boolean =>
    node.kind === "Call" && node.callee.kind === "KeywordExpression" && node.callee.word === "super";
  for (const part of body?.kind === "Block" ? body.body : body ? [body] : []) {
    if (part.kind === "ExpressionStatement" && isSuperCall(part.expression)) return true;
    walk(part, (node) => {
      found ||= isSuperCall(node);
      return !found && node.kind !== "FunctionExpression" && node.kind !== "XmlElement";
    });
  }
  return found;
}

export function resolveEnum({ reporter }: Resolver, node: ast.EnumDefinition): void {
  const names = new Set<string>();
  for (const { name } of node.variants) {
    if (names.has(name.name)) reporter.report("duplicate-definition", name, { name: name.name });
    names.add(name.name);
  }
}
