import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { ProjectError } from "../project/index.js";

/** Runs a program on this terminal, and gives its exit code. It does not outlive the command. */
export async function runProgram(program: string, args: string[], cwd?: string): Promise<number> {
  const child = spawn(program, args, { cwd, stdio: "inherit" });
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal);
  process.on("SIGTERM", forward).on("SIGINT", forward);
  try {
    const [code, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
    return code ?? 128 + constants.signals[signal];
  } finally {
    process.off("SIGTERM", forward).off("SIGINT", forward);
  }
}

export async function runNpm(args: string[], cwd: string): Promise<void> {
  // On Windows `npm` is a batch file, and a shell would take version ranges apart.
  const windowsScript = join(dirname(process.execPath), "node_modules/npm/bin/npm-cli.js");
  const [program, ...leading] = process.platform === "win32" ? [process.execPath, windowsScript] : ["npm"];
  const code = await runProgram(program, [...leading, ...args, "--no-audit", "--no-fund"], cwd);
  if (code !== 0) throw new ProjectError(`npm ${args[0]} failed. Its own message is above.`);
}
