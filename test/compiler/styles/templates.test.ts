import { join } from "node:path";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { compileCssTemplates, compileSheetModule } from "../../../compiler/styles/index.js";
import { projectRoot } from "../../support/aliases.js";

const compiled = (code: string) => compileCssTemplates(code, "/app/Card.tsx")!;

test.each([
  ['import { css } from "whack-ds/css"; css`a { top: 1 }`', 0, false],
  ['import { css as sheet } from "whack-ds/css"; const é = "😀"; <p css={sheet`a { top: 1 }`} />', 0, false],
  ['import * as all from "whack-ds/css"; all.css`a { top: 1 }`; ({ all: 1 }).all', 0, false],
  ['import { css, parseStyleSheet } from "whack-ds/css"; css`a { top: 1 }`; parseStyleSheet("")', 0, true],
  ['import { css } from "whack-ds/css"; css`a { top: 1 }`; export { css }', 0, true],
  ['import { css } from "whack-ds/css"; css`a { top: 1 }`; ({ css = 1 }: Tags) => css`other`', 1, false],
  ['import { css } from "whack-ds/css"; css`a { top: 1 }`; { css`other`; function css() {} }', 1, false],
])("%s", (code, templatesLeft, keepsImport) => {
  const output = compiled(code).code;
  expect(output).toContain("{top:1px}");
  expect(output.split("`").length - 1).toBe(templatesLeft * 2);
  expect(output.includes("whack-ds/css")).toBe(keepsImport);
});

test("another library's css tag is left alone", () => {
  expect(compiled('import { css } from "lit"; import { parseStyleSheet } from "whack-ds/css"; css`a {}`')).toBeNull();
});

test("directives stay first, and later code maps to its place", () => {
  const { code, map } = compiled('"use strict";\nimport { css } from "whack-ds/css";\ncss`\na {}\n`;\nlater();');
  const lines = code.split("\n");
  expect(lines[0]).toBe('"use strict";');
  const position = originalPositionFor(new TraceMap(map.toString()), {
    line: lines.indexOf("later();") + 1,
    column: 0,
  });
  expect(position).toMatchObject({ line: 6, column: 0 });
});

test("problems are reported at their place in the module", () => {
  const { diagnostics } = compiled(
    'import { css } from "whack-ds/css"; // 😀\ncss`a { colr: red; top }`;\ncss`a { top: ${n} }`',
  );
  expect(diagnostics).toMatchObject([
    { code: "css-unknown-property", line: 2, column: 9, message: expect.stringContaining("Did you mean `color`?") },
    { code: "css-syntax", line: 2, column: 20 },
    { code: "css-substitution", line: 3, column: 16 },
  ]);
});

test("a .css file reads the same however it was saved", () => {
  const text = "a::after {\n  content: 'é';\n}\n";
  const codeOf = (bytes: Uint8Array) => compileSheetModule(bytes, "/app/a.css").code;
  const saved = [
    Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
    Buffer.from(`\uFEFF${text}`, "utf16le"),
    Buffer.from(`@charset "iso-8859-1";\n${text}`, "latin1"),
  ];
  for (const bytes of saved) expect(codeOf(bytes)).toBe(codeOf(Buffer.from(text)));
  expect(compileSheetModule(Buffer.from(text, "latin1"), "/app/a.css").diagnostics).toMatchObject([
    { code: "invalid-utf8", line: 2 },
  ]);
});

test("addresses of files go to the bundler, and others stay", () => {
  const text = `@import "todomvc-app-css/index.css"; @import "skins/motion.css";
    a { mask: url(pictures/blue%20square.svg#shape); filter: url(#blur); cursor: url(absent.png), auto;
      background: url(/c.png), url(data:,), image-set("./pictures/blue square.svg?v=1" 1x) }`;
  const { code, diagnostics } = compileSheetModule(text, join(projectRoot, "test/fixtures/styles/app/src/a.css"));
  expect(Array.from(code.matchAll(/from "(.*)"/g), (match) => match[1])).toEqual([
    "whack-ds/internal",
    "./pictures/blue square.svg?url&no-inline",
    "./pictures/blue square.svg?url",
    "todomvc-app-css/index.css?whack-sheet",
    "./skins/motion.css?whack-sheet",
  ]);
  expect(code).toMatch(/url\(#blur\).*url\(data:,\).* \+ "#shape", "absent.png", .*"\/c\.png"/);
  expect(diagnostics).toMatchObject([{ code: "css-url-missing", line: 2 }]);
});
