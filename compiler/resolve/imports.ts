import { didYouMean } from "../diagnostics/index.js";
import type * as ast from "../syntax/ast.js";
import type { Binding } from "./bindings.js";
import { findBuiltin, qualify } from "./builtins.js";
import { isKnownGlobal } from "./globals.js";
import { assumedMember, findMember, namedMember, reportMissingMember } from "./packages.js";
import { dotted, type Resolver } from "./resolver.js";
import { packageOf } from "./workspace.js";

/** A file's package imports. They hold for the whole file. */
export interface Imports {
  /** `import a.b.C`, by the name that it gives. */
  single: Map<string, ast.PackageImport[]>;
  /** `import a.b.*`, by package. */
  wildcards: Map<string, ast.PackageImport>;
  /** `import q = a.b.*`, by alias. */
  aliases: Map<string, ast.PackageImport>;
  /** Every package that an import names, and those that it is inside of. */
  packages: Set<string>;
  /** Made on first use, so that a name costs the same however many wildcards there are. */
  index?: WildcardIndex;
}

interface WildcardIndex {
  /** The imported packages that may have a member, by its normalized name. */
  listed: Map<string, Set<string>>;
  /** With no host, the first few whose members are not known: two are already an ambiguity. */
  unlisted: string[];
}

const maxUnlisted = 5;

export function declareImport({ imports, reporter }: Resolver, node: ast.PackageImport): void {
  const { alias, name, path } = node;
  for (let outer = dotted(path); outer && !imports.packages.has(outer); outer = packageOf(outer))
    imports.packages.add(outer);
  if (name) {
    const given = (alias ?? name).name;
    if (imports.single.has(given)) imports.single.get(given)!.push(node);
    else imports.single.set(given, [node]);
  } else if (!alias) {
    imports.wildcards.set(dotted(path), node);
  } else {
    const earlier = imports.aliases.get(alias.name);
    if (earlier && dotted(earlier.path) !== dotted(path))
      reporter.report("duplicate-definition", alias, { name: alias.name });
    else imports.aliases.set(alias.name, node);
  }
}

/** Reports an import of something that is not there. */
export function checkImport(resolver: Resolver, node: ast.PackageImport): void {
  const packageName = dotted(node.path);
  if (node.path.some((part) => !part.name) || node.name?.name === "") return;
  const span = node.path.length > 0 ? { start: node.path[0].start, end: node.path.at(-1)!.end } : node;
  if (!isPossiblePackage(resolver, packageName)) {
    resolver.reporter.report("unknown-package", span, {
      name: packageName,
      suggestion: packageSuggestion(resolver, node.path),
    });
  } else if (node.name) {
    const binding = namedMember(resolver, packageName, node.name.name);
    if (binding) resolver.result.bindings.set(node.name, binding);
    else reportMissingMember(resolver, packageName, node.name);
  }
}

function isPossiblePackage({ workspace, packageName }: Resolver, name: string): boolean {
  if (name === "" || name === packageName || workspace.hasPackage(name)) return true;
  return !workspace.files.host && !/^(whack\.|sx\.serial\b)/.test(name);
}

function packageSuggestion({ workspace }: Resolver, path: ast.Identifier[]): string {
  return didYouMean(dotted(path), workspace.packagesNear(path.map((part) => part.name)));
}

/**
 * What a name means that no scope declares: the first of an import by name, a member of the file's package, a wildcard
 * import, the top-level package and a global. Several results are an ambiguity.
 */
export function findFreeName(resolver: Resolver, name: string): Binding[] {
  let found = resolver.freeNames.get(name);
  if (!found) resolver.freeNames.set(name, (found = search(resolver, name)));
  return found;
}

function search(resolver: Resolver, name: string): Binding[] {
  const { imports } = resolver;
  const named = distinct(
    (imports.single.get(name) ?? []).map((node) => namedMember(resolver, dotted(node.path), node.name!.name)),
  );
  if (named.length > 0) return named;

  const sibling = resolver.packageName ? findMember(resolver, resolver.packageName, name) : undefined;
  if (sibling) return [sibling];

  const { listed, unlisted } = (imports.index ??= indexWildcards(resolver));
  const packages = [...(listed.get(name.normalize()) ?? [])];
  const imported = distinct(packages.map((packageName) => findMember(resolver, packageName, name)));
  if (imported.length > 0) return imported;

  const topLevel = findMember(resolver, "", name);
  if (topLevel) return [topLevel];

  // With no host there is no listing, but a name that is no global can only have come from a wildcard import.
  if (unlisted.length > 0 && !isKnownGlobal(name)) return unlisted.map((other) => assumedMember(resolver, other, name));
  return [{ kind: "global", name }];
}

function indexWildcards({ imports, workspace }: Resolver): WildcardIndex {
  const packages = [...imports.wildcards.keys()];
  const listed = new Map<string, Set<string>>();
  for (const packageName of packages) {
    for (const name of workspace.namesIn(packageName).map((spelling) => spelling.normalize()))
      listed.set(name, (listed.get(name) ?? new Set<string>()).add(packageName));
  }
  const unlisted = workspace.files.host ? [] : packages.filter((name) => !workspace.hasPackage(name));
  return { listed, unlisted: unlisted.slice(0, maxUnlisted) };
}

/** A file may import one thing twice, and two packages may offer one, as `whack.ds` and `whack.eyexp` do `EyeExp`. */
function distinct(bindings: (Binding | undefined)[]): Binding[] {
  const byIdentity = new Map<unknown, Binding>();
  for (const binding of bindings) {
    if (binding?.kind === "builtin") byIdentity.set(`built-in ${binding.target ?? binding.name}`, binding);
    else if (binding) byIdentity.set(binding.kind === "package" ? binding.qualifiedName : binding, binding);
  }
  return [...byIdentity.values()];
}

export function describeBinding({ packageName }: Resolver, binding: Binding): string {
  return "qualifiedName" in binding
    ? binding.qualifiedName
    : qualify(binding.kind === "local" ? packageName : "", binding.name);
}

/** The names that the file can use with no qualifier, for suggestions. */
export function visibleNames(resolver: Resolver): string[] {
  const { imports, workspace, packageName, moduleScope } = resolver;
  const packages = new Set([packageName, ...imports.wildcards.keys()]);
  return [
    ...(moduleScope.slots?.keys() ?? []),
    ...imports.single.keys(),
    ...[...packages].flatMap((name) => workspace.namesIn(name)),
  ];
}

/** " Import it with …", when a free name is one of the runtime's. */
export function importHint(name: string): string {
  return findBuiltin("whack.ds", name) ? ` Add \`import whack.ds.${name};\`.` : "";
}
