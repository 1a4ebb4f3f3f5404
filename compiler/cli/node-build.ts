import { chmodSync } from "node:fs";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import type { InlineConfig, Plugin } from "vite";
import { classImport, type ClassName, type PackageJson, type Project } from "../project/index.js";
import { nodeWorkersPlugin } from "./node-workers.js";
import { writeFile } from "./output-folder.js";
import { jsonText } from "./package-json.js";
import { copySharedObjects } from "./shared-objects.js";
import { viteBuild } from "./vite-config.js";

const entryPrefix = "\0whack:entry:";

export interface NodeBuild {
  /** By each script's name without ".js": the class that it constructs, or the path of the file that it runs. */
  scripts: Record<string, ClassName | string>;
  /** For the build script, which gets neither the vite.config file nor the shared objects. */
  bare?: boolean;
  sourcemap?: boolean;
  dev?: boolean;
  packageJson?: PackageJson;
}

/** Bundles scripts for Node. The runtime and libraries go into the bundle; other npm packages stay imports. */
export async function buildForNode(
  project: Project,
  outDir: string,
  { scripts, dev = false, bare = false, sourcemap = dev, packageJson }: NodeBuild,
): Promise<void> {
  const names = Object.keys(scripts);
  const codes = new Map<string, string>();
  const entryOf = (name: string): string => {
    const main = scripts[name];
    if (typeof main === "string") return main;
    codes.set(entryPrefix + name, entryCode(project, main));
    return entryPrefix + name;
  };
  const entries: Plugin = {
    name: "whack:node-entries",
    resolveId: (id) => (codes.has(id) ? id : null),
    load: (id) => codes.get(id),
  };
  await viteBuild(project, outDir, { profile: { dev, target: "node" }, bare }, {
    plugins: [entries, nodeWorkersPlugin()],
    base: "./",
    ssr: { noExternal: ["whack-ds"] },
    define: { "process.env.NODE_ENV": JSON.stringify(dev ? "development" : "production") },
    build: {
      ssr: true,
      sourcemap: sourcemap ? "inline" : undefined,
      copyPublicDir: bare ? false : undefined,
      emitAssets: true,
      rolldownOptions: {
        // Comments in the bundle name files from here, and it must be the same wherever the command is run.
        cwd: project.root.directory,
        input: Object.fromEntries(names.map((name) => [name, entryOf(name)])),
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
  if (!bare) copySharedObjects(project.root, outDir);
}

function entryCode(project: Project, main: ClassName): string {
  // An async function has no prototype, and cannot be constructed.
  return `${classImport(project, main).statement}\nif (Main.prototype) new Main();\nelse Main();\n`;
}

/** The code for the file: URL of an asset, in the chunk `host`. */
function urlBeside(asset: string, host: string): string {
  return `new URL(${JSON.stringify(posix.relative(posix.dirname(host), asset))}, import.meta.url).href`;
}
