import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const FEATURES = [
  "intrinsics",
  "eyexp",
  "frames",
  "events",
  "server",
  "hydration",
  "router",
  "head",
  "transition",
  "suspense",
  "sx",
  "serial",
  "xml",
  "xs",
  "hot",
  "element",
];
const TOOLS = ["project", "vite", "check", "format", "lsp", "cli"];

/** Imports point one way: the files in `folder` may not import from the folders in `above`. */
function layer(folder, above, packages = []) {
  const patterns = [{ regex: `^(\\.\\./)+(compiler/|src/)?(${above.join("|")})/`, message: "Imports point one way." }];
  return {
    files: [`${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [...patterns, ...packages] }] },
  };
}

const noNode = [{ regex: "^node:", message: "This code runs in a browser." }];

export default defineConfig(
  { ignores: ["**/dist/", "**/target/", "**/node_modules/", ".scratch/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] },
  },
  {
    files: ["src/**", "css/**", "compiler/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  layer("src", ["compiler", "css"], noNode),
  layer("src/generic", ["reactive", "dom", "styles", "tree", "hooks", ...FEATURES, "compiler", "css"], noNode),
  layer("src/reactive", ["dom", "styles", "tree", "hooks", ...FEATURES, "compiler", "css"], noNode),
  layer("src/dom", ["styles", "tree", "hooks", ...FEATURES, "compiler", "css"], noNode),
  layer("src/styles", ["tree", "hooks", ...FEATURES, "compiler", "css"], noNode),
  layer("src/tree", ["hooks", ...FEATURES, "compiler", "css"], noNode),
  layer("src/hooks", [...FEATURES, "compiler", "css"], noNode),
  layer("css", ["compiler"], noNode),
  layer("compiler/syntax", ["resolve", "emit", ...TOOLS]),
  layer("compiler/resolve", ["emit", ...TOOLS]),
  layer("compiler/emit", TOOLS),
  layer("compiler/format", ["resolve", "emit", "vite", "check", "lsp", "cli"]),
);
