import { tokenize, tokenTypes } from "@eslint/css-tree";
import type { Report, Span } from "./problems.js";

/** A token, or a function or bracket with all that it holds. A comment is kept, empty. */
export interface Token extends Span {
  type: number;
  /** For a function or bracket: its opening. */
  text: string;
  children?: Token[];
}

const closers: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };
const openingTypes = [
  tokenTypes.Function,
  tokenTypes.LeftParenthesis,
  tokenTypes.LeftSquareBracket,
  tokenTypes.LeftCurlyBracket,
];
const closingTypes = [tokenTypes.RightParenthesis, tokenTypes.RightSquareBracket, tokenTypes.RightCurlyBracket];
const maxDepth = 100;

export function closerOf(token: Token): string {
  return closers[token.text.at(-1)!]!;
}

function endsIn(text: string, mark: string): boolean {
  return text.length > 1 && text.replace(/\\[^]/g, "_").endsWith(mark);
}

/** What a browser would quietly repair at the end of a token, which is how half a sheet goes missing. */
function flawOf(type: number, text: string): string | undefined {
  if (type === tokenTypes.BadString || (type === tokenTypes.String && !endsIn(text, text[0])))
    return "This string is not closed.";
  if (type === tokenTypes.Comment && !text.slice(2).endsWith("*/")) return "This comment is not closed.";
  if (type === tokenTypes.BadUrl || (type === tokenTypes.Url && !endsIn(text, ")"))) {
    return "This url() is not closed, or holds a space, quote or bracket. Put the address in quotes.";
  }
  return undefined;
}

/** Reads a sheet as a tree of tokens. With unbalanced brackets nothing more can be trusted, so the result is empty. */
export function readTokens(source: string, report: Report): Token[] {
  const top: Token[] = [];
  const open: Token[] = [];
  const hasCarriageReturns = source.includes("\r");
  let failed = false;
  const fail = (at: Span, message: string): void => {
    if (!failed) report("syntax", at, message);
    failed = true;
  };

  tokenize(source, (type, start, end) => {
    if (failed) return;
    const written = source.slice(start, end);
    const text = hasCarriageReturns ? written.replace(/\r\n?/g, "\n") : written;
    const token: Token = { type, start, end, text: type === tokenTypes.Comment ? "/**/" : text, children: undefined };
    const flaw = flawOf(type, text);
    if (flaw) return fail(token, flaw);
    const siblings = open.at(-1)?.children ?? top;
    if (closingTypes.includes(type)) {
      const opener = open.pop();
      if (!opener) return fail(token, `This \`${token.text}\` closes nothing.`);
      if (closerOf(opener) !== token.text) return fail(opener, `This \`${opener.text}\` is not closed.`);
      opener.end = end;
    } else {
      siblings.push(token);
      if (!openingTypes.includes(type)) return;
      token.children = [];
      if (open.push(token) > maxDepth) fail(token, `Brackets nest more than ${maxDepth} deep.`);
    }
  });
  const unclosed = open.at(-1);
  if (unclosed) fail(unclosed, `This \`${unclosed.text}\` is not closed.`);
  return failed ? [] : top;
}

export function isBlank(token: Token): boolean {
  return token.type === tokenTypes.WhiteSpace || token.type === tokenTypes.Comment;
}

/** The tokens from `start` on, without blanks at either end. */
export function trim(tokens: Token[], start = 0): Token[] {
  let end = tokens.length;
  while (start < end && isBlank(tokens[start])) start++;
  while (start < end && isBlank(tokens[end - 1])) end--;
  return tokens.slice(start, end);
}

export function splitAtCommas(tokens: Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.type === tokenTypes.Comma) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts.map((part) => trim(part));
}

/** The lower-case name of a function token, or undefined for any other. */
export function functionName(token: Token): string | undefined {
  return token.type === tokenTypes.Function ? token.text.slice(0, -1).toLowerCase() : undefined;
}

/** Tokens as text. `replace` may give other text for any token, at any depth. */
export function print(
  tokens: Token[],
  replace?: (token: Token, next: Token | undefined) => string | undefined,
): string {
  let text = "";
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    text +=
      replace?.(token, tokens[index + 1]) ??
      (token.children ? token.text + print(token.children, replace) + closerOf(token) : token.text);
  }
  return text;
}

export function spanOf(tokens: Token[]): Span {
  return { start: tokens[0].start, end: tokens.at(-1)!.end };
}
