import { beforeAll, expect, test } from "vitest";
import { checkProject } from "../../../compiler/check/index.js";
import type { Diagnostic } from "../../../compiler/diagnostics/index.js";
import { loadProject } from "../../../compiler/project/index.js";
import { readMarks, typedProjectWith } from "./marked.js";

const inFunction = (body: string) => `import shop.*\nimport org.w3.web.*\nfunction Sample() {\n${body}\n}`;
const inClass = (members: string) => `import org.w3.web.*\nclass Sample extends whack.ds.UIComponent {\n${members}\n}`;

/** A name, a file with its errors in «marks», and a part of the first one's message. */
const mistakes: [string, string, string][] = [
  ["a wrong prop", inFunction(`return <Price «amount»="1"/>`), "Type 'string' is not assignable to type 'number'"],
  ["a string that is no variant", inFunction(`trace(largest() == "big", «largest() == "bgi"»)`), "no overlap"],
  ["a case that is no variant", inFunction(`switch (largest()) { case "big": case «"bgi"»: trace() }`), "comparable"],
  ["a string for another file's enum", inFunction(`weigh(«"big"»)`), "Write `Parcel(…)` around it."],
  ["a string for an enum prop", inFunction(`return <Sticker «parcel»="big"/>`), "Write `Parcel(…)` around it."],
  ["any string against a variant", inFunction(`trace(«largest() == location.hash»)`), "no overlap"],
  ["a variant for a string", inFunction(`const «text» : string = largest()`), "'Parcel'"],
  ["a variant for a boolean attribute", inFunction(`return <input «disabled»={largest()}/>`), "'Parcel'"],
  ["an unknown flag", inFunction(`trace(Care.DRY.with([«"wet"»]))`), '"wet"'],
  ["flags and a bit operator", inFunction(`trace(«Care.DRY» | 1)`), "`a.with(b)`"],
  ["a list against no flags", inFunction(`trace(«largest()» == ["big"])`), "'Parcel'"],
  ["a pattern's binding", inFunction(`if (let Done(text) = Load.first()) text.«toFixed»()`), "'string'"],
  ["a pattern's literal", inFunction(`if (let Failed.Http(«"404"») = Load.first()) trace()`), "no overlap"],
  ["a variant's argument", inFunction(`Load.Failed.Http(«"404"»)`), "'number'"],
  ["a parsed value", inFunction(`sx.serial.json.parse("[]", [Receipt.<string>])[0].lines[0].«toFixed»()`), "'string'"],
  ["a parsed primitive", inFunction(`sx.serial.json.parse("1", int).«length»`), "'number'"],
  ["a hole in XML data", inFunction(`trace(XML(<A b={"".«nope»}/>))`), "'nope'"],
  ["a method of XML", inFunction(`XML("").children().length().«trim»()`), "'number'"],
  ["a value read from XML", inFunction(`sx.serial.xml.parse("", [int])[0].«length»`), "'number'"],
  ["a decimal for a string", inFunction(`const «text» : string = new Fee().amount`), "'decimal'"],
  ["an entry of another file's Map", inFunction(`«new Basket().counts[1]» = 2`), "annotated `Map.<…>`"],
  ["a spread of another file's Set", inFunction(`trace({ «...new Basket().sizes» })`), "annotated `Set.<…>`"],
  ["an entry's key", inFunction(`const m = new Map.<int, int>(); trace(m[«"a"»])`), "'string'"],
  ["an entry's value", inFunction(`const m = new Map.<int, int>(); «m[1]» = "a"`), "'string'"],
  ["a Set's literal", inFunction(`const «s» : Set.<int> = ["a"]`), "'string'"],
  ["an argument of invoke", inFunction(`Basket(«"a"»)`), "'string'"],
  ["an operand of has", inFunction(`trace(«true» in Basket())`), "'boolean'"],
  ["a store's value", inFunction(`«visits» = "many"`), "Type 'string' is not assignable to type 'number'"],
  ["a number bound to text", inFunction(`[State] var n = 0; return <input bind:value={«n»}/>`), "'number'"],
  ["a prop between spreads", inFunction(`return <Price {{ amount: 1 }} «amount»="1" {{}}/>`), "'string'"],
  ["a missing prop", inFunction(`return <«Price»></Price>`), "'amount' is missing"],
  ["a misspelled prop", inFunction(`return <Price amount={1} «curency»="x"/>`), "Did you mean 'currency'?"],
  ["a wrong prop of a class", inFunction(`return <Stepper «price»="1" s:color="red"/>`), "'string'"],
  ["a missing prop of a class", inFunction(`return <«Stepper» s:color="red"/>`), "to type 'Props'."],
  ["a misspelled prop of a class", inFunction(`return <Stepper price={1} «chnged»&={}/>`), "Did you mean 'changed'?"],
  [
    "a prop as a child tag",
    `import s = shop.*\nconst a = <s:Stepper price={1}><s:«footer»>x</s:footer></s:Stepper>`,
    "'footer'",
  ],
  ["children for none", inFunction(`return <«Price» amount={1}>text</Price>`), "'children'"],
  ["a sheet for none", inFunction(`return <Price amount={1}><«w:Style» sheet={null}/></Price>`), "'stylesheet'"],
  ["a generic component", `const a = <ui.Picker items={[1]} show={item => item.«length»}/>`, "'number'"],
  ["a context's value", inFunction(`return <Theme «value»="blue"/>`), '"blue"'],
  ["an unknown DOM tag", inFunction(`return <«dvi»/>`), "'dvi'"],
  ["a DOM attribute", inFunction(`return <div «clas»="a"/>`), "Did you mean 'class'?"],
  ["a DOM attribute's value", inFunction(`return <input «disabled»={3}/>`), "not assignable"],
  ["an event's name", inFunction(`return <p «clik»&={}/>`), "Did you mean 'click'?"],
  ["an event's case", inFunction(`return <p «mouseEnter»&={}/>`), "Did you mean 'mouseenter'?"],
  ["an event's member", inFunction(`return <p click&={trace(event.«key»)}/>`), "'key' does not exist"],
  ["a callback's value", inFunction(`return <Price amount={1} changed&={event.«length»}/>`), "'number'"],
  ["a style property", inFunction(`return <p «s:colr»="red"/>`), "Did you mean `color`?"],
  [
    "an ARIA attribute",
    inFunction(`return <p «aria-lable»="a" aria-label="a"/>`),
    "no ARIA attribute named 'aria-lable'",
  ],
  ["a field beside an open one", inFunction(`var form = { user: null, age: 1 }\n«form.age» = "1"`), "'string'"],
  ["a w: tag's attribute", inFunction(`return <w:HGroup «gapp»={1}/>`), "Did you mean 'gap'?"],
  ["an alias's attribute", `const a = <ui.Column «gap»={[]}/>`, "not assignable"],
  ["an object as a child", inFunction(`return <p>a {«new Date()»}</p>`), "'Date'"],
  [
    "a state's first value",
    inFunction(`[State] var «n» : int = "1"`),
    "Type 'string' is not assignable to type 'number'",
  ],
  [
    "a state's new value",
    inFunction(`[State] var n = 0\nreturn <p click&={«n» = event.type}/>`),
    "Type 'string' is not",
  ],
  [
    "a state field's value",
    inClass(`[State] var n : int\nfunction f() { «n» = "1"; «this.n» = new whack.ds.State("") }`),
    "'string'",
  ],
  [
    "a nullable bindable",
    inFunction(`[Bindable] var field : Input? = null\n«field».focus()`),
    "'field' is possibly 'null'.",
  ],
  [
    "a nullable field",
    inClass(`[Bindable] var f : Input?\nfunction g() (function() { «f».focus() })`),
    "'f' is possibly 'null'.",
  ],
  [
    "a bindable on another tag",
    inFunction(`[Bindable] var field : Input?\nreturn <p «bind»={field}/>`),
    "not assignable",
  ],
  [
    "a div's bindable on an input",
    inFunction(`[Bindable] var box : Div?\nreturn <input «bind»={box}/>`),
    "'Binding<HTMLInputElement>'",
  ],
  ["React's spelling, once", inFunction(`return <p «className»="a"/>`), "class="],
  ["an unknown w: tag, once", inFunction(`return <«w:Nope»/>`), "w:Nope"],
  [
    "beside a chain that is too long",
    `const «n» : int = ""\nif (n) {}${" else if (n) {}".repeat(5000)}\ntrace(""${".trim()".repeat(5000)})`,
    "'string'",
  ],
  [
    "a bindable of another element",
    `import org.w3.web.*\nfunction A(props : tap { bind : whack.ds.Bindable.<Div?> }) {\n[Bindable] var n : int\nreturn <A «bind»={n}/> }`,
    "not assignable",
  ],
  ["a nullable element's meta-data", inFunction(`[Bindable] var box : Div?\n«box».@row`), "null"],
  ["a missing import", inFunction(`«useEffect»(trace)`), "import whack.ds.useEffect"],
  ["a context's type", inFunction(`[Context(Theme)] const tone\ntone.«toFixed»()`), "'toFixed'"],
  ["an unknown name", inFunction(`const total = 1\ntrace(«totl»)`), "Cannot find name 'totl'. Did you mean 'total'?"],
  ["an unknown type", inFunction(`var a : «Nothing»`), "Cannot find name 'Nothing'"],
  ["an unknown tag, once", inFunction(`return <«Prise»></Prise>`), "Price"],
  [
    "a name that is declared again",
    inFunction(`var m = 1\nvar m = [m].find(n => n > 1)\n«m».toFixed()`),
    "'m' is possibly",
  ],
  ["the subject of with", inFunction(`with (Date.now() ? "" : null) «*».length`), "'*' is possibly 'null'."],
  ["a name in on", inFunction(`new Till().on(«"sael"», function() {})`), `'"sael"'`],
  ["a class in on", inFunction(`new Till().on("close", «function»(event : Sale) {})`), "'Sale'"],
  ["a name in emit", inFunction(`const till = new Till()\ntill.emit(new Event(«"clse"»))`), `'"clse"'`],
  [
    "a class in emit",
    inFunction(`const till = new Till()\ntill.emit(«new Event("sale")»)`),
    "'Event' is not assignable to type 'Sale'",
  ],
  ["emit on a new object", inFunction(`new Till().emit(new Event(«"clse"»))`), `'"clse"'`],
  [
    "emit in the class",
    `[Event(name="a")] class A extends EventEmitter { function f() { emit(new Event(«"b"»)) } }`,
    `'"b"'`,
  ],
  ["a subclass's events", `[Event(name="a")] class A extends shop.Till {}\nnew A().on(«"b"», trace)`, `'"b"'`],
  ["an event's unknown class", `[Event(name="a", type="«Nothing»")] class A extends EventTarget {}`, "'Nothing'"],
  ["a call into TypeScript", inFunction(`money(«"1"»)`), "'string'"],
  ["an ES import", `import { «mony» } from "../shop/money"`, "Did you mean 'money'?"],
  ["a missing module", `import a from «"./nothing"»`, "'./nothing'"],
  ["a narrowed value", `function f(v : (string, Date)) { if (v is string) v.«getTime»() }`, "'string'"],
  ["a case of switch type", `function f(v : *) { switch type (v) { case (d : Date) { d.«length» } } }`, "'Date'"],
  ["a loop's variable", `for each (var «n» : int in ["a"]) {}`, "'string'"],
  ["a result", `function f() : int { «return» "a" }\nfunction g() : int «("a")»`, "'string'"],
  ["a private member", `new shop.Stepper({ price: 1 }).«more»()`, "private"],
  ["an interface", `interface I { function f() : int }\nclass «C» implements I {}`, "'f' is missing"],
  ["a variant", `const tone : shop.Tone = "light"\nconst «other» : shop.Tone = "dark"`, '"dark"'],
  ["after CRLF and accents", `// é😀\r\nconst «n» : int = "😀"\r\n`, "'string'"],
  ["syntax, and nothing after it", `const n : int = "a"\nconst m = (1 + «)»`, "Expected"],
];

const fromTypeScript = readMarks(`import Stepper from "../shop/Stepper.sx";
import { Till } from "../shop/Till.sx";
import { «Nothing» } from "../shop/Price.sx";
export const a = [<Stepper «price»="1" />, <«Stepper» />, Nothing];
new Till().on(«"sael"», () => {});
export const loose = («value») => value;`);

const binaryDecimals = readMarks(`const fee = new shop.Fee(), own : decimal = 1, { amount } = fee
trace(«fee.amount * 3», «1 - shop.Fee.RATE», «amount / 2», fee.parts.map((part) => «part + 1»))
«fee.amount += 0.2»; «fee.amount--»
function doubled() (own * 2)
trace(«doubled() + 0.1», «[own / 3][0] - 1»)
trace(fee.amount * own, decimal(fee.amount) * 3, fee.amount + 1m, double(amount) * 3, "" + amount, amount < 1)`);

const strayXml = readMarks(`import { catalogue, greet, Card, Person } from "./receivers.sx"
const shop : XML = catalogue(), person = new Person(), id = shop.book.@id
greet(«shop.book.title», «catalogue().book[0].@pages»); greet(«id»); person.name = «shop.owner»
for each (const book in shop.book) greet(«book.title»)
trace(shop.book.map((book) => <Card key={book.@id} title={«book.title»} tags={[«book.tag»]} extra={book.title}/>))
function own(text : string, anything) { greet(text); greet(anything.title) }
own(shop.book.title, null); greet(string(id)); trace(parseInt(id), <w:Label title={id}/>, <p title={id}/>)`);

let found: Diagnostic[];

beforeAll(() => {
  const files = mistakes.map(([, source], index) => [`src/wrong/case${index}.sx`, readMarks(source).text]);
  const directory = typedProjectWith({
    ...Object.fromEntries(files),
    "src/wrong/uses.tsx": fromTypeScript.text,
    "src/wrong/loops.sx": `for (const key in new URLSearchParams()) trace(key)`,
    "src/wrong/flags.sx": inFunction(`if (Care.DRY.without("dry")) trace(); trace([Care.DRY][1] ?? 1)`),
    "src/variants.sx": inFunction(`[State] var parcel = largest()
      const names : Map.<string, string> = {}
      return <select bind:value={parcel}>{names[largest()]}</select>`),
    "src/wrong/receivers.sx": `public function catalogue() : XML (<shop/>)
      public function greet(name : string, pages : int? = null) {}
      public function Card(props : tap { title : string, tags : [string], extra : * }) (null)
      public class Person { var name : string }`,
    "src/wrong/xml.sx": strayXml.text,
    "src/wrong/decimals.sx": binaryDecimals.text,
  });
  found = checkProject(loadProject(directory));
});

const errorsIn = (name: string) =>
  found.filter(({ file, severity }) => file.endsWith(`/${name}`) && severity === "error");
const places = (errors: Diagnostic[]) => errors.map(({ line, column, length }) => ({ line, column, length }));

test.each(mistakes.map((mistake, index) => [...mistake, index] as const))("%s", (_name, source, message, index) => {
  const errors = errorsIn(`case${index}.sx`);
  expect(places(errors), errors.map((error) => `${error.message}\n${error.frame}`).join("\n")).toEqual(
    readMarks(source).marks,
  );
  expect(errors[0].message).toContain(message);
});

test("mistakes in TypeScript about .sx, which is strict with no tsconfig", () => {
  expect(places(errorsIn("uses.tsx"))).toEqual(fromTypeScript.marks);
});

test("arithmetic on a decimal that the file does not declare is a warning", () => {
  const warnings = found.filter(({ file }) => file.endsWith("/decimals.sx"));
  expect(places(warnings)).toEqual(binaryDecimals.marks);
  expect(warnings[0]).toMatchObject({ code: "undeclared-decimal", severity: "warning" });
});

test("a loop that would pass over a JavaScript class's method is a warning", () => {
  expect(found.filter(({ file }) => file.endsWith("/loops.sx"))).toMatchObject([{ code: "unasked-method" }]);
});

test("a test of another file's flags is a warning", () => {
  expect(found.filter(({ file }) => file.endsWith("/flags.sx"))).toMatchObject([{ code: "always-true" }]);
});

test("no message has a generated name", () => {
  expect(
    found
      .map(({ message }) => message)
      .filter((message) => /\$|receives|prelude|prototype|IntrinsicAttributes|held/.test(message)),
  ).toEqual([]);
});

test("the right code beside them raises no alarm", () => {
  expect(found.filter(({ file }) => !file.includes("/wrong/"))).toEqual([]);
});

test("XML that another file wants as a primitive gets a warning", () => {
  const problems = found.filter(({ file }) => file.endsWith("/wrong/xml.sx"));
  expect(places(problems)).toEqual(strayXml.marks);
  expect(new Set(problems.map(({ code }) => code))).toEqual(new Set(["unconverted-xml"]));
});
