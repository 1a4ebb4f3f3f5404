// The CSS in `<w:Style>`. Prettier lays it out, and each token keeps its spelling: the dialect's names have capitals.
import { tokenize, tokenTypes } from "@eslint/css-tree";
import * as postcss from "prettier/plugins/postcss";
import { format } from "prettier/standalone";
import type { XmlCData, XmlElement } from "../syntax/ast.js";
import type { FormatOptions } from "./options.js";

/** The element's CSS, if it is a `<w:Style>` that holds nothing else. */
export function sheetOf({ tag, children, openingEnd, closingName }: XmlElement, text: string): XmlCData | undefined {
  const prefix = /^(w|fx):Style$/.exec(text.slice(tag.start, tag.end))?.[1];
  // An import can give the prefix another meaning.
  if (!prefix || new RegExp(String.raw`\bimport\s+${prefix}\s*=`).test(text)) return undefined;
  const sheet = children.find((child) => child.kind === "XmlCData");
  const around = sheet && text.slice(openingEnd, sheet.start) + text.slice(sheet.end, closingName!.start);
  return around && /^\s*<!\[CDATA\[\]\]>\s*<\/$/.test(around) ? sheet : undefined;
}

/** Formats each sheet, one level deeper than the line on which it opens. */
export async function formatSheets(sheets: XmlCData[], text: string, options: FormatOptions): Promise<string> {
  let result = "";
  let offset = 0;
  for (const { start, end, value } of sheets) {
    const [outer] = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start - 1) + 1, start))!;
    const inner = outer + (options.useTabs ? "\t" : " ".repeat(options.tabWidth));
    const css = await formatSheet(value, inner, options);
    result += text.slice(offset, start) + (css ? `\n${inner}${css}\n${outer}` : (css ?? value));
    offset = end;
  }
  return result + text.slice(offset);
}

interface Token {
  type: number;
  text: string;
  /** The white space and semicolons before it. */
  layout: string;
}

/** The last token is empty, and holds the layout at the end. */
function tokensOf(css: string): Token[] {
  const tokens: Token[] = [];
  let layout = "";
  tokenize(css, (type, start, end) => {
    const text = css.slice(start, end);
    const isLayout = type === tokenTypes.WhiteSpace || type === tokenTypes.Semicolon;
    if (!isLayout) tokens.push({ type, text, layout });
    layout = isLayout ? layout + text : "";
  });
  return [...tokens, { type: tokenTypes.EOF, text: "", layout }];
}

/** What a sheet says, whatever its layout. */
export function sheetWords(css: string): string[] {
  return tokensOf(css).map(({ text }) => text);
}

/** Elsewhere a space can be a combinator, or can part two values. */
function spaceIsFree(before: Token | undefined, { text, layout }: Token): boolean {
  return (
    !before || layout.includes(";") || /^@|^[{},:[/*>+~=<!]$|\($/.test(before.text) || /^[{},:)\]/*>+~=<!]?$/.test(text)
  );
}

/** Undefined for a sheet that Prettier cannot read, or would change. The compiler tells what is wrong with it. */
async function formatSheet(css: string, indentation: string, options: FormatOptions): Promise<string | undefined> {
  const { tabWidth, useTabs } = options;
  const printWidth = Math.max(40, options.printWidth - indentation.replaceAll("\t", " ".repeat(tabWidth)).length);
  const formatted = await format(css, { parser: "css", plugins: [postcss], printWidth, tabWidth, useTabs }).catch(
    () => undefined,
  );
  if (formatted === undefined) return undefined;
  const [written, tokens] = [tokensOf(css), tokensOf(formatted.trim())];
  let result = "";
  let next = 0;
  for (const [index, { type, text, layout }] of written.entries()) {
    const token = tokens[next++];
    // Prettier parts the `+3` of `2n+3` in two, and quotes the `b` of `[a=b]`.
    const isParted = /^[+-]$/.test(token?.text) && text.length > 1 && token.text + tokens[next].text === text;
    if (isParted) next++;
    else if (token?.type !== type && token?.text !== `"${text}"`) return undefined;
    const isAllowed = Boolean(layout) === Boolean(token.layout) || spaceIsFree(written[index - 1], token);
    const space = isAllowed && !isParted ? token.layout : layout && " ";
    result += space.replace(/\n(?!\n)/g, `\n${indentation}`) + text;
  }
  return result;
}
