// @vitest-environment jsdom
import fc from "fast-check";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import {
  createContext,
  flush,
  hydrate,
  lazy,
  mount,
  State,
  useAsync,
  useContext,
  useDerived,
  useId,
  useState,
  w,
} from "whack-ds";
import { Link, Router, useRouter } from "whack-ds/router";
import { renderToStream, renderToString, renderToStringAsync } from "whack-ds/server";
import { deferred, settle, write } from "../../support/dom.js";

const roots = [];
const waiting = (children, fallback = <i>wait</i>) => <w.Suspense fallback={fallback}>{children}</w.Suspense>;

function reset() {
  for (const root of roots.splice(0)) root.unmount();
  document.head.replaceChildren();
  document.body.replaceChildren();
  delete document.readyState;
}
afterEach(reset);

/** A page that is still loading, and gets its HTML chunk by chunk. */
function openPage(head = "", runsScripts = true) {
  Object.defineProperty(document, "readyState", { value: "loading", configurable: true });
  document.head.innerHTML = head;
  const container = document.body.appendChild(document.createElement("div"));
  const sent: Element[] = [];
  return {
    container,
    lost: () => sent.filter((element) => !element.isConnected).map(({ outerHTML }) => outerHTML),
    add(html: string) {
      const template = Object.assign(document.createElement("template"), { innerHTML: html });
      const script = template.content.querySelector("script");
      if (runsScripts) script?.remove();
      sent.push(...template.content.querySelectorAll("p,input,td,circle"));
      container.append(template.content);
      if (runsScripts && script)
        new Function("self", "document", `with (self) {${script.textContent}}`)(globalThis, document);
    },
    hydrate: (node) => void roots.push(hydrate(node, container)),
    async end() {
      delete document.readyState;
      document.dispatchEvent(new Event("readystatechange"));
      await settle();
    },
  };
}

async function chunksOf(body) {
  const chunks: string[] = [];
  for await (const chunk of body) chunks.push(new TextDecoder().decode(chunk));
  return chunks;
}

async function revive(node) {
  const { html, head } = await renderToStringAsync(node);
  const page = openPage(head);
  page.add(html);
  page.hydrate(node);
  return page;
}

const microtasks = async (count = 40) => {
  while (count--) await undefined;
};

const { tree } = fc.letrec((tie) => {
  const children = fc.array(tie("tree"), { maxLength: 3 });
  const text = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 4 }),
    fc.constantFrom("</script>", "--><b>", "<!--", "$&", "\u2028", "\r", '"\\'),
  );
  const loading = { text, delay: fc.nat(30), fails: fc.nat(7).map((n) => !n), children };
  return {
    tree: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.record({ kind: fc.constantFrom("text", "field"), text }),
      {
        weight: 3,
        arbitrary: fc.record({ kind: fc.constantFrom("suspense", "suspense", "box", "boundary"), children }),
      },
      { weight: 3, arbitrary: fc.record({ kind: fc.constantFrom("load", "load", "lazy"), ...loading }) },
    ),
  };
});

/** The tree as one side renders it. Only the server's loads fail. */
function build(spec, isServer, started: string[], path = "0") {
  const children = spec.children?.map((child, index) => build(child, isServer, started, `${path}.${index}`));
  const load = async (result) => {
    await microtasks(spec.delay);
    if (isServer && spec.fails) throw new Error("secret");
    return result;
  };
  function Field() {
    const id = useId();
    return <input id={id} data-id={id} />;
  }
  function Load() {
    const data = useAsync(
      () => (started.push(path), load({ text: spec.text, day: new Date(0), big: new Map([[1n, new Set([2])]]) })),
    );
    const { text, day, big } = data.value ?? {};
    return (
      data.value && [
        <p data-path={path} title={text}>
          {text}
          {day.getTime()}
          {big.get(1n).size}
        </p>,
        children,
      ]
    );
  }
  if (spec.kind === "text") return spec.text;
  if (spec.kind === "field") return <Field />;
  if (spec.kind === "box") return <div>{children}</div>;
  if (spec.kind === "boundary") return <w.Boundary fallback={String}>{children}</w.Boundary>;
  if (spec.kind === "suspense") return waiting(children, <i>wait{waiting("more")}</i>);
  const Kind = spec.kind === "load" ? Load : lazy(() => load(() => children));
  return <Kind />;
}

test("whenever hydration starts, the page ends as a client's, with the server's elements and results", async () => {
  const withoutIds = (container) => container.innerHTML.replace(/ (data-)?id="[^"]*"/g, "");
  const scenario = fc.record({
    specs: fc.array(tree, { minLength: 1, maxLength: 3 }),
    moment: fc.nat(5),
    gap: fc.nat(60),
    mode: fc.constantFrom("stream", "stream", "stream", "blocked", "string"),
  });
  let lateParts = 0;
  await fc.assert(
    fc.asyncProperty(scenario, async ({ specs, moment, gap, mode }) => {
      reset();
      const app = (isServer, started = []) =>
        specs.map((spec, index) => waiting(build(spec, isServer, started, `${index}`)));
      const [onServer, onClient] = [[], []];
      const options = { error() {} };
      const node = app(true, onServer);
      const chunks =
        mode === "string"
          ? [(await renderToStringAsync(node, options)).html]
          : await chunksOf((await renderToStream(node, options)).body);
      const page = openPage("", mode !== "blocked");
      for (const [index, chunk] of chunks.entries()) {
        page.add(chunk);
        if (index === moment) page.hydrate(app(false, onClient));
        if (index > moment) lateParts++;
        await microtasks(gap);
      }
      await page.end();
      if (moment >= chunks.length) page.hydrate(app(false, onClient));
      const expected = document.createElement("div");
      roots.push(mount(app(false), expected));
      await settle();

      expect(withoutIds(page.container)).toBe(withoutIds(expected));
      expect(chunks.join()).not.toContain("secret");
      expect(page.lost()).toEqual([]);
      const served = [...chunks.join().matchAll(/data-path="([\d.]+)"/g)].map(([, path]) => path);
      expect(onClient.filter((path) => served.includes(path))).toEqual([]);
      for (const started of [onServer, onClient]) expect(new Set(started).size).toBe(started.length);
      const ids = [...page.container.querySelectorAll("input")].map(({ id }) => id);
      expect(new Set(ids).size).toBe(ids.length);
    }),
    { seed: 16, numRuns: 200 },
  );
  expect(lateParts).toBeGreaterThan(30);
});

test("a hydrated load runs again for what it read on the server, and for nothing else", async () => {
  const Theme = createContext<{ shade: State<string> }>(undefined!);
  const [page, shade, outer, global] = [new State(1), new State("dark"), new State(1), new State(1)];
  const runs: string[] = [];
  const run = (name, value) => (runs.push(name), `${value}`);
  const at = {};
  function Page(props) {
    const [own, base] = [(at.own = useState(1)), (at.base = useState(1))];
    at.other = useState(1);
    const router = (at.router = useRouter());
    const theme = useContext(Theme);
    const double = useDerived(() => base.value * 2);
    return [
      useAsync(() => run("prop", props.page)),
      useAsync(() => run("state", own.value)),
      useAsync(() => run("derived", double.value)),
      useAsync(() => run("context", theme.value.shade.value)),
      useAsync(() => run("router", router.query.get("q"))),
      useAsync(() => run("inline", props.read())),
      useAsync(() => run("list", global.value), [global.value]),
    ].map(({ value }) => value);
  }
  const Parent = (props) => waiting(<Page page={page.value} read={() => props.outer.value} />);
  const routes = [{ path: "", component: () => <Parent outer={outer} /> }];
  await revive(
    <Theme value={{ shade }}>
      <Router history="memory" routes={routes} />
    </Theme>,
  );
  expect(runs.splice(0)).toHaveLength(7);
  const changes = {
    none: () => at.other.value++,
    prop: () => page.value++,
    state: () => at.own.value++,
    derived: () => at.base.value++,
    context: () => (shade.value = "light"),
    router: () => at.router.navigate("?q=1"),
    inline: () => outer.value++,
    list: () => global.value++,
  };
  for (const [name, change] of Object.entries(changes)) {
    change();
    await settle();
    expect(runs.splice(0)).toEqual(name === "none" ? [] : [name]);
  }
});

test("a hydrated load follows a module's state that only it reads", async () => {
  const id = new State(1);
  const load = vi.fn(async () => id.value);
  const Page = () => useAsync(load).value;
  const page = await revive([waiting(<Page />), waiting(<Page />)]);
  await settle();
  expect(load).toHaveBeenCalledTimes(2);
  id.value = 2;
  await settle();
  expect(page.container.textContent).toBe("22");
});

test("a part that comes after the app has changed shows the present data", async () => {
  const [Id, Count] = [createContext(0), createContext(0)];
  const [id, count, tab] = [new State(1), new State(0), new State("a")];
  const runs: string[] = [];
  const Item = () => {
    const item = useContext(Id);
    return <p>{useAsync(async () => (runs.push("item"), item.value)).value}</p>;
  };
  const named = (name) => () => (
    <p>
      {useAsync(async () => (runs.push(name), name)).value}
      {useContext(Count).value}
    </p>
  );
  const [A, B, Same] = ["a", "b", "same"].map(named);
  const Tabs = () => (tab.value === "a" ? <A /> : <B />);
  const App = () => (
    <Id value={id.value}>
      <Count value={count.value}>{[<Item />, <Tabs />, <Same />].map((part) => waiting(part))}</Count>
    </Id>
  );
  const [shell, ...parts] = await chunksOf((await renderToStream(<App />)).body);
  const page = openPage();
  page.add(shell);
  page.hydrate(<App />);
  runs.length = 0;
  [id.value, count.value, tab.value] = [2, 5, "b"];
  flush();
  parts.forEach(page.add);
  await page.end();
  expect([page.container.textContent, runs.sort()]).toEqual(["2b5same5", ["b", "item"]]);
});

test("an app that goes to another page does not wait for the stream, and one that breaks off is made up for", async () => {
  const isHome = new State(true);
  const Home = () => <b>{useAsync(async () => "home").value}</b>;
  const App = () => [waiting(isHome.value ? <Home /> : <u>away</u>), waiting(<Home />)];
  const [shell, first] = await chunksOf((await renderToStream(<App />)).body);
  const page = openPage();
  page.add(shell);
  page.hydrate(<App />);
  write(isHome, false);
  expect(page.container.innerHTML).toBe("<u>away</u><i>wait</i>");
  page.add(first);
  await page.end();
  expect(page.container.innerHTML).toBe("<u>away</u><b>home</b>");
});

test("the fallback from renderToString stays until the client has loaded", async () => {
  const load = deferred<string>();
  const Page = () => useAsync(() => load.promise).value;
  const page = openPage();
  page.add(renderToString(waiting(<Page />)).html);
  const fallback = page.container.querySelector("i");
  page.hydrate(waiting(<Page />));
  expect(page.container.firstElementChild).toBe(fallback);
  load.resolve("here");
  await settle();
  expect(page.container.innerHTML).toBe("here");
});

test.each([0, 1])(
  "rows, cells, shapes and deep trees come in their places, with hydration after chunk %i",
  async (moment) => {
    const Wait = (props) => useAsync(async () => 1).pending || props.children;
    const Deep = ({ left }) => [
      !(left % 50) && <input id={useId()} />,
      left ? (
        <Deep left={left - 1} />
      ) : (
        <Wait>
          <p />
        </Wait>
      ),
    ];
    const row = (
      <tr>
        <td />
      </tr>
    );
    const nodes = [
      <table>
        <tbody>{waiting(<Wait>{row}</Wait>, null)}</tbody>
      </table>,
      <table>{waiting(<Wait>{row}</Wait>, <tr />)}</table>,
      <table>
        <tbody>
          <tr>
            {waiting(
              <Wait>
                <td />
              </Wait>,
              null,
            )}
          </tr>
        </tbody>
      </table>,
      <svg>
        {waiting(
          <Wait>
            <circle />
          </Wait>,
          null,
        )}
      </svg>,
      waiting(<Deep left={300} />),
    ];
    for (const node of nodes) {
      const page = openPage();
      for (const [index, chunk] of (await chunksOf((await renderToStream(node)).body)).entries()) {
        page.add(chunk);
        if (index === moment) page.hydrate(node);
      }
      const expected = document.createElement("div");
      roots.push(mount(node, expected));
      await page.end();
      const outline = (top) =>
        [...top.querySelectorAll("*")].map((each) => `${each.parentNode.nodeName} ${each.nodeName}`);
      expect([outline(page.container), page.lost()]).toEqual([outline(expected), []]);
    }
  },
);

test("a part's head tags come with it, and stay while it waits for its module", async () => {
  const Page = () => (
    <w.Head>
      <title>{useAsync(async () => "Page").value}</title>
      <link rel="canonical" href="/page" />
    </w.Head>
  );
  const app = (module) => {
    const Late = lazy(() => module);
    return [
      <w.Head>
        <title>Site</title>
      </w.Head>,
      waiting(<Late />),
    ];
  };
  const { head, body } = await renderToStream(app(Promise.resolve(Page)));
  const page = openPage(head);
  expect(document.title).toBe("Site");
  (await chunksOf(body)).forEach(page.add);
  const link = document.querySelector("link")!;
  const module = deferred();
  page.hydrate(app(module.promise));
  await page.end();
  expect([document.title, link.isConnected]).toEqual(["Page", true]);
  module.resolve(Page);
  await settle();
  expect([document.title, link.isConnected, document.head.children.length]).toEqual(["Page", true, 2]);
});

test("a link to the present fragment, which the server cannot know, is no mismatch", async () => {
  history.replaceState(null, "", "/#notes");
  onTestFinished(() => history.replaceState(null, "", "/"));
  await revive(<Router routes={[{ path: "", component: () => <Link to="#notes">Notes</Link> }]} />);
  expect(document.querySelector("a").getAttribute("aria-current")).toBe("page");
});
