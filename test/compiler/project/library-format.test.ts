import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "whack-ds/compiler";
import { formatFor } from "../../../compiler/project/library-index.js";
import { loadProject, membersOf } from "../../../compiler/project/index.js";
import { folderWith } from "../../support/files.js";
import { loadSource } from "../language/run.js";

/** What the index of a library with this one definition says. */
function indexOf(definition: string) {
  const folder = folderWith({
    "whack_red.toml": `[package]\nname = "kit"\nversion = "1.0.0"`,
    "src/kit/Thing.sx": `package kit { ${definition} }`,
  });
  const project = loadProject(folder);
  const file = join(folder, "src/kit/Thing.sx");
  const [{ summary, exportName }] = membersOf(project, project.root, file);
  const members = { "kit.Thing": { module: "kit/Thing.js", exportName, summary } };
  return { index: { format: formatFor([summary]), members }, source: readFileSync(file, "utf8") };
}

test.each([
  ["public enum Thing { const A }", 1],
  ["public class Thing { [State] var count : int }", 1],
  ["public var Thing", 1],
  ["public enum Thing { const A = 1 }", 2],
  ["public enum Thing { type A() }", 2],
  ["[State] public var Thing", 2],
])("a library with `%s` has format %i", (definition, format) => {
  expect(indexOf(definition).index.format).toBe(format);
});

test("an app converts to an enum of a library in format 2", async () => {
  const { index, source } = indexOf("[Flags] public enum Thing { const A, B }");
  const app = folderWith({
    "package.json": JSON.stringify({ dependencies: { kit: "1" } }),
    "node_modules/kit/dist/whack-library.json": JSON.stringify(index),
  });
  const { libraries } = loadProject(app).compileOptions(join(app, "src/A.sx"), { dev: false });
  const library = await loadSource(source, { sourcePaths: [] });
  const main = `import kit.Thing; var all : Thing = **; trace(all.valueOf(), "b" in all)`;
  expect((await loadSource(main, { libraries }, { "kit/kit/Thing.js": library.exports })).traced).toEqual([3, true]);
  expect(compile(`var one : kit.Thing = "c"`, { libraries }).diagnostics).toMatchObject([{ code: "unknown-member" }]);
});

test("an app parses JSON by a library's alias and by its class", async () => {
  const read = async (definition: string, main: string) => {
    const { index, source } = indexOf(definition);
    const app = folderWith({
      "package.json": JSON.stringify({ dependencies: { kit: "1" } }),
      "node_modules/kit/dist/whack-library.json": JSON.stringify(index),
    });
    const { libraries } = loadProject(app).compileOptions(join(app, "src/A.sx"), { dev: false });
    const modules = { "kit/kit/Thing.js": (await loadSource(source, { sourcePaths: [] })).exports };
    return (await loadSource(`import kit.Thing; import sx.serial.json.*; ${main}`, { libraries }, modules)).traced;
  };
  const main = `trace(parse({ at: 0, all: ["1"] }, Thing.<long>).all)`;
  expect(await read("public type Thing.<T> = { at : int, all : [T] }", main)).toEqual([[1n]]);
  expect(await read("[Serial] public class Thing.<T> { public var all : [T] }", main)).toEqual([[1n]]);
});

test("an app calls a library's invoke, which takes format 2", async () => {
  const { index, source } = indexOf("public class Thing { meta function invoke(a, b) (a + b) }");
  expect(index.format).toBe(2);
  const app = folderWith({
    "package.json": JSON.stringify({ dependencies: { kit: "1" } }),
    "node_modules/kit/dist/whack-library.json": JSON.stringify(index),
  });
  const { libraries } = loadProject(app).compileOptions(join(app, "src/A.sx"), { dev: false });
  const modules = { "kit/kit/Thing.js": (await loadSource(source, { sourcePaths: [] })).exports };
  expect((await loadSource("trace(kit.Thing(1, 2))", { libraries }, modules)).traced).toEqual([3]);
});
