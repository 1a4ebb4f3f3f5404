// Makes dist/browser/, for pages with no bundler, from what tsc has written.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, root } from "./bundle.js";

// Sheets must come from the runtime's own `sheet`, which `whack-ds` does not export. So it travels on `w.Style`.
const sharedSheet = 'w.Style[Symbol.for("whack-ds.sheet")]';

const runtimeEntry = `export * from "./index.js";
import { w } from "./index.js";
import { sheet } from "./styles/link-sheets.js";
${sharedSheet} = sheet;`;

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

const production = { minify: true, define: { "process.env.NODE_ENV": '"production"' } };
const development = { define: { "process.env.NODE_ENV": '"development"' } };
const runtime = { stdin: { contents: runtimeEntry, resolveDir: join(root, "dist/src") } };
const css = { entryPoints: ["dist/css/index.js"], plugins: [sheetOfRuntime], external: ["whack-ds"], minify: true };

const files = {
  "whack-ds.js": { ...runtime, ...production },
  "whack-ds.dev.js": { ...runtime, ...development },
  "css.js": { ...css, ...production },
  "css.dev.js": { ...css, ...development },
  "element.js": { entryPoints: ["dist/src/element.js"], plugins: [runtimeByName], ...production },
};

const folder = join(root, "dist/browser");
mkdirSync(folder, { recursive: true });
await Promise.all(
  Object.entries(files).map(async ([name, options]) => writeFileSync(join(folder, name), await bundle(options))),
);
