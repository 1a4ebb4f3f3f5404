// A class, an interface or an enum inside a class is a definition of the top level, whose name only that class holds.
import type * as ast from "../syntax/ast.js";
import type { Binding, LocalBinding, PackageBinding } from "./bindings.js";
import { qualify } from "./builtins.js";
import { classInfo } from "./class-info.js";
import { declared, declareStatement } from "./declarations.js";
import { namedMember } from "./packages.js";
import type { Resolver } from "./resolver.js";
import { Scope } from "./scope.js";
import { lastName, packageOf } from "./workspace.js";

/** Declares all that is nested in a statement, at any depth, and gives it. */
export function declareNested(resolver: Resolver, node: ast.Statement): ast.Statement[] {
  if (node.kind !== "ClassDefinition" || !node.nested) return [];
  resolver.enter();
  resolver.nestedScopes.set(node, resolver.scope);
  for (const inner of node.nested) {
    declareStatement(resolver, inner);
    Object.assign(declared(resolver, inner.name), { owner: declared(resolver, node.name), topLevel: true, used: true });
  }
  const all = node.nested.flatMap((inner) => [inner, ...declareNested(resolver, inner)]);
  resolver.leave();
  return all;
}

/** The class that a statement is nested in. */
export function ownerOf(resolver: Resolver, node: ast.Statement): LocalBinding | undefined {
  return "modifiers" in node && "name" in node ? declared(resolver, node.name).owner : undefined;
}

/** What the definitions nested in a class see: each other, and its static members. */
export function scopeWithin(resolver: Resolver, binding: LocalBinding | undefined): Scope {
  const { moduleScope } = resolver;
  if (!binding) return moduleScope;
  const node = binding.declaration as ast.ClassDefinition;
  const info = { ...classInfo(resolver, node), instanceMembers: new Map() };
  const scope = new Scope(scopeWithin(resolver, binding.owner), moduleScope.activation, { binding, info });
  scope.slots = resolver.nestedScopes.get(node)!.slots;
  return scope;
}

/** The names from the outermost class down to a definition. */
export function pathOf(binding: LocalBinding): string[] {
  return binding.owner ? [...pathOf(binding.owner), binding.name] : [binding.name];
}

export function outermost(binding: LocalBinding): LocalBinding {
  return binding.owner ? outermost(binding.owner) : binding;
}

/** How other files name a definition: "a.b.Outer/Inner". */
export function definitionName({ packageName }: Resolver, binding: LocalBinding): string {
  return qualify(packageName, pathOf(binding).join("/"));
}

export function findDefinition(resolver: Resolver, definition: string): Binding | undefined {
  const [root, ...path] = definition.split("/");
  let binding = namedMember(resolver, packageOf(root), lastName(root));
  for (const name of path) binding = ownNested(resolver, binding, name);
  return binding;
}

export function ownNested(resolver: Resolver, owner: Binding | undefined, name: string): Binding | undefined {
  if (owner?.kind === "local") return resolver.nestedScopes.get(owner.declaration)?.slots!.get(name)?.first;
  if (owner?.kind !== "package" || owner.summary.kind !== "class") return undefined;
  const { nested } = owner.summary;
  if (!nested || !Object.hasOwn(nested, name)) return undefined;
  const { path, specifier } = owner;
  const qualifiedName = `${owner.qualifiedName}/${name}`;
  const exportName = `${owner.exportName}.${name}`;
  const binding: PackageBinding = {
    kind: "package",
    name,
    qualifiedName,
    path,
    specifier,
    exportName,
    summary: nested[name],
  };
  if (!resolver.members.has(qualifiedName)) resolver.members.set(qualifiedName, binding);
  return resolver.members.get(qualifiedName);
}

/** What `owner.name` is, if it is a nested definition of that class or of an ancestor. */
function nestedIn(resolver: Resolver, owner: Binding, name: string): Binding | undefined {
  const own = ownNested(resolver, owner, name);
  if (own) return own;
  if (owner.kind === "local" && owner.declaration.kind === "ClassDefinition") {
    const { staticMembers, nested } = classInfo(resolver, owner.declaration);
    return nested.get(staticMembers.get(name)!);
  }
  const members = owner.kind === "package" && owner.summary.kind === "class" ? owner.summary.members : [];
  const definition = members.find((member) => member.name === name && member.nested && !member.private)?.nested;
  return definition ? findDefinition(resolver, definition) : undefined;
}

/** Follows the links from `start` on, for as long as they name nested definitions. Returns the index after the last. */
export function resolveNestedPath(
  resolver: Resolver,
  links: readonly ast.Chained[],
  start: number,
  note: (resolver: Resolver, node: ast.Node, binding: Binding) => unknown,
): number {
  let index = start;
  for (let link = links[index]; link?.kind === "Member" && !link.qualifier; link = links[++index]) {
    const owner = resolver.result.bindings.get(link.object);
    const binding = owner && nestedIn(resolver, owner, link.name.name);
    if (!binding) break;
    if (isOutOfReach(owner, binding, link))
      resolver.reporter.report("private-definition", link.name, { name: binding.name });
    note(resolver, link, binding);
  }
  return index;
}

function isOutOfReach(owner: Binding, binding: Binding, use: ast.Span): boolean {
  if (binding.kind === "local") {
    const { start, end } = outermost(binding).declaration;
    return (
      (binding.declaration as ast.Definition).modifiers.visibility === "private" && (use.start < start || use.end > end)
    );
  }
  const members = owner.kind === "package" && owner.summary.kind === "class" ? owner.summary.members : [];
  return members.findLast((member) => member.name === binding.name && member.nested)?.private === true;
}
