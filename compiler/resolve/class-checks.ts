import { caseParameters } from "../syntax/algebraic.js";
import type * as ast from "../syntax/ast.js";
import { parentBinding, variantNames } from "./class-info.js";
import { inheritedDefaults, replacesDefault } from "./interfaces.js";
import { findMetadata, referenceMetadata } from "./metadata.js";
import type { ClassInfo } from "./resolution.js";
import type { Resolver } from "./resolver.js";
import { isHookCall, summaryOf } from "./summarize.js";
import type { MemberSummary } from "./summary.js";

/** What a class may override with no ancestor that declares it. */
const universalMembers = new Set(["toString", "toLocaleString", "toJSON", "valueOf", "equals", "clone", "eventParent"]);

export function checkClass(resolver: Resolver, node: ast.ClassDefinition, info: ClassInfo): void {
  const { reporter } = resolver;
  const members = resolver.active(node.members);
  checkParent(resolver, node, info);
  checkDuplicates(resolver, members, node);
  inheritedDefaults(
    resolver,
    node,
    node.implements,
    [...info.instanceMembers.values()].filter(({ defaultOf }) => !defaultOf),
    true,
  );

  const inherited = new Map(info.inherited.filter((member) => !member.static).map((member) => [member.name, member]));
  for (const member of members) {
    if (member.kind === "VariableDefinition") checkFields(resolver, member, info, inherited);
    else if (member.kind === "FunctionDefinition")
      checkMethod(resolver, node, member, info, inherited.get(member.name.name));
  }
  for (const { target } of caseParameters(node)) {
    const hidden = target.kind === "Identifier" ? inherited.get(target.name) : undefined;
    if (hidden && !hidden.abstract) reporter.report("duplicate-definition", target, { name: hidden.name });
  }
  const unimplemented = info.summary.abstract ? undefined : info.summary.members.find((member) => member.abstract);
  if (unimplemented)
    reporter.report("abstract-member", node.name, {
      name: node.variantPath?.at(-1)!.name ?? node.name.name,
      member: unimplemented.name,
    });

  const alias = findMetadata(node, "Alias");
  if (alias && (info.summary.component !== true || members.some((member) => member.kind !== "TypeDefinition"))) {
    reporter.report("misplaced-metadata", alias, {
      name: "Alias",
      target: "a class that extends `UIComponent` and has no members",
    });
  }
}

function checkParent(resolver: Resolver, node: ast.ClassDefinition, info: ClassInfo): void {
  const parent = parentBinding(resolver, node);
  if (!parent || !node.extends) return;
  const summary = summaryOf(resolver, parent);
  const isType = (parent.kind === "local" && parent.form === "type") || (parent.kind === "builtin" && !parent.target);
  let reason = resolver.workspace.endlessClasses.get(info.summary);
  if (summary?.kind === "class" && (summary.enum || (summary.cases && !node.variantPath))) reason = "it is an enum";
  else if (summary?.kind === "class" && summary.static) reason = "it is static";
  else if (summary?.kind === "class" && summary.final) reason = "it is final";
  else if (summary?.kind === "class" && summary.intrinsic) reason = "it is an alias of a tag";
  else if (summary?.kind === "interface") reason = "it is an interface, which a class `implements`";
  else if (isType || summary?.kind === "enum" || summary?.kind === "type") reason = "it is not a class";
  if (reason) resolver.reporter.report("invalid-parent", node.extends, { name: parent.name, reason });
}

function checkDuplicates({ reporter }: Resolver, members: readonly ast.ClassMember[], node: ast.ClassDefinition): void {
  const seen = new Set<string>();
  const claim = (identifier: ast.Identifier, scope: string, parts: string[]): void => {
    const keys = parts.map((part) => `${scope} ${part} ${identifier.name}`);
    if (identifier.name && keys.some((key) => seen.has(key)))
      reporter.report("duplicate-definition", identifier, { name: identifier.name });
    const reserved = scope === "static" ? ["prototype", ...(node.enum ? ["from", "$stored"] : [])] : ["constructor"];
    if (reserved.includes(identifier.name)) {
      reporter.report("reserved-member", identifier, { name: identifier.name });
    }
    for (const key of keys) seen.add(key);
  };
  for (const name of variantNames(node)) claim(name, "static", ["get", "set"]);
  // Two nested definitions of one name have been reported with their scope.
  for (const { name } of new Map(node.nested?.map((inner) => [inner.name.name, inner])).values())
    claim(name, "static", ["get", "set"]);
  const fields = new Map(
    caseParameters(node).map(({ target }) => [target.kind === "Identifier" && target.name, target]),
  );
  for (const field of fields.values()) if (field.kind === "Identifier") claim(field, "instance", ["get", "set"]);
  for (const member of members) {
    if (member.kind === "FunctionDefinition") {
      const scope = member.role === "constructor" ? "class" : member.modifiers.static ? "static" : "instance";
      claim(member.name, scope, member.role === "get" || member.role === "set" ? [member.role] : ["get", "set"]);
    } else if (member.kind === "VariableDefinition") {
      for (const { target } of member.bindings) {
        if (target.kind === "Identifier")
          claim(target, member.modifiers.static ? "static" : "instance", ["get", "set"]);
      }
    }
  }
}

function checkFields(
  { reporter }: Resolver,
  node: ast.VariableDefinition,
  info: ClassInfo,
  inherited: ReadonlyMap<string, MemberSummary>,
): void {
  const { component } = info.summary;
  const reference = referenceMetadata(node);
  if (reference && reference.name.name !== "State" && (node.modifiers.static || component === false)) {
    const place = node.modifiers.static ? "on a static field" : "in a class that does not extend `UIComponent`";
    reporter.report("misplaced-reference", reference, { name: reference.name.name, place });
  }
  if (node.modifiers.static) return;
  for (const { target, initializer } of node.bindings) {
    if (target.kind !== "Identifier") continue;
    const { name } = target;
    if (inherited.get(name)?.private && !info.own.get(target)?.storage)
      reporter.report("private-name-taken", target, { name });
    if (component && !reference && name !== "props" && !isHookCall(initializer))
      reporter.report("lost-field", target, { name });
  }
}

function checkMethod(
  resolver: Resolver,
  owner: ast.ClassDefinition,
  node: ast.FunctionDefinition,
  info: ClassInfo,
  inherited: MemberSummary | undefined,
): void {
  const { reporter } = resolver;
  const { name } = node.name;
  const test = findMetadata(node, "Test");
  if (test && !findMetadata(owner, "TestSuite")) {
    reporter.report("misplaced-metadata", test, {
      name: "Test",
      target: "a top-level function, or a method of a `[TestSuite]` class",
    });
  }
  if (node.role === "constructor" || node.modifiers.static) return;
  // A setter may join an inherited getter, and the reverse: it replaces nothing.
  const addsHalf = inherited?.only !== undefined && node.role !== "function" && node.role !== inherited.only;
  if (inherited?.private) {
    if (!info.own.get(node.name)?.storage) reporter.report("private-name-taken", node.name, { name });
  } else if (inherited?.final) {
    reporter.report("final-override", node.name, { name });
  } else if (inherited && !inherited.abstract && !inherited.defaultOf && !addsHalf && !node.modifiers.override) {
    reporter.report("missing-override", node.name, { name });
  } else if (!inherited && node.modifiers.override && !info.summary.open && !universalMembers.has(name)) {
    if (!replacesDefault(resolver, owner, name)) reporter.report("nothing-to-override", node.name, { name });
  }
}
