import { configDefaults, defineConfig } from "vitest/config";
import { packageAliases } from "./test/support/aliases.js";
import { builtModules } from "./test/support/build.js";

export default defineConfig({
  plugins: [builtModules()],
  resolve: { alias: packageAliases },
  oxc: { jsx: { runtime: "automatic", importSource: "whack-ds" } },
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", "test/fixtures/**"],
    globalSetup: ["test/support/build.ts", "test/support/run-folder.ts"],
    // Node itself loads the build, as it loads an installed package. So watch mode has to be told of the sources.
    server: { deps: { external: [/\/dist\/(src|css|compiler)\//] } },
    forceRerunTriggers: [...configDefaults.forceRerunTriggers, `${import.meta.dirname}/{src,css,compiler}/**`],
    setupFiles: ["test/support/setup.ts"],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
