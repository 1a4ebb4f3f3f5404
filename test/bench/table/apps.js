import { join } from "node:path";
import { bundleFrom, jsxFrom, solidConfig, sxConfig } from "../lib/build.js";

/** Solid 2 is installed under another name, beside 1.9. Its own packages import it by the usual one. */
async function solid2Config() {
  const { default: solid } = await import("@solidjs/vite-plugin");
  return { plugins: [solid()], resolve: { alias: [{ find: /^solid-js(?=$|\/)/, replacement: "solid-js-2" }] } };
}

async function svelteConfig() {
  const { svelte } = await import("@sveltejs/vite-plugin-svelte");
  // The table's markup is fixed by the benchmark, so the advice on accessibility does not apply.
  const warningFilter = (warning) => !warning.code.startsWith("a11y");
  return { plugins: [svelte({ configFile: false, compilerOptions: { warningFilter } })] };
}

/** `dom` is the baseline. `control` is the same app again: how far the two differ is the noise of the run. */
export const apps = {
  dom: { title: "Hand-written", entry: "dom/main.js" },
  control: { title: "Control", entry: "dom/main.js" },
  sx: { title: "Whack .sx", entry: "sx/main.sx", config: sxConfig },
  compiled: { title: "Whack TSX", entry: "tsx/main.tsx", config: sxConfig },
  tsx: { title: "Whack TSX, no plugin", entry: "tsx/main.tsx", config: () => jsxFrom("whack-ds") },
  solid: { title: "Solid 1.9", entry: "solid/main.jsx", config: solidConfig },
  solid2: { title: "Solid 2", entry: "solid2/main.jsx", config: solid2Config },
  svelte: { title: "Svelte 5", entry: "svelte/main.js", config: svelteConfig },
  preact: { title: "Preact 10", entry: "preact/main.jsx", config: () => jsxFrom("preact") },
  react: { title: "React 19", entry: "react/main.jsx", config: () => jsxFrom("react") },
};

export const bundleApp = (name, options) => bundleFrom(join(import.meta.dirname, "apps"), apps[name], options);
