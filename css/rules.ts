import { lexer } from "@eslint/css-tree";
import { compileCondition } from "./conditions.js";
import { compileDeclaration, prefixValue, setsPrefix } from "./declarations.js";
import type { Draft } from "./draft.js";
import { readImport } from "./imports.js";
import { isKeyframes, nameIn, privateName } from "./keyframes.js";
import { resolveNesting } from "./nesting.js";
import { documentSelector, noteDeclaration, pageElementOf, type Subjects } from "./page.js";
import { scopeSelector } from "./selectors.js";
import { readItems, type AtRule, type Declaration, type Rule } from "./structure.js";
import { isBlank, print, spanOf, type Token } from "./tokens.js";

/** The selectors of a rule, before and after scoping. */
interface Selectors extends Subjects {
  /** What `&` stands for in its block. Directly in an `@scope`, rules have no parent. */
  selectors: string[] | undefined;
  /** Lists of selectors, each of which gets a copy of the rule. */
  scoped: string[];
}

/** Where in a sheet a block stands. */
interface Surroundings {
  /** The opening of each enclosing at-rule, the outermost first. */
  atRules: string[];
  /** Of the enclosing style rule. */
  parent: Selectors | undefined;
  /** Whether an author's `@scope` encloses it. */
  inScopeRule: boolean;
}

/** Chromium ignores what follows the 8,192nd simple selector of a list, and scoping adds some. None is shorter than a character. */
const maxListLength = 8000;

/** At-rules that hold descriptors rather than rules. */
const definingAtRules =
  /^(font-(face|feature-values|palette-values)|property|counter-style|page|position-try|view-transition|color-profile|function|(-\w+-)?viewport)$/;

/** The content of a sheet or a block as flat, scoped rules. */
export function compileRules(tokens: Token[], around: Surroundings, draft: Draft): string {
  let text = "";
  let declarations = "";
  const endDeclarations = (): void => {
    if (declarations) text += writeRule(declarations.slice(0, -1), around, draft);
    declarations = "";
  };
  for (const item of readItems(tokens, draft.report)) {
    if (item.kind === "declaration") {
      declarations += compileProperty(item, around, draft);
    } else {
      endDeclarations();
      text += item.kind === "rule" ? compileRule(item, around, draft) : compileAtRule(item, around, draft);
    }
  }
  endDeclarations();
  return text;
}

function writeRule(declarations: string, around: Surroundings, draft: Draft): string {
  const { scoped, document } = around.parent!;
  if (document) addGlobal(`${document}{${declarations}}`, around, draft);
  return scoped.map((list) => `${list}{${declarations}}`).join("");
}

/** Takes a rule out of the sheet's scope, but not out of its layers and conditions. */
function addGlobal(text: string, { atRules }: Surroundings, draft: Draft): void {
  const kept = atRules.filter((open) => !open.startsWith("@scope"));
  draft.globals += kept.join("") + text + "}".repeat(kept.length);
}

function compileProperty(declaration: Declaration, { parent, atRules }: Surroundings, draft: Draft): string {
  if (!parent) {
    draft.report(
      "syntax",
      declaration.name,
      "This declaration is outside any rule. For the host, put it in `root { … }`.",
    );
    return "";
  }
  noteDeclaration(declaration, parent, draft);
  if (!setsPrefix(declaration)) return compileDeclaration(declaration, draft);
  const open = `${atRules.join("")}${parent.scoped.join()}{`;
  draft.prefixRules.push([
    open,
    prefixValue(declaration, draft),
    declaration.important,
    "}".repeat(atRules.length + 1),
  ]);
  return "";
}

function compileSelectors(list: Token[], { parent, inScopeRule }: Surroundings, draft: Draft): Selectors {
  const selectors = resolveNesting(list, parent?.selectors, inScopeRule ? ":where(:scope)" : ":host", draft);
  const scoped = selectors.map((selector) => scopeSelector(selector, draft, spanOf(list), inScopeRule));
  // The rules inside a broken one are still checked, against a parent that gives no further errors.
  if (selectors.length === 0 || scoped.includes(undefined)) return { selectors: ["*"], scoped: ["*"] };
  const onPage = inScopeRule ? [] : selectors;
  return {
    selectors,
    scoped: inShortLists(scoped as string[]),
    document: onPage.flatMap((selector) => documentSelector(selector) ?? []).join(),
    pageElements: onPage.flatMap((selector) => pageElementOf(selector) ?? []),
  };
}

function inShortLists([first, ...others]: string[]): string[] {
  const lists = [first];
  for (const selector of others) {
    if (lists.at(-1)!.length + selector.length > maxListLength) lists.push(selector);
    else lists[lists.length - 1] += `,${selector}`;
  }
  return lists;
}

function compileRule({ selectors, block }: Rule, around: Surroundings, draft: Draft): string {
  const parent = compileSelectors(selectors, around, draft);
  return block.children!.every(isBlank)
    ? `${parent.scoped.join()}{}`
    : compileRules(block.children!, { atRules: around.atRules, parent, inScopeRule: around.inScopeRule }, draft);
}

function compileAtRule(rule: AtRule, around: Surroundings, draft: Draft): string {
  const { name, keyword, block } = rule;
  const isTopLevel = around.atRules.length === 0 && !around.parent;
  if (name === "charset") return "";
  if (name === "import") {
    if (isTopLevel) readImport(rule, draft);
    else draft.report("syntax", keyword, "@import must stand at the top level of the sheet.");
    return "";
  }
  if (name === "namespace") {
    if (isTopLevel) addNamespace(rule, draft);
    return "";
  }
  if (isKeyframes(name) || definingAtRules.test(name)) {
    addGlobal(isKeyframes(name) ? compileKeyframes(rule, draft) : compileDefinition(rule, draft), around, draft);
    return "";
  }
  if (!lexer.getAtrule(name)) {
    draft.report("ignored", keyword, `Browsers do not know @${name}, and will skip it.`);
    const items = readItems(block?.children ?? [], () => {});
    if (!around.parent && items.some((item) => item.kind === "declaration")) return "";
  }
  if (!block) {
    const statement = `${headOf(rule, draft)};`;
    if (name === "layer" && isTopLevel) draft.layerStatements += statement;
    return statement;
  }
  if (name === "scope") return compileScope(rule, around, draft);
  const open = `${headOf(rule, draft)}{`;
  return `${open}${compileRules(block.children!, { ...around, atRules: [...around.atRules, open] }, draft)}}`;
}

function addNamespace(rule: AtRule, draft: Draft): void {
  const head = headOf(rule, draft);
  if (rule.prelude.length === 1 && !head.includes("www.w3.org/1999/xhtml")) {
    const fix = "Give it a prefix, as in `@namespace svg url(…)` and `svg|a`.";
    draft.report("ignored", rule.keyword, `With this default namespace, no rule matches inside an HTML host. ${fix}`);
  }
  draft.namespaces += `${head};`;
}

/** An at-rule up to its block. */
function headOf({ name, prelude }: AtRule, draft: Draft): string {
  const text = compileCondition(name, prelude, draft);
  return text ? `@${name} ${text}` : `@${name}`;
}

/** Scoping the root of an author's `@scope` is enough, as its rules reach nothing outside that. */
function compileScope({ prelude, block }: AtRule, around: Surroundings, draft: Draft): string {
  const hasRoot = prelude[0]?.text === "(" && prelude[0].children!.length > 0;
  const roots = (hasRoot ? compileSelectors(prelude[0].children!, around, draft) : around.parent)?.scoped;
  const limit = print(hasRoot ? prelude.slice(1) : prelude).replace(/\[\s*meta\|/g, "[data-");
  const open = `@scope (${roots?.join() ?? `:host-${draft.id}`}) ${limit.trim()}{`;
  // Declarations that stand directly in it apply to its root.
  const parent = { selectors: undefined, scoped: [scopeSelector(":where(:scope)", draft, block!, true)!] };
  const inner = { atRules: [...around.atRules, open], parent, inScopeRule: true };
  return `${open}${compileRules(block!.children!, inner, draft)}}`;
}

function compileKeyframes({ name, keyword, prelude, block }: AtRule, draft: Draft): string {
  const animation = prelude.length === 1 ? nameIn(prelude[0]) : undefined;
  if (animation === undefined || !block) {
    draft.report("syntax", keyword, "@keyframes takes one name and a block.");
    return "";
  }
  const frames = readItems(block.children!, draft.report).map((item) => {
    if (item.kind === "rule") return `${print(item.selectors)}{${compileDescriptors(item.block, undefined, draft)}}`;
    draft.report(
      "syntax",
      item.kind === "at-rule" ? item.keyword : item.name,
      "Expected a keyframe, as in `from { … }` or `50% { … }`.",
    );
    return "";
  });
  return `@${name} ${privateName(animation, draft)}{${frames.join("")}}`;
}

function compileDefinition(rule: AtRule, draft: Draft): string {
  return headOf(rule, draft) + (rule.block ? `{${compileDescriptors(rule.block, rule.name, draft)}}` : ";");
}

/** A block that selects no elements: that of the at-rule `descriptorOf`, or of a keyframe. */
function compileDescriptors(block: Token, descriptorOf: string | undefined, draft: Draft): string {
  const items = readItems(block.children!, draft.report).map((item) => {
    if (item.kind === "declaration") return compileDeclaration(item, draft, descriptorOf);
    if (item.kind === "at-rule" && descriptorOf) return compileDefinition(item, draft);
    draft.report(
      "syntax",
      item.kind === "rule" ? spanOf(item.selectors) : item.keyword,
      "A rule cannot stand in this block.",
    );
    return "";
  });
  return items.join("");
}
