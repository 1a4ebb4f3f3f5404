import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { build, createLogger, type Rolldown } from "vite";
import { expect, test } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { pluginConfig, startDevServer } from "../../support/dev-server.js";
import { folderWith, type Files } from "../../support/files.js";

const browser = useBrowser();

async function built(files: Files, extra = {}) {
  const root = folderWith(files);
  const rolldownOptions = { input: join(root, "main.tsx"), external: /^p?react/, preserveEntrySignatures: "strict" };
  const config = pluginConfig(root, { build: { write: false, minify: false, rolldownOptions }, ...extra });
  return ((await build(config)) as Rolldown.RolldownOutput).output[0];
}

const paragraph = `export const view = (text: string) => <p id="a">{text}</p>;`;
const tsconfig = (source) => JSON.stringify({ compilerOptions: { jsx: "react-jsx", jsxImportSource: source } });

test.each([
  ["the default", true, { "main.tsx": paragraph }, {}],
  ["a tsconfig", true, { "main.tsx": paragraph, "tsconfig.json": tsconfig("whack-ds") }, {}],
  [
    "a pragma",
    true,
    { "main.tsx": `/** @jsxImportSource whack-ds */${paragraph}`, "tsconfig.json": tsconfig("react") },
    {},
  ],
  ["React's tsconfig", false, { "main.tsx": paragraph, "tsconfig.json": tsconfig("react") }, {}],
  ["React's pragma", false, { "main.tsx": `/** @jsxImportSource react */${paragraph}` }, {}],
  ["Vite's option", false, { "main.tsx": paragraph }, { oxc: { jsx: { importSource: "preact" } } }],
  [
    "a package",
    false,
    {
      "main.tsx": `export * from "kit";`,
      "node_modules/kit/index.js": `import { jsx } from "whack-ds/jsx-runtime"; export const view = () => jsx("p", { id: "a" });`,
    },
    {},
  ],
])("with %s, whether markup becomes a template is %s", async (_, expected, files, extra) => {
  const { code } = await built(files, extra);
  expect([/\["id", "a"\]/.test(code), /id: "a"/.test(code)]).toEqual([expected, !expected]);
});

test("a build leaves the general code out, unless an imported tag may need it", async () => {
  const app = (tags: string) => ({
    "main.tsx": `import { h, mount } from "whack-ds"; import Page, { Card, Tag } from "./parts/index.ts";
      function Main() { return <Page><Card/>${tags}</Page> } mount(h(Main), document.body);`,
    "parts/index.ts": `export * from "./card.tsx"; export { Page as default } from "./card.tsx"; export const Tag = "h1";`,
    "parts/card.tsx": `export const Card = (() => <p/>) satisfies object; export function Page(props: any) { return props.children }`,
  });
  expect((await built(app(""))).code).not.toContain("ElementView");
  expect((await built(app("<Tag/>"))).code).toContain("ElementView");
});

const late = `import { useState } from "whack-ds";
interface Props { hidden: boolean }

export function Late(props: Props) {
  if (props.hidden) return null;
  const count = useState<number>(0);
  return (
    <p title={String(count.value)}>
      {parseInt("1")}
    </p>
  );
}`;

test("a warning and the source map name the place in the source", async () => {
  const warnings: string[] = [];
  const customLogger = { ...createLogger("silent"), warn: (text) => warnings.push(text) };
  const { server } = await startDevServer(folderWith({ "late.tsx": late }), { customLogger });
  const { code, map } = (await server.environments.client.transformRequest("/late.tsx"))!;
  const sourceOf = (text: string) => {
    const lines = code.slice(0, code.indexOf(text)).split("\n");
    const { line, column } = originalPositionFor(new TraceMap(map), {
      line: lines.length,
      column: lines.at(-1)!.length,
    });
    return [line, column];
  };

  expect(code).toContain("pTemplate([");
  expect([sourceOf("String("), sourceOf("parseInt(")]).toEqual([
    [8, 14],
    [9, 7],
  ]);
  expect(warnings.join()).toContain("late.tsx:6:17: warning hook-after-return");
});

test("it renders on the server, and an edit of markup keeps elements and state", async () => {
  const root = folderWith({
    "index.html": `<body><script type="module" src="/main.tsx"></script>`,
    "main.tsx": `import { mount } from "whack-ds"; import { App } from "./App.tsx"; mount(<App/>, document.body);`,
    "server.tsx": `import { renderToString } from "whack-ds/server"; import { App } from "./App.tsx";
      export const { html } = renderToString(<App/>);`,
    "App.tsx": `import { useState } from "whack-ds";
      function Counter() { const count = useState(0); return <button click={() => count.value++}>{count.value}</button> }
      export function App() { return <main><h1>Old</h1><input {...{ name: "a" }} key="a"/><Counter/></main> }`,
  });
  const { server, url } = await startDevServer(root);
  expect((await server.ssrLoadModule("/server.tsx")).html).toBe(
    `<main><h1>Old</h1><input name="a"><button>0</button></main>`,
  );

  const page = await browser.open(url);
  await page.locator("input").fill("typed");
  await page.locator("button").click();
  const file = join(root, "App.tsx");
  writeFileSync(file, readFileSync(file, "utf8").replace("<h1>Old", `<h1 id="new">New`));
  await expect.poll(() => page.locator("#new").allTextContents(), { timeout: 15_000 }).toEqual(["New"]);
  expect([await page.locator("input").inputValue(), await page.locator("button").textContent()]).toEqual([
    "typed",
    "1",
  ]);
});
