import { withId } from "../src/dom/styles/assemble.js";
import type { SheetData } from "../src/dom/styles/sheet.js";
import { hashName } from "../src/dom/styles/text.js";
import { Draft, type Import, type Reference } from "./draft.js";
import { findKeyframes } from "./keyframes.js";
import type { Problem } from "./problems.js";
import { compileRules } from "./rules.js";
import { readTokens } from "./tokens.js";

export interface CompiledSheet {
  data: SheetData;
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
  const draft = new Draft(hashName(source), bundled);
  const tokens = readTokens(source, draft.report);
  findKeyframes(tokens, draft);
  const rules = compileRules(tokens, { atRules: [] }, draft);
  const data: SheetData = {
    id: draft.id,
    rules,
    globals: draft.globals || undefined,
    parameters: listed(draft.parameters.values()),
    keyframes: listed(draft.keyframes),
    icons: listed(draft.icons),
    prefixRules: listed(draft.prefixRules),
    conditions: listed(draft.conditions),
  };
  // The id follows what the sheet says, not how its file was saved.
  const id = hashName(JSON.stringify(data).replaceAll(draft.id, ""));
  const { urls, imports, problems } = draft;
  return { data: withId(data, id), urls, imports, problems: problems.sort((a, b) => a.start - b.start) };
}

/** An empty list is left out of the data. */
function listed<Item>(items: Iterable<Item>): Item[] | undefined {
  const list = [...items];
  return list.length > 0 ? list : undefined;
}
