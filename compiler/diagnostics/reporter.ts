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

  /** In source order. */
  get diagnostics(): Diagnostic[] {
    return this.found.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }

  report<C extends Code>(code: C, span: Span, ...values: Values<C>): void {
    this.reportAs((catalogue[code] as Entry).severity, code, span, ...values);
  }

  /** For the diagnostics whose severity a project chooses. */
  reportAs<C extends Code>(severity: Severity, code: C, span: Span, ...[values]: Values<C>): void {
    if (this.counts[severity] >= maxPerSeverity) return;
    const message = entryText(catalogue[code], (name) => String((values as Record<string, unknown>)[name]));
    const identity = `${span.start} ${message}`;
    if (this.seen.has(identity)) return;
    this.seen.add(identity);
    this.counts[severity]++;
    this.found.push({
      severity,
      code,
      message,
      file: this.file,
      ...this.lines.position(span.start),
      length: Math.max(0, span.end - span.start),
      frame: codeFrame(this.lines, span),
    });
  }
}

/** A diagnostic as a terminal shows it. */
export function formatDiagnostic({ file, line, column, severity, code, message, frame }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity} ${code}: ${message}\n${frame}`;
}
