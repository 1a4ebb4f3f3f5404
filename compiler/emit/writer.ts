import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Lines } from "../diagnostics/index.js";

/** Deeper code keeps this indentation, so that output stays linear in the size of the source. */
const maxIndent = 24;
const lineBreaks = Array.from({ length: maxIndent + 1 }, (_, depth) => `\n${"  ".repeat(depth)}`);

/** Collects output, and the segments of its source map line by line. */
export class Writer {
  code = "";
  readonly mappings: SourceMapSegment[][] = [[]];
  private segments = this.mappings[0];
  private lineStart = 0;
  private depth = 0;
  /** The source line of the last mark. The next is nearly always on it or on the one after. */
  private sourceLine = 0;

  /** With no `source` it maps nothing. */
  constructor(private readonly source: Lines | undefined) {}

  /** `text` has no line end. */
  write(text: string): void {
    this.code += text;
  }

  /** Text from the source that may span lines, and must not be indented. */
  verbatim(text: string): void {
    if (!/[\n\r\u2028\u2029]/.test(text)) return this.write(text);
    // Engines count U+2028 and U+2029 as line ends, and source maps do not.
    const lines = text
      .replaceAll("\u2028", "\\u2028")
      .replaceAll("\u2029", "\\u2029")
      .split(/\r\n?|\n/);
    this.write(lines[0]);
    for (const line of lines.slice(1)) {
      this.breakLine(0);
      this.write(line);
    }
  }

  /** What is written next comes from this offset of the source. */
  mark(offset: number): void {
    if (!this.source) return;
    const { starts } = this.source;
    let line = this.sourceLine;
    if (offset >= starts[line + 1]) line++;
    if (offset < starts[line] || offset >= starts[line + 1]) line = this.source.position(offset).line - 1;
    this.sourceLine = line;

    const column = this.code.length - this.lineStart;
    const { segments } = this;
    const replaces = segments.length > 0 && segments[segments.length - 1][0] === column;
    segments[replaces ? segments.length - 1 : segments.length] = [column, 0, line, offset - starts[line]];
  }

  newline(): void {
    this.breakLine(Math.min(this.depth, maxIndent));
  }

  /** Call `newline` after it, to leave an empty line. */
  endLine(): void {
    this.breakLine(0);
  }

  indent(): void {
    this.depth++;
  }

  dedent(): void {
    this.depth--;
  }

  private breakLine(depth: number): void {
    this.lineStart = this.code.length + 1;
    this.code += lineBreaks[depth];
    this.mappings.push((this.segments = []));
  }
}
