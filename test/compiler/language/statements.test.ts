import { describe } from "vitest";
import { traces } from "./run.js";

describe("loops", () => {
  traces({
    "for each goes over values": [
      `for each (var c in [[1], new Set([2]), new Map([["k", 3]]), { k: 4 }, "5", null]) for each (var v in c) trace(v)`,
      ...[1, 2, 3, 4, "5"],
    ],
    "for…in goes over keys": [
      `for each (var c in [["a"], new Map([[true, 3]]), { k: 4 }, Object.create({ inherited: 1 }), null]) for (var k in c) trace(k)`,
      ...[0, true, "k"],
    ],
    "patterns and outer variables": [
      `for each (const [a, { b }] in [[1, { b: 2 }]]) trace(a, b)
       var last; for (last of [3, 4]) {} trace(last)`,
      ...[1, 2, 4],
    ],
    "labels, while and do": [
      `outer: for each (var a in [1, 2]) { var n = 0; while (true) { if (n++ == 1) continue outer; trace(a) } }
       done: with ({}) { do { break done } while (true); trace("no") }`,
      ...[1, 2],
    ],
  });
});

describe("switch", () => {
  traces({
    "does not fall through, and stacked labels share a body": [
      `for each (var v in [0, 1, 2, 3, "0"]) switch (v) { case 0: trace("zero"); default: trace("rest"); case 1: case 2: trace("low") }`,
      ...["zero", "low", "low", "rest", "rest"],
    ],
    "continue goes to the loop and break leaves the switch": [
      `for each (var v in [1, 2, 3]) { switch (v) { case 1: continue; case 2: if (v) break; trace("no") } trace(v) }`,
      ...[2, 3],
    ],
    "each case is a scope": [`switch (2) { case 1: const a = 1; trace(a); case 2: const a = 2; trace(a) }`, 2],
    "switch type takes the first match, once": [
      `var reads = 0
       for each (var v in [1, 1.5, "s", new Date(0), null]) {
         switch type ((reads++, v)) {
           case (n : int) { trace("int " + n); continue }
           default { trace("other"); break }
           case (n : double) { trace("double") }
           case ({ length } : string) { trace(length) }
           case (v : Date) { trace(v.getTime()) }
         }
         trace("|")
       }
       trace(reads)`,
      ...["int 1", "double", "|", 1, "|", 0, "|", "other", "|", 5],
    ],
  });
});

describe("try and with", () => {
  traces({
    "typed catch clauses": [
      `function attempt(e) {
         try { throw e } catch (e : RangeError) { trace("range") } catch (e : Error) { trace(e.message) } catch (e : string) { trace(e) } finally { trace("|") }
       }
       attempt(new RangeError()); attempt(new TypeError("type")); attempt("text")
       try { attempt(1) } catch (e) { trace("rethrown " + e) }
       try { throw 2 } catch (e : Error) {} catch (e : *) { trace(e) }
       try { throw 3 } catch { trace("bare") }`,
      ...["range", "|", "type", "|", "text", "|", "|", "rethrown 1", 2, "bare"],
    ],
    "with names its subject *": [
      `var made = 0; const o = { inner: {} }, x = "lexical"
       with ((made++, o)) { *.x =
         *.y = 10; with (*.inner) *.z = 2 * 3; trace(*.x * *.y, x, [1, 20].(* > 10), (() => *.y)()) }
       trace(o, made)`,
      ...[100, "lexical", [20], 10, { inner: { z: 6 }, x: 10, y: 10 }, 1],
    ],
    "an else keeps its if": [`if (false) with ({}) trace(1); else if (true) if (false) trace(2); else trace(3)`, 3],
  });
});

describe("functions", () => {
  traces({
    "a body may be an expression": [
      `function a(x) (x + 1); const b = function() ({ k: 1 }); function c() : void (trace("c")); trace(a(1), b(), c())`,
      ...["c", 2, { k: 1 }, undefined],
    ],
    "await makes only its own function async": [
      `function outer() { function inner() { return await 1 } return [inner(), (() => await 2)()] }
       const both = outer(); trace(both is Array, await Promise.all(both))`,
      ...[true, [1, 2]],
    ],
    "yield makes only its own function a generator": [
      `function outer() { const inner = function() { yield 1; yield* [2] }; return [...inner()] }
       function ticks() { yield await 3 }
       trace(outer()); for await (const t of ticks()) trace(t)`,
      ...[[1, 2], 3],
    ],
    "await and yield inside lowered forms": [
      `function f() { with (await { n: 1 }) switch type (await *.n) { case (n : int) { yield (await n) in await [1] } } }
       trace((await f().next()).value)`,
      true,
    ],
    "a function expression as an operand": [
      `trace((function() 1)(), (null || function() 2)(), !function() {}, typeof function() {}, function() { return 3 }.call())
       const fact = function self(n) (n ? n * self(n - 1) : 1); trace(fact(4))`,
      ...[1, 2, false, "function", 3, 24],
    ],
    "defaults, rest and patterns": [
      `const z = "outer"; function f({ a, b: [c] = [2] }, d = a + c, e = z, ...rest : [int]) { var z = 0; return [a, c, d, e, rest] }
       trace(f({ a: 1 }, undefined, undefined, 4))`,
      [1, 2, 3, "outer", [4]],
    ],
    "this is JavaScript's outside a class": [
      `const o = { n: 1, m() { return this.n }, get g() { return this.n + 1 }, f: function() (this.n + 2), *all() { yield this.n } }
       trace(o.m(), o.g, o.f(), [...o.all()])`,
      ...[1, 2, 3, [1]],
    ],
  });
});
