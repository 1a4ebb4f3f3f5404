import { readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { folderWith } from "../../support/files.js";
import { commandAt, installedFromTarball, succeed, whackIn } from "../../support/packed.js";
import { sample } from "../../support/samples.js";
import { follow } from "../../support/shell.js";
import { startEditor } from "../lsp/editor.js";

let installed: string;
let whack: ReturnType<typeof whackIn>;
beforeAll(async () => {
  installed = await installedFromTarball();
  whack = whackIn(installed);
});

const messy = `if(a){b("é")}`;
const tidy = `if (a) {\n    b("é");\n}\n`;
const styled = "[formatting]\ntab-width = 2\nsemicolon = false\nsingle-quote = true\n";
const inStyle = "if (a) {\n  b('é')\n}\n";
const read = (...path: string[]) => readFileSync(join(...path), "utf8");

test("formats the project from any of its folders, and --check only tells", async () => {
  const others = ["dist/A.sx", "target/A.sx", "node_modules/a/A.sx", ".git/A.sx", "src/A.ts"];
  const root = folderWith({
    "whack_red.toml": `[dependencies]\nnot-installed = "1"`,
    "src/Greeting.sx": messy,
    "test/target/B.sx": messy,
    "test/C.sx": tidy,
    ...Object.fromEntries(others.map((name) => [name, messy])),
  });
  expect(await whack(root, "fmt", "--check")).toEqual({
    code: 1,
    stdout: "src/Greeting.sx\ntest/target/B.sx\n2 of 3 files would change.\n",
    stderr: "",
  });
  expect(read(root, "src/Greeting.sx")).toBe(messy);
  expect(await succeed(whack(join(root, "src"), "fmt"))).toContain("Formatted 2 of 3 files.");
  expect(read(root, "test/target/B.sx")).toBe(tidy);
  expect(others.map((name) => read(root, name))).toEqual(others.map(() => messy));
  expect(await succeed(whack(root, "fmt", "src/Greeting.sx", "test", "--check"))).toBe("0 of 3 files would change.\n");
});

test("the manual's commands and settings", async () => {
  const root = folderWith({
    "whack_red.toml": sample("docs/formatting.md", "[formatting]"),
    "src/Greeting.sx": messy,
    "test/A.sx": messy,
  });
  await follow(sample("docs/formatting.md", "whack fmt"), root, {
    env: { PATH: dirname(whack.bin) + delimiter + process.env.PATH },
  });
  expect(read(root, "test/A.sx")).toBe(tidy);
});

test("follows the nearest manifest, or its workspace's", async () => {
  const root = folderWith({
    "whack_red.toml": `[workspace]\nmembers = ["a", "b"]\n${styled}`,
    "a/whack_red.toml": "",
    "a/src/A.sx": messy,
    "b/whack_red.toml": "[formatting]\nuse-tabs = true\ntab-widht = 2",
    "b/src/B.sx": messy,
  });
  expect(await whack(root, "fmt")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("Did you mean `tab-width`?"),
  });
  expect([read(root, "a/src/A.sx"), read(root, "b/src/B.sx")]).toEqual([inStyle, tidy.replace("    ", "\t")]);
});

test("keeps encodings, byte-order marks and line ends", async () => {
  const forms: ((text: string) => Buffer)[] = [
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    (text) => Buffer.from(text.replaceAll("\n", "\r")),
    (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  ];
  const root = folderWith(Object.fromEntries(forms.map((form, index) => [`${index}.sx`, form(`${messy}\n`)])));
  await succeed(whack(root, "fmt"));
  expect(forms.map((_, index) => readFileSync(join(root, `${index}.sx`)))).toEqual(forms.map((form) => form(tidy)));
});

test("leaves the files that it cannot read, and goes on", async () => {
  const latin1 = Buffer.from(messy, "latin1");
  const root = folderWith({ "A.sx": "var  a = (;", "B.sx": latin1, "C.sx": messy });
  const { code, stdout, stderr } = await whack(root, "fmt");
  expect([code, stdout]).toEqual([1, "C.sx\nFormatted 1 of 3 files. 2 files could not be formatted.\n"]);
  expect(stderr).toMatch(/^A\.sx:1:11: error[^]*B\.sx:1:10: error invalid-utf8/);
  expect([read(root, "A.sx"), readFileSync(join(root, "B.sx")), read(root, "C.sx")]).toEqual([
    "var  a = (;",
    latin1,
    tidy,
  ]);
});

test.each([
  ["tab-width = 0", [], /whack_red\.toml:2:13: .*a whole number/],
  ['semicolon = "no"', [], /whack_red\.toml:2:13: .*true or false/],
  ["", ["A.sx", "B.sx"], /no file or folder at B\.sx/],
  ["", ["whack_red.toml"], /not an \.sx file/],
])("writes nothing with %j and the paths %j", async (setting, paths, message) => {
  const root = folderWith({ "whack_red.toml": `[formatting]\n${setting}`, "A.sx": messy });
  expect(await whack(root, "fmt", ...paths)).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  expect(read(root, "A.sx")).toBe(messy);
});

test("the user's own Prettier takes the plugin, with the manifest over its options", async () => {
  const root = folderWith(
    {
      ".prettierrc": `{ "plugins": ["whack-ds/prettier"], "singleQuote": true }`,
      "A.sx": messy,
      "b/whack_red.toml": "[formatting]\nsingle-quote = false",
      "b/B.sx": messy,
    },
    installed,
  );
  await succeed(commandAt(join(installed, "node_modules/.bin/prettier"))(root, "--write", "."));
  expect([read(root, "A.sx"), read(root, "b/B.sx")]).toEqual([tidy.replaceAll('"', "'"), tidy]);
});

test("the language server formats what is typed", async () => {
  const editor = await startEditor(realpathSync(whack.bin), folderWith({ "whack_red.toml": styled, "src/A.sx": "" }));
  const edits = async (text: string) => {
    const { textDocument } = await editor.type("src/A.sx", text);
    return editor.connection.sendRequest(lsp.DocumentFormattingRequest.type, {
      textDocument,
      options: { tabSize: 8, insertSpaces: false },
    });
  };
  const range = { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } };
  expect(await edits(`${messy}\r\n`)).toEqual([{ range, newText: inStyle.replaceAll("\n", "\r\n") }]);
  expect(await edits(inStyle)).toEqual([]);
  expect(await edits("var a = (")).toBeNull();
  expect(await editor.stop()).toBe(0);
});
