import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { compile } from "whack-ds/compiler";
import { packageAliases, projectRoot } from "./support/aliases.js";
import { fences, pages, samples } from "./support/samples.js";

const { exports } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));
const entries: Record<string, string> = Object.fromEntries(
  Object.keys(exports)
    .map((entry) => `whack-ds${entry.slice(1)}`)
    .map((name) => [name, packageAliases.find(({ find }) => find.test(name))?.replacement.replace(/js$/, "d.ts")])
    .filter(([, source]) => source),
);

/** Each TypeScript sample as a file that exists only for the compiler. */
const sampleFiles = new Map(
  samples
    .filter(({ language }) => language === "ts" || language === "tsx")
    .map(({ place, language, code }) => [join(projectRoot, `${place}.${language}`), code]),
);
const exampleEntry = join(projectRoot, "docs/examples/trains/src/main.tsx");

function createProgram(): ts.Program {
  const options: ts.CompilerOptions = {
    strict: true,
    skipLibCheck: true,
    types: ["node"],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    jsxImportSource: "whack-ds",
    paths: Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, [source]])),
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sampleFiles.get(file) ?? ts.sys.readFile(file);
  return ts.createProgram([...sampleFiles.keys(), exampleEntry, ...Object.values(entries)], options, host);
}

const program = createProgram();

describe("samples", () => {
  test.each(samples.filter(({ language }) => language === "sx"))("$place compiles", ({ code }) => {
    const { diagnostics } = compile(code, { filename: "Sample.sx", env: { TARGET: "target" } });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test("in TypeScript, and the TSX example, type-check", () => {
    const isExample = (file: string) => file.startsWith(dirname(exampleEntry));
    const files = program.getSourceFiles().filter(({ fileName }) => sampleFiles.has(fileName) || isExample(fileName));
    const problems = files.flatMap((file) =>
      [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
        ({ messageText }) =>
          `${relative(projectRoot, file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      ),
    );
    expect(files.length).toBeGreaterThan(sampleFiles.size);
    expect(problems).toEqual([]);
  });
});

// Only compiled code imports from the others.
const documentedEntries = Object.keys(entries).filter((name) => !/internal|jsx/.test(name));

test.each(documentedEntries)("every export of %s is named in the docs", (entry) => {
  const checker = program.getTypeChecker();
  const names = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entries[entry])!)!);
  const code = pages.flatMap(({ text }) => text.match(/```[^]*?```|`[^`\n]+`/g) ?? []).join(" ");
  const words = new Set([...code.match(/[\w$]+/g)!, "default"]);
  expect(names.map(({ name }) => name).filter((name) => !words.has(name))).toEqual([]);
});

function anchorsOf(file: string): string[] {
  const headings =
    readFileSync(file, "utf8")
      .replace(fences, "")
      .match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links in $name lead to files and headings", ({ name, text }) => {
  const prose = text.replace(fences, "").replace(/`[^`\n]+`/g, "");
  const broken = [...prose.matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)/g)].filter(([, path, anchor]) => {
    const file = join(projectRoot, path ? join(dirname(name), path) : name);
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
