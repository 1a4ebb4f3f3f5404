// Does what the manual says, with the very text of its samples.
import { cpSync, existsSync, mkdtempSync, readFileSync, symlinkSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { projectRoot } from "../support/aliases.js";
import { serveDuringTest, useBrowser } from "../support/browser.js";
import { folderWith, scriptsIn, writeFiles } from "../support/files.js";
import {
  copyOf,
  copySources,
  git,
  installedFromTarball,
  npm,
  run,
  succeed,
  tarball,
  whackIn,
} from "../support/packed.js";
import { packageFiles, startRegistry } from "../support/registry.js";
import { sample } from "../support/samples.js";
import { follow } from "../support/shell.js";

const browser = useBrowser();
const slow = { timeout: 300_000 };
const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const withPath = (folder: string) => ({ PATH: folder + delimiter + process.env.PATH });

async function openSite(directory: string, path = "") {
  return browser.open((await serveDuringTest(directory)) + path);
}

describe("in a clone", slow, () => {
  test("the examples are served", async () => {
    const clone = folderWith();
    copySources(clone);
    copyOf("docs/examples", join(clone, "docs/examples"));
    symlinkSync(join(projectRoot, "node_modules"), join(clone, "node_modules"), "junction");

    // A page that stayed open would hot-reload a later command's build while that is half written.
    const visit = async (url: string, selector: string) => {
      const page = await browser.open(url);
      await page.waitForSelector(selector);
      await page.goto("about:blank");
    };

    // This run is what `npm install && npm test` does, and the benchmarks take ten minutes.
    const readme = sample("README.md", "npm run example");
    const todos = await follow(readme, clone, { except: /^npm (install|test|run bench)$/ });
    expect(readme).toContain(sample("docs/examples/todos/README.md", "npm run example").trim());
    await visit(todos.url, "input");

    // `npm run example` has run the build.
    const trains = await follow(sample("docs/examples/trains/README.md", "npx vite"), clone, { except: /run build/ });
    await visit(trains.url, "li");

    const commands = sample("docs/examples/tracker/README.md", "npm run tracker");
    const tracker = await follow(commands, clone, { except: /^npm install$/, env: { PORT: "0" } });
    await visit(tracker.url, ".rows li");
  });

  test("the benchmarks' command answers", async () => {
    await follow(sample("docs/performance.md", "--help"), projectRoot, { except: /^(?!.*--help)/ });
  });

  test("the extension for Visual Studio Code packs", async () => {
    const clone = folderWith();
    copyOf("editors/vscode", join(clone, "editors/vscode"));
    const script = sample("docs/editors.md", "npm run package");
    // The editor is not among what the tests need.
    const { folder } = await follow(script, clone, { except: /^code / });
    expect(existsSync(join(folder, /\S+\.vsix/.exec(script)![0]))).toBe(true);
  });
});

test("a new user installs the command, and makes, edits, tests and deploys an app", slow, async () => {
  const [home, prefix] = [folderWith(), folderWith()];
  const env = { npm_config_prefix: prefix, ...withPath(join(prefix, "bin")) };
  const packed = await tarball();
  cpSync(packed, join(home, "clone", basename(packed)));

  // The tarball is what `npm pack` has made for all tests.
  const readme = sample("README.md", "npm install --global");
  const first = await follow(readme, join(home, "clone"), { env, except: /^npm pack$/ });
  await (await browser.open(first.url)).click("text=Count: 0");
  expect(readme).toContain(/npm install --global \S+/.exec(sample("docs/getting-started.md", "npm pack"))![0]);

  const { folder, url } = await follow(sample("docs/getting-started.md", "whack new"), folderWith(), { env });
  const page = await browser.open(url);
  await page.click("text=Count: 0");
  writeFiles(folder, {
    "src/shop/Greeting.sx": sample("docs/getting-started.md", "function Greeting"),
    "src/shop/Main.sx": read(folder, "src/shop/Main.sx").replace(/<Counter.*?\/>/, "$&<Greeting/>"),
    "test/GreetingTest.sx": sample("docs/getting-started.md", "greetsByName"),
  });
  await page.waitForSelector("text=Hello, stranger");
  expect(await page.textContent("button")).toBe("Count: 1");
  await page.close();

  await follow("whack test GreetingTest\nwhack check\nwhack build", folder, { env });
  await (await openSite(join(folder, "dist"))).waitForSelector("text=Hello, stranger");
});

describe("with the package installed", slow, () => {
  let installed: string;
  let whack: ReturnType<typeof whackIn>;
  const tool = (name: string, args: string[], cwd: string) =>
    succeed(run(join(installed, "node_modules/.bin", name), args, cwd));
  beforeAll(async () => {
    installed = await installedFromTarball();
    whack = whackIn(installed);
  }, slow.timeout);

  test("a Vite app builds, and its test passes", async () => {
    const files = {
      "vite.config.ts": sample("docs/vite.md", "whack-ds/vite"),
      "index.html": `<script type="module" src="/src/main.js"></script>`,
      "src/main.js": sample("docs/vite.md", "mount("),
      "src/shop/Main.sx": `package shop { public function Main() (<h1>Shop</h1>) }`,
      "src/Likes.test.tsx": sample("docs/testing.md", "function Likes"),
    };
    const app = folderWith(files, installed);
    await tool("vite", ["build"], app);
    expect(await (await openSite(join(app, "dist"))).textContent("h1")).toBe("Shop");
    expect(await tool("vitest", ["run"], app)).toMatch(/Tests +1 passed/);
  });

  test("a library is made, published and used", async () => {
    const env = withPath(dirname(whack.bin));
    const library = await follow(sample("docs/libraries.md", "whack new"), folderWith(), { env });
    const registry = await startRegistry({ widgets: { "0.1.0": join(library.folder, "widgets-0.1.0.tgz") } });
    onTestFinished(registry.close);
    const app = folderWith({
      "whack_red.toml": `[compiler-options]\nmain-class = "Main"\n${sample("docs/libraries.md", "[dependencies]")}`,
      "src/Main.sx": `${sample("docs/libraries.md", "import q")}\npublic function Main() (<q:Toggle>{same.toString()}</q:Toggle>)`,
      "src/same.ts": `${sample("docs/libraries.md", "widgets/Toggle.js")}\nexport const same = Toggle === Switch;`,
    });
    await follow("whack install\nwhack build", app, { env: { ...env, ...registry.env } });
    expect(await (await openSite(join(app, "dist"))).textContent("button")).toBe("true");
  });

  test("the manifests install and build", async () => {
    const registry = await startRegistry({
      "com.acme.charts": ["2.1.4"],
      "com.acme.fixtures": ["1.0.0"],
      "date-fns": ["4.0.0"],
    });
    onTestFinished(registry.close);
    const forms = writeFiles(mkdtempSync(join(inject("runFolder"), "forms-")), packageFiles("com.acme.forms", "3.0.0"));
    for (const args of [["init"], ["add", "."], ["commit", "-m", "Forms"], ["tag", "v3"]]) await git(forms, ...args);

    const dependencies = sample("docs/manifest.md", "[npm-dependencies]").replace(
      /https:[^"]*/,
      pathToFileURL(forms).href,
    );
    const home = folderWith({
      "site/whack_red.toml": dependencies,
      "shop/whack_red.toml": sample("docs/manifest.md", "giftCards"),
      "shop/src/shop/Main.sx": `package shop { public function Main() (<p>{__shop__::giftCards && widgets.word}</p>) }`,
      "widgets/whack_red.toml": `[package]\nname = "com.acme.widgets"`,
      "widgets/src/widgets/word.sx": `package widgets { public const word = "gift cards" }`,
      "themed/whack_red.toml": `[compiler-options]\nmain-class = "Main"\n${sample("docs/examples/pebble/README.md", "whack-pebble")}`,
      "themed/src/Main.sx": `import pebble.components.*; public function Main() (<Button/>)`,
    });
    copyOf("docs/examples/pebble", join(home, "pebble"));
    expect(await succeed(run(whack.bin, ["install"], join(home, "site"), registry.env))).toContain(
      "Installed 4 packages",
    );
    for (const [app, words] of Object.entries({ shop: "gift cards", themed: "pebble-button" })) {
      await succeed(whack(join(home, app), "build"));
      expect(scriptsIn(join(home, app, "dist"))).toContain(words);
    }
  });

  test("the language's imports reach packages and npm", async () => {
    const app = folderWith({
      "package.json": `{ "type": "module" }`,
      "whack_red.toml": `[package]\nruntime = "node"\n[compiler-options]\nmain-class = "Main"`,
      "src/Main.sx": `${sample("docs/language.md", "date-fns")}\npublic class Main {}`,
      "src/shop/Cart.sx": `package shop { public class Cart {} }`,
      "src/shop/parts/Wheel.sx": `package shop.parts { public class Wheel {} }`,
      "src/spark/components/Button.sx": `package spark.components { public class Button {} }`,
      "src/old/shop/Cart.sx": `package old.shop { public class Cart {} }`,
      "src/com/acme/VERSION.sx": `package com.acme { public const VERSION = "7" }`,
    });
    await succeed(npm(["install", "date-fns@4"], app));
    expect(await succeed(whack(app, "run"))).toMatch(/ 7 3\.14\d+ \d{4}\n/);
  });
});
