import { stripVTControlCharacters, styleText } from "node:util";
import { formatDiagnostic, type Diagnostic } from "../diagnostics/index.js";
import { ProjectError } from "../project/error.js";
import { isInside, realPath, relativePath } from "../project/files.js";
import { UsageError } from "./usage.js";

type Style = Parameters<typeof styleText>[0];

function usesColor(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR === undefined ? Boolean(process.stdout.isTTY && process.stderr.isTTY) : FORCE_COLOR !== "0";
}

export function paint(style: Style, text: string): string {
  return usesColor() ? styleText(style, text) : text;
}

/** A path as the user would type it. */
export function displayPath(path: string): string {
  const here = realPath(".");
  return isInside(here, path) ? relativePath(here, path) : path;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function describeDiagnostic(diagnostic: Diagnostic): string {
  const { severity, code, file } = diagnostic;
  const label = `${severity} ${code}:`;
  const text = formatDiagnostic({ ...diagnostic, file: displayPath(file) });
  return `${text.replace(label, paint(severity === "error" ? "red" : "yellow", label))}\n`;
}

export function printDiagnostics(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) console.error(describeDiagnostic(diagnostic));
}

const shownWarnings = new Set<string>();

/** A file may be read or compiled more than once in a run. */
export function warnOnce(warning: Diagnostic): void {
  printOnce(describeDiagnostic(warning));
}

export function printWarning(message: string): void {
  printOnce(`${paint("yellow", "warning:")} ${message}`);
}

function printOnce(text: string): void {
  if (!shownWarnings.has(text)) console.error(text);
  shownWarnings.add(text);
}

/** What a failure may carry besides its message. */
interface Failure extends Error {
  /** The failures of the modules of one build. */
  errors?: Failure[];
  diagnostics?: Diagnostic[];
  code?: string;
  plugin?: string;
}

export function diagnosticsOf(error: unknown): Diagnostic[] {
  const { errors, diagnostics = [] } = error as Failure;
  return errors?.flatMap(diagnosticsOf) ?? diagnostics;
}

/** Only a fault of the tool chain itself gets a stack trace. */
export function printFailure(thrown: unknown, isExpected = false): void {
  const error = (thrown instanceof Error ? thrown : new Error(String(thrown))) as Failure;
  if (error.errors?.length)
    return error.errors.forEach((each) => printFailure(Object.assign(new Error(each.message), each), true));
  if (error.diagnostics?.length) return printDiagnostics(error.diagnostics);
  const isMistake =
    isExpected || error instanceof UsageError || error instanceof ProjectError || error.code !== undefined;
  const text = isMistake ? error.message.replace(/\n\s+at .*/g, "") : (error.stack ?? error.message);
  console.error(`${paint("red", "error:")} ${usesColor() ? text : stripVTControlCharacters(text)}`);
}
