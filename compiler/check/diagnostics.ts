import ts from "typescript";
import { sections } from "../diagnostics/catalogue/index.js";
import { codeFrame, Lines, Reporter, type Diagnostic, type Span } from "../diagnostics/index.js";
import { compile } from "../index.js";
import { isError } from "../project/index.js";
import { reportUnreachedEntries } from "./collections.js";
import { reportBinaryArithmetic } from "./decimals.js";
import { isFalseAlarm } from "./false-alarms.js";
import { maxChainLength } from "./lower/lowering.js";
import { sxMessage, withCloserSuggestion } from "./messages.js";
import type { SxCode } from "./sx-code.js";
import { reportAlwaysTrue } from "./truth.js";
import type { TypedProject } from "./typed-project.js";
import { isRightForVariant, variantFix } from "./variants.js";
import { isUseWithinClass, reportInternalUse } from "./visibility.js";
import { reportUnconvertedXml } from "./xml.js";

/** Warnings that become errors when TypeScript agrees. They are kept, because they say how to mend the mistake. */
const guesses = new Set([
  "unknown-name",
  "attribute-spelling",
  "css-unknown-property",
  "dictionary-member",
  "xml-method",
]);

/** All that is wrong with one file of the program, in source order. */
export function fileDiagnostics(typed: TypedProject, program: ts.Program, file: ts.SourceFile): Diagnostic[] {
  const code = typed.sxCode(file.fileName);
  const found = code ? sxDiagnostics(typed, code, program, file) : typeScriptDiagnostics(program, file);
  return found.sort((a, b) => a.line - b.line || a.column - b.column);
}

/** A diagnostic of TypeScript's about a file that it read as it is. One with no place is put at the top of `fallback`. */
export function plainDiagnostic(found: ts.Diagnostic, fallback: string): Diagnostic {
  const { file, start = 0, length = 0 } = found;
  return diagnosticAt(found, file?.fileName ?? fallback, new Lines(file?.text ?? ""), { start, end: start + length });
}

function typeScriptDiagnostics(program: ts.Program, file: ts.SourceFile): Diagnostic[] {
  const syntactic = program.getSyntacticDiagnostics(file);
  const found = syntactic.length > 0 ? syntactic : program.getSemanticDiagnostics(file);
  return found.map((each) => plainDiagnostic(each, file.fileName));
}

function sxDiagnostics(typed: TypedProject, code: SxCode, program: ts.Program, file: ts.SourceFile): Diagnostic[] {
  const compiled = compile(typed.read(file.fileName), code.options).diagnostics;
  const errors = compiled.filter(isError);
  // The types of what the parser made of broken syntax say little about what the user meant.
  if (errors.some((error) => error.code in sections.Syntax)) return compiled;

  const reporter = new Reporter(file.fileName, code.analysis.text);
  for (const span of code.skipped) reporter.report("too-long-to-check", span, { limit: maxChainLength });
  const checker = program.getTypeChecker();
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    ts.forEachChild(node, (child) => void pending.push(child));
    reportBinaryArithmetic(checker, node, code, reporter);
    reportUnreachedEntries(checker, node, code, reporter);
    reportAlwaysTrue(checker, node, code, reporter);
    reportUnconvertedXml(program, node, code, reporter);
    reportInternalUse(checker, node, code, reporter);
  }
  const found = [...compiled, ...reporter.diagnostics];
  const { lines, text } = reporter;
  const startOf = ({ line, column }: Diagnostic): number => lines.offset(line, column);

  for (const each of program.getSemanticDiagnostics(file)) {
    const { start = 0, length = 0 } = each;
    const span = code.blame({ start, end: start + length });
    if (!span || isFalseAlarm(each, text.slice(span.start, span.end))) continue;
    if (isRightForVariant(program, file, each) || isUseWithinClass(each, span, code)) continue;
    const overlaps = (error: Diagnostic): boolean =>
      startOf(error) < span.end && span.start < startOf(error) + error.length;
    const earlier = found.find((other) => startOf(other) === span.start && (isError(other) || guesses.has(other.code)));
    if (earlier) {
      earlier.severity = "error";
    } else if (!errors.some(overlaps)) {
      const diagnostic = diagnosticAt(each, file.fileName, lines, span);
      found.push({
        ...diagnostic,
        message:
          withCloserSuggestion(diagnostic.message, () => code.implicitNames(span.start)) +
          variantFix(program, file, each),
      });
    }
  }
  return found;
}

function diagnosticAt(found: ts.Diagnostic, file: string, lines: Lines, span: Span): Diagnostic {
  return {
    severity: found.category === ts.DiagnosticCategory.Error ? "error" : "warning",
    code: `TS${found.code}`,
    message: sxMessage(found),
    file,
    ...lines.position(span.start),
    length: span.end - span.start,
    frame: codeFrame(lines, span),
  };
}
