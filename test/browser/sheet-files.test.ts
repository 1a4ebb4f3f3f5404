// Every way in which a sheet or an attribute names a file, through the `whack` command: served, built and tested.
import { spawn } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { projectRoot } from "../support/aliases.js";
import { isFirefox, serveDirectory, useBrowser } from "../support/browser.js";
import { blue, green, red } from "../support/colours.js";
import { folderWith, writeFiles } from "../support/files.js";
import { run, succeed } from "../support/packed.js";
import { sample } from "../support/samples.js";

const browser = useBrowser();
const bin = join(projectRoot, "dist/compiler/cli/bin.js");
const whack = (folder: string, ...args: string[]) => run(process.execPath, [bin, ...args], folder);

const picture = (name: string) => `<svg xmlns="http://www.w3.org/2000/svg" id="${name}"><g id="part"/></svg>`;
const frames = (name: string) => `@keyframes ${name} { from, to { order: 5 } }`;

/** A sheet, a property of the `p` in its host, and the value. A picture's value is its name. */
const cases: Record<string, [text: string, property: string, value: string]> = {
  styleField: [`@import "bulma";`, "--bulma-primary-h", "171deg"],
  packageNamedCss: [`@import "animate.css"; p { animation: flash 99s }`, "animations", "1"],
  styleBesideScripts: [`@import "bootstrap";`, "margin-bottom", "16px"],
  styleBesideExports: [`@import "open-props"; p { animation: var(--animation-spin) }`, "animations", "1"],
  styleCondition: [`@import "@acme/skin";`, "color", red],
  exportedPath: [`@import url(@acme/skin/dark);`, "color", blue],
  mainField: [`@import "~plain";`, "color", green],
  pictureOfPackage: [`@import "plain";`, "background-image", "dot"],
  pictureInPackage: [`p { background: url(plain/dot.svg) }`, "background-image", "dot"],
  subpathImport: [`@import "#skins/red.css";`, "color", red],
  noEnding: [`@import "skins/red";`, "color", red],
  withQuery: [`@import "./skins/red.css?v=2";`, "color", red],
  resourceSheet: [`@import "app://base.css";`, "color", green],
  pictureOfResource: [`@import "app://base.css";`, "background-image", "pic"],
  publicSheet: [`@import "/base.css";`, "color", green],
  rootSheet: [`@import "/src/skins/red.css";`, "color", red],
  publicPicture: [`p { background: url(/pic.svg) }`, "background-image", "pic"],
  publicSet: [`p { background: image-set("/my%20pic.svg?v=1#part" 1x) }`, "background-image", "spaced"],
  publicInVariable: [`p { --x: url("/pic.svg"); background: var(--x) }`, "background-image", "pic"],
  publicInImport: [`@import "skins/pictured.css";`, "background-image", "pic"],
  writtenWithBase: [`p { background: url(/shop/pic.svg) }`, "background-image", "pic"],
  rootPicture: [`p { background: url(/src/skins/own.svg) }`, "background-image", "own"],
  // Firefox does not read these modifiers.
  withModifier: [
    `p { background: url("skins/own.svg" cross-origin(anonymous)) }`,
    "background-image",
    isFirefox ? "none" : "own",
  ],
  font: [`@font-face { font-family: Own; src: url(/own.woff2) }`, "font", "/shop/own.woff2"],
  layerOrder: [
    `@layer reset, vendor; @import "skins/blue.css" layer(vendor); @layer reset { p { color: red } }`,
    "color",
    blue,
  ],
  layersOfImports: [`@layer b; @import "skins/red.css" layer(a); @import "skins/blue.css" LAYER(b);`, "color", red],
  // This differs from the last only in its layers.
  otherLayers: [`@layer b; @import "skins/red.css" layer(b); @import "skins/blue.css" layer;`, "color", blue],
  conditions: [
    `@import "skins/red.css" supports(top: 0) (minWidth: 1px); @import "skins/blue.css" print;`,
    "color",
    red,
  ],
  variableOfImport: [`@import "skins/motion.css"; p { animation: var(--spin) }`, "order", "5"],
  nameOfImport: [`@import "skins/motion.css"; p { --a: var(--bare); animation: var(--a) 99s }`, "order", "5"],
  dashedOfImport: [`@import "skins/motion.css"; p { animation: --k 99s }`, "order", "5"],
  framesOfImporter: [`@import "skins/moving.css"; ${frames("late")} root { --which: "late" }`, "order", "5"],
  namespaceOfImport: [`@import "skins/motion.css"; @import "skins/named.css" layer(n);`, "color", red],
  cycle: [`@import "skins/one.css";`, "color", red],
  cycleFromTheOtherEnd: [`@import "skins/two.css";`, "z-index", "2"],
};

const hosts = (prefix: string, link: (text: string) => string) =>
  Object.entries(cases)
    .map(([name, [text]]) => `<div>${link(text)}<p id="${prefix}-${name}">a</p></div>`)
    .join("\n");

const files = {
  "whack_red.toml": `[package]\nname = "shop"\n[compiler-options]\nmain-component = "Main"\n[application]\nwwwroot = "/shop/"`,
  "package.json": JSON.stringify({ type: "module", imports: { "#skins/*": "./src/skins/*" } }),
  "res/pic.svg": picture("pic"),
  "res/my pic.svg": picture("spaced"),
  "res/own.woff2": "",
  "res/base.css": `@import "more"; p { background: url(pic.svg) }`,
  "res/more.css": "p { color: green }",
  "res/a.txt": "Terms",
  "src/skins/own.svg": picture("own"),
  "src/skins/red.css": "p { color: red }",
  "src/skins/blue.css": "p { color: blue }",
  "src/skins/pictured.css": "p { background: url(/pic.svg) }",
  "src/skins/motion.css": `:root { --spin: spin 99s; --bare: spin } ${frames("spin")} ${frames("--k")}`,
  "src/skins/moving.css": "p { animation: var(--which) 99s }",
  "src/skins/named.css": "@namespace h url(http://www.w3.org/1999/xhtml); h|p { color: red }",
  "src/skins/one.css": `@import "two.css"; @import "one.css"; p { z-index: 1 } @layer one { p { color: red } }`,
  "src/skins/two.css": `@import "one.css" print; @import "one.css"; p { order: 2; z-index: 2 } @layer two { p { color: blue } }`,
  "src/Manual.css": sample("docs/styling.md", "open-props/style"),
  "src/Checkout.sx": `package { ${sample("docs/styling.md", "bootstrap/dist")} }`,
  "src/Toast.sx": `package { ${sample("docs/styling.md", "function Toast")} }`,
  "src/Typed.tsx": `import { w } from "whack-ds"; import { css } from "whack-ds/css";
    export const Typed = () => <>${hosts("tsx", (text) => `<w.Style sheet={css\`${text}\`}/>`)}</>;`,
  "src/Main.sx": `package { public function Main() { return <main>
    ${hosts("sx", (text) => `<w:Style><![CDATA[${text}]]></w:Style>`)}
    <Typed/><Checkout/><Toast close={function() { document.title = "Closed" }}>Saved</Toast>
    <div s:colorScheme="dark"><w:Portal><p id="far" s:color="light-dark(red, blue)">a</p></w:Portal></div>
    <div><w:Style source="Manual.css"/><p id="manual" class="button">a</p></div>
    <div><w:Style source="skins/one.css"/><p id="linked-cycle">a</p></div>
    <div><w:Style sheet={Embed("plain", "text/css")}/><p id="embedded">a</p></div>
    <a id="link" href="app://a.txt#end">a</a><a id="program" href="app://open/settings">a</a>
    <link id="sheet" rel="help" href="app://base.css"/>
    <img id="set" srcset="app://pic.svg 1x, app://my%20pic.svg 2x"/><img id="part" src="app://pic.svg#part"/>
    <svg><use id="use" href="app://pic.svg#part"/></svg><p id="inline" s:background="url(app://pic.svg) noRepeat">a</p>
  </main> } }`,
  "test/MainTest.sx": `package { import { render } from "whack-ds/testing"; [Test] public function MainTest() {
    render(<main><Checkout/><div><w:Style source="../src/skins/red.css"/><w:Style><![CDATA[
      @import "plain"; @import "app://base.css"; b { top: url(/pic.svg) url(absent.png) } @media (width > 1px) { root { --a: 1 } } ::view-transition-old(a) { top: 0 } ]]></w:Style>
      <w:Portal><p id="far">a</p></w:Portal></div></main>);
    assert(getComputedStyle(document.querySelector(".btn")).display == "inline-block");
    assert(getComputedStyle(document.getElementById("far")).color == "${green}");
  } }`,
};

let folder: string;
let app: string;

beforeAll(() => {
  // The packages stand above the project, as hoisted ones do.
  folder = folderWith({
    "node_modules/@acme/skin/package.json": JSON.stringify({
      exports: { ".": { style: "./skin.css", default: "./index.js" }, "./dark": "./themes/dark.css" },
    }),
    "node_modules/@acme/skin/index.js": "",
    "node_modules/@acme/skin/skin.css": "p { color: red }",
    "node_modules/@acme/skin/themes/dark.css": "p { color: blue }",
    "node_modules/plain/package.json": JSON.stringify({ main: "plain.css" }),
    "node_modules/plain/plain.css": "p { color: green; background: url(dot.svg) }",
    "node_modules/plain/dot.svg": picture("dot") + " ".repeat(5000),
    "node_modules/fonts/package.json": JSON.stringify({ style: "fonts.css" }),
    "node_modules/fonts/fonts.css": `@import "https://fonts.example/a.css";`,
    "private.css": "p { content: 'private words' }",
  });
  for (const name of ["bootstrap", "bulma", "animate.css", "open-props"])
    symlinkSync(join(projectRoot, "node_modules", name), join(folder, "node_modules", name), "junction");
  app = writeFiles(join(folder, "app"), files);
});

/** Runs in the page. */
async function readValues(wanted: [id: string, property: string][]) {
  const values = wanted.map(async ([id, property]) => {
    const element = document.getElementById(id)!;
    if (property === "animations") return String(element.getAnimations().length);
    const sheets = document.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules]);
    if (property === "font") return /"(.*)"/.exec(sheets.find((rule) => rule instanceof CSSFontFaceRule)!.cssText)![1];
    const value = element.getAttribute(property) ?? getComputedStyle(element).getPropertyValue(property);
    const url = /url\("(.*?)"/.exec(value)?.[1];
    return url ? /id=.(\w+)/.exec(await (await fetch(url)).text())?.[1] : value;
  });
  return Object.fromEntries(
    (await Promise.all(values)).map((value, index) => [wanted[index].slice(0, 2).join(" "), value]),
  );
}

async function expectAllResolved(page: Page) {
  const expected = [
    ...Object.entries(cases).flatMap(([name, [, ...rest]]) =>
      ["sx", "tsx"].map((kind) => [`${kind}-${name}`, ...rest]),
    ),
    ["manual", "padding-top", "16px"],
    ["manual", "animations", "1"],
    ["manual", "display", "inline-flex"],
    ["linked-cycle", "color", red],
    ["embedded", "color", green],
    ["far", "color", blue],
    ["link", "href", "/shop/a.txt#end"],
    ["program", "href", "app://open/settings"],
    ["sheet", "href", "/shop/base.css"],
    ["set", "srcset", "/shop/pic.svg 1x, /shop/my%20pic.svg 2x"],
    ["part", "src", "/shop/pic.svg#part"],
    ["use", "href", "/shop/pic.svg#part"],
    ["inline", "background-image", "pic"],
  ];
  await page.waitForSelector("#inline");
  expect(await page.evaluate(readValues, expected)).toEqual(
    Object.fromEntries(expected.map(([id, property, value]) => [`${id} ${property}`, value])),
  );
  const colour = await page.locator(".btn").evaluate((button) => getComputedStyle(button).backgroundColor);
  expect(colour).toBe("rgb(13, 110, 253)");
  await page.getByText("Saved").evaluate((toast) => toast.getAnimations()[0].finish());
  await expect.poll(() => page.title(), { timeout: 20_000 }).toBe("Closed");
}

test("under `whack run`, which follows an edit and serves no other sheet", { timeout: 120_000 }, async () => {
  const server = spawn(process.execPath, [bin, "run", "--port", "0"], { cwd: app, env: { NO_COLOR: "1" } });
  onTestFinished(() => void server.kill());
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (output += text));
  await expect.poll(() => output, { timeout: 60_000 }).toContain("Serving");
  const url = /http:\S+/.exec(output)![0].replace("localhost", "127.0.0.1");
  const page = await browser.open(url);
  try {
    await expectAllResolved(page);
  } finally {
    expect(output).toMatch(/^Serving.*\n$/);
  }

  for (const ending of [".whack-sheet?import", "?whack-sheet", "?import&whack-sheet"])
    expect(await (await fetch(`${url}@fs${folder}/private.css${ending}`)).text()).not.toContain("private words");

  writeFiles(app, { "src/skins/two.css": files["src/skins/two.css"].replace("order: 2", "order: 3") });
  const orders = () =>
    page
      .evaluate(readValues, [
        ["sx-cycle", "order"],
        ["linked-cycle", "order"],
      ])
      .then(Object.values, String);
  await expect.poll(orders, { timeout: 30_000 }).toEqual(["3", "3"]);
});

test("after `whack build`", { timeout: 120_000 }, async () => {
  expect(await whack(app, "build")).toMatchObject({ code: 0 });
  cpSync(join(app, "dist"), join(folder, "site/shop"), { recursive: true });
  const site = await serveDirectory(join(folder, "site"));
  onTestFinished(site.close);
  await expectAllResolved(await browser.open(`${site.url}shop/`));
});

test("under `whack test`, where a portal has no matchMedia", { timeout: 120_000 }, async () => {
  expect(await succeed(whack(app, "test"))).toMatch(/1 passed/);
});

test(
  "a built library carries its packages' sheets, and leaves root addresses to the app",
  { timeout: 120_000 },
  async () => {
    const library = writeFiles(join(folder, "kit"), {
      "whack_red.toml": `[package]\nname = "kit"\nversion = "1.0.0"`,
      "res/help.txt": "Help",
      "src/kit/a.css": `@import "b.css"; @import "plain"; @import "fonts"; p { list-style-image: url(/pic.svg) }`,
      "src/kit/b.css": `@import "a.css"; p { order: 2 }`,
      "src/kit/Card.sx": `package kit { public function Card() (
      <div><w:Style source="a.css"/><p id="card"><a href="app://help.txt">a</a></p></div>) }`,
    });
    const built = await whack(library, "build");
    expect(built).toMatchObject({ code: 0, stderr: expect.stringMatching(/fonts\.css:1:9.*@import is left out/) });

    const user = writeFiles(folderWith(), {
      "whack_red.toml": `${files["whack_red.toml"]}\n[dependencies]\nkit = "1"`,
      "res/pic.svg": picture("pic"),
      "src/Main.sx": `package { import kit.Card; public function Main() (<Card/>) }`,
    });
    const filter = (path: string) => !path.startsWith(join(library, "dist/node_modules"));
    for (const name of ["dist", "package.json"])
      cpSync(join(library, name), join(user, "node_modules/kit", name), { recursive: true, filter });
    await succeed(whack(user, "build"));
    cpSync(join(user, "dist"), join(user, "site/shop"), { recursive: true });
    const site = await serveDirectory(join(user, "site"));
    onTestFinished(site.close);
    const page = await browser.open(`${site.url}shop/`);
    const wanted = ["order", "background-image", "list-style-image"].map((property) => ["card", property]);
    expect(Object.values(await page.evaluate(readValues, wanted))).toEqual(["2", "dot", "pic"]);
    expect(await page.evaluate(async () => (await fetch(document.links[0].href)).text())).toBe("Help");
  },
);
