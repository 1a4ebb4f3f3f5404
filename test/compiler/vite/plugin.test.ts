import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { build, createLogger, type InlineConfig } from "vite";
import { describe, expect, test, vi } from "vitest";
import { pluginConfig, startDevServer } from "../../support/dev-server.js";
import { folderWith, scriptsIn, writeFiles, type Files } from "../../support/files.js";

const page = `<script type="module" src="/src/main.ts"></script>`;
const mountApp = `import { h, mount } from "whack-ds"; import App from "./App.sx"; mount(h(App), document.body);`;
const app = (body: string) => `package { public function App() { return ${body} } }`;

async function built(files: Files, extra?: InlineConfig, options?: object) {
  const root = folderWith(files);
  vi.stubEnv("NODE_ENV", "production");
  try {
    await build(pluginConfig(root, { build: { minify: false }, ...extra }, options));
  } finally {
    vi.unstubAllEnvs();
  }
  const dist = join(root, "dist");
  return { dist, code: scriptsIn(dist), html: readFileSync(join(dist, "index.html"), "utf8") };
}

const plainApp = (source: string | Uint8Array, files?: Files) => ({
  "index.html": page,
  "src/main.ts": mountApp,
  "src/App.sx": source,
  ...files,
});

describe("a build", () => {
  test("leaves out the files that only a library's unused components embed", async () => {
    const picture = (name: string) => ({
      [`kit/src/${name}.sx`]: `package { public function ${name}() (<img src={Embed("${name}.svg", external="true")}/>) }`,
      [`kit/src/${name}.svg`]: `<svg id="${name}"/>`,
    });
    const { dist } = await built({
      "index.html": page,
      "whack_red.toml": `[dependencies]\nkit = { path = "kit" }`,
      "src/main.ts": `import { h, mount } from "whack-ds"; import { Used } from "kit"; mount(h(Used), document.body);`,
      "kit/whack_red.toml": `[package]\nname = "kit"`,
      ...picture("Used"),
      ...picture("Unused"),
    });
    expect(readdirSync(join(dist, "assets")).filter((name) => name.endsWith(".svg"))).toEqual([
      expect.stringMatching(/^Used-/),
    ]);
  });

  test("holds no hot reload and no CSS parser", async () => {
    const { code } = await built(
      plainApp(app(`<p><w:Style sheet={skin}/>Hello</p>`), {
        "src/skin.ts": 'import { css } from "whack-ds/css"; export const skin = css`root { color: teal }`;',
      }),
    );
    expect(code).toContain("teal");
    expect(code).not.toMatch(/hotModule|Succession|hot\.latest|tokenize/);
  });

  test("takes `sourcePath` and `constants`, and drops false branches with their imports", async () => {
    const { code } = await built(
      plainApp(`package { import a.*; public function App() { __app__::pro { return <Pro/> } return <Free/> } }`, {
        "lib/a/Pro.sx": `package a { public function Pro() (<p>paid part</p>) }`,
        "lib/a/Free.tsx": `export const Free = () => <p>free part</p>;`,
      }),
      {},
      { sourcePath: "lib", constants: { "__app__::pro": false } },
    );
    expect(code).toContain("free part");
    expect(code).not.toContain("paid part");
  });

  test("inlines small files, hashes others, and holds only the .env values that are named", async () => {
    const { code, dist } = await built(
      plainApp(
        app(
          `<p title={Env::SHOWN}><img src={Embed("small.svg")}/><img src={Embed("big.png")}/><img src={Embed("own.svg", external="true")}/></p>`,
        ),
        {
          ".env": "SHOWN=shown-value\nSECRET=secret-value",
          "src/small.svg": "<svg id='small'/>",
          "src/own.svg": "<svg id='own'/>",
          "src/big.png": new Uint8Array(9000),
        },
      ),
    );
    expect(code).toMatch(/data:image\/svg\+xml.*small/);
    expect(readdirSync(join(dist, "assets")).map((name) => name.replace(/-.*\./, "."))).toEqual([
      "big.png",
      "index.js",
      "own.svg",
    ]);
    expect(code).toContain("shown-value");
    expect(code).not.toContain("secret-value");
  });

  test("finds app:// files from a style sheet or an attribute, and names one that is missing", async () => {
    const source = app(
      `<p><w:Style><![CDATA[ @import "app://base.css"; root { background: url(app://dot.svg) } ]]></w:Style><img src="app://pin.svg"/></p>`,
    );
    const base = { "res/base.css": "root { color: teal }", "res/pin.svg": "<svg id='pin'/>" };
    const { code } = await built(plainApp(source, { ...base, "res/dot.svg": "<svg id='dot'/>" }));
    expect(code).toMatch(/data:image\/svg\+xml.*dot/);
    expect(code).toMatch(/data:image\/svg\+xml.*pin/);
    expect(code).toContain("teal");
    await expect(built(plainApp(source, base))).rejects.toThrow(/no file .*res\/dot\.svg/);
  });

  test("reads UTF-16, and names bytes that are not UTF-8", async () => {
    const source = app("<p>café</p>");
    expect((await built(plainApp(Buffer.from(`\ufeff${source}`, "utf16le")))).code).toContain("café");
    await expect(built(plainApp(Buffer.from(source, "latin1")))).rejects.toThrow(/App\.sx:1:\d+.*UTF-8/);
  });

  test("fails with the file, line, column and frame of an error, in a sheet too", async () => {
    await expect(built(plainApp(app("\n  1 + ;")))).rejects.toThrow(/src\/App\.sx:2:7: error [^]*> 2 \| {3}1 \+ ;/);
    const withSheet = plainApp(app(`<p><w:Style source="a.css"/></p>`), { "src/a.css": "p {\n  color red;\n}" });
    await expect(built(withSheet)).rejects.toThrow(/src\/a\.css:2:\d+: error/);
  });

  test("logs warnings with their place", async () => {
    const logger = createLogger("silent");
    const warn = vi.spyOn(logger, "warn");
    await built(plainApp(app(`1;\n trace("never")`)), { customLogger: logger, logLevel: "warn" });
    expect(warn.mock.calls.join()).toMatch(/src\/App\.sx:2:2: warning/);
  });
});

describe("the page of a main class", () => {
  const manifest = `[compiler-options]\nmain-component = "App"\n[application]\n`;

  test("keeps the manifest's text as text", async () => {
    const text = `</title><script>alert("&amp;")</script> %MODE% $& '`;
    const values = `human-name = '''${text} '''\ndescription.en = '''${text} '''`;
    const { document } = new JSDOM(
      (await built({ "whack_red.toml": manifest + values, "src/App.sx": app("null") })).html,
    ).window;
    expect(document.title).toBe(text);
    expect(document.querySelector("meta[name=description]")!.getAttribute("content")).toBe(`${text} `);
    expect(document.scripts).toHaveLength(1);
  });

  test("is index.html if there is one, and gets the main class unless it has a module of its own", async () => {
    const files = { "whack_red.toml": manifest, "src/App.sx": app("<p>main class</p>"), "res/robots.txt": "" };
    const bare = await built({ ...files, "index.html": "<body><h1>Mine</h1></body>" });
    expect(bare.html).toContain("<h1>Mine</h1>");
    expect(bare.code).toContain("main class");
    expect(existsSync(join(bare.dist, "robots.txt"))).toBe(true);
    expect((await built({ ...files, "index.html": page, "src/main.ts": "console.log(1)" })).code).not.toContain(
      "main class",
    );
  });

  test("is served at any path below wwwroot", async () => {
    const { url } = await startDevServer(
      folderWith({ "whack_red.toml": `${manifest}wwwroot = "/shop"`, "src/App.sx": app("null") }),
    );
    expect(await (await fetch(`${url}cart/3?x=1`)).text()).toContain('src="/shop/@whack/main.js"');
  });
});

describe("the dev server", () => {
  test("runs .sx and TypeScript that import each other on the server", async () => {
    const { server } = await startDevServer(
      folderWith({
        "src/entry.ts": `import { h } from "whack-ds"; import { renderToString } from "whack-ds/server"; import App from "./App.sx";
          export const { html, head } = renderToString(h(App));`,
        "src/greet.ts": "export const greet = (name: string) => `Hi ${name}`;",
        "src/App.css": "root { color: teal }",
        "src/App.sx": app(`<p><w:Style source="App.css"/>{greet(__whack__::node ? "Node" : "web")}</p>`),
      }),
    );
    const { html, head } = await server.ssrLoadModule("/src/entry.ts");
    expect(html).toMatch(/<p[^>]*>Hi Node<\/p>/);
    expect(head).toContain("teal");
  });

  test("serves a library that is used in place under its name, and follows its files", async () => {
    const root = folderWith({
      "whack_red.toml": `[dependencies]\nkit.path = "kit"`,
      "kit/whack_red.toml": `[package]\nname = "kit"`,
      "kit/src/kit/one.sx": "package kit { public const one = 1 }",
      "src/names.ts": `import * as kit from "kit"; export const names = Object.keys(kit);`,
    });
    const { server } = await startDevServer(root);
    const names = async () => (await server.ssrLoadModule("/src/names.ts")).names;
    expect(await names()).toEqual(["one"]);
    await expect.poll(() => server.watcher.getWatched()[join(root, "kit/src/kit")]).toContain("one.sx");
    writeFiles(root, { "kit/src/kit/two.sx": "package kit { public const two = 2 }" });
    await expect.poll(names, { timeout: 15_000 }).toEqual(["one", "two"]);
  });

  test("leaves ?raw alone, and serves no sheet from outside the project", async () => {
    const outside = folderWith({ "private.css": "p { content: 'private words' }" });
    const { url } = await startDevServer(folderWith({ "package.json": "{}", "src/App.sx": "not ( valid" }));
    expect(await (await fetch(`${url}src/App.sx?import&raw`)).text()).toContain("not ( valid");
    expect(await (await fetch(`${url}@fs${outside}/private.css.whack-sheet?import`)).text()).not.toContain(
      "private words",
    );
  });
});
