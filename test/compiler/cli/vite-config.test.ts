import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { addressOf, whack } from "../../support/command.js";
import { folderWith, scriptsIn, writeFiles, type Files } from "../../support/files.js";
import { succeed } from "../../support/packed.js";

const soon = { timeout: 40_000 };
const app = (files: Files) =>
  folderWith({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"`,
    "package.json": `{ "type": "module" }`,
    "src/Main.sx": `package { public function Main() (<p>Hi</p>) }`,
    ...files,
  });
const textAt = (url: string) => fetch(url).then((response) => response.text(), String);

async function startApi(): Promise<string> {
  const api = createServer((request, response) => response.end(`api ${request.url}`)).listen(0, "127.0.0.1");
  onTestFinished(() => void api.close());
  await expect.poll(() => api.address()).toBeTruthy();
  return `http://127.0.0.1:${(api.address() as AddressInfo).port}`;
}

test("run takes a proxy from a file that comes later, and outlasts a broken one; preview has it too", async () => {
  const folder = app({});
  const running = whack.start(folder, "run", "--port", "0");
  const url = await addressOf(running);
  writeFiles(folder, { "vite.config.js": `export default { server: { proxy: nowhere } }` });
  await expect.poll(() => running.output, soon).toContain("vite.config.js cannot be loaded: nowhere is not defined");
  expect(await textAt(url)).toContain("<!doctype html>");

  writeFiles(folder, { "vite.config.js": `export default { server: { proxy: { "/api": "${await startApi()}" } } }` });
  await expect.poll(() => textAt(`${url}api/a`), soon).toBe("api /api/a");

  await succeed(whack(folder, "build"));
  expect(await textAt(`${await addressOf(whack.start(folder, "preview", "--port", "0"))}api/b`)).toBe("api /api/b");
});

test("a file that lists our plugin works in build and test, with no package installed", async () => {
  const folder = app({
    "vite.config.ts": `import { defineConfig } from "vite";
      import whack from "whack-ds/vite";
      export default defineConfig(async ({ mode }) => ({
        plugins: [
          [Promise.resolve(whack({ constants: { "__a__::listed": "from config", "__a__::both": "lost" } }))],
          { name: "modes", resolveId: (id) => (id === "virtual:mode" ? id : null),
            load: (id) => (id === "virtual:mode" ? \`export default "in \${mode}"\` : null) },
        ],
        build: { outDir: "www", sourcemap: true },
        test: { setupFiles: ["setup.js"], include: ["none/*.js"], reporters: ["tap-flat"] },
      }));`,
    "setup.js": `globalThis.isSetUp = true`,
    "src/Main.sx": `import mode from "virtual:mode"; public function Main() ([mode, __a__::listed, __a__::both].join())`,
    "test/Test.sx": `[Test] function runs() { assert.equal([Main(), globalThis.isSetUp], ["in test,from config,won", true]) }`,
  });
  expect(await whack(folder, "build", "--define", "__a__::both=won")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^warning: `build.outDir` in vite.config.ts has no effect[^\n]*\n$/),
  });
  expect(scriptsIn(join(folder, "dist"))).toMatch(/in production[^]*from config[^]*won/);
  const map = readdirSync(join(folder, "dist/assets")).find((name) => name.endsWith(".js.map"))!;
  expect(JSON.parse(readFileSync(join(folder, "dist/assets", map), "utf8")).sources).toContain("../../src/Main.sx");
  expect(existsSync(join(folder, "www"))).toBe(false);
  expect(await succeed(whack(folder, "test", "--define", "__a__::both=won"))).toMatch(/^1\.\.1\nok 1 /m);
});

test("a Node app gets the file's settings, but keeps its own layout", async () => {
  const folder = app({
    "whack_red.toml": `[package]\nruntime = "node"\n[compiler-options]\nmain-class = "Main"`,
    "vite.config.js": `export default {
      define: { WORD: '"defined"' },
      build: { lib: { entry: "other.js" }, rollupOptions: { input: "other.js" } },
    }`,
    "src/Main.sx": `import word from "./word.js"; public class Main { function Main() { trace(word) } }`,
    "src/word.js": `export default WORD`,
  });
  expect(await whack(folder, "run")).toEqual({ code: 0, stdout: "defined\n", stderr: "" });
  expect(readdirSync(join(folder, "target/run")).filter((name) => name.endsWith(".js"))).toEqual(["main.js"]);
});
