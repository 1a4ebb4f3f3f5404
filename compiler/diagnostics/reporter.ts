import { catalogue, type Code, type Values } from "./catalogue/index.js";
import { entryText, type Entry, type Severity } from "./entry.js";
import { codeFrame } from "./frame.js";
import { Lines, type Span } from "./lines.js";

export interface Diagnostic {
  severity: Severity;
  code: string;
  /** What is wrong and, where there is one, the fix. */
  message: string;
  file: string;
  /** Counts from 1. */
  line: number;
  /** Counts from 1, in UTF-16 units. */
  column: number;
  length: number;
  /** The source around the place, with carets under it. */
  frame: string;
}

/** Nobody reads past this many errors, or warnings, in one file. */
const maxPerSeverity = 100;

/** Collects the diagnostics of one file. */
export class Reporter {
  private readonly found: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0 };
  private readonly seen = new Set<string>();
  private knownLines: Lines | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  get lines(): Lines {
    return (this.knownLines ??= new Lines(this.text));
  }

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  /** In source order, with those of other files last. */
  get diagnostics(): Diagnostic[] {
    const fileOf = ({ file }: Diagnostic): string => (file === this.file ? "" : file);
    return this.found.toSorted((a, b) => fileOf(a).localeCompare(fileOf(b)) || a.line - b.line || a.column - b.column);
  }

  report<C extends Code>(code: C, span: Span, ...values: Values<C>): void {
    this.reportAs((catalogue[code] as Entry).severity, code, span, ...values);
  }

  /** For the diagnostics whose severity a project chooses. */
  reportAs<C extends Code>(severity: Severity, code: C, span: Span, ...[values]: Values<C>): void {
    if (this.counts[severity] >= maxPerSeverity) return;
    this.add({
      severity,
      code,
      message: entryText(catalogue[code], (name) => String((values as Record<string, unknown>)[name])),
      file: this.file,
      ...this.lines.position(span.start),
      length: Math.max(0, span.end - span.start),
      frame: codeFrame(this.lines, span),
    });
  }

  /** Takes over what was found in another file that this one uses. */
  include(other: Reporter): void {
    for (const diagnostic of other.found) this.add(diagnostic);
  }

  private add(diagnostic: Diagnostic): void {
    const { file, line, column, message, severity } = diagnostic;
    const identity = `${file}:${line}:${column} ${message}`;
    if (this.seen.has(identity)) return;
    this.seen.add(identity);
    this.counts[severity]++;
    this.found.push(diagnostic);
  }
}

/** A diagnostic as a terminal shows it. */
export function formatDiagnostic({ file, line, column, severity, code, message, frame }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity} ${code}: ${message}\n${frame}`;
}
