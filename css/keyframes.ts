import { ident, string, tokenTypes } from "@eslint/css-tree";
import { convertWord, withoutVendor } from "../src/styles/dialect.js";
import type { Draft } from "./draft.js";
import { readItems } from "./structure.js";
import { print, type Token } from "./tokens.js";
import type { ValuePlace } from "./values.js";

/** In the `animation` shorthand, the first of each of these is the keyword, whatever keyframes there are. */
const shorthandKeywords =
  /^(linear|ease(-in)?(-out)?|step-(start|end)|infinite|normal|reverse|alternate(-reverse)?|none|forwards|backwards|both|running|paused|auto)$/;

export function isKeyframes(atRuleName: string): boolean {
  return withoutVendor(atRuleName) === "keyframes";
}

/** The name that an identifier or a string spells. */
export function nameIn(token: Token | undefined): string | undefined {
  if (token?.type === tokenTypes.String) return string.decode(token.text);
  return token?.type === tokenTypes.Ident ? ident.decode(token.text) : undefined;
}

export function privateName(name: string, draft: Draft): string {
  return `${ident.encode(name)}-${draft.id}`;
}

export function animationRole(property: string, draft: Draft): ValuePlace["animation"] {
  const name = withoutVendor(property);
  if (name === "animation-name") return "names";
  return name === "animation" || draft.animationVariables.has(property) ? "shorthand" : undefined;
}

/** Notes the sheet's keyframes, and the custom properties that carry their names, since a use may come first. */
export function findKeyframes(tokens: Token[], draft: Draft): void {
  // Problems are reported when the items are read again.
  for (const item of readItems(tokens, () => {})) {
    if (item.kind === "declaration") {
      if (!animationRole(item.property.name, draft)) continue;
      for (const [variable] of print(item.value).matchAll(/--[^\s,()]+/g)) draft.animationVariables.add(variable);
    } else if (item.kind === "at-rule" && isKeyframes(item.name)) {
      const name = nameIn(item.prelude[0]);
      if (name !== undefined) draft.keyframes.add(name);
    } else if (item.block) {
      findKeyframes(item.block.children!, draft);
    }
  }
}

/** The text for `tokens[index]` of an animation value, if it is a name of keyframes. */
export function animationName(tokens: Token[], index: number, place: ValuePlace, draft: Draft): string | undefined {
  const token = tokens[index];
  const name = nameIn(token);
  if (name === undefined || name.startsWith("--")) return undefined;
  if (draft.keyframes.has(name)) {
    const start = tokens.findLastIndex((other, at) => at < index && other.type === tokenTypes.Comma) + 1;
    const isFirst = !tokens.slice(start, index).some((other) => other.text === token.text);
    const isKeyword = place.animation === "shorthand" && shorthandKeywords.test(token.text) && isFirst;
    return isKeyword ? undefined : privateName(name, draft);
  }
  // A sheet that is imported along with this one may define it.
  const word = convertWord(token.text, place.rules);
  const mayBeDefinedElsewhere = draft.bundled && token.type === tokenTypes.Ident && !shorthandKeywords.test(word);
  return mayBeDefinedElsewhere ? `${word}/*${draft.id}*/` : undefined;
}
