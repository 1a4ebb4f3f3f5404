import { string, tokenTypes } from "@eslint/css-tree";
import { compileCondition } from "./conditions.js";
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
    wrappers.unshift(`@supports (${compileCondition("supports", rest[0].children!, draft)}){`);
    rest = trim(rest.slice(1));
  }
  const scope = prelude.find((token) => functionName(token) === "scope" || token.text.toLowerCase() === "scope");
  if (scope) {
    const fix = "Put the rules of that file in an @scope block.";
    return draft.report("ignored", scope, `This @import is left out, as it cannot have a scope. ${fix}`);
  }
  if (rest.length > 0) wrappers.unshift(`@media ${compileCondition("media", rest, draft)}{`);
  draft.imports.push({
    address,
    start: target.start,
    end: target.end,
    open: draft.layerStatements + wrappers.join(""),
    close: "}".repeat(wrappers.length),
  });
  draft.layerStatements = "";
}
