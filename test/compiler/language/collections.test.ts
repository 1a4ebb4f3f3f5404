import { describe, expect, test } from "vitest";
import { load, loadSource, problemsIn, traces } from "./run.js";

const cup = `enum Cup { const SMALL = 1, LARGE }\n`;

describe("entries", () => {
  traces({
    "of a Map": [
      `const m : Map.<int, string> = new Map(), none : Map.<int, string>? = null
      trace(m[1] = "a", m[1] += "b", m[2] ??= "c", m[1].length, m[3], 1 in m, delete m[2], delete (m[2]), none?.[1].length)
      trace(m, Object.keys(m), { ...m, ...none }, m[Symbol.iterator] != null)`,
      ...["a", "ab", "c", 2, undefined, true, true, false, undefined, new Map([[1, "ab"]]), [], { 1: "ab" }, true],
    ],
    "of a Set": [
      `const s = new Set.<int>(); s[1] = s[2] = s[3] = true; s[2] = false; delete s[3]; trace(s, s[1], s[2], { ...s })`,
      ...[new Set([1]), true, false, { 1: true }],
    ],
    "as any target, evaluated once": [
      `const m = new Map.<int, decimal>(); var i = 0
      ;[m[0], m[1]] = [0.1, 1.1]; m[i++] += 0.2; trace(m[i++]--); for each (m[2] in [7]) {} trace(m, i)`,
      ...[
        1.1,
        new Map([
          [0, 0.3],
          [1, 0.1],
          [2, 7],
        ]),
        2,
      ],
    ],
    "through fields, results, aliases and nesting": [
      `type Table = Map.<int, Set.<string>>
      class A { var table : Table = { 1: ["a"] }; function get() : Table (table) }
      const a = new A(); a.table[2] = []; a.get()[2]["b"] = true; trace(a.table)`,
      new Map([
        [1, new Set(["a"])],
        [2, new Set(["b"])],
      ]),
    ],
    literals: [
      `const key = {}, a = 5
      var m : Map.<*, int> = { 1: 1, "2": 2, b: 3, [key]: 4, a }, pairs : Map.<int, int>? = [[1, 2]]
      function marks(s : Set.<string> = []) : Set.<string> ({ ...s, a: true, b: false })
      m = { ...m, ...pairs, ...{ b: 6 } }; trace([...m.values()], m[key], marks(["b", "c"]), marks())`,
      ...[[2, 2, 6, 4, 5], 4, new Set(["c", "a"]), new Set(["a"])],
    ],
    "variants as keys": [
      `${cup} const m : Map.<Cup, Cup> = { small: "large" }; m["large"] = "small"
      trace(m.get(Cup.SMALL) === Cup.LARGE, m[Cup.LARGE] === Cup.SMALL, "small" in m)`,
      ...[true, true, true],
    ],
    "a dictionary stays an object": [`const m : Map.<string, int> = { a: 1 }; m["b"] = 2; trace(m)`, { a: 1, b: 2 }],
  });
});

describe("casts", () => {
  traces({
    "test elements": [
      `type Tags = Set.<string>
      const s = new Set([1]), m = new Map([[1, "a"]])
      trace(s is Set.<int>, s is Tags, s is Set, s as Tags, Set.<int>(s) === s, [1] is Set.<int>, new Tags())
      trace(m is Map.<int, string>, m is Map.<int, int>, m is Map.<boolean, *>, { a: 1 } is Map.<string, string>)`,
      ...[true, false, true, null, true, false, new Set(), true, false, false, false],
    ],
    "as!": [
      `${cup} enum Tone { const DIM, LOUD }
      trace("12" as! int, (1 + 1.5 as! int) + 1, ("large" as! Cup).valueOf(), 1 as! Tone, [1] as! [int], null as! Date?)`,
      ...[12, 3, 2, "loud", [1], null],
    ],
  });

  test.each([
    [`["a"] as! [int]`, "to [int]."],
    [`Set.<int>(new Set(["a"]))`, "to Set.<int>."],
    [`new Map([[1, 1]]) as! Map.<int, Date>`, "to Map.<int, Date>."],
  ])("%s throws", async (source, message) => {
    await expect(loadSource(`trace(${source})`)).rejects.toThrow(message);
  });
});

describe("classes that answer", () => {
  traces({
    "loops and in": [
      `class Bag { var items = [5, 6]
        function values() { yield* items }
        function keys() (["a"])
        function has(_) ("plain")
        meta function has(item) (item == 5) }
      class Sack extends Bag {}
      class Other { var n = 1; function values(_needed) ([]) }
      const bag : * = new Sack()
      for each (const item in bag) trace(item)
      for (const key in bag) trace(key)
      for each (const item in new Other()) trace(item)
      for each (const item in null) trace(item)
      trace(5 in bag, "items" in bag, 6 not in bag, bag.has(5), 1 in [1])`,
      ...[5, 6, "a", 1, true, false, true, "plain", true],
    ],
    flags: [
      `[Flags] enum Edge { const TOP, LEFT, RIGHT }
      const some : Edge = ["top", "right"]; for each (const edge in some) trace(edge.valueOf())`,
      ...[1, 4],
    ],
  });

  test("invoke, and aliases, across files", async () => {
    const files = {
      "src/Point.sx": `package { public class Point { public var x = 0
        meta function invoke(x = 1, y = 0) : Point { const made = new Point(); made.x = x + y; return made } } }`,
      "src/Points.sx": `package { public type Points = Map.<int, Point> }`,
      "src/main.sx": `class Sub extends Point {} type P = Point
        const all : Points = { 1: Point(2, 3) }, sub = new Sub()
        trace(all[1].x, Point().x, P(4).x, (6 as! Point).x, Sub(sub) === sub, all is Points, new Map([[1, 1]]) is Points)`,
    };
    expect((await load(files, "src/main.sx")).traced).toEqual([5, 1, 4, 6, true, true, false]);
  });
});

test.each([
  [`class A { meta function get(key) (key) }`, "unsupported-syntax get"],
  [`class A { meta function has() (true) }`, "invalid-meta-method has"],
  [`class A { private meta function invoke() (1) }`, "invalid-meta-method invoke"],
  [`meta function has(a) (a)`, "misplaced-modifier meta"],
  [`const m : Map.<int, *> = { get a() { return 1 } }; trace(m)`, "unsupported-feature a"],
])("%s is refused", (source, problem) => {
  expect(problemsIn(source)).toEqual([problem]);
});

test("the elements of a cast may have a type that only TypeScript knows", async () => {
  const files = {
    "src/types.ts": `export interface Row { id: number }; export class Real {}`,
    "src/main.sx": `import { Row, Real } from "./types.ts"; import type { Gone } from "./gone"; import * as all from "./types.ts"
      const set = new Set([1])
      trace(set is Set.<Row>, set is Set.<Gone>, set is Set.<all.Row>, set is Set.<RequestInit>, set is Set.<Real>, set is Set.<Date>)`,
  };
  expect((await load(files, "src/main.sx")).traced).toEqual([true, true, true, true, false, false]);
});
