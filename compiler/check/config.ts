import { existsSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";
import { buildScriptOf, isInside, type Project } from "../project/index.js";
import { ambientTypes } from "./modules.js";

export const sxExtension: ts.FileExtensionInfo = {
  extension: "sx",
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
};

/** What TypeScript is to check, and how. */
export interface Config {
  /** The tsconfig.json, if there is one. */
  path: string | undefined;
  options: ts.CompilerOptions;
  /** The project's own files. */
  files: string[];
  /** Declarations that the tool chain adds. */
  ambient: string[];
  errors: ts.Diagnostic[];
}

const defaultOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  resolveJsonModule: true,
  types: ["*"],
};

/** Vite writes the output, so whatever a tsconfig says about that does not apply. */
const fixedOptions: ts.CompilerOptions = {
  noEmit: true,
  allowImportingTsExtensions: true,
  allowNonTsExtensions: true,
  ignoreDeprecations: "6.0",
  composite: false,
  incremental: false,
  importHelpers: false,
  isolatedDeclarations: false,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  declarationDir: undefined,
  outDir: undefined,
  outFile: undefined,
  rootDir: undefined,
  tsBuildInfoFile: undefined,
};

const noInputsCodes = [18002, 18003];

export function readConfig(project: Project): Config {
  const { directory, runtime, sourcePaths, testPaths } = project.root;
  const folders = [...sourcePaths, ...testPaths];
  const path = [`${directory}/tsconfig.json`].find(existsSync);
  const written = path ? parseGoverning(path, folders) : undefined;
  const options = { jsx: ts.JsxEmit.ReactJSX, allowJs: true, ...(written?.options ?? defaultOptions), ...fixedOptions };
  if (options.jsx !== ts.JsxEmit.React) options.jsxImportSource ??= "whack-ds";
  // The tool chain adds these itself, also where Vite is not installed.
  options.types &&= options.types.filter((name) => name !== "vite/client");

  // A tsconfig can add files and exclude some, but need not list the sources: it may not know of .sx at all.
  const exclude: unknown = written?.raw?.exclude;
  const sources = ts.sys.readDirectory(
    directory,
    [".sx", ".ts", ".tsx"],
    Array.isArray(exclude) ? exclude : [],
    folders,
  );
  const isOutput = (file: string): boolean => ["dist", "target"].some((name) => isInside(`${directory}/${name}`, file));
  return {
    path,
    options,
    files: [...new Set([...sources, ...(written?.fileNames ?? [])])].filter((file) => !isOutput(file)),
    ambient: ambientTypes(runtime),
    errors: written
      ? ts.getConfigFileParsingDiagnostics(written).filter(({ code }) => !noInputsCodes.includes(code))
      : [],
  };
}

/** The build script is a program of its own, for Node. */
export function readScriptConfig(project: Project): Config {
  const files = [buildScriptOf(project.root)];
  return { ...readConfig(project), path: undefined, files, ambient: ambientTypes("node") };
}

/** A tsconfig with no files of its own, as in Vite's templates, refers to the one for the sources. */
function parseGoverning(path: string, folders: string[]): ts.ParsedCommandLine {
  const parsed = parse(path);
  if (parsed.fileNames.length > 0) return parsed;
  const referenced = (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath).filter(existsSync).map(parse);
  const isSource = (file: string): boolean => folders.some((folder) => isInside(folder, file));
  return referenced.find(({ fileNames }) => fileNames.some(isSource)) ?? parsed;
}

function parse(path: string): ts.ParsedCommandLine {
  const file = ts.readJsonConfigFile(path, ts.sys.readFile);
  return ts.parseJsonSourceFileConfigFileContent(file, ts.sys, dirname(path), {}, path, undefined, [sxExtension]);
}
