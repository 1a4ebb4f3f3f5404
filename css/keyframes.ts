import { ident, string, tokenTypes } from "@eslint/css-tree";
import { withoutVendor } from "../src/styles/dialect.js";
import type { Draft } from "./draft.js";
import { readItems } from "./structure.js";
import type { Token } from "./tokens.js";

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

/** Notes the sheet's keyframes, since a use may come first. */
export function findKeyframes(tokens: Token[], draft: Draft): void {
  // Problems are reported when the items are read again.
  for (const item of readItems(tokens, () => {})) {
    if (item.kind === "at-rule" && isKeyframes(item.name)) {
      const name = nameIn(item.prelude[0]);
      if (name !== undefined) draft.keyframes.add(name);
    } else if (item.kind !== "declaration" && item.block) {
      findKeyframes(item.block.children!, draft);
    }
  }
}
