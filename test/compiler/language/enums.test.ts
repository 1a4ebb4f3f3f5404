import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { h } from "whack-ds";
import { renderToString } from "whack-ds/server";
import { addHotReload } from "../../../compiler/vite/hot-transform.js";
import { codeOf, load, loadSource, problemsIn, traces } from "./run.js";

const cup = `public enum Cup { const SMALL; const MEDIUM = "m"; const LARGE = 10; const BUCKET = ["xl", 20], VAT
  static const USUAL : Cup = "m"
  static function last() : Cup (VAT)
  function get roomy() : boolean (valueOf() >= 10)
  function get small() : boolean (this == "small") }\n`;
const edge = `[Flags] public enum Edge { const TOP, LEFT, RIGHT }\n`;

describe("variants that are objects", () => {
  traces({
    "strings and numbers": [
      `${cup} for each (const v in Cup) trace(v + ":" + v.valueOf())`,
      ...["small:0", "m:1", "large:10", "xl:20", "vat:21"],
    ],
    members: [
      `${cup} trace(Cup.USUAL === Cup.MEDIUM, Cup.last().roomy, Cup.SMALL.small, Cup.VAT.small, Cup.LARGE < Cup.VAT)`,
      ...[true, true, true, false, true],
    ],
    casts: [
      `${cup} trace(Cup("m") == Cup.MEDIUM, Cup(10) == Cup.LARGE, ("xl" as Cup).roomy, 3 as Cup, "m" is Cup, Cup.VAT is Cup)`,
      ...[true, true, true, null, false, true],
    ],
    "JSON, clone and equals": [
      `${cup} const a = { v: Cup.VAT }; trace(JSON.stringify(a), a.generic::clone().v === a.v, a.equals({ v: Cup.SMALL }))`,
      ...['{"v":"vat"}', true, false],
    ],
    "comparing with a literal, with no declared type": [
      `${cup} const o = { v: Cup.MEDIUM }
       trace(o.v == "m", "m" == o.v, o.v != "m", o.v == "xl", o?.v === ("m"), (o.w ?? o.v) == "m", ["m"] == "m", 1 == "1")`,
      ...[true, true, false, false, true, true, false, false],
    ],
    "a declared field that holds the bare string": [
      `${cup} const o : tap { v : Cup } = JSON.parse('{"v":"m"}'); trace(o.v == "m")`,
      true,
    ],
    "cases of both kinds": [
      `${cup} function f(v) { switch (v) { case "m": return 1; case Cup.LARGE: return 2; default: return 3 } }
       function g(v : Cup) { switch (v) { case "m": return 1; case Cup.LARGE: return 2; default: return 3 } }
       trace(f(Cup.MEDIUM), f(Cup.LARGE), f(Cup.VAT), g(Cup.MEDIUM), g("large"))`,
      ...[1, 2, 3, 1, 2],
    ],
    in: [
      `${cup} trace(Cup.MEDIUM in ["m"], "m" in [Cup.VAT, Cup.MEDIUM], "xl" in new Set([Cup.BUCKET]), "m" in [Cup.VAT])`,
      ...[true, true, true, false],
    ],
    "stores convert, also before the enum stands": [
      `var a : Size = "m", none : Cup? = null; type Size = Cup
       class Tray { var cup : Cup = "xl"; [State] var held : Cup = "vat" }
       function f(v : Cup = "large") : Cup (v)
       const tray = new Tray(), loose : * = tray, text = "small"
       trace(a is Cup, none, tray.cup is Cup, tray.held is Cup, f() is Cup, [text].map(f)[0] is Cup)
       a = text; loose.cup = text; loose.held = text; trace(a.small, tray.cup.small, tray.held.small)
       ${cup}`,
      ...[true, null, true, true, true, true, true, true, true],
    ],
    "literals inside literals": [
      `${cup} const all : [tap { v : Cup, pair : [string, Cup?] }] = [{ v: "m", pair: ["m", true ? "xl" : null] }]
       const named : Map.<string, Cup> = { a: "vat" }
       all[0].v = "large"
       trace(all[0].v.roomy, all[0].pair[0], all[0].pair[1].roomy, named.a.roomy)`,
      ...[true, "m", true, true],
    ],
    "items of declared collections, and unions": [
      `${cup} const list : [Cup] = [], set : Set.<Cup> = new Set(["m"]), a : (Cup, int) = "m", b : (Cup, string) = "m"
       list.push("xl"); set.add("vat"); assert.equal(list[0], "xl")
       trace(list[0] is Cup, list.indexOf("xl"), [...set] is [Cup], a is Cup, b is Cup)`,
      ...[true, 0, true, true, false],
    ],
    "after a class that needs it": [
      `function f() { class K { static var e : E } [Flags] enum E { const A } return K.e.valueOf() } trace(f())`,
      0,
    ],
    "in a function": [
      `function f() { var v : E = "b"; return v.valueOf(); enum E { const A = -2, B } } trace(f())`,
      -1,
    ],
    "an enum of strings is found by number": [`enum E { const A, B } trace(E(1), E("a"), 1 as E)`, "b", "a", null],
  });

  test.each([
    [`Cup("tiny")`, 'Cannot cast "tiny" to Cup.'],
    [`var v : Cup = JSON.parse("3")`, "Cannot cast 3 to Cup."],
    [`Edge(["top", "up"])`, 'Cannot cast "up" to Edge.'],
    [`Edge(8)`, "Cannot cast 8 to Edge."],
    [`Edge(1.5)`, "Cannot cast 1.5 to Edge."],
    [`Edge(Cup.SMALL)`, "Cannot cast an instance of Cup to Edge."],
  ])("%s throws", async (source, message) => {
    await expect(loadSource(cup + edge + source)).rejects.toThrow(new TypeError(message));
  });

  test("they render as their strings", async () => {
    const { exports } = await loadSource(`${cup}${edge} public function Main() (
      <p class={Cup.MEDIUM} title={Edge(**)}><b class={["a", Cup.VAT]}>{Cup.BUCKET}</b><textarea>{Cup.LARGE}</textarea></p>)`);
    expect(renderToString(h(exports.Main)).html).toBe(
      '<p class="m" title="top,left,right"><b class="a vat">xl</b><textarea>large</textarea></p>',
    );
  });

  test("across files that import each other", async () => {
    const files = {
      "src/a/Cup.sx": `package a { public enum Cup { const SMALL = 1, BIG; function get usual() (this == usualCup) } }`,
      "src/a/usualCup.sx": `package a { public const usualCup : Cup = "big" }`,
      "src/a/Cups.sx": `package a { public type Cups = Cup? }`,
      "src/main.sx": `import a.*; trace(Cup.BIG.usual); var v : Cups = "small"; trace(v.usual, usualCup == "big")`,
    };
    expect((await load(files, "src/main.sx")).traced).toEqual([true, false, true]);
  });

  test("an edit keeps the variants that states hold, and gives them the new methods", async () => {
    const evaluate = async (members) => {
      const files = { "src/E.sx": `[Flags] public enum E { ${members} }` };
      const { code } = addHotReload(codeOf(files, "src/E.sx"), "/app/src/E.sx")!;
      const script = code.replace(/import\.meta\.hot.*/, "");
      return (await load({ "src/E.js": script }, "src/E.js")).exports.E;
    };
    const held = (await evaluate("const A, B; function get n() (1)")).from(["a", "b"]);
    const E = await evaluate("const FIRST, A, B; function get n() (2)");
    expect([held === E.A.with(E.B), held instanceof E, held.n, held.valueOf()]).toEqual([true, true, 2, 6]);
  });
});

describe("flags", () => {
  traces({
    "each form converts": [
      `${edge} var a : Edge = ["left", "top"], b : Edge = { top: true, left: false }, c : Edge = "right", d : Edge = [], e : Edge = **, f : Edge
       for each (const set in [a, b, c, d, e, f]) trace(set + "=" + set.valueOf())`,
      ...["top,left=3", "top=1", "right=4", "=0", "top,left,right=7", "=0"],
    ],
    "sets compare, with and without a declared type": [
      `${edge} var a : Edge = ["left", "top"]; const o = { a }
       trace(a == ["top", "left"], o.a == ["left", "top"], { top: true } != o.a, o.a == **, o.a.with(**) == **, o.a == Edge(3), o == [])`,
      ...[true, true, true, false, true, true, false],
    ],
    in: [
      `${edge} const a = Edge(["top", "left"]); trace("top" in a, Edge.RIGHT in a, ["top", "right"] in a, "right" not in a)`,
      ...[true, false, false, true],
    ],
    "`**` in a filter": [`${edge} trace([1, 2].(**2 > 3)[0], [Edge.TOP, Edge(7)].(* == **).length)`, 2, 1],
  });

  test("they agree with a Set, beyond 32 flags", async () => {
    const names = Array.from({ length: 50 }, (_, index) => `f${index}`);
    const { exports } = await loadSource(`[Flags] public enum Wide { const ${names.join().toUpperCase()} }`);
    const step = fc.tuple(fc.constantFrom("with", "without", "toggled"), fc.shuffledSubarray(names));
    const property = fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
      const model = new Set();
      let set = exports.Wide.from([]);
      for (const [method, given] of steps) {
        set = set[method](given);
        for (const name of given) {
          if (method === "with" || (method === "toggled" && !model.has(name))) model.add(name);
          else model.delete(name);
        }
      }
      expect(set.values().map(String)).toEqual(names.filter((name) => model.has(name)));
      for (const form of [[...model], set.valueOf(), JSON.parse(JSON.stringify(set))])
        expect(exports.Wide.from(form)).toBe(set);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

test.each([
  [`enum E { const A = 1, B = 0, C }`, "repeated-variant C"],
  [`enum E { const A = 1, B = "a" }`, "repeated-variant B"],
  [`enum E { const A, B = "a" }`, "repeated-string B"],
  [`enum E { const A = 1, A }`, "duplicate-definition A"],
  [`enum E { const A = 1 + 1 }`, "variant-value 1 + 1"],
  [`enum E { const A = [1, 2] }`, "variant-value [1, 2]"],
  [`[Flags] enum E { const A = 3 }`, "flag-value 3"],
  [`[Flags] enum E { const A = "a,b" }`, 'flag-value "a,b"'],
  [`[Flags] class C {}`, "misplaced-metadata [Flags]"],
  [`enum E { const A; var x }`, "enum-member x"],
  [`enum E { const A; function E() {} }`, "enum-member E"],
  [`enum E { const A; override function toString() ("") }`, "final-override toString"],
  [`enum E { const from = 1 }`, "reserved-member from"],
  [`${cup}var v : Cup = "n"`, 'unknown-member "n"'],
  [`${cup}function f(v : Cup) (v == "n")`, 'unknown-member "n"'],
  [`${edge}var v : Edge = ["top", "up"]`, 'unknown-member "up"'],
  [`${cup}Cup.TINY`, "unknown-member TINY"],
  [`${cup}Cup.VAT = null`, "read-only Cup.VAT"],
  [`${cup}new Cup()`, "not-constructible Cup"],
  [`${cup}class Mug extends Cup {}`, "invalid-parent Cup"],
  [`${edge}var v : Edge; for (const x in v) trace(x)`, "loop-over-variant v"],
])("%s is reported", (source, problem) => {
  expect(problemsIn(source)).toEqual([problem]);
});

test("a comparison that cannot meet a variant stays plain", () => {
  const source = `enum E { const A } public function f(s : string?, e : E, o) (s == "a" && e == "a" && typeof o == "a")`;
  expect(codeOf({ "src/main.sx": source }, "src/main.sx")).not.toContain("textOf");
});
