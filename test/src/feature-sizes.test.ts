import { rmSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { folderWith } from "../support/files.js";
import { buildSite } from "../support/site.js";

/** A small app, whose parts can be replaced. */
const app = ({ imports = "", top = "<Page/>", link = `<a href="/">Home</a>`, hooks = "", list = "{rows}" }) => `
  import whack.ds.*
  ${imports}
  function Page() {
    [State] var count = 0
    ${hooks}
    const rows = [count].map((item) => <li key={item} class={{ odd: item % 2 }} title={item}>{item}</li>)
    return <ul click&={count++}>${link}${list}</ul>
  }
  mount(${top}, document.body)`;

const apps = {
  plain: app({}),
  transition: app({ list: `<w:Transition enter="in" leave="out" move={200}>{rows}</w:Transition>` }),
  loading: app({ hooks: "useAsync(() => count); lazy(() => Page); hydrate(null, document.body)" }),
  suspense: app({ list: `<w:Suspense fallback="…">{rows}</w:Suspense>` }),
  router: app({
    imports: "import whack.ds.router.*",
    top: `<Router routes={[{ path: "/", component: Page }]}/>`,
    link: `<Link to="/">Home</Link>`,
    hooks: "useRouter(); useLeaveGuard(() => true)",
  }),
};

const code: Record<string, string> = {};
const added = (name: string) => brotliCompressSync(code[name]).length - brotliCompressSync(code.plain).length;

beforeAll(async () => {
  for (const [name, source] of Object.entries(apps)) {
    const root = folderWith({ "main.js": `import "./app.sx";`, "app.sx": source });
    const built = await buildSite(root, { whack: { sourcePath: "." } });
    code[name] = readFileSync(join(built, "assets", readdirSync(join(built, "assets"))[0]), "utf8");
    rmSync(built, { recursive: true });
  }
});

test("an app that uses no router, head or transition ships none of them", () => {
  expect(code.plain).not.toMatch(/popstate|http-equiv|getAnimations/);
  expect(code.router).not.toMatch(/http-equiv|getAnimations/);
});

test("Suspense ships only with its tag, and without the rest of hydration", () => {
  for (const name of ["plain", "loading", "router"]) expect(code[name]).not.toMatch(/whack-ds\.parts|BigInt64Array/);
  expect(code.suspense).toContain("whack-ds.parts");
  expect(code.suspense).not.toContain("selectedcontent");
  expect(added("suspense")).toBeLessThan(6000);
});

test("the router adds under 3.5 kB", () => {
  expect(code.router).toContain("popstate");
  expect(added("router")).toBeLessThan(3500);
});

test("transitions add under 1.5 kB", () => {
  expect(code.transition).toContain("getAnimations");
  expect(added("transition")).toBeLessThan(1500);
});
