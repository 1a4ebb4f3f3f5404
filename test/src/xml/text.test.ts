import fc from "fast-check";
import { expect, test } from "vitest";
import { XML, XMLList } from "whack-ds/xml";

const flat = (text) => XML(text).toXMLString(0);

test("documents as people save them read alike", () => {
  const plain = XML(`<a id="1"><b>x\ny</b><c/></a>`);
  const saved = [
    `\uFEFF<?xml version="1.0" encoding="UTF-8"?>\r\n<a id='1'>\r\n\t<b>x\r\ny</b>\r\n\t<c></c>\r\n</a>\r\n`,
    `\n  <?xml version="1.0"?><?xml-stylesheet href="a.xsl"?><!-- <z> --><a id="&#49;"> <b>x<!-- c -->\n<?p q?>y</b> <c/> </a>`,
    `<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e "<b>">]><a id="1">\n<b>\n  <![CDATA[x\ny]]>\n</b>\n<!-- c -->\n<c>\n</c></a>`,
    `<a id="1"><b>\n   x\ny\n  </b><c/></a>`,
  ];
  for (const text of saved) expect(XML(text).equals(plain), text).toBe(true);
});

test.each([
  `<p>Hello, <b>big</b> <i>world</i>!</p>`,
  `<p><b>a</b> <i>b</i></p>`,
  `<p> a </p>`,
  `<p>a\n</p>`,
  `<pre xml:space="preserve">\n  <b>\n a\n</b>\n</pre>`,
])("the white space of %j is text", (text) => {
  expect(XML(text).toXMLString()).toBe(text);
});

test("elements that hold only elements are indented", () => {
  const x = XML(`<a k="&quot;&lt;"><b><c>1 &amp; 2</c></b><p>x<b><c/></b></p></a>`);
  expect(`${x}`).toBe(`<a k="&quot;&lt;">\n  <b>\n    <c>1 &amp; 2</c>\n  </b>\n  <p>x<b><c/></b></p>\n</a>`);
  expect(x.b.toXMLString("\t")).toBe("<b>\n\t<c>1 &amp; 2</c>\n</b>");
  expect([`${x.b.c}`, `${x["@k"]}`, `${x.none}`]).toEqual(["1 & 2", '"<', ""]);
});

test("text with no tags is a text node, and a list takes any run", () => {
  expect([XML("a &amp; b").nodeKind(), `${XML("a &amp; b")}`, `${XML()}`]).toEqual(["text", "a & b", ""]);
  expect(XMLList("<a/>\n<b/>").map((item) => [item.name(), item.parent()])).toEqual([
    ["a", null],
    ["b", null],
  ]);
  expect([XMLList("").length(), XMLList('<?xml version="1.0"?><a/>').length()]).toEqual([0, 1]);
  expect(() => XML(XMLList("<a/><b/>"))).toThrow("needs one item, and was given 2");
  expect(() => XML(new Uint8Array(1))).toThrow("Decode the bytes");
});

test.each([
  ["<a>\r\n 😀😀<b></a>", "Missing end tag for element b (line 2, column 9 of the XML)."],
  ["\n<a/><b/>", "Extra content at the end of the document (line 2, column 5 of the XML)."],
  ['<!DOCTYPE a [<!ENTITY e "x">]>\n<a>&e;</a>', "Named entity isn't defined: &e; (line 2, column 4 of the XML)."],
  ["<a>&constructor;</a>", "Named entity isn't defined: &constructor; (line 1, column 4 of the XML)."],
])("%j is refused with its place", (text, message) => {
  expect(() => XML(text)).toThrow(SyntaxError);
  expect(() => XML(text)).toThrow(message);
});

test("elements nest 500 deep, and no deeper", () => {
  const nested = (levels) => `${'<a b=">" c="/>">'.repeat(levels)}x${"</a>".repeat(levels)}`;
  const deepest = XML(nested(500));
  expect(XML(deepest.toXMLString()).equals(deepest.copy())).toBe(true);
  for (const levels of [501, 200_000])
    expect(() => XML(nested(levels))).toThrow("500 levels deep (line 1, column 8001");
  expect(() => XML("<b/>").appendChild(deepest)).toThrow("more than 500 levels");
  expect(XML(`<a>${"<b/><!-- <c> --><![CDATA[<d>]]>".repeat(600)}</a>`).b.length()).toBe(600);
});

test("a large document is read, indexed, extended and printed", () => {
  const count = 10_000;
  const x = XML(`<a>\r\n${'<b id="1">😀 &amp;</b>\r\n'.repeat(count)}<c>${"line\r\n".repeat(count)}</c></a>`);
  let sum = 0;
  for (let index = 0; index < x.b.length(); index++) sum += Number(x.b[index]["@id"]);
  for (let index = 0; index < count; index++) x.appendChild(XML("<d/>"));
  expect([sum, XML(flat(x)).children().length()]).toEqual([count, 2 * count + 1]);
});

const text = fc.oneof(
  fc.array(fc.constantFrom(..." \n\r\t<>&\"'a😀", "]]>", "&amp;", "<!--"), { maxLength: 6 }).map((all) => all.join("")),
  fc.string({ unit: "grapheme", maxLength: 3 }),
);
const name = fc.constantFrom("a", "name", "length", "__proto__", "p:a", "é-1.b");
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      name,
      fc.array(
        fc.oneof(fc.tuple(name, text), fc.constantFrom(["xml:space", "preserve"], ["xmlns:p", "u"], ["xmlns", "v"])),
      ),
      fc.array(fc.oneof({ maxDepth: 3 }, text, tie("element")), { maxLength: 4 }),
    )
    .map(([name, attributes, children]) => {
      const made = XML(`<${name}/>`);
      for (const [key, value] of attributes) made[`@${key}`] = value;
      return made.setChildren(children);
    }),
}));

test("any tree, and any part of one, survives printing and parsing", () => {
  const property = fc.property(element, fc.constantFrom(0, 2, "\t"), (tree, indent) => {
    for (const part of [tree, ...tree.elements()]) {
      const printed = part.toXMLString(indent);
      expect(XML(printed).equals(part), printed).toBe(true);
      expect(flat(printed)).toBe(part.toXMLString(0));
    }
  });
  fc.assert(property, { seed: 17, numRuns: 400 });
});

test("any text gives XML or a SyntaxError with a place", () => {
  const parts = fc.constantFrom(
    "<a>",
    "</a>",
    "<a",
    "/>",
    " b='",
    "'",
    "&",
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "<?",
    "\0",
    "\n",
  );
  const property = fc.property(fc.array(parts), (all) => {
    for (const read of [XML, XMLList]) {
      try {
        read(all.join(""));
      } catch (error) {
        expect(String(error)).toMatch(/^SyntaxError: .*\(line \d+, column \d+ of the XML\)\.$/);
      }
    }
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});
