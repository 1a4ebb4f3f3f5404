// Interfaces, and the default methods that they give to the classes that implement them.
import type * as ast from "../syntax/ast.js";
import { qualify } from "./builtins.js";
import { classInfo } from "./class-info.js";
import { noteParents, resolveClass } from "./classes.js";
import { declare, declared, declareStatement, reach } from "./declarations.js";
import { resolveFunction } from "./functions.js";
import { findName } from "./lookup.js";
import { resolveMetadata } from "./metadata.js";
import type { Resolver } from "./resolver.js";
import { summaryOf } from "./summarize.js";
import type { MemberSummary, Summary } from "./summary.js";
import { declareTypeParameters, resolveType, resolveTypeDefinition } from "./types.js";
import { maxSummaryDepth } from "./workspace.js";

export function isDefaultMethod(member: ast.ClassMember): member is ast.FunctionDefinition {
  return member.kind === "FunctionDefinition" && member.body !== null;
}

export function resolveInterface(resolver: Resolver, node: ast.InterfaceDefinition): void {
  resolver.enter();
  declareTypeParameters(resolver, node.typeParameters);
  for (const type of node.extends) resolveType(resolver, { ...type, arguments: [] }, true);
  noteParents(resolver, declared(resolver, node.name).topLevel);
  const members = resolver.active(node.members);
  for (const member of members) {
    if (member.kind === "TypeDefinition") reach(resolver, declare(resolver, member.name, "type", member));
  }
  for (const type of node.extends.flatMap((parent) => parent.arguments)) resolveType(resolver, type);
  const hasDefaults = members.some(isDefaultMethod);
  for (const member of hasDefaults ? members.filter(({ kind }) => kind === "TypeDefinition") : members) {
    resolveMetadata(resolver, member, "block");
    if (member.kind === "FunctionDefinition") resolveFunction(resolver, member, { kind: "function" });
    else if (member.kind === "TypeDefinition") resolveTypeDefinition(resolver, member);
    else for (const { annotation } of member.bindings) resolveType(resolver, annotation);
  }
  if (hasDefaults)
    resolveDefaults(
      resolver,
      node,
      members.filter(({ kind }) => kind !== "TypeDefinition"),
    );
  // What it inherits is settled, or reported, here and not in each class.
  inheritedDefaults(resolver, node, node.extends, ownDefaults(resolver, node), true);
  resolver.leave();
}

/** The bodies stand in a class that is never constructed, where the interface's members need no `this.`. */
function resolveDefaults(resolver: Resolver, node: ast.InterfaceDefinition, members: ast.ClassMember[]): void {
  const holder: ast.ClassDefinition = {
    ...node,
    kind: "ClassDefinition",
    name: { ...node.name, name: `${node.name.name}$defaults` },
    metadata: [],
    typeParameters: [],
    extends: null,
    implements: [],
    members,
  };
  resolver.result.defaults.set(node, holder);
  declareStatement(resolver, holder);
  declared(resolver, holder.name).used = true;
  classInfo(resolver, holder).summary.open = node.extends.length > 0;
  resolveClass(resolver, holder);
}

function ownDefaults(resolver: Resolver, node: ast.InterfaceDefinition): MemberSummary[] {
  const defaultOf = [qualify(resolver.packageName, node.name.name)];
  const methods = resolver.active(node.members).filter(isDefaultMethod);
  return methods.map(({ name, role }) => {
    return {
      name: name.name,
      kind: role === "function" ? "method" : "accessor",
      static: false,
      private: false,
      defaultOf,
    };
  });
}

export function interfaceSummary(resolver: Resolver, node: ast.InterfaceDefinition): Summary {
  const { summaries, workspace } = resolver;
  if (summaries.has(node) || workspace.unfinishedInterfaces > maxSummaryDepth)
    return summaries.get(node) ?? { kind: "interface" };
  // Stored first, so that an interface which descends from itself ends the search.
  summaries.set(node, { kind: "interface" });
  workspace.unfinishedInterfaces++;
  const defaults = new Map(inheritedDefaults(resolver, node, node.extends, []).map((member) => [member.name, member]));
  workspace.unfinishedInterfaces--;
  const ancestors = [...new Set(defaultsOfAll(resolver, node, node.extends).flatMap(({ defaultOf }) => defaultOf!))];
  for (const own of ownDefaults(resolver, node))
    defaults.set(own.name, { ...own, defaultOf: [...own.defaultOf!, ...ancestors] });
  if (defaults.size > 0) summaries.set(node, { kind: "interface", defaults: [...defaults.values()] });
  return summaries.get(node)!;
}

type Implementer = ast.ClassDefinition | ast.InterfaceDefinition;

export function defaultsOf(resolver: Resolver, node: Implementer, type: ast.NamedType): MemberSummary[] {
  const binding = findName(resolver, resolver.classScopes.get(node)!, type.name);
  // Asking a class for its summary here could lead back to the one that is being described.
  const summary =
    binding && (binding.kind !== "local" || binding.form === "interface") ? summaryOf(resolver, binding) : undefined;
  return (summary?.kind === "interface" && summary.defaults) || [];
}

function defaultsOfAll(resolver: Resolver, node: Implementer, types: readonly ast.NamedType[]): MemberSummary[] {
  return types.flatMap((type) => defaultsOf(resolver, node, type));
}

/** The default methods of these interfaces that nothing in `given` replaces. That of a sub-interface wins. */
export function inheritedDefaults(
  resolver: Resolver,
  node: Implementer,
  types: readonly ast.NamedType[],
  given: readonly MemberSummary[],
  reports = false,
): MemberSummary[] {
  const chosen = new Map<string, MemberSummary>();
  const offered = defaultsOfAll(resolver, node, types);
  const replaces = (later: MemberSummary, earlier: MemberSummary): boolean =>
    later.name === earlier.name && later.defaultOf!.includes(earlier.defaultOf![0], 1);
  for (const member of offered) {
    if (given.some(({ name, static: isStatic }) => name === member.name && !isStatic)) continue;
    if (offered.some((other) => replaces(other, member))) continue;
    const [first, second] = [chosen.get(member.name) ?? member, member].map(({ defaultOf }) => defaultOf![0]);
    if (first === second) chosen.set(member.name, member);
    else if (reports) resolver.reporter.report("conflicting-defaults", node.name, { name: member.name, first, second });
  }
  return [...chosen.values()];
}

/** Whether a method of that name stands in for a default, which it may do with or without `override`. */
export function replacesDefault(resolver: Resolver, node: ast.ClassDefinition, name: string): boolean {
  const { inherited } = classInfo(resolver, node);
  const replaced = inherited.findLast((member) => member.name === name && !member.static);
  return replaced
    ? replaced.defaultOf !== undefined
    : defaultsOfAll(resolver, node, node.implements).some((member) => member.name === name);
}
