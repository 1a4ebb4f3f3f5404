import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(directory: string, files: Files): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), content);
  }
  return directory;
}

/** A new folder with these files. It goes when the run ends. Its name has a space and an accent, as people's do. */
export function folderWith(files: Files = {}, parent = inject("runFolder")): string {
  return writeFiles(mkdtempSync(join(parent, "mon café ")), files);
}

/** The text of all the scripts below a folder. */
export function scriptsIn(directory: string): string {
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join(directory, name), "utf8"))
    .join("\n");
}
