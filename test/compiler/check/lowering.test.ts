import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { SxCode } from "../../../compiler/check/sx-code.js";
import { sourceFiles } from "../../../compiler/project/index.js";
import { projectRoot } from "../../support/aliases.js";

const samples = sourceFiles(join(projectRoot, "test/fixtures"))
  .filter((file) => file.endsWith(".sx"))
  .map((file) => readFileSync(file, "utf8"));

function syntaxErrorsOf({ snapshot }: SxCode) {
  const text = snapshot.getText(0, snapshot.getLength());
  const { parseDiagnostics } = ts.createSourceFile("lowered.tsx", text, ts.ScriptTarget.Latest) as unknown as {
    parseDiagnostics: ts.DiagnosticWithLocation[];
  };
  return parseDiagnostics
    .slice(0, 1)
    .map(({ start, messageText }) => `${messageText} ${text.slice(Math.max(0, start - 60), start + 30)}`);
}

test("a file with any part cut out is lowered, with mappings that stay inside both texts", () => {
  const damaged = fc
    .tuple(fc.constantFrom(...samples), fc.nat(), fc.oneof(fc.nat(30), fc.constant(1e6)))
    .map(([text, at, length]) => {
      const start = at % text.length;
      return text.slice(0, start) + text.slice(start + length);
    });
  fc.assert(
    fc.property(damaged, (source) => {
      const code = new SxCode(source, { filename: "/src/Sample.sx" });
      const outside = code.mappings.filter(
        ({ sourceOffsets: [start], lengths: [length], generatedOffsets: [at], generatedLengths }) =>
          start < 0 || start + length > source.length || at + generatedLengths![0] > code.snapshot.getLength(),
      );
      expect(outside).toEqual([]);
      // TypeScript's syntax errors are not reported, so there must be none that the compiler does not have.
      if (!code.analysis.reporter.hasErrors) expect(syntaxErrorsOf(code)).toEqual([]);
    }),
    { seed: 8, numRuns: 450, endOnFailure: true },
  );
});
