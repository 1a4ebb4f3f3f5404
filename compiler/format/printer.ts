import { Reporter } from "../diagnostics/index.js";
import type { Node, XmlCData } from "../syntax/ast.js";
import { Scanner } from "../syntax/scanner.js";
import { printComment, readGap, type Comment } from "./comments.js";
import { breakParent, hardline, line, lineSuffix, verbatim, type Doc } from "./docs.js";
import type { FormatOptions } from "./options.js";

/** The printer and the source disagree: a fault of ours, which must not reach the file. */
export class LostPlace extends Error {}

/**
 * A cursor over the source. The tree only guides the layout: every token is taken from here, once and in order.
 * So what the parser rewrote is printed as it was written, and a comment stays between its two tokens.
 */
export class Printer {
  /** Where the last token taken ends. */
  position = 0;
  /** Every comment met so far. */
  readonly comments: string[] = [];
  /** The CSS met so far, which is formatted once its indentation is known. */
  readonly sheets: XmlCData[] = [];
  /** How a function looks as a call's first or last argument, where its parameters stay on one line. */
  readonly hugged = new Map<Node, Doc>();
  /** The markup that a list makes for each item, which gets lines of its own. */
  readonly repeated = new Set<Node>();
  /** Where the last statement ended whose semicolon was left out. */
  openEnd = -1;
  /** Where the latest statement starts. */
  statementStart = -1;

  /** The comments before the next token that are yet to be printed. */
  private pending: Comment[] = [];
  /** The line ends before the first of those, or before the token. */
  private lines = 0;
  /** The next token's offset. It is found on demand, since what follows a tag or a `}` may be text. */
  private nextStart: number | undefined;
  /** Whether a comment can be printed here with no space before it. */
  private isSeparated = true;
  private readonly scanner: Scanner;

  constructor(
    readonly text: string,
    readonly options: FormatOptions,
  ) {
    this.scanner = new Scanner(text, new Reporter("", text));
  }

  /** Where the next token starts. */
  get start(): number {
    if (this.nextStart !== undefined) return this.nextStart;
    const { comments, lines, end } = readGap(this.text, this.position);
    // After a dropped token, two gaps are one.
    const last = this.pending.at(-1);
    const joined = Math.max(lines, last?.linesAfter ?? this.lines);
    if (last) last.linesAfter = joined;
    else this.lines = joined;
    if (comments.length > 0) comments[0].linesBefore = joined;
    for (const comment of comments) {
      this.pending.push(comment);
      this.comments.push(comment.text);
    }
    return (this.nextStart = end);
  }

  /** The comments before the next token. */
  get upcoming(): readonly Comment[] {
    void this.start;
    return this.pending;
  }

  /** The line ends before the next comment or token. */
  get linesBefore(): number {
    void this.start;
    return this.lines;
  }

  at(token: string): boolean {
    return this.text.startsWith(token, this.start);
  }

  /** Moves on to `offset`, and gives the text passed over, in which nothing is a comment. */
  raw(offset: number): string {
    const text = this.text.slice(this.position, offset);
    this.position = offset;
    this.nextStart = undefined;
    this.lines = 0;
    this.isSeparated = "([".includes(text);
    return text;
  }

  /** The comments before the next token, and the source from there to `end`, maybe respelled. */
  through(end: number, respell?: (text: string) => string): Doc {
    const comments = this.leading();
    if (end <= this.start) throw new LostPlace();
    this.position = this.start;
    const text = this.raw(end);
    return [comments, verbatim(respell?.(text) ?? text)];
  }

  token(token: string): Doc {
    if (!this.at(token)) throw new LostPlace();
    return this.through(this.start + token.length);
  }

  optional(token: string): Doc {
    return this.at(token) ? this.token(token) : "";
  }

  /** Where the next token ends, whatever it is. */
  get end(): number {
    this.scanner.resumeAt(this.start);
    return this.scanner.end;
  }

  /** The tokens up to `end`, with nothing between them: `a.b.C`. */
  joined(end: number): Doc {
    const parts: Doc[] = [];
    while (this.position < end && this.start < end) {
      parts.push(this.at(",") ? this.word(",") : this.through(Math.min(this.end, end)));
    }
    return parts;
  }

  /** The words up to `end`, each with a space after it: `public static function* `. */
  words(end: number): Doc {
    const parts: Doc[] = [];
    while (this.start < end) parts.push(this.through(this.end), this.at("*") ? "" : this.space());
    return parts;
  }

  /** Takes the token, if it is there, and does not print it. The comments before it stay for what follows. */
  drop(token: string): boolean {
    if (!this.at(token)) return false;
    this.position = this.start + token.length;
    this.nextStart = undefined;
    return true;
  }

  space(): Doc {
    this.isSeparated = true;
    return " ";
  }

  /** A token with a space after it. */
  word(token: string): Doc {
    return [this.token(token), this.space()];
  }

  /** A token with a space on both sides. */
  spaced(token: string): Doc {
    return [this.space(), this.word(token)];
  }

  /** A place for a line end. It must be in the same group as the comments that it takes, which break that group. */
  line(kind: Doc = line): Doc {
    return [this.trailing(), kind];
  }

  /** The comments that end the last token's line. A line end must be printed after them. */
  trailing(): Doc {
    const count = this.linesBefore > 0 ? 0 : this.pending.findIndex(({ linesAfter }) => linesAfter > 0) + 1;
    this.isSeparated = true;
    if (count === 0) return "";
    return [this.take(count).map(printAfter), breakParent];
  }

  /** The comments on the last token's line, if the next token is there too: those of `a /* b *\/, c`. */
  inline(): Doc {
    const isInline = this.linesBefore === 0 && this.pending.every(({ linesAfter }) => linesAfter === 0);
    return isInline ? this.take().map(printAfter) : "";
  }

  /** All the comments before a closing bracket. */
  dangling(): Doc {
    const parts = this.take().map((comment) => [
      comment.linesBefore === 0 ? printAfter(comment) : [lineEnds(comment.linesBefore), printComment(comment)],
      comment.linesAfter > 0 ? breakParent : "",
    ]);
    return parts.length > 0 ? parts : "";
  }

  /** All the comments before the next token. Those that end a line still do. */
  leading(): Doc {
    if (this.upcoming.length === 0) return "";
    const before = this.isSeparated ? "" : " ";
    this.isSeparated = true;
    return [before, this.take().map((comment) => [printComment(comment), lineEnds(comment.linesAfter)])];
  }

  /** The comments in brackets that hold nothing else. */
  alone(): Doc {
    const comments = this.take();
    return comments.map((comment, index) => [index > 0 ? lineEnds(comment.linesBefore) : "", printComment(comment)]);
  }

  private take(count = this.upcoming.length): Comment[] {
    const taken = this.pending.splice(0, count);
    this.lines = taken.at(-1)?.linesAfter ?? this.lines;
    return taken;
  }
}

/** A `//` comment takes up no width, so that it does not break the code before it. */
function printAfter(comment: Comment): Doc {
  return comment.text.startsWith("//") ? lineSuffix([" ", comment.text]) : [" ", printComment(comment)];
}

function lineEnds(count: number): Doc {
  return count === 0 ? " " : count === 1 ? hardline : [hardline, hardline];
}
