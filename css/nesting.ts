import { tokenTypes } from "@eslint/css-tree";
import type { Draft } from "./draft.js";
import type { Report } from "./problems.js";
import { print, spanOf, splitAtCommas, type Token } from "./tokens.js";

/** Each level of nesting can multiply the length of a selector. A long sheet may have long lists, and gets more room. */
function maxNestedLength({ length }: Draft): number {
  return Math.max(100_000, 20 * length);
}

function isAmpersand(token: Token): boolean {
  return token.type === tokenTypes.Delim && token.text === "&";
}

function countAmpersands(tokens: Token[]): number {
  return tokens.reduce((sum, token) => sum + (isAmpersand(token) ? 1 : countAmpersands(token.children ?? [])), 0);
}

/**
 * The selectors of a rule with `&` resolved, since jsdom does not apply nested rules.
 * `parents` are those of the enclosing rule. Without any, `&` stands for `top`.
 */
export function resolveNesting(list: Token[], parents: string[] | undefined, top: string, draft: Draft): string[] {
  const { report } = draft;
  const selectors = splitAtCommas(list);
  if (selectors.some((selector) => selector.length === 0)) {
    report("syntax", spanOf(list), "A selector is missing beside a comma.");
    return [];
  }
  // As in CSS, a list of parents is as specific as its strongest member, which is what `:is()` does.
  const anywhere = parents ? `:is(${parents.join()})` : top;
  const copies = selectors.reduce((sum, selector) => sum + Math.max(1, countAmpersands(selector)), 0);
  if (!parents || copies * anywhere.length <= maxNestedLength(draft))
    return selectors.map((selector) => resolveOne(selector, parents, anywhere, report));
  const limit = `${maxNestedLength(draft).toLocaleString("en")} characters`;
  report("syntax", spanOf(list), `This selector is too long once its nesting is written out: over ${limit}.`);
  return [];
}

function resolveOne(selector: Token[], parents: string[] | undefined, anywhere: string, report: Report): string {
  const leading = parents?.length === 1 ? parents[0] : anywhere;
  let typeSelector: Token | undefined;
  const text = print(selector, (token, next) => {
    if (token === typeSelector) return "";
    if (!isAmpersand(token)) return undefined;
    if (next?.type !== tokenTypes.Ident) return token === selector[0] ? leading : anywhere;
    if (/^[-_]/.test(next.text))
      report("syntax", spanOf([token, next]), "CSS cannot add a suffix to `&`. Write the whole name.");
    typeSelector = next;
    return next.text + anywhere;
  });
  const isRelative = /^[>+~]/.test(text) || (parents !== undefined && countAmpersands(selector) === 0);
  return isRelative ? `${leading} ${text}` : text;
}
