import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { Checker, checkProject } from "../../../compiler/check/index.js";
import { loadProject } from "../../../compiler/project/index.js";
import { folderWith, writeFiles } from "../../support/files.js";

const manifest = (name: string, more = "") => `[package]\nname = "${name}"\nversion = "1.0.0"\n${more}`;

function problemsIn(directory: string, check = checkProject) {
  const project = loadProject(directory);
  return check(project).map(
    ({ file, line, code }) => `${relative(project.root.directory, file).replaceAll("\\", "/")}:${line} ${code}`,
  );
}

test("a tsconfig sets the rules and adds or excludes files, but need not know of .sx", () => {
  const directory = folderWith({
    "tsconfig.json": `{
      // With comments, as people write it.
      "compilerOptions": {
        "strictNullChecks": false, "noUncheckedIndexedAccess": true, "noUnusedLocals": true, "noUnusedParameters": true,
        "verbatimModuleSyntax": true, "allowUnreachableCode": false, "module": "nodenext", "lib": ["es2022", "dom"],
        "outDir": "dist", "jsx": "preserve", "paths": { "@/*": ["./lib/*"] },
        "strikt": true, "types": ["vite/client"], "noImplicitOverride": true,
      },
      "include": ["lib/*.ts"],
      "exclude": ["src/old"]
    }`,
    "package.json": `{ "type": "module" }`,
    "lib/answer.ts": `export const answer: string = 42;`,
    "src/old/broken.sx": `const a : int = "a"`,
    "src/box.sx": `public class Box extends whack.ds.UIComponent { var props : tap {} }`,
    "src/main.sx": `import { answer } from "@/answer.js"
      public function Main(text : string?) {
        const spare = 1
        switch (text) { case "a": return null; default: }
        return <p click&={trace(text.length)}>{answer}</p>
      }`,
  });
  expect(problemsIn(directory)).toEqual(["tsconfig.json:7 TS5025", "lib/answer.ts:1 TS2322", "src/main.sx:3 TS6133"]);
});

test("files as editors save them, tests, and dependencies that are used in place", () => {
  const wrong = `\r\n\tconst é : int = "a"\r\n`;
  const directory = folderWith({
    "kit/whack_red.toml": manifest("kit"),
    "kit/src/kit/Tag.sx": `package kit { public function Tag(props : tap { text : string }) (<b>{props.text}</b>) }`,
    "app/whack_red.toml": manifest("app", `[dependencies]\nkit = { path = "../kit" }\n[npm-dependencies]\nsum = { path = "../sum" }`),
    "sum/package.json": `{ "name": "sum", "exports": "./lib/sum.js" }`,
    "sum/lib/sum.js": `export const total = 1;`,
    "app/src/f-npm.sx": `import { total } from "sum"\ntotal.trim()`,
    "app/src/a-marked.sx": `\ufeff${wrong}`,
    "app/src/b-wide.sx": Buffer.from(`\ufeff${wrong}`, "utf16le"),
    "app/src/c-latin.sx": Buffer.from(wrong, "latin1"),
    "app/src/d-package.sx": `const a = <kit.Tag text={1}/>`,
    "app/src/e-entry.tsx": `import logo from "./logo.svg";\nimport { Tag } from "kit";\nexport default <Tag text={logo.length} />;`,
    "app/test/Sums.sx": `import { join } from "node:path"\n[Test] function adds() { assert(join("a", 1)) }`,
    "app/test/more.test.ts": `import { expect } from "vitest";\nexpect(1).toBeGood();`,
  });
  expect(problemsIn(join(directory, "app"))).toEqual([
    "src/a-marked.sx:2 TS2322",
    "src/b-wide.sx:2 TS2322",
    "src/c-latin.sx:2 invalid-utf8",
    "src/d-package.sx:1 TS2322",
    "src/e-entry.tsx:3 TS2322",
    "src/f-npm.sx:2 TS2339",
    "test/Sums.sx:2 TS2345",
    "test/more.test.ts:2 TS2339",
  ]);
});

test("a checker that is kept sees edits, and files that come and go", () => {
  const directory = folderWith({
    "tsconfig.json": `{ "compilerOptions": { "lib": ["es5"] } }`,
    "src/Base.sx": `package { public class Base { public var size : int } }`,
    "src/Box.sx": `package { public class Box extends Base { function grow() { size++ } } }`,
  });
  const checker = new Checker();
  const problems = () => problemsIn(directory, (project) => checker.check(project));
  expect(problems()).toEqual([]);
  writeFiles(directory, { "src/Base.sx": `package { public class Base { public static var size : string } }` });
  expect(problems()).toEqual(["src/Box.sx:1 TS2356"]);
  writeFiles(directory, { "src/Base.sx": `package { public class Base {} }` });
  expect(problems()).toEqual(["src/Box.sx:1 TS2304"]);
  writeFiles(directory, { "src/size.ts": `export declare const size: { value: number };` });
  expect(problems()).toEqual(["src/Box.sx:1 imported-write"]);
  rmSync(join(directory, "src/Box.sx"));
  expect(problems()).toEqual([]);
});
