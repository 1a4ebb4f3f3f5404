// @vitest-environment jsdom
import { EyeExp, w } from "whack-ds";
import { compile } from "whack-ds/compiler";
import { css } from "whack-ds/css";
import { describe, expect, test } from "vitest";
import { show } from "../../support/dom.js";
import { showMarkup } from "../markup/view.js";

EyeExp.leaf = { url: "leaf.svg" };

const compileMarkup = (markup: string, files: Record<string, string> = {}) =>
  compile(`public function Main(props) { return (\n${markup}\n) }`, {
    filename: "/app/Main.sx",
    host: { readFile: (path) => files[path], readDirectory: () => undefined },
  });

/** Attributes by name, since their order is of no account. */
const shapeOf = (element: Element) => ({
  tag: element.localName,
  attributes: Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value])),
  children: [...element.children].map(shapeOf),
});

describe("a compiled tag equals the same in TSX, also after an update", () => {
  const first = { n: 4, text: "Leaf", align: "right", on: true, type: "submit", rest: { gap: 2, id: "a" } };
  const second = { n: null, text: null, align: "between", on: false, type: undefined, rest: { padding: 1 } };
  const sheet = css`root { order: param(n) }`;

  test.each([
    [
      '<w:Group id="a"><fx:Container meta:x="1"/></w:Group>',
      () => (
        <w.Group id="a">
          <w.Container meta:x="1" />
        </w.Group>
      ),
    ],
    [
      '<w:HGroup gap={8} padding="1 2" wrap verticalAlign="middle"/>',
      () => <w.HGroup gap={8} padding="1 2" wrap verticalAlign="middle" />,
    ],
    ['<w:VGroup gap="3" s:gap={5} style="top: 1"/>', () => <w.VGroup gap="3" s:gap={5} style="top: 1" />],
    ['<w:VGroup gap={1} s:top={props.n} style="left: 2"/>', (p) => <w.VGroup gap={1} s:top={p.n} style="left: 2" />],
    [
      "<w:VGroup gap={props.n} horizontalAlign={props.align}/>",
      (p) => <w.VGroup gap={p.n} horizontalAlign={p.align} />,
    ],
    ['<w:EyeExp name="leaf" height={9} s:top={props.n}/>', (p) => <w.EyeExp name="leaf" height={9} s:top={p.n} />],
    ["<w:HGroup hidden={props.on}/>", (p) => <w.HGroup hidden={p.on} />],
    ["<w:HGroup hidden={!props.on} s:top={1}/>", (p) => <w.HGroup hidden={!p.on} s:top={1} />],
    ["<w:HGroup s:top={1} {props.rest}/>", (p) => <w.HGroup s:top={1} {...p.rest} />],
    [
      '<div><w:Label/><w:Label for="a"/><w:Label variant="heading" level={3}/></div>',
      () => (
        <div>
          <w.Label />
          <w.Label for="a" />
          <w.Label variant="heading" level={3} />
        </div>
      ),
    ],
    ["<w:Label for={props.text}/>", (p) => <w.Label for={p.text} />],
    [
      '<p><w:Button/><w:Button type="reset"/><w:Button type={props.type}/></p>',
      (p) => (
        <p>
          <w.Button />
          <w.Button type="reset" />
          <w.Button type={p.type} />
        </p>
      ),
    ],
    [
      '<w:EyeExp name="leaf" size={9} shadow label="Leaf"/>',
      () => <w.EyeExp name="leaf" size={9} shadow label="Leaf" />,
    ],
    [
      '<w:EyeExp name="leaf" width={props.n} shadow={props.on} label={props.text}/>',
      (p) => <w.EyeExp name="leaf" width={p.n} shadow={p.on} label={p.text} />,
    ],
    ['<w:EyeExp name="leaf" label={props.on ? "On" : ""}/>', (p) => <w.EyeExp name="leaf" label={p.on ? "On" : ""} />],
    [
      `<p s:eyexpPrefix="'zero'" s:backgroundImage="eyexp(leaf)"/>`,
      () => <p s:eyexpPrefix="'zero'" s:backgroundImage="eyexp(leaf)" />,
    ],
    [
      "<p><w:Style n={props.n} if={props.on}><![CDATA[root { order: param(n) }]]></w:Style></p>",
      (p) => (
        <p>
          <w.Style sheet={sheet} n={p.n} if={p.on} />
        </p>
      ),
    ],
    [
      "<w:VGroup {props.rest}><w:Style><![CDATA[root { order: param(n) }]]></w:Style></w:VGroup>",
      (p) => (
        <w.VGroup {...p.rest}>
          <w.Style sheet={sheet} />
        </w.VGroup>
      ),
    ],
  ])("%s", async (markup, Tsx) => {
    const compiled = await showMarkup(markup, first);
    for (const props of [first, second]) {
      compiled.update(props);
      expect(shapeOf(compiled.container)).toEqual(shapeOf(show(Tsx(props)).container));
    }
  });
});

test("a component gets `style` as one object, and is not rendered again for equal sheets", async () => {
  const seen: unknown[] = [];
  const note = (style: unknown) => void seen.push(style);
  const sheet = "<w:Style tint={props.tint}><![CDATA[root { color: param(tint) }]]></w:Style>";
  const markup = `<Card note={props.note} style={{ top: 1 }} s:left={2}>${sheet}</Card>`;
  const { update } = await showMarkup(
    markup,
    { note, tint: "red" },
    "function Card(props) { return props.note(props.style) }",
  );
  update({ note, tint: "red" });
  expect(seen).toEqual([{ top: 1, left: 2 }]);
  update({ note, tint: "blue" });
  expect(seen).toHaveLength(2);
});

test("layout tags and icons are part of one template, with static styles as text", () => {
  const { code } = compileMarkup(
    '<w:VGroup gap={8} s:color="red"><w:Button><w:EyeExp name="leaf"/></w:Button><w:Label/></w:VGroup>',
  );
  expect(code.match(/\bplainTemplate\(/g)).toHaveLength(1);
  expect(code).not.toMatch(/component|dynamicNode|groupStyle/);
});

test.each([
  ["<p><w:Style><![CDATA[\r\n  a {\r\n    top 1 }]]></w:Style></p>", "css-syntax", 4, 5],
  ["<p><w:Style><![CDATA[ a { colr: red } ]]></w:Style></p>", "css-unknown-property", 2, 27],
  ['<p><w:Style><![CDATA[@import "//a.example/b.css";]]></w:Style></p>', "css-ignored", 2, 30],
  ["<p s:colr={props.x}/>", "css-unknown-property", 2, 4],
  ['<p s:color="red; top: 0"/>', "css-syntax", 2, 4],
  ['<p style="color red"/>', "css-syntax", 2, 4],
  ['<p><w:Style source="Absent.css"/></p>', "css-file-missing", 2, 21],
  ['<p><w:Style source="skins/Absent.css"/></p>', "css-file-missing", 2, 21],
  ['<p><w:Style><![CDATA[@import "absent.css";]]></w:Style></p>', "css-file-missing", 2, 30],
  ['<p><w:Style><![CDATA[@import "@a/b.scss";]]></w:Style></p>', "css-ignored", 2, 30],
  ['<p><w:Style><![CDATA[@import "@a/b" scope(p);]]></w:Style></p>', "css-ignored", 2, 37],
  ['<img srcset="app://absent.png 2x"/>', "resource-missing", 2, 14],
  ["<p><w:Style source={props.file}/></p>", "style-source-not-literal", 2, 13],
  ["<p><w:Style/></p>", "style-sources", 2, 5],
  ["<p><w:Style sheet={props.a}><![CDATA[ ]]></w:Style></p>", "style-sources", 2, 5],
  ["<p><w:Style>{props.text}</w:Style></p>", "style-content", 2, 13],
  ["<><w:Style sheet={props.a}/></>", "style-without-host", 2, 4],
  ["<p>{props.on && <w:Style sheet={props.a}/>}</p>", "style-without-host", 2, 18],
  ["<w:Portal><w:Style sheet={props.a}/></w:Portal>", "style-without-host", 2, 12],
  ["<w:VGrop/>", "unknown-intrinsic", 2, 2],
  ['<w:HGroup verticalAlign="centre"/>', "intrinsic-value", 2, 11],
  ["<w:EyeExp/>", "icon-without-name", 2, 2],
])("%s is reported", (markup, code, line, column) => {
  expect(compileMarkup(markup).diagnostics).toMatchObject([{ code, line, column }]);
});

test("a problem in a linked file is reported in that file, which is a dependency", () => {
  const { diagnostics, dependencies, code } = compileMarkup('<p><w:Style source="skins/A.css"/></p>', {
    "/app/skins/A.css": "a {}\nb { top }",
  });
  expect(diagnostics).toMatchObject([{ code: "css-syntax", file: "/app/skins/A.css", line: 2, column: 5 }]);
  expect([code, dependencies.files]).toEqual(["", ["/app/skins/A.css"]]);
});

test("`app://` stays as it is in a link that names no resource, and in text", () => {
  const { code, diagnostics } = compile(
    `public function Main() (<a href="app://open/settings" title="app://a.txt" cite="app://a.txt"><b data="app://a.txt"/></a>)`,
    {
      filename: "/app/Main.sx",
      resources: "/res",
      host: { readFile: () => undefined, readDirectory: (path) => (path === "/res" ? ["a.txt"] : undefined) },
    },
  );
  expect(diagnostics).toEqual([]);
  expect(code.match(/"app:[^"]*"/g)).toEqual([
    expect.stringMatching(/^"app:..a\.txt\?url/),
    '"app://open/settings"',
    '"app://a.txt"',
    '"app://a.txt"',
  ]);
});

test("with no host, a linked file is left to the bundler", () => {
  const { code } = compile('public function Main() { return <p><w:Style source="Skin.css"/></p> }');
  expect(code).toContain('from "./Skin.css?whack-sheet"');
});
