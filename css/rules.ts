import { lexer, tokenTypes } from "@eslint/css-tree";
import { propertyName } from "../src/styles/dialect.js";
import { compileDeclaration, prefixValue, setsPrefix } from "./declarations.js";
import type { Draft } from "./draft.js";
import { readImport } from "./imports.js";
import { isKeyframes, nameIn, privateName } from "./keyframes.js";
import { resolveNesting } from "./nesting.js";
import { scopeSelector } from "./selectors.js";
import { readItems, type AtRule, type Declaration, type Rule } from "./structure.js";
import { isBlank, print, spanOf, type Token } from "./tokens.js";
import { isParameter } from "./values.js";

/** The selectors of a rule, before and after scoping. */
interface Selectors {
  selectors: string[];
  scoped: string;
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

/** At-rules that hold descriptors rather than rules. */
const definingAtRules =
  /^(font-(face|feature-values|palette-values)|property|counter-style|page|position-try|view-transition|color-profile|function|(-\w+-)?viewport)$/;

/** The content of a sheet or a block as flat, scoped rules. */
export function compileRules(tokens: Token[], around: Surroundings, draft: Draft): string {
  let text = "";
  let declarations = "";
  const endDeclarations = (): void => {
    if (declarations) text += `${around.parent!.scoped}{${declarations.slice(0, -1)}}`;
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

function compileProperty(declaration: Declaration, { parent, atRules }: Surroundings, draft: Draft): string {
  if (!parent) {
    draft.report(
      "syntax",
      declaration.name,
      "This declaration is outside any rule. For the host, put it in `root { … }`.",
    );
    return "";
  }
  if (!setsPrefix(declaration)) return compileDeclaration(declaration, draft);
  const open = `${atRules.join("")}${parent.scoped}{`;
  draft.prefixRules.push([
    open,
    prefixValue(declaration, draft),
    declaration.important,
    "}".repeat(atRules.length + 1),
  ]);
  return "";
}

function compileSelectors(list: Token[], { parent, inScopeRule }: Surroundings, draft: Draft): Selectors {
  const selectors = resolveNesting(list, parent?.selectors, inScopeRule ? ":where(:scope)" : ":host", draft.report);
  const scoped = selectors.map((selector) => scopeSelector(selector, draft, spanOf(list), inScopeRule));
  // The rules inside a broken one are still checked, against a parent that gives no further errors.
  const isBroken = selectors.length === 0 || scoped.includes(undefined);
  return isBroken ? { selectors: ["*"], scoped: "*" } : { selectors, scoped: scoped.join() };
}

function compileRule({ selectors, block }: Rule, around: Surroundings, draft: Draft): string {
  const parent = compileSelectors(selectors, around, draft);
  return block.children!.every(isBlank)
    ? `${parent.scoped}{}`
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
  if (isKeyframes(name) || definingAtRules.test(name) || name === "namespace") {
    const text = isKeyframes(name) ? compileKeyframes(rule, draft) : compileDefinition(rule, draft);
    if (!isTopLevel) return text;
    draft.globals += text;
    return "";
  }
  if (!lexer.getAtrule(name)) draft.report("ignored", keyword, `Browsers do not know @${name}, and will skip it.`);
  if (!block) return `${headOf(rule, draft)};`;
  if (name === "scope") return compileScope(rule, around, draft);
  const open = `${headOf(rule, draft)}{`;
  return `${open}${compileRules(block.children!, { ...around, atRules: [...around.atRules, open] }, draft)}}`;
}

/** An at-rule up to its block, with camelCase features such as `(minWidth: 40em)` dashed. */
function headOf({ name, prelude }: AtRule, draft: Draft): string {
  const text = print(prelude, (token, next) => {
    if (isParameter(token))
      draft.report("syntax", token, `A parameter can stand only in the value of a property, not in @${name}.`);
    if (isBlank(token)) return " ";
    const isFeature = name !== "page" && token.type === tokenTypes.Ident && next?.type === tokenTypes.Colon;
    return isFeature ? propertyName(token.text) : undefined;
  });
  return text ? `@${name} ${text}` : `@${name}`;
}

/** Scoping the root of an author's `@scope` is enough, as its rules reach nothing outside that. */
function compileScope({ prelude, block }: AtRule, around: Surroundings, draft: Draft): string {
  const hasRoot = prelude[0]?.text === "(" && prelude[0].children!.length > 0;
  const root = hasRoot
    ? compileSelectors(prelude[0].children!, around, draft).scoped
    : (around.parent?.scoped ?? `:host-${draft.id}`);
  const limit = print(hasRoot ? prelude.slice(1) : prelude).replace(/\[\s*meta\|/g, "[data-");
  const open = `@scope (${root}) ${limit.trim()}{`;
  const inner = { atRules: [...around.atRules, open], parent: undefined, inScopeRule: true };
  // Declarations that stand directly in it apply to its root.
  const parent = { selectors: [":where(:scope)"], scoped: scopeSelector(":where(:scope)", draft, block!, true)! };
  const items = readItems(block!.children!, () => {});
  const surroundings = items.some((item) => item.kind === "declaration") ? { ...inner, parent } : inner;
  return `${open}${compileRules(block!.children!, surroundings, draft)}}`;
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
