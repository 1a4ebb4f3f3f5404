import { mkdirSync, writeFileSync } from "node:fs";
import { readJson } from "./files.js";
import { isRange } from "./versions.js";

/** npm's specifiers, by the name of the package. */
export type Specifiers = Record<string, string>;

/** It stands in node_modules, so that it goes when the packages do. */
const recordName = ".whack-installed.json";

/** What the last `whack install` asked for. An installed package does not tell which branch or folder it came from. */
export function readInstallRecord(directory: string): Specifiers {
  return readJson<Specifiers>(`${directory}/node_modules/${recordName}`) ?? {};
}

export function writeInstallRecord(directory: string, specifiers: Specifiers): void {
  mkdirSync(`${directory}/node_modules`, { recursive: true });
  writeFileSync(`${directory}/node_modules/${recordName}`, JSON.stringify(specifiers));
}

/** Whether a package has to come from somewhere else than it did. All ranges mean the registry. */
export function hasMoved(before: string | undefined, after: string): boolean {
  return typeof before === "string" && before !== after && !(isRange(before) && isRange(after));
}
