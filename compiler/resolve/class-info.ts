// A class's members, inherited ones included. It is worked out on demand, since classes come in any order.
import { caseName, caseParameters } from "../syntax/algebraic.js";
import type * as ast from "../syntax/ast.js";
import type { Binding } from "./bindings.js";
import { declared } from "./declarations.js";
import { builtInMembers } from "./enums.js";
import { inheritedDefaults } from "./interfaces.js";
import { findName } from "./lookup.js";
import { intrinsicName } from "./markup.js";
import { findMetadata, metadataName, referenceKind } from "./metadata.js";
import { definitionName, findDefinition } from "./nested.js";
import type { ClassInfo } from "./resolution.js";
import type { Resolver } from "./resolver.js";
import { summarize, summaryOf } from "./summarize.js";
import type { ClassSummary, MemberSummary, Summary } from "./summary.js";
import { maxSummaryDepth } from "./workspace.js";

const noParent: ClassSummary = { kind: "class", component: false, open: false, members: [] };
const unknownParent: ClassSummary = { kind: "class", component: undefined, open: true, members: [] };

export function classInfo(resolver: Resolver, node: ast.ClassDefinition): ClassInfo {
  const { classes } = resolver.result;
  // Ancestors first, in a loop: a line of them may be long.
  const line = new Set<ast.ClassDefinition>();
  for (
    let next = node as ast.Node | undefined;
    next?.kind === "ClassDefinition" && !classes.has(next) && !line.has(next);
  ) {
    line.add(next);
    const parent = parentBinding(resolver, next);
    next = parent?.kind === "local" ? parent.declaration : undefined;
  }
  for (const definition of [...line].reverse()) if (!classes.has(definition)) describeClass(resolver, definition);
  return classes.get(node)!;
}

export function parentBinding(resolver: Resolver, node: ast.ClassDefinition): Binding | undefined {
  return node.extends ? findName(resolver, resolver.classScopes.get(node)!, node.extends.name) : undefined;
}

function describeClass(resolver: Resolver, node: ast.ClassDefinition): void {
  const { final, abstract, static: isStatic } = node.modifiers;
  const info: ClassInfo = {
    summary: {
      ...unknownParent,
      members: [],
      ...(final && { final }),
      ...(abstract && { abstract }),
      ...(isStatic && { static: true }),
    },
    own: new Map(),
    instanceMembers: new Map(),
    staticMembers: new Map(),
    nested: new Map(),
    inherited: [],
    thisEscapes: false,
    readAsValue: new Set(),
    readFromThis: new Set(),
  };
  // Stored first, so that a class which descends from itself ends the search.
  resolver.result.classes.set(node, info);
  resolver.workspace.unfinishedClasses.add(info.summary);
  const parent = parentSummary(resolver, node);
  Object.assign(info.summary, { component: parent.component, open: parent.open });
  info.inherited = parent.members;
  addMembers(resolver, node, info);
  describeNested(resolver, node, info);
  if ([...info.own.values()].some(({ name }) => name === "meta$invoke")) info.summary.invoke = true;
  if (node.enum) {
    const variants = Object.fromEntries(node.enum.variants.map(({ name, value }) => [name.name, value]));
    info.summary.enum = { flags: node.enum.flags, variants };
  }
  if (node.cases) {
    const fieldsOf = (variant: ast.ClassDefinition): string[] =>
      caseParameters(variant).map(({ target }) => (target.kind === "Identifier" ? target.name : ""));
    info.summary.cases = Object.fromEntries(node.cases.map((variant) => [caseName(variant), fieldsOf(variant)]));
  }
  const intrinsic = aliasedIntrinsic(resolver, node);
  if (intrinsic) info.summary.intrinsic = intrinsic;
  resolver.workspace.unfinishedClasses.delete(info.summary);
}

function describeNested(resolver: Resolver, node: ast.ClassDefinition, info: ClassInfo): void {
  for (const member of info.inherited.filter(({ nested }) => nested)) {
    const binding = resolver.result.nestedDefinitions.get(member) ?? findDefinition(resolver, member.nested!);
    if (binding) info.nested.set(member, binding);
  }
  // On demand, since a nested class may extend the one around it.
  for (const { name } of node.nested ?? []) {
    const get = (): Summary => summarize(resolver, declared(resolver, name));
    Object.defineProperty((info.summary.nested ??= {}), name.name, { get, enumerable: true, configurable: true });
  }
}

function parentSummary(resolver: Resolver, node: ast.ClassDefinition): ClassSummary {
  if (node.enum) return { ...noParent, members: builtInMembers(node.enum.flags) };
  if (!node.extends) return noParent;
  const parent = parentBinding(resolver, node);
  if (parent?.kind === "global") return parent.name === "Object" ? noParent : { ...unknownParent, component: false };
  const { unfinishedClasses, endlessClasses } = resolver.workspace;
  if (unfinishedClasses.size > maxSummaryDepth) {
    for (const waiting of unfinishedClasses)
      endlessClasses.set(waiting, `its ancestors span over ${maxSummaryDepth} files`);
    return unknownParent;
  }
  const summary = parent && summaryOf(resolver, parent);
  if (summary?.kind !== "class") return unknownParent;
  if (!unfinishedClasses.has(summary)) return summary;
  const waiting = [...unfinishedClasses];
  for (const circular of waiting.slice(waiting.indexOf(summary)))
    endlessClasses.set(circular, "it descends from this class");
  return unknownParent;
}

function aliasedIntrinsic(resolver: Resolver, node: ast.ClassDefinition): string | undefined {
  const alias = findMetadata(node, "Alias");
  const name = alias && metadataName(resolver, alias);
  if (!name) return undefined;
  const intrinsic = intrinsicName(resolver, name);
  if (intrinsic) return intrinsic;
  const binding = findName(resolver, resolver.classScopes.get(node)!, name);
  const summary = binding && summaryOf(resolver, binding);
  return summary?.kind === "class" ? summary.intrinsic : undefined;
}

function addMembers(resolver: Resolver, node: ast.ClassDefinition, info: ClassInfo): void {
  const tableOf = (member: MemberSummary): Map<string, MemberSummary> =>
    member.static ? info.staticMembers : info.instanceMembers;
  const hidden = info.inherited.filter((member) => member.private);
  for (const member of info.inherited) if (!member.private) tableOf(member).set(member.name, member);

  const declarations = resolver.active(node.members).flatMap((definition) => declaredMembers(resolver, definition));
  for (const name of variantNames(node))
    declarations.push([name, { name: name.name, kind: "field", static: true, private: false, constant: true }]);
  for (const { name, modifiers } of node.nested ?? []) {
    const binding = declared(resolver, name);
    const traits = { static: true, private: modifiers.visibility === "private" };
    const member: MemberSummary = {
      name: name.name,
      kind: "type",
      ...traits,
      nested: definitionName(resolver, binding),
    };
    resolver.result.nestedDefinitions.set(member, binding);
    declarations.push([name, member]);
  }
  for (const { target, annotation } of caseParameters(node)) {
    if (target.kind !== "Identifier") continue;
    const member: MemberSummary = { name: target.name, kind: "field", static: false, private: false, constant: true };
    if (annotation) resolver.result.fieldTypes.set(member, annotation);
    declarations.push([target, member]);
  }
  const hiddenProperties = new Set(
    hidden.filter((member) => !member.static).map((member) => member.storage ?? member.name),
  );
  const taken = new Set(
    [...info.inherited, ...declarations.map(([, member]) => member)].map((member) => member.storage ?? member.name),
  );
  const own = new Set<MemberSummary>();
  for (const [identifier, member] of declarations) {
    const earlier = tableOf(member).get(member.name);
    // A getter and a setter are one member.
    if (earlier && own.has(earlier)) {
      const result = resolver.result.resultTypes.get(member);
      if (result) resolver.result.resultTypes.set(earlier, result);
      delete earlier.only;
      info.own.set(identifier, earlier);
      continue;
    }
    if (member.reference || (member.private && !member.static && hiddenProperties.has(member.name))) {
      member.storage = `${member.name}$`;
      while (taken.has(member.storage)) member.storage += "$";
      taken.add(member.storage);
    }
    if (earlier && earlier.only !== member.only) delete member.only;
    own.add(member);
    info.own.set(identifier, member);
    tableOf(member).set(member.name, member);
  }
  const implemented = [...info.instanceMembers.values()].filter((member) => !member.abstract);
  for (const member of inheritedDefaults(resolver, node, node.implements, implemented))
    info.instanceMembers.set(member.name, member);
  info.summary.members = [...hidden, ...info.staticMembers.values(), ...info.instanceMembers.values()];
}

/** The static members that an enum's variants make. */
export function variantNames(node: ast.ClassDefinition): ast.Identifier[] {
  if (node.enum) return node.enum.variants.map(({ name }) => name);
  return [...new Map(node.cases?.map(({ variantPath }) => [variantPath![0].name, variantPath![0]])).values()];
}

function declaredMembers(
  { result }: Resolver,
  node: ast.VariableDefinition | ast.FunctionDefinition | ast.TypeDefinition,
): [ast.Identifier, MemberSummary][] {
  const { visibility, final, abstract } = node.modifiers;
  const common = { static: node.modifiers.static, private: visibility === "private" };
  if (node.kind === "TypeDefinition") {
    const member: MemberSummary = { name: node.name.name, kind: "type", ...common, static: true };
    result.nestedTypes.set(member, node);
    return [[node.name, member]];
  }
  if (node.kind === "FunctionDefinition") {
    if (node.role === "constructor") return [];
    const kind = node.role === "function" ? "method" : "accessor";
    const traits = { ...(final && { final }), ...(abstract && { abstract }) };
    const member: MemberSummary = { name: node.name.name, kind, ...common, ...traits };
    if (node.role !== "function") member.only = node.role;
    if (node.result && node.role !== "set") result.resultTypes.set(member, node.result);
    if (node.role === "function") result.methods.set(member, node);
    return [[node.name, member]];
  }
  const reference = referenceKind(node);
  const traits = { ...(node.keyword === "const" && { constant: true }), ...(reference && { reference }) };
  return node.bindings.flatMap(({ target, annotation }): [ast.Identifier, MemberSummary][] => {
    if (target.kind !== "Identifier") return [];
    const member: MemberSummary = { name: target.name, kind: "field", ...common, ...traits };
    if (annotation) result.fieldTypes.set(member, annotation);
    return [[target, member]];
  });
}
