import { lexer, tokenTypes } from "@eslint/css-tree";
import { isAnimation } from "../src/styles/animation-names.js";
import { verbatim } from "../src/styles/dialect.js";
import { parsePrefixes } from "../src/styles/icon-uses.js";
import type { PrefixRule } from "../src/styles/sheet.js";
import type { Draft } from "./draft.js";
import type { Declaration } from "./structure.js";
import { isBlank, print, spanOf } from "./tokens.js";
import { compileValue, isParameter, parameterVariable } from "./values.js";

/** At-rules whose descriptors are read as properties are. */
const propertyLikeAtRules = /^(page|position-try|(top|bottom|left|right)-.+)$/;

/** The blocks of `@font-feature-values`, whose descriptors are names of the author's choosing. */
const featureAtRules = /^(stylistic|styleset|character-variant|swash|ornaments|annotation|historical-forms)$/;

export function knownProperties(): string[] {
  return [...Object.keys(lexer.properties), "eyexp-prefix"];
}

/** Custom and vendor-prefixed properties count as known: there is no list of them. */
export function isKnownProperty(property: string): boolean {
  return property.startsWith("-") || property === "eyexp-prefix" || Object.hasOwn(lexer.properties, property);
}

export function setsPrefix({ property }: Declaration): boolean {
  return property.name === "eyexp-prefix";
}

/** `name:value;`. `descriptorOf` names the at-rule, for a declaration that is not in a style rule or a keyframe. */
export function compileDeclaration(declaration: Declaration, draft: Draft, descriptorOf?: string): string {
  const { name, value, important } = declaration;
  const property = descriptorOf && featureAtRules.test(descriptorOf) ? name.text : declaration.property.name;
  const isCustom = property.startsWith("--");
  if (!isCustom) checkValue(declaration, property, draft);
  if (!descriptorOf && !isKnownProperty(property)) {
    draft.report("unknown-property", name, `There is no CSS property named \`${name.text}\`.`);
  }
  const rules = descriptorOf && !propertyLikeAtRules.test(descriptorOf) ? verbatim : declaration.property.rules;
  const text = compileValue(value, { rules, animation: isAnimation(property), descriptorOf }, draft);
  return `${property}:${text || " "}${important ? "!important" : ""};`;
}

function checkValue({ name, value }: Declaration, property: string, draft: Draft): void {
  if (value.length === 0) return draft.report("syntax", name, `\`${name.text}\` has no value.`);
  const colon = value.findIndex((token) => token.type === tokenTypes.Colon);
  // Old sheets hold `filter: progid:…` for Internet Explorer.
  if (colon < 0 || property.endsWith("filter")) return;
  const next = value.slice(0, colon).findLast((token) => !isBlank(token)) ?? value[colon];
  draft.report("syntax", next, `A \`;\` is missing before \`${next.text}\`.`);
}

/** The value of an `eyexpPrefix` declaration. */
export function prefixValue({ name, value }: Declaration, draft: Draft): PrefixRule[1] {
  if (value.length === 1 && isParameter(value[0])) return parameterVariable(value[0], verbatim, "prefix", draft);
  const listTypes = [tokenTypes.String, tokenTypes.Ident, tokenTypes.Comma];
  if (value.length === 0 || !value.every((token) => isBlank(token) || listTypes.includes(token.type))) {
    const message = "eyexpPrefix takes namespaces, as in `'zero', 'base'`, or one param().";
    draft.report("syntax", value.length > 0 ? spanOf(value) : name, message);
  }
  return parsePrefixes(print(value.filter((token) => !isBlank(token))));
}
