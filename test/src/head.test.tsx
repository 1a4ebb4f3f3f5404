// @vitest-environment jsdom
import { beforeEach, expect, test } from "vitest";
import { createContext, h, hydrate, State, useContext, w } from "whack-ds";
import { renderToString } from "whack-ds/server";
import { html, show, takeWarnings, write } from "../support/dom.js";
import { loadScript } from "../support/script.js";

beforeEach(() => void (document.head.innerHTML = ""));

const tags = () => [...document.head.children].map(({ outerHTML }) => outerHTML).sort();
const served = (node) => renderToString(node).head.replace(/<!--.*?-->/g, "");
const Page = (props) => (
  <w.Head>
    <title>Page {props.name}</title>
    <meta name="description" content={props.name} />
  </w.Head>
);

test("the last mounted wins, and the one before returns, down to the page's own", () => {
  document.head.innerHTML = '<title>Own</title><meta name="description" content="own">';
  const own = tags();
  const of = (name) => [`<meta name="description" content="${name}">`, `<title>Page ${name}</title>`];
  const view = show([null, <Page name="a" />]);
  expect([tags(), view.html()]).toEqual([of("a"), ""]);
  view.update([<Page name="b" />, <Page name="a" />]);
  view.update([<Page name="b" />, <Page name="c" />]);
  expect(tags()).toEqual(of("b"));
  view.update([null, <Page name="c" />]);
  expect(tags()).toEqual(of("c"));
  view.unmount();
  expect(tags()).toEqual(own);
});

test("links add up and stay put, and one Head may repeat a meta", () => {
  const image = (content) => <meta property="og:image" content={content} />;
  const app = (first) => [
    <w.Head>
      {first && <link rel="icon" href="/i" />}
      <link rel="stylesheet" href="/a" />
      {image("0")}
      <meta name="theme-color" media="print" />
    </w.Head>,
    <w.Head>
      <link rel="stylesheet" href="/b" />
      {["1", "2"].map(image)}
      <meta name="theme-color" />
    </w.Head>,
  ];
  const view = show(app(false));
  const observer = new MutationObserver(() => {});
  observer.observe(document.head, { childList: true, subtree: true, attributes: true });
  view.update(app(true));
  expect(observer.takeRecords()).toHaveLength(1);
  expect(tags()).toEqual(served(app(true)).match(/<.*?>/g).sort());
  expect(tags().join()).toMatch(/icon.*\/a.*\/b.*print.*theme-color.*"1".*"2"/);
  expect(tags()).toHaveLength(7);
});

test("components and contexts may stand inside it", () => {
  const Name = createContext("none");
  const count = new State(1);
  const Title = () => (
    <title>
      {useContext(Name).value} {count.value}
    </title>
  );
  const node = (
    <w.Head>
      <Name value="Inbox">
        <Title />
      </Name>
    </w.Head>
  );
  expect(served(node)).toBe("<title>Inbox 1</title>");
  const view = show(node);
  write(count, 2);
  expect([document.title, view.html()]).toEqual(["Inbox 2", ""]);
});

test("users' text stays text, and only JSON goes in a script", () => {
  const text = '</title></script><!--<script>"&';
  const node = h(
    w.Head,
    null,
    h("title", null, text),
    h("script", { type: "application/ld+json" }, JSON.stringify({ text })),
    h("script", null, "1"),
    h("p"),
  );
  document.head.innerHTML = renderToString(node).head;
  expect([document.title, JSON.parse(document.scripts[0].text), document.head.children.length]).toEqual([
    text,
    { text },
    2,
  ]);
  expect(takeWarnings().join()).toMatch(/leaves out <script>.*leaves out <p>/s);
});

test("the server leaves out what a boundary gave up, and shares nothing between requests", () => {
  const Fails = () => {
    throw new Error("no");
  };
  const Nested = () => served(<Page name="inner" />).length;
  expect(
    served([
      <Page name="a" />,
      <w.Boundary>
        <Page name="b" />
        <Fails />
      </w.Boundary>,
      <Nested />,
    ]),
  ).toBe(served(<Page name="a" />));
  expect([served(<p />), tags()]).toEqual(["", []]);
});

test("hydration takes over the server's tags, from .sx too", async () => {
  const { App } = await loadScript(`public function App(props) {
    return <main><w:Head><title>Issue {props.id}</title><link rel="stylesheet" href="/a.css"/><link rel="canonical" href={"/" + props.id}/>
      <script type="application/ld+json">{JSON.stringify(props.id)}</script></w:Head>x</main>
  }`);
  const rendered = renderToString(<App id={1} />);
  const container = document.createElement("div");
  [container.innerHTML, document.head.innerHTML] = [rendered.html, rendered.head];
  const before = [...document.head.children];
  const root = hydrate(<App id={1} />, container);
  expect(before.map((element) => element.isConnected)).toEqual([true, true, true, true]);
  root.update(<App id={2} />);
  expect([document.title, before[1].isConnected, document.scripts[0].text, tags().length]).toEqual([
    "Issue 2",
    true,
    "2",
    4,
  ]);
  root.unmount();
  expect([document.head.innerHTML, html(container)]).toEqual(["", ""]);
});

test("a title outside SVG and Head gets a warning", async () => {
  show(
    <svg>
      <title>Icon</title>
    </svg>,
  );
  expect(takeWarnings()).toEqual([]);
  const { App } = await loadScript(`public function App() { return <p><title>a</title></p> }`);
  show([<title>a</title>, <App />]);
  expect(takeWarnings()).toEqual([expect.stringContaining("<w:Head>"), expect.stringContaining("<w:Head>")]);
});
