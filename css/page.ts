// What a sheet says to the page as a whole. The host stands for the page, which serves for most of it but not all.
import type { Draft } from "./draft.js";
import type { Declaration } from "./structure.js";
import { functionName, print, trim, type Token } from "./tokens.js";
import { isParameter } from "./values.js";

/** What a rule selects besides the elements in its scope. */
export interface Subjects {
  /** The selectors of the document's view transitions, which stay unscoped. */
  document?: string;
  /** `html`, `:root` or `body`, for each selector that names one. */
  pageElements?: string[];
}

const inheritedProperties =
  /^(color|cursor|font(-(?!smooth).+)?|(line-height|(letter|word)-spacing|hyphens|tab-size|quotes|writing-mode)|text-(align|indent|transform|shadow|rendering|wrap.*)|(accent|caret|scrollbar)-color|white-space|word-(break|wrap)|overflow-wrap|-webkit-(font-smoothing|text-size-adjust|tap-highlight-color))$/;

const fontLonghands = ["font-family", "font-size", "font-style", "font-weight", "font-stretch", "line-height"];

/** A selector with nothing in its brackets, so that a space in it is a combinator. */
function outline(selector: string): string {
  let text = selector.replace(/\\[^]|"[^"]*"|'[^']*'/g, "_");
  for (let previous = ""; text !== previous;) [previous, text] = [text, text.replace(/\([^()]*\)|\[[^[\]]*]/g, "")];
  return text;
}

/** The selector as the document needs it, if it names a part of a view transition that may be the document's. */
export function documentSelector(selector: string): string | undefined {
  const at = selector.search(/::view-transition/i);
  if (at < 0) return undefined;
  const origin = selector.slice(0, at);
  if (/[\s>+~]|^(?!html(?![-\w]))[a-z]|:(host|scope)/i.test(outline(origin))) return undefined;
  return `${origin}:where(:root)${selector.slice(at)}`;
}

/** The element of the page that a selector selects. */
export function pageElementOf(selector: string): string | undefined {
  if (!/html|body|:root/i.test(selector)) return undefined;
  const subject = outline(selector.replace(/:(?:is|where)\(([^()]*)\)/gi, (_, list: string) => list.replace(/\s/g, "")))
    .split(/[\s>+~]/)
    .at(-1)!;
  if (/::|:(before|after)/.test(subject)) return undefined;
  return /(?<=^|,)(html|body)(?![-\w])|:root/i.exec(subject)?.[0].toLowerCase();
}

export function noteDeclaration(declaration: Declaration, { document, pageElements }: Subjects, draft: Draft): void {
  const { name } = declaration.property;
  if (name.startsWith("--")) (document ? draft.documentVariables : draft.hostVariables).add(name);
  if (document) noteDocumentReads(declaration.value, draft);
  if (!pageElements?.length) return;
  if (inheritedProperties.test(name))
    for (const longhand of name === "font" ? fontLonghands : [name]) draft.pageProperties.add(longhand);

  if (pageElements.every((element) => element === "body")) return;
  const value = print(declaration.value).toLowerCase();
  if (name === "font-size" && !/^(100%|16(px)?|1r?em|medium|initial|inherit|unset)$|var\(/.test(value))
    draft.rootFontSizes.push(declaration.name);
  if (name === "view-transition-name" && value === "none") {
    const message = "This is set on the host, so the page still takes part in view transitions.";
    draft.report("ignored", declaration.name, `${message} Set it in the page's own CSS.`);
  }
}

function noteDocumentReads(tokens: Token[], draft: Draft): void {
  for (const token of tokens) {
    if (isParameter(token))
      draft.report("ignored", token, "The document's view transitions are outside the host, and get no parameter.");
    const [variable] = functionName(token) === "var" ? trim(token.children!) : [];
    if (variable) draft.documentReads.push([variable.text, token]);
    noteDocumentReads(token.children ?? [], draft);
  }
}

/** Reports what shows only once the whole sheet has been read. */
export function checkPageRules(source: string, draft: Draft): void {
  for (const at of /\drem\b/i.test(source) ? draft.rootFontSizes : []) {
    const fix = "Set it in the page's own CSS, or use `em`.";
    draft.report("ignored", at, `This sets the host's font size, but \`rem\` follows that of the real page. ${fix}`);
  }
  for (const [name, at] of draft.documentReads) {
    if (draft.documentVariables.has(name) || !(draft.hostVariables.has(name) || draft.imports.length > 0)) continue;
    const message = `The document's view transitions are outside the host, and do not get \`${name}\` from it.`;
    draft.report("ignored", at, `${message} Set it in a \`::view-transition\` rule.`);
  }
}
