import { describe, expect, test } from "vitest";
import { compile } from "whack-ds/compiler";
import { codeOf, compileFile, load, loadSource, problemsIn, type Files } from "./run.js";

const shop: Files = {
  "src/shop/Cart.sx": `package shop { public class Cart { function total() (price(2) + FEE) } } const FEE = 1`,
  "src/shop/price.sx": `package = shop; public function price(n) (n * 10)`,
  "src/shop/Size.sx": `package shop { public enum Size { const SMALL } }`,
  "src/shop/Id.sx": `package shop { public type Id = (int, Cart, Date) }`,
  "src/shop/loud.sx": `package shop { public const loud = 1 } trace("loaded")`,
  "src/com/acme/price.sx": `package com.acme { public function price(n) (-n) }`,
  "src/version.sx": `package { public const version = 3 }`,
};

async function traced(source: string, files = shop) {
  return (await load({ ...files, "src/main.sx": source }, "src/main.sx")).traced;
}

describe("imports", () => {
  test.each([
    ["by name", `import shop.Cart; trace(new Cart().total())`, 21],
    ["by wildcard", `import shop.*; trace(price(1))`, 10],
    ["by an alias of the package", `import s = shop.*; trace(s::price(1) + s::Size.SMALL)`, "10small"],
    ["by an alias of the name", `import cost = shop.price; trace(cost(1))`, 10],
    ["with none, fully qualified", `trace(com.acme.price(1) + new shop.Cart().total())`, 20],
    ["a qualified name wins over a local", `var com = { other: 5 }; trace(com.acme.price(1) + com.other)`, 4],
    ["a name wins over a wildcard", `import shop.*; import com.acme.price; trace(price(1) + shop.price(1))`, 9],
    ["a local wins over an import", `import shop.*; function price() (0); trace(price(1))`, 0],
    ["the top-level package needs none", `function f(version) (version + SX::version); trace(f(version))`, 6],
    [
      "a type from another file can be tested",
      `import shop.*; trace([1, new Cart(), new Date(), ""].(* is Id).length)`,
      3,
    ],
  ])("%s", async (_, source, expected) => {
    expect(await traced(source)).toEqual([expected]);
  });

  test("only names that are used become imports", async () => {
    expect(await traced(`import shop.*; import shop.loud; import shop.Cart; var c : Cart? = null`)).toEqual([]);
    expect(await traced(`import shop.*; trace(loud)`)).toEqual(["loaded", 1]);
  });

  test("a name from two wildcards is an error only where it is used", () => {
    const imports = "import shop.*; import com.acme.*;";
    expect(problemsIn({ ...shop, "src/main.sx": `${imports} new Cart()` })).toEqual([]);
    const [{ code, message }] = compileFile(
      { ...shop, "src/main.sx": `${imports} price(1)` },
      "src/main.sx",
    ).diagnostics;
    expect([code, message]).toEqual(["ambiguous-name", expect.stringContaining("`shop.price` or `com.acme.price`")]);
  });

  test("ES imports work as in JavaScript, and those of types alone go", async () => {
    const source = `import first, { b, c as arguments, Shape } from "lib"; import * as all from "lib"; import { Only } from "types"
      var s : Shape?, o : Only?; trace(first, b, arguments, all.b)`;
    const { traced } = await loadSource(source, {}, { lib: { default: 1, b: 2, c: 3 } });
    expect(traced).toEqual([1, 2, 3, 2]);
  });

  test("the built-in packages", async () => {
    const source = `import whack.util.*; import whack.eyexp.*; import ds = whack.ds.*
      await new Promise((done) => setTimeout(done)); EyeExp["t::a"] = { url: "a.svg" }
      trace("t::a" in EyeExp, ds::equals([1], [1]), whack.util.clearInterval == SX::clearInterval, org.w3.web.URL == URL)`;
    expect(await traced(source)).toEqual([true, true, true, true]);
  });
});

describe("exports", () => {
  test("a package's definition is a named export and the default, and what follows the block is private", async () => {
    const { exports } = await load(shop, "src/shop/Cart.sx");
    expect(Object.keys(exports).sort()).toEqual(["Cart", "default"]);
    expect(exports.default).toBe(exports.Cart);
  });

  test("a script exports its public definitions", async () => {
    const { exports } = await loadSource(
      `public var a = 1, arguments = 2; const b = 3; public function main() { a++ } public type T = int`,
    );
    exports.default();
    expect({ ...exports }).toEqual({ a: 2, arguments: 2, main: exports.main, default: exports.main });
  });

  test("a file can import its own package", async () => {
    const source = `package zero { public class Box {} } import z = zero.*; trace(new z::Box() is zero.Box)`;
    expect((await load({ "src/zero/Box.sx": source }, "src/zero/Box.sx")).traced).toEqual([true]);
  });

  test("under a source path, the name must match the path", () => {
    const problems = (source: string, name = "src/a/B.sx") => problemsIn({ [name]: source }, name);
    expect(problems(`package a { public class C {} }`)).toEqual(["definition-name C"]);
    expect(problems(`package a.x { public class B {} }`)).toEqual(["package-path package a.x"]);
    expect(problems(`package a { public class B {} class D {} }`)).toEqual(["one-definition D"]);
    expect(problems(`package x { public class C {} class D {} }`, "elsewhere/B.sx")).toEqual([]);
  });
});

describe("across files", () => {
  test("inherited members, statics and interfaces", async () => {
    const files = {
      "src/a/Named.sx": `package a { public interface Named { function label() : string } }`,
      "src/a/Base.sx": `package a { public class Base implements Named { static var made = 0; protected var id = "base"; function label() (id) } }`,
      "src/b/Middle.sx": `package b { import a.*; public class Middle extends Base { function Middle() { made++; id += "+" } } }`,
    };
    const source = `class Leaf extends b.Middle { function show() ([label(), id, made]) } trace(new Leaf().show(), new Leaf() is a.Named, a.Base.made)`;
    expect(await traced(source, files)).toEqual([["base+", "base+", 1], true, 2]);
  });

  test("a TypeScript file is a member like any other", async () => {
    const files = {
      "src/lib/twice.ts": `export const twice = (n: number) => n * 2;`,
      "src/lib/thrice.tsx": `// export const thrice = 0\nexport default function (n: number) { return n * 3; }`,
      "src/lib/Store.ts": `export class Store { static LIMIT = 9; name = "store"; items: number[] = []; add(n: number) { this.items.push(n); } }`,
      "src/lib/Shape.ts": `export interface Shape { sides: number }`,
      "src/lib/escape.ts": `export const other = 1;`,
    };
    const source = `import lib.*
      class Tens extends Store implements Shape { function fill() { [1, 2].forEach(add); items = items.map(twice); return [items, name, LIMIT] } }
      var s : Shape = Shape({ sides: 3 })
      trace(Store(new Tens()).fill(), thrice(s.sides), escape(" "))`;
    expect(await traced(source, files)).toEqual([[[2, 4], "store", 9], 9, "%20"]);
  });

  test("type aliases may name each other", async () => {
    const files = {
      "src/Tree.sx": `package { public type Tree = (int, Forest) }`,
      "src/Forest.sx": `package { public type Forest = [Tree] }`,
    };
    expect(await traced(`var t : Tree = [1]; trace(t is Tree, "" is Tree)`, files)).toEqual([true, false]);
    expect(problemsIn(files, "src/Tree.sx")).toEqual([]);
  });

  test("a line of ancestors through very many files is refused", () => {
    const classes = Array.from({ length: 300 }, (_, n) => [
      `src/C${n}.sx`,
      `package { public class C${n} extends C${n + 1} {} }`,
    ]);
    expect(problemsIn(Object.fromEntries(classes), "src/C0.sx")).toEqual(["invalid-parent C1"]);
  });

  test("a compiled library is known by its summaries", async () => {
    const library = { "src/kit/Base.sx": `package kit { public class Base { protected var size = 4 } }` };
    const [{ qualifiedName, summary }] = compileFile(library, "src/kit/Base.sx").definitions;
    const libraries = JSON.parse(
      JSON.stringify({ [qualifiedName]: { specifier: "kit", exportName: "Base", summary } }),
    );
    const kit = (await load(library, "src/kit/Base.sx")).exports;
    const source = `import kit.*; class Big extends Base { function get twice() (size * 2) } trace(new Big().twice)`;
    expect((await loadSource(source, { libraries }, { kit })).traced).toEqual([8]);
  });

  test("the result lists the files and folders that it depends on, also with errors", () => {
    const { dependencies } = compileFile(
      { ...shop, "src/main.sx": `import shop.*; import shop.Gone; new Cart()` },
      "src/main.sx",
    );
    expect(dependencies).toEqual({ files: ["/app/src/shop/Cart.sx"], directories: ["/app/src", "/app/src/shop"] });
  });

  test("a host's cache notices a changed file", () => {
    const files = { "src/a/E.sx": `package a { public enum E { const ONE } }`, "src/main.sx": `a.E.TWO` };
    const host = { cache: new Map(), readFile: (path) => files[path.slice(5)], readDirectory: () => ["a", "E.sx"] };
    expect(problemsIn(files, "src/main.sx", { host })).toEqual(["unknown-member TWO"]);
    files["src/a/E.sx"] = `package a { public enum E { const TWO } }`;
    expect(codeOf(files, "src/main.sx", { host })).toContain("E.TWO");
  });
});

describe("with no host", () => {
  const importsOf = (source: string, filename: string) => {
    const { code, diagnostics } = compile(source, { filename });
    expect(diagnostics).toEqual([]);
    return [...code.matchAll(/from "(\..*)"/g)].map(([, specifier]) => specifier);
  };

  test("imports go to where the package's path says", () => {
    const source = `package shop { import a.b.C; import q = x.*; public function Cart() ([C, q::D, com.acme.E, <com.acme.F/>, document, unknown]) }`;
    expect(importsOf(source, "src/shop/Cart.sx")).toEqual([
      "../a/b/C.sx",
      "../x/D.sx",
      "../com/acme/E.sx",
      "../com/acme/F.sx",
    ]);
    expect(importsOf(source, "C:\\src\\shop\\Cart.sx")[0]).toBe("../a/b/C.sx");
  });

  test("a name that is no global comes from the wildcard import", () => {
    expect(
      importsOf(`import ui.*; import whack.util.*; trace(<Bar/>, Math, window, HTMLElement, setTimeout)`, "main.sx"),
    ).toEqual(["./ui/Bar.sx"]);
  });
});

test("importing one thing twice is no ambiguity, with no host either", () => {
  expect(compile("import a.B; import a.B; trace(B)").diagnostics).toEqual([]);
});

test("an ambiguity among very many unlisted wildcards names only a few", () => {
  const imports = Array.from({ length: 2000 }, (_, index) => `import p${index}.*\n`).join("");
  const [{ code, message }] = compile(`${imports}trace(Thing)`).diagnostics;
  expect([code, message.length < 300]).toEqual(["ambiguous-name", true]);
});
