import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildApp } from "./lib/build.js";

const bundles = mkdtempSync(join(tmpdir(), "whack-bench-"));
process.on("exit", () => rmSync(bundles, { recursive: true }));

/** Builds one library's page for the server, and gives its `render`. */
export async function loadRender(folder, { entry, config }) {
  const code = await buildApp(join(import.meta.dirname, folder, entry), {
    ...config,
    define: { "process.env.NODE_ENV": '"production"' },
    ssr: { noExternal: true },
    build: { ssr: true },
  });
  const file = join(bundles, `${folder}-${entry}.mjs`);
  writeFileSync(file, code);
  return (await import(pathToFileURL(file).href)).render;
}
