import { statSync } from "node:fs";
import { findClass, type Project } from "../../project/index.js";
import { runBuildScripts } from "../build-scripts.js";
import { isLibrary, isWebApp } from "../kinds.js";
import { buildForNode } from "../node-build.js";
import { openWorkspace } from "../open-project.js";
import { replaceOutput } from "../output-folder.js";
import { count, displayPath, paint } from "../output.js";
import type { Call } from "../usage.js";
import { viteBuild } from "../vite-config.js";

export default async function build(call: Call): Promise<number> {
  const { workspace, packages } = openWorkspace(call);
  await runBuildScripts(workspace);
  for (const project of packages) {
    const { name, directory } = project.root;
    const dist = `${directory}/dist`;
    const files = await replaceOutput(dist, (outDir) => buildPackage(project, outDir));
    const kilobytes = files.reduce((sum, file) => sum + statSync(`${dist}/${file}`).size, 0) / 1000;
    const size = `${count(files.length, "file")}, ${kilobytes.toFixed(1)} kB`;
    console.log(`${paint("green", "Built")} ${name} into ${displayPath(dist)}/ (${size})`);
  }
  return 0;
}

async function buildPackage(project: Project, outDir: string): Promise<void> {
  const { root } = project;
  const { main, commands } = root.manifest!;
  // Only a library needs TypeScript, which is slow to load.
  if (isLibrary(root)) return (await import("../library-build.js")).buildLibrary(project, outDir);
  if (isWebApp(root)) {
    if (main) findClass(root, main);
    return viteBuild(project, outDir, {});
  }
  const scripts = Object.fromEntries(commands.map((command) => [command.name, command.main]));
  return buildForNode(
    project,
    outDir,
    main ? { scripts: { ...scripts, main }, packageJson: { main: "main.js" } } : { scripts },
  );
}
