import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { FormatError, formatBytes, formattingFor } from "../../format/index.js";
import {
  absolutePath,
  findProjectRoot,
  isDirectory,
  manifestName,
  ProjectError,
  realPath,
} from "../../project/index.js";
import { count, displayPath, printFailure, warnOnce } from "../output.js";
import type { Call } from "../usage.js";

export default async function fmt({ operands, check }: Call): Promise<number> {
  const paths = operands.length > 0 ? operands : [findProjectRoot(".") ?? "."];
  const files = [...new Set(paths.flatMap(filesAt).map(realPath))];
  const failures = new Set<string>();
  let [changed, failed] = [0, 0];
  for (const file of files) {
    try {
      if (await formatFile(file, !check)) {
        changed++;
        console.log(displayPath(file));
      }
    } catch (error) {
      if (!(error instanceof FormatError || (error instanceof Error && "syscall" in error))) throw error;
      // A broken manifest fails each of its files in the same way.
      if (!failures.has(error.message)) printFailure(error);
      failures.add(error.message);
      failed++;
    }
  }
  const outcome = check
    ? `${changed} of ${count(files.length, "file")} would change.`
    : `Formatted ${changed} of ${count(files.length, "file")}.`;
  console.log(failed > 0 ? `${outcome} ${count(failed, "file")} could not be formatted.` : outcome);
  return failed > 0 || (check && changed > 0) ? 1 : 0;
}

/** Tells whether the file was not formatted yet. */
async function formatFile(file: string, writes: boolean): Promise<boolean> {
  const { options, warnings } = formattingFor(file);
  warnings.forEach(warnOnce);
  const bytes = readFileSync(file);
  const formatted = await formatBytes(bytes, file, options);
  if (formatted.equals(bytes)) return false;
  if (writes) writeFileSync(file, formatted);
  return true;
}

function filesAt(path: string): string[] {
  if (isDirectory(path)) return filesBelow(absolutePath(path));
  if (!existsSync(path)) throw new ProjectError(`There is no file or folder at ${path}.`);
  if (!path.endsWith(".sx")) throw new ProjectError(`${path} is not an .sx file.`);
  return [path];
}

/** Links are not followed, and what is hidden, installed or built is left out. */
function filesBelow(folder: string): string[] {
  const isPackage = [manifestName, "package.json"].some((name) => existsSync(`${folder}/${name}`));
  const skipped = isPackage ? ["node_modules", "dist", "target"] : ["node_modules"];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && !skipped.includes(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = absolutePath(folder, entry.name);
      if (entry.isDirectory()) return filesBelow(path);
      return entry.isFile() && entry.name.endsWith(".sx") ? [path] : [];
    });
}
