// Finds what a name means, and records nothing: a class's parent is looked up before the walk gets to the class.
import type * as ast from "../syntax/ast.js";
import type { Binding, LocalBinding, MemberBinding } from "./bindings.js";
import { isKnownGlobal } from "./globals.js";
import { findFreeName } from "./imports.js";
import { ownNested } from "./nested.js";
import { findMember, namedMember } from "./packages.js";
import { dotted, type Resolver } from "./resolver.js";
import type { EnclosingClass, Scope } from "./scope.js";
import type { MemberSummary } from "./summary.js";

export function memberBinding({ binding, info }: EnclosingClass, member: MemberSummary): MemberBinding {
  return { kind: "member", name: member.name, member, owner: binding, ownerSummary: info.summary };
}

/** A variable or a member. `onEarly` gets each variable of that name that is declared further down. */
export function findInScope(
  from: Scope,
  identifier: ast.Identifier,
  onEarly?: (later: LocalBinding) => void,
): Binding | undefined {
  const { name } = identifier;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const slot = scope.slots?.get(name);
    if (slot && slot.first.form !== "typeParameter") {
      if (slot.current) return slot.current;
      // A nested function runs later, and the top level is put in order.
      const { first } = slot;
      if (scope.activation !== from.activation || (first.topLevel && identifier.start < first.declaration.start))
        return first;
      onEarly?.(first);
    } else if (slot && slot.current !== slot.first) {
      return slot.current;
    }
    if (scope.enclosing) {
      const { instanceMembers, staticMembers } = scope.enclosing.info;
      const member = from.activation.static
        ? (staticMembers.get(name) ?? instanceMembers.get(name))
        : (instanceMembers.get(name) ?? staticMembers.get(name));
      if (member) return scope.enclosing.info.nested.get(member) ?? memberBinding(scope.enclosing, member);
    }
  }
  return undefined;
}

/** A type by its name, past any variables that have the same one, as in `byte : byte`. */
export function findTypeInScope(from: Scope, name: string): Binding | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const binding = scope.slots?.get(name)?.first;
    if (binding && !["var", "const", "parameter", "function"].includes(binding.form)) return binding;
    const member = scope.enclosing?.info.staticMembers.get(name);
    if (member?.kind === "type")
      return scope.enclosing!.info.nested.get(member) ?? memberBinding(scope.enclosing!, member);
  }
  return undefined;
}

/** The package that a qualifier stands for: an import's alias, or the top-level one for `SX`. */
export function qualifierPackage({ imports }: Resolver, qualifier: string): string | undefined {
  const alias = imports.aliases.get(qualifier);
  if (alias) return dotted(alias.path);
  return qualifier === "SX" ? "" : undefined;
}

export function findQualified(resolver: Resolver, { qualifier, name }: ast.Qualified): Binding | undefined {
  const packageName = qualifierPackage(resolver, qualifier.name);
  if (packageName === undefined || !name.name) return undefined;
  if (packageName !== "") return namedMember(resolver, packageName, name.name);
  return findMember(resolver, "", name.name) ?? { kind: "global", name: name.name };
}

/** Where a chain such as `a.b.C.x` leaves the packages: at a member, or at a name that the last package lacks. */
export interface PackagePath {
  packageName: string;
  /** The index of that link. */
  index: number;
  binding: Binding | undefined;
}

const maxPackageDepth = 100;

/** Reads `root` and the links after it as a fully qualified name. `linkAt` counts from the root. */
export function findPackagePath(
  resolver: Resolver,
  root: ast.Identifier,
  linkAt: (index: number) => ast.Expression | undefined,
): PackagePath | undefined {
  let packageName = root.name;
  if (!mayBePackage(resolver, packageName)) return undefined;
  for (let index = 0; index < maxPackageDepth; index++) {
    const link = linkAt(index);
    if (link?.kind !== "Member" || link.optional || link.qualifier) return undefined;
    const { name } = link.name;
    const binding = findMember(resolver, packageName, name);
    if (binding || !mayBePackage(resolver, `${packageName}.${name}`)) return { packageName, index, binding };
    packageName += `.${name}`;
  }
  return undefined;
}

function mayBePackage({ workspace, packageName, imports }: Resolver, name: string): boolean {
  if (workspace.hasPackage(name) || packageName === name || packageName.startsWith(`${name}.`)) return true;
  if (workspace.files.host) return false;
  // With nothing to list, go by the file's imports and by the custom of lower-case names under a domain.
  if (name.startsWith("org.w3.web.") || name.startsWith("org.node.")) return false;
  if (/^(com|org|net|me)(\.[^A-Z][^.]*)*$/.test(name)) return true;
  return imports.packages.has(name);
}

/** What the name of a parent class or of an alias's tag means, if the compiler can tell. */
export function findName(resolver: Resolver, scope: Scope, name: ast.Name): Binding | undefined {
  if (name.kind === "Qualified") return findQualified(resolver, name);
  if (name.kind === "Identifier") return findInScope(scope, name) ?? findFreeName(resolver, name.name)[0];
  const { root, links } = splitName(name);
  const path = root.kind === "Identifier" ? findPackagePath(resolver, root, (index) => links[index]) : undefined;
  if (path?.index === links.length - 1 && !path.binding)
    return isKnownGlobal((root as ast.Identifier).name)
      ? undefined
      : namedMember(resolver, path.packageName, name.name.name);
  const isName = root.kind === "Identifier" || root.kind === "Qualified";
  let binding = path?.binding ?? (isName ? findName(resolver, scope, root) : undefined);
  for (const link of links.slice(path?.binding ? path.index + 1 : 0))
    binding = ownNested(resolver, binding, link.name.name);
  return binding;
}

/** `a.b.C` as `a` and the two members after it. */
export function splitName(name: ast.Expression): { root: ast.Expression; links: ast.Member[] } {
  const links: ast.Member[] = [];
  let root = name;
  for (; root.kind === "Member"; root = root.object) links.push(root);
  return { root, links: links.reverse() };
}
