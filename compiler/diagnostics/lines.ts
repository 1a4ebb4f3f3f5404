/** Offsets into a text, in UTF-16 units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Finds lines in a text. They end in LF, CRLF or CR, and count from 1, as columns do. */
export class Lines {
  /** The offset at which each line starts. */
  readonly starts = [0];

  constructor(private readonly text: string) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
  }

  position(offset: number): { line: number; column: number } {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] + 1 };
  }

  offset(line: number, column: number): number {
    return (this.starts[line - 1] ?? this.text.length) + column - 1;
  }

  /** The text of a line, without its line end. */
  line(line: number): string {
    const start = this.starts[line - 1];
    let end = this.starts[line] ?? this.text.length;
    while (end > start && "\r\n".includes(this.text[end - 1])) end--;
    return this.text.slice(start, end);
  }
}
