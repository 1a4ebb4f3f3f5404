import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { parseSync } from "vite";
import { expect, test } from "vitest";
import { compile } from "whack-ds/compiler";
import { projectRoot } from "../../support/aliases.js";
import { program } from "./programs.js";
import { fuzzSettings, fuzzTimeout } from "./settings.js";

/** Tells whether the source compiled. Either way it must give what `compile` promises. */
function expectDiagnosticsOrJavaScript(source: string | Uint8Array, filename = "Main.sx"): boolean {
  const { code, diagnostics } = compile(source, { filename });
  const misplaced = diagnostics.filter(({ line, column, length }) => !(line >= 1 && column >= 1 && length >= 0));
  expect(misplaced).toEqual([]);
  expect(diagnostics.filter(({ code }) => code === "internal-error")).toEqual([]);
  if (diagnostics.some(({ severity }) => severity === "error")) return false;
  const { errors } = parseSync("output.mjs", code, { sourceType: "module", showSemanticErrors: true });
  expect(errors.map((error) => error.codeframe ?? error.message)).toEqual([]);
  return true;
}

const fixtures = join(projectRoot, "test/fixtures");
const tour = { filename: "Tour.sx", text: readFileSync(join(fixtures, "syntax/Tour.sx"), "utf8") };
const others = readdirSync(fixtures, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".sx") && !path.includes("node_modules"))
  .sort()
  .map((path) => ({ filename: basename(path), text: readFileSync(join(fixtures, path), "utf8") }));
const fixture = fc.oneof(
  { arbitrary: fc.constant(tour), weight: 3 },
  { arbitrary: fc.constantFrom(...others), weight: 1 },
);

const piecesOf = (text: string) => text.match(/\s*(?:\w+|\S)/g) ?? [""];
const insertions = [...new Set(piecesOf(tour.text)), "\n", "\\", "/*", "<!--", "${", "</", "\0", "\ud800", "\u2028"];
/** `fc.nat` favours small numbers, which would crowd the edits at the top of a file. */
const place = fc.noBias(fc.nat());
const edit = fc.record({
  at: place,
  remove: fc.nat(2),
  insert: fc.array(fc.noBias(fc.constantFrom(...insertions)), { maxLength: 1 }),
});

test("the tour of the grammar compiles", () => {
  expect(
    compile(tour.text, { filename: tour.filename }).diagnostics.filter(({ severity }) => severity === "error"),
  ).toEqual([]);
  expect(expectDiagnosticsOrJavaScript(tour.text, tour.filename)).toBe(true);
});

test("a file that breaks off anywhere", { timeout: fuzzTimeout }, () => {
  const property = fc.property(fixture, place, ({ filename, text }, length) => {
    expectDiagnosticsOrJavaScript(text.slice(0, length % (text.length + 1)), filename);
  });
  fc.assert(property, fuzzSettings(200));
});

test("a file with tokens removed, added and replaced", { timeout: fuzzTimeout }, () => {
  const property = fc.property(fixture, fc.array(edit, { minLength: 1, maxLength: 2 }), ({ filename, text }, edits) => {
    const pieces = piecesOf(text);
    for (const { at, remove, insert } of edits) pieces.splice(at % (pieces.length + 1), remove, ...insert);
    expectDiagnosticsOrJavaScript(pieces.join(""), filename);
  });
  fc.assert(property, fuzzSettings(500));
});

test("tokens and bytes in any order", { timeout: fuzzTimeout }, () => {
  const tokens = fc.array(fc.constantFrom(...insertions), { maxLength: 30 }).map((pieces) => pieces.join(""));
  const property = fc.property(
    fc.oneof(tokens, tokens, fc.uint8Array()),
    (source) => void expectDiagnosticsOrJavaScript(source),
  );
  fc.assert(property, fuzzSettings(500));
});

test("generated programs", { timeout: fuzzTimeout }, () => {
  const settings = fuzzSettings(500);
  let compiled = 0;
  fc.assert(
    fc.property(program, (source) => void (expectDiagnosticsOrJavaScript(source) && compiled++)),
    settings,
  );
  expect(compiled).toBeGreaterThan(settings.numRuns / 4);
});
