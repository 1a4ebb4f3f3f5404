import { convertWord, rulesInside, type ValueRules } from "./dialect.js";
import { iconImage, unquote, type IconUse } from "./icon-uses.js";

/**
 * A comment, a string, an unquoted URL, an icon, a word with the `(` that makes it a function, or one other character.
 * It must agree with a CSS parser on where strings, comments and URLs end, as the server writes values into CSS text.
 */
const token =
  /\/\*[^]*?\*\/|"[^"\\\n\r\f]*(?:\\[^][^"\\\n\r\f]*)*"|'[^'\\\n\r\f]*(?:\\[^][^'\\\n\r\f]*)*'|url\([^"'()\\]*\)|eyexp\([^()]*\)|(?:[-+.#%\w\u0080-\uffff]|\\[\da-f]{1,6}[ \t\n]?|\\[^])+\(?|\/\*|[^]/gi;

export function tokensOf(text: string): string[] {
  // `match` rather than `matchAll`, which copies the pattern for each call.
  return text.match(token) ?? [];
}

/** Tokens that end a value, or that are the start of a string or comment that does not end. */
const forbidden = /^([{}@"'\\\0]|\/\*|.*\\[^]*\()$/;

/**
 * A value of the dialect as standard CSS, or undefined if the text is anything but one whole value.
 * The icons that it shows are added to `icons`.
 */
export function convertValue(text: string, rules: ValueRules, icons: IconUse[]): string | undefined {
  // Most values are one word or a colour.
  if (/^[-+.#%\w]+$/.test(text)) return convertWord(text, rules);
  if (/^(rgba?|hsla?|oklch)\([\d ,./%-]*\)$/.test(text)) return text;
  const open: [closer: string, outer: ValueRules][] = [];
  let result = "";
  let end = 0;
  for (const word of tokensOf(text)) {
    end += word.length;
    if (forbidden.test(word) || (open.length === 0 && (word === ";" || word === "!"))) return undefined;
    if (/^eyexp\(.+\)$/is.test(word)) {
      const name = unquote(word.slice("eyexp(".length, -1));
      icons.push({ kind: "image", name });
      result += iconImage(name);
      continue;
    }
    if (word === "[" || word.endsWith("(")) {
      // A parser reads a malformed URL up to the next `)`, whatever quotes are on the way.
      if (/url\($/i.test(word) && !/^[ \t\n]*["']/.test(text.slice(end))) return undefined;
      open.push([word === "[" ? "]" : ")", rules]);
      rules = rulesInside(word, rules);
    } else if (word === ")" || word === "]") {
      const [closer, outer] = open.pop() ?? [];
      if (closer !== word) return undefined;
      rules = outer!;
    }
    result += convertWord(word, rules);
  }
  return open.length === 0 ? result : undefined;
}

/** The names and values in the text of a `style` attribute. */
export function splitDeclarations(text: string): [name: string, value: string][] {
  return splitAtSemicolons(text).map((declaration) => {
    const colon = declaration.indexOf(":");
    return [declaration.slice(0, Math.max(colon, 0)).trim(), declaration.slice(colon + 1)];
  });
}

function splitAtSemicolons(text: string): string[] {
  // Only a string, a function, a comment or an escape can hide one.
  if (!/["'(/\\]/.test(text)) return text.split(";");
  const parts = [""];
  let depth = 0;
  for (const word of tokensOf(text)) {
    if (word.endsWith("(")) depth++;
    else if (word === ")") depth--;
    if (word === ";" && depth <= 0) parts.push("");
    else parts[parts.length - 1] += word.startsWith("/*") && word.length > 2 ? " " : word;
  }
  return parts;
}
