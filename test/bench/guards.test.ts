import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveDirectory, useBrowser } from "../support/browser.js";
import { writeFiles } from "../support/files.js";
import { installedFromTarball, run, succeed } from "../support/packed.js";
import { brotliSize } from "./lib/build.js";

const browser = useBrowser();
let installed;
let site;
let builds = 0;

/** Builds a table app against the packed package, as a user would, and gives its folder and its one script. */
async function build(folder, entry, settings) {
  const app = join(installed, "table", `app${++builds}`);
  cpSync(join(import.meta.dirname, "table/apps", folder), app, { recursive: true });
  cpSync(join(import.meta.dirname, "table/apps/rows.js"), join(app, "../rows.js"));
  writeFiles(app, {
    "vite.config.js": `import whack from "whack-ds/vite";
      export default { ${settings}, build: { rolldownOptions: { input: "${entry}" } } };`,
  });
  await succeed(run(join(installed, "node_modules/.bin/vite"), ["build"], app));
  const names = readdirSync(join(app, "dist/assets"));
  expect(names).toHaveLength(1);
  const script = readFileSync(join(app, "dist/assets", names[0]), "utf8");
  expect(script).toContain("Swap two rows");
  const page = `<!doctype html><div id="main"></div><script type="module" src="assets/${names[0]}"></script>`;
  writeFiles(app, { "dist/index.html": page });
  return { folder: join(app, "dist"), size: brotliSize(script) };
}

const withPlugin = `plugins: [whack({ sourcePath: "." })]`;
let sx;

beforeAll(async () => {
  installed = await installedFromTarball();
  sx = await build("sx", "main.sx", withPlugin);
  site = await serveDirectory(sx.folder);
}, 300_000);
afterAll(() => site?.close());

test("the .sx table app stays within its size after brotli", () => {
  expect(sx.size).toBeLessThanOrEqual(9000);
});

test.each([
  ["through the plugin", withPlugin, 9500],
  ["with no plugin", `oxc: { jsx: { importSource: "whack-ds" } }`, 19_200],
])("so does the TSX one %s", async (_, settings, limit) => {
  expect((await build("tsx", "main.tsx", settings)).size).toBeLessThanOrEqual(limit);
});

/** Runs in the page. Clicks each target in turn, and counts the DOM calls of the last click by kind. */
async function countCalls(selectors) {
  const kinds = {
    copies: /^(importNode|cloneNode)$/,
    creations: /^create(Element|ElementNS|TextNode|Comment|DocumentFragment)$/,
    placings: /^(insertBefore|moveBefore|appendChild|append|prepend|before|after|replaceChild|replaceWith)$/,
    removals: /^(remove|removeChild)$/,
    contents: /^(textContent|innerHTML|replaceChildren)$/,
    texts: /^(data|nodeValue)$/,
    attributes: /^((set|remove|toggle)Attribute(NS)?|className)$/,
    listeners: /^(add|remove)EventListener$/,
  };
  let counts;
  for (const { prototype } of [EventTarget, Node, Element, CharacterData, Document]) {
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const kind = Object.keys(kinds).find((kind) => kinds[kind].test(name));
      if (!kind) continue;
      const part = property.set ? "set" : "value";
      Object.defineProperty(prototype, name, {
        [part](...args) {
          counts[kind] = (counts[kind] ?? 0) + 1;
          return property[part].apply(this, args);
        },
      });
    }
  }
  for (const selector of selectors) {
    counts = {};
    document.querySelector(selector).click();
    await new Promise((painted) => requestAnimationFrame(painted));
  }
  return counts;
}

const inRow = (position, cell) => `tr:nth-child(${position}) .${cell} a`;
const newRows = (count) => ({ copies: count, placings: count, contents: 2 * count });
/** The watchers on the document and on the container each attach the clicked handler. No other handler is attached. */
const listeners = 2;

// An empty list keeps one empty text node, which "create" removes and "clear" puts back.
test.each([
  ["create", ["#clear", "#create"], { ...newRows(1000), removals: 1 }],
  ["replace", ["#create"], { ...newRows(1000), contents: 2001 }],
  ["update", ["#update"], { texts: 100 }],
  ["select", [inRow(2, "label"), inRow(5, "label")], { attributes: 2 }],
  ["swap", ["#swap"], { placings: 2 }],
  ["remove", [inRow(4, "remove")], { removals: 1 }],
  ["create 10,000", ["#clear", "#create10k"], { ...newRows(10_000), removals: 1 }],
  ["append", ["#append"], newRows(1000)],
  ["clear", ["#clear"], { contents: 1, creations: 1, placings: 1 }],
])("%s takes an exact number of DOM calls", async (_, clicks, expected) => {
  const page = await browser.open(site.url);
  expect(await page.evaluate(countCalls, ["#create", ...clicks])).toEqual({ ...expected, listeners });
});
