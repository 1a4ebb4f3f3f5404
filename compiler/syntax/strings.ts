import type { StringLiteral } from "./ast.js";
import { isLineEnd, withLineFeeds } from "./characters.js";
import type { Parser } from "./parser.js";

/** `"…"`, `"""…"""`, or either after the `@` that makes it raw. */
export function parseString(parser: Parser): StringLiteral {
  const { start, end } = parser;
  const source = parser.text.slice(start, end);
  const [opener, rawMark, quotes] = /^(@?)("""|'''|.)/.exec(source)!;
  const content = source.slice(opener.length, -quotes.length);
  if (!rawMark) checkEscapes(parser, content, start + opener.length);
  const text = quotes.length > 1 ? withoutMargins(content) : content;
  const value = rawMark ? text : decodeEscapes(text);
  parser.next();
  const raw = opener.length > 1 ? JSON.stringify(value) : withScriptEscapes(withLineFeeds(source));
  return { kind: "StringLiteral", start, end, raw, value };
}

/** Drops a blank first and last line, and the indentation that the other lines share. */
export function withoutMargins(content: string): string {
  const [first, ...lines] = withLineFeeds(content).split("\n");
  if (lines.length === 0) return first;
  if (isBlank(lines.at(-1)!)) lines.pop();
  let margin: string | undefined;
  for (const line of lines.filter((each) => !isBlank(each)))
    margin = sharedStart(margin ?? /^[ \t]*/.exec(line)![0], line);
  // Text that starts beside the quotes has no indentation to lose.
  return [...(isBlank(first) ? [] : [first]), ...lines.map((line) => line.slice(margin?.length ?? line.length))].join(
    "\n",
  );
}

function isBlank(line: string): boolean {
  return /^[ \t]*$/.test(line);
}

function sharedStart(margin: string, line: string): string {
  let length = 0;
  while (length < margin.length && margin[length] === line[length]) length++;
  return margin.slice(0, length);
}

const escapeSequence = /\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|[xu]\{[\da-fA-F]+\})|(0\d|\r\n|[^]|$))/g;
const namedEscapes: Record<string, string> = { 0: "\0", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Undefined for one that is not valid. */
function escapedText(number: string | undefined, other: string): string | undefined {
  if (number) {
    const code = parseInt(number.replace(/[xu{}]/g, ""), 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }
  if (other in namedEscapes) return namedEscapes[other];
  if (/[xu\d]/.test(other)) return undefined;
  return isLineEnd(other.charCodeAt(0)) ? "" : other;
}

export function checkEscapes(parser: Parser, content: string, offset: number): void {
  if (!content.includes("\\")) return;
  for (const { 0: text, 1: number, 2: other, index } of content.matchAll(escapeSequence)) {
    const start = offset + index;
    if (escapedText(number, other) === undefined)
      parser.report("invalid-escape", { start, end: start + text.length }, { text });
  }
}

function decodeEscapes(content: string): string {
  if (!content.includes("\\")) return content;
  return content.replace(
    escapeSequence,
    (text, number: string | undefined, other: string) => escapedText(number, other) ?? text,
  );
}

/** JavaScript spells `\x{41}` as `\u{41}`. */
export function withScriptEscapes(text: string): string {
  return text.includes("\\x{") ? text.replace(/\\(?:x\{|[^])/g, (mark) => (mark === "\\x{" ? "\\u{" : mark)) : text;
}
