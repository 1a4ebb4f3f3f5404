import { parse, walk } from "@eslint/css-tree";
import fc from "fast-check";
import { equals } from "whack-ds";
import { css, parseStyleSheet } from "whack-ds/css";
import { expect, test } from "vitest";
import { failOnWarnings, takeWarnings } from "../support/warnings.js";
import { textOf } from "./sheet-text.js";

failOnWarnings();

test.each([
  ["a {\n  color red;\n}", "line 2, column 3: Expected a declaration"],
  ["a {\n  color: red\n  top: 0\n}", "line 3, column 3: A `;` is missing before `top`"],
  ["a { color: red\n b { top: 0 } }", "line 1, column 5: This is not a valid selector"],
  ["a { color: ; }", "line 1, column 5: `color` has no value"],
  ["a { color: red !imported }", "column 16: Expected `!important`"],
  ["a {}\r\nb { color: red", "line 2, column 3: This `{` is not closed"],
  ["a { color: rgb(1 2 3 }", "column 12: This `rgb(` is not closed"],
  ["a {} } b { top: 0 }", "column 6: This `}` closes nothing"],
  ["a { content: 'x }", "column 14: This string is not closed"],
  ["a {} /* note", "column 6: This comment is not closed"],
  ["a { background: url(a b.png) }", "column 17: This url() is not closed"],
  ["// note\na { top: 0 }", "column 1: CSS has no `//` comments"],
  ["color: red;", "column 1: This declaration is outside any rule"],
  ["a, { top: 0 }", "A selector is missing"],
  ["a > { top: 0 }", "It ends in a combinator"],
  ["a$b { top: 0 }", "This is not a valid selector"],
  [".card { &__title { top: 0 } }", "column 9: CSS cannot add a suffix"],
  ["a { top: param() }", "column 10: param() takes the name of a parameter"],
  ["a { top: Property(a..b) }", "Property() takes the name of a parameter"],
  ["@media (width: param(n)) { a { top: 0 } }", "column 16: A parameter can stand only in the value"],
  ["@font-face { src: param(file) }", "param() cannot be used in @font-face"],
  ["a { background: eyexp(param(name)) }", "eyexp() takes the name of an icon"],
  ["a { eyexpPrefix: var(--set) }", "eyexpPrefix takes namespaces"],
  ["@keyframes { to { top: 0 } }", "@keyframes takes one name"],
  ["@font-face { a { top: 0 } }", "A rule cannot stand in this block"],
  ["a{".repeat(5000), "Brackets nest more than 100 deep"],
  [
    `a{${"& & & &{".repeat(12)}top:0${"}".repeat(13)}`,
    "too long once its nesting is written out: over 100,000 characters",
  ],
])("a syntax error is thrown with its place (%#)", (text, message) => {
  expect(() => parseStyleSheet(text)).toThrow(SyntaxError);
  expect(() => parseStyleSheet(text)).toThrow(message);
});

test("what is unknown or left out is a warning, and the rest applies", () => {
  const text = textOf("@import 'https://example.com/a.css';\na { colr: red; -moz-odd: 1; *zoom: 1; top: 1 }");
  expect(takeWarnings()).toEqual([
    expect.stringContaining("line 1, column 9: This @import is left out"),
    expect.stringContaining("line 2, column 5: There is no CSS property named `colr`"),
    expect.stringContaining("line 2, column 29: This hack"),
  ]);
  expect(text).toContain("{colr:red;-moz-odd:1;top:1px}");
});

test.each([
  ["html { font-size: 62.5% } p { margin: 2rem }", "column 8: This sets the host's font size, but `rem`"],
  [":root { view-transition-name: none }", "column 9: This is set on the host"],
  ["::view-transition-old(a) { opacity: param(n) }", "column 37: The document's view transitions are outside"],
  ["::view-transition-old(a) { opacity: var(--n) } :root { --n: 1 }", "column 37: The document's view transitions"],
  ["p {} html > head { display: block }", "column 6: This selector matches nothing"],
  ["@namespace url(http://www.w3.org/2000/svg);", "column 1: With this default namespace"],
  ["@theme { --ink: red }", "column 1: Browsers do not know @theme"],
])("what cannot work in a scoped sheet is a warning at its place: %s", (text, message) => {
  parseStyleSheet(text);
  expect(takeWarnings()).toEqual([expect.stringContaining(message)]);
});

test("what comes close to that, and works, is not", () => {
  parseStyleSheet(`html { font-size: 100% } body { font-size: 2rem } root { font-size: 20px; --n: 0 }
    ::view-transition { --n: 1 } ::view-transition-old(a) { opacity: var(--n); top: var(--of-the-page) }`);
  expect(takeWarnings()).toEqual([]);
});

test("a byte-order mark, @charset, CRLF and comments make no other sheet", () => {
  const text = "root,\na {\n  --list: a,\n b;\n  content: 'é\\\nx';\n}\n";
  const variants = [`\uFEFF${text}`, `@charset "utf-8";\n${text}`, text.replaceAll("\n", "\r\n"), `/* note */${text}`];
  expect(variants.map((variant) => equals(parseStyleSheet(variant), parseStyleSheet(text)))).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect(equals(parseStyleSheet(text.replace("é", "e")), parseStyleSheet(text))).toBe(false);
});

test("a css template is parsed once, keeps its backslashes, and takes no substitutions", () => {
  const make = () => css`a::after { content: "\2014" }`;
  expect(make()).toBe(make());
  expect(textOf(make())).toContain(String.raw`"\2014"`);
  expect(() => css`a { color: ${"red" as never} }`).toThrow("Write param(name)");
});

test("whatever the text, it is refused or every style rule in it is scoped", () => {
  const pieces = [
    "a",
    "root",
    "&",
    ".b",
    "+",
    ",",
    " ",
    "{",
    "}",
    "{top:1}",
    "{top:1}",
    "{a{top:1}}",
    ";",
    ":is(",
    ")",
    "*",
    "/**/",
    "\\",
  ];
  pieces.push("@media x", "@layer", "@odd", "@supports (a:b)", "--x:", "top:1", "'", "::before", ":host", "<!--");
  let accepted = 0;
  const isScoped = (parts: string[]) => {
    let text: string;
    try {
      text = textOf(parts.join("")).replace(/<\/?style[^>]*>/g, "");
    } catch (error) {
      return error instanceof SyntaxError;
    }
    const selectors: string[] = [];
    walk(parse(text, { positions: true }), function (node) {
      if (node.type === "Selector" && !this.function)
        selectors.push(text.slice(node.loc!.start.offset, node.loc!.end.offset));
    });
    accepted += selectors.length;
    return selectors.every((selector) => selector.includes("[data-w~="));
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), isScoped), { seed: 5, numRuns: 4000 });
  takeWarnings();
  expect(accepted).toBeGreaterThan(50);
});
