import { describe, expect, test } from "vitest";
import { loadScript } from "../../support/script.js";

function returns(cases: [body: string, expected: unknown][]) {
  test.each(cases)("%s", async (body, expected) => {
    const { run } = await loadScript(`public function run() {\n${body}\n}`);
    expect(await run()).toEqual(expected);
  });
}

describe("tokens that depend on where they stand", () => {
  returns([
    ["var a = 8, g = 2; return a /2/ g", 2],
    ["if (true) /=/.test('='); return 'a/b'.split(/[/]/)", ["a", "b"]],
    ["var a = 1, b = 2; return [a <b, a<b, a < b > false]", [true, true, true]],
    ["var a : Array.<Array.<int>>= [[1]]; return a", [[1]]],
    ["var a : Set.<*>=new Set.<*>([1]), b :*=2; return a.size >> 0 >= b", false],
    ["var a : string!='x', b : int?=null; return [a!, b!==null, a!.length]", ["x", false, 1]],
    ["return [1 is int ? 'a' : 'b', 1 as string?, (1 as int) < 2, 1 as int?? 5]", ["a", null, true, 1]],
    ["function id.<E extends this.Event::type>(name : E.name,) : this (name); return id(1)", 1],
    ["return true?.5:1", 0.5],
    ["return [1..toString(), 1.e1, 0x10_00, 1_0n]", ["1", 10, 4096, 10n]],
    ["return [1, 2, 3].(*==2 || * * 2 == 6)", [2, 3]],
    ["return `a${`b${{ c: '}' }.c}`}\\${`", "ab}${"],
    ["return /* a /* b */ c */ 1 // d", 1],
  ]);
});

describe("statements without semicolons", () => {
  returns([
    ["var a = 1, b = 1\na\n++b\nreturn [a, b]", [1, 2]],
    ["var a = [5]\nvar b = a\n[0]\nreturn b", 5],
    ["var a = false\nvar b = a\n!b\nreturn b", false],
    ["var o = {}\nwith (o) {\n*.x = 2\n*.y = *.x\n* 3\n}\nreturn o", { x: 2, y: 6 }],
    ["return 'a'.\ntoUpperCase()\n.concat('b')", "Ab"],
    ["var n = 0\ndo n++\nwhile (n < 3) return n", 3],
  ]);

  test("a line that starts with meta-data starts a statement", async () => {
    const { Player } = await loadScript(`
      const volume = [7]
      [Event(name="play", type="Event")]
      [Event(name="stop", type="Event")]
      public class Player extends EventTarget { const level = volume }`);
    expect(new Player().level).toEqual([7]);
  });
});

describe("words that are not reserved", () => {
  returns([
    [
      "var type = 1, final = 2, static = 3, each = 4, is = 5, not = 6\nfinal = type\ntype = static\nreturn [type, final, each, is, not]",
      [3, 1, 4, 5, 6],
    ],
    ["var get = 1, async = x => x + 1; return { get, set: async(1), class: 3, async() {} }.set", 2],
    ["var número = 1, 名前 = 2, 𐐀 = 3; return número + 名前 + 𐐀", 6],
  ]);
});

describe("arrow functions", () => {
  returns([
    ["return ((a : int, b : string = 'x', ...c : [int]) : string => a + b + c)(1)", "1x"],
    ["var a = 1; return (false ? (a) : a => a + 1)(5)", 6],
    ["return (true ? (a : int) : int => a : null)(5)", 5],
    ["return (async ({ a = 1 }, [b],) => a + b)({}, [2])", 3],
  ]);
});
