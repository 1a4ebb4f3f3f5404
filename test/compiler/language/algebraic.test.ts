// @vitest-environment jsdom
import fc from "fast-check";
import { expect, test } from "vitest";
import { clone, equals, h } from "whack-ds";
import { addHotReload } from "../../../compiler/vite/hot-transform.js";
import { show } from "../../support/dom.js";
import { codeOf, load, loadSource, problemsIn, traces } from "./run.js";

const loading = `public enum Load.<T> { type Idle(); type Failed.Http(status : int); type Failed.Lost()
  type Done(data : T, cached : boolean = false) { override function label() ("done " + data) }
  static const START = Idle()
  function label() ("waiting") }\n`;

traces({
  "variants are subclasses": [
    `const done = Load.Done(1); ${loading}
     trace(done is Load, done is Load.Done, done is Load.Idle, done.cached, done.label(), Load.START.label(), Load.Failed.Http(4.5).status)`,
    ...[true, true, false, false, "done 1", "waiting", 4],
  ],
  "they are equal by value": [
    `${loading} const a : Load = Load.Done([1]), b = Load.Done([1])
     trace(a == b, b == Load.Done([1]), b != Load.Done([2]), a === b, a.equals(b), Load.Idle() === Load.START, Load.Idle().equals(Load.Failed.Lost()))`,
    ...[true, true, true, false, true, true, false],
  ],
  "patterns nest, with literals": [
    `${loading} function f(load) { switch type (load) {
       case (Failed.Http(404)) { return "missing" }
       case (Load.Failed.Http(status)) { return status }
       case (Done(Done("a"), true)) { return "nested" }
       case (Done(n : int, *)) { return n }
       case (Done({ name })) { return name }
       case (Done(null)) { return "nothing" }
       default { return "other" } } }
     const { Done, Failed } = Load
     for each (const v in [Failed.Http(404), Failed.Http(500), Done(Done("a"), true), Done(3), Done({ name: "x" }), Done(null), null]) trace(f(v))`,
    ...["missing", 500, "nested", 3, "x", "nothing", "other"],
  ],
  "`if (let …)`": [
    `${loading} function f(v) { if (v === 1) return "one"; else if (let Done({ data }) = v) return data
       else if (let v = v) { const copy = v; return copy } else return "absent" }
     trace(f(1), f(Load.Done({ data: 2 })), f(0), f(undefined))
     const reads = []; for each (const n in [1, 2]) if (let m = n) reads.push(() => m)
     trace(reads[0](), reads[1]())`,
    ...["one", 2, 0, "absent", 1, 2],
  ],
  "inside the enum, and in a function": [
    `function f() { enum Sum { type Of(...parts : [int]); type Zero()
       function get total() { if (let Of(parts) = this) return parts.length; return 0 } }
       return Sum.Of(1, 2).total + Sum.Zero().total } trace(f())`,
    2,
  ],
});

test("a pattern finds an enum of another file that nothing else names", async () => {
  const files = {
    "src/a/Load.sx": `package a { ${loading} }`,
    "src/a/start.sx": `package a { public const start = Load.Done(7) }`,
    "src/main.sx": `import a.*; if (let Done(n) = start) trace(n)`,
  };
  expect((await load(files, "src/main.sx")).traced).toEqual([7]);
});

test("a component is skipped for an equal value, and a handler sees what its pattern bound last", async () => {
  const { exports, traced } = await loadSource(`${loading} enum Tone { const LOW = 1, HIGH }
    function Row(props) { trace("render")
      if (let Done(n) = props.load) return <p class={props.tone} click&={trace(n)}>{props.tone} {n}</p> }
    public function Main(props) (<Row load={Load.Done(props.n)} tone={Tone(props.n)}/>)`);
  const view = show(h(exports.Main, { n: 1 }));
  view.update(h(exports.Main, { n: 1, other: true }));
  view.update(h(exports.Main, { n: 2 }));
  const row = document.querySelector("p")!;
  row.click();
  expect([row.outerHTML, ...traced]).toEqual(['<p class="high">high 2</p>', "render", "render", 2]);
});

test("random trees match, clone and compare as their models do", async () => {
  const { exports } =
    await loadSource(`public enum Tree { type Leaf(n : int); type Empty(); type Pair(a : Tree, b : Tree) }
    public function model(tree) { switch type (tree) {
      case (Leaf(n)) { return n } case (Empty()) { return null } case (Pair(a, b)) { return [model(a), model(b)] } } }`);
  const { Tree } = exports;
  const build = (m) => (m === null ? Tree.Empty() : Array.isArray(m) ? Tree.Pair(...m.map(build)) : Tree.Leaf(m));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 3 }, fc.nat(1), fc.constant(null), fc.tuple(tie("tree"), tie("tree"))),
  }));
  const property = fc.property(tree, tree, (a, b) => {
    expect(exports.model(clone(build(a)))).toEqual(a);
    expect(equals(build(a), build(b))).toBe(JSON.stringify(a) === JSON.stringify(b));
  });
  fc.assert(property, { seed: 1 });
});

test("values from before an edit still match, with the new methods", async () => {
  const evaluate = async (n) => {
    const files = { "src/Hot.sx": `public enum Hot { type A(x) { function get n() (${n}) } type B() }` };
    const { code } = addHotReload(codeOf(files, "src/Hot.sx"), "/app/src/Hot.sx")!;
    return (await load({ "src/Hot.js": code.replace(/import\.meta\.hot.*/, "") }, "src/Hot.js")).exports.Hot;
  };
  const before = await evaluate(1);
  const [a, b] = [before.A(0), before.B()];
  await evaluate(2);
  const Hot = await evaluate(3);
  expect([a instanceof Hot.A, a instanceof Hot, a.n, b === Hot.B()]).toEqual([true, true, 3, true]);
});

test.each([
  [`enum E { type A(); type A() }`, "duplicate-definition A"],
  [`enum E { type A(); type A.B() }`, "duplicate-definition A"],
  [`enum E { type A(size); function get size() (0) }`, "duplicate-definition size"],
  [`${loading}switch (1) { case Load.Idle(): case Load.Done(1): trace() }`, "variant-label Load.Done(1)"],
  [`enum E { type A(); const B }`, "mixed-variants B"],
  [`enum E { type A({ x }) }`, "variant-form { x }"],
  [`enum E { type A(); abstract function f() }`, "abstract-member A"],
  [`${loading}class More extends Load {}`, "invalid-parent Load"],
  [`${loading}Load.Dne(1)`, "unknown-member Dne"],
  [`${loading}if (let Dne(x) = 1) {}`, "unknown-variant Dne"],
  [`${loading}if (let Done(Idle) = 1) {}`, "bare-variant Idle"],
  [`${loading}if (let Idle(x) = 1) {}`, "pattern-parts x"],
  [`${loading}if (let Done(x, x) = 1) {}`, "duplicate-definition x"],
  [`${loading}enum Job { type Done() } if (let Done() = 1) {}`, "ambiguous-name Done"],
  [`enum E { type A(x); type B() } switch type (1) { case (A(*)) {} }`, "missing-variant 1"],
  [`enum E { type A(x); type B() } switch type (1) { case (A(2)) {} case (b : E.B) {} }`, "missing-variant 1"],
])("%s is reported", (source, problem) => {
  expect(problemsIn(source)).toEqual([problem]);
});
