import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { ProjectError, readJson, upwards } from "../project/index.js";

/** Runs a program on this terminal, and gives its exit code. */
export function runProgram(program: string, args: string[], cwd?: string): Promise<number> {
  return exitCodeOf(spawn(program, args, { cwd, stdio: "inherit" }));
}

/** Waits for a program, which does not outlive the command. */
export async function exitCodeOf(child: ChildProcess): Promise<number> {
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal);
  process.on("SIGTERM", forward).on("SIGINT", forward);
  try {
    const [code, signal] = (await once(child, "close")) as [number | null, NodeJS.Signals];
    return code ?? 128 + constants.signals[signal];
  } finally {
    process.off("SIGTERM", forward).off("SIGINT", forward);
  }
}

export async function runNpm(args: string[], cwd: string): Promise<void> {
  return runManager("npm", [...args, "--no-audit", "--no-fund"], cwd);
}

export async function runManager(name: string, args: string[], cwd: string): Promise<void> {
  const [program, ...all] = commandLine(name, args, cwd);
  const code = await runProgram(program, all, cwd).catch((error) => explain(error, name, cwd));
  if (code !== 0) throw new ProjectError(`${name} ${args[0]} failed. Its own message is above.`);
}

/** What a package manager prints. */
export function askManager(name: string, args: string[], cwd: string): string {
  const [program, ...all] = commandLine(name, args, cwd);
  const { error, status, stdout, stderr } = spawnSync(program, all, { cwd, encoding: "utf8" });
  if (error) explain(error, name, cwd);
  if (status !== 0) throw new ProjectError(`${name} ${args[0]} failed:\n${stdout}${stderr}`);
  return stdout;
}

function commandLine(name: string, args: string[], cwd: string): string[] {
  const script = scriptOf(name, cwd);
  return script ? [process.execPath, script, ...args] : [name, ...args];
}

/**
 * The script of a package manager that the project has installed. On Windows also that of a global one: its command is a
 * batch file there, and a shell would take version ranges apart.
 */
function scriptOf(name: string, cwd: string): string | undefined {
  if (name === "bun") return undefined;
  const globalFolders =
    process.platform === "win32" ? [...(process.env.PATH ?? "").split(delimiter), dirname(process.execPath)] : [];
  for (const folder of [...(name === "npm" ? [] : upwards(cwd)), ...globalFolders]) {
    const directory = join(folder, "node_modules", name);
    const script = readJson<{ bin?: Record<string, string> }>(join(directory, "package.json"))?.bin?.[name];
    if (script) return join(directory, script);
    const throughCorepack = join(folder, `node_modules/corepack/dist/${name}.js`);
    if (existsSync(join(folder, `${name}.cmd`)) && existsSync(throughCorepack)) return throughCorepack;
  }
  return undefined;
}

function explain(error: NodeJS.ErrnoException, name: string, cwd: string): never {
  if (error.code !== "ENOENT") throw error;
  throw new ProjectError(
    `${name} manages the packages of ${cwd}, but there is no \`${name}\` command. Install it first.`,
  );
}
