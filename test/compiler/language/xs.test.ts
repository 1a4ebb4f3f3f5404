import fc from "fast-check";
import { expect, test } from "vitest";
import { parse as fromData } from "whack-ds/serial";
import { parse, stringify, xml, XML } from "whack-ds/xml";
import { sample } from "../../support/samples.js";
import { loadSource, problemsIn, traces } from "./run.js";

const xs = `import xs = sx.serial.xml.*\n`;
const model = `${xs}
  public enum Status { const OPEN; const DONE }
  public enum Size { const S = 1; const M }
  [Flags] public enum Edge { const TOP, LEFT }
  [Serial] [XS] public enum Exp { type Number(value : double); type Plus(left : Exp, right : Exp); type No.Thing() }
  [XS] public class Issue { [XS(attribute="true")] var id : int; var status : Status; var due : Date?; var n : int = 4 }
  [XS("board")] public class Board { [XS("issue")] var issues : [Issue] }
  [Serial] [XS] public class Page.<T> { var item : T; var next : Page.<T>? }
  [Serial] [XS] public class Cat { var friend : (Cat, Dog)?; var name : string }
  [Serial] [XS] public class Dog { var friend : (Cat, Dog)?; var name : string }\n`;

/** Traces the text of a value, and whether that reads back equal. */
const both = (value: string, type: string) =>
  `; { const v = ${value}, text = xs::stringify(v); trace(text, xs::parse(text, ${type}).equals(v)) }`;

traces({
  "fields are children, attributes or text; arrays repeat; null is left out": [
    `${xs} [XS("tag")] class Tag { [XS("xml:lang", attribute="true")] var lang : string?; [XS(text="true")] var text : string = "<" }
     [XS] class A { [XS(attribute="true")] var id : uint = 1; [XS("tag")] var tags : [Tag] = [new Tag(), new Tag()]
       var at : [int, boolean] = [1, true]; var note : string?; [XS(skip="true")] var f : function():void; [State] var s : int = 2 }
     trace(xs::stringify(xs::parse(xs::xml(new A()), A)))`,
    '<A id="1"><tag>&lt;</tag><tag>&lt;</tag><at>1</at><at>true</at><s>2</s></A>',
  ],
  "variants are elements": [
    model + both("Exp.Plus(Exp.Number(1), Exp.No.Thing())", "Exp"),
    ...["<Plus><left><Number><value>1</value></Number></left><right><No.Thing/></right></Plus>", true],
  ],
  "or have an attribute": [
    `${xs} [XS("item", tag="kind")] enum Item { [XS("one", f="a=b", f="!z")] type One(a : int, z : int = 5) }` +
      both("Item.One(1)", "Item"),
    ...['<item kind="one"><b>1</b></item>', true],
  ],
  "classes as variants": [
    `${xs} [XS] class Shape { var id : int = 1 } [XS("circle")] class Circle extends Shape {}
     [XS] class Page { var all : [Shape] = [new Shape(), new Circle()]; var one : Circle = new Circle() }` +
      both("new Page()", "Page") +
      both("[new Circle()]", "[Shape]"),
    "<Page><all><id>1</id></all><all><circle><id>1</id></circle></all><one><id>1</id></one></Page>",
    ...[true, "<list><circle><id>1</id></circle></list>", true],
  ],
  "`fromXML` and `toXML` take over": [
    `${xs} [XS] class Id { var n : int = 7; static function fromXML(x : XML) { const id = new Id(); id.n = x.slice(1); return id }
       function toXML() : XML (XML("#" + n)) }
     [XS] class More { [XS(attribute="true")] var a : Id = new Id(); var b : Id = new Id(); var extra : XML = <e f="1"/>
       static function fromXML(x : XML) (xs::parse(x, More))
       function toXML() : XML { const x : XML = xs::xml(this); x.@more = true; return x } }` +
      both("new More()", "More"),
    ...['<More a="#7" more="true"><b>#7</b><extra><e f="1"/></extra></More>', true],
  ],
  namespaces: [
    `${xs} [XS("{urn:atom}feed")] class Feed { var title : string; [XS("{urn:dc}creator")] var by : string }` +
      both(
        `xs::parse('<a:feed xmlns:a="urn:atom" xmlns:d="urn:dc"><d:creator>b</d:creator><a:title>t</a:title></a:feed>', Feed)`,
        "Feed",
      ),
    ...['<feed xmlns="urn:atom"><title>t</title><creator xmlns="urn:dc">b</creator></feed>', true],
  ],
  "records and unions at the root": [
    `${model} type R = { a : [int], b : string? }; const dog = new Dog()` +
      both("{ a: [1, 2], b: 'x' }", "R") +
      both("dog", "(Cat, Dog)"),
    ...["<item><a>1</a><a>2</a><b>x</b></item>", true, "<Dog><name/></Dog>", true],
  ],
});

const { exports: types } = await loadSource(model);
const issue = '<issue id="1"><status>open</status></issue>';

test("documents as people save them read alike", () => {
  const saved = `\uFEFF<?xml version="1.0"?>\r\n<!-- c -->\r\n<board other="1">\r\n <issue id=" 1 ">\r\n  <x/><status>\r\n open\r\n</status></issue>\r\n</board>`;
  expect(stringify(parse(saved, types.Board), { indent: 1, name: "b" })).toBe(
    '<b>\n <issue id="1">\n  <status>open</status>\n  <n>4</n>\n </issue>\n</b>',
  );
  expect(parse(XML(`<a>${issue}</a>`), [types.Issue])[0].id).toBe(1);
});

test.each([
  [issue + issue.replace("open", "shut"), 'issue[1].status: expected one of "open", "done", found "shut".'],
  [issue.replace('"1"', '"1.5"'), "issue[0].id: expected an int, found 1.5."],
  [issue.replace('"1"', '""'), 'issue[0].id: expected an int, found "".'],
  [issue.replace(' id="1"', ""), "issue[0].id: expected an attribute, found nothing."],
  [issue.replace("open", "<b/>"), "issue[0].status: expected text, found <b>."],
  [issue.replace("<status>", "<n>1</n><n>2</n><status>"), "issue[0].n: expected one element, found 2."],
  ["text", '(root): expected elements, found "text".'],
])("%s is refused with its path", (content, message) => {
  expect(() => parse(`<board>${content}</board>`, types.Board)).toThrow(new TypeError(message));
});

test("what cannot be written or read", async () => {
  class Plain {}
  expect(() => xml({ a: new Plain() })).toThrow("a: Plain is not an [XS] class");
  expect(() => parse("<Minus/>", types.Exp)).toThrow('one of "Number", "Plus", "No.Thing", found "Minus"');
  const cat = parse("<Cat><name/></Cat>", types.Cat);
  expect(() => xml(Object.assign(cat, { name: "\0" }))).toThrow("name: XML cannot hold the character U+0000.");
  expect(() => xml(Object.assign(cat, { name: "", friend: cat }))).toThrow("circular");
  const friends = `<Cat>${"<name/><friend>".repeat(400)}${"</friend>".repeat(400)}</Cat>`;
  expect(() => parse(friends, types.Cat)).toThrow("name: expected an element, found nothing");
  const { exports } = await loadSource(`[XS] public class A { [XS(attribute="true")] var a : [int] = [1] }`);
  expect(() => xml(new exports.A())).toThrow("a: an attribute can hold only a type that is written as text.");
});

test.each([
  [`class A { [XS("b")] var a }`, `misplaced-metadata [XS("b")]`],
  [`[Serial] class A { [Serial(attribute="true")] var a }`, `metadata-arguments [Serial(attribute="true")]`],
  [`[XS(attribute="true")] class A {}`, `metadata-arguments [XS(attribute="true")]`],
  [`[XS] class A { var f : function():void }`, "not-serializable function():void"],
])("%s is reported", (source, problem) => expect(problemsIn(source)).toEqual([problem]));

test("the manual's sample prints what it says", async () => {
  const { traced } = await loadSource(sample("docs/xml.md", "class Book"));
  expect(traced).toEqual(['<book id="1"><title>Emma</title><tag>novel</tag></book>']);
});

/** A type, and JSON from which Serial makes a value of it. */
type Sample = [type: string, data: fc.Arbitrary<unknown>];
const text = fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom("1", "true", "\n", "\n a\r\n", "__proto__", "a:b"));
const leaves: Sample[] = [
  ["int", fc.integer()],
  ["double", fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)],
  ["string", text],
  ["long", fc.bigInt().map(String)],
  ["Date", fc.date({ noInvalidDate: true }).map((value) => value.toJSON())],
  ["Status", fc.constantFrom("open", "done")],
  ["Size", fc.constantFrom("s", "m")],
  ["Edge", fc.subarray(["top", "left"])],
  ["Exp", fc.constantFrom({ Number: 1 }, { Plus: { left: "No.Thing", right: { Number: 2 } } })],
  ["Page.<[Exp?]?>", fc.record({ item: fc.constantFrom(null, [], [null], [{ Number: 1 }, null]) })],
  ["*", fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)))],
  [
    "(string, boolean, int, [int])",
    fc.oneof(text, fc.boolean(), fc.integer(), fc.array(fc.integer(), { maxLength: 2 })),
  ],
  ["(Cat, Dog)", fc.constantFrom("Cat", "Dog").map((name) => ({ [name]: { name } }))],
];
const { typed } = fc.letrec<{ typed: Sample }>((tie) => ({
  typed: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...leaves),
    fc.tuple(tie("typed"), tie("typed"), fc.nat(6)).map(([[a, first], [b, second], form]) => {
      const present = second.filter((value) => value !== null);
      const forms: Sample[] = [
        [`[${a}]`, fc.array(first, { maxLength: 3 })],
        [`[${a}, ${b}]`, fc.tuple(first, second)],
        [`{ a : ${a}, b? : ${b} }`, fc.record({ a: first, b: present }, { requiredKeys: ["a"] })],
        [`(${a}, null)`, fc.option(first)],
        [`Set.<${a}>`, fc.array(first, { maxLength: 2 })],
        [`Map.<int, ${a}>`, fc.dictionary(fc.integer().map(String), first, { maxKeys: 3 })],
        [`Map.<string, ${a}>`, fc.dictionary(text, first, { maxKeys: 3 })],
      ];
      return forms[form];
    }),
  ),
}));

test("a random value of a random type survives a round trip", async () => {
  const samples = fc.sample(typed, { seed: 17, numRuns: 100 });
  const boxes = samples.map(([type], index) => `[Serial] [XS] public class Box${index} { var value : ${type} }`);
  const { exports } = await loadSource(model + boxes.join("\n"));
  samples.forEach(([type, data], index) => {
    const Box = exports[`Box${index}`];
    const property = fc.property(data, fc.constantFrom(0, 2), (value, indent) => {
      const box = fromData({ value }, Box);
      const written = stringify(box, { indent });
      expect(parse(written, Box), `${type} as ${written}`).toEqual(box);
    });
    fc.assert(property, { seed: 17, numRuns: 15 });
  });
});
