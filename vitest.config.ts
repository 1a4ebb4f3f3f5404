import { defineConfig } from "vitest/config";
import { sourceAliases } from "./test/support/aliases.js";

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: "automatic", importSource: "whack-ds" } },
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", "test/fixtures/**"],
    globalSetup: ["test/support/run-folder.ts"],
    setupFiles: ["test/support/setup.ts"],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
