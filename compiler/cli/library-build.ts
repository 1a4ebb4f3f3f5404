import { statSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import { parseSync, type InlineConfig, type Plugin } from "vite";
import { emitDeclarations } from "../check/index.js";
import {
  barrel,
  isError,
  manifestName,
  membersOf,
  modulePath,
  ProjectError,
  publishedFiles,
  relativePath,
  type Member,
  type Package,
  type PackageJson,
  type Project,
} from "../project/index.js";
import { libraryFormat, libraryIndexName, type LibraryIndex } from "../project/library-index.js";
import { npmName } from "../project/manifest-entries.js";
import { withoutQuery } from "../vite/session.js";
import { recordName, writeFile } from "./output-folder.js";
import { displayPath, printWarning } from "./output.js";
import { jsonText } from "./package-json.js";
import { viteBuild } from "./vite-config.js";

/** Up to this many bytes, an embedded file becomes a data: URL, as in Vite's build of an app. */
const inlineLimit = 4096;

/**
 * Writes one module for each source file, so that an app takes only those that it uses.
 * Gives the modules that are imported for their effect alone, which a bundler must not drop.
 */
export async function buildLibrary(project: Project, outDir: string): Promise<string[]> {
  const { root } = project;
  const files = publishedFiles(root);
  if (files.length === 0) {
    throw new ProjectError(`There is nothing to build: ${root.sourcePaths.map(displayPath).join(" and ")} holds no source file.`);
  }
  if (!npmName.test(root.name)) throw new ProjectError(`A library's name must be one that npm takes, and \`${root.name}\` is not.`);

  const effectful = await buildModules(project, files, outDir);
  const members = files.flatMap((file) => membersOf(project, root, file));
  writeDeclarations(project, outDir);
  if (!files.some((file) => modulePath(root, file) === "index")) writeBarrel(members, outDir);
  const index: LibraryIndex = {
    format: libraryFormat,
    runtime: root.runtime,
    members: Object.fromEntries(
      members.map(({ qualifiedName, module, exportName, summary }) => [qualifiedName, { module: `${module}.js`, exportName, summary }]),
    ),
  };
  writeFile(`${outDir}/${libraryIndexName}`, jsonText(index));
  return effectful;
}

/** The fields of package.json that lead to the built files, which stand in `folder` as seen from it. */
export function entryFields(folder: string, effectful: string[]): PackageJson {
  const entry = (name: string): object => ({ types: `${folder}${name}.d.ts`, default: `${folder}${name}.js` });
  return {
    exports: { ".": entry("index"), "./*.js": entry("*"), "./*": `${folder}*`, "./package.json": "./package.json" },
    sideEffects: effectful.map((module) => folder + module),
  };
}

/** For the package.json beside the manifest. The sources are packed too, so a git URL installs with no build. */
export function rootFields({ directory, sourcePaths, manifest }: Package, effectful: string[]): PackageJson {
  const sources = sourcePaths.map((path) => relativePath(directory, path));
  const entries = entryFields("./dist/", effectful);
  return {
    ...entries,
    // Nothing is known of the sources, for those who use them in place, the next build included.
    sideEffects: [...(entries.sideEffects as string[]), ...sources.map((path) => `./${path}/**`)],
    files: ["dist", `!dist/${recordName}`, ...sources, relativePath(directory, manifest!.application.resources), manifestName],
  };
}

async function buildModules(project: Project, files: string[], outDir: string): Promise<string[]> {
  const { root } = project;
  const effectful = new Set<string>();
  // Another package's module stays an import, so that an app that uses both has one copy of it.
  const sourceSpecifier = (path: string): string => {
    const owner = project.packageOf(path);
    return owner === root ? path : `${owner.name}/${modulePath(owner, path)}.js`;
  };
  const assets: Plugin = {
    name: "whack:library",
    enforce: "pre",
    async resolveId(id, importer) {
      const resolved = id.endsWith("?url") && (await this.resolve(id, importer));
      return resolved && statSync(withoutQuery(resolved.id)).size >= inlineLimit ? `${resolved.id}&no-inline` : null;
    },
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === "asset" && file.fileName.endsWith(".css")) effectful.add(file.fileName);
        if (file.type === "chunk") for (const name of importedForEffect(file.fileName, file.code)) effectful.add(name);
      }
    },
  };
  await viteBuild(
    project,
    outDir,
    {
      profile: { dev: false, target: root.runtime === "node" ? "node" : "web" },
      compileOptions: () => ({ sourceSpecifier }),
    },
    {
      plugins: [assets],
      base: "./",
      build: {
        lib: { entry: Object.fromEntries(files.map((file) => [modulePath(root, file)!, file])), formats: ["es"], cssFileName: "style" },
        minify: false,
        copyPublicDir: false,
        rolldownOptions: {
          external: (id) => !/^(?:[.#]|app:)|\?/.test(id) && !id.startsWith("\0") && !isAbsolute(id),
          output: {
            entryFileNames: "[name].js",
            chunkFileNames: "chunks/[name]-[hash].js",
            assetFileNames: ({ names }) => (names.includes("style.css") ? "style.css" : "assets/[name]-[hash][extname]"),
            preserveModules: true,
          },
        },
      },
    } satisfies InlineConfig,
  );
  return [...effectful].sort();
}

/** The files that a module imports for their effect alone; itself too if it exports nothing, as one that registers icons. */
function importedForEffect(file: string, code: string): string[] {
  const { staticImports, staticExports } = parseSync(file, code).module;
  const bare = staticImports.filter(({ entries }) => entries.length === 0).map(({ moduleRequest }) => moduleRequest.value);
  const imported = bare.filter((path) => path.startsWith(".")).map((path) => posix.join(posix.dirname(file), path));
  return staticExports.length === 0 && code.trim() ? [file, ...imported] : imported;
}

function writeDeclarations(project: Project, outDir: string): void {
  const { files, diagnostics } = emitDeclarations(project);
  if (diagnostics.some(isError)) throw new ProjectError(diagnostics);
  for (const [name, text] of files) writeFile(`${outDir}/${name}`, text);
}

function writeBarrel(members: Member[], outDir: string): void {
  const specifierOf = ({ module }: Member): string => `./${module}.js`;
  writeFile(`${outDir}/index.js`, barrel(members.filter(({ isValue }) => isValue), specifierOf));
  writeFile(`${outDir}/index.d.ts`, barrel(members, specifierOf));
  for (const member of members) {
    const first = members.find(({ name }) => name === member.name)!;
    if (first === member || !member.file.endsWith(".sx")) continue;
    printWarning(
      `The library's entry exports ${first.qualifiedName} as \`${member.name}\`. TypeScript users get ${member.qualifiedName} from ${member.module}.js.`,
    );
  }
}
