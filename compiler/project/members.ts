import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { compile } from "../index.js";
import { summarizeForeign } from "../resolve/foreign.js";
import type { Summary } from "../resolve/summary.js";
import { isInside, sourceFiles } from "./files.js";
import type { ClassName } from "./manifest.js";
import { buildScriptOf, findClass, modulePath, type Package } from "./package.js";
import type { Project } from "./project.js";

/** A definition that a package offers to others. */
export interface Member {
  file: string;
  /** Below the source path, with no extension: "shop/Cart". */
  module: string;
  name: string;
  qualifiedName: string;
  exportName: string;
  summary: Summary;
  /** False for a type, which leaves nothing at run time. */
  isValue: boolean;
}

export const testFileName = /\.(?:test|spec)\.\w+$/;

export function publishedFiles(owner: Package): string[] {
  const { directory, sourcePaths, testPaths } = owner;
  // The source path may be the package's own folder.
  const leftOut = [
    `${directory}/dist`,
    `${directory}/target`,
    ...testPaths.filter((path) => !sourcePaths.includes(path)),
  ];
  const isPublished = (file: string): boolean =>
    !testFileName.test(file) && file !== buildScriptOf(owner) && !leftOut.some((path) => isInside(path, file));
  return sourcePaths.flatMap(sourceFiles).filter(isPublished);
}

export function membersOf(project: Project, owner: Package, file: string): Member[] {
  const module = modulePath(owner, file)!;
  if (file.endsWith(".sx")) {
    const options = { ...project.compileOptions(file, { dev: false }), sourceMap: false };
    return compile(readFileSync(file), options).definitions.map(({ name, qualifiedName, summary, variable }) => ({
      file,
      module,
      name,
      qualifiedName,
      exportName: name,
      summary,
      isValue: variable !== undefined,
    }));
  }
  const name = basename(module);
  const found = summarizeForeign(readFileSync(file, "utf8"), name);
  if (!found) return [];
  return [
    {
      file,
      module,
      name,
      qualifiedName: module.replaceAll("/", "."),
      ...found,
      isValue: found.summary.kind !== "type",
    },
  ];
}

/**
 * The text of a module that exports each member by its short name, and all that the TypeScript ones of `files` export.
 * Of two members with one name, the first is taken.
 */
export function barrel(files: string[], members: Member[], specifierOf: (file: string) => string): string {
  const line = (what: string, file: string): string => `export ${what} from ${JSON.stringify(specifierOf(file))};\n`;
  const firsts = new Map(members.toReversed().map((member) => [member.name, member]));
  const named = members
    .filter((member) => firsts.get(member.name) === member)
    .map(({ name, exportName, file }) => line(`{ ${exportName === name ? name : `${exportName} as ${name}`} }`, file));
  return [...named, ...files.filter((file) => !file.endsWith(".sx")).map((file) => line("*", file))].join("");
}

/** The statement that imports a class which the root's manifest names, as `Main`. */
export function classImport(project: Project, name: ClassName): { specifier: string; statement: string } {
  const file = findClass(project.root, name);
  const exportName = file.endsWith(".sx") ? undefined : membersOf(project, project.root, file)[0]?.exportName;
  const specifier = JSON.stringify(file);
  return { specifier, statement: `import { ${exportName ?? "default"} as Main } from ${specifier};` };
}
