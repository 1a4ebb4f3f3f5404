// @vitest-environment jsdom
import { expect, test } from "vitest";
import { flush, h } from "whack-ds";
import { XML } from "whack-ds/xml";
import { show } from "../../support/dom.js";
import { sample } from "../../support/samples.js";
import { codeOf, load, loadSource, problemsIn, traces } from "./run.js";

const shopText = `<shop><book id="1" lang="pt"><title>A</title><name>N</name><price>10.1</price></book><book id="2"><title>B</title><length>3</length></book></shop>`;
const shop = `const x = XML('${shopText}'); function flat(v) (v.toXMLString(0))\n`;

traces({
  "a literal is data where the file says so": [
    `${shop} type Doc = XML?
     function make(a : XML, ...more : [XML]) : XMLList { return <>{a}{more}</> }
     class C { var doc : Doc = <a/>; var all : [XML] = [1].map((n) => <b n={n}/>) }
     const list : XMLList = <a/>, r : { x : XML } = { x: true ? <r/> : <s/> }
     trace(flat(make(<a/>, <b/>)), flat(new C().doc), flat(new C().all[0]), list is XMLList, r.x is XML)
     trace(flat(<a/> as XML), flat(new XML(<a/>)), flat(XMLList(<a/> + <b/>)), <a/> is XML, x.book as XML)`,
    ...["<a/><b/>", "<a/>", '<b n="1"/>', true, true, "<a/>", "<a/>", "<a/><b/>", false, null],
  ],
  "its tags are only names": [
    `${shop} trace(flat(XML(<Feed-X xmlns:w="u"><w:a><w:b c="1"/><w:d>t</w:d></w:a><source><a.b on/></source><w:Style/></Feed-X>)))`,
    '<Feed-X xmlns:w="u"><w:a><w:b c="1"/><w:d>t</w:d></w:a><source><a.b on="true"/></source><w:Style/></Feed-X>',
  ],
  "what is interpolated stays text": [
    `${shop} const t = '<b a="">&amp;', tag = "z", no = false
     trace(flat(XML(<{tag} a={t} b={null} {{ c: 1 }} {x.book[1].@*}>{t}<![CDATA[<]]>{no}{no && <n/>}{[1].map((i) => <i>{i}</i>)}{x..title[0]}</>)))`,
    '<z a="&lt;b a=&quot;&quot;>&amp;amp;" c="1" id="2">&lt;b a=""&gt;&amp;amp;&lt;false<i>1</i><title>A</title></z>',
  ],
  "operators and loops": [
    `${shop} for each (const b in x.book) trace(\`\${b.title}\${b.@id}\`)
     for (const i in x.book) trace(i)
     for each (const self in x) trace(self === x)
     trace(x..title.length(), x.*.length(), x.book.@*.length(), String(x.book.(*.@lang == "pt").title), x.book.(*.@lang.startsWith("p")) is XMLList)
     trace("book" in x, "@id" in x, "title" not in x, x.book[0].@lang in ["pt"], x?.book[5]?.@id, x.generic::clone().equals(x))`,
    ...["A1", "B2", 0, 1, true, 2, 2, 3, "A", true, true, false, true, true, undefined, true],
  ],
  "assignment and `delete`": [
    `const x = XML(<a k="1" j="2"><b>1</b><c/></a>), key = "n"
     x.b++; x.b += <b/>; x.c = <d/>; x.@k = "<"; x.@[key] = 3; x.@["m-n"] = 4; x.e.* = <f/>; delete x.@j
     for each (const b in x.b) b.appendChild(<g/>)
     var list = x.d; list += <h/>
     trace(x.toXMLString(0), list.length()); delete x.*; delete x.@*; trace(x.toXMLString())`,
    ...['<a k="&lt;" n="3" m-n="4"><b>2<g/></b><b><g/></b><d/><e><f/></e></a>', 2, "<a/>"],
  ],
  "declared types convert": [
    `${shop} enum Lang { const PT }
     const b = x.book[0], s : string = b.name, n : double = b.price, on : boolean = b.@id, off : boolean = b.@none, l : Lang = b.@lang
     var total : int = 1; total += b.@id
     trace(s, n, on, off, l, total, b.price * 3m, typeof b.name, x.book[1].length == 3, x.book[1].length == "3")`,
    ...["N", 10.1, true, false, "pt", 2, 30.3, "object", true, true],
  ],
  "so do casts, and what is missing is null where it may be": [
    `enum Size { const S = 1 } const x = XML(<a size="s" on="false"/>), n : int? = x.@none, either : (XML, string) = <a/>
     trace(Size(x.@size) === Size.S, boolean(x.@on), n, either is XML)`,
    ...[true, false, null, true],
  ],
  "`delete` of a filter or of descendants": [
    `const x = XML(<a><i k="1"/><j><z/></j><i k="2"/></a>); delete x.i.(*.@k == 1); delete x..z; trace(x.toXMLString(0))`,
    '<a><j/><i k="2"/></a>',
  ],
  "a program's own XML is its own": [
    `class XML { var n = 1 } function f(x : XML) (x.n)
     const list : XMLList = <><a/></>; trace(f(new XML()), XML(new XML()) is XML, list.toXMLString())`,
    ...[1, true, "<a/>"],
  ],
  "other values compare and switch as before": [
    `function f(a, b) { switch (a) { case 1: return "one"; case "x": return "x"; case b: return "b" } return a == b }
     trace(f("1", 1), f(1), f("x"), f(2, 2), f(NaN, NaN), f(null, undefined))`,
    ...[false, "one", "x", "b", false, false],
  ],
});

test("a file that never names XML compares, switches and reads it", async () => {
  const { exports } = await loadSource(`public function f(b, id, other) {
    function sort(v) { switch (v) { case "A": return "a"; case 10.1: return "price"; case id: return "id" } }
    return [b.title == "A", b.price == 10.1, id == b["@id"], b.title != other.title, b.none == undefined, b == b.copy(),
      b["@id"] == b.price, sort(b.title), sort(b.price), sort(b["@id"]), typeof [b.name][0], b.title + b.name]
  }`);
  const { book } = XML(shopText);
  expect(exports.f(book[0], 1, book[1]).join()).toBe("true,true,true,true,true,true,false,a,price,id,object,AN");
});

test("across files", async () => {
  const files = {
    "src/a/Doc.sx": "package a { public type Doc = XML }",
    "src/a/fetchDoc.sx": "package a { public function fetchDoc() : XML (<a><n>1</n></a>) }",
    "src/b/XML.sx": "package b { public class XML { public var own = true } }",
    "src/main.sx": `import a.*; import b.*
      const n : string = fetchDoc().n, d : Doc = <d/>; trace(n, d.name(), d is Doc, new XML().own)`,
  };
  expect((await load(files, "src/main.sx")).traced).toEqual(["1", "d", true, true]);
});

test("rows keep their elements by an attribute, and follow a change in place", async () => {
  const { exports } = await loadSource(`${shop}
    function Row(props) (<li title={props.book.name} class={props.book.@lang} meta:id={props.book.@id}>{props.book.name}{props.book.title}</li>)
    public function List() {
      [State] var doc : XML = x.copy()
      function rename(event) { doc.book.(*.@id == event.target.@id).title = "C"; doc = doc }
      return <ul click={rename} dblclick&={doc = x.copy()}>{doc.book.map((b) => <Row key={b.@id} book={b}/>)}</ul>
    }`);
  const view = show(h(exports.List));
  const rows = view.findAll("li");
  expect(rows[0].outerHTML).toBe('<li title="N" class="pt" data-id="1">NA</li>');
  rows[1].click();
  flush();
  expect(view.text()).toBe("NAC");
  rows[1].dispatchEvent(new Event("dblclick", { bubbles: true }));
  flush();
  expect([view.text(), view.findAll("li")[1] === rows[1]]).toEqual(["NAB", true]);
});

test("a literal for XML that the file cannot see is refused when it runs", async () => {
  const { exports } = await loadSource("public function add(x) { x.appendChild(<b/>) }");
  expect(() => exports.add(XML("<a/>"))).toThrow("Make its literal data: XML(<a/>)");
});

test("a file with no XML does not import it", () => {
  expect(codeOf({ "src/main.sx": "trace(a.@b == c.name)" }, "src/main.sx")).not.toContain("whack-ds/xml");
});

test.each([
  [`XML(<a b="1" b="2"/>)`, "duplicate-attribute b"],
  [`XML(<a click&={}/>)`, "handler-in-data click&={}"],
  [`const x = XML(""); for (var i = 0; i < x.book.length; i++) {}`, "xml-length length"],
  [`trace(XML("").n + 1)`, `xml-sum XML("").n`],
  [`var n = 0; for each (const b in XML("").b) n += b.@n`, "xml-sum b.@n"],
  [`[State] var x : XML; public function f() { x.@a = 1 }`, "unwritten-change x.@a"],
  [`[State] var x : XML; public function f() { x.appendChild(<a/>) }`, "unwritten-change x.appendChild(<a/>)"],
])("%s is reported", (source, problem) => expect(problemsIn(source)).toEqual([problem]));

test("the manual's first sample prints what it says", async () => {
  const { traced } = await loadSource(sample("docs/xml.md", "Dom Casmurro"));
  expect(traced.map(String)).toEqual(["Dom Casmurro", "1", "Emma", "2", "Dom Casmurro", "2"]);
});
