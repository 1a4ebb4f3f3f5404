import { existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addressOf, whack } from "../../support/command.js";
import { folderWith, writeFiles } from "../../support/files.js";
import { succeed } from "../../support/packed.js";

const manifest = `[package]\nruntime = "node"\n[compiler-options]\nmain-class = "Main"\n`;
const script = (value: string) => `import { appendFileSync, writeFileSync } from "node:fs";
appendFileSync("runs", "x");
writeFileSync(Env::TARGET + "/made.txt", ${value});`;
const made = `Embed("{target}/made.txt", "text/plain")`;
const main = (value = made) => `public class Main { function Main() { trace(${value}) } }`;

test("it runs before each command, and again only after a change of what it depends on", async () => {
  const folder = folderWith({
    "whack_red.toml": manifest,
    ".env": "WORD=one",
    "build.sx": script(`await Promise.resolve(Env::WORD + suffix)`),
    "src/suffix.sx": `package { public const suffix = "!" }`,
    "src/Main.sx": main(),
    "test/Made.sx": `[Test] function isMade() { assert.equal(${made}, "two?") }`,
  });
  const runs = () => readFileSync(join(folder, "runs"), "utf8").length;
  expect([await succeed(whack(folder, "run")), runs()]).toEqual(["one!\n", 1]);

  writeFiles(folder, { "src/Main.sx": `${main()} // edited` });
  await succeed(whack(join(folder, "src"), "build"));
  expect(runs()).toBe(1);

  writeFiles(folder, { ".env": "WORD=two" });
  expect([await succeed(whack(folder, "run")), runs()]).toEqual(["two!\n", 2]);

  writeFiles(folder, { "src/suffix.sx": `package { public const suffix = "?" }` });
  await succeed(whack(folder, "test"));
  expect(runs()).toBe(3);

  rmSync(join(folder, "target/made.txt"));
  expect([await succeed(whack(folder, "check", "--json")), runs()]).toEqual(["[]\n", 4]);

  writeFiles(folder, { "whack_red.toml": `${manifest}# edited` });
  await succeed(whack(folder, "build"));
  expect(runs()).toBe(5);
});

test.each([
  [
    "throws",
    `trace("start");\n\n  throw new Error("no luck");`,
    /no luck[^]*^build\.sx:3:\d+: error build-script-failed/m,
  ],
  ["fails in Node", `import fs from "node:fs";\nawait 1;\nfs.readFileSync("absent");`, /^build\.sx:3:\d+: error/m],
  ["exits", `process.exit(3)`, /^build\.sx:1:1: error.*exit code 3/m],
  ["does not compile", `\nconst a = ;`, /^build\.sx:2:11: error/m],
])("one that %s stops the command at its place", async (_, text, message) => {
  const folder = folderWith({ "whack_red.toml": manifest, "build.sx": text, "src/Main.sx": main("1") });
  expect(await whack(folder, "run")).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test("one that has failed runs again, and check reports it", async () => {
  const folder = folderWith({ "whack_red.toml": "", "build.sx": `trace("noise");\nthrow new Error("no")` });
  expect((await whack(folder, "build")).code).toBe(1);
  const { stdout } = await whack(folder, "check", "--json");
  expect(JSON.parse(stdout)).toMatchObject([{ code: "build-script-failed", line: 2 }]);
});

test("it has its own dependencies, and those used in place run theirs, but installed ones never do", async () => {
  const forbidden = `throw new Error("must not run")`;
  const folder = folderWith({
    "app/whack_red.toml": `[compiler-options]\nmain-class = "Main"
      [dependencies]\nfetched = "1"\n[build-dependencies]\ntool = { path = "../tool" }`,
    "app/package.json": `{ "dependencies": { "linked": "file:../linked" } }`,
    "app/build.sx": `import tool.*;\n${script("word")}`,
    "app/src/Main.sx": `public function Main() (${made})`,
    "app/node_modules/fetched/package.json": `{ "version": "1.0.0" }`,
    "app/node_modules/fetched/whack_red.toml": "",
    "app/node_modules/fetched/build.sx": forbidden,
    "linked/whack_red.toml": "",
    "linked/build.sx": forbidden,
    "tool/whack_red.toml": `[package]\nruntime = "node"`,
    "tool/build.sx": script(`"from the tool"`),
    "tool/src/tool/word.sx": `package tool { public const word = ${made} }`,
  });
  const app = join(folder, "app");
  symlinkSync(join(folder, "linked"), join(app, "node_modules/linked"), "junction");
  await succeed(whack(app, "build"));
  expect(readFileSync(join(app, "target/made.txt"), "utf8")).toBe("from the tool");
  expect(existsSync(join(app, "runs"))).toBe(true);

  writeFiles(app, { "src/Main.sx": `import tool.word; public function Main() (word)` });
  expect(await whack(app, "build")).toMatchObject({ code: 1, stderr: expect.stringMatching(/^src\/Main\.sx:1/) });
});

test("the dev server runs it again when it is edited", async () => {
  const folder = folderWith({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"`,
    "build.sx": script(`"first"`),
    "src/Main.sx": `public function Main() (${made})`,
  });
  const url = await addressOf(whack.start(folder, "run", "--port", "0"));
  const served = () => fetch(`${url}src/Main.sx?import`).then((response) => response.text(), String);
  expect(await served()).toContain(`"first"`);
  writeFiles(folder, { "build.sx": script(`"second"`) });
  await expect.poll(served, { timeout: 40_000 }).toContain(`"second"`);
});

test("check covers it, with Node's types and its own dependencies, which a web app does not get", async () => {
  const folder = folderWith({
    "whack_red.toml": `[build-dependencies]\ntool = { path = "tool" }`,
    "tool/whack_red.toml": `[package]\nname = "tool"`,
    "tool/src/stamp.sx": `package { public const stamp = 1 }`,
    "build.sx": `import { basename } from "node:path"\nconst name : string = stamp\ntrace(basename(process.cwd()), name)`,
    "src/app.sx": `const timer : int = setTimeout(() => {})`,
  });
  const { code, stdout } = await whack(folder, "check", "--json");
  expect([code, JSON.parse(stdout)]).toMatchObject([1, [{ file: expect.stringMatching(/build\.sx$/), line: 2 }]]);
});
