// Resolves the uses of names, and records what each means.
import { didYouMean } from "../diagnostics/index.js";
import type * as ast from "../syntax/ast.js";
import type { Binding, LocalBinding } from "./bindings.js";
import { isPlatformPackage, unsupportedGlobals, xmlModule } from "./builtins.js";
import { isKnownGlobal, isNeverMember, reservedWords } from "./globals.js";
import { describeBinding, findFreeName, importHint } from "./imports.js";
import { findInScope, findPackagePath, findQualified, qualifierPackage, type PackagePath } from "./lookup.js";
import { namedMember, reportMissingMember } from "./packages.js";
import { dotted, type Resolver } from "./resolver.js";
import { useArguments, useThis } from "./this.js";

export function resolveIdentifier(resolver: Resolver, node: ast.Identifier): Binding {
  let later: LocalBinding | undefined;
  let binding = findInScope(resolver.scope, node, (variable) => {
    // The outer meaning holds here, but in JavaScript the later declaration would hide it.
    resolver.clashing.add(variable);
    later ??= variable;
  });
  if (!binding) {
    binding = resolveFreeName(resolver, node);
    if (later && binding.kind === "global" && !isKnownGlobal(node.name)) {
      resolver.reporter.report("used-before-declaration", node, { name: node.name });
    } else if (binding.kind === "global") {
      binding = resolveGlobal(resolver, node, binding);
    }
  }
  return use(resolver, node, binding);
}

export function resolveFreeName(resolver: Resolver, node: ast.Identifier): Binding {
  const { name } = node;
  const found = findFreeName(resolver, name);
  if (found.length > 1) {
    const candidates = found.map((binding) => `\`${describeBinding(resolver, binding)}\``).join(" or ");
    resolver.reporter.report("ambiguous-name", node, { name, candidates });
  }
  const feature = found[0].kind === "global" && unsupportedGlobals.get(name);
  if (feature) resolver.reporter.report("unsupported-feature", node, { feature });
  return found[0];
}

function resolveGlobal(resolver: Resolver, node: ast.Identifier, global: Binding): Binding {
  const { name } = node;
  const { enclosing, static: isStatic, beforeSuper } = resolver.activation;
  if (name === "arguments") useArguments(resolver, node);
  else if (enclosing?.info.summary.open && !isStatic && !beforeSuper && !isNeverMember(name))
    return { kind: "open", name };
  else if (/^(use[A-Z]|UIComponent$|createContext$)/.test(name) && importHint(name)) {
    resolver.reporter.report("unknown-name", node, { name, suggestion: importHint(name) });
  }
  return global;
}

/** Undefined for `Env::X` and configuration constants, whose values the emitter fills in. */
export function resolveQualified(resolver: Resolver, node: ast.Qualified): Binding | undefined {
  const { name: qualifier } = node.qualifier;
  const packageName = qualifierPackage(resolver, qualifier);
  if (packageName === undefined) {
    if (!isEnvironment(node) && !resolver.workspace.constants.isConstant(node))
      reportQualifier(resolver, node.qualifier);
    return undefined;
  }
  resolver.usedImports.add(resolver.imports.aliases.get(qualifier));
  const binding = findQualified(resolver, node);
  if (binding?.kind === "global") resolver.neededGlobals.add(binding.name);
  if (binding) return use(resolver, node, binding);
  // A package that is missing altogether has been reported at its import.
  if (resolver.workspace.hasPackage(packageName)) reportMissingMember(resolver, packageName, node.name);
  return undefined;
}

export function isEnvironment({ qualifier }: ast.Qualified): boolean {
  return qualifier.name === "Env" || qualifier.name === "env";
}

function reportQualifier({ reporter, imports }: Resolver, qualifier: ast.Identifier): void {
  const { name } = qualifier;
  if (name === "meta") reporter.report("unsupported-feature", qualifier, { feature: "Meta-methods (`meta::`)" });
  else
    reporter.report("unknown-qualifier", qualifier, {
      name,
      suggestion: didYouMean(name, [...imports.aliases.keys(), "SX", "Env"]),
    });
}

/**
 * Resolves the fully qualified name that a chain starts with, if it does, and returns how many links that took.
 * `linkAt` counts from the root.
 */
export function resolvePackagePath(
  resolver: Resolver,
  root: ast.Identifier,
  linkAt: (index: number) => ast.Expression | undefined,
): number {
  const path = findPackagePath(resolver, root, linkAt);
  if (!path) return 0;
  const link = linkAt(path.index) as ast.Member;
  if (!path.binding && !isMeantAsPackage(resolver, root, path, link.name.name)) return 0;
  const binding = path.binding ?? namedMember(resolver, path.packageName, link.name.name);
  if (binding) use(resolver, link, binding);
  else reportMissingMember(resolver, path.packageName, link.name);
  return path.index + 1;
}

/** Whether a path that ends in no known member still names a package, and not the members of some value. */
function isMeantAsPackage(resolver: Resolver, root: ast.Identifier, path: PackagePath, name: string): boolean {
  const { imports, activation, workspace } = resolver;
  const { packageName, index } = path;
  if (isPlatformPackage(packageName)) return true;
  if (imports.single.get(name)?.some((node) => dotted(node.path) === packageName)) return true;
  const looksQualified = index > 0 && /^\p{Lu}/u.test(name);
  if (!workspace.files.host && looksQualified && (imports.packages.has(packageName) || root.name === "com"))
    return true;
  // In a class whose ancestors are not known, `store.size` may read a member although there is a package `store`.
  if (index === 0 && activation.enclosing?.info.summary.open) return false;
  const isFree = !findInScope(resolver.scope, root) && findFreeName(resolver, root.name)[0].kind === "global";
  return isFree && !isKnownGlobal(root.name);
}

/** Records that `node` uses `binding` when the program runs. */
export function use(resolver: Resolver, node: ast.Node, binding: Binding): Binding {
  mention(resolver, node, binding);
  switch (binding.kind) {
    case "local":
      if (binding.topLevel) depend(resolver, binding);
      else resolver.result.localUses.push({ start: node.start, binding });
      break;
    case "package":
      depend(resolver, binding);
      break;
    case "member":
      if (!binding.member.static) useThis(resolver, node, binding.name);
      else if (binding.owner.topLevel) depend(resolver, binding.owner);
      break;
    case "global":
      if (reservedWords.has(binding.name)) resolver.reporter.report("undeclared-word", node, { name: binding.name });
      break;
    case "open":
      useThis(resolver, node, binding.name);
      break;
  }
  return binding;
}

/** Records what `node` means, where it may leave no code, as in an annotation. */
export function mention(resolver: Resolver, node: ast.Node, binding: Binding): void {
  resolver.result.bindings.set(node, binding);
  resolver.namesXml ||= bringsXml(resolver, binding);
  if (binding.kind === "local") binding.used = true;
  else if (binding.kind === "global") resolver.result.names.add(binding.name);
  else if (binding.kind === "builtin" && binding.target && !binding.module)
    resolver.neededGlobals.add(binding.target.split(".")[0]);
}

function bringsXml({ workspace }: Resolver, binding: Binding): boolean {
  if (binding.kind === "builtin") return binding.module === xmlModule;
  return binding.kind === "package" && !!binding.path && workspace.speaksOfXml(binding.path);
}

function depend({ step, activation }: Resolver, binding: Binding & { kind: "local" | "package" }): void {
  (activation.eager ? step?.eager : step?.lazy)?.add(binding);
}
