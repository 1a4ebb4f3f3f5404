import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { build, mergeConfig } from "vite";
import { projectRoot } from "./paths.js";

const { exports } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));

const builtPackage = Object.entries(exports).map(([entry, target]) => ({
  find: new RegExp(`^whack-ds${entry.slice(1)}$`),
  replacement: join(projectRoot, target.default ?? target),
}));

/** The production bundle of one entry file, as text. `whack-ds` is the built package; `config` adds to Vite's. */
export async function buildApp(entry, config = {}) {
  const base = {
    root: dirname(entry),
    configFile: false,
    logLevel: "error",
    resolve: { alias: builtPackage },
    build: { write: false, modulePreload: false, rolldownOptions: { input: entry } },
  };
  const { output } = await build(mergeConfig(base, config));
  return output.find((file) => file.isEntry).code;
}

/** The Vite configuration for JSX from the given package. */
export function jsxFrom(importSource) {
  return { oxc: { jsx: { runtime: "automatic", importSource, development: false } } };
}

/** The Vite configuration for `.sx` files that lie beside the entry. */
export async function sxConfig() {
  const { default: whack } = await import("../../../dist/compiler/vite/index.js");
  return { plugins: [whack({ sourcePath: "." })] };
}

/** The Vite configuration for Solid 1.9. */
export async function solidConfig() {
  const { default: solid } = await import("vite-plugin-solid");
  return { plugins: [solid()] };
}

/** The bundle of one of a suite's apps, whose `entry` is below `folder`. */
export async function bundleFrom(folder, { entry, config }, { minify = true } = {}) {
  return buildApp(join(folder, entry), mergeConfig((await config?.()) ?? {}, { build: { minify } }));
}

export function brotliSize(code) {
  return brotliCompressSync(code).length;
}
