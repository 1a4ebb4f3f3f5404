import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { projectRoot } from "../support/aliases.js";

// Each mistake in the fixtures stands under `@ts-expect-error`, which is itself an error if the mistake is accepted.
const directory = join(projectRoot, "test/fixtures/tsx-types");
const names = readdirSync(directory);

const program = ts.createProgram(
  names.map((name) => join(directory, name)),
  {
    strict: true,
    noEmit: true,
    types: [],
    lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.ReactJSX,
    jsxImportSource: "whack-ds",
    paths: { "whack-ds": [join(projectRoot, "src/index.ts")], "whack-ds/*": [join(projectRoot, "src/*.ts")] },
  },
);

test.each(names)("%s: right uses pass, and each mistake is rejected", (name) => {
  const file = program.getSourceFile(join(directory, name))!;
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}))).toBe("");
});
