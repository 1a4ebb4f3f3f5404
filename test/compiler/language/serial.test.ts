import fc from "fast-check";
import { expect, test } from "vitest";
import { object, parse, stringify } from "whack-ds/serial";
import { addHotReload } from "../../../compiler/vite/hot-transform.js";
import { codeOf, load, loadSource, problemsIn, traces } from "./run.js";

const js = `import js = sx.serial.json.*\n`;
const model = `${js}
  public enum Status { const OPEN; const DONE }
  public enum Size { const S = 1; const M }
  [Flags] public enum Edge { const TOP, LEFT }
  [Serial] public enum Exp { type Number(value : double); type Plus(left : Exp, right : Exp); type No.Thing() }
  [Serial] public class Issue { var id : int; var status : Status; var due : Date?; var tags : [string] = ["new"] }
  [Serial] public class Board { var issues : [Issue] }
  [Serial] public class Page.<T> { var item : T; var next : Page.<T>? }
  [Serial(tag="kind")] public abstract class Shape { var id : int = 1 }
  [Serial("circle")] public class Circle extends Shape { var radius : double }
  [Serial] public class Cat { var friend : (Cat, Dog)?; var name : string }
  [Serial] public class Dog { var friend : (Cat, Dog)?; var name : string }\n`;

traces({
  "renames, skips and defaults": [
    `${js} [Serial] class A { [Serial("x_y")] var xy : int; [Serial(skip="true")] var f : function():void; var n : int = 4; var s : string? }
     const a = js::parse('\\uFEFF{\\r\\n"x_y": 2, "f": 1, "other": 1}', A); trace(a is A, a.f, js::stringify(a))`,
    ...[true, null, '{"x_y":2,"n":4,"s":null}'],
  ],
  "a constructor runs only if it needs no arguments": [
    `${js} [Serial] class A { var n : int = 1; function A() { trace("A") } }
     [Serial] class B extends A { var m : int = n + 1; [State] var s : int = 0; function B(x : int) { trace("B") } }
     js::parse("{}", A); const b = js::parse('{"s":3}', B); trace(b is B, b.m, b.s, js::stringify(b))`,
    ...["A", true, 2, 3, '{"B":{"n":1,"m":2,"s":3}}'],
  ],
  "variants are wrapped": [
    `${model} const e = Exp.Plus(Exp.Number(10), Exp.No.Thing()); trace(js::stringify(e), js::parse(js::object(e), Exp).equals(e))`,
    ...['{"Plus":{"left":{"Number":10},"right":{"No.Thing":{}}}}', true],
  ],
  "or tagged": [
    `${js} [Serial(tag="type")] enum Item { [Serial("one", f="a=b=c", f="!z")] type One(a : int, z : int, d : int = 5) }
     trace(js::stringify(Item.One(1, 2)), js::parse('{"type":"one","b=c":1,"z":9}', Item).equals(Item.One(1, 0)))`,
    ...['{"type":"one","b=c":1,"d":5}', true],
  ],
  "classes as variants": [
    `${model} trace(js::stringify(js::parse('[{"kind":"circle","radius":2}]', [Shape])))`,
    '[{"kind":"circle","id":1,"radius":2}]',
  ],
  "`fromJSON` and `toJSON` take over": [
    `${js} [Serial] class Id { var n : int; static function fromJSON(data) { const id = new Id(); id.n = int(data.slice(1)); return id }
       function toJSON() ("#" + n) }
     [Serial] class More { var id : Id; function toJSON() ({ ...js::object(this), more: true }) }
     trace(js::stringify(js::parse('{"id":"#7"}', More)))`,
    '{"id":"#7","more":true}',
  ],
  "aliases, unions and variables as the type": [
    `${model} type Ids = [uint?]; const Kind = Circle
     trace(js::parse("[1, null]", Ids), js::parse('"a"', (int, string)), js::parse({ radius: 1 }, Kind) is Circle)`,
    ...[[1, null], "a", true],
  ],
  "`__proto__` is only a key": [
    `${js} const text = '{"__proto__":{"a":1}}', m = js::parse(text, Map.<string, *>); trace(m.a, js::stringify(m) == text)`,
    ...[undefined, true],
  ],
  "types that are defined later": [
    `${js} trace(js::parse('{"a":{"b":{}}}', Outer).a.b is B)
     [Serial] class Outer { var a : Inner } type Inner = { b : B }
     [Serial] class B { static const ALL = [Math.random()] }`,
    true,
  ],
});

const { exports: types } = await loadSource(model);
const issue = { id: 1, status: "open" };

test.each([
  [{ issues: [issue, { id: 1, status: "shut" }] }, 'issues[1].status: expected one of "open", "done", found "shut".'],
  [{ issues: [{ ...issue, id: 2 ** 31 }] }, "issues[0].id: expected an int, found 2147483648."],
  [Promise.resolve({}), "(root): expected an object, found an instance of Promise."],
  [{ issues: [{ ...issue, due: "2023-02-29" }] }, 'issues[0].due: expected an ISO date, found "2023-02-29".'],
  [{}, "issues: expected an array, found nothing."],
  [[], "(root): expected an object, found an array."],
])("%j is refused with its path", (data, message) => {
  expect(() => parse(data, types.Board)).toThrow(new TypeError(message));
});

test("a class with no annotation, and a generic one with no arguments", () => {
  class Plain {}
  expect(() => parse("{}", Plain)).toThrow("Plain is not a [Serial] class");
  expect(() => object({ a: new Plain() })).toThrow("a: Plain is not a [Serial] class");
  expect(() => parse({ item: 1 }, types.Page)).toThrow("item: its type is a type parameter");
  expect(parse({ item: 1 }, types.Page, Number).item).toBe(1);
});

test("depth, cycles and nested unions end in an error", () => {
  const nested = (levels) => "[".repeat(levels) + "]".repeat(levels);
  expect(stringify(parse(nested(500), Array))).toBe(nested(500));
  expect(() => parse(nested(501), Array)).toThrow("more than 500 levels");
  const cat = parse({ name: "a" }, types.Cat);
  cat.friend = cat;
  expect(() => stringify(cat)).toThrow("circular");
  const friends = (levels) => `${'{"name":"a","friend":'.repeat(levels)}1${"}".repeat(levels)}`;
  expect(() => parse(friends(100), types.Cat)).toThrow("expected an object, found 1");
  expect(() => parse(friends(100_000), types.Cat)).toThrow("more than 500 levels");
});

test("classes and aliases of other files", async () => {
  const files = {
    "src/a/Tag.sx": `package a { [Serial] public class Tag { public var n : byte } }`,
    "src/a/Pair.sx": `package a { public type Pair.<T> = { left : T, right? : Tag } }`,
    "src/a/Wide.sx": `package a { public type Wide = { ...Pair.<long>, more : boolean? } }`,
    "src/main.sx": `${js} import a.*\nconst v = js::parse('{"left":"1","right":{"n":2}}', Wide); trace(v.left, v.right is Tag, v.more)`,
  };
  expect((await load(files, "src/main.sx")).traced).toEqual([1n, true, null]);
});

test("the dev server still finds the variants to keep", () => {
  const code = codeOf({ "src/main.sx": model }, "src/main.sx");
  expect(addHotReload(code, "/app/src/main.sx")!.code).toContain('.keep("defineCases');
});

test.each([
  [`[Serial] class A { var f : [function():void] }`, "not-serializable [function():void]"],
  [`type T = [T]; [Serial] class A { var t : T }`, "not-serializable T"],
  [`${js}function f.<T>() (js::parse("", T))`, "not-serializable T"],
  [`[Serial] class A { var n = 1 }`, "untyped-serial n"],
  [`class A { [Serial("b")] var a }`, `misplaced-metadata [Serial("b")]`],
  [`[Serial(skip="true")] class A {}`, `metadata-arguments [Serial(skip="true")]`],
  [`[Serial] enum E { [Serial(f="b=c")] type A(a) }`, `metadata-arguments [Serial(f="b=c")]`],
])("%s is reported", (source, problem) => expect(problemsIn(source)).toEqual([problem]));

/** A type, and its JSON as it is written. */
type Sample = [type: string, data: fc.Arbitrary<unknown>];
const date = fc.date({ noInvalidDate: true }).map((value) => value.toJSON());
const leaves: Sample[] = [
  ["int", fc.integer()],
  ["string", fc.string()],
  ["long", fc.bigInt().map(String)],
  ["decimal", fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => String(value))],
  ["Date", date],
  ["Status", fc.constantFrom("open", "done")],
  ["Size", fc.constantFrom("s", "m")],
  ["Edge", fc.subarray(["top", "left"])],
  ["Exp", fc.integer().map((value) => ({ Number: value }))],
  ["(boolean, long, int)", fc.oneof(fc.boolean(), fc.integer(), fc.bigInt().map(String))],
  ["(Cat, Dog)", fc.constantFrom("Cat", "Dog").map((name) => ({ [name]: { friend: null, name } }))],
];
const { sample } = fc.letrec<{ sample: Sample }>((tie) => ({
  sample: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...leaves),
    fc.tuple(tie("sample"), tie("sample"), fc.nat(6)).map(([[a, first], [b, second], form]) => {
      const forms: Sample[] = [
        [`[${a}]`, fc.array(first, { maxLength: 3 })],
        [`[${a}, ${b}]`, fc.tuple(first, second)],
        [`{ a : ${a}, b? : ${b} }`, fc.record({ a: first, b: second }, { requiredKeys: ["a"] })],
        [`(${a}, null)`, fc.option(first)],
        [`Set.<${a}>`, fc.array(first, { maxLength: 1 })],
        [`Map.<int, ${a}>`, fc.dictionary(fc.integer().map(String), first, { maxKeys: 3 })],
        [`Page.<${a}>`, fc.record({ item: first, next: fc.constant(null) })],
      ];
      return forms[form];
    }),
  ),
}));

test("random types survive a round trip, and refuse other JSON with a path", async () => {
  const samples = fc.sample(sample, { seed: 17, numRuns: 80 });
  const boxes = samples.map(([type], index) => `[Serial] public class Box${index} { var value : ${type} }`);
  const { exports } = await loadSource(model + boxes.join("\n"));
  samples.forEach(([, data], index) => {
    const Box = exports[`Box${index}`];
    const roundTrip = fc.property(data, (value) => {
      const box = parse(JSON.stringify({ value }), Box);
      expect(object(box)).toEqual({ value });
      expect(parse(stringify(box), Box)).toEqual(box);
    });
    const arbitrary = fc.property(fc.json({ maxDepth: 3 }), (text) => {
      let box;
      try {
        box = parse(`{"value":${text}}`, Box);
      } catch (error) {
        expect(String(error)).toMatch(/^TypeError: value[.[:]/);
        return;
      }
      expect(object(parse(stringify(box), Box))).toEqual(object(box));
    });
    for (const property of [roundTrip, arbitrary]) fc.assert(property, { seed: 17, numRuns: 20 });
  });
});
