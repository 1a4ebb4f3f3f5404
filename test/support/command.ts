import { join } from "node:path";
import { expect } from "vitest";
import { projectRoot } from "./aliases.js";
import { commandAt } from "./packed.js";

/** The `whack` command of the checkout's build, for tests that need no install. */
export const whack = commandAt(process.execPath, join(projectRoot, "dist/compiler/cli/bin.js"));

/** Waits for a server that was started to say where it is. */
export async function addressOf(running: { output: string }): Promise<string> {
  const address = /http:\/\/localhost:\d+\S*(?=\s)/;
  await expect.poll(() => running.output, { timeout: 50_000 }).toMatch(address);
  return address.exec(running.output)![0];
}
