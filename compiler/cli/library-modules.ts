import { statSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import { parseSync, type Plugin, type Rolldown } from "vite";
import { modulePath, publishedFiles, type Project } from "../project/index.js";
import { withoutQuery } from "../vite/session.js";
import { viteBuild } from "./vite-config.js";

/** Below this many bytes, an embedded file becomes a data: URL, as in Vite's build of an app. */
const inlineLimit = 4096;

/**
 * Writes one module for each source file, so that an app takes only those that it uses.
 * Gives the files that are imported for their effect alone, which a bundler must not drop.
 */
export async function buildModules(project: Project, target: "web" | "node", outDir: string): Promise<string[]> {
  const { root } = project;
  const effectful = new Set<string>();
  const plugin: Plugin = {
    name: "whack:library",
    enforce: "pre",
    // In a library, Vite would inline files of any size.
    async resolveId(id, importer) {
      const resolved = id.endsWith("?url") && (await this.resolve(id, importer));
      return resolved && statSync(withoutQuery(resolved.id)).size >= inlineLimit ? `${resolved.id}&no-inline` : null;
    },
    writeBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.fileName.endsWith(".css")) effectful.add(file.fileName);
        if (file.type === "chunk") for (const name of importedForEffect(file.fileName, file.code)) effectful.add(name);
      }
    },
  };
  // Another package's module stays an import, so that an app that uses both has one copy of it.
  const sourceSpecifier = (path: string): string => {
    const owner = project.packageOf(path);
    return owner === root ? path : `${owner.name}/${modulePath(owner, path)}.js`;
  };
  const entry = Object.fromEntries(publishedFiles(root).map((file) => [modulePath(root, file)!, file]));

  await viteBuild(
    project,
    outDir,
    { profile: { target }, compileOptions: { sourceSpecifier } },
    {
      plugins: [plugin],
      base: "./",
      build: {
        lib: { entry, formats: ["es"], cssFileName: "style" },
        minify: false,
        copyPublicDir: false,
        rolldownOptions: {
          external: isPackageImport,
          output: {
            preserveModules: true,
            entryFileNames: moduleFileName,
            assetFileNames: ({ names }) =>
              names.includes("style.css") ? "style.css" : "assets/[name]-[hash][extname]",
          },
        },
      },
    },
  );
  return [...effectful].sort();
}

function moduleFileName({ facadeModuleId, name }: Rolldown.PreRenderedChunk): string {
  // A package's sheets are compiled in. Package managers and git would leave out a folder named node_modules.
  if (/(^|\/)node_modules\//.test(name)) return `assets/${posix.basename(name)}-[hash].js`;
  return facadeModuleId?.includes("?") ? "assets/[name]-[hash].js" : "[name].js";
}

function isPackageImport(id: string): boolean {
  return /^[\w@][^?]*$/.test(id) && !isAbsolute(id);
}

/** What a module imports with no names; and the module itself if it exports nothing, as one that registers icons. */
function importedForEffect(file: string, code: string): string[] {
  const { staticImports, staticExports } = parseSync(file, code).module;
  const imported = staticImports
    .filter(({ entries, moduleRequest }) => entries.length === 0 && moduleRequest.value.startsWith("."))
    .map(({ moduleRequest }) => posix.join(posix.dirname(file), moduleRequest.value));
  return staticExports.length === 0 && code.trim() ? [file, ...imported] : imported;
}
