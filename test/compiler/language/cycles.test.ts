import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { build } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { projectRoot } from "../../support/aliases.js";
import { folderWith, writeFiles } from "../../support/files.js";
import { codeOf, load, type Files } from "./run.js";

const library: Files = {
  "src/geo/Shape.sx": `package geo { public class Shape {
    static const UNIT = new Square()
    static var made : int = 0
    function Shape() { made++ }
    static function all() ([new Round(), new Square(), new art.Tile(), origin, first])
    function kind() ("shape")
  } }`,
  "src/geo/Round.sx": `package geo { public class Round extends Shape implements Drawn { override function kind() ("round " + super.kind()) } }`,
  "src/geo/Square.sx": `package geo { public class Square extends Shape { override function kind() ("square") } }`,
  "src/geo/Drawn.sx": `package geo { public interface Drawn {} }`,
  "src/geo/origin.sx": `package geo { public const origin = new Round() }`,
  "src/geo/first.sx": `package geo { public const first = makeTile() }`,
  "src/geo/makeTile.sx": `package geo { public function makeTile() (new art.Tile()) }`,
  "src/art/Tile.sx": `package art { import geo.*; public class Tile extends Square { override function kind() (LABEL) } } const LABEL = "tile"`,
};

const entries = ["geo.Shape", "geo.Round", "geo.Square", "geo.origin", "geo.first", "geo.makeTile", "art.Tile"];
const expected = "round shape,square,tile,round shape,tile square true";

/** For each entry, a script that imports it before the others. */
const files: Files = { ...library };
for (const entry of entries) {
  files[`src/${entry}.sx`] = `const entry = ${entry}
    trace(geo.Shape.all().map((shape) => shape.kind()) + " " + geo.Shape.UNIT.kind() + " " + (geo.origin is geo.Drawn))`;
}

describe("packages that import each other load, whichever comes first", () => {
  let folder: string;
  const bundle = (input: string, name: string, alias = {}) =>
    build({
      configFile: false,
      logLevel: "silent",
      resolve: { alias },
      build: {
        ssr: input,
        outDir: folder,
        emptyOutDir: false,
        minify: true,
        rolldownOptions: { output: { entryFileNames: name } },
      },
    });
  const run = (name: string) => execFileSync(process.execPath, [join(folder, name)], { encoding: "utf8" }).trim();

  beforeAll(async () => {
    folder = folderWith();
    await bundle(join(projectRoot, "dist/src/sx/index.js"), "helpers.mjs");
    for (const name of Object.keys(files)) {
      const up = "../".repeat(name.split("/").length - 1);
      const code = codeOf(files, name, { sourceSpecifier: (path) => `${up}${path.slice("/app/".length)}.mjs` });
      writeFiles(folder, { [`${name}.mjs`]: code.replace('"whack-ds/internal"', `"${up}helpers.mjs"`) });
    }
  });

  test.each(entries)("%s, in Vite's module runner, in Node and in a bundle", async (entry) => {
    expect((await load(files, `src/${entry}.sx`)).traced).toEqual([expected]);
    expect(run(`src/${entry}.sx.mjs`)).toBe(expected);
    await bundle(join(folder, `src/${entry}.sx.mjs`), "bundle.mjs");
    expect(run("bundle.mjs")).toBe(expected);
  });
});

test("a subclass that is in no cycle is a plain declaration", () => {
  const plain = { "src/A.sx": "package { public class A {} }", "src/B.sx": "package { public class B extends A {} }" };
  expect(codeOf(plain, "src/B.sx")).toContain("export class B extends A {}");
});

test("a cycle that only a false branch closes holds nothing up", async () => {
  const files = {
    "src/size.sx": "package { public const size = measure() }",
    "src/measure.sx": "package { public function measure() (__sx__::testing ? size : 3) }",
  };
  expect((await load(files, "src/size.sx")).exports.size).toBe(3);
});

test.each(["pair", "nothing"])("the wait for an undefined variable ends: %s first", async (first) => {
  // Each run has a package of its own, since the runtime remembers which variables have been defined.
  const files = {
    "src/main.sx": `import by_${first}.*; const first = ${first}; trace(pair)`,
    [`src/by_${first}/pair.sx`]: `package by_${first} { public const pair = [nothing, 1] }`,
    [`src/by_${first}/nothing.sx`]: `package by_${first} { public const nothing = [].find(() => pair) }`,
  };
  expect((await load(files, "src/main.sx")).traced).toEqual([[undefined, 1]]);
});
