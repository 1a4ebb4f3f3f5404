import { tokenTypes } from "@eslint/css-tree";
import type { Report } from "./problems.js";
import { print, spanOf, splitAtCommas, type Token } from "./tokens.js";

const maxSelectorLength = 100_000;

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
export function resolveNesting(list: Token[], parents: string[] | undefined, top: string, report: Report): string[] {
  const selectors = splitAtCommas(list);
  if (selectors.some((selector) => selector.length === 0)) {
    report("syntax", spanOf(list), "A selector is missing beside a comma.");
    return [];
  }
  const resolved = selectors.map((selector) => resolveOne(selector, parents, top, report));
  if (resolved.join().length <= maxSelectorLength) return resolved;
  report("syntax", spanOf(list), "This selector is too long once its nesting is written out.");
  return [];
}

function resolveOne(selector: Token[], parents: string[] | undefined, top: string, report: Report): string {
  // As in CSS, a list of parents is as specific as its strongest member, which is what `:is()` does.
  const anywhere = parents ? `:is(${parents.join()})` : top;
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
