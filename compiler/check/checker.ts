import ts from "typescript";
import type { Diagnostic } from "../diagnostics/index.js";
import { isInside, type Project } from "../project/index.js";
import { readConfig } from "./config.js";
import { fileDiagnostics, plainDiagnostic } from "./diagnostics.js";
import { TypedProject } from "./typed-project.js";

// Nothing shows documentation here, and the libraries are mostly that.
const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;

/** The members of a workspace have TypeScript's libraries in common, and so do the rounds of `--watch`. */
const parsedFiles = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames, undefined, jsDocParsingMode);

/** Checks a project again and again, keeping what has not changed. */
export class Checker {
  private last: { typed: TypedProject; service: ts.LanguageService } | undefined;

  constructor(private readonly configOf = readConfig) {}

  /** The syntax and type errors of the project's .sx, .ts and .tsx files, and the compiler's warnings. */
  check(project: Project): Diagnostic[] {
    const previous = this.last;
    if (previous?.typed.fits(project)) {
      previous.typed.refresh();
      return projectDiagnostics(previous.typed, previous.service.getProgram()!);
    }
    const typed = new TypedProject(project, undefined, this.configOf);
    const service = ts.createLanguageService({ ...typed.host.languageServiceHost, jsDocParsingMode }, parsedFiles);
    this.last = { typed, service };
    const program = service.getProgram()!;
    previous?.service.dispose();
    return projectDiagnostics(typed, program);
  }
}

export function checkProject(project: Project): Diagnostic[] {
  return new Checker().check(project);
}

function projectDiagnostics(typed: TypedProject, program: ts.Program): Diagnostic[] {
  const { path, errors, files } = typed.config;
  const { directory } = typed.project.root;
  const listed = new Set(files);
  // What the project's files import is checked too, unless it was installed.
  const isImported = (name: string): boolean =>
    !name.includes("/node_modules/") && (name.endsWith(".sx") || isInside(directory, name));
  const checked = program.getSourceFiles().filter(({ fileName }) => listed.has(fileName) || isImported(fileName));
  checked.sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  return [
    ...(path ? [...errors, ...program.getOptionsDiagnostics()].map((error) => plainDiagnostic(error, path)) : []),
    ...checked.flatMap((file) => fileDiagnostics(typed, program, file)),
  ];
}
