import { tokenTypes } from "@eslint/css-tree";
import { propertyName } from "../src/styles/dialect.js";
import type { Draft } from "./draft.js";
import { compileWord } from "./keywords.js";
import { closerOf, functionName, isBlank, type Token } from "./tokens.js";
import { isParameter } from "./values.js";

/** The words of media queries that CSS writes solid. The grammar of properties does not have them. */
const solidWords = /^(landscape|fullscreen|standalone|monochrome)$/i;

/** The prelude of the at-rule `name`, with the camelCase of features such as `(minWidth: 40em)` dashed. */
export function compileCondition(name: string, prelude: Token[], draft: Draft): string {
  const testsFeatures = name === "media" || name === "container";
  const compile = (tokens: Token[], opener: Token | undefined): string => {
    const parts = tokens.map((token, index) => {
      if (isParameter(token))
        draft.report("syntax", token, `A parameter can stand only in the value of a property, not in @${name}.`);
      if (isBlank(token)) return " ";
      if (token.children) return token.text + compile(token.children, token) + closerOf(token);
      if (token.type !== tokenTypes.Ident || name === "page" || (opener && functionName(opener) === "selector"))
        return token.text;
      if (tokens[index + 1]?.type === tokenTypes.Colon) return propertyName(token.text);
      // Outside the brackets stands a container's name, and in `style()` a custom property's value.
      const isFeature = testsFeatures && opener?.text === "(" && !tokens.some(({ text }) => text.startsWith("--"));
      return isFeature && !solidWords.test(token.text)
        ? compileWord(token.text, { pixels: false, keywords: "any" })
        : token.text;
    });
    return parts.join("");
  };
  return compile(prelude, undefined);
}
