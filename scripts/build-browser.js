// Makes dist/browser/, for pages with no bundler, from what tsc has written.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, root } from "./bundle.js";

// Sheets must come from the runtime's own `sheet`, which `whack-ds` does not export. So it travels on `w.Style`.
const sharedSheet = 'w.Style[Symbol.for("whack-ds.sheet")]';

// So does what the router imports from the folders around it: the module of each name.
const sharedWithRouter = 'w.Style[Symbol.for("whack-ds.router")]';
const routerFolder = join(root, "dist/src/router");
const borrowed = new Map(
  readdirSync(routerFolder)
    .filter((file) => file.endsWith(".js"))
    .flatMap((file) => [
      ...readFileSync(join(routerFolder, file), "utf8").matchAll(/^import {(.+)} from "\.(\.\/.+)"/gm),
    ])
    .flatMap(([, names, module]) => names.match(/\w+/g).map((name) => [name, module])),
);
const borrowedNames = `{ ${[...borrowed.keys()]} }`;

const runtimeEntry = `export * from "./index.js";
import { w } from "./index.js";
import { sheet } from "./styles/link-sheets.js";
${[...borrowed].map(([name, module]) => `import { ${name} } from "${module}";`).join("\n")}
${sharedSheet} = sheet;
${sharedWithRouter} = ${borrowedNames};`;

const borrowedFromRuntime = {
  name: "borrowed-from-runtime",
  setup(build) {
    build.onResolve({ filter: /^\.\.\// }, () => ({ path: "runtime", namespace: "borrowed" }));
    build.onLoad({ filter: /./, namespace: "borrowed" }, () => ({
      contents: `import { w } from "whack-ds"; export const ${borrowedNames} = ${sharedWithRouter};`,
    }));
  },
};

const sheetOfRuntime = {
  name: "sheet-of-runtime",
  setup(build) {
    build.onLoad({ filter: /link-sheets\.js$/ }, () => ({
      contents: `import { w } from "whack-ds"; export const sheet = ${sharedSheet};`,
    }));
  },
};

const runtimeByName = {
  name: "runtime-by-name",
  setup(build) {
    build.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({ path: "whack-ds", external: true }));
  },
};

// devalue asks whether it runs in Node.
const inBrowser = { process: "undefined" };
const production = { minify: true, define: { ...inBrowser, "process.env.NODE_ENV": '"production"' } };
const development = { define: { ...inBrowser, "process.env.NODE_ENV": '"development"' } };
const runtime = { stdin: { contents: runtimeEntry, resolveDir: join(root, "dist/src") } };
const css = { entryPoints: ["dist/css/index.js"], plugins: [sheetOfRuntime], external: ["whack-ds"], minify: true };
const router = { entryPoints: ["dist/src/router.js"], plugins: [borrowedFromRuntime], external: ["whack-ds"] };

const files = {
  "whack-ds.js": { ...runtime, ...production },
  "whack-ds.dev.js": { ...runtime, ...development },
  "css.js": { ...css, ...production },
  "css.dev.js": { ...css, ...development },
  "router.js": { ...router, ...production },
  "router.dev.js": { ...router, ...development },
  "element.js": { entryPoints: ["dist/src/element.js"], plugins: [runtimeByName], ...production },
};

const folder = join(root, "dist/browser");
mkdirSync(folder, { recursive: true });
await Promise.all(
  Object.entries(files).map(async ([name, options]) => writeFileSync(join(folder, name), await bundle(options))),
);
