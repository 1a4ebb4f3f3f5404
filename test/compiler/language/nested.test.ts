import { describe, expect, test } from "vitest";
import { load, problemsIn, traces } from "./run.js";

describe("nested definitions", () => {
  traces({
    "are named through their class, and bare inside it": [
      `class Tree {
        static const leaf = new Node(0)
        private static var made = 0
        var format = "outer"
        function grow() : Node (new Node(2))
        class Node { var n : int; function Node(n : int) { this.n = n; made++ }; function show() (format(n))
          class Mark {} }
        static function count() (made)
      }
      function format(n) ("#" + n)
      const node : Tree.Node = new Tree().grow(); node.n = 2.5
      trace(node is Tree.Node, Tree.Node(node).show(), Tree.count(), 1 as Tree.Node, new Tree.Node.Mark() is Tree.Node.Mark)`,
      ...[true, "#2", 2, null, true],
    ],
    "may extend their class, each other, and be a parent": [
      `class Sub extends Shape.Round { function f() (new Square()) }
      class Shape { class Round extends Square {}; class Square extends Shape { var side = 1 } }
      trace(new Sub().side, new Sub() is Shape, new Sub().f() is Sub.Square)`,
      ...[1, true, true],
    ],
    "may be enums and interfaces": [
      `class A {
        enum Size { const S = 1, L }; enum Tone { const DARK }; interface I {}
        enum Load { type Idle(); type Done(n : int) }
        class B implements I {}
        static function n(load : Load) { switch type (load) { case (Done(n)) { return n } default { return 0 } } }
      }
      const size : A.Size = "l"
      if (let A.Load.Done(n) = A.Load.Done(3)) trace(n)
      trace(size === A.Size.L, A.Size(1) == "s", A.Tone.DARK, "dark" is A.Tone, new A.B() is A.I, A.n(A.Load.Done(4)))`,
      ...[3, true, true, "dark", true, true, 4],
    ],
    "keep apart from others of their name": [
      `class A { class X { var a = 1 } }; class B { class X { var b = 2 } }; class X {}; const A$X = 0
      trace({ ...new A.X() }, { ...new B.X() }, new X() is A.X, A$X)`,
      ...[{ a: 1 }, { b: 2 }, false, 0],
    ],
    "are serialized under their full name": [
      `import js = sx.serial.json.*
      [Serial(tag="is")] class Shape { [Serial] class Dot extends Shape { var r : int = 1 } }
      trace(js::stringify(new Shape.Dot()), js::parse('{"is":"Shape.Dot","r":2}', Shape.Dot).r)`,
      ...['{"is":"Shape.Dot","r":1}', 2],
    ],
  });

  test("work from another file", async () => {
    const files = {
      "src/a/Outer.sx": `package a { public class Outer {
        public class Inner { public var n = 1; public class Deep {} }
        public enum Size { const S = 1, L }
        private class Hidden {} } }`,
      "src/a/Sizes.sx": `package a { public type Sizes = [Outer.Size] }`,
      "src/main.sx": `import a.*; import q = a.*
        class Sub extends Outer.Inner { function f() (n + 1) }
        class Heir extends Outer { function f() { const size : Size = "l"; return [new Inner().n, size.valueOf()] } }
        const size : a.Outer.Size = "s"
        trace(new Sub().f(), new Heir().f(), size is q::Outer.Size, [size] is Sizes, new a.Outer.Inner.Deep() is Outer.Inner)`,
      "src/bad.sx": `new a.Outer.Hidden()`,
    };
    expect((await load(files, "src/main.sx")).traced).toEqual([2, [1, 2], true, true, false]);
    expect(problemsIn(files, "src/bad.sx")).toEqual(["private-definition Hidden"]);
  });
});

describe("default methods", () => {
  traces({
    "see the interface's members, and give way to the class's": [
      `interface Named { function get name() : string; function greet(end = "!") : string ("Hi " + name + end)
        function get size() : int (this.name.length) }
      class A implements Named { function get name() ("a"); function twice() (greet() + greet("?")) }
      class B extends A { override function greet(end = "") ("Yo, " + super.greet(end)) }
      class C implements Named { const name = "c"; function greet(end = "") ("own") }
      const { greet } = new A()
      trace(new A().twice(), new B().greet(), new C().greet(), new C().size, greet(), Object.keys(new A()))`,
      ...["Hi a!Hi a?", "Yo, Hi a", "own", 1, "Hi a!", []],
    ],
    "come from the nearest interface, unless a parent class has the method": [
      `interface I { function id() : int; function f() ("I"); function toString() ("an I") }
      interface J extends I { function f() ("J" + id()) }
      interface K extends I {}
      class Base { function f() ("base") }
      class A implements K, J { function id() (1) }
      class B implements I { function id() (2) }
      class C extends B implements J {}
      class D extends Base implements J { function id() (3) }
      class E extends A implements I {}
      trace([new A(), new B(), new C(), new D(), new E()].map((each) => each.f()), \`\${new A()}\`)`,
      ...[["J1", "I", "J2", "base", "J1"], "an I"],
    ],
  });

  test("work from another file", async () => {
    const files = {
      "src/a/Sized.sx": `package a { public interface Sized { function size() : int; function isEmpty() (size() == 0) } }`,
      "src/main.sx": `class Bag implements a.Sized { function size() (0); function f() (isEmpty()) }; trace(new Bag().f())`,
    };
    expect((await load(files, "src/main.sx")).traced).toEqual([true]);
  });
});

traces({
  "a static class holds static members": [
    `static class Units { static const K = 1000; static function kilo(n : int) (n * K) }; trace(Units.kilo(2))`,
    2000,
  ],
  "clone is given `deep` only where that fits": [
    `class A { var got; function clone(label : string = "none") { const a = new A(); a.got = label; return a } }
    class B { var got; function clone(deep : boolean = true) { const b = new B(); b.got = deep; return b } }
    class C { var got; function clone(times = 2) { const c = new C(); c.got = times; return c } }
    trace(new A().generic::clone().got, new B().generic::clone(false).got, whack.ds.clone([new C()])[0].got)`,
    ...["none", false, 2],
  ],
  "the bounds of events compile": [
    `class T { function on.<E extends Event(this, object)>(type : E.name, listener : function(E.type):void) { listener(type) }
      function emit.<E : Event*(this)>(e : E) : boolean (true) }
    new T().on("a", trace)`,
    "a",
  ],
});

test.each([
  ["[decimal] enum E { const A }", "unsupported-feature [decimal]"],
  ["[Annotation] class A {}", "unsupported-feature [Annotation]"],
  ["static class A { var x }", "instance-in-holder var x"],
  ["static class A {}; new A()", "not-constructible A"],
  ["static class A {}; class B extends A {}", "invalid-parent A"],
  ["class A { class B {}; static var B }", "duplicate-definition B"],
  ["class A { class B {}; enum B {} }", "duplicate-definition B"],
  ["class A { private class B {} }; new A.B()", "private-definition B"],
  ["function f() { class A { class B {} } }", "unsupported-syntax B"],
  [
    "interface I { function f() (1) }; interface J { function f() (2) }; class A implements I, J {}",
    "conflicting-defaults A",
  ],
])("%s is an error", (source, problem) => {
  expect(problemsIn(source)).toEqual([problem]);
});
