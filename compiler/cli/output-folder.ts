import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { absolutePath, isDirectory, isInside, ProjectError, readJson, realPath, upwards } from "../project/index.js";
import { displayPath } from "./output.js";
import { jsonText } from "./package-json.js";

/** Lists the files in an output folder that the command wrote, and so may replace. */
export const recordName = ".whack-output.json";

export function filesBelow(directory: string): string[] {
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((name) => !isDirectory(join(directory, name)))
    .map((name) => name.replaceAll("\\", "/"))
    .sort();
}

export function writeFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/**
 * Lets `produce` fill an empty folder, then puts the result in place of the last one in `destination`.
 * Other people's files stay, and so does the last result if this one fails. Gives the names of the files.
 */
export async function replaceOutput(
  destination: string,
  produce: (folder: string) => Promise<void>,
): Promise<string[]> {
  const staging = realPath(mkdtempSync(join(tmpdir(), "whack-")));
  try {
    await produce(staging);
    const files = filesBelow(staging);
    const recorded = readJson<string[]>(`${destination}/${recordName}`);
    const earlier = Array.isArray(recorded) ? recorded : [];
    const foreign = files.find(
      (name) => !earlier.includes(name) && differs(`${destination}/${name}`, `${staging}/${name}`),
    );
    if (foreign) throw wouldOverwrite(`${destination}/${foreign}`);
    for (const name of earlier) removeWithin(destination, absolutePath(destination, name));
    // The record goes first, so that a copy that is cut short leaves no file unaccounted for.
    writeFile(`${destination}/${recordName}`, jsonText(files));
    cpSync(staging, realPath(destination), { recursive: true });
    return files;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

export function wouldOverwrite(path: string): ProjectError {
  return new ProjectError(
    `${displayPath(path)} was not written by whack, so it is not overwritten. Move or delete it first.`,
  );
}

function differs(existing: string, fresh: string): boolean {
  return existsSync(existing) && (isDirectory(existing) || !readFileSync(existing).equals(readFileSync(fresh)));
}

function removeWithin(directory: string, file: string): void {
  if (!isInside(directory, file) || isDirectory(file)) return;
  rmSync(file, { force: true });
  for (const folder of upwards(dirname(file))) {
    if (!isInside(directory, folder) || !isDirectory(folder) || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}
