import { readFileSync } from "node:fs";
import { join } from "node:path";

export const projectRoot = join(import.meta.dirname, "../..");

const { exports } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));

/** Vite aliases that send each public entry point to its source, so that a test needs no build. */
export const sourceAliases = Object.keys(exports)
  .filter((entry) => entry !== "./package.json")
  .map((entry) => ({
    find: new RegExp(`^whack-ds${entry.slice(1)}$`),
    replacement: join(projectRoot, (exports[entry].default ?? exports[entry]).replace("dist/", "").replace(/\.js$/, ".ts")),
  }));
