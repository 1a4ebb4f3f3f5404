import { definitionSyntax, lexer } from "@eslint/css-tree";
import { h } from "whack-ds";
import { renderToString } from "whack-ds/server";
import { describe, expect, test } from "vitest";
import { convertWord, rulesOf } from "../../src/styles/dialect.js";
import { textOf } from "./sheet-text.js";

const properties = Object.keys(lexer.properties).filter((name) => !name.startsWith("-"));
const takes = (property: string, value: string) => !lexer.matchProperty(property, value).error;
const camelCase = (word: string) => word.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** The keywords and types that a property's grammar has outside functions. */
function grammarOf(property: string) {
  const found = { keywords: new Set<string>(), types: new Set<string>() };
  const visit = (syntax) => {
    let depth = 0;
    definitionSyntax.walk(syntax, (node) => {
      if (node.type === "Function") depth++;
      else if (node.type === "Token" && node.value === ")") depth--;
      if (depth > 0) return;
      if (node.type === "Keyword") found.keywords.add(node.name);
      if ((node.type !== "Type" && node.type !== "Property") || found.types.has(node.type + node.name)) return;
      found.types.add(node.type + node.name);
      const inner = (node.type === "Type" ? lexer.types : lexer.properties)[node.name]?.syntax;
      if (inner) visit(inner);
    });
  };
  visit(lexer.properties[property].syntax);
  return found;
}

describe("the runtime's patterns agree with the grammar of CSS", () => {
  test("a number gets px exactly where a length is valid and a bare number is not", () => {
    // No browser has these.
    const obsolete = ["font-smooth", "scroll-snap-coordinate", "scroll-snap-destination"];
    const wrong = properties.filter((property) => {
      const value = convertWord("3", rulesOf(property));
      return (
        !obsolete.includes(property) && (takes(property, "3") || takes(property, "3px")) && !takes(property, value)
      );
    });
    expect(wrong).toEqual([]);
    expect(properties.filter((property) => takes(property, "3") && rulesOf(property).pixels)).toEqual([]);
  });

  test("every dashed keyword of every property may be written in camelCase", () => {
    const wrong = properties.flatMap((property) =>
      [...grammarOf(property).keywords]
        .filter((word) => /^[a-z]+(-[a-z]+)+$/.test(word) && convertWord(camelCase(word), rulesOf(property)) !== word)
        .map((word) => `${property}: ${word}`),
    );
    expect(wrong).toEqual([]);
  });

  test("keywords that CSS writes solid stay valid", () => {
    const wrong = properties.flatMap((property) =>
      [...grammarOf(property).keywords].filter(
        (word) => /^[a-z]+[A-Z]/.test(word) && convertWord(word, rulesOf(property)) !== word,
      ),
    );
    expect(wrong).toEqual([]);
    const colours = [
      "currentColor",
      "rebeccaPurple",
      "lightGoldenrodYellow",
      "darkSlateGrey",
      "papayaWhip",
      "whiteSmoke",
      "goldenRod",
      ...[...grammarOf("color").keywords]
        .filter((word) => /^[A-Z][a-z]+[A-Z]/.test(word))
        .map((word) => word[0].toLowerCase() + word.slice(1)),
    ];
    expect(colours.filter((colour) => !takes("color", convertWord(colour, rulesOf("color"))))).toEqual([]);
  });

  test("the author's names stay, wherever a property takes any", () => {
    // The names that these take are those of properties.
    const takeProperties = ["transition", "transition-property", "will-change"];
    const naming = properties.filter((property) => grammarOf(property).types.has("Typecustom-ident"));
    expect(naming.filter((property) => convertWord("myName", rulesOf(property)) !== "myName")).toEqual(takeProperties);
  });
});

test.each([
  ["backgroundColor", "red", "background-color", "red"],
  ["WebkitMaskSize", "4", "-webkit-mask-size", "4px"],
  ["COLOR", "Red", "color", "Red"],
  ["margin", "0 -1.5 auto 2em", "margin", "0 -1.5px auto 2em"],
  ["border", "1 solid #123", "border", "1px solid #123"],
  ["boxShadow", "0 1 2 rgb(1 2 3 / 0.5)", "box-shadow", "0 1px 2px rgb(1 2 3 / 0.5)"],
  ["width", "calc(2 * (3 + 4) * 1px)", "width", "calc(2 * (3 + 4) * 1px)"],
  ["width", "var(--myWidth, 4)", "width", "var(--myWidth, 4px)"],
  ["transform", "translateX(4) scale(2)", "transform", "translateX(4px) scale(2)"],
  ["lineHeight", "2", "line-height", "2"],
  ["aspectRatio", "4 / 3", "aspect-ratio", "4 / 3"],
  ["flex", "1 1 0", "flex", "1 1 0"],
  ["background", "url(/noRepeat.png) noRepeat", "background", "url(/noRepeat.png) no-repeat"],
  [
    "gridTemplateColumns",
    "[sideBar] 40 repeat(autoFill, minmax(10, 1fr))",
    "grid-template-columns",
    "[sideBar] 40px repeat(auto-fill, minmax(10px, 1fr))",
  ],
  ["gridArea", "sideBar", "grid-area", "sideBar"],
  ["fontFamily", "myFont, 'sansSerif', sansSerif", "font-family", "myFont, 'sansSerif', sans-serif"],
  ["animation", "fadeIn 1s easeInOut 2", "animation", "fadeIn 1s ease-in-out 2"],
  ["transition", "backgroundColor 1s easeOut", "transition", "background-color 1s ease-out"],
  ["content", "counter(myCount) attr(dataName)", "content", "counter(myCount) attr(dataName)"],
  ["color", "linkText", "color", "linkText"],
  ["textTransform", "upperCase", "text-transform", "upperCase"],
  ["transitionProperty", "accentColor", "transition-property", "accent-color"],
  [
    "fontVariantAlternates",
    "styleset(niceOne) historicalForms",
    "font-variant-alternates",
    "styleset(niceOne) historical-forms",
  ],
  ["viewTransitionName", "listItem", "view-transition-name", "listItem"],
  ["gridArea", "statusBar", "grid-area", "statusBar"],
  ["--myValue", "4 noRepeat", "--myValue", "4 noRepeat"],
])("%s: %s reads the same in a sheet and inline", (name, value, property, expected) => {
  expect(textOf(`a { ${name}: ${value} }`)).toContain(`{${property}:${expected}}`);
  expect(renderToString(h("a", { [`s:${name}`]: value })).html).toBe(`<a style="${property}: ${expected};"></a>`);
});

test("camelCase in a condition is dashed, and the author's names stay", () => {
  const text = textOf(`@media (prefersReducedMotion: noPreference) and (aspectRatio > 1) { a { top: 0 } }
    @container sideBar (inlineSize > 1px) and style(--mode: noRepeat) { a { top: 0 } }`);
  expect(text).toContain("@media (prefers-reduced-motion: no-preference) and (aspect-ratio > 1){");
  expect(text).toContain("@container sideBar (inline-size > 1px) and style(--mode: noRepeat){");
});

test.each(["h2", ".a.b#c", "#a b .c", ".root .body", "body-part a", "a BODY"])(
  "%s is scoped as it is with a pseudo-element after it",
  (selector) => {
    const rulesIn = (text: string) => textOf(`${text} { top: 0 }`).replace(/w[a-z\d]{9}/g, "id");
    expect(rulesIn(selector)).toBe(rulesIn(`${selector}::after`).replace("::after", ""));
  },
);
