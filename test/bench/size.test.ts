import { join } from "node:path";
import { expect, test, vi } from "vitest";
import whack from "whack-ds/vite";
import { sourceAliases } from "../support/aliases.js";
import { brotliSize, buildApp } from "./lib/build.js";
import { sizeLimit } from "./table/targets.js";

test("the .sx table app stays within its size limit", async () => {
  vi.stubEnv("NODE_ENV", "production");
  const code = await buildApp(join(import.meta.dirname, "table/apps/sx/main.sx"), {
    plugins: [whack({ sourcePath: "." })],
    resolve: { alias: sourceAliases },
  });

  expect(code).toContain("Swap two rows");
  expect(code, "the runtime is bundled, not imported").toContain("insertBefore");
  expect(brotliSize(code)).toBeLessThanOrEqual(sizeLimit);
});
