import { string, tokenTypes } from "@eslint/css-tree";
import { isLocal, type Draft } from "./draft.js";
import type { AtRule } from "./structure.js";
import { functionName, print, trim } from "./tokens.js";
import { addressOf } from "./values.js";

/** Notes `@import address [layer] [supports(…)] [media]` for the bundler. */
export function readImport({ keyword, prelude }: AtRule, draft: Draft): void {
  const [target] = prelude;
  const address = target?.type === tokenTypes.String ? string.decode(target.text) : target && addressOf(target);
  if (address === undefined) return draft.report("syntax", keyword, "@import takes an address in quotes.");
  if (!isLocal(address)) {
    const fix = "Link it from the page, or save it in the project.";
    return draft.report(
      "ignored",
      target,
      `This @import is left out, as a sheet that the browser loads cannot be scoped. ${fix}`,
    );
  }
  if (!draft.bundled) {
    const fix = "Link the other sheet with a <w:Style> of its own.";
    return draft.report("ignored", target, `This @import is left out, as it needs the Vite plugin. ${fix}`);
  }

  let rest = trim(prelude.slice(1));
  const wrappers: string[] = [];
  if (rest[0] && (rest[0].text.toLowerCase() === "layer" || functionName(rest[0]) === "layer")) {
    wrappers.push(`@layer ${print(rest[0].children ?? [])}{`);
    rest = trim(rest.slice(1));
  }
  if (rest[0] && functionName(rest[0]) === "supports") {
    wrappers.unshift(`@supports (${print(rest[0].children!)}){`);
    rest = trim(rest.slice(1));
  }
  if (rest.length > 0) wrappers.unshift(`@media ${print(rest)}{`);
  draft.imports.push({
    address,
    start: target.start,
    end: target.end,
    open: wrappers.join(""),
    close: "}".repeat(wrappers.length),
  });
}
