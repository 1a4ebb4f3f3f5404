import { existsSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { compile } from "../../index.js";
import type { CompileResult } from "../../options.js";
import {
  absolutePath,
  findProjectRoot,
  isDirectory,
  isError,
  isInside,
  loadProject,
  ProjectError,
  realPath,
  relativePath,
  upwards,
  type Constants,
} from "../../project/index.js";
import { definedConstants } from "../open-project.js";
import { wouldOverwrite, writeFile } from "../output-folder.js";
import { count, displayPath, paint, printDiagnostics } from "../output.js";
import { UsageError, type Call } from "../usage.js";

/** Tells the files that the command wrote from all others. */
const mark = "// Compiled by whack";

export default function compileFiles(call: Call): number {
  const constants = definedConstants(call);
  const files = call.operands.map(sourceFile);
  const base = [...upwards(dirname(files[0]))].find((folder) => files.every((file) => isInside(folder, file)))!;
  const outputOf = (file: string): string =>
    absolutePath(realPath(call.out ?? base), relativePath(base, file)).replace(/\.sx$/, ".js");

  const results = files.map((file) => compileFile(file, constants, outputOf));
  const diagnostics = results.flatMap((result) => result.diagnostics);
  printDiagnostics(diagnostics);
  if (diagnostics.some(isError)) return 1;
  if (call.out === undefined) {
    for (const { code } of results) process.stdout.write(code);
    return 0;
  }

  const outputs = files.map(outputOf);
  const foreign = outputs.find((output) => existsSync(output) && !readFileSync(output, "utf8").includes(`\n${mark}\n`));
  if (foreign) throw wouldOverwrite(foreign);
  const foreignMap = outputs.find((output) => !existsSync(output) && existsSync(`${output}.map`));
  if (foreignMap) throw wouldOverwrite(`${foreignMap}.map`);
  outputs.forEach((output, index) => {
    const { code, map } = results[index];
    writeFile(output, `${code}\n${mark}\n//# sourceMappingURL=${encodeURIComponent(basename(output))}.map\n`);
    writeFile(`${output}.map`, JSON.stringify({ ...map, sources: [relativePath(dirname(output), files[index])] }));
  });
  console.log(`${paint("green", "Compiled")} ${count(files.length, "file")} into ${displayPath(realPath(call.out))}`);
  return 0;
}

function sourceFile(operand: string): string {
  const file = realPath(existsSync(operand) ? operand : operand.replaceAll("\\", "/"));
  if (!existsSync(file)) throw new ProjectError(`There is no file ${operand}.`);
  if (isDirectory(file) || !file.endsWith(".sx")) throw new UsageError(`${operand} is not an .sx file.`);
  return file;
}

function compileFile(file: string, constants: Constants, outputOf: (file: string) => string): CompileResult {
  const root = findProjectRoot(file);
  const options = loadProject(root ?? ".", { constants }).compileOptions(file, { dev: false });
  const specifierOf = (path: string): string =>
    relativePath(dirname(outputOf(file)), path).replace(/^(?!\.\.\/)/, "./");
  return compile(readFileSync(file), {
    ...options,
    // With no project, a file's package tells where its siblings are.
    sourcePaths: root ? options.sourcePaths : undefined,
    sourceSpecifier: (path) => specifierOf(path.endsWith(".sx") ? outputOf(path) : path),
    assetSpecifier: (path, external) => `${specifierOf(path)}?url${external ? "&no-inline" : ""}`,
  });
}
