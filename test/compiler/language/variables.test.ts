import { describe } from "vitest";
import { traces } from "./run.js";

describe("scope", () => {
  traces({
    "var is block-scoped": [`var x = 1; { var x = 2; trace(x) } if (true) var x = 3; trace(x)`, 2, 1],
    "a loop's variable is fresh for each iteration": [
      `const fs = []
       for (var i = 0; i < 2; i++) fs.push(() => i)
       for (var j : int = 0; j < 2; j++) fs.push(function() j)
       for each (var v in ["a", "b"]) fs.push(() => v)
       for (var k in { p: 1, q: 2 }) fs.push(() => k)
       trace(fs.map((f) => f()).join(""))`,
      "0101abpq",
    ],
    "a variable with no value starts anew in each iteration": [
      `for (var i = 0; i < 2; i++) { var n : int; n++; trace(n) }`,
      1,
      1,
    ],
    "declaring a name again makes a new variable": [
      `var m = "1"; const first = () => m; var m : int = int(m) + 1; const second = () => m; m++
       trace(first(), second())`,
      "1",
      3,
    ],
    "a parameter and a caught error can be declared again": [
      `function f(a) { var a = a + 1; const a = a * 2; return a }
       try { throw 1 } catch (e) { var e = e + 1; trace(f(1), e) }`,
      4,
      2,
    ],
    "an inner variable's initializer sees the outer one": [
      `function f(x) { { trace(x); var x = x + 1; trace(x) } for each (var x in [x]) trace(x) } f(1)`,
      1,
      2,
      1,
    ],
    "a closure sees a variable declared after it": [
      `function f() { const g = () => late; var late = 5; return g() } trace(f())`,
      5,
    ],
    "a variable's function can call itself": [
      `function f() { var n = function(k) (k ? k + n(k - 1) : 0); return n(3) } trace(f())`,
      6,
    ],
    "names that JavaScript forbids": [
      `function f(arguments, eval) { var static = 1, package = 2, undefined = 3; return [arguments, eval, { static, package }, undefined] }
       trace(f("a", "e"))`,
      ["a", "e", { static: 1, package: 2 }, 3],
    ],
    "arguments is JavaScript's when nothing declares it": [
      `const f = function() { return (() => arguments.length)() }; trace(f(1, 2))`,
      2,
    ],
    "a variable with no value has its type's default": [
      `var a : int, b : double, c : boolean, d : string, e : Date, f : int?, g, h : *, i : bigint, j : String
       trace(a, b, c, d, e, f, g, h, i, j)`,
      ...[0, 0, false, "", null, null, undefined, undefined, 0n, ""],
    ],
    "SX:: reaches a global past a local": [`function f(Math) (SX::Math.max(Math, 2)); trace(f(7))`, 7],
    "a type and a variable may share a name": [`function f(byte : byte) (byte); trace(f(257))`, 1],
    "names of any script": [`const größe = 2, 数 = 3; trace({ größe, 数 })`, { größe: 2, 数: 3 }],
  });
});

describe("definitions in any order", () => {
  traces({
    "a class before its parent, and a use before both": [
      `trace(new C().name(), Kind.A, new C() is I)
       class C extends B implements I {}
       class B extends A {}
       class A { function name() (PREFIX + "a") }
       enum Kind { const A }
       interface I {}
       const PREFIX = "-"`,
      "-a",
      "a",
      true,
    ],
    "constants that name later ones": [`const a = b + 1; const b = c * 2; const c = 3; trace(a)`, 7],
    "constants that a called function names": [
      `trace(read()); function read() ([TWICE, table.size]); const BASE = 2; const TWICE = BASE * 2; const table = new Map()`,
      [4, 0],
    ],
    "fields that name later ones": [
      `class A { static const X = Y + A.Z; static const Y = Z * 2; static const Z = 1; var a = this.b + c; var b = c + X; var c = 10 }
       trace(A.X, new A().a)`,
      ...[3, 23],
    ],
    "a static field that makes a subclass": [
      `class Shape { static const unit = new Square(); static var made : int = 0; function Shape() { made++ } }
       class Square extends Shape { static const twice = made * 2 }
       trace(Shape.unit is Square, Shape.made, Square.twice)`,
      true,
      1,
      2,
    ],
    "statements keep their order": [
      `const log = []
       function later() (() => size)
       const read = later()
       log.push(1)
       const size = log.length
       const first = note("first", () => second)
       const second = note("second")
       function note(text) { trace(text) }
       trace(read())`,
      "first",
      "second",
      1,
    ],
    "a package's helpers stand after it": [
      `package { public const main = describe() }
       function describe() (label)
       const label = ["a", "b"].join("+")
       trace(main)`,
      "a+b",
    ],
    "functions and classes in a function": [
      `function f() { trace(g(), new B().x, E.ONE); function g() (1); class B extends A {} class A { var x = 2 } enum E { const ONE } } f()`,
      1,
      2,
      "one",
    ],
  });
});

describe("user names that the output uses too", () => {
  traces({
    helpers: [
      `const isIn = 1, valuesOf = 2, toInt = 3, cast = 4, intType = 5, filter = 6, sink = 7, toFloat = 8
       var f : float = 0.5, n : int
       ;[n] = [1.5]
       for each (var v in [1].(true)) trace(v in [1], int("2"), v is int, f, n, isIn + valuesOf + toInt + cast + intType + filter + sink + toFloat)`,
      ...[true, 2, true, 0.5, 1, 36],
    ],
    temporaries: [
      `const subject = "s", value = "v", error = "e", item = "i"
       with ({}) trace(subject)
       switch type (1) { case (n : int) { trace(value) } }
       try { throw new Error() } catch (e : Error) { trace(error) }
       trace(["i", "x"].(* == item))`,
      ...["s", "v", "e", ["i"]],
    ],
    "numbered names": [`var a = 1; var a = 2; var a$1 = 3; var a = a + a$1; var a$2 = 9; trace(a, a$1, a$2)`, 5, 3, 9],
    "globals that lowering names": [
      `function f(console, Number, String) { trace(double("1"), string(2), console) } f(3)`,
      1,
      "2",
      3,
    ],
    "a class's name hidden by a parameter": [
      `class A { static var n = 1; function m(A) (n + A) } trace(new A().m(2))`,
      3,
    ],
  });
});
