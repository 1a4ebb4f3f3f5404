import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../support/files.js";
import { installedFromTarball, run, succeed } from "../support/packed.js";
import { brotliSize } from "./lib/build.js";
import { sizeLimit } from "./table/targets.js";

// From the packed package, since its build shortens the runtime's property names.
test("the .sx table app stays within its size limit", { timeout: 300_000 }, async () => {
  const installed = await installedFromTarball();
  const app = join(installed, "table/sx");
  cpSync(join(import.meta.dirname, "table/apps/sx"), app, { recursive: true });
  cpSync(join(import.meta.dirname, "table/apps/rows.js"), join(app, "../rows.js"));
  writeFiles(app, {
    "vite.config.js": `import whack from "whack-ds/vite";
      export default { plugins: [whack({ sourcePath: "." })], build: { rolldownOptions: { input: "main.sx" } } };`,
  });
  await succeed(run(join(installed, "node_modules/.bin/vite"), ["build"], app));
  const assets = join(app, "dist/assets");
  const scripts = readdirSync(assets).map((name) => readFileSync(join(assets, name), "utf8"));

  expect(scripts).toHaveLength(1);
  expect(scripts[0]).toContain("Swap two rows");
  expect(brotliSize(scripts[0])).toBeLessThanOrEqual(sizeLimit);
});
