// The CSS in `<w:Style>`. Prettier lays it out, and each token keeps its spelling: the dialect's names have capitals.
import { tokenize, tokenTypes } from "@eslint/css-tree";
import * as postcss from "prettier/plugins/postcss";
import { format } from "prettier/standalone";
import type { Program, XmlCData, XmlElement } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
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
export async function formatSheets(program: Program, text: string, options: FormatOptions): Promise<string> {
  const sheets: XmlCData[] = [];
  walk(program, (node) => {
    const sheet = node.kind === "XmlElement" && sheetOf(node, text);
    if (sheet) sheets.push(sheet);
  });
  let result = "";
  let offset = 0;
  for (const { start, end, value } of sheets.sort((a, b) => a.start - b.start)) {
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
}

function tokensOf(css: string): Token[] {
  const tokens: Token[] = [];
  tokenize(css, (type, start, end) => void tokens.push({ type, text: css.slice(start, end) }));
  return tokens;
}

function isLayout({ type }: Token): boolean {
  return type === tokenTypes.WhiteSpace || type === tokenTypes.Semicolon;
}

/** What a sheet says, whatever its layout. */
export function sheetWords(css: string): string[] {
  return tokensOf(css).flatMap((token) => (isLayout(token) ? [] : [token.text]));
}

/** Undefined for a sheet that Prettier cannot read, or would change. The compiler tells what is wrong with it. */
async function formatSheet(css: string, indentation: string, options: FormatOptions): Promise<string | undefined> {
  const { tabWidth, useTabs } = options;
  const printWidth = Math.max(40, options.printWidth - indentation.replaceAll("\t", " ".repeat(tabWidth)).length);
  const formatted = await format(css, { parser: "css", plugins: [postcss], printWidth, tabWidth, useTabs }).catch(
    () => undefined,
  );
  if (formatted === undefined) return undefined;
  const written = tokensOf(css)
    .filter((token) => !isLayout(token))
    .reverse();
  let result = "";
  for (const token of tokensOf(formatted.trim())) {
    const original = isLayout(token) ? undefined : written.pop();
    if (!isLayout(token) && original?.type !== token.type) return undefined;
    result += original?.text ?? token.text.replace(/\n(?!\n)/g, `\n${indentation}`);
  }
  return written.length === 0 ? result : undefined;
}
