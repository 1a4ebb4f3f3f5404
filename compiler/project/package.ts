import { existsSync } from "node:fs";
import { didYouMean, Reporter } from "../diagnostics/index.js";
import type { LibraryMember } from "../options.js";
import { ProjectError } from "./error.js";
import { isInside, relativePath, sourceExtensions, sourceFiles } from "./files.js";
import type { Constants } from "./manifest-entries.js";
import type { ClassName, Manifest, Runtime } from "./manifest.js";

/** A folder of sources, or a built library. Paths are absolute, with forward slashes. */
export interface Package {
  name: string;
  directory: string;
  manifest?: Manifest;
  runtime?: Runtime;
  sourcePaths: string[];
  testPaths: string[];
  /** The values of `Env::NAME`. */
  env: Record<string, string>;
  constants: Constants;
  dependencies: Package[];
  /** Those that only the build script sees. */
  buildDependencies: Package[];
  /** The definitions of a built library, by qualified name. */
  library?: Record<string, LibraryMember>;
}

/** The package, then all that it depends on, nearest first. */
export function withDependencies(start: Package): Package[] {
  const found = new Set([start]);
  for (const each of found) for (const dependency of each.dependencies) found.add(dependency);
  return [...found];
}

/** The file need not exist. */
export function buildScriptOf({ directory }: Package): string {
  return `${directory}/build.sx`;
}

/** The folder that `app://` names. */
export function resourcesOf({ manifest, directory }: Package): string {
  return manifest?.application.resources ?? `${directory}/res`;
}

/** The path of a source file below its source path, without the extension: "shop/Cart". */
export function modulePath(owner: Package, file: string): string | undefined {
  const sourcePath = owner.sourcePaths.find((path) => isInside(path, file));
  return sourcePath && relativePath(sourcePath, file).replace(/\.\w+$/, "");
}

/** The file that defines a class that the manifest names. */
export function findClass(owner: Package, { name, place }: ClassName): string {
  const stems = owner.sourcePaths.map((path) => `${path}/${name.replaceAll(".", "/")}`);
  const file = stems.flatMap((stem) => sourceExtensions.map((extension) => stem + extension)).find(existsSync);
  if (file) return file;
  const defined = owner.sourcePaths.flatMap(sourceFiles).map((each) => modulePath(owner, each)!.replaceAll("/", "."));
  const reporter = new Reporter(owner.manifest!.reporter.file, owner.manifest!.reporter.text);
  const path = `${relativePath(owner.directory, stems[0] ?? name)}.sx`;
  reporter.report("missing-main-class", place, { name, path, suggestion: didYouMean(name, defined) });
  throw new ProjectError(reporter.diagnostics);
}
