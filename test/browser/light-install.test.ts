// The package with only the runtime, installed and used as docs/typescript.md and docs/elements.md say.
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import type { Page } from "playwright-core";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import * as runtime from "whack-ds";
import { projectRoot } from "../support/aliases.js";
import { serveDuringTest, useBrowser } from "../support/browser.js";
import { folderWith, scriptsIn, writeFiles, type Files } from "../support/files.js";
import { copyOf, npm, packedPebble, run, succeed, withSources } from "../support/packed.js";
import { sample } from "../support/samples.js";
import { follow } from "../support/shell.js";

const browser = useBrowser();
const slow = { timeout: 300_000 };
const read = (...path: string[]) => readFileSync(join(...path), "utf8");

let tarball: string;
/** The folder where it is installed. The apps stand below it. */
let home: string;
let footprint: { packages: string[]; bytes: number };

beforeAll(async () => {
  const clone = folderWith();
  // The clone shares the packages of this checkout.
  const packing = sample("docs/typescript.md", "pack:runtime");
  await withSources(clone, () => follow(packing, clone, { except: /^npm install$/ }));
  tarball = join(
    clone,
    readdirSync(clone).find((name) => name.endsWith(".tgz"))!,
  );

  home = folderWith({ "package.json": `{ "type": "module" }` });
  cpSync(tarball, join(home, basename(tarball)));
  await follow(sample("docs/typescript.md", "whack-ds@file:"), home);
  const modules = join(home, "node_modules");
  const sizes = readdirSync(modules, { recursive: true, encoding: "utf8" }).map(
    (name) => statSync(join(modules, name)).size,
  );
  footprint = {
    packages: Object.keys(JSON.parse(read(modules, ".package-lock.json")).packages),
    bytes: sizes.reduce((sum, size) => sum + size),
  };
  await succeed(npm(["install", await packedPebble()], home));
}, slow.timeout);

async function open(directory: string, path = "") {
  return browser.open((await serveDuringTest(directory)) + path);
}

const styleOf = (page: Page, selector: string, property: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

test("it is small, and has each entry but the tools", slow, async () => {
  expect(footprint.packages.length).toBeLessThanOrEqual(10);
  expect(footprint.bytes).toBeLessThan(12e6);
  expect((await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } })).messages).toEqual([]);

  const { exports, bin } = JSON.parse(read(home, "node_modules/whack-ds/package.json"));
  const all = Object.keys(JSON.parse(read(projectRoot, "package.json")).exports);
  expect(all.filter((entry) => !(entry in exports))).toEqual(
    expect.arrayContaining(["./testing", "./compiler", "./vite"]),
  );
  expect(exports).toHaveProperty(["./internal"]);
  expect(bin).toBeUndefined();

  const imports = Object.keys(exports)
    .filter((entry) => !entry.endsWith(".json"))
    .map((entry) => `import "whack-ds${entry.slice(1)}";`);
  writeFiles(home, { "entries.ts": imports.join("\n") });
  const sheet = `import { css } from "whack-ds/css"; console.log(css\`root { margin: 4 }\`.data.rules)`;
  expect(await succeed(run("node", ["--input-type=module", "-e", imports.join("") + sheet], home))).toContain("4px");
  await typeCheck(home, "entries.ts", "--module", "nodenext", "--strict", "--noEmit");
});

function typeCheck(folder: string, ...args: string[]) {
  return succeed(run(join(projectRoot, "node_modules/.bin/tsc"), args, folder));
}

describe("with a bundler", slow, () => {
  let app: string;

  beforeAll(async () => {
    app = copyOf("docs/examples/trains", home);
    const main = `${read(app, "src/main.tsx")}
      import "./counter.js";
      import { Application, Button } from "whack-pebble";
      mount(<Application><Button icon="check">Pebble</Button></Application>, document.body);
      // @ts-expect-error -- the props are typed
      export const wrong = () => <Button variant="loud" />;`;
    writeFiles(app, {
      "tsconfig.json": sample("docs/typescript.md", "jsxImportSource"),
      "src/counter.tsx": sample("docs/typescript.md", "function Counter"),
      "src/main.tsx": main,
      "index.html": sample("docs/typescript.md", "src="),
      "webpack.config.mjs": sample("docs/typescript.md", "extensionAlias"),
    });
  });

  test("the types hold", () => typeCheck(app));

  test.each([
    ["esbuild", sample("docs/typescript.md", "npx esbuild")],
    ["webpack", sample("docs/typescript.md", "npx webpack")],
    ["Vite", sample("docs/typescript.md", "npx vite")],
  ])("%s builds the TSX example and Pebble", async (_, commands) => {
    const dist = join(app, "dist");
    rmSync(dist, { recursive: true, force: true });
    writeFiles(dist, { "index.html": `<!doctype html><script type="module" src="main.js"></script>` });
    cpSync(join(app, "public"), dist, { recursive: true });
    await follow(commands, app);
    expect(scriptsIn(dist)).not.toMatch(/pebble-dialog|The order of hooks changed/);

    const page = await open(dist);
    await page.getByRole("button", { name: "Hamburg" }).click();
    await page.waitForSelector("form button");
    await page.click("text=Clicked 0 times");
    await page.waitForSelector("text=Clicked 1 times");
    expect(await styleOf(page, ".pebble-button", "border-radius")).toBe("10px");
    expect(await styleOf(page, "[data-w-icon]", "mask-image")).toContain("svg");
  });
});

describe("with no bundler", () => {
  const files = "node_modules/whack-ds/dist/browser";
  const likes = sample("docs/typescript.md", "importmap");

  test.each([
    ["production", likes],
    ["development", likes.replace(/(browser\/[\w-]+)\.js/g, "$1.dev.js")],
  ])("the manual's page runs, in %s", async (_, html) => {
    const page = await open(writeFiles(home, { "likes.html": html }), "likes.html");
    await page.click("text=0 likes");
    expect(await page.textContent("button")).toBe("1 likes");
    expect(await styleOf(page, "button", "padding")).toBe("8px 12px");
    expect(await styleOf(page, "[data-w-icon]", "background-color")).toBe("rgb(220, 20, 60)");
    expect(await styleOf(page, "[data-w-icon]", "mask-image")).toContain("svg");
    expect(await page.evaluate(`import("whack-ds").then(Object.keys)`)).toEqual(Object.keys(runtime).sort());
  });

  test("no file mentions `process`, and only the one for development explains errors", () => {
    expect(scriptsIn(join(home, files))).not.toMatch(/\bprocess\b/);
    const explains = (name: string) => read(home, files, name).includes("The order of hooks changed");
    expect([explains("whack-ds.js"), explains("whack-ds.dev.js")]).toEqual([false, true]);
  });

  test.each(["router.js", "router.dev.js"])("%s routes", async (file) => {
    const html = likes.replace(`"imports": {`, `$& "whack-ds/router": "./${files}/${file}",`).replace(
      /mount\(h.*/,
      `import { Link, Router } from "whack-ds/router";
      const routes = [{ path: "", component: () => h(Link, { to: "/likes" }, "Go") }, { path: "likes", component: Likes }];
      mount(h(Router, { routes, history: "hash" }), document.body);`,
    );
    const page = await open(writeFiles(home, { "routes.html": html }), "routes.html");
    await page.click("text=Go");
    await page.click("text=0 likes");
    expect([new URL(page.url()).hash, await page.textContent("button")]).toEqual(["#/likes", "1 likes"]);
  });

  test("an element can be defined", async () => {
    const html = likes
      .replace(`"imports": {`, `$& "whack-ds/element": "./${files}/element.js",`)
      .replace(/mount\(h.*/, `import { defineElement } from "whack-ds/element"; defineElement("x-likes", Likes);`);
    const page = await open(writeFiles(home, { "element.html": `${html}<x-likes></x-likes>` }), "element.html");
    await page.click("text=0 likes");
    expect(await styleOf(page, "x-likes [data-w-icon]", "background-color")).toBe("rgb(220, 20, 60)");
  });
});

describe("Pebble's components as custom elements", slow, () => {
  const elements = sample("docs/elements.md", "whack-pebble");
  const shell = `<!doctype html><div id="app"></div><script type="module" src="main.js"></script>`;
  const inReact = (definitions: string): Files => ({
    "index.html": shell,
    "elements.js": definitions,
    "Account.jsx": sample("docs/elements.md", "function Account"),
    "main.js": `import { createElement as h, StrictMode } from "react"; import { createRoot } from "react-dom/client";
      import { Account } from "./Account.jsx"; createRoot(app).render(h(StrictMode, null, h(Account)));`,
  });
  const inVue = (definitions: string): Files => ({
    "index.html": shell,
    "elements.js": definitions,
    "Account.js": sample("docs/elements.md", "isCustomElement"),
    "main.js": `import { createApp } from "vue"; import { Account } from "./Account.js"; createApp(Account).mount("#app");`,
  });
  const onPage = (definitions: string): Files => ({
    "index.html": sample("docs/elements.md", "querySelectorAll").replace("elements.js", "main.js"),
    "main.js": definitions,
  });
  const light = elements.replace(/(events|attributes: \{ theme)/g, "shadow: false, $1");

  test.each([
    ["a plain page", onPage(elements)],
    ["React", inReact(elements)],
    ["Vue", inVue(elements)],
    ["a plain page, with no shadow roots", onPage(light)],
    ["React, with no shadow roots", inReact(light)],
    ["Vue, with no shadow roots", inVue(light)],
  ])("work from %s", async (_, files) => {
    const app = folderWith({ ...files, "tsconfig.json": "{}" }, home);
    await build({
      entryPoints: [join(app, "main.js")],
      outdir: join(app, "dist"),
      bundle: true,
      jsx: "automatic",
      nodePaths: [join(projectRoot, "node_modules")],
      alias: { vue: "vue/dist/vue.esm-bundler.js" },
      define: {
        __VUE_OPTIONS_API__: "true",
        __VUE_PROD_DEVTOOLS__: "false",
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
      },
    });
    const page = await open(writeFiles(join(app, "dist"), { "index.html": files["index.html"] }));
    const field = page.getByRole("textbox", { name: "Name" });
    const save = page.locator("p-button button");
    const selected = () => page.getByRole("tab", { selected: true }).textContent();

    await field.fill("");
    await expect.poll(() => save.isDisabled()).toBe(true);
    await field.pressSequentially("Ge");
    await field.press("ArrowLeft");
    await field.pressSequentially("rac");
    expect(await field.inputValue()).toBe("Grace");
    await page.getByRole("button", { name: "Save" }).click();
    await page.getByRole("button", { name: "Saved Grace" }).waitFor();
    expect(await selected()).toBe("Profile");
    await page.getByRole("tab", { name: "Profile" }).press("ArrowRight");
    await expect.poll(selected).toBe("Alerts");

    expect(await styleOf(page, "p-button button", "border-radius")).toBe("10px");
    for (const icon of ["check", "user", "bell"]) {
      expect(await styleOf(page, `[data-w-icon=${icon}]`, "mask-image")).toContain("svg");
    }
  });
});
