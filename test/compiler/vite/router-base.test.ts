import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import whack from "whack-ds/vite";
import { projectRoot } from "../../support/aliases.js";
import { folderWith } from "../../support/files.js";

const root = folderWith({
  "package.json": `{ "type": "module" }`,
  "src/page.sx": `import whack.ds.router.*
    function Home() { return <Link to="/cart">{'from "whack-ds/router"'}</Link> }
    public const page = <Router routes={[{ path: "", component: Home }]} url="/shop/"/>`,
  "server.js": `import { renderToString } from "whack-ds/server";
    import { page } from "./src/page.sx";
    export const { html } = renderToString(page);`,
});
mkdirSync(join(root, "node_modules"));
symlinkSync(projectRoot, join(root, "node_modules/whack-ds"), "junction");

// An installed package is external on a server, and a linked one has to be named.
const config = () => ({
  root,
  base: "/shop/",
  configFile: false,
  logLevel: "error",
  plugins: [whack()],
  ssr: { external: ["whack-ds"] },
});
const html = '<a href="/shop/cart">from "whack-ds/router"</a>';

test("a Router that the dev server renders has Vite's base", async () => {
  const server = await createServer({ ...config(), server: { middlewareMode: true, ws: false, watch: null } });
  onTestFinished(() => server.close());
  expect((await server.ssrLoadModule("/server.js")).html).toBe(html);
});

test("so has one in a build for the server", async () => {
  await build({ ...config(), build: { ssr: "server.js" } });
  const script = `import("./dist/server.js").then(({ html }) => process.stdout.write(html))`;
  expect(execFileSync(process.execPath, ["-e", script], { cwd: root, encoding: "utf8" })).toBe(html);
});
