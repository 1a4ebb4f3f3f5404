import { join } from "node:path";
import dotenv from "dotenv";
import fc from "fast-check";
import semver from "semver";
import { describe, expect, test } from "vitest";
import { loadProject, ProjectError } from "../../../compiler/project/index.js";
import { folderWith, writeFiles, type Files } from "../../support/files.js";

const head = `[package]\nname = "shop"\nversion = "1.2.3"\n`;

function load(manifest: string | Uint8Array, files: Files = {}) {
  return loadProject(folderWith({ "whack_red.toml": manifest, ...files }));
}

function errorsOf(manifest: string | Uint8Array, files?: Files) {
  try {
    load(manifest, files);
  } catch (error) {
    if (error instanceof ProjectError) return error.diagnostics.map(({ line, message }) => `${line}: ${message}`);
    throw error;
  }
  return [];
}

const warningsOf = (manifest: string) => load(manifest).warnings.map(({ line, message }) => `${line}: ${message}`);
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

describe("the manifest", () => {
  const text = `${head}[application]\nhuman-name."pt" = "Café # 1" # a comment\n[constants]\n__app__::fast = true\n`;

  test.each([
    ["plain", text],
    ["with a byte-order mark", `\ufeff${text}`],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["as UTF-16", utf16(text.replaceAll("\n", "\r\n"))],
    ["as big-endian UTF-16", utf16(text).swap16()],
  ])("reads the same %s", (_, content) => {
    const { root, warnings } = load(content);
    expect(root.manifest).toMatchObject({ name: "shop", application: { title: "Café # 1", language: "pt" } });
    expect(root.constants).toEqual({ "__app__::fast": true });
    expect(warnings).toEqual([]);
  });

  test("in a legacy code page is refused at the line", () => {
    expect(errorsOf(Buffer.from(text, "latin1"))).toEqual([expect.stringMatching(/^5: .*UTF-8/)]);
  });

  test("takes constants with `::`, and lets a repeated one win", () => {
    const project = load(`[constants]\n__a__::x = true\n__a__::x = "'text'"\n"__a__::y" = 1.5\n`);
    expect(project.root.constants).toEqual({ "__a__::x": "'text'", "__a__::y": 1.5 });
    expect(project.warnings).toMatchObject([{ code: "manifest-repeated-key", line: 3 }]);
  });

  test("leaves alone what only looks like a table, inside a string", () => {
    const { manifest } = load(`${head}description = """\n[constants]\n__a__::x = 1\n"""\n`).root;
    expect(manifest!.about.description).toBe("[constants]\n__a__::x = 1\n");
    expect(manifest!.constants).toEqual({});
  });

  test("takes dependencies with dotted names, in every form", () => {
    const { dependencies } = load(`${head}
      [dependencies]
      me.ana = "1"
      me.ana.path = "0.2"
      me.ana.charts = { git = "https://example.invalid/charts", tag = "v2" }
      "@ana/forms".version = "3"
      [dependencies.me.ana.maps]
      version = "4"
      [dev-dependencies]
      com.acme.test-kit = "5"
      [npm-dependencies]
      "left.js" = "6"`).root.manifest!;
    expect(dependencies.map(({ name, version, git }) => `${name} ${version ?? git}`)).toEqual([
      "me.ana 1",
      "me.ana.path 0.2",
      "me.ana.charts https://example.invalid/charts#v2",
      "@ana/forms 3",
      "me.ana.maps 4",
      "com.acme.test-kit 5",
      "left.js 6",
    ]);
  });

  test.each([
    [">=2.2, <3", ["2.2.0", "2.9.0"], ["2.1.3", "3.0.0"]],
    [">= 1.2 ,< 1.5", ["1.2.0", "1.4.9"], ["1.1.0", "1.5.0"]],
    ["1.2, <1.5", ["1.4.0"], ["1.1.0", "1.5.0"]],
    ["1.2.*, >1.2.1", ["1.2.2"], ["1.2.1", "1.3.0"]],
    ["~1.2, <=1.2.4, >1.2.0", ["1.2.4"], ["1.2.0", "1.2.5"]],
    ["1.0.0-alpha, <1.2", ["1.0.0-beta", "1.1.0"], ["1.0.1-beta", "1.2.0"]],
    ["= 1.2.3+build", ["1.2.3"], ["1.2.4"]],
    ["^0.0.3", ["0.0.3"], ["0.0.4"]],
    ["> 1", ["2.0.0"], ["1.9.0"]],
    ["1.2", ["1.2.9"], ["1.3.0"]],
    ["1.x || >=3 <4", ["1.5.0", "3.1.0"], ["2.0.0"]],
  ])("gives npm the requirement %j", (requirement, taken, refused) => {
    const [{ version }] = load(`[dependencies]\nms = "${requirement}"`).root.manifest!.dependencies;
    expect([...taken, ...refused].filter((each) => semver.satisfies(each, version!))).toEqual(taken);
  });

  test.each(["latest", "npm:other@2", "workspace:*", "ana/kit#v2", "file:../kit.tgz"])("passes on %j", (text) => {
    expect(load(`[dependencies]\nms = "${text}"`).root.manifest!.dependencies[0].version).toBe(text);
  });

  test("warns of unknown keys with a suggestion", () => {
    const manifest = `${head}[package.metadata]\nmine = 1\n[compiler-options]\nmain-clas = "A"\n[aplication]\n[formatting]\ntab-width = 2`;
    expect(warningsOf(manifest)).toEqual([
      "7: `compiler-options.main-clas` is not a key of the manifest. Did you mean `main-class`?",
      "8: `aplication` is not a key of the manifest. Did you mean `application`?",
    ]);
  });

  test.each([
    [
      `runtime = "http://www.w3.org/1994/webb"`,
      /^4: `package.runtime` must be one of .* Did you mean `http:\/\/www.w3.org\/1994\/web`/,
    ],
    [`[application]\nframerate = 0`, /^5: `application.framerate` must be a number above zero/],
    [`[application.initial-window]\nwidth = "wide"`, /^5: `application.initial-window.width` must be a number/],
    [`authors = "me"`, /^4: `package.authors` must be an array of strings/],
    [`[compiler-options]\nunused = "yes"`, /^5: `compiler-options.unused` must be one of "error", "warn", "allow"/],
    [`[compiler-options]\nmain-class = "src/Main.sx"`, /^5: .*the full name of a definition/],
    [`[application]\nbackground = "red; } body { color: blue"`, /^5: .*a CSS colour/],
    [`[application]\nhuman-name.en = 5`, /^5: `application.human-name.en` must be a string/],
    [`[constants]\nfast = true`, /^5: `fast` must be a name with a namespace/],
    [`[constants]\n\n__a__::x = oops`, /^6: This is not valid TOML/],
    [`[dependencies]\nme.ana = 1`, /^5: .*a version range in quotes/],
    ...[">=1,, <3", ">=1,", "=>1.2", "1.2.3.4", ">=1 and <3", ">=1, latest"].map((text): [string, RegExp] => [
      `[dependencies]\nms = "${text}"`,
      /^5: .*a version range in quotes/,
    ]),
    [`[dependencies]\nms = "<1.2, ^1.2.2"`, /^5: No version can meet `<1.2, \^1.2.2`/],
    [`[dependencies]\na = { git = "./a", branch = "b", tag = "t" }`, /^5: .*`a` has both `tag` and `branch`/],
    [`[dependencies.a]\ngit = "./a"\nrev = "12ab"\ntag = "t"`, /^7: .*`a` has both `rev` and `tag`/],
    [`[dependencies]\na = { git = "git://localhost/a#b", rev = "c" }`, /^5: .*both a `#` in its URL and `rev`/],
    [`[dependencies]\na = { git = "./a", path = "a" }`, /^5: .*both `git` and `path`/],
    [`[dependencies]\na = { path = "a", branch = "b" }`, /^5: .*`branch`, but no `git`/],
    [`[dependencies]\na = { version = "1", tag = "b" }`, /^5: .*`tag`, but no `git`/],
    [`[dependencies]\na = { git = "./a", rev = "" }`, /^5: `dependencies.a.rev` must be/],
    [`[dependencies]\na = { git = "" }`, /^5: .*the URL of a repository/],
    [`[dependencies]\na = "1"\n[dev-dependencies]\na = "2"`, /^7: Line 5 asks for another source or version of `a`/],
    [`[dependencies]\na = "1"\n[npm-dependencies]\na.git = "./a"`, /^7: Line 5 asks for another source/],
    [`[dependencies]\n"--global" = "1"`, /^5: .*a package name/],
    [`[[shell]]\nname = "a"\nmain-class = "A"\n[[shell]]\nname = "b"`, /^7: `shell` needs a value for `main-class`/],
    [`[[shell]]\nname = "../a"\nmain-class = "A"`, /^5: .*a command name/],
    [`license\u00a0= "MIT"`, /^4: .*U\+00A0/],
    [`license = “MIT”`, /^4: .*U\+201C/],
    [`name = "again"`, /^4: This is not valid TOML/],
    [`license = "MIT`, /^4: This is not valid TOML/],
    [
      String.raw`[compiler-options]
      source-path = "src\sx"`,
      /^5: .*a backslash starts an escape/,
    ],
    [
      String.raw`[compiler-options]
      source-path = "..\theme"`,
      /^5: .*a backslash starts an escape/,
    ],
  ])("reports %j with its line", (rest, message) => {
    expect(errorsOf(head + rest)).toEqual([expect.stringMatching(message)]);
  });

  test.each([String.raw`'src\sx'`, String.raw`"src\\sx\\"`, `"./src/sx/"`])("takes the path %s", (path) => {
    const { root } = load(`[compiler-options]\nsource-path = ${path}`);
    expect(root.sourcePaths).toEqual([join(root.directory, "src/sx")]);
  });

  test.each([
    ["shop", "/shop/"],
    ["/a/b/", "/a/b/"],
    ["", "/"],
    [".", "./"],
  ])("takes the wwwroot %j as %s", (written, meant) => {
    expect(load(`[application]\nwwwroot = "${written}"`).root.manifest!.application.wwwroot).toBe(meant);
  });
});

describe(".env", () => {
  const lines = [
    "# A=commented",
    "  # B=commented too",
    "PLAIN = two words # a comment",
    "\texport\tEXPORTED=1",
    "EMPTY=",
    "COLOR=#fff",
    'DOUBLE="say \\"é\\" # here\\n" # a comment',
    "SINGLE='a\\nb=c'",
    'LONG="one',
    'two"',
    'FOLDER="C:\\new\\"',
    "DOLLAR=$HOME",
    'JSON="{"a": 1}"',
  ];
  const values = {
    PLAIN: "two words",
    EXPORTED: "1",
    EMPTY: "",
    COLOR: "#fff",
    DOUBLE: 'say "é" # here\n',
    SINGLE: "a\\nb=c",
    LONG: "one\ntwo",
    FOLDER: "C:\\new\\",
    DOLLAR: "$HOME",
    JSON: '{"a": 1}',
  };

  test.each([
    ["plain", lines.join("\n")],
    ["with a byte-order mark and CRLF", `\ufeff${lines.join("\r\n")}\r\n`],
    ["as UTF-16", utf16(lines.join("\r\n"))],
  ])("reads the same %s", (_, content) => {
    const { root, warnings } = load(head, { ".env": content });
    expect(Object.fromEntries(Object.entries(root.env).filter(([name]) => !/^WHACKRED_|^TARGET$/.test(name)))).toEqual(
      values,
    );
    expect(warnings).toEqual([]);
  });

  test("is read as the dotenv package reads it", () => {
    const name = fc.constantFrom("A", "2FA_KEY", "a.b-c", "export B", "export", "_");
    const pieces = (...more: string[]) =>
      fc
        .array(fc.constantFrom("x", " ", "=", "é", "$A", "\\n", "\\r", "\\t", " #y", ...more))
        .map((all) => all.join(""));
    const value = fc.oneof(
      pieces("{'a'}"),
      pieces("\nC=1", "'", "#").map((text) => `"${text}"`),
      pieces("\r\n", '"', "\\'").map((text) => `'${text}'`),
      pieces("\n", "'").map((text) => `\`${text}\``),
      fc.constantFrom('"my tool" --flag', '"a" and "b"', '"{"a": 1}"'),
    );
    const line = fc.tuple(name, fc.constantFrom("=", " = ", ": "), value, fc.constantFrom("\n", " # note\n", "\r\n\n"));
    const folder = folderWith();
    const property = fc.property(fc.array(line), (lines) => {
      const text = lines.flat().join("");
      const { root, warnings } = loadProject(writeFiles(folder, { ".env": text }));
      expect(root.env).toMatchObject(dotenv.parse(text));
      expect(warnings).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 300, examples: [[[["2FA_KEY", "=", '"x\\r\\ny"', "\n"]]]] });
  });

  test("warns of a stray line, and still reads the next", () => {
    const { root, warnings } = load(head, { ".env": "stray line\nNEXT=1" });
    expect(root.env.NEXT).toBe("1");
    expect(warnings).toMatchObject([{ code: "dotenv-syntax", line: 1 }]);
  });

  test("reports an open quote", () => {
    expect(errorsOf(head, { ".env": 'A=1\nB="open\nC="x"' })).toEqual([
      expect.stringMatching(/^2: The quotes of the value of `B`/),
    ]);
  });

  test("has the package's own values beside it, and none of the shell's", () => {
    const { env, directory } = load(`[package]\nname = "shop"\nversion = "1.2.3-beta.4"`).root;
    expect(env).toMatchObject({
      WHACKRED_PKG_NAME: "shop",
      WHACKRED_PKG_VERSION_PATCH: "3",
      TARGET: `${directory}/target`,
    });
    expect(env.PATH).toBeUndefined();
  });
});
