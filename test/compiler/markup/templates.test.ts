// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { h, mount } from "whack-ds";
import { loadScript } from "../../support/script.js";
import { showMarkup } from "./view.js";

describe("text", () => {
  test.each([
    ["<p>clicked {1} times</p>", "clicked 1 times"],
    ["<p>\n  one\n\n  two  three\n  {1}\n  {2} {3}\n</p>", "one two  three12 3"],
    ["<p> a <b>b</b> </p>", " a b "],
    ["<p>\n  &nbsp;a&#32;\n</p>", "\u00a0a "],
    ["<p>&amp;lt; &#x1F600; &hellip; &nope; AT&T &copy 1 > 0</p>", "&lt; 😀 … &nope; AT&T &copy 1 > 0"],
    ["<p>\"a\" 'b' `c` ${1} \\n \\ // d /* e */ \u2028</p>", "\"a\" 'b' `c` $1 \\n \\ // d /* e */ \u2028"],
    ["<pre><![CDATA[\n  <b>{x} &amp;\n]]></pre>", "\n  <b>{x} &amp;\n"],
    ["<!-- before --><p>a<!-- <b>{ -->b{/* c */}{}</p>", "ab"],
    ["<>{null}{undefined}{false}{0}{[1, [2]]}{...[3]}<></></>", "0123"],
  ])("%j", async (markup, text) => {
    expect((await showMarkup(markup)).text()).toBe(text);
  });

  test("an element that holds only text gets one text node", async () => {
    const view = await showMarkup(
      "<div><textarea>a {props.x}!</textarea><svg><title>{[props.x, 'b']}</title></svg></div>",
      {
        x: 1,
      },
    );
    view.update({ x: "<i>" });
    expect(view.findAll("textarea, title").map((element) => [...element.childNodes].map((node) => node.data))).toEqual([
      ["a <i>!"],
      ["<i>b"],
    ]);
  });
});

describe("attributes", () => {
  test("literals", async () => {
    const view = await showMarkup(
      `<a href="?a=1&copy=2" title='"&lt;\\n{x}' hidden aria-busy meta:user-id="7" attr:lang="en"/>`,
    );
    expect(Object.fromEntries([...view.find("a").attributes].map(({ name, value }) => [name, value]))).toEqual({
      href: "?a=1&copy=2",
      title: '"<\\n{x}',
      hidden: "",
      "aria-busy": "true",
      "data-user-id": "7",
      lang: "en",
    });
  });

  test("holes update in place", async () => {
    const markup = "<div class={['a', { on: props.on }]}><i meta:n={props.n} prop:extra={props.n}>{props.n}</i></div>";
    const view = await showMarkup(markup, { on: true, n: 1 });
    const inner = view.find("i");
    view.update({ on: false, n: 2 });
    expect(view.html()).toBe('<div class="a"><i data-n="2">2</i></div>');
    expect(view.find("i")).toBe(inner);
    expect(inner.extra).toBe(2);
  });

  test("values are evaluated in source order, though `value` applies after what limits it", async () => {
    const seen = [];
    const markup =
      "<p><input value={props.see(150)} type='range' max={props.see(200)}/>{props.see('')}<input value='150' type='range' max={200}/></p>";
    const view = await showMarkup(markup, { see: (value) => (seen.push(value), value) });
    expect(seen).toEqual([150, 200, ""]);
    expect(view.findAll("input").map(({ value }) => value)).toEqual(["150", "150"]);
  });

  test("`loading` is set before a literal `src`", async () => {
    const view = await showMarkup("<img src='a.png' loading={'lazy'}/>");
    expect(view.find("img").getAttributeNames()).toEqual(["loading", "src"]);
  });

  test("a literal with a prefix is in its namespace", async () => {
    const view = await showMarkup("<svg><g><use xlink:href='#a' xml:lang='en'/></g></svg>");
    expect([...view.find("use").attributes].map(({ namespaceURI }) => namespaceURI)).toEqual([
      "http://www.w3.org/1999/xlink",
      "http://www.w3.org/XML/1998/namespace",
    ]);
  });

  test("a custom element is constructed for each copy, and never for the template", async () => {
    const constructed = vi.fn();
    customElements.define(
      "counted-box",
      class extends HTMLElement {
        field = constructed();
      },
    );
    await showMarkup("<>{[1, 2].map((item) => <p><b><counted-box>{item}</counted-box></b></p>)}</>");
    expect(constructed).toHaveBeenCalledTimes(2);
  });

  test("a literal that is no attribute goes through its setter", async () => {
    const view = await showMarkup(
      "<div><select value='b'><option>a</option><option>b</option></select><p unsafeHTML='<b>x</b>'/></div>",
    );
    expect([view.find("select").value, view.find("p").innerHTML]).toEqual(["b", "<b>x</b>"]);
  });

  test("handlers have `event`, and keep the case of its name", async () => {
    const log = vi.fn();
    const view = await showMarkup(
      "<p capture:valueChanged&={props.log('down')}><b valueChanged&={const { type } = event; props.log(type)}/></p>",
      { log },
    );
    view.find("b").dispatchEvent(new Event("valueChanged"));
    expect(log.mock.calls).toEqual([["down"], ["valueChanged"]]);
  });

  test("an inline `bind` receiver is called once", async () => {
    const log = vi.fn();
    const view = await showMarkup("<p bind={function(element) { props.log(element?.localName) }}>{props.n}</p>", {
      log,
      n: 1,
    });
    view.update({ log, n: 2 });
    view.unmount();
    expect(log.mock.calls).toEqual([["p"], [undefined]]);
  });

  test.each(["{props.rest}", "{...props.rest}"])(
    "%s overrides, merges with `s:`, and takes back what it drops",
    async (spread) => {
      const view = await showMarkup(`<div><p id="own" s:color="red" ${spread}>x</p></div>`, {
        rest: { id: "given", lang: "en", style: { top: 1 } },
      });
      const element = view.find("p");
      expect([element.id, element.lang, element.style.color, element.style.top]).toEqual(["given", "en", "red", "1px"]);
      view.update({ rest: null });
      expect([element.id, element.lang, element.style.color, element.style.top]).toEqual(["own", "", "red", ""]);
    },
  );
});

describe("structure", () => {
  test("the tree is built as written", async () => {
    const view = await showMarkup(
      "<div><table><tr><td>{1}</td></tr></table><p><div>{2}</div></p><template><i>{3}</i></template></div>",
    );
    expect(view.html()).toBe(
      "<div><table><tr><td>1</td></tr></table><p><div>2</div></p><template><i>3</i></template></div>",
    );
  });

  test("the namespace comes from the parent", async () => {
    const view = await showMarkup(
      "<svg viewBox='0 0 1 1'><Link/><foreignObject><Link/></foreignObject></svg>",
      {},
      "function Link() (<a/>)",
    );
    expect(view.findAll("a").map(({ namespaceURI }) => namespaceURI.split("/").pop())).toEqual(["svg", "xhtml"]);
  });

  test("keyed items move, and a new key resets an element inside a template", async () => {
    const markup = "<div><input key={props.ids[0]}/>{props.ids.map(id => <i key={id}>{id}</i>)}</div>";
    const view = await showMarkup(markup, { ids: [1, 2] });
    const [input, first, second] = view.findAll("input, i");
    view.update({ ids: [2, 1] });
    expect(view.findAll("input, i").map((element) => [input, first, second].indexOf(element))).toEqual([-1, 2, 1]);
  });

  test("a tag may be computed, or held in a variable", async () => {
    const definitions = "function Bold(props) (<b>{props.children}</b>); function wrap(Tag) (<Tag>c</Tag>)";
    const markup = "<><{props.tag} id='x'>a</{props.tag}><{Bold}>b</>{wrap('i')}<props.tag/></>";
    expect((await showMarkup(markup, { tag: "h1" }, definitions)).html()).toBe(
      '<h1 id="x">a</h1><b>b</b><i>c</i><h1></h1>',
    );
  });
});

describe("copies of a template", () => {
  test("a list copies its template once for each item, and makes no media element ahead", async () => {
    const importing = vi.spyOn(document, "importNode");
    const cloning = vi.spyOn(Node.prototype, "cloneNode");
    const copied = () => [...importing.mock.calls.map(([node]) => node), ...cloning.mock.contexts];
    const copies = (tag) => copied().filter((node) => node.localName === tag).length;
    const markup = "<>{props.ids.map((id) => <li key={id}>{id}{id < 5 && <video src='a.webm' autoplay/>}</li>)}</>";
    const ids = [...Array(300).keys()];
    const view = await showMarkup(markup, { ids: ids.slice(0, 200) });
    view.update({ ids });
    expect([copies("li"), copies("video")]).toEqual([300, 5]);
    expect(view.findAll("li").map((item) => +item.textContent)).toEqual(ids);
    vi.restoreAllMocks();
  });

  test("a template that one document has used serves another", async () => {
    const frame = document.body.appendChild(document.createElement("iframe"));
    const { Main } = await loadScript(`public function Main() (<>{[<p/>, "and", "more"]}</>)`);
    for (const { document, HTMLElement } of [frame.contentWindow, window, frame.contentWindow]) {
      const container = document.createElement("div");
      const root = mount(h(Main), container);
      expect(container.firstChild instanceof HTMLElement).toBe(true);
      root.unmount();
    }
    frame.remove();
  });
});
