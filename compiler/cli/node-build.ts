import { chmodSync } from "node:fs";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import type { InlineConfig, Plugin } from "vite";
import { classImport, type ClassName, type PackageJson, type Project } from "../project/index.js";
import { nodeWorkersPlugin } from "./node-workers.js";
import { writeFile } from "./output-folder.js";
import { jsonText } from "./package-json.js";
import { viteBuild } from "./vite-config.js";

const entryPrefix = "\0whack:entry:";

export interface NodeBuild {
  /** The class that each script constructs, by the script's name without ".js". */
  scripts: Record<string, ClassName>;
  dev?: boolean;
  packageJson?: PackageJson;
}

/** Bundles scripts for Node. The runtime and libraries go into the bundle; other npm packages stay imports. */
export async function buildForNode(
  project: Project,
  outDir: string,
  { scripts, dev = false, packageJson }: NodeBuild,
): Promise<void> {
  const names = Object.keys(scripts);
  const imports = new Map(names.map((name) => [entryPrefix + name, classImport(project, scripts[name]).statement]));
  const entries: Plugin = {
    name: "whack:node-entries",
    resolveId: (id) => (imports.has(id) ? id : null),
    // An async function has no prototype, and cannot be constructed.
    load: (id) => (imports.has(id) ? `${imports.get(id)}\nif (Main.prototype) new Main();\nelse Main();\n` : null),
  };
  await viteBuild(project, outDir, { profile: { dev, target: "node" } }, {
    plugins: [entries, nodeWorkersPlugin()],
    base: "./",
    ssr: { noExternal: ["whack-ds"] },
    define: { "process.env.NODE_ENV": JSON.stringify(dev ? "development" : "production") },
    build: {
      ssr: true,
      sourcemap: dev && "inline",
      emitAssets: true,
      rolldownOptions: {
        input: Object.fromEntries(names.map((name) => [name, entryPrefix + name])),
        output: {
          entryFileNames: "[name].js",
          chunkFileNames: "chunks/[name]-[hash].js",
          postBanner: ({ isEntry }) => (isEntry ? "#!/usr/bin/env node" : ""),
          // The bundle is made in one folder and moved to another.
          sourcemapPathTransform: (source, map) => new URL(source, pathToFileURL(map)).href,
        },
      },
    },
    experimental: { renderBuiltUrl: (file, { hostId }) => ({ runtime: urlBeside(file, hostId) }) },
  } satisfies InlineConfig);
  for (const name of names) chmodSync(`${outDir}/${name}.js`, 0o755);
  writeFile(`${outDir}/package.json`, jsonText({ ...packageJson, type: "module" }));
}

/** The code for the file: URL of an asset, in the chunk `host`. */
function urlBeside(asset: string, host: string): string {
  return `new URL(${JSON.stringify(posix.relative(posix.dirname(host), asset))}, import.meta.url).href`;
}
