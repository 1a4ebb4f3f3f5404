import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { absolutePath, readJson, upwards } from "./files.js";

/** The folder of the copy of whack-ds that is running. */
export const toolchainDirectory = [...upwards(absolutePath(fileURLToPath(import.meta.url)))].find((folder) =>
  existsSync(`${folder}/package.json`),
)!;

export function toolchainVersion(): string {
  return readJson(`${toolchainDirectory}/package.json`)!.version!;
}
