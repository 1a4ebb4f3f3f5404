// Keyframes are private to a sheet: `fade` is defined as `fade-ID`. This gives their uses the same ending.
import { withoutVendor } from "./dialect.js";
import type { SheetData } from "./sheet.js";
import { tokensOf } from "./values.js";

/** In the `animation` shorthand, the first of each of these is the keyword, whatever keyframes there are. */
const shorthandKeywords =
  /^(linear|ease(-in)?(-out)?|step-(start|end)|infinite|normal|reverse|alternate(-reverse)?|forwards|backwards|both|running|paused|auto)$/i;

/** Keyframes can have these names only in quotes. */
const reservedWords = /^(none|initial|inherit|unset|revert(-layer)?|default)$/i;

/** A declaration, as a stretch of the tokens of its text. */
interface Value {
  /** The property. For `result` and `initial-value`, the name of their `@function` or `@property`. */
  holder: string;
  tokens: string[];
  start: number;
  end: number;
}

/**
 * Renames the uses of the sheet's keyframes: in animation properties, and in the custom properties that carry them.
 * It works on compiled text, and may run again once imports have brought more keyframes or more uses.
 */
export function withPrivateNames(data: SheetData): SheetData {
  if (!data.keyframes?.length) return data;
  const texts = [data.rules, data.globals ?? ""].map(tokensOf);
  const values = texts.flatMap(findValues);
  const carriers = findCarriers(values);
  for (const value of values) if (isAnimation(value.holder) || carriers.has(value.holder)) rename(value, data);
  const [rules, globals] = texts.map((tokens) => tokens.join(""));
  const parameters = data.parameters?.map((slot) =>
    carriers.has(slot.variable) ? { ...slot, role: "animation" as const } : slot,
  );
  return { ...data, rules, globals: globals || undefined, parameters };
}

/** The same for the value of a parameter. */
export function privateNamesIn(text: string, data: SheetData): string {
  const tokens = tokensOf(text);
  rename({ holder: "animation-name", tokens, start: 0, end: tokens.length }, data);
  return tokens.join("");
}

export function isAnimation(property: string): boolean {
  return /^animation(-name)?$/.test(withoutVendor(property));
}

function opens(token: string): boolean {
  return token === "{" || token.endsWith("(");
}

function findValues(tokens: string[]): Value[] {
  const values: Value[] = [];
  let defined = "";
  for (let at = 1; at < tokens.length; at++) {
    const name = tokens[at];
    if (tokens[at - 1] === "@" && /^(property|function)$/.test(name)) defined = tokens[at + 2]?.replace("(", "");
    if (tokens[at + 1] !== ":" || !(tokens[at - 1] === ";" || opens(tokens[at - 1]))) continue;
    let end = at + 2;
    for (let depth = 0; end < tokens.length; end++) {
      const token = tokens[end];
      if (depth === 0 && (";)}".includes(token) || (token === "{" && !name.startsWith("--")))) break;
      if (opens(token)) depth++;
      else if (token === ")" || token === "}") depth--;
    }
    // What leads to a block was a selector, such as `a:hover`.
    const holder = name === "result" || name === "initial-value" ? defined : name;
    if (tokens[end] !== "{") values.push({ holder, tokens, start: at + 2, end });
    at = end;
  }
  return values;
}

/**
 * The custom properties that an animation reads, through any number of others. One that the sheet reads for nothing
 * is there for inline styles and other sheets: it counts if it has a duration, or says so in its name.
 */
function findCarriers(values: Value[]): Set<string> {
  const reads = new Map<string, string[]>();
  const likely = new Set<string>();
  for (const { holder, tokens, start, end } of values) {
    if (!reads.has(holder)) reads.set(holder, []);
    for (const token of tokens.slice(start, end)) {
      if (token.startsWith("--")) reads.get(holder)!.push(token.replace("(", ""));
      else if (/^[\d.]+m?s$/.test(token) && !holder.includes("transition")) likely.add(holder);
    }
    if (/anim|keyframes/i.test(holder)) likely.add(holder);
  }
  const readBy = (holders: string[]): Set<string> => {
    const found = new Set(holders);
    for (const holder of found) for (const variable of reads.get(holder) ?? []) found.add(variable);
    return found;
  };
  const properties = [...reads.keys()].filter((holder) => !holder.startsWith("--"));
  const inUse = readBy(properties);
  return readBy([...properties.filter(isAnimation), ...[...likely].filter((holder) => !inUse.has(holder))]);
}

function rename({ holder, tokens, start, end }: Value, { id, keyframes = [] }: SheetData): void {
  const functions: string[] = [];
  const keywords = new Set<string>();
  for (let at = start; at < end; at++) {
    const token = tokens[at];
    if (token.endsWith("(")) functions.push(token);
    else if (token === ")") functions.pop();
    else if (token === "," || token === ";") keywords.clear();
    if (!keyframes.includes(nameIn(token)) || reservedWords.test(token)) continue;
    // Not the `end` of `steps(4, end)`, nor the `--spin` of `var(--spin)`.
    if (!functions.every((name) => /^(var\(|if\(|--)/i.test(name)) || namesVariable(tokens, at)) continue;
    const isKeyword = !holder.endsWith("-name") && shorthandKeywords.test(token) && !keywords.has(token);
    if (isKeyword) keywords.add(token);
    else tokens[at] = /^["']/.test(token) ? `${token.slice(0, -1)}-${id}${token[0]}` : `${token}-${id}`;
  }
}

function namesVariable(tokens: string[], at: number): boolean {
  return /^var\($/i.test(tokens[at - 1]?.trim() || tokens[at - 2]);
}

/** The name that an identifier or a string spells. */
function nameIn(token: string): string {
  return (/^["']/.test(token) ? token.slice(1, -1) : token).replace(
    /\\(?:([\da-f]{1,6})\s?|([^]))/gi,
    (_, code: string | undefined, character: string) =>
      code ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)) : character,
  );
}
