import type { BigIntLiteral, Expression, NumberLiteral, RegExpLiteral, StringLiteral, TemplateLiteral } from "./ast.js";
import { isLineEnd, matchEnd, withLineFeeds } from "./characters.js";
import { parseExpression } from "./expressions.js";
import { Stop, type Parser } from "./parser.js";

const digits = String.raw`\d(?:_?\d)*`;
const integer = String.raw`(?:0|[1-9](?:_?\d)*)`;
const radixInteger = String.raw`0[xX][\da-fA-F](?:_?[\da-fA-F])*|0[oO][0-7](?:_?[0-7])*|0[bB][01](?:_?[01])*`;
const decimal = String.raw`(?:${integer}(?:\.(?:${digits})?)?|\.${digits})(?:[eE][+-]?${digits})?`;
const validNumber = new RegExp(`^(?:${decimal}m?|(?:${radixInteger})n?|${integer}n)$`);

export function parseNumber(parser: Parser): NumberLiteral | BigIntLiteral {
  const { start, end } = parser;
  const raw = parser.text.slice(start, end);
  if (!validNumber.test(raw)) parser.report("invalid-number", { start, end }, { text: raw.slice(0, 30) });
  parser.next();
  if (raw.endsWith("n")) return { kind: "BigIntLiteral", start, end, raw };
  const decimal = raw.endsWith("m");
  const number = decimal ? raw.slice(0, -1) : raw;
  const value = Number(number.includes("_") ? number.replaceAll("_", "") : number);
  return { kind: "NumberLiteral", start, end, raw: number, value, ...(decimal && { decimal }) };
}

export function parseString(parser: Parser): StringLiteral {
  const { start, end } = parser;
  const raw = parser.text.slice(start, end);
  const value = decodeEscapes(parser, raw.slice(1, -1), start + 1);
  parser.next();
  return { kind: "StringLiteral", start, end, raw: withLineFeeds(raw), value };
}

const escapeSequence = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|(0\d|\r\n|[^]))/g;
const namedEscapes: Record<string, string> = { 0: "\0", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

function decodeEscapes(parser: Parser, content: string, offset: number): string {
  if (!content.includes("\\")) return content;
  return content.replace(
    escapeSequence,
    (text, byte?: string, unit?: string, point?: string, other?: string, at = 0) => {
      if (other === undefined) {
        const code = parseInt(byte ?? unit ?? point!, 16);
        if (code <= 0x10ffff) return String.fromCodePoint(code);
      } else if (other in namedEscapes) {
        return namedEscapes[other];
      } else if (!/[xu\d]/.test(other)) {
        return isLineEnd(other.charCodeAt(0)) ? "" : other;
      }
      parser.report("invalid-escape", { start: offset + at, end: offset + at + text.length }, { text });
      return text;
    },
  );
}

const templateMark = /\\[^]|`|\$\{/g;

/** The text of a tagged template may hold any escape, as in JavaScript. */
export function parseTemplate(parser: Parser, tagged: boolean): TemplateLiteral {
  const { start, text } = parser;
  const texts: TemplateLiteral["texts"] = [];
  const expressions: Expression[] = [];
  for (let offset = start + 1; ; offset = parser.end) {
    const end = templateTextEnd(text, offset);
    const raw = text.slice(offset, end);
    if (!tagged) decodeEscapes(parser, raw, offset);
    texts.push({ start: offset, end, raw: withLineFeeds(raw) });
    if (text[end] !== "$") {
      parser.resumeAt(end < text.length ? end + 1 : parser.unterminated(start, "template string", "backtick"));
      break;
    }
    parser.enter(Stop.None);
    parser.resumeAt(end + 2);
    expressions.push(parseExpression(parser));
    parser.leave();
    if (!parser.at("}")) parser.expected("`}`");
    while (!parser.at("}") && !parser.at("`") && !parser.at("end")) parser.next();
    if (parser.at("`")) parser.end = parser.start;
  }
  return { kind: "TemplateLiteral", start, end: parser.previousEnd, texts, expressions };
}

function templateTextEnd(text: string, offset: number): number {
  templateMark.lastIndex = offset;
  for (let mark = templateMark.exec(text); mark; mark = templateMark.exec(text)) {
    if (!mark[0].startsWith("\\")) return mark.index;
  }
  return text.length;
}

const regExpFlags = /[\w$]*/y;

export function parseRegExp(parser: Parser): RegExpLiteral {
  const { start, text } = parser;
  let end = start + 1;
  for (let inClass = false; end < text.length && !isLineEnd(text.charCodeAt(end)); end++) {
    const character = text[end];
    if (character === "/" && !inClass) break;
    if (character === "\\" && !isLineEnd(text.charCodeAt(end + 1))) end++;
    else if (character === "[" || character === "]") inClass = character === "[";
  }
  if (text[end] === "/") {
    const pattern = text.slice(start + 1, end);
    const flagsStart = end + 1;
    end = matchEnd(regExpFlags, text, flagsStart);
    const reason = regExpFault(pattern, text.slice(flagsStart, end));
    if (reason) parser.report("invalid-regexp", { start, end }, { reason });
  } else {
    end = Math.min(end, text.length);
    parser.fail("invalid-regexp", { start, end }, { reason: "it has no closing `/`" });
  }
  parser.resumeAt(end);
  return { kind: "RegExpLiteral", start, end, raw: text.slice(start, end) };
}

function regExpFault(pattern: string, flags: string): string | null {
  try {
    new RegExp(pattern, flags);
    return null;
  } catch (error) {
    const reason = (error as Error).message.split(": ").at(-1)!;
    return reason[0].toLowerCase() + reason.slice(1);
  }
}
