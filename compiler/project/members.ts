import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { compile } from "../index.js";
import { summarizeForeign } from "../resolve/foreign.js";
import type { Summary } from "../resolve/summary.js";
import { sourceFiles } from "./files.js";
import type { ClassName } from "./manifest.js";
import { findClass, modulePath, type Package } from "./package.js";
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
  return owner.sourcePaths.flatMap(sourceFiles).filter((file) => !testFileName.test(file));
}

export function membersOf(project: Project, owner: Package, file: string): Member[] {
  const module = modulePath(owner, file)!;
  if (file.endsWith(".sx")) {
    const options = { ...project.compileOptions(file, { dev: false }), sourceMap: false };
    return compile(readFileSync(file), options)
      .definitions.filter(({ exported }) => exported)
      .map(({ name, qualifiedName, summary, variable }) => ({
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
  const { exportName, summary } = summarizeForeign(readFileSync(file, "utf8"), name);
  const isValue = summary.kind !== "type" && summary.kind !== "interface";
  return [{ file, module, name, qualifiedName: module.replaceAll("/", "."), exportName, summary, isValue }];
}

/**
 * The text of a module that exports each member by its short name. Of two with one name, the first is taken.
 * Whatever else a TypeScript file exports comes along.
 */
export function barrel(members: Member[], specifierOf: (member: Member) => string): string {
  const taken = new Set<string>();
  const lines = members.map((member) => {
    const from = `from ${JSON.stringify(specifierOf(member))};\n`;
    const { name, exportName, file } = member;
    const rest = file.endsWith(".sx") ? "" : `export * ${from}`;
    if (taken.has(name) || (rest && exportName === name)) return rest;
    taken.add(name);
    return `${rest}export { ${exportName === name ? name : `${exportName} as ${name}`} } ${from}`;
  });
  return lines.join("") || "export {};\n";
}

/** The statement that imports a class which the root's manifest names, as `Main`. */
export function classImport(project: Project, name: ClassName): { specifier: string; statement: string } {
  const file = findClass(project.root, name);
  const exportName = file.endsWith(".sx") ? "default" : membersOf(project, project.root, file)[0].exportName;
  const specifier = JSON.stringify(file);
  return { specifier, statement: `import { ${exportName} as Main } from ${specifier};` };
}
