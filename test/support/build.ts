// The tests run on dist/, as users do. This keeps it current, at less cost than a whole `npm run build`.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import type TypeScript from "typescript";
import type { Plugin } from "vite";
import type { TestProject } from "vitest/node";
import { projectRoot } from "./aliases.js";

const configFile = join(projectRoot, "tsconfig.json");
const folders: string[] = JSON.parse(readFileSync(configFile, "utf8")).include;

const outputFolder = join(projectRoot, "dist");
const manyFiles = 40;

const outputOf = (source: string) => join(outputFolder, relative(projectRoot, source)).replace(/\.ts$/, ".js");

function isSource(file: string): boolean {
  return /(?<!\.d)\.ts$/.test(file) && folders.includes(relative(projectRoot, file).split(sep)[0]);
}

function filesBelow(root: string): string[] {
  return folders
    .map((folder) => join(root, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)));
}

/** Unlike the time of modification, this moves when an older copy of a file is put back. */
const changedAt = (file: string) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

/** Writes what `tsc --noCheck` would for these files. */
function emit(sources: string[]): void {
  const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");
  const { config } = ts.readConfigFile(configFile, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, projectRoot);

  /** Fails on a file with an error, or whose declarations need types from other files. */
  function emitAlone(fileName: string): boolean {
    const text = readFileSync(fileName, "utf8");
    const compilerOptions = { ...options, module: ts.ModuleKind.ESNext };
    const types = ts.transpileDeclaration(text, { fileName, compilerOptions, reportDiagnostics: true });
    if (types.diagnostics!.some(({ file }) => file)) return false;
    const output = outputOf(fileName);
    ts.sys.writeFile(output.replace(/\.js$/, ".d.ts"), types.outputText);
    ts.sys.writeFile(output, ts.transpileModule(text, { fileName, compilerOptions }).outputText);
    return true;
  }

  // A program takes seconds to read the libraries' types, and is then the quicker for each file.
  const rest = sources.length > manyFiles ? sources : sources.filter((source) => !emitAlone(source));
  if (rest.length === 0) return;
  const program = ts.createProgram(rest, { ...options, noCheck: true });
  const files = rest.map((source) => program.getSourceFile(source)!);
  const problems = files.flatMap((file) => program.getSyntacticDiagnostics(file));
  if (problems.length > 0) throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
  for (const file of files) program.emit(file);
}

function build(): void {
  const sources = filesBelow(projectRoot).filter(isSource);
  const outputs = new Set(sources.map(outputOf));
  for (const file of filesBelow(outputFolder)) {
    if (/\.(js|d\.ts)$/.test(file) && !outputs.has(file.replace(/\.d\.ts$/, ".js"))) rmSync(file);
  }
  const configuredAt = changedAt(configFile);
  const stale = sources.filter((source) => Math.max(changedAt(source), configuredAt) >= changedAt(outputOf(source)));
  if (stale.length > 0) emit(stale);
  if (stale.some((source) => /[\\/](devalue|xml[\\/]parser)\.ts$/.test(source))) {
    execFileSync(process.execPath, ["scripts/inline-packages.js"], { cwd: projectRoot });
  }
}

/** Sends a test's import of a source file to its built file, so that no module is loaded twice. */
export function builtModules(): Plugin {
  return {
    name: "built-modules",
    enforce: "pre",
    resolveId(id, importer) {
      if (!importer || !id.startsWith(".")) return null;
      const source = join(dirname(importer), id).replace(/\.js$/, ".ts");
      return isSource(source) && existsSync(source) ? outputOf(source) : null;
    },
  };
}

export default function setup(project: TestProject): void {
  build();
  project.onTestsRerun(build);
}
