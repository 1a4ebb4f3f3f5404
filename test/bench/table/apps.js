import { join } from "node:path";
import { mergeConfig } from "vite";
import { buildApp, jsxFrom, sxConfig } from "../lib/build.js";

async function solidConfig() {
  const { default: solid } = await import("vite-plugin-solid");
  return { plugins: [solid()] };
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
  tsx: { title: "Whack TSX", entry: "tsx/main.tsx", config: () => jsxFrom("whack-ds") },
  solid: { title: "Solid", entry: "solid/main.jsx", config: solidConfig },
  svelte: { title: "Svelte", entry: "svelte/main.js", config: svelteConfig },
  preact: { title: "Preact", entry: "preact/main.jsx", config: () => jsxFrom("preact") },
  react: { title: "React", entry: "react/main.jsx", config: () => jsxFrom("react") },
};

export async function bundleApp(name, { minify = true } = {}) {
  const { entry, config } = apps[name];
  return buildApp(join(import.meta.dirname, "apps", entry), mergeConfig((await config?.()) ?? {}, { build: { minify } }));
}
