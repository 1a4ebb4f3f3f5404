import type { BigIntLiteral, Expression, NumberLiteral, RegExpLiteral, TemplateLiteral } from "./ast.js";
import { isLineEnd, matchEnd, withLineFeeds } from "./characters.js";
import { parseExpression } from "./expressions.js";
import { Stop, type Parser } from "./parser.js";
import { checkEscapes, withScriptEscapes } from "./strings.js";

const digits = String.raw`\d(?:_?\d)*`;
const integer = String.raw`(?:0|[1-9](?:_?\d)*)`;
const radixInteger = String.raw`0[xX][\da-fA-F](?:_?[\da-fA-F])*|0[oO][0-7](?:_?[0-7])*|0[bB][01](?:_?[01])*`;
const decimal = String.raw`(?:${integer}(?:\.(?:${digits})?)?|\.${digits})(?:[eE][+-]?${digits})?`;
const validNumber = new RegExp(`^(?:(${radixInteger}|${integer})([niu]?)|(${decimal})([mdf]?))$`);

export function parseNumber(parser: Parser): NumberLiteral | BigIntLiteral {
  const { start, end } = parser;
  const text = parser.text.slice(start, end);
  const parts = validNumber.exec(text);
  if (!parts) parser.report("invalid-number", { start, end }, { text: text.slice(0, 30) });
  const [raw, suffix] = parts ? [parts[1] ?? parts[3], parts[2] ?? parts[4]] : [text, ""];
  const value = Number(raw.includes("_") ? raw.replaceAll("_", "") : raw);
  if (!fits(value, suffix, parser.negatedStart === start))
    parser.report("number-out-of-range", { start, end }, { text: text.slice(0, 30), type: suffixTypes[suffix] });
  parser.next();
  if (suffix === "n") return { kind: "BigIntLiteral", start, end, raw: text };
  if (suffix === "f")
    return { kind: "NumberLiteral", start, end, raw: String(Math.fround(value)), value: Math.fround(value) };
  return { kind: "NumberLiteral", start, end, raw, value, ...(suffix === "m" && { decimal: true }) };
}

const suffixTypes: Record<string, string> = { i: "int", u: "uint", f: "float" };

function fits(value: number, suffix: string, isNegated: boolean): boolean {
  const signed = isNegated ? -value : value;
  if (suffix === "i") return signed === (signed | 0);
  if (suffix === "u") return signed === signed >>> 0;
  return suffix !== "f" || Number.isFinite(Math.fround(value));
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
    if (!tagged) checkEscapes(parser, raw, offset);
    texts.push({ start: offset, end, raw: withLineFeeds(tagged ? raw : withScriptEscapes(raw)) });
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
