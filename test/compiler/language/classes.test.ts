import { describe, expect, test } from "vitest";
import { load, loadSource, problemsIn, traces } from "./run.js";

describe("members", () => {
  traces({
    "need no this, inherited ones included": [
      `class A { var x = 1; protected function twice() (x * 2); function get y() (x + 10); function set y(v) { x = v } }
       class B extends A { function run() { y = 4; x++; return [x, y, twice()] } }
       trace(new B().run())`,
      [5, 15, 10],
    ],
    "a local hides a member, and a member a global": [
      `class A { var name = "member", JSON = "mine"; function A(name) { this.name += name } function m() { trace(name); var name = 1; trace(name, JSON) } }
       new A("!").m()`,
      ...["member!", 1, "mine"],
    ],
    "fields start with their type's default": [
      `class A { var i : int; var s : string; var o : Date; var u } trace({ ...new A() })`,
      { i: 0, s: "", o: null, u: undefined },
    ],
    "static members, and one inherited store": [
      `class A { static var count = 0; static const STEP = 2; static function bump() { count += STEP } }
       class B extends A { static function go() { bump(); count++ } function m() { count++ } }
       B.go(); new B().m(); trace(A.count, B.count)`,
      ...[4, 4],
    ],
    "a static and an instance member of one name": [
      `class A { static var v = "static"; var v = "instance"; static function s() (v); function i() (v) } trace(A.s(), new A().i())`,
      ...["static", "instance"],
    ],
    "private members of a parent and a child stay apart": [
      `class A { private var v = "a"; private function tag() (v); function a() (tag()) }
       class B extends A { private var v = "b"; private function tag() (this.v); function b() (tag()) }
       const v = "outer"; class C extends A { function c() (v) }
       trace(new B().a(), new B().b(), new C().c())`,
      ...["a", "b", "outer"],
    ],
    "overriding one half of a property keeps the other": [
      `class A { var n = 1; function get v() (n); function set v(x) { n = x } }
       class B extends A { override function get v() (super.v * 10) }
       const b = new B(); b.v = 2; trace(b.v)`,
      20,
    ],
    "members named like keywords of JavaScript classes": [
      `class A { var get = 1; var async = 2; function set(v) (v + get + async) } trace(new A().set(1))`,
      4,
    ],
    "nested types and generics leave nothing": [
      `class Box.<T> { var v : T; function Box(v : T) { this.v = v } type Pair = [T, T]; function pair() : Pair ([v, v]) }
       const p : Box.Pair = new Box.<int>(1).pair(); trace(p, p is Box.Pair)`,
      ...[[1, 1], true],
    ],
  });
});

describe("constructors", () => {
  traces({
    "super() is implied": [
      `class A { function A(n = 1) { trace("A" + n) } } class B extends A { function B() { trace("B") } }
       class C extends A {} class D extends A { function D() { const n = 4; super(n) } } class E { function E() { super() } }
       new B(); new C(3); new D(); new E()`,
      ...["A1", "B", "A3", "A4"],
    ],
    "abstract, override and super": [
      `abstract class Shape { abstract function area() : double; function toString() ("area " + area()) }
       class Square extends Shape { override function area() : double (4) }
       final class Cube extends Square { override function area(...rest) : double (super.area() * 6) }
       trace(String(new Cube()))`,
      "area 24",
    ],
    "a JavaScript parent's members need no this either": [
      `class Failure extends Error { function Failure() { super("bad"); name = "Failure" } function text() (name + ": " + message + encodeURI(" ")) }
       class Tally extends Map { function bump(k) { set(k, (get(k) ?? 0) + 1); return size } }
       class Ping extends Event { function kind() (type) }
       const t = new Tally(); t.bump("a")
       trace(new Failure().text(), t.bump("a"), t.get("a"), new Ping("ping").kind())`,
      ...["Failure: bad%20", 1, 2, "ping"],
    ],
  });
});

describe("this", () => {
  traces({
    "nested functions keep it": [
      `class A { var n = 1
         function m() {
           trace(early(), [0].map(function() (this.n))[0], (function() (n)).call({ n: 9 }), [...gen()], (function f(k) (k ? f(k - 1) : n))(2))
           function early() (n + this.n)
           function gen() { yield n }
           return function() { return await n }
         } }
       trace(await new A().m()())`,
      ...[2, 1, 1, [1], 1, 1],
    ],
    "an object's method has its own this, and still sees the members": [
      `class A { var n = 1; function m() ({ n: 10, both() (n + this.n), get outer() (n) }) }
       const o = new A().m(); trace(o.both(), o.outer)`,
      ...[11, 1],
    ],
    "a method taken as a value is bound, and is the same each time": [
      `class A { var n = 1; function read() (n); private function hidden() (n + 1); function parts() ([read, this.read, hidden]) }
       class B extends A { override function read() (super.read() + 10) }
       const a = new A(), { read } = new B(), [bare, dotted, hidden] = a.parts()
       trace(bare(), hidden(), read(), [a.read][0](), bare == dotted, bare == a.read, a.read == new A().read, A.prototype.read.call({ n: 5 }))`,
      ...[1, 2, 11, 1, true, true, false, 5],
    ],
    "binding leaves instances as plain data": [
      `class A { var n = 1; function read() (n) }
       const a = Object.freeze(new A()); a.read; const copy = a.generic::clone(); copy.n = 2
       trace(Object.keys(a), a.equals(new A()), (0, copy.read)())`,
      ...[["n"], true, 2],
    ],
    "the runtime still finds a class's own equals and clone": [
      `class Id { var n; var copied = false; function Id(n) { this.n = n } function equals(o) (n % 10 == o.n % 10)
         function clone(deep = true) { const c = new Id(n); c.copied = true; return c } }
       trace([new Id(1)].equals([new Id(11)]), [new Id(1)].equals([new Id(2)]), [new Id(1)].generic::clone()[0].copied)`,
      ...[true, false, true],
    ],
    "an inherited method of a JavaScript class is bound too": [
      `class Bag extends Set { function fill(list) { list.forEach(add); return size } } trace(new Bag().fill([1, 2]))`,
      2,
    ],
  });
});

describe("enums and events", () => {
  traces({
    "a variant is its name as a string": [
      `enum Spark { const LIGHT_SPARK; const DARK } var s : Spark = "dark"
       trace(Spark.LIGHT_SPARK, s == Spark.DARK, Spark("dark"), "x" as Spark); for each (var v in Spark) trace(v)`,
      ...["light_spark", true, "dark", null, "light_spark", "dark"],
    ],
    "EventTarget and EventEmitter are the runtime's": [
      `/** Rings. */ [Event(name="ring", type="Ring")]
       class Bell extends EventEmitter { function strike() { emit(new Ring("ring")) } }
       class Ring extends Event {}
       const bell = new Bell(), listener = bell.on("ring", function(e) { trace(e is Ring) })
       bell.strike(); listener.remove(); bell.strike()
       trace(bell is EventTarget, bell is IEventTarget)`,
      ...[true, true, true],
    ],
  });

  test("TypeScript code gets bound methods, and can replace one", async () => {
    const { exports } = await loadSource(`public class Counter { var n = 0; function bump() (++n) }`);
    const counter = new exports.Counter();
    const { bump } = counter;
    expect([bump(), bump()]).toEqual([1, 2]);
    counter.bump = () => "replaced";
    expect(counter.bump()).toBe("replaced");
  });
});

test("a setter that joins an inherited getter needs no `override`, and one that replaces a setter does", () => {
  const source = `class A { function get x() (1) }
    class B extends A { function set x(value) {} }
    class C extends B { function set x(value) {} }
    class D extends A { function get x() (2) }`;
  expect(problemsIn(source)).toEqual(["missing-override x", "missing-override x"]);
  expect(problemsIn(source.split("\n").slice(0, 2).join("\n"))).toEqual([]);
});

test("`new` sees through a type alias, of this file or another", async () => {
  const files = {
    "src/main.sx": `type Local = Point; type Counts = Map.<string, int>; type Tags = Set.<string>
      trace(new Local(1).x, new Place(2).x, new Counts(), new Tags(["a"]).size)
      class Late { var x = 3 } type Early = Later; const made = new Early(); class Later extends Late {} trace(made.x)`,
    "src/Point.sx": "package { public class Point { var x; function Point(x) { this.x = x } } }",
    "src/Place.sx": "package { public type Place = Point }",
  };
  expect((await load(files, "src/main.sx")).traced).toEqual([1, 2, {}, 1, 3]);
});

describe("type aliases", () => {
  traces({
    "a subclass knows its parent's nested types": [
      `class A { type Count = int } class B extends A { var n : Count = 3.5; function m() (n is Count) }
       var other : B.Count = 2.5; trace(new B().n, new B().m(), other)`,
      ...[3, true, 2],
    ],
    "an alias of a primitive type converts": [
      `type Id = int; type Label = string; const String = 0; trace(Id("2.5"), Label(4))`,
      ...[2, "4"],
    ],
  });
});
