import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import {
  buildScriptOf,
  isDirectory,
  manifestName,
  ProjectError,
  readJson,
  realPath,
  relativePath,
  resourcesOf,
  visibleFiles,
  type Package,
  type Project,
} from "../project/index.js";
import { decodeSource } from "../syntax/index.js";
import { filesBelow, replaceOutput } from "./output-folder.js";
import { displayPath } from "./output.js";
import { jsonText } from "./package-json.js";
import { exitCodeOf } from "./programs.js";
import { isCommandsFolder, targetFolder } from "./target.js";

/** What a script's last run left, if it succeeded. */
interface LastRun {
  /** A hash of the manifest, .env, and the script with all that it imports. */
  inputs: string;
  /** The files that it wrote, as seen from the package's folder. */
  outputs: string[];
}

/** Runs the build scripts that are due. Each comes after those of the packages that it uses in place. */
export async function runBuildScripts(start: Project): Promise<void> {
  const seen = new Set<string>();
  const visit = async (project: Project): Promise<void> => {
    if (seen.has(project.root.directory)) return;
    seen.add(project.root.directory);
    for (const { directory } of usedInPlace(project)) await visit(project.reload(directory));
    if (project.root.manifest && existsSync(buildScriptOf(project.root))) await runIfDue(project);
  };
  await visit(start);
}

/** Only the folders that the manifest names. What a package manager has fetched or linked never runs. */
function usedInPlace({ root, members }: Project): Package[] {
  const named = (root.manifest?.dependencies ?? []).flatMap(({ path, npmOnly }) =>
    path && !npmOnly ? realPath(path) : [],
  );
  const used = [...root.dependencies, ...root.buildDependencies].filter(({ directory }) => named.includes(directory));
  return [...members, ...used].filter(({ directory, manifest }) => manifest && !directory.includes("/node_modules/"));
}

async function runIfDue(project: Project): Promise<void> {
  const { root } = project;
  const folder = targetFolder(root, "build-script");
  const record = `${folder}/last-run.json`;
  // Vite is slow to load, and `whack check` has no other use for it.
  const { buildForNode } = await import("./node-build.js");
  let inputs = "";
  await replaceOutput(folder, async (outDir) => {
    await buildForNode(project, outDir, { scripts: { build: buildScriptOf(root) }, bare: true, sourcemap: true });
    const settings = [manifestName, ".env"].map((name) => `${root.directory}/${name}`);
    inputs = hashOf([buildScriptOf(root), ...settings, ...filesBelow(outDir).map((name) => `${outDir}/${name}`)]);
  });
  const last = readJson<LastRun>(record);
  if (last?.inputs === inputs && last.outputs.every((path) => existsSync(`${root.directory}/${path}`))) return;

  rmSync(record, { force: true });
  const before = changeTimes(root);
  await execute(root, `${folder}/build.js`);
  // A script may leave alone a file that is up to date.
  const wasOutput = (path: string): boolean => path.startsWith("target/") || Boolean(last?.outputs.includes(path));
  const outputs = [...changeTimes(root)].filter(([path, time]) => wasOutput(path) || before.get(path) !== time);
  writeFileSync(record, jsonText({ inputs, outputs: outputs.map(([path]) => path) } satisfies LastRun));
}

function hashOf(files: string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(existsSync(file) && !isDirectory(file) ? readFileSync(file) : "").update("\0");
  return hash.digest("hex");
}

/** For each file in the folders where a script is likely to write. */
function changeTimes(owner: Package): Map<string, number | undefined> {
  const files = [owner.env.TARGET, resourcesOf(owner), ...owner.sourcePaths]
    .flatMap(visibleFiles)
    .filter((file) => !isCommandsFolder(owner, file));
  return new Map(
    files.map((file) => [relativePath(owner.directory, file), statSync(file, { throwIfNoEntry: false })?.ctimeMs]),
  );
}

/** All that the script prints goes to standard error, so that the command's own output stays whole for `--json`. */
async function execute(owner: Package, bundle: string): Promise<void> {
  console.error(`Running ${displayPath(buildScriptOf(owner))}`);
  const child = spawn(process.execPath, ["--enable-source-maps", bundle], {
    cwd: owner.directory,
    env: { ...process.env, ...owner.env },
    stdio: ["ignore", process.stderr, "pipe"],
  });
  let printed = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    printed = (printed + text).slice(-65536);
    process.stderr.write(text);
  });
  const code = await exitCodeOf(child);
  if (code !== 0) throw failure(buildScriptOf(owner), printed, code);
}

/** Points at the innermost line of the script in the trace that Node has printed, if there is one. */
function failure(script: string, printed: string, code: number): ProjectError {
  const { text, reporter } = decodeSource(readFileSync(script), script);
  const trace = printed.slice(printed.search(/(?:^ +at .*\n)+(?![^]*^ +at )/m));
  const [, line = 1, column = 1] = /build\.sx:(\d+):(\d+)/.exec(trace) ?? /build\.sx:(\d+)/.exec(printed) ?? [];
  const start = Math.min(reporter.lines.offset(Number(line), Number(column)), text.length);
  reporter.report("build-script-failed", { start, end: start + 1 }, { code });
  return new ProjectError(reporter.diagnostics);
}
