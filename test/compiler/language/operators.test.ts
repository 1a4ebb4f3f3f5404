import { describe, expect, test } from "vitest";
import { loadSource, traces } from "./run.js";

describe("equality and membership", () => {
  traces({
    "== is strict, except with null": [
      `var u; trace(1 == "1", 0 != "", u == null, null == u, u != (null), null == undefined, 0 == null, u === null)`,
      ...[false, true, true, true, false, true, false, false],
    ],
    "in tests a value for arrays and Sets": [
      `trace("a" in ["a"], 0 in ["a"], 1 in new Set([1]), 2 not in [1], NaN in [NaN], 7 in new Uint8Array([7]))`,
      ...[true, false, true, true, true, true],
    ],
    "in tests a key otherwise": [
      `class A { function m() {} }
       trace("k" in { k: undefined }, "toString" in {}, "k" in new Map([["k", 1]]), 1 in new Map([["k", 1]]), "m" in new A(), "x" not in {})`,
      ...[true, false, true, false, true, true],
    ],
    "in keeps its precedence and its order": [
      `function t(v) { trace(v); return v } trace(t(1) + 1 in t([2]) && !(3 in [4]) == true)`,
      ...[1, [2], true],
    ],
    "equals on any value": [
      `class P { var x = 1 } class Q { function equals(o) (true) }
       var n = null
       trace([1, { a: 2 }].equals([1, { a: 2 }]), "a".equals("b"), n.equals(null), new P().equals(new P()), new Q().equals(0), ({ equals: 1 }).equals({ equals: 1 }), (1).equals(1))`,
      ...[true, false, true, true, true, true, true],
    ],
    "generic::clone and meta::class": [
      `class P { var list = [[1]] }
       const p = new P(), deep = p.generic::clone(), flat = p.generic::clone(false)
       trace(deep.list == p.list, flat.list == p.list, deep.meta::class() == P, "".meta::class() == String, ({ constructor: 1 }).meta::class() == Object)`,
      ...[false, true, true, true, true],
    ],
    "these keep an optional chain": [
      `var none = null; const o = { list: [1, 2], text: "é" }
       trace(none?.equals(1), none?.a.generic::clone().b, none?.list.(* > 1).length, o?.list.(* > 1).length, o?.text.chars().length(), none?.meta::class().name)`,
      ...[undefined, undefined, undefined, 1, 1, undefined],
    ],
    "chars gives code points": [
      `for each (var c in "a😀".chars()) trace(c); trace("a😀".chars().length(), "a😀".length, ({ chars: () => "own" }).chars())`,
      ...[97, 0x1f600, 2, 3, "own"],
    ],
  });
});

describe("types when the program runs", () => {
  traces({
    "is on primitives tests the value": [
      `trace(1 is int, 1.5 is int, -1 is uint, 2 ** 31 is int, 255 is byte, 256 is byte, 1.5 is double, "1" is Number, "" is string, 1n is bigint, 1 is not string)`,
      ...[true, false, false, false, true, false, true, false, true, true, true],
    ],
    "is on composed types": [
      `type Id = (int, string); type Point = tap { x : double, y? : double }
       trace(null is int?, null is Object, 1 is Object, [1] is [int], [1, ""] is [int], [1, ""] is [int, string], "" is Id, true is Id,
             { x: 1 } is Point, {} is Point, trace is Function, trace is function():void, [] is Array, undefined is *, null is Id!)`,
      ...[true, false, true, true, false, true, true, false, true, false, true, true, true, true, false],
    ],
    "is on classes, interfaces and enums": [
      `interface Named {} interface Pet extends Named {} class Cat implements Pet {} class Kitten extends Cat {} enum Size { const BIG }
       const k = new Kitten()
       trace(k is Cat, k is Pet, k is Named, {} is Pet, null is Pet, "big" is Size, "BIG" is Size, new Date() is Date, k is not Date)`,
      ...[true, true, true, false, false, true, false, true, true],
    ],
    "as gives null on failure": [
      `class A {} const a = new A(); trace((a as A) == a, a as Date, 1.5 as int, "s" as string, 0 as int)`,
      true,
      null,
      null,
      "s",
      0,
    ],
    "a call of a primitive type converts": [
      `trace(int("12.9"), uint(-1), byte(257), short(40000), float(0.1), double("1.5"), string(1), boolean(""), bigint(5.5), long("7"), int(3n), ["1"].map(int))`,
      ...[12, 4294967295, 1, -25536, Math.fround(0.1), 1.5, "1", false, 5n, 7n, 3, [1]],
    ],
    "JavaScript's own calls of classes still work": [
      `trace(Array(2).length, Error("x").message, RegExp("a").test("a"), Number("2"), typeof Symbol("s"), Function(() => 1)(), Array([1]))`,
      ...[2, "x", true, 2, "symbol", 1, [1]],
    ],
    "postfix ! and type arguments leave nothing": [
      `function id.<T>(v : T) : T (v); const o = { a: { b: 1 } }
       var rows : Array.<Array.<int>>= new Array.<Array.<int>>()
       trace(o!.a!.b! + id.<int>(1), rows, 4 / 2 / 1 < 3, /a</.test("a<"))`,
      ...[2, [], true, true],
    ],
    "the limits of the number types": [
      `trace(int.MAX_VALUE, 1 - int.MIN_VALUE, uint.MAX_VALUE, double.EPSILON > 0)`,
      2147483647,
      2147483649,
      4294967295,
      true,
    ],
  });

  test.each([
    ["class A {} A({})", "Cannot cast an instance of Object to A."],
    ["class A {} A(null)", "Cannot cast null to A."],
    ["enum E { const ONE } E('two')", 'Cannot cast "two" to E.'],
    ["interface I {} I(1)", "Cannot cast 1 to I."],
    ["Function('code')", 'Cannot cast "code" to function.'],
    ["Date(1)", "Cannot cast 1 to Date."],
    ["Map([])", "Cannot cast an instance of Array to Map."],
    ["type Ids = [int]; Ids([0.5])", "Cannot cast an instance of Array to [int]."],
  ])("%s is a TypeError", async (source, message) => {
    await expect(loadSource(source)).rejects.toThrow(new TypeError(message));
  });

  test("a capitalized import is a cast if it is a class, and else a call", async () => {
    const others = { lib: { Box: class Box {}, Make: (value) => `made ${value}` } };
    const source = `import { Box, Make } from "lib"; const b = new Box(); trace(Box(b) == b, Make(1))`;
    expect((await loadSource(source, {}, others)).traced).toEqual([true, "made 1"]);
  });
});

describe("stores convert", () => {
  traces({
    "to variables": [
      `var i : int = 7 / 2, u : uint = -1, s : short = 32768, b : byte = 256 + 9, f : float = 0.1, d : double = 7 / 2
       trace(i, u, s, b, f, d)`,
      ...[3, 4294967295, -32768, 9, Math.fround(0.1), 3.5],
    ],
    "in compound assignments": [
      `var i : int = 7; i /= 2; trace(i); i *= 1 + 0.5; trace(i); i **= 0.5; trace(i); i -= 1 - 2; trace(i); i &&= 9.9; trace(i, i = 1.5)`,
      ...[3, 4, 2, 3, 9, 1],
    ],
    "in ++ and --, with the right value": [
      `var i : int = 2147483647, u : uint = 0, b : byte = 255, f : float = 0.5, n : int? = 1
       trace(i++, i, u--, u, ++b, b--, b, f++, f, n++, n)`,
      ...[2147483647, -2147483648, 0, 4294967295, 0, 0, 255, 0.5, 1.5, 1, 2],
    ],
    "in patterns and loops": [
      `var a : int, b : int
       ;[a, b = 2.5] = [1.5]; trace(a, b)
       ;({ a, x: b } = { a: 3.5, x: 4.5 }); trace(a, b)
       for each (const n : int in [5.5]) trace(n)
       for each (a in [6.5]) trace(a)`,
      ...[1, 2, 3, 4, 5, 6],
    ],
    "to parameters and results": [
      `function half(n : int) : int (n / 2)
       function big(n : bigint = 1) (n)
       async function slow() : Promise.<int> { return 1.5 }
       trace(half(7.9), ((n : uint) : byte => n + 255)(2.5), big(), big(2), await slow())`,
      ...[3, 1, 1n, 2n, 1],
    ],
    "to fields, however they are reached": [
      `class P { var x : int = 1.5; static var n : uint; function set(v) { x = v; trace(x); this.x = v * 2; trace(x) } }
       const p = new P(), other = { x: 0 }
       trace(p.x); p.set(2.6); p.x = 7.5; trace(p.x); p.x /= 2; P.n--; other.x = 0.5; trace(p.x, P.n, other.x)`,
      ...[1, 2, 5, 7, 3, 4294967295, 0.5],
    ],
    "through a nullable type and an alias": [
      `type Id = int; var a : int? = null, b : Id = 1.5; trace(a, b); a = 2.5; trace(a); a = undefined; trace(a)`,
      ...[null, 1, 2, undefined],
    ],
    "a number literal becomes a bigint": [
      `var a : bigint = 9007199254740993, b : long = -0xff, c : bigint? = null; c = 1_000; a += 1; b = b * 2 + 1; c++
       trace(a, b, c, c == 1001, c - 1)`,
      ...[9007199254740994n, -509n, 1001n, true, 1000n],
    ],
    "a looser value keeps its meaning": [
      `var i : int = true ? 1.5 : 2.5, j : int = 0 || 2.5, k : int = (0, 3.5); trace(i, j, k)`,
      1,
      2,
      3,
    ],
  });
});

describe("collections", () => {
  traces({
    "a Map with string keys is a dictionary": [
      `var m = new Map.<string, int>(); m.k = 1; m = { ...m, j: 2 }
       var n : Map.<String, int> = new Map([["a", 1]])
       trace(m, "k" in m, "constructor" in m, n.a, m is Map.<string, int>)`,
      ...[{ k: 1, j: 2 }, true, false, 1, true],
    ],
    "any other Map is JavaScript's": [
      `const m = new Map.<int, string>(); m.set(1, "a"); trace(m, new Map().size)`,
      new Map([[1, "a"]]),
      0,
    ],
    "a filter keeps the kind of collection": [
      `const people = [{ age: 9, pets: [] }, { age: 30, pets: [1, 2] }]
       trace(people.(*.age > 17).length, people.(*.pets.(* > 1).length > 0)[0].age, new Set([1, 2]).(* > 1), { a: 1, b: 2 }.(* > 1))`,
      ...[1, 30, new Set([2]), { b: 2 }],
    ],
    "literals are JavaScript's": [
      "const __proto__ = 1, k = 'k'; trace([1, , 2, ,].length, Object.keys({ __proto__ }), { [k]: 1, 'a-b': 2, ...{ c: 3 } }, `a${k}\nb`, String.raw`\\n${1}`, 1..toFixed(1))",
      ...[4, ["__proto__"], { k: 1, "a-b": 2, c: 3 }, "ak\nb", "\\n1", "1.0"],
    ],
    "signs do not run together": [
      `var x = 1; trace(- -x, + +x, - --x, 1 - -1, typeof typeof x)`,
      1,
      1,
      -0,
      2,
      "string",
    ],
  });
});

describe("a whole literal that meets a bigint is one", () => {
  traces({
    "beside a computed value": [
      `var n : bigint = 20, m : long? = 3
       trace(n % 2 == 0, 0 != (n - 20), n * -1 + 5, -n == -20, m! + 1, bigint("4") / 3, "n" + n + 1, n > 1 && 2)`,
      ...[true, false, -15n, true, 4n, 1n, "n201", 2],
    ],
    "beside a getter or a call": [
      `function f() : bigint (61)
       class C { function set t(v) {} function get t() : bigint (f()); function m() : long (t % 60); function k() (m() == 1) }
       trace(f() - 1, new C().k())`,
      ...[60n, true],
    ],
    "in a store through a setter": [
      `class C { var v; function get t() : bigint (v ?? 1n); function set t(x) { v = x } function m() { t += 2; t *= 3; return t } }
       trace(new C().m())`,
      9n,
    ],
    "in a switch": [`var n : bigint = -2; switch (n) { case 2: trace("plus"); case -2: trace("minus") }`, "minus"],
  });
});

test("an attribute whose name has a dash is read and written in brackets", async () => {
  const { traced } = await loadSource(`const values = { "data-row-id": "7" }
    const e = { getAttribute: (name) => values[name], setAttribute: (name, value) => values[name] = value }
    e.@["row-id"] += "!"; trace(e?.@['row-id'], values)`);
  expect(traced).toEqual(["7!", { "data-row-id": "7!" }]);
});
