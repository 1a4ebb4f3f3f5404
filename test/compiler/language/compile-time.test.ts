import { describe, expect, test } from "vitest";
import { codeOf, compileFile, load, loadSource, problemsIn, traces } from "./run.js";

const constants = {
  __app__: false,
  "__app__::on": true,
  "__app__::off": "false",
  "__app__::name": "'shop'",
  "__app__::size": "2 * -4",
  "CONFIG::both": "__app__::on && !__app__::off",
};

describe("configuration constants", () => {
  traces(
    {
      "are expressions": [
        `trace(__app__::on, __app__::name.length, 1 - __app__::size, CONFIG::both)`,
        true,
        4,
        9,
        true,
      ],
      "the built-in ones": [
        `trace(__whack__::web, __whack__::node, __sx__::debugging, __sx__::releasing, __sx__::testing)`,
        true,
        false,
        true,
        false,
        false,
      ],
      "choose blocks and definitions": [
        `__app__::on { const kept = 1; trace(which()) }
         __app__::off { trace(missing.Name) }
         __app__::on function which() ("on")
         __app__::off function which() ("off")
         class A { __app__::off var x = 1; __app__::on { var x = 2 } }
         trace(kept, new A().x)`,
        ...["on", 1, 2],
      ],
      "choose among branches": [
        `var n = 1
         if (__app__::off) trace("a"); else if (n > 1) trace("b"); else if (!__app__::off) trace("c"); else trace("d")
         trace(__app__::off ? 1 : { k: 2 }, __app__::off && n, __app__::off && n || 5, __app__::on && n, __app__::name == "shop" ? 6 : 7)`,
        ...["c", { k: 2 }, false, 5, 1, 6],
      ],
    },
    { constants, dev: true },
  );

  test("a false branch leaves no code and no imports", () => {
    const files = {
      "src/debug/report.sx": `package debug { public function report() {} }`,
      "src/main.sx": `import debug.*; __app__::off import { secret } from "server"
        __app__::off { report("secret") }
        if (__app__::off && Math.random()) report(Env::SECRET, Embed("secret.txt"))
        trace(__app__::on ? 1 : report("secret"), __app__::off && report("secret"), !__app__::off || report("secret"))`,
    };
    expect(codeOf(files, "src/main.sx", { constants })).not.toMatch(/report|secret|import/i);
  });

  test("one that is unknown or has no value is an error", () => {
    expect(problemsIn(`__app__::of { }`, undefined, { constants })).toEqual(["unknown-constant __app__::of"]);
    for (const text of ["shop", "1 +", "__a__::b", "f()", "1); (2"]) {
      expect(problemsIn(`trace(__a__::b)`, undefined, { constants: { "__a__::b": text } })).toEqual([
        "invalid-constant __a__::b",
      ]);
    }
  });
});

describe("Env", () => {
  const env = { API: 'a "b"\n${c}\u2028', SECRET: "hunter2" };

  test("gives the values that the code names, and no others", async () => {
    expect((await loadSource(`trace(Env::API, env::API.length)`, { env })).traced).toEqual([env.API, env.API.length]);
    expect((await loadSource(`trace(Env::2FA_KEY.length)`, { env: { "2FA_KEY": "abc" } })).traced).toEqual([3]);
    expect(codeOf({ "a.sx": `trace(Env::API)` }, "a.sx", { env })).not.toContain("hunter2");
  });

  test.each(["PATH", "toString", "APi"])("%s is unknown", (name) => {
    expect(problemsIn(`trace(Env::${name})`, undefined, { env })).toEqual([`unknown-env Env::${name}`]);
  });
});

describe("Embed", () => {
  const files = {
    "src/ui/note.txt": new Uint8Array([0xef, 0xbb, 0xbf, ...new TextEncoder().encode("é `${x}`\n")]),
    "src/ui/skin.css": "root { color: red }",
    "target/data.bin": new Uint8Array([0, 255, 128]),
    "res/leaf.svg": "<svg/>",
  };
  const options = { env: { TARGET: "/app/target" }, resources: "/app/res" };
  const embed = async (call: string, others = {}) =>
    (await load({ ...files, "src/ui/a.sx": `trace(${call})` }, "src/ui/a.sx", options, others)).traced[0];

  test("text, bytes and style sheets are part of the module", async () => {
    expect(await embed(`Embed("note.txt", "text/plain")`)).toBe("é `${x}`\n");
    expect(await embed(`Embed("{target}/data.bin", type="application/octet-stream")`)).toEqual(
      new Uint8Array([0, 255, 128]),
    );
    expect(await embed(`Embed("./skin.css", type="text/css").meta::class().name`)).toBe("StyleSheet");
  });

  test("a URL is left to the bundler", async () => {
    const others = {
      "../../res/leaf.svg?url": { default: "inline" },
      "../../res/leaf.svg?url&no-inline": { default: "file" },
    };
    const calls = `[Embed("app://leaf.svg"), Embed("../../res/leaf.svg", external="true")]`;
    expect(await embed(calls, others)).toEqual(["inline", "file"]);
  });

  test("the files are dependencies", () => {
    const { dependencies } = compileFile(
      { ...files, "src/ui/a.sx": `Embed("note.txt", "text/plain"); Embed("gone.png")` },
      "src/ui/a.sx",
    );
    expect(dependencies.files).toEqual(["/app/src/ui/note.txt", "/app/src/ui/gone.png"]);
  });

  test.each([
    [`Embed("gone.png")`, `embed-missing "gone.png"`],
    [`Embed("../../target/data.bin", "text/plain")`, `embed-not-text "../../target/data.bin"`],
    [`Embed("note.txt", "text/html")`, `embed-arguments Embed("note.txt", "text/html")`],
    [`Embed(path)`, `embed-arguments Embed(path)`],
  ])("%s is an error", (source, problem) => {
    expect(problemsIn({ ...files, "src/ui/a.sx": source }, "src/ui/a.sx")).toEqual([problem]);
  });
});

describe("tests", () => {
  test("[Test] and [TestSuite] register with the runner, each method on a new instance", async () => {
    const registered: [string, () => unknown][] = [];
    const runner = { test: (name, run) => registered.push([name, run]), describe: (_, define) => define() };
    const source = `[Test] function adds() (await 3)
      [TestSuite] class Suite { var n = 0; [Test] function one() (++n); [Test] private function two() (++n); function helper() {} }`;
    await loadSource(source, { testRunner: "runner" }, { runner });
    expect(await Promise.all(registered.map(async ([name, run]) => [name, await run()]))).toEqual([
      ["adds", 3],
      ["one", 1],
      ["two", 1],
    ]);
  });

  traces({
    "assertions that hold": [
      `assert(1); assert.equal({ a: [1] }, { a: [1] }); assert.throws(() => null.x); assert.throws(() => null.x, TypeError)
       await assert.throws(function() { await 0; throw new Error("late") }, /late/); trace("passed")`,
      "passed",
    ],
  });

  test.each([
    [`assert(0)`, "Expected a true value, but got 0."],
    [`assert(false, "mine")`, "mine"],
    [`assert.equal([1], ["1"])`, 'Expected ["1"], but got [1].'],
    [`assert.throws(() => 1)`, "Expected an error, but none was thrown."],
    [`await assert.throws(() => await 1)`, "Expected an error, but none was thrown."],
    [
      `assert.throws(() => { throw new Error("a") }, RangeError)`,
      "Expected an error like RangeError, but got Error: a.",
    ],
  ])("%s fails", async (source, message) => {
    await expect(loadSource(source)).rejects.toThrow(message);
  });
});
