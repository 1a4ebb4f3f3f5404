import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { folderWith, writeFiles, type Files } from "../../support/files.js";
import { installedFromTarball, run, succeed, whackIn } from "../../support/packed.js";

// The projects stand outside the install, so they have no copy of whack-ds of their own.
let installed: string;
let whack: ReturnType<typeof whackIn>;
beforeAll(async () => {
  installed = await installedFromTarball();
  whack = whackIn(installed);
});

const soon = { timeout: 40_000 };
const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const nodeManifest = `[package]\nname = "tool"\nruntime = "http://www.nodejs.org/2009"\n[compiler-options]\nmain-class = "Main"\n`;
const mainClass = (body: string) => `package { public class Main { public function Main() {\n${body}\n} } }`;
const webApp = (files?: Files) =>
  folderWith({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"`,
    "src/Main.sx": `package { public function Main() (<p>Hi</p>) }`,
    ...files,
  });

describe("the command line", () => {
  test("answers --help and --version, also as whackred", async () => {
    const { version } = JSON.parse(read(installed, "node_modules/whack-ds/package.json"));
    expect(await succeed(whackIn(installed, "whackred")(installed, "--version"))).toBe(`${version}\n`);
    expect(await succeed(whack(installed, "--help"))).toMatch(/new DIR[^]*shell install[^]*lsp/);
    expect(await succeed(whack(installed, "run", "--help"))).toContain("--port N");
  });

  test.each([
    [[], "No command"],
    [["biuld"], "Did you mean `build`?"],
    [["check", "--jsn"], "Did you mean `--json`?"],
    [["new"], "needs DIR"],
    [["build", "now"], "Unexpected argument `now`"],
    [["compile", "A.sx", "--out"], "`--out` needs a value"],
    [["run", "--port", "http"], "--port takes a number"],
    [["compile", "A.sx", "--define", "fast"], "a name with a namespace"],
  ])("exits with 2 for %j", async (args, message) => {
    expect(await whack(folderWith(), ...args)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  test.each<[string, Files, RegExp]>([
    [
      "a syntax error",
      { "src/Main.sx": "package {\n  public function Main() { 1 + }\n}" },
      /^src\/Main\.sx:2:32: error .*\n[^]*\^/,
    ],
    [
      "a wrong main class",
      { "whack_red.toml": `[compiler-options]\nmain-class = "Mian"` },
      /^whack_red\.toml:2:14: .*Did you mean `Main`/,
    ],
    [
      "a missing npm package",
      { "src/Main.sx": `package { import x from "absent"; public function Main() (x) }` },
      /"absent"/,
    ],
    [
      "a TypeScript syntax error",
      { "src/Main.sx": "package { public function Main() (b) }", "src/b.ts": "export const b = ;" },
      /b\.ts:1:18/,
    ],
  ])("exits with 1, and shows no stack or colour, for %s", async (_, files, message) => {
    const { code, stderr } = await whack(webApp(files), "build");
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at |\p{Cc}\[/u);
    expect(code).toBe(1);
  });

  test("says so when there is no project", async () => {
    expect(await whack(folderWith(), "build")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("no whack_red.toml"),
    });
  });
});

describe("no file of the user's is overwritten", () => {
  test("by new", async () => {
    const folder = folderWith({ "shop/README.md": "mine" });
    expect((await whack(folder, "new", "shop")).code).toBe(1);
    expect(readdirSync(join(folder, "shop"))).toEqual(["README.md"]);
  });

  test("by install or a library's build, if package.json is the user's own", async () => {
    const own = `{ "name": "mine" }`;
    const folder = folderWith({
      "package.json": own,
      "whack_red.toml": `[package]\nname = "kit"\n[npm-dependencies]\nlocal.path = "local"`,
      "local/package.json": `{ "name": "local", "version": "1.0.0" }`,
      "src/one.sx": "public const one = 1",
    });
    await succeed(whack(folder, "install"));
    expect(existsSync(join(folder, "node_modules/local"))).toBe(true);
    expect(await whack(folder, "build")).toMatchObject({ code: 0, stderr: expect.stringContaining("npm pack ./dist") });
    expect(JSON.parse(read(folder, "dist/package.json")).exports["."].default).toBe("./index.js");
    expect(read(folder, "package.json")).toBe(own);
  });

  test("by build, which still clears away its own", async () => {
    const folder = webApp({ "dist/index.html": "mine", "dist/CNAME": "mine" });
    expect(await whack(folder, "build")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("dist/index.html was not written by whack"),
    });
    expect(read(folder, "dist/index.html")).toBe("mine");

    rmSync(join(folder, "dist/index.html"));
    await succeed(whack(folder, "build"));
    writeFiles(folder, { "src/Main.sx": `package { public function Main() (<p>Changed</p>) }` });
    await succeed(whack(join(folder, "src"), "build"));
    expect(readdirSync(join(folder, "dist/assets")).filter((name) => name.endsWith(".js"))).toHaveLength(1);
    expect(read(folder, "dist/CNAME")).toBe("mine");
  });
});

test("compile works with no project, and its output runs", async () => {
  const folder = folderWith(
    {
      "a/Main.sx": `package a { import b.*; public const Main = twice(__x__::n) }`,
      "b/twice.sx": `package b { public function twice(n) (n * 2) }`,
      "package.json": `{ "type": "module" }`,
      "mine/twice.js": "mine",
    },
    installed,
  );
  expect(await succeed(whack(folder, "compile", "b\\twice.sx"))).toContain("function twice(n)");
  for (const n of [1, 21])
    await succeed(whack(folder, "compile", "a/Main.sx", "b/twice.sx", "--out", "out", "--define", `__x__::n=${n}`));
  expect(
    await succeed(run("node", ["-e", `import("./out/a/Main.js").then(({ Main }) => console.log(Main))`], folder)),
  ).toBe("42\n");
  expect((await whack(folder, "compile", "b/twice.sx", "--out", "mine")).code).toBe(1);
  expect(read(folder, "mine/twice.js")).toBe("mine");
});

test("check prints places or JSON, and --watch follows edits", async () => {
  const folder = webApp({ "src/Main.sx": `package {\n  public const Main : string = 5\n}` });
  const { code, stdout } = await whack(folder, "check", "--json");
  expect(JSON.parse(stdout)).toMatchObject([{ severity: "error", file: join(folder, "src/Main.sx"), line: 2 }]);
  expect(code).toBe(1);

  const watching = whack.start(folder, "check", "--watch");
  await expect.poll(() => watching.output, soon).toMatch(/^src\/Main\.sx:2:\d+: error[^]*Found 1 error/);
  writeFiles(folder, { "src/Main.sx": `package { public const Main : string = "5" }` });
  await expect.poll(() => watching.output, soon).toContain("No problems found");
});

test("test runs each section in its runtime, and fails at the line", async () => {
  const folder = webApp({
    "whack_red.toml": `[[test]]\nname = "page"\nsource-path = "test/page"\n[[test]]\nname = "logic"\nsource-path = "test/logic"\nruntime = "node"`,
    "test/page/helper.sx": `package { public function helper() (typeof document) }`,
    "test/page/Page.sx": `[Test] function hasDocument() { assert.equal([helper(), __sx__::testing, __whack__::web], ["object", true, true]) }`,
    "test/page/plain.test.ts": `import Main from "../../src/Main.sx"; test("imports", () => expect(Main.name).toBe("Main"));`,
    "test/logic/Logic.sx": `[Test] function hasNone() { assert(typeof document == "undefined" && __whack__::node) }\n[Test] function fails() { assert.equal(1, 2) }`,
  });
  const { code, stdout, stderr } = await whack(folder, "test");
  expect(stdout).toMatch(/Tests +1 failed \| 3 passed/);
  expect(stderr).toContain("test/logic/Logic.sx:2:");
  expect(code).toBe(1);
});

test("run names a port that is taken", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void other.close());
  await expect.poll(() => other.address()).toBeTruthy();
  const port = String((other.address() as AddressInfo).port);
  expect(await whack(webApp(), "run", "--port", port)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`${port} is already in use`),
  });
});

describe("the Node runtime", () => {
  test("run passes on arguments, the exit code and the place of an exception", async () => {
    const folder = folderWith({
      "whack_red.toml": nodeManifest,
      "src/Main.sx":
        mainClass(`trace(process.argv.slice(2).join(), __whack__::node, __sx__::debugging); process.exitCode = 3;
        if (process.argv[2] == "throw") throw new Error("thrown")`),
    });
    expect(await whack(folder, "run", "--", "a", "--b")).toEqual({ code: 3, stdout: "a,--b true true\n", stderr: "" });
    expect((await whack(folder, "run", "throw")).stderr).toMatch(/src\/Main\.sx:3:\d+/);
  });

  test("a worker thread runs .sx", async () => {
    const folder = folderWith({
      "whack_red.toml": nodeManifest,
      "src/Main.sx": `import { Worker } from "node:worker_threads";
        public class Main { function Main() { new Worker(new URL("./job.sx", import.meta.url)).on("message", (n) => trace(n)) } }`,
      "src/job.sx": `import { parentPort } from "node:worker_threads"; parentPort.postMessage(twice(21))`,
      "src/twice.sx": `package { public function twice(n) (n * 2) }`,
    });
    expect(await whack(folder, "run")).toEqual({ code: 0, stdout: "42\n", stderr: "" });
  });

  test("install fetches through npm, build makes a script, and shell install makes commands", async () => {
    const folder = folderWith({
      "whack_red.toml": `${nodeManifest}[npm-dependencies]\nshout = { path = "shout" }\n[[terminal]]\nname = "greet"\nmain-class = "Main"`,
      "shout/package.json": `{ "name": "shout", "version": "1.0.0", "type": "module", "main": "main.js" }`,
      "shout/main.js": `export default (text) => text.toUpperCase();`,
      "src/words.txt": "hello",
      "src/Main.sx": `import shout from "shout"; import { readFileSync } from "node:fs";
        public class Main { function Main() { trace(shout(readFileSync(new URL(Embed("words.txt", external="true")), "utf8")), __sx__::releasing) } }`,
    });
    await succeed(whack(folder, "install"));
    expect(existsSync(join(folder, "node_modules/shout/main.js"))).toBe(true);

    await succeed(whack(folder, "build"));
    expect(await succeed(run("node", ["dist/main.js"], folder))).toBe("HELLO true\n");

    const prefix = folderWith();
    await succeed(run(whack.bin, ["shell", "install"], folder, { npm_config_prefix: prefix }));
    expect(await succeed(run(join(prefix, "bin/greet"), [], prefix))).toBe("HELLO true\n");
  });
});

test("at a workspace's root, build covers each member and run finds the app", async () => {
  const folder = folderWith({
    "whack_red.toml": `[workspace]\nmembers = ["tool", "words"]`,
    "tool/whack_red.toml": `${nodeManifest}[dependencies]\nme.words = "1"`,
    "tool/src/Main.sx": mainClass("trace(words.word, other)"),
    "tool/src/other.ts": `import { word } from "me.words"; export const other = word.length;`,
    "words/whack_red.toml": `[package]\nname = "me.words"\nruntime = "generic"`,
    "words/src/words/word.sx": `package words { public const word = __whack__::node ? "node" : "web" }`,
  });
  expect(await succeed(whack(folder, "run"))).toBe("node 4\n");
  await succeed(whack(folder, "build"));
  expect(existsSync(join(folder, "tool/dist/main.js"))).toBe(true);
  expect(read(folder, "words/dist/words/word.d.ts")).toContain("word");
  const importWord = `import("me.words").then(({ word }) => console.log(word))`;
  expect(await succeed(run("node", ["-e", importWord], join(folder, "words")))).toBe("node\n");
  expect(read(folder, "words/dist/words/word.js")).toContain('"web"');
});
