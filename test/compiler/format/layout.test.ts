import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { projectRoot } from "../../support/aliases.js";
import { samples } from "../../support/samples.js";
import { expectFaithful, format } from "./faithful.js";

const lines = (...texts: string[]) => `${texts.join("\n")}\n`;

test.each(["code", "comments", "markup"])("the layout of %s", async (name) => {
  const source = readFileSync(join(projectRoot, `test/fixtures/format/${name}.sx`), "utf8");
  await expect(await expectFaithful(source)).toMatchFileSnapshot(`../../fixtures/format/${name}.formatted.sx`);
});

test("the manual's example", async () => {
  const [before, after] = samples.filter(({ place, language }) => place.includes("formatting.md") && language === "sx");
  expect((await format(before.code)).trim()).toBe(after.code.trim());
});

describe("options", () => {
  test.each([
    [{ tabWidth: 2 }, "if (a) { b }", lines("if (a) {", "  b;", "}")],
    [{ useTabs: true }, "if (a) { b }", lines("if (a) {", "\tb;", "}")],
    [{ singleQuote: true }, `f("a", "it's", "\\"b\\"", <p id="c"/>)`, lines(`f('a', "it's", '"b"', <p id="c"/>);`)],
    [{ jsxSingleQuote: true }, `f(<p id="c" title="it's"/>)`, lines(`f(<p id='c' title="it's"/>);`)],
    [{ printWidth: 8, trailingComma: "none" }, "f(abc, def)", lines("f(", "    abc,", "    def", ");")],
    [{ bracketSpacing: false }, "f({ a })", lines("f({a});")],
    [{ arrowParens: "avoid" }, "f(a => b)", lines("f(a => b);")],
    [{ printWidth: 12, bracketSameLine: true }, "<p a={b} c={d}/>", lines("<p", "    a={b}", "    c={d}/>;")],
    [{ endOfLine: "crlf" }, "f(`a\nb`)", "f(`a\r\nb`);\r\n"],
  ] as const)("%j", async (options, source, expected) => {
    expect(await format(source, options)).toBe(expected);
  });
});

describe("without semicolons", () => {
  test.each(["[b].c()", "(b).c()", "`b`.c()", "/b/.c()", "+b", "-b", "<b/>", "is()", "(x) => b"])(
    "one guards %s",
    async (next) => {
      expect(await expectFaithful(`a = 1;\n// c1\n${next};`, { semi: false })).toBe(
        lines("a = 1", "// c1", `;${next}`),
      );
    },
  );

  test.each([
    "[a]; var b",
    "a; x => b",
    "a // b\n[c]; var d",
    "// prettier-ignore\na\nx => b",
    "let; a",
    "a = public; var b",
    "__sx__::debugging; {}",
    "type A = tap; {}",
    "class A { var a = 1; [B(c={})] var d }",
    "package =; import 'a'",
  ])(
    "%s stays two statements",
    async (source) => void expect(await expectFaithful(source, { semi: false })).toContain(";"),
  );

  test("meta-data needs none", async () => {
    expect(await format("var a = b; [State] var c;", { semi: false })).toBe(lines("var a = b", "[State] var c"));
  });
});

test("a Style tag of the user's own holds text, not CSS", async () => {
  expect(await format("import w = mine.*; <w:Style><![CDATA[a{b:c}]]></w:Style>")).toContain("[a{b:c}]");
});

test("a syntax error is thrown with its place", async () => {
  await expect(format("var a = 1\nvar b = (", { filepath: "/A.sx" })).rejects.toThrow(/^\/A\.sx:2:10: error/);
});

test("a file that it would change is refused", async () => {
  // With a semicolon after it, this `type` would be read as a keyword.
  await expect(format("import type\n")).rejects.toThrow("cannot-format");
});

test.each([
  ["a sum", `a${" + b".repeat(10_000)}`],
  ["a chain", `a${".b()".repeat(5_000)}`],
  ["nested callbacks", `${"f(function() {".repeat(60)}${"})".repeat(60)}`],
])("%s of great size", async (_, source) => {
  expect((await format(source)).replace(/[\s;,]/g, "")).toBe(source.replace(/\s/g, ""));
});

test.each(["", " \n", ";"])("%j is an empty file", async (source) => expect(await format(source)).toBe(""));
