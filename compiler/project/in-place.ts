// A library that is used in place answers to the same ES imports as it will once it is built.
import { existsSync } from "node:fs";
import { sourceExtensions } from "./files.js";
import { barrel, membersOf, publishedFiles } from "./members.js";
import type { Package } from "./package.js";
import type { Project } from "./project.js";

/** What follows a package's name in a specifier: "" or "/a/B.js". Undefined if it names another package. */
export function subpathOf(specifier: string, name: string): string | undefined {
  return specifier === name || specifier.startsWith(`${name}/`) ? specifier.slice(name.length) : undefined;
}

/** The source file behind a subpath. For "", there is only one if the library has an index of its own. */
export function sourceModule(library: Package, subpath: string): string | undefined {
  const stem = subpath.replace(/\.js$/, "") || "/index";
  return library.sourcePaths
    .flatMap((path) => sourceExtensions.map((extension) => path + stem + extension))
    .find(existsSync);
}

/** The text of the library's entry, over its sources. */
export function sourceBarrel(project: Project, library: Package, { withTypes = false } = {}): string {
  const files = publishedFiles(library);
  const members = files.flatMap((file) => membersOf(project, library, file));
  return barrel(
    files,
    members.filter(({ isValue }) => withTypes || isValue),
    (file) => file,
  );
}
