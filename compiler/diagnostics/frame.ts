import type { Lines, Span } from "./lines.js";

const linesBefore = 2;
const linesAfter = 1;
const maxWidth = 120;
const controlCharacters = /(?!\t)\p{Cc}/gu;
const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u;
const doubleWidth = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

/** The lines around a span, numbered, with carets under it. Of a very long line, only the part near the span. */
export function codeFrame(lines: Lines, span: Span): string {
  const { line, column } = lines.position(span.start);
  const last = Math.min(line + linesAfter, lines.starts.length);
  const gutter = String(last).length;
  const from = column > maxWidth ? column - maxWidth / 2 : 0;
  const rows: string[] = [];
  for (let number = Math.max(1, line - linesBefore); number <= last; number++) {
    const visible = lines.line(number).slice(from, from + maxWidth);
    const text = visible.replace(controlCharacters, "\ufffd");
    if (number > line && text.trim() === "") break;
    rows.push(`${number === line ? ">" : " "} ${String(number).padStart(gutter)} | ${text}`.trimEnd());
    if (number !== line) continue;
    const start = column - 1 - from;
    const carets = cover(text.slice(start, start + span.end - span.start), "^") || "^";
    rows.push(`  ${" ".repeat(gutter)} | ${cover(text.slice(0, start), " ")}${carets}`);
  }
  return rows.join("\n");
}

/** As many fillers as `text` takes columns in a terminal. Tabs stay tabs, whatever their width. */
function cover(text: string, filler: string): string {
  let result = "";
  for (const character of text) {
    if (character === "\t") result += character;
    else if (!zeroWidth.test(character)) result += doubleWidth.test(character) ? filler + filler : filler;
  }
  return result;
}
