import { tokenTypes } from "@eslint/css-tree";
import { lookUpProperty, type Property } from "../src/styles/properties.js";
import { standardName } from "./keywords.js";
import type { Report } from "./problems.js";
import { isBlank, spanOf, trim, type Token } from "./tokens.js";

export interface Declaration {
  kind: "declaration";
  name: Token;
  property: Property;
  value: Token[];
  important: boolean;
}

export interface Rule {
  kind: "rule";
  selectors: Token[];
  block: Token;
}

export interface AtRule {
  kind: "at-rule";
  /** In lower case, without the `@`. */
  name: string;
  keyword: Token;
  prelude: Token[];
  block: Token | undefined;
}

export type Item = Declaration | Rule | AtRule;

/**
 * Splits a sheet or a block into declarations and rules, by the algorithm of CSS Syntax 3.
 * css-tree's own parser gives up on some nested rules (`+li {}`, those in a nested `@scope`), and keeps them as raw text.
 * Here whatever is not understood is reported, so that nothing passes unscoped.
 */
export function readItems(tokens: Token[], report: Report): Item[] {
  const items: Item[] = [];
  let pending: Token[] = [];
  const finish = (block: Token | undefined): void => {
    const item = readItem(trim(pending), block, report);
    if (item) items.push(item);
    pending = [];
  };
  for (const token of tokens) {
    if (pending.length === 0 && (isBlank(token) || token.type === tokenTypes.CDO || token.type === tokenTypes.CDC))
      continue;
    if (token.type === tokenTypes.Semicolon) finish(undefined);
    else if (token.type === tokenTypes.LeftCurlyBracket && !pending[0]?.text.startsWith("--")) finish(token);
    else pending.push(token);
  }
  finish(undefined);
  return items;
}

function readItem(tokens: Token[], block: Token | undefined, report: Report): Item | undefined {
  const [first] = tokens;
  if (first?.type === tokenTypes.AtKeyword) {
    return {
      kind: "at-rule",
      name: first.text.slice(1).toLowerCase(),
      keyword: first,
      prelude: trim(tokens, 1),
      block,
    };
  }
  if (!first)
    return void (
      block && report("syntax", { start: block.start, end: block.start + 1 }, "This block has no selector.")
    );
  if (first.text === "/" && tokens[1]?.text === "/") {
    return void report("syntax", spanOf(tokens.slice(0, 2)), "CSS has no `//` comments. Write /* … */.");
  }
  return block ? { kind: "rule", selectors: tokens, block } : readDeclaration(tokens, report);
}

function readDeclaration(tokens: Token[], report: Report): Declaration | undefined {
  const [name] = tokens;
  if (name.text === "*" && tokens[1]?.type === tokenTypes.Ident) {
    return void report("ignored", spanOf(tokens), "This hack for Internet Explorer is left out.");
  }
  const afterName = trim(tokens, 1);
  if (name.type !== tokenTypes.Ident || afterName[0]?.type !== tokenTypes.Colon) {
    return void report(
      "syntax",
      spanOf(tokens),
      "Expected a declaration, as in `color: red`, or a rule with a `{ … }` block.",
    );
  }
  const property = lookUpProperty(standardName(name.text));
  const rest = trim(afterName, 1);
  const bang = rest.findIndex((token) => token.text === "!");
  if (bang < 0) return { kind: "declaration", name, property, value: rest, important: false };
  const after = trim(rest, bang + 1);
  if (after.length !== 1 || after[0].text.toLowerCase() !== "important") {
    return void report("syntax", spanOf(rest.slice(bang)), "Expected `!important`, and then `;`.");
  }
  return { kind: "declaration", name, property, value: trim(rest.slice(0, bang)), important: true };
}
