import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { expect, onTestFinished } from "vitest";
import { run, shellEnvironment, succeed } from "./packed.js";

const servers = /^(?:whack (?:run|preview)|npm run (?:example|tracker)|npx vite(?! build))/;

export interface ShellOptions {
  env?: Record<string, string>;
  /** The commands to leave out. Say why beside each. */
  except?: RegExp;
}

/** Types the commands of a sample, one after the other. Gives the folder that it ends in, and a server's address. */
export async function follow(script: string, folder: string, { env, except }: ShellOptions = {}) {
  const commands = script.split(/\n|&&/).map((command) => command.replace(/(?:^|\s)#.*/, "").trim());
  const quietNpm = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false", ...env };
  let url = "";
  for (const command of commands.filter((each) => each && !except?.test(each))) {
    if (command.startsWith("cd ")) folder = resolve(folder, command.slice(3));
    else if (servers.test(command)) url = await serve(command, folder, quietNpm);
    else await succeed(run("sh", ["-c", command], folder, quietNpm));
  }
  return { folder, url };
}

async function serve(command: string, cwd: string, env: Record<string, string>): Promise<string> {
  // In a process group of its own, so that npm's children end with it.
  const child = spawn("sh", ["-c", command], { cwd, env: shellEnvironment(env), detached: true });
  onTestFinished(() => void (child.exitCode === null && process.kill(-child.pid!)));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const address = /http:\/\/(?:localhost|127\.0\.0\.1):\d+\S*(?=\s)/;
  await expect.poll(() => output, { timeout: 120_000 }).toMatch(address);
  return address.exec(output)![0];
}
