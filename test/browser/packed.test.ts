import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { projectRoot } from "../support/aliases.js";
import { serveDuringTest, useBrowser } from "../support/browser.js";
import { folderWith, scriptsIn, writeFiles } from "../support/files.js";
import {
  installedByPnpm,
  installedFromGit,
  installedFromTarball,
  npm,
  pack,
  packedPebble,
  run,
  succeed,
  tarball,
  whackIn,
} from "../support/packed.js";

const browser = useBrowser();
const slow = { timeout: 300_000 };
const soon = { timeout: 30_000 };

/** Opens a built site, under the strict content security policy. */
async function openSite(directory: string, path = "") {
  return browser.open((await serveDuringTest(directory, { csp: true })) + path);
}

async function openServed(running: { output: string }) {
  await expect.poll(() => running.output, soon).toMatch(/http:\/\/localhost:\d+\S*\s/);
  return browser.open(/http:\/\/localhost:\d+\S*/.exec(running.output)![0]);
}

async function lint(file: string) {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(file)).buffer } });
  return messages;
}

const tool = (installed: string, name: string) => join(installed, "node_modules/.bin", name);

test("publint finds nothing wrong in the package", slow, async () => {
  expect(await lint(await tarball())).toEqual([]);
});

test("the package depends on what it imports, and its lock file names no registry", slow, async () => {
  const directory = join(await installedFromTarball(), "node_modules/whack-ds");
  const { name, dependencies } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  const imported = readdirSync(join(directory, "dist"), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.[jt]s$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(directory, "dist", file), "utf8")).importedFiles)
    .map(({ fileName }) => /^(?:@[\w-]+\/)?[\w-]+(?=\/|$)/.exec(fileName)?.[0])
    .filter((found) => found && found !== name);
  // Vitest loads jsdom, `whack check` reads Node's types, and tsc imports tslib for syntax that it has to lower.
  const indirect = ["jsdom", "@types/node", "tslib"];
  expect(new Set([...imported, ...indirect])).toEqual(new Set(Object.keys(dependencies)));
  expect(readdirSync(join(directory, "dist/browser"))).toEqual(
    expect.arrayContaining(["whack-ds.js", "whack-ds.dev.js"]),
  );
  expect(readFileSync(join(projectRoot, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});

test.each([
  ["the tarball", installedFromTarball, "/"],
  ["pnpm's own layout", installedByPnpm, "/"],
  ["a git URL", installedFromGit, "/my/shop/"],
])("from %s, a new app passes its test and checks, and its build runs", slow, async (_, install, wwwroot) => {
  const installed = await install();
  const whack = whackIn(installed);
  await succeed(run("npx", ["--no", "whack", "new", "Café Noir"], installed));
  const app = join(installed, "Café Noir");
  const manifest = readFileSync(join(app, "whack_red.toml"), "utf8");
  writeFiles(app, { "whack_red.toml": manifest.replace('wwwroot = "/"', `wwwroot = "${wwwroot}"`) });

  expect(await succeed(whack(app, "test"))).toMatch(/1 passed/);
  expect(await succeed(whack(app, "check"))).toContain("No problems");
  expect(await whack(app, "build")).toMatchObject({ code: 0, stderr: "" });

  const host = folderWith();
  cpSync(join(app, "dist"), join(host, wwwroot), { recursive: true });
  const page = await openSite(host, wwwroot.slice(1));
  await page.click("button");
  expect(await page.title()).toBe("Café Noir");
  expect(await page.textContent("button")).toBe("Count: 1");
  expect(await page.locator("button").evaluate((button) => getComputedStyle(button).borderRadius)).toBe("999px");
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(20, 19, 31)");
});

test("an app with no copy of whack-ds is served, with hot reload, npm packages and a CSS parser", slow, async () => {
  const whack = whackIn(await installedFromTarball());
  const app = folderWith({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"\n[application]\nwwwroot = "/shop"`,
    "package.json": "{}",
    "node_modules/old-style/index.js": "module.exports = () => 'CommonJS';",
    "node_modules/old-style/package.json": `{ "name": "old-style" }`,
    "res/dot.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>`,
    "src/Main.sx": `package {
      import style from "old-style";
      import { parseStyleSheet } from "whack-ds/css";
      public function Main() {
        [State] var clicks = 0;
        return <>
          <p><w:Style sheet={parseStyleSheet("root { width: 50 }")}/>{style()}<img src={Embed("app://dot.svg")}/></p>
          <button click&={clicks++}>{clicks}</button>
        </>
      }
    }`,
  });
  const running = whack.start(app, "run", "--port", "0");
  const page = await openServed(running);
  expect(await page.textContent("p")).toBe("CommonJS");
  expect(await page.locator("p").evaluate((p) => p.clientWidth)).toBe(50);
  await expect.poll(() => page.locator("img").evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(7);

  await page.click("button");
  const source = readFileSync(join(app, "src/Main.sx"), "utf8");
  writeFiles(app, { "src/Main.sx": source.replace("{clicks}", "{clicks} clicks") });
  await expect.poll(() => page.textContent("button"), soon).toBe("1 clicks");
  expect(running.output).not.toMatch(/reload|public|error/i);
});

test("in a plain Vite project, .sx builds, runs, renders on the server and is tested", slow, async () => {
  const installed = await installedFromTarball();
  const app = folderWith(
    {
      "vite.config.js": `import whack from "whack-ds/vite"; export default { plugins: [whack()], test: { environment: "jsdom", include: ["src/*.test.*"] } };`,
      "index.html": `<script type="module" src="/src/main.ts"></script>`,
      "src/main.ts": `import { h, mount } from "whack-ds"; import Tally from "./Tally.sx"; mount(h(Tally), document.body);`,
      "src/Tally.sx": `package { public function Tally() { [State] var n = 0; return <button click&={n++}>{n}</button> } }`,
      "src/Tally.test.tsx": `import { expect, test } from "vitest"; import { fireEvent, render } from "whack-ds/testing"; import Tally from "./Tally.sx";
        test("counts", () => { const button = render(<Tally />).getByRole("button"); fireEvent.click(button); expect(button.textContent).toBe("1"); });`,
      "src/sums.test.sx": `[Test] function adds() { assert.equal(1 + 1, 2) }`,
      "server.mjs": `import { createServer } from "vite"; import { h } from "whack-ds"; import { renderToString } from "whack-ds/server";
        const vite = await createServer({ server: { middlewareMode: true, ws: false }, logLevel: "error" });
        console.log(renderToString(h((await vite.ssrLoadModule("/src/Tally.sx")).Tally)).html);
        await vite.close();`,
    },
    installed,
  );
  await succeed(run(tool(installed, "vite"), ["build"], app));
  const page = await openSite(join(app, "dist"));
  await page.click("button");
  expect(await page.textContent("button")).toBe("1");
  expect(await succeed(run("node", ["server.mjs"], app))).toContain("<button>0</button>");
  expect(await succeed(run(tool(installed, "vitest"), ["run"], app))).toMatch(/Tests +2 passed/);
});

describe("packed libraries", slow, () => {
  let installed: string;
  let whack: ReturnType<typeof whackIn>;
  let apps: string;
  let tarballs: string[];

  beforeAll(async () => {
    installed = await installedFromTarball();
    whack = whackIn(installed);
    const libraries = folderWith();
    await succeed(whack(libraries, "new", "kit", "--lib"));
    const kit = writeFiles(join(libraries, "kit"), {
      "src/kit/photo.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><!-- ${"x".repeat(5000)} --></svg>`,
      "src/kit/Photo.sx": `package kit { import "./register.js"; public function Photo() (<img src={Embed("photo.svg")}/>) }`,
      "src/kit/register.js": `globalThis.registered = true;`,
      "src/kit/Shape.sx": `package kit { public class Shape { protected var sides = 4 } }`,
    });
    await succeed(whack(kit, "build"));
    tarballs = [await packedPebble(), await pack(kit)];
    // Below the install, so that npm has only the two libraries to add.
    apps = folderWith({ "package.json": `{ "type": "module" }` }, installed);
    await succeed(npm(["install", ...tarballs], apps));
  }, slow.timeout);

  const expectOnlyButton = (dist: string) => {
    const code = scriptsIn(dist);
    expect(code).toContain("pebble-button");
    expect(code).not.toMatch(/pebble-(dialog|virtual-list|tabs)/);
  };

  test("pass publint, and bring no runtime of their own", async () => {
    for (const file of tarballs) expect(await lint(file)).toEqual([]);
    expect(readdirSync(join(apps, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
      "kit",
      "whack-pebble",
    ]);
    expect(scriptsIn(join(apps, "node_modules/whack-pebble/dist"))).not.toContain("class ComponentView");
  });

  test("a new one passes its own test", async () => {
    expect(await succeed(whack(join(tarballs[1], ".."), "test"))).toMatch(/1 passed/);
  });

  test("work from .sx: built, served, checked and tested", async () => {
    const app = folderWith(
      {
        "whack_red.toml": `[compiler-options]\nmain-class = "Main"\n[dependencies]\nwhack-pebble = "0.1"\nkit = "0.1"`,
        "src/Main.sx": `package {
          import p = pebble.components.*;
          import kit.*;
          public function Main() {
            [State] var count = new Square().corners;
            return <p:Application><p:Button click&={count++}>{count}</p:Button><Photo/></p:Application>
          }
        }
        class Square extends kit.Shape { function get corners() (sides) }`,
        "test/MainTest.sx": `import { render } from "whack-ds/testing";
          [Test] function shows() { assert.equal(render(<Main/>).getByRole("button").textContent, "4") }`,
      },
      apps,
    );
    await succeed(whack(app, "build"));
    expectOnlyButton(join(app, "dist"));
    for (const page of [await openSite(join(app, "dist")), await openServed(whack.start(app, "run", "--port", "0"))]) {
      await page.click("button");
      expect(await page.textContent("button")).toBe("5");
      await expect.poll(() => page.locator("img").evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(9);
      expect(await page.evaluate(() => "registered" in globalThis)).toBe(true);
    }
    expect(await succeed(whack(app, "check"))).toContain("No problems");
    expect(await succeed(whack(app, "test"))).toMatch(/1 passed/);
  });

  test("work from TSX with no Whack compiler, typed by TypeScript 7", async () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: "preserve",
      jsx: "react-jsx",
      jsxImportSource: "whack-ds",
      types: [],
    };
    const app = folderWith(
      {
        "tsconfig.json": JSON.stringify({ compilerOptions }),
        "index.html": `<script type="module" src="/main.tsx"></script>`,
        "main.tsx": `import { mount, useState } from "whack-ds";
          import { Application, Button } from "whack-pebble";
          import { Toggle } from "kit";
          function App() {
            const on = useState(false);
            return <Application><Toggle change={(pressed) => { on.value = pressed; }}>Toggle</Toggle><Button>{String(on.value)}</Button></Application>;
          }
          // @ts-expect-error -- the props are typed
          const wrong = () => <Toggle tint={5} />;
          mount(<App />, document.body);`,
      },
      apps,
    );
    await succeed(run(tool(installed, "tsc"), [], app));
    await succeed(run(tool(installed, "vite"), ["build"], app));
    expectOnlyButton(join(app, "dist"));
    expect(scriptsIn(join(app, "dist"))).not.toMatch(/photo|registered/);
    const page = await openSite(join(app, "dist"));
    await page.click("text=Toggle");
    expect(await page.textContent(".pebble-button")).toBe("true");
  });
});
