import { formatDiagnostic, Reporter, type Diagnostic } from "../diagnostics/index.js";
import type { Program } from "../syntax/ast.js";
import { withLineFeeds } from "../syntax/characters.js";
import { parse } from "../syntax/index.js";
import { printProgram } from "./blocks.js";
import { render } from "./docs.js";
import type { FormatOptions } from "./options.js";
import { LostPlace, Printer } from "./printer.js";
import { firstDifference } from "./sameness.js";
import { formatSheets } from "./sheets.js";

/** Why a file is left as it is. */
export class FormatError extends SyntaxError {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n\n"));
  }
}

export function throwErrors({ diagnostics, hasErrors }: Reporter): void {
  if (hasErrors) throw new FormatError(diagnostics.filter(({ severity }) => severity === "error"));
}

/** A layout can depend on the last one, as when a comment has come to end a line. Most files settle in two passes. */
const maxPasses = 6;

/** The text with LF line ends. It is read back first, and refused unless it has the same tree and comments. */
export async function formatText(source: string, file: string, options: FormatOptions): Promise<string> {
  const original = withLineFeeds(source);
  const reporter = new Reporter(file, original);
  const originalProgram = parse(original, reporter);
  throwErrors(reporter);
  const refuse = (start = 0): never => {
    reporter.report("cannot-format", { start, end: start });
    throw new FormatError(reporter.diagnostics);
  };
  const readBack = (text: string): Program => {
    const problems = new Reporter(file, text);
    const program = parse(text, problems);
    const difference = firstDifference(originalProgram, original, program, text);
    return difference === undefined && !problems.hasErrors ? program : refuse(difference);
  };

  let [text, program] = [original, originalProgram];
  let originalComments: string | undefined;
  for (let pass = 0; pass < maxPasses; pass++) {
    const printer = new Printer(text, options);
    let laidOut: string;
    try {
      laidOut = render(printProgram(printer, program), options);
    } catch (error) {
      if (error instanceof LostPlace) return refuse(pass === 0 ? error.offset : 0);
      throw error;
    }
    const comments = printer.comments.join("\n").replace(/\s+/g, " ");
    if (comments !== (originalComments ??= comments)) return refuse();
    if (laidOut !== text) program = readBack(laidOut);
    const next = await formatSheets(program, laidOut, options);
    if (next === text) return text;
    if (next !== laidOut) program = readBack(next);
    text = next;
  }
  return refuse();
}
