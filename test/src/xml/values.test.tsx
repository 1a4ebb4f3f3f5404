// @vitest-environment jsdom
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { clone, equals, State, useState } from "whack-ds";
import { renderToString } from "whack-ds/server";
import { XML, XMLList } from "whack-ds/xml";
import { show, write } from "../../support/dom.js";

const shop = () =>
  XML(
    `<shop><book id="1" lang="pt"><title>A</title><price>10</price></book><pen/><book id="2"><title>B</title></book></shop>`,
  );
const flat = (x) => x.toXMLString(0);

test("children, attributes and descendants", () => {
  const x = shop();
  expect([x instanceof XML, x.book instanceof XMLList, x.book instanceof XML]).toEqual([true, true, false]);
  expect([x.book.length(), x.length(), x.none.deeper.length(), x.book[2]]).toEqual([2, 1, 0, undefined]);
  expect(x.book.map((book) => `${book["@id"]}:${book.title}`)).toEqual(["1:A", "2:B"]);
  expect(x.descendants("title").map(String)).toEqual(["A", "B"]);
  expect(x.descendants("@*").map((each) => each.name())).toEqual(["id", "lang", "id"]);
  expect([x.book[0] === x.child(0)[0] && x.pen === x.pen, x.book[1].parent() === x, x.book[1].childIndex()]).toEqual([
    true,
    true,
    2,
  ]);
  expect(["book" in x, "@id" in x.book, "title" in x, 1 in x.book, "name" in x]).toEqual([
    true,
    true,
    false,
    true,
    false,
  ]);
  expect([x.book.price * 2, x.book.price + "!", x.book[0].title.toLowerCase()]).toEqual([20, "10!", "a"]);
  expect([JSON.stringify({ a: x.book[0].title }), inspect(x.book[0]["@id"])]).toEqual(['{"a":"A"}', "1"]);
  expect(() => x.book.name()).toThrow("name() needs one item, and this XMLList has 2.");
});

test.each(["name", "text", "length", "then", "constructor", "__proto__", "toString", "link", "search", "equals"])(
  "a child may be named %s",
  async (name) => {
    const x = await Promise.resolve(XML(`<a><${name}>1</${name}></a>`));
    expect([`${x[name]}`, x[name].length(), x[name] instanceof XMLList, inspect(x[name])]).toEqual(["1", 1, true, "1"]);
    expect([x.name(), x.length(), x.text().length(), x.equals(clone(x))]).toEqual(["a", 1, 0, true]);
    x[name] = 2;
    expect(flat(x)).toBe(`<a><${name}>2</${name}></a>`);
    delete x[name];
    expect([flat(x), `${x[name]}`, name in x]).toEqual(["<a/>", "", false]);
  },
);

test.each([
  [(x) => (x.b = "<&>"), `<a><b k="1">&lt;&amp;&gt;</b><c/></a>`],
  [(x) => (x.b = XML("<z/>")), `<a><z/><c/></a>`],
  [(x) => (x.b[1] = 5), `<a><b k="1">1</b><c/><b>5</b></a>`],
  [(x) => (x.b[9] = 5), `<a><b k="1">1</b><c/><b>2</b><b>5</b></a>`],
  [(x) => (x.b = XMLList([x.b, XML("<b/>")])), `<a><b k="1">1</b><c/><b>2</b><b/></a>`],
  [(x) => (x.b = null), `<a><c/></a>`],
  [(x) => (x.c = x.b[0]["@k"]), `<a><b k="1">1</b><c>1</c><b>2</b></a>`],
  [(x) => (x.d.e["@f"] = x.b), `<a><b k="1">1</b><c/><b>2</b><d><e f="1 2"/></d></a>`],
  [(x) => (x["*"] = ["t", 1]), `<a>t1</a>`],
  [(x) => delete x.b[0], `<a><c/><b>2</b></a>`],
  [(x) => delete x.b["@k"], `<a><b>1</b><c/><b>2</b></a>`],
  [(x) => x.c.appendChild(x.b[1]), `<a><b k="1">1</b><c><b>2</b></c><b>2</b></a>`],
  [(x) => x.insertChildBefore(x.c, "t").prependChild(XML("<z/>")), `<a><z/><b k="1">1</b>t<c/><b>2</b></a>`],
  [(x) => x.replace("b", XML("<z/>")).c.setName("y"), `<a><z/><y/></a>`],
  [(x) => x.put("@id", 7).b[0].replace("1", "x"), `<a id="7"><b k="1">1</b><c/><b>2</b></a>`],
])("%s", (change, expected) => {
  const x = XML(`<a><b k="1">1</b><c/><b>2</b></a>`);
  change(x);
  expect(flat(x)).toBe(expected);
});

test.each([
  [(x) => (x.book.title = "a"), "needs one item, and this XMLList has 2"],
  [(x) => (x.new["a b"] = 1), '"a b" is not a name'],
  [(x) => (x.new["@a"] = "\0"), "cannot hold the character U+0000"],
  [(x) => x.pen.appendChild(x), "cannot be put inside itself"],
  [(x) => x.appendChild(<b />), "Make its literal data"],
  [(x) => (x.pen = {}), "is not XML or text"],
  [(x) => x.insertChildAfter(XML("<b/>"), "a"), "must be one child"],
])("%s is refused, and changes nothing", (change, message) => {
  const x = shop();
  expect(() => change(x)).toThrow(message);
  expect(x.equals(shop())).toBe(true);
});

test("prefixes and default namespaces", () => {
  const rss = XML(`<rss xmlns:atom="urn:atom" xmlns:m="urn:m"><link>a</link><atom:link href="b"/>
    <m:group><m:title xml:lang="pt">c</m:title></m:group></rss>`);
  expect([rss.link, rss["atom:link"]["@href"], rss["m:group"].title["@xml:lang"]].map(String)).toEqual([
    "a",
    "b",
    "pt",
  ]);
  expect([rss.descendants("title").length(), rss.descendants("{urn:m}title").length()]).toEqual([0, 1]);
  const link = rss.child("{urn:atom}link");
  expect([link.name(), link.localName(), link.namespace()]).toEqual(["atom:link", "link", "urn:atom"]);
  expect([flat(link), rss.attributes().length()]).toEqual(['<atom:link xmlns:atom="urn:atom" href="b"/>', 0]);
  expect(link.equals(XML('<link href="b" xmlns="urn:atom"/>'))).toBe(true);
  expect(link.equals(XML('<link href="b"/>'))).toBe(false);

  const svg = XML('<svg xmlns="urn:svg"><g/></svg>');
  svg.appendChild(XML("<circle/>")).appendChild(svg.g).appendChild(link);
  expect(svg.circle.namespace()).toBe("urn:svg");
  expect(flat(svg)).toBe('<svg xmlns="urn:svg"><g/><circle/><g/><atom:link href="b" xmlns:atom="urn:atom"/></svg>');
});

test("it renders as its text, in children and attributes", () => {
  const book = XML(`<book kind="new hot"><title>&lt;b></title><n>1</n><n>2</n></book>`);
  const node = (
    <p class={book["@kind"]} title={book.title}>
      {book.title} {book.n} {book.none} {book.n[0]}
    </p>
  );
  const paragraph = show(node).find("p");
  expect([paragraph.className, paragraph.title, paragraph.textContent]).toEqual(["new hot", "<b>", "<b> 12  1"]);
  expect(renderToString(node).html).toContain('class="new hot"');
});

test("states and props compare it by content, and see a change in place", () => {
  const renders = [];
  let state: State;
  function Row({ book }) {
    renders.push(`${book["@id"]}`);
    return <li>{book.title}</li>;
  }
  function List() {
    state = useState(shop());
    return state.value.book.map((book) => <Row key={`${book["@id"]}`} book={book} />);
  }
  const view = show(<List />);
  write(state, shop());
  expect(renders).toEqual(["1", "2"]);
  state.value.book[1].title = "C";
  write(state, state.value);
  expect([view.text(), renders]).toEqual(["AC", ["1", "2", "2"]]);
  expect([equals({ a: shop().book }, clone({ a: shop().book })), equals(shop(), state.value)]).toEqual([true, false]);
});

test("frozen XML refuses changes at any depth", () => {
  const x = Object.freeze(shop());
  expect(() => (x.book[0]["@id"] = 3)).toThrow("frozen");
  expect(() => delete x.pen).toThrow("frozen");
  expect(`${Object.freeze(x.book[0].title)}`).toBe("A");
  expect(x.copy().put("pen", 1).equals(x)).toBe(false);
});
