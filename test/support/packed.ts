import { execFile, spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { inject, onTestFinished } from "vitest";
import { projectRoot } from "./aliases.js";
import { writeFiles } from "./files.js";

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

/** The environment of a user's shell: without what Vitest and `npm test` have added. */
export function shellEnvironment(extra: Record<string, string> = {}) {
  const added =
    /^(VITEST|NODE_ENV$|NODE_PATH$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|FORCE_COLOR$|npm_(package|lifecycle|config_local|config_user_agent))/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name))),
    NO_COLOR: "1",
    ...extra,
  };
}

export function run(program: string, args: string[], cwd: string, env?: Record<string, string>): Promise<Outcome> {
  return new Promise((done) => {
    execFile(program, args, { cwd, env: shellEnvironment(env) }, (error, stdout, stderr) =>
      done({ code: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
    );
  });
}

/** Gives the standard output, and throws with all the output if the program fails. */
export async function succeed(outcome: Promise<Outcome>): Promise<string> {
  const { code, stdout, stderr } = await outcome;
  if (code !== 0) throw new Error(`Exit code ${code}\n${stdout}\n${stderr}`);
  return stdout;
}

export function npm(args: string[], cwd: string): Promise<Outcome> {
  return run("npm", [...args, "--prefer-offline", "--no-audit", "--no-fund"], cwd);
}

export function git(cwd: string, ...args: string[]): Promise<string> {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  return succeed(run("git", [...identity, ...args], cwd));
}

/** Packs a folder, and gives the tarball's path. */
export async function pack(directory: string): Promise<string> {
  const stdout = await succeed(npm(["pack", "--silent"], directory));
  return join(directory, stdout.trim().split("\n").at(-1)!);
}

/** Fills a folder once in a run, for whichever test file asks first; the others wait for it. */
async function once(name: string, fill: (folder: string) => Promise<string>): Promise<string> {
  const folder = join(inject("runFolder"), name);
  const record = `${folder}.json`;
  if (mkdirSync(folder, { recursive: true })) {
    const outcome = await fill(folder).then(
      (value) => ({ value }),
      (error) => ({ error: String(error) }),
    );
    writeFileSync(record, JSON.stringify(outcome));
  }
  while (!existsSync(record) || !readFileSync(record, "utf8")) await setTimeout(200);
  const { value, error } = JSON.parse(readFileSync(record, "utf8"));
  if (error) throw new Error(error);
  return value;
}

export function copySources(folder: string) {
  for (const name of [
    "src",
    "css",
    "compiler",
    "scripts",
    "package.json",
    "package-lock.json",
    "tsconfig.json",
    "README.md",
    ".npmrc",
    ".gitignore",
  ]) {
    if (existsSync(join(projectRoot, name))) cpSync(join(projectRoot, name), join(folder, name), { recursive: true });
  }
}

/** Runs an action in a copy of the sources, which has the packages of the checkout. */
export async function withSources<T>(folder: string, action: () => Promise<T>): Promise<T> {
  copySources(folder);
  symlinkSync(join(projectRoot, "node_modules"), join(folder, "node_modules"), "junction");
  try {
    return await action();
  } finally {
    unlinkSync(join(folder, "node_modules"));
  }
}

/** Copies a folder of the checkout, without what has been built or installed in it. */
export function copyOf(path: string, to: string): string {
  const filter = (source: string) => !/[/\\](dist|target|node_modules)$/.test(source);
  cpSync(join(projectRoot, path), to, { recursive: true, filter });
  return to;
}

/** What `npm pack` makes of the checkout. */
export function tarball(): Promise<string> {
  return once("pack", (folder) => withSources(folder, () => pack(folder)));
}

/** The tarball of the example library. */
export function packedPebble(): Promise<string> {
  return once("pebble", async (folder) => {
    const command = join(projectRoot, "dist/compiler/cli/bin.js");
    await succeed(run(process.execPath, [command, "build"], copyOf("docs/examples/pebble", folder)));
    return pack(folder);
  });
}

async function install(folder: string, packages: string[]): Promise<string> {
  writeFiles(folder, { "package.json": `{ "private": true, "type": "module" }` });
  const { code, stderr } = await npm(["install", "--strict-peer-deps", ...packages], folder);
  if (code !== 0 || stderr.includes("ERESOLVE")) throw new Error(stderr);
  return folder;
}

/** A folder where the tarball is installed, beside TypeScript 7 and Vite 8. Projects below it have that copy. */
export function installedFromTarball(): Promise<string> {
  return once("from-tarball", async (folder) => install(folder, [await tarball(), "typescript@7", "vite@8"]));
}

/** A folder where pnpm has installed the tarball, and so none of its dependencies is in a project's sight. */
export function installedByPnpm(): Promise<string> {
  return once("by-pnpm", async (folder) => {
    writeFiles(folder, { "package.json": `{ "private": true }` });
    await succeed(
      run(join(projectRoot, "node_modules/.bin/pnpm"), ["add", "--prefer-offline", await tarball()], folder),
    );
    return folder;
  });
}

/** A folder where nothing but whack-ds is installed, from a git URL. */
export function installedFromGit(): Promise<string> {
  return once("from-git", async (folder) => {
    const repository = join(inject("runFolder"), "repository");
    copySources(repository);
    for (const args of [["init"], ["add", "."], ["commit", "-m", "Sources"]]) await git(repository, ...args);
    return install(folder, [`git+${pathToFileURL(repository).href}`]);
  });
}

/** The `whack` command of an install. */
export function whackIn(installed: string, name = "whack") {
  return commandAt(join(installed, "node_modules/.bin", name));
}

export function commandAt(bin: string, ...first: string[]) {
  const whack = (cwd: string, ...args: string[]) => run(bin, [...first, ...args], cwd);

  /** Starts a command that goes on until the test ends. */
  const start = (cwd: string, ...args: string[]) => {
    const child = spawn(bin, [...first, ...args], { cwd, env: shellEnvironment() });
    onTestFinished(() => void child.kill());
    const running = { output: "" };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (running.output += text));
    return running;
  };
  return Object.assign(whack, { bin, start });
}
