// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { showMarkup } from "./view.js";

const spy = "function Spy(props) { props.seen({ ...props }); return props.children }";

async function propsOf(markup: string, definitions = "") {
  const seen = vi.fn();
  await showMarkup(markup.replace("<Spy", "<Spy seen={props.seen}"), { seen }, `${spy}\n${definitions}`);
  const [props] = seen.mock.lastCall;
  delete props.seen;
  return props;
}

describe("props", () => {
  test.each([
    ["<Spy on text='a&amp;b' my-count={1} key='k'/>", { on: true, text: "a&b", "my-count": 1 }],
    ["<Spy>\n</Spy>", {}],
    ["<Spy>a<!-- -->b<![CDATA[c]]></Spy>", { children: "abc" }],
    ["<Spy>a {1}</Spy>", { children: ["a ", 1] }],
    ["<Spy meta:a='1' metadata={{ b: 2 }} meta:c/>", { metadata: { a: "1", b: 2, c: true } }],
    [
      "<Spy a={1} b={1} meta:x={1} {{ b: 2, key: 3, children: 4 }}>5</Spy>",
      { a: 1, b: 2, metadata: { x: 1 }, children: "5" },
    ],
  ])("%j", async (markup, props) => {
    expect(await propsOf(markup)).toEqual(props);
  });

  test("`__proto__` is a prop like any other", async () => {
    expect(Object.keys(await propsOf("<Spy __proto__={{}}/>"))).toEqual(["__proto__"]);
  });

  test("`bind` passes the reference on", async () => {
    const definitions = `
      function Field(props) (<input bind={props.bind}/>)
      function Form() {
        [Bindable] var field = null
        whack.ds.useEffect(function() { field.id = "bound" })
        return <Field bind={field}/>
      }`;
    expect((await showMarkup("<Form/>", {}, definitions)).html()).toBe('<input id="bound">');
  });

  test("a tag's own sheet and a spread one both apply", async () => {
    const definitions = "function Box(props) (<p {props}><w:Style><![CDATA[ root { top: 1px } ]]></w:Style></p>)";
    const view = await showMarkup("<Box><w:Style><![CDATA[ root { left: 2px } ]]></w:Style></Box>", {}, definitions);
    expect(getComputedStyle(view.find("p"))).toMatchObject({ top: "1px", left: "2px" });
  });
});

describe("inline functions", () => {
  const button = "function Button(props) { props.rendered(); return <button click&={props.press()}/> }";

  test.each([
    "press&={log.push(n)}",
    "press={() => log.push(n)}",
    "press={(function() { log.push(n) })}",
    "press={nested}",
    "press={nested} {{ other: 1 }}",
  ])("%s causes no render, and runs its newest closure", async (attribute) => {
    const outer = `function Outer({ n, log, rendered }) {
      function nested() { log.push(n) }
      return <Button rendered={rendered} ${attribute}/>
    }`;
    const props = { log: [], rendered: vi.fn() };
    const view = await showMarkup("<Outer {props}/>", { ...props, n: 1 }, `${button}\n${outer}`);
    view.update({ ...props, n: 2 });
    view.find("button").click();
    expect(props.rendered).toHaveBeenCalledTimes(1);
    expect(props.log).toEqual([2]);
  });

  test("a function child that is called while rendering shows the newest values", async () => {
    const definitions = "function Call(props) (props.children()); function Outer({ n }) (<Call>{() => n}</Call>)";
    const view = await showMarkup("<Outer n={props.n}/>", { n: 1 }, definitions);
    view.update({ n: 2 });
    expect(view.text()).toBe("2");
  });
});

describe("prop tags", () => {
  const library = {
    "src/kit/Card.sx": `package kit { public function Card(props) (
      <div title={props.title}>{props.header}|{props.children}|{JSON.stringify(props.layout)}{props.layout?.describe()}</div>
    ) }`,
    "src/kit/Grid.sx":
      "package kit { public class Grid { public var gap = 0, inner; public function describe() ('grid') } }",
  };

  test.each([
    ["<k:header><h1>Hi</h1></k:header>body", "<div><h1>Hi</h1>|body|</div>"],
    ["<k:header>a <b/></k:header><header/>", "<div>a <b></b>|<header></header>|</div>"],
    ["<k:title> {1 + 1} </k:title><k:header/>", '<div title="2">||</div>'],
    ["<k:layout><k:Grid gap={4}><k:inner>{5}</k:inner></k:Grid></k:layout>", '<div>||{"gap":4,"inner":5}grid</div>'],
  ])("%s", async (content, html) => {
    expect((await showMarkup(`<k:Card>${content}</k:Card>`, {}, "import k = kit.*", library)).html()).toBe(html);
  });
});

describe("callbacks of list methods, which a component keeps alive", () => {
  test.each([
    ["a variable of the same name", "function List() { const callbacks = [1, 2]; return callbacks.map((n) => n * 2) }"],
    ["an expression body", "function List() ([1, 2].map(function double(n) (n * 2)))"],
    ["a parameter's default", "function List(props, all = [1, 2].map((n) => n * 2)) { return all.filter((n) => n) }"],
    ["a call from outside a render", "function Of(all) (all.map((n) => n * 2))\nconst made = Of([1, 2])\nfunction List() (made)"],
    [
      "a nested component",
      "function List() { function Item(props) ([props.n].map((n) => n * 2)); return [1, 2].map((n) => <Item n={n}/>) }",
    ],
    [
      "a constructor",
      `class List extends whack.ds.UIComponent {
        public function List() { super(); final = <>{[1, 2].map((n) => twice(n))}</> }
        function twice(n) ([n, n].reduce((a, b) => a + b))
      }`,
    ],
  ])("work with %s", async (_, definitions) => {
    expect((await showMarkup("<List/>", {}, definitions)).html()).toBe("24");
  });
});
