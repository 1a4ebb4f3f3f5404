// CSS ignores the case of its own words. The runtime's patterns know the likely spellings; a sheet can ask the grammar.
import { definitionSyntax, lexer } from "@eslint/css-tree";
import { convertWord, type ValueRules } from "../src/styles/dialect.js";

let keywords: Set<string> | undefined;

function isKeyword(word: string): boolean {
  keywords ??= readKeywords();
  return keywords.has(word);
}

function readKeywords(): Set<string> {
  const found = new Set<string>();
  for (const descriptor of [...Object.values(lexer.types), ...Object.values(lexer.properties)]) {
    if (!descriptor?.syntax) continue;
    definitionSyntax.walk(descriptor.syntax, (node) => {
      if (node.type === "Keyword") found.add(node.name.toLowerCase());
    });
  }
  return found;
}

/** One number or word of a value. What is valid as it was written is not dashed. */
export function compileWord(word: string, rules: ValueRules): string {
  const converted = convertWord(word, rules);
  const isDashed = converted !== word && /^[a-z]/.test(word);
  if (!isDashed) return converted;
  if (rules.keywords === "properties" && Object.hasOwn(lexer.properties, converted)) return converted;
  const lower = word.toLowerCase();
  const isValid = Object.hasOwn(lexer.properties, lower) || (isKeyword(lower) && !isKeyword(converted));
  return isValid ? word : converted;
}

/** The name of a property, in lower case if that makes it one of CSS: `backGround` is not `back-ground`. */
export function standardName(written: string): string {
  const lower = written.toLowerCase();
  return Object.hasOwn(lexer.properties, lower)
    ? lower
    : written.replace(/^-(webkit|moz)-/i, (prefix) => prefix.toLowerCase());
}
