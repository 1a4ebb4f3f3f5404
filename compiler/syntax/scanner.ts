import type { Code, Reporter, Span, Values } from "../diagnostics/index.js";
import { Char, isAsciiNameStart, isDigit, isLineEnd, matchEnd } from "./characters.js";
import { keywords, punctuators, type Token } from "./tokens.js";

const unicodeName = /[\p{ID_Start}$_][\p{ID_Continue}\p{Join_Control}$]*/uy;
const unicodeSpace = /[\s\u200b]/y;
const numberLike = /0[xob]\w*|[\d_]*(?:\.(?![a-df-z$])[\d_]*)?(?:e[+-]?\d)?[\w$]*/iy;
const commentMark = /\/\*|\*\//g;
const restOfLine = /.*/y;
const lineEnd = /[\n\r\u2028\u2029]/;
const curlyQuotes = "\u2018\u2019\u201c\u201d";

/**
 * Holds one token, and has read nothing beyond it. What `/`, `<`, `>` or a backtick starts depends on the grammar,
 * so the parser reads those forms from `text` itself, and then calls `resumeAt`.
 */
export class Scanner {
  token: Token = "end";
  start = 0;
  end = 0;
  /** The text of a name or a keyword; otherwise "". */
  word = "";
  newlineBefore = false;
  /** The documentation comment before the token. */
  doc: string | null = null;
  previousEnd = 0;

  /** Set by an error and cleared by the next statement: errors in between only follow from the first. */
  recovering = false;
  /** How many errors have been reported. */
  errors = 0;
  private lastErrorStart = -1;
  private lookingAhead = false;

  constructor(
    readonly text: string,
    readonly reporter: Reporter,
  ) {}

  /** Reports a fault after which the parser still knows where it is. */
  report<C extends Code>(code: C, span: Span, ...values: Values<C>): void {
    if (this.recovering || this.lookingAhead) return;
    this.errors++;
    this.reporter.report(code, span, ...values);
  }

  /** Reports a fault that leaves the parser guessing. */
  fail<C extends Code>(code: C, span: Span, ...values: Values<C>): void {
    if (!this.lookingAhead) {
      if (this.start !== this.lastErrorStart) this.report(code, span, ...values);
      this.lastErrorStart = this.start;
    }
    this.recovering = true;
  }

  /** Ends the recovery from an error, unless that was about this very token. */
  startAfresh(): void {
    this.recovering &&= this.lastErrorStart === this.start && !this.newlineBefore;
  }

  /** Runs `test` silently, and goes back. In it, `recovering` tells whether it has failed. */
  lookAhead<T>(test: () => T): T {
    const { token, start, end, word, newlineBefore, doc, previousEnd, recovering, lookingAhead } = this;
    this.lookingAhead = true;
    this.recovering = false;
    const result = test();
    this.token = token;
    this.start = start;
    this.end = end;
    this.word = word;
    this.newlineBefore = newlineBefore;
    this.doc = doc;
    this.previousEnd = previousEnd;
    this.recovering = recovering;
    this.lookingAhead = lookingAhead;
    return result;
  }

  /** The token after this one. */
  peek(): { token: Token; word: string; newlineBefore: boolean } {
    return this.lookAhead(() => {
      this.next();
      return { token: this.token, word: this.word, newlineBefore: this.newlineBefore };
    });
  }

  /** Takes everything before `offset` as read, and moves to the token after it. */
  resumeAt(offset: number): void {
    this.end = offset;
    this.next();
  }

  next(): void {
    this.previousEnd = this.end;
    this.newlineBefore = false;
    this.doc = null;
    this.word = "";
    do this.start = this.skipTrivia(this.end);
    while (!this.scan());
  }

  /** The offset after any white space and comments. */
  skipTrivia(offset: number): number {
    const { text } = this;
    while (offset < text.length) {
      const code = text.charCodeAt(offset);
      if (code === Char.Space) {
        offset++;
      } else if (code === Char.Slash) {
        const second = text.charCodeAt(offset + 1);
        if (second === Char.Slash) offset = matchEnd(restOfLine, text, offset);
        else if (second === Char.Star) offset = this.skipBlockComment(offset);
        else break;
      } else if (code === Char.LessThan && text.startsWith("<!--", offset)) {
        offset = this.skipPast("-->", offset, "comment");
      } else if (code > Char.Space && code <= Char.LastAscii) {
        break;
      } else if (isLineEnd(code)) {
        this.newlineBefore = true;
        offset++;
      } else if (code === Char.Tab || matchEnd(unicodeSpace, text, offset) > offset) {
        offset++;
      } else {
        break;
      }
    }
    return offset;
  }

  /** The offset after the `closer` of the construct that opens at `start`. */
  skipPast(closer: string, start: number, construct: string): number {
    const found = this.text.indexOf(closer, start + closer.length);
    return found < 0 ? this.unterminated(start, construct, closer) : found + closer.length;
  }

  /** Reports a construct that takes the rest of the file, and returns the end of the file. */
  unterminated(start: number, construct: string, closer: string): number {
    this.report("unterminated", { start, end: start + 1 }, { construct, closer });
    return this.giveUp();
  }

  private giveUp(): number {
    this.recovering = true;
    return this.text.length;
  }

  private skipBlockComment(start: number): number {
    commentMark.lastIndex = start + 2;
    for (let depth = 1; depth > 0;) {
      const mark = commentMark.exec(this.text);
      if (!mark) {
        this.report("unterminated-comment", { start, end: start + 2 });
        return this.giveUp();
      }
      depth += mark[0] === "/*" ? 1 : -1;
    }
    const comment = this.text.slice(start, commentMark.lastIndex);
    if (comment.startsWith("/**") && comment !== "/**/") this.doc = comment;
    if (lineEnd.test(comment)) this.newlineBefore = true;
    return start + comment.length;
  }

  /** Reads the token at `start`. False if no token starts there; the character is then skipped. */
  private scan(): boolean {
    const { text, start } = this;
    if (start >= text.length) return this.found("end", text.length);
    const code = text.charCodeAt(start);
    if (isAsciiNameStart(code) || code > Char.LastAscii) return this.scanWord();
    if (code === Char.DoubleQuote || code === Char.Quote) return this.scanString(start);
    if (text[start] === "@" && /["']/.test(text.charAt(start + 1))) return this.scanString(start + 1);
    if (isDigit(code) || (code === Char.Dot && isDigit(text.charCodeAt(start + 1)))) {
      return this.found("number", matchEnd(numberLike, text, start));
    }
    for (const punctuator of punctuators[code]) {
      if (!this.continuesWith(punctuator)) continue;
      if (punctuator === "?." && isDigit(text.charCodeAt(start + 2))) continue;
      return this.found(punctuator, start + punctuator.length);
    }
    return this.skipCharacter();
  }

  private continuesWith(punctuator: string): boolean {
    for (let index = 1; index < punctuator.length; index++) {
      if (this.text.charCodeAt(this.start + index) !== punctuator.charCodeAt(index)) return false;
    }
    return true;
  }

  private found(token: Token, end: number): true {
    this.token = token;
    this.end = end;
    return true;
  }

  private scanWord(): boolean {
    const { text, start } = this;
    let end = start;
    let code = text.charCodeAt(end);
    while (isAsciiNameStart(code) || isDigit(code)) code = text.charCodeAt(++end);
    if (code > Char.LastAscii) end = matchEnd(unicodeName, text, start);
    if (end === start) return this.skipCharacter();
    this.word = text.slice(start, end);
    return this.found(keywords.get(this.word) ?? "name", end);
  }

  /** `opener` is where its quotes are. In a raw string, which starts before that, a backslash escapes nothing. */
  private scanString(opener: number): true {
    const { text, start } = this;
    const triple = text[opener].repeat(3);
    const quotes = text.startsWith(triple, opener) ? triple : text[opener];
    const quote = text.charCodeAt(opener);
    let end = opener + quotes.length;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === quote && text.startsWith(quotes, end)) return this.found("string", end + quotes.length);
      if (quotes !== triple && (code === Char.LineFeed || code === Char.Return)) break;
      if (code === Char.Backslash && opener === start) end += text.startsWith("\r\n", end + 1) ? 2 : 1;
    }
    if (quotes === triple) return this.found("string", this.unterminated(start, "string", `\`${triple}\``));
    end = Math.min(end, text.length);
    this.fail("unterminated-string", { start, end });
    return this.found("string", end);
  }

  private skipCharacter(): false {
    const codePoint = this.text.codePointAt(this.start)!;
    const character = String.fromCodePoint(codePoint);
    this.end = this.start + character.length;
    if (this.recovering) return false;
    const span = { start: this.start, end: this.end };
    const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
    if (curlyQuotes.includes(character)) this.fail("curly-quote", span, { character });
    else {
      this.fail("invalid-character", span, {
        character: /\p{C}/u.test(character) ? number : `\`${character}\` (${number})`,
      });
    }
    return false;
  }
}
