import { statSync } from "node:fs";
import { findClass, readJson, type Project } from "../../project/index.js";
import { isLibrary, isWebApp } from "../kinds.js";
import { buildForNode } from "../node-build.js";
import { openPackages } from "../open-project.js";
import { replaceOutput, writeFile } from "../output-folder.js";
import { count, displayPath, paint, printWarning } from "../output.js";
import { jsonText, manifestFields, syncPackageJson } from "../package-json.js";
import type { Call } from "../usage.js";
import { viteBuild } from "../vite-config.js";

export default async function build(call: Call): Promise<number> {
  for (const project of openPackages(call)) {
    const { name, directory } = project.root;
    const dist = `${directory}/dist`;
    const files = await (isLibrary(project.root) ? library(project, dist) : replaceOutput(dist, (folder) => app(project, folder)));
    const kilobytes = files.reduce((sum, file) => sum + statSync(`${dist}/${file}`).size, 0) / 1000;
    console.log(`${paint("green", "Built")} ${name} into ${displayPath(dist)}/ (${count(files.length, "file")}, ${kilobytes.toFixed(1)} kB)`);
  }
  return 0;
}

async function app(project: Project, outDir: string): Promise<void> {
  const { root } = project;
  const { main, commands } = root.manifest!;
  if (isWebApp(root)) {
    if (main) findClass(root, main);
    return viteBuild(project, outDir, {});
  }
  const scripts = Object.fromEntries(commands.map((command) => [command.name, command.main]));
  return buildForNode(project, outDir, { scripts: main ? { ...scripts, main } : scripts, packageJson: main && { main: "main.js" } });
}

async function library(project: Project, dist: string): Promise<string[]> {
  const { root } = project;
  const { buildLibrary, entryFields, rootFields } = await import("../library-build.js");
  return replaceOutput(dist, async (folder) => {
    const effectful = await buildLibrary(project, folder);
    if (syncPackageJson(root, rootFields(root, effectful))) return;
    if (readJson(`${root.directory}/package.json`)!.exports) return;
    writeFile(`${folder}/package.json`, jsonText({ ...manifestFields(root), devDependencies: undefined, ...entryFields("./", effectful) }));
    printWarning(`package.json is your own and has no \`exports\`, so dist/ got one. Pack the library with \`npm pack ./dist\`.`);
  });
}
