import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Reporter } from "../../../compiler/diagnostics/index.js";
import { parse } from "../../../compiler/syntax/index.js";
import { projectRoot } from "../../support/aliases.js";
import { samples } from "../../support/samples.js";
import { program } from "../fuzz/programs.js";
import { fuzzSettings, fuzzTimeout } from "../fuzz/settings.js";
import { expectFaithful } from "./faithful.js";

function parses(text: string) {
  const reporter = new Reporter("Main.sx", text);
  parse(text, reporter);
  return !reporter.hasErrors;
}

const files = ["docs", "test"].flatMap((folder) =>
  readdirSync(join(projectRoot, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".sx") && !path.includes("node_modules"))
    .sort()
    .map((path) => readFileSync(join(projectRoot, folder, path), "utf8"))
    .filter(parses),
);
const tours = ["syntax/Tour", "format/code", "format/markup"].map((name) =>
  readFileSync(join(projectRoot, `test/fixtures/${name}.sx`), "utf8"),
);

const options = fc.record({
  printWidth: fc.constantFrom(120, 60, 20),
  semi: fc.boolean(),
  singleQuote: fc.boolean(),
  useTabs: fc.boolean(),
});

test("every file and sample that we have", { timeout: fuzzTimeout }, async () => {
  const sources = [...files, ...samples.filter(({ language }) => language === "sx").map(({ code }) => code)];
  expect(sources.length).toBeGreaterThan(150);
  for (const source of sources) await expectFaithful(source, { printWidth: 60, semi: false, singleQuote: true });
});

test("generated programs", { timeout: fuzzTimeout }, async () => {
  await fc.assert(
    fc.asyncProperty(
      program.filter(parses),
      options,
      async (source, chosen) => void (await expectFaithful(source, chosen)),
    ),
    fuzzSettings(150),
  );
});

const trivia = [
  "/* # */",
  " /** # */ ",
  " // #\n",
  "\n// #\n",
  "\n\n/* # */\n\n",
  "/* #\n */",
  "/**\n * #\n */",
  "<!-- # -->",
  "{/* # */}",
  "\n",
  "\n\n",
  " ",
  ";",
];
const insertions = fc.array(fc.noBias(fc.tuple(fc.nat(), fc.constantFrom(...trivia))), {
  minLength: 1,
  maxLength: 30,
  size: "max",
});

/** Puts each between two tokens, unless that breaks the syntax. */
function withInserted(source: string, inserted: [number, string][]) {
  let pieces = source.match(/\w+|<!\[CDATA\[[^]*?\]\]>|"[^"\n]*"|[^]/g)!;
  inserted.forEach(([place, text], index) => {
    const next = pieces.toSpliced(place % (pieces.length + 1), 0, text.replace("#", `c${index}`));
    if (parses(next.join(""))) pieces = next;
  });
  return pieces.join("");
}

test("comments and line ends between any two tokens", { timeout: fuzzTimeout }, async () => {
  const sources = fc.oneof(program.filter(parses), fc.constantFrom(...tours));
  const property = fc.asyncProperty(
    fc.tuple(sources, insertions).map(([source, inserted]) => withInserted(source, inserted)),
    options,
    async (source, chosen) => {
      await expectFaithful(source, chosen);
    },
  );
  await fc.assert(property, fuzzSettings(100));
});
