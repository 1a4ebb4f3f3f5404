import { didYouMean } from "../diagnostics/index.js";
import type * as ast from "../syntax/ast.js";
import { decodeSource } from "../syntax/index.js";
import type { Binding, LocalBinding, PackageBinding } from "./bindings.js";
import { findBuiltin, isPlatformPackage, qualify } from "./builtins.js";
import { declareModule } from "./declarations.js";
import { relativeSpecifier } from "./files.js";
import { summarizeForeign } from "./foreign.js";
import type { Resolver } from "./resolver.js";
import { summarize } from "./summarize.js";
import type { Summary } from "./summary.js";
import { lastName } from "./workspace.js";

/** A member that a package is known to have: the file's own, a source file's, a library's or a built-in one. */
export function findMember(resolver: Resolver, packageName: string, name: string): Binding | undefined {
  const qualifiedName = qualify(packageName, name);
  if (!resolver.members.has(qualifiedName)) {
    const found =
      exportedAs(resolver, packageName, name) ??
      sourceMember(resolver, packageName, name) ??
      libraryMember(resolver, qualifiedName, name) ??
      findBuiltin(packageName, name);
    resolver.members.set(qualifiedName, found);
  }
  return resolver.members.get(qualifiedName);
}

/** A member that the source names together with its package, which is taken on trust where nothing can be listed. */
export function namedMember(resolver: Resolver, packageName: string, name: string): Binding | undefined {
  const found = findMember(resolver, packageName, name);
  if (found) return found;
  if (isPlatformPackage(packageName)) {
    const target =
      packageName === "org.w3.web" && ["Map", "Object", "Embed"].includes(name) ? `HTML${name}Element` : name;
    return { kind: "builtin", name, qualifiedName: qualify(packageName, name), module: undefined, target };
  }
  const { files } = resolver.workspace;
  return files.host || resolver.workspace.hasPackage(packageName)
    ? undefined
    : assumedMember(resolver, packageName, name);
}

export function assumedMember(resolver: Resolver, packageName: string, name: string): PackageBinding {
  const path = resolver.workspace.assumedPath(packageName, name);
  return new FileMember(resolver, qualify(packageName, name), path, name, () => ({ kind: "foreign" }));
}

export function reportMissingMember(resolver: Resolver, packageName: string, identifier: ast.Identifier): void {
  const { workspace, reporter } = resolver;
  const { name } = identifier;
  if (!name) return;
  const [file] = workspace.candidates(packageName, name);
  if (file) {
    reporter.report("member-not-defined", identifier, {
      name: qualify(packageName, name),
      file: relativeSpecifier(resolver.path, file),
    });
  } else {
    const suggestion = didYouMean(name, workspace.namesIn(packageName));
    reporter.report("unknown-member", identifier, { owner: `The package \`${packageName}\``, name, suggestion });
  }
}

/** The definition that a file exports as that member. A script counts as part of the package whose folder it is in. */
function exportedAs(module: Resolver, packageName: string, name: string, inFolder = false): LocalBinding | undefined {
  declareModule(module);
  const binding = module.moduleScope.slots?.get(name)?.first;
  const isInPackage = module.packageName === packageName || (inFolder && !module.program.package);
  return binding?.exported && isInPackage ? binding : undefined;
}

function sourceMember(resolver: Resolver, packageName: string, name: string): Binding | undefined {
  const { workspace } = resolver;
  const qualifiedName = qualify(packageName, name);
  for (const path of workspace.candidates(packageName, name)) {
    if (path.endsWith(".sx")) {
      const module = workspace.module(path);
      const definition = module && exportedAs(module, packageName, name, true);
      if (!definition) continue;
      if (module === resolver) return definition;
      return new FileMember(resolver, qualifiedName, path, name, () => summarize(module, definition));
    }
    const foreign = summarizeForeign(decodeSource(workspace.files.content(path) ?? "", path).text, name);
    if (foreign) return new FileMember(resolver, qualifiedName, path, foreign.exportName, () => foreign.summary);
  }
  return undefined;
}

/** A class, since a getter in an object literal makes V8 keep all that it captures through every young collection. */
class FileMember implements PackageBinding {
  readonly kind = "package";
  readonly name: string;
  readonly specifier: string;
  private known: Summary | undefined;

  constructor(
    importer: Resolver,
    readonly qualifiedName: string,
    readonly path: string,
    readonly exportName: string,
    private readonly findSummary: () => Summary,
  ) {
    this.name = lastName(qualifiedName);
    this.specifier = importer.workspace.options.sourceSpecifier?.(path) ?? relativeSpecifier(importer.path, path);
  }

  get summary(): Summary {
    return (this.known ??= this.findSummary());
  }
}

function libraryMember({ workspace }: Resolver, qualifiedName: string, name: string): PackageBinding | undefined {
  const { libraries } = workspace.options;
  if (!libraries || !Object.hasOwn(libraries, qualifiedName)) return undefined;
  const { specifier, exportName, summary = { kind: "foreign" } } = libraries[qualifiedName];
  return { kind: "package", name, qualifiedName, path: undefined, specifier, exportName, summary };
}
