import Decimal from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codeOf, load, loadSource, problemsIn, traces } from "./run.js";

describe("decimal arithmetic", () => {
  traces({
    literals: [
      `trace(0.1m + 0.2 == 0.3, 100.1m - 100, 1.1 * 1.1m, 0.3m / 0.1, 0.3m % 0.1, 1_000m, 1e-1m * 3, .1m.toFixed(2), { 1m: 2 })`,
      ...[true, 0.1, 1.21, 3, 0, 1000, 0.3, "0.10", { 1: 2 }],
    ],
    "what is computed from a decimal": [
      `const a = 0.1m, b = a * 1; var none : decimal? = null
      trace(a + 0.1 + 0.1, 3 * -(a), b + 0.2, (none ?? 0.1) * 3, (a > 0 ? a : 0) * 3, decimal("0.1") * 3, (0.1 as decimal)! * 3)`,
      ...[0.3, -0.3, 0.3, 0.3, 0.3, 0.3, 0.3],
    ],
    "doubles stay doubles": [
      `const a : decimal = 0.1, b : double = a; trace(b + 0.2, double(a) + 0.2, 0.1 + 0.2 + 0m)`,
      ...[0.1 + 0.2, 0.1 + 0.2, 0.1 + 0.2],
    ],
    "strings join": [`const a = 0.1m, s = "x"; trace("$" + a + 0.2, s + a, a + 0.2 + s)`, "$0.10.2", "x0.1", "0.3x"],
    "each way to declare one": [
      `type Money = decimal
      class Item { var price : Money = 0.1; static var fee : decimal = 0.1; var rate = 0.1m
        function get net() : decimal (price)
        function gross() : decimal (price)
        function all() ([price * 3, this.net * 3, gross() * 3, rate * 3]) }
      function first() : Item (new Item())
      async function later() : Promise.<decimal> (0.1)
      const list : [decimal] = [0.1], pair : [string, decimal] = ["", 0.1], row : { n : decimal } = { n: 0.1 }
      const prices : Map.<string, decimal> = { a: 0.1 }, get = function() : decimal (0.1)
      trace(...first().all(), first().price * 3, first().gross() * 3, Item.fee * 3, list[0] * 3, pair[1] * 3)
      trace(row.n * 3, prices["a"] * 3, get() * 3, await later() * 3)`,
      ...Array(13).fill(0.3),
    ],
    "assignments and steps": [
      `var a : decimal = 0.1; trace(a += 0.2, a *= 3, a -= 0.8, a /= 0.1, a = 1.1, a--, a, ++a, --a, a %= 0.03)`,
      ...[0.3, 0.9, 0.1, 1, 1.1, 1.1, 0.1, 1.1, 0.1, 0.01],
    ],
    "a target is evaluated once, before the value": [
      `const list : [decimal] = [0.1, 1.1]; var i = 0
      trace(list[i++] += (list[0] = 5, 0.2), list[i++]--, i, list)`,
      ...[0.3, 1.1, 2, [0.3, 0.1]],
    ],
    "a store still converts": [
      `class Box { var n : int = 100; function grow() : void { n *= 1.15m } }
      var n : int = 100; const box = new Box(), other : * = new Box()
      box.grow(); other.n *= 1.155m; trace(n *= 1.15m, box.n, other.n)`,
      ...[115, 115, 115],
    ],
    "a store and a parent's accessor": [
      `[State] var total : decimal = 0.1
      class A { var held = 0.1; function get n() (held); function set n(value) { held = value } }
      class B extends A { function add() (super.n += 0.2m) }
      total += 0.2; trace(total, new B().add())`,
      ...[0.3, 0.3],
    ],
  });

  test("a condition on a constant", async () => {
    const { traced } = await loadSource(`if (__app__::rate + 0.2m == 0.3) trace(1)`, {
      constants: { "__app__::rate": 0.1 },
    });
    expect(traced).toEqual([1]);
  });

  test("an alias from another file", async () => {
    const files = {
      "src/Money.sx": `package { public type Money = decimal }`,
      "src/main.sx": `const a : Money = 0.1; trace(a + 0.2)`,
    };
    expect((await load(files, "src/main.sx")).traced).toEqual([0.3]);
  });

  test("no warning, no helper where none is needed, and no suffix on other radixes", () => {
    expect(problemsIn(`var d : decimal = 1; trace(d)`)).toEqual([]);
    expect(problemsIn(`trace(0x1m)`)).toEqual(["invalid-number 0x1m"]);
    expect(codeOf({ "a.sx": `var d : decimal = 1; trace("a" + d, d < 2, 1 + 2)` }, "a.sx")).not.toContain("import");
  });

  test("it agrees with decimal.js", async () => {
    const { exports } = await loadSource(
      `public function all(a : decimal, b : decimal) ([a + b, a - b, a * b, a / b, a % b])`,
    );
    const Exact = Decimal.clone({ precision: 800 });
    const amount = fc.tuple(fc.integer(), fc.integer({ min: -12, max: 4 })).map(([n, e]) => Number(`${n}e${e}`));
    const operand = fc.oneof(amount, fc.double(), fc.maxSafeInteger(), fc.constantFrom(0, -0, 0.5, -1.5, Infinity));
    fc.assert(
      fc.property(operand, operand, (a, b) => {
        const x = new Exact(a);
        const expected = [x.plus(b), x.minus(b), x.times(b), x.div(b), x.mod(b)].map((each) => each.toNumber());
        // decimal.js drops the sign of a remainder of zero, which JavaScript keeps.
        if (expected[4] === 0) expected[4] = 0 * a;
        expect(exports.all(a, b)).toEqual(expected);
      }),
      { seed: 17, numRuns: 2000 },
    );
  });
});

traces({
  "an update through `super` computes its key once": [
    `class A { var held = 0.1; function get x() (held); function set x(value) { held = value } }
    class B extends A { function f(keys) { super[keys.pop()] += 0.2m; return [held, keys] } }
    trace(new B().f(["y", "x"]))`,
    [0.3, ["y"]],
  ],
});
