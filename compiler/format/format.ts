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
const maxPasses = 8;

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

  let [text, program] = [original, originalProgram];
  let originalComments: string | undefined;
  for (let pass = 0; pass < maxPasses; pass++) {
    const printer = new Printer(text, options);
    const laidOut = layOut(printer, program) ?? refuse(pass === 0 ? printer.position : 0);
    const comments = printer.comments.join("\n").replace(/\s+/g, " ");
    if (comments !== (originalComments ??= comments)) refuse();
    const next = laidOut === text ? await formatSheets(printer.sheets, text, options) : laidOut;
    if (next === text) return text;

    const problems = new Reporter(file, next);
    [text, program] = [next, parse(next, problems)];
    const difference = firstDifference(originalProgram, original, program, text);
    if (difference !== undefined || problems.hasErrors) refuse(difference);
  }
  return refuse();
}

/** Undefined if the printer lost its place, or ran out of stack. */
function layOut(printer: Printer, program: Program): string | undefined {
  try {
    return render(printProgram(printer, program), printer.options);
  } catch (error) {
    if (error instanceof LostPlace || error instanceof RangeError) return undefined;
    throw error;
  }
}
