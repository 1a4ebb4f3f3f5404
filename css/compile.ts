import { withPrivateNames } from "../src/styles/animation-names.js";
import type { SheetData } from "../src/styles/sheet.js";
import { hashName } from "../src/styles/text.js";
import { Draft, type Import, type Reference } from "./draft.js";
import { findKeyframes } from "./keyframes.js";
import { checkPageRules } from "./page.js";
import type { Problem } from "./problems.js";
import { compileRules } from "./rules.js";
import { readTokens } from "./tokens.js";

export interface CompiledSheet {
  /** The `SheetData`, as JSON. */
  json: string;
  /** What `url(ID-n)` in the data stands for. */
  urls: Reference[];
  imports: Import[];
  problems: Problem[];
}

/**
 * Compiles the dialect. It never throws on bad text.
 * With `bundled`, local addresses in `url()` and `@import` are handed back to be resolved, for `assembleSheet`.
 */
export function compileSheet(source: string, bundled: boolean): CompiledSheet {
  const draft = new Draft(hashName(source), bundled, source.length);
  const tokens = readTokens(source, draft.report);
  if (/keyframes/i.test(source)) findKeyframes(tokens, draft);
  const rules = compileRules(tokens, { atRules: [], parent: undefined, inScopeRule: false }, draft);
  checkPageRules(source, draft);
  const data: SheetData = withPrivateNames({
    id: draft.id,
    rules,
    globals: draft.namespaces + draft.globals || undefined,
    parameters: draft.parameters.size > 0 ? [...draft.parameters.values()] : undefined,
    keyframes: listed(draft.keyframes),
    icons: listed(draft.icons),
    prefixRules: draft.prefixRules.length > 0 ? draft.prefixRules : undefined,
    conditions: listed(draft.conditions),
    pageProperties: listed(draft.pageProperties),
  });
  // The id follows what the sheet says, not how its file was saved.
  const parts = JSON.stringify(data).split(draft.id);
  const json = parts.join(hashName(parts.join("")));
  const { urls, imports, problems } = draft;
  return { json, urls, imports, problems: problems.sort((a, b) => a.start - b.start) };
}

/** An empty list is left out of the data. */
function listed<Item>(items: Iterable<Item> & { size: number }): Item[] | undefined {
  return items.size > 0 ? [...items] : undefined;
}
