import { readFileSync } from "node:fs";
import { join } from "node:path";

export const projectRoot = join(import.meta.dirname, "../..");

const { exports } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));

/** Vite aliases that send each public entry point to the built file that package.json names for it. */
export const packageAliases = Object.keys(exports)
  .filter((entry) => entry !== "./package.json")
  .map((entry) => ({
    find: new RegExp(`^whack-ds${entry.slice(1)}$`),
    replacement: join(projectRoot, exports[entry].default ?? exports[entry]),
  }));
