import { describe, expect, test } from "vitest";
import { compileFile, problemsIn } from "./run.js";

const files = {
  "src/shop/Cart.sx": `package shop { public final class Cart { type Props = tap {} } }`,
  "src/shop/count.sx": `package shop { public var count = 0 }`,
  "src/shop/Wrong.sx": `package other { public class Wrong {} }`,
  "src/shop/Ping.sx": `package shop { public class Ping extends Pong {} }`,
  "src/shop/Pong.sx": `package shop { public class Pong extends Ping {} }`,
};
const problems = (source: string, options = {}) =>
  problemsIn({ ...files, "src/main.sx": source }, "src/main.sx", options);
const inComponent = (body: string) => `class C extends whack.ds.UIComponent { ${body} }`;

function reports(cases: [source: string, ...expected: string[]][]): void {
  test.each(cases)("%s", (source, ...expected) => expect(problems(source)).toEqual(expected));
}

describe("names", () => {
  reports([
    ["import shops.*", "unknown-package shops"],
    ["import shop.Card", "unknown-member Card"],
    ["import shop.Wrong", "member-not-defined Wrong"],
    ["new shop.Card()", "unknown-member Card"],
    ["whack.ds.useEfect()", "unknown-member useEfect"],
    ["import s = shop.*; s::Card", "unknown-member Card"],
    ["q::x", "unknown-qualifier q"],
    ["<Missing/>", "unknown-name Missing"],
    ["useEffect(() => {})", "unknown-name useEffect"],
    ["enum E { const A } E.B", "unknown-member B"],
    ["class A {} function A() {}", "duplicate-definition A"],
    ["function f(a, a) {}", "duplicate-definition a"],
    ["public var a; public var a", "duplicate-definition a"],
    ["function f() { trace(x); var x = 1 }", "used-before-declaration x"],
    ["const a", "missing-initializer a"],
    ["trace(static); eval = 1", "undeclared-word static", "read-only eval"],
    ["const a = 1; a++; function f() {} [f] = []", "read-only a", "read-only f"],
    ["for each (const a in []) a = 1", "read-only a"],
    ["enum E { const A } E.A = ''", "read-only E.A"],
    ["shop.count++", "imported-write shop.count"],
    ["type T = int; trace(T)", "type-as-value T"],
    ["trace(Embed)", "must-be-called Embed"],
    ["this.x", "misplaced-word this"],
    ["trace(arguments)", "misplaced-word arguments"],
    ["var b : bigint = 1.5", "fractional-bigint 1.5"],
  ]);

  test("one run reports the mistakes of every phase", () => {
    const source = `function F() { [Stat] var a; [Context] const b; return <w:Nope>{Env::GONE}{q::x}</w:Nope> } Embed("gone")`;
    expect(problems(source).map((problem) => problem.split(" ")[0])).toEqual(
      expect.arrayContaining([
        "unknown-metadata",
        "metadata-arguments",
        "unknown-intrinsic",
        "unknown-qualifier",
        "embed-missing",
      ]),
    );
  });

  test("a suggestion comes where one is close", () => {
    const message = (source: string) =>
      compileFile({ ...files, "src/main.sx": source }, "src/main.sx").diagnostics[0].message;
    expect(message("import shops.*")).toContain("Did you mean `shop`?");
    expect(message("import shop.Card")).toContain("Did you mean `Cart`?");
    expect(message("import shop.*; <Card/>")).toContain("Did you mean `Cart`?");
    expect(message("function F() { [Stat] var x }")).toContain("Did you mean `State`?");
  });
});

describe("classes", () => {
  reports([
    ["class A extends shop.Cart {}", "invalid-parent shop.Cart"],
    ["interface I {} class A extends I {}", "invalid-parent I"],
    ["class A extends B {} class B extends A {}", "invalid-parent B", "invalid-parent A"],
    ["class B {} class A implements B {}", "not-an-interface B"],
    ["class A { var x; function x() {} function get y() (1); function set y(v) {} }", "duplicate-definition x"],
    ["class A { var x; static function f() (x) }", "instance-in-static x"],
    ["class A extends Error { var x; function A() { x = 1; super() } }", "this-before-super x"],
    ["class A { function m() { super() } }", "misplaced-word super"],
    ["class A { const x = 1; function A() { x = 2 } function m() { this.x = 3 } }", "read-only this.x"],
    ["class A { override function m() {} }", "nothing-to-override m"],
    ["class A { function m() {} } class B extends A { function m() {} }", "missing-override m"],
    ["class A { final function m() {} } class B extends A { override function m() {} }", "final-override m"],
    ["abstract class A { abstract function m(); } class B extends A {}", "abstract-member B"],
    ["abstract class A {} new A()", "not-constructible A"],
    ["class A { private var x } class B extends A { public var x }", "private-name-taken x"],
    ["class A { static var prototype }", "reserved-member prototype"],
    ["class A {} A(1, 2)", "cast-arguments A(1, 2)"],
    ["function f.<T>(v) (v is T)", "untestable-type T"],
    ["class A { var n; function m() ({ a: await 1, b() (n) }) }", "suspension-in-object await 1"],
  ]);

  test("classes of two files cannot extend each other", () => {
    expect(problemsIn(files, "src/shop/Ping.sx")).toEqual(["invalid-parent Pong"]);
  });
});

describe("meta-data", () => {
  reports([
    ["[Nonsense] class A {}", "unknown-metadata Nonsense"],
    ["[State] function f() {}", "misplaced-metadata [State]"],
    ["[Bindable] var x", "misplaced-reference [Bindable]"],
    ["function F() { if (1) { [State] var x } }", "misplaced-reference [State]"],
    ["function F() { for each (var a in []) { [Bindable] var x } }", "misplaced-reference [Bindable]"],
    ["function F() { whack.ds.useEffect(function() { [State] var x }) }", "misplaced-reference [State]"],
    ["function F() (<a click&={ [State] var x }/>)", "misplaced-reference [State]"],
    ["class A { [Bindable] var x }", "misplaced-reference [Bindable]"],
    [inComponent("[Bindable] static var x"), "misplaced-reference [Bindable]"],
    ["[State] var [a] = [1]", "misplaced-reference [State]"],
    ["if (1) { [State] var a }", "misplaced-reference [State]"],
    ["[State] var list = []; function add() { list.push(1) }", "unwritten-change list.push(1)"],
    ["function F() { [State] [Bindable] var x }", "conflicting-metadata [Bindable]"],
    ["function F() { [Context] const x }", "metadata-arguments [Context]"],
    ["const T = 0; function F() { [Context(T)] var x; x = 1; [x] = [] }", "context-write x", "context-write x"],
    [`const T = 0; ${inComponent("[Context(T)] var x; function m() { this.x++ }")}`, "context-write this.x"],
    [`function F() { [Context("Gone")] const x }`, `unknown-name "Gone"`],
    [`[Alias("w::VGroup")] class A {}`, `misplaced-metadata [Alias("w::VGroup")]`],
    [`[Alias("w::Nothing")] ${inComponent("")}`, `unknown-intrinsic "w::Nothing"`],
    ["[Event] class A {}", "metadata-arguments [Event]"],
    [`import { UIComponent } from "whack-ds"; class A extends UIComponent { var lost }`, "lost-field lost"],
    ["class A { [Test] function t() {} }", "misplaced-metadata [Test]"],
    ["var x; whack.ds.reference(x)", "not-a-reference whack.ds.reference(x)"],
    [inComponent("var props; var lost = 1; static var kept; [State] var s"), "lost-field lost"],
  ]);
});

describe("a change in place that renders nothing", () => {
  const inHandler = (code: string) =>
    `function F() { [State] var s = new Set(); [Bindable] var b; function other() { s = null } return <a click&={ ${code} }/> }`;
  reports([
    [inHandler("s.title = 1"), "unwritten-change s.title"],
    [inHandler("s.rows[0]!.count++"), "unwritten-change s.rows[0]!.count"],
    [inHandler("[s.a, b] = []"), "unwritten-change s.a"],
    [inHandler("delete s.a"), "unwritten-change s.a"],
    [inHandler("trace(s.list.push(1))"), "unwritten-change s.list.push(1)"],
    [inHandler("s.tags.add(1)"), "unwritten-change s.tags.add(1)"],
    [inHandler("[1].forEach((n) => s.add(n))"), "unwritten-change s.add(n)"],
    [inComponent("[State] var s; function m() { this.s.a = 1 } function n() { s = s }"), "unwritten-change this.s.a"],
    [inHandler("s.title = 1; s = s")],
    [inHandler("[1].forEach((n) => s.list.push(n)); s = { ...s }")],
    [inHandler("b.title = 1; b.push(1); trace(s.total.add(1), [...s].sort(), s.slice().reverse())")],
    ["function F() { [State(frozen)] var a; [State(cold)] var b }", "metadata-arguments [State(cold)]"],
  ]);
});

describe("a hook that a return may skip", () => {
  reports([
    ["function F(p) { if (p.a) return null; whack.ds.useId() }", "hook-after-return whack.ds.useId"],
    ["function F(p) { if (p.a) { return null } [State] var x }", "hook-after-return [State]"],
    ["function clock() { [State] var x } function F(p) { if (p.a) return; clock() }", "hook-after-return clock"],
    ["function F(p) { const f = () => { return 1 }; [State] var x; if (p.a) return f(); return x }"],
    ["function useA() { return whack.ds.useId() }"],
  ]);
});

describe("what is not lowered is named", () => {
  test.each([
    ["new QName(a)", "Names as objects"],
    ["a.meta::invoke()", "Meta-methods"],
    ["a.mine::b", "User namespaces"],
  ])("%s", (source, feature) => {
    const { code, diagnostics } = compileFile({ "a.sx": source }, "a.sx");
    expect([code, diagnostics]).toMatchObject(["", [{ severity: "error", message: expect.stringContaining(feature) }]]);
  });
});

describe("levels", () => {
  const source = `import shop.Cart; import s = shop.*; import whack.util.*; import { a } from "a"
    public function f(parameter) { var idle = 1, _meant, written; written = 2; return; trace(1) }`;

  test("unused names and unreachable code are reported at the chosen level", () => {
    expect(problems(source, { unused: "warn", unreachableCode: "allow" })).toEqual(
      ["import shop.Cart;", "import s = shop.*;", "import whack.util.*;", "a", "idle", "written"].map(
        (text) => `unused ${text}`,
      ),
    );
    const { code, diagnostics } = compileFile({ ...files, "a.sx": source }, "a.sx", { unreachableCode: "error" });
    expect([code, diagnostics]).toMatchObject(["", [{ severity: "error", code: "unreachable-code" }]]);
  });

  test("types, tags, tests and hoisted functions count", () => {
    const used = `import shop.Cart; import s = shop.*; import org.w3.web.*
      [Test] function t() { var c : Cart?, d : Div?; return [c, d, s::count, <Row/>, late()]; function late() {} }
      function Row() { switch (1) { case 1: return 1; break } }`;
    expect(problems(used, { unused: "error", unreachableCode: "error" })).toEqual([]);
  });
});
