import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { absolutePath, findInstalled, readJson, sourceBarrel, sourceModule, subpathOf } from "../project/index.js";
import { toolchainDirectory, type Package, type Project, type Runtime } from "../project/index.js";
import { preludeSpecifier } from "./lower/generated-names.js";

const thisFile = absolutePath(fileURLToPath(import.meta.url));

/** The folder that holds src/ and compiler/: dist/, or the checkout when this runs from source. */
export const codeDirectory = absolutePath(thisFile, "../../..");

const typesExtension = thisFile.endsWith(".ts") ? ts.Extension.Ts : ts.Extension.Dts;

/** The file that types each entry of whack-ds. */
export const ownModules = new Map([[preludeSpecifier, `${codeDirectory}/compiler/check/prelude${typesExtension}`]]);
for (const [entry, target] of Object.entries(readJson(`${toolchainDirectory}/package.json`)!.exports as object)) {
  const stem = /^\.\/dist\/(.*)\.js$/.exec(target.default ?? target)?.[1];
  if (stem) ownModules.set(`whack-ds${entry.slice(1)}`, `${codeDirectory}/${stem}${typesExtension}`);
}

/** What the command gives a project that has not installed it. */
const suppliedPackage = /^(?:vite|vitest)(?:\/|$)/;

export function nodeTypes(): string {
  return `${findInstalled("@types/node", toolchainDirectory)}/index.d.ts`;
}

/** The types of asset imports and `import.meta.env`, and Node's for a project that runs there. */
export function ambientTypes(runtime: Runtime | undefined): string[] {
  const vite = `${findInstalled("vite", toolchainDirectory)}/client.d.ts`;
  return runtime === "node" ? [vite, nodeTypes()] : [vite];
}

/** A module that exists only for TypeScript: the entry of a library that is used from its sources. */
const barrelName = "whack-sources.ts";

export function barrelText(project: Project, fileName: string): string | undefined {
  const library = project.packages.find(({ directory }) => fileName === `${directory}/${barrelName}`);
  return library && sourceBarrel(project, library, { withTypes: true });
}

/** The file behind an import of a dependency that is used in place. */
function dependencyModule(owner: Package, specifier: string): string | undefined {
  for (const { name, path } of owner.manifest?.dependencies ?? []) {
    const subpath = subpathOf(specifier, name);
    if (subpath === undefined) continue;
    const used = [...owner.dependencies, ...owner.buildDependencies].find(
      (each) => each.name === name || each.directory === path,
    );
    if (used?.sourcePaths.length)
      return sourceModule(used, subpath) ?? (subpath ? undefined : `${used.directory}/${barrelName}`);
    const declarations = `${subpath.replace(/\.js$/, "") || "/index"}.d.ts`;
    const built = `${path}/dist${declarations}`;
    return path && (existsSync(built) ? built : packageModule(path, subpath));
  }
}

/** The same for a plain npm package. One with `exports` may import itself by name. */
function packageModule(directory: string, subpath: string): string | undefined {
  const packageFile = `${directory}/package.json`;
  const { name, exports } = readJson(packageFile) ?? {};
  const specifier = (exports && name ? name : directory) + subpath;
  const options = { module: ts.ModuleKind.Preserve, allowJs: true };
  return ts.resolveModuleName(specifier, packageFile, options, ts.sys).resolvedModule?.resolvedFileName;
}

function resolvedTo(fileName: string): ts.ResolvedModuleWithFailedLookupLocations {
  const extension = /(?:\.d)?\.\w+$/.exec(fileName)![0].replace(".sx", ".tsx");
  return { resolvedModule: { resolvedFileName: fileName, extension } };
}

/**
 * Resolves what Vite's plugin does and Node would not. Every import of whack-ds goes to the copy that is running:
 * lowered code needs that copy's helpers, and the classes of two copies would not be assignable to each other.
 */
export function resolveLikeVite(host: ts.LanguageServiceHost, project: Project): void {
  const resolve = host.resolveModuleNameLiterals!.bind(host);
  host.resolveModuleNameLiterals = (literals, containingFile, ...rest) =>
    literals.map((literal) => {
      const { text } = literal;
      const isBare = /^[\w@]/.test(text) && !containingFile.includes("/node_modules/");
      const known = ownModules.get(text) ?? (isBare && dependencyModule(project.packageOf(containingFile), text));
      if (known) return resolvedTo(known);
      const [found] = resolve([literal], containingFile, ...rest);
      return found.resolvedModule || !suppliedPackage.test(text) ? found : resolve([literal], thisFile, ...rest)[0];
    });
}
