// @vitest-environment jsdom
import { afterEach, describe, expect, test } from "vitest";
import { flush, h, hydrate, State, useEffect, useState, w } from "whack-ds";
import { Link, Router, useLeaveGuard, useRouter } from "whack-ds/router";
import { renderToString } from "whack-ds/server";
import { show, showFailing, takeWarnings, write } from "../../support/dom.js";
import { loadScript } from "../../support/script.js";

afterEach(() => history.replaceState(null, "", "/"));

const page = (name) => (props) => [
  name,
  Object.keys(props.params).length > 0 && JSON.stringify(props.params),
  props.children,
];
const at = (routes, url, base?) => renderToString(<Router routes={routes} url={url} base={base} />);
const textAt = (routes, url) => at(routes, url).html;

/** Shows the routes inside one that hands out the router. */
function showRoutes(routes, props = {}) {
  let router;
  const Outer = ({ children }) => ((router = useRouter()), children);
  const view = show(<Router history="memory" routes={[{ component: Outer, children: routes }]} {...props} />);
  const go = (to, options?) => [router.navigate(to, options), flush()][0];
  return { ...view, router, go };
}

/** Clicks, and tells whether the router took the click. */
function click(element, init = {}) {
  const event = new MouseEvent("click", { bubbles: true, cancelable: true, composed: true, ...init });
  let isTaken;
  addEventListener("click", () => ((isTaken = event.defaultPrevented), event.preventDefault()), { once: true });
  element.dispatchEvent(event);
  flush();
  return isTaken;
}

describe("matching", () => {
  const paths = ["", "a", "a/new", "a/:id", "a/:id/:tab?", "a/*rest", ":lang?/about", ":x/b", "café au lait", "*"];
  const routes = paths.map((path) => ({ path, component: page(`[${path}]`) }));

  test.each([
    ["/", "[]"],
    ["/a/", "[a]"],
    ["/a/new", "[a/new]"],
    ["/a/7?x=/1#/2", '[a/:id]{"id":"7"}'],
    ["//a///7//", '[a/:id]{"id":"7"}'],
    ["/a/b", '[a/:id]{"id":"b"}'],
    ["/z/b", '[:x/b]{"x":"z"}'],
    ["/a/7/log", '[a/:id/:tab?]{"id":"7","tab":"log"}'],
    ["/a/7/x%20y/z", '[a/*rest]{"rest":"7/x y/z"}'],
    ["/about", "[:lang?/about]"],
    ["/de/about", '[:lang?/about]{"lang":"de"}'],
    ["/caf%C3%A9%20au%20lait", "[café au lait]"],
    ["/a/x%2Fy%2525", '[a/:id]{"id":"x/y%25"}'],
    ["/a/%E0%A4%A", '[a/:id]{"id":"%E0%A4%A"}'],
    ["/%", '[*]{"*":"%"}'],
    ["http://localhost:3000/a", "[a]"],
  ])("%s finds the most specific route in any order", (url, text) => {
    expect([textAt(routes, url), textAt(routes.toReversed(), url)]).toEqual([text, text]);
  });

  test("routes nest, with or without a path or a component", () => {
    const routes = [
      {
        path: "/",
        component: page("Shell "),
        children: [
          { component: page("Auth "), children: [{ path: "me", component: page("Me") }] },
          { path: "docs", children: [{ path: ":name", component: page("Doc") }] },
          { path: "set", component: page("Set "), children: [{ path: ":tab?", component: page("Tab") }] },
        ],
      },
    ];
    const texts = ["/", "/me", "/docs", "/set", "/docs/x"].map((url) => textAt(routes, url));
    expect(texts).toEqual(["Shell ", "Shell Auth Me", "", "Shell Set Tab", 'Shell {"name":"x"}Doc{"name":"x"}']);
  });

  test("a route that cannot work gets a warning", () => {
    const Page = page("");
    at(
      [
        { path: "/a", children: [{ path: "/a/b", component: Page }] },
        { path: ":id(\\d+)", component: Page },
        { path: "e", element: 1 },
        { path: "", component: Page },
      ],
      "/",
    );
    expect(takeWarnings().join()).toMatch(/repeats the path.*none of text.*has no component/s);
  });
});

describe("on the server", () => {
  const Private = () => void useRouter().navigate("/login?next=1", { replace: true });
  const routes = [
    { path: "", component: () => <Link to="/new/1">x</Link> },
    { path: "new/:id/:tab?", component: page("New") },
    { path: "old/:id/:tab?", redirect: "/new/:id/:tab?", status: 301 },
    { path: "older/:id", redirect: "old/:id?from=:id" },
    { path: "go/*rest", redirect: "/*rest" },
    {
      path: "team/:id",
      children: [
        { path: "", redirect: "people" },
        { path: "people", component: page("People") },
      ],
    },
    { path: "gone", status: 410, component: page("Gone") },
    { path: "private", component: Private },
    { path: "ping", redirect: "pong" },
    { path: "pong", redirect: "ping" },
  ];

  test.each([
    ["/shop", 200, undefined],
    ["/shop/gone", 410, undefined],
    ["/shop/nothing", 404, undefined],
    ["/shopping", 404, undefined],
    ["/gone", 404, undefined],
    ["/shop/old/a%2Fb?q=1", 301, "/shop/new/a%2Fb?q=1"],
    ["/shop/older/7?q=1", 301, "/shop/new/7?from=7"],
    ["/shop/team/3", 200, "/shop/team/3/people"],
    ["/shop/private", 200, "/shop/login?next=1"],
  ])("%s tells its status and redirect", (url, status, redirect) => {
    expect(at(routes, url, "/shop/")).toMatchObject({ status, redirect });
  });

  test.each(["/go//localhost", "/go/%2Flocalhost", "/go/.%2F%2Flocalhost", "/go/%5Clocalhost"])(
    "%s redirects to no other host",
    (url) => {
      expect(at(routes, url).redirect).toMatch(/^\/[^/\\]/);
    },
  );

  test("a loop of redirects is an error", () => expect(() => at(routes, "/ping")).toThrow("redirect-loop"));

  test("with no Router, or one that a boundary gave up, the result has only html and head", () => {
    const Fails = () => {
      throw new Error("no");
    };
    expect(renderToString("x")).toStrictEqual({ html: "x", head: "" });
    const failing = (
      <w.Boundary fallback={() => "x"}>
        <Router routes={[{ path: "", component: Fails }]} />
      </w.Boundary>
    );
    expect(renderToString(failing)).toStrictEqual({ html: "x", head: "" });
  });

  test("hydration adopts the page, and its links work", () => {
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = at(routes, "/shop/", "/shop").html;
    const link = container.firstChild as Element;
    history.replaceState(null, "", "/shop/");
    const root = hydrate(<Router routes={routes} base="/shop" />, container);
    expect([container.firstChild, link.getAttribute("href")]).toEqual([link, "/shop/new/1"]);
    click(link);
    expect([container.textContent, location.pathname]).toEqual(['New{"id":"1"}', "/shop/new/1"]);
    root.unmount();
    container.remove();
  });
});

describe("navigating", () => {
  const any = [{ path: "*", component: () => null }];

  test("a target may be relative, or a query or a fragment alone", () => {
    const { router, go } = showRoutes(any, { url: "/a/b/c?x=1" });
    const seen = ["?y=2", "#top", "d", "../e/", "", "/"].map(
      (to) => (go(to), `${router.path} ${router.query} ${router.hash}`),
    );
    expect(seen).toEqual(["/a/b/c y=2 ", "/a/b/c y=2 #top", "/a/b/d  ", "/a/e  ", "/a/e  ", "/  "]);
  });

  test.each([
    "javascript:void 0",
    " jAva\nscript:void 0",
    "//localhost:1/x",
    "/\\localhost:1",
    "http://localhost:1/",
    "data:,x",
    "//",
  ])("%j is no target", (to) => {
    const { router, go, find } = showRoutes([{ path: "*", component: () => <Link to={to} /> }], { url: "/a" });
    expect([go(to), router.path, find("a").getAttribute("href")]).toEqual([false, "/a", null]);
    expect(takeWarnings()[0]).toContain("outside the app");
  });

  test("memory keeps entries and their state, and leaves the address alone", () => {
    const { router, go } = showRoutes(any);
    go("/a", { state: { n: 1 } });
    go("/b");
    go("/c", { replace: true });
    go("/c");
    const seen = [0, 1, 2].map(() => (router.back(), [router.path, router.state]));
    expect(seen).toEqual([
      ["/a", { n: 1 }],
      ["/", undefined],
      ["/", undefined],
    ]);
    expect(location.pathname).toBe("/");
  });

  test("a component keeps its state when params change, and not on another route", () => {
    let made = 0;
    const Form = (props) => `${useState(() => ++made).value} ${props.params.id}`;
    const { text, go } = showRoutes(
      [
        { path: ":id", component: Form },
        { path: "new", component: Form },
      ],
      { url: "/1" },
    );
    expect(["/2", "/new"].map((to) => (go(to), text()))).toEqual(["1 2", "2 undefined"]);
  });

  test("a reader follows only the member that it reads", () => {
    const log = [];
    const Query = () => void log.push(`query ${useRouter().query.get("q")}`);
    const Page = () => {
      const router = useRouter();
      log.push("page");
      useEffect(() => void log.push(`id ${router.params.id}`));
      return <Query />;
    };
    const { go, router } = showRoutes([{ path: ":id", component: Page }], { url: "/1" });
    const steps = ["?q=a", "#x", "/2?q=a"].map((to) => (log.splice(0), go(to), [...log]));
    expect(steps).toEqual([["query a"], [], ["page", "id 2"]]);
    expect(router.query).toBe(router.query);
  });

  test("a page may navigate while it renders, or in an effect", () => {
    const Early = () => void useRouter().navigate("/late", { replace: true });
    const Late = () => {
      const { navigate } = useRouter();
      useEffect(() => void navigate("/end"));
      return null;
    };
    const routes = [
      { path: "", component: Early },
      { path: "late", component: Late },
      { path: "end", component: page("End") },
    ];
    expect(showRoutes(routes).text()).toBe("End");
  });

  test("other routes take effect at once", () => {
    const signedIn = new State(true);
    const App = () => (
      <Router
        routes={[
          { path: "in", component: page("In") },
          signedIn.value ? { path: "", component: page("Home") } : { path: "", redirect: "in" },
        ]}
      />
    );
    const { text } = show(<App />);
    write(signedIn, false);
    expect([text(), location.pathname]).toEqual(["In", "/in"]);
  });

  test("each guard is asked until one refuses, but not for a replaced query, and not once it is gone", () => {
    const asked = [];
    const Guard = (props) => void useLeaveGuard((to) => (asked.push(props.name + to), props.allows));
    const saved = new State(false);
    const Form = () => [<Guard name="a" allows />, <Guard name="b" allows={saved.value} />, <Guard name="c" allows />];
    const { go, router } = showRoutes([{ path: "", component: Form }, ...any]);
    expect([go("/x"), go("?q", { replace: true }), go("#y"), router.path]).toEqual([false, true, true, "/"]);
    saved.value = true;
    expect([go("/y"), go("/z")]).toEqual([true, true]);
    expect(asked).toEqual(["a/x", "b/x", "a/y", "b/y", "c/y"]);
  });

  test("proceed repeats a refused step as it was, past the guards that have agreed, and only once", () => {
    const asked = [];
    let proceed;
    const Guard = (props) => void useLeaveGuard((to, next) => (asked.push(props.name + to), (proceed = next), false));
    const { go, router } = showRoutes([{ path: "*", component: () => [<Guard name="a" />, <Guard name="b" />] }]);
    go("/dropped");
    proceed();
    go("/x", { state: 7 });
    proceed();
    proceed();
    expect([router.path, router.state]).toEqual(["/x", 7]);
    router.back();
    proceed();
    proceed();
    expect(router.path).toBe("/");
    expect(asked).toEqual(["a/dropped", "b/dropped", "a/x", "b/x", "a/", "b/"]);
  });

  test("a guard that answers late gets a warning", () => {
    showRoutes([{ path: "*", component: () => void useLeaveGuard(async () => false) }]).go("/x");
    expect(takeWarnings()[0]).toContain("at once");
  });

  test("an unmounted Router does nothing", () => {
    const { go, unmount } = showRoutes(any, { history: "browser" });
    const link = document.body.appendChild(Object.assign(document.createElement("a"), { href: "/x" }));
    go("/a");
    unmount();
    expect([go("/b"), click(link), location.pathname, document.querySelector("[aria-live]")]).toEqual([
      false,
      false,
      "/a",
      null,
    ]);
    link.remove();
  });

  test("the hooks and Link say that they need a Router", () => {
    const { errors } = showFailing([
      h(() => void useRouter()),
      h(() => void useLeaveGuard(() => true)),
      <Link to="/" />,
    ]);
    expect(errors.map(({ message }) => /(\w+) works only inside a Router/.exec(message)[1])).toEqual([
      "useRouter",
      "useLeaveGuard",
      "Link",
    ]);
  });
});

describe("links", () => {
  test.each([
    [{ href: "/shop/x" }, {}, true],
    [{ href: "x?y#z", target: "_self" }, {}, true],
    ...["ctrlKey", "metaKey", "shiftKey", "altKey", "button"].map((name) => [
      { href: "/shop/x" },
      { [name]: 1 },
      false,
    ]),
    [{ href: "/shop/x", target: "_blank" }, {}, false],
    [{ href: "/shop/x", download: true }, {}, false],
    [{ href: "/shop/x", rel: "external" }, {}, false],
    [{ href: "/shop/unknown" }, {}, false],
    [{ href: "/x" }, {}, false],
    [{ href: "//localhost:1/shop/x" }, {}, false],
    [{ href: "mailto:x" }, {}, false],
    [{ href: "#part" }, {}, false],
    [{}, {}, false],
  ])("%j clicked with %j is the router's: %s", (attributes, init, isTaken) => {
    history.replaceState(null, "", "/shop/");
    const routes = [
      {
        path: "",
        component: () => (
          <a {...attributes}>
            <b />
          </a>
        ),
      },
      { path: "x", component: page("X") },
    ];
    const { find, text } = showRoutes(routes, { history: "browser", base: "shop" });
    expect([click(find("b"), init), text()]).toEqual([isTaken, isTaken ? "X" : ""]);
  });

  test("a router in memory takes the links inside it alone", () => {
    const Widget = () => (
      <Router
        history="memory"
        routes={[
          {
            path: "*",
            component: (props) => (
              <a id="in" href="/b">
                {props.params["*"]}
              </a>
            ),
          },
        ]}
      />
    );
    const { find, text, router } = showRoutes(
      [{ path: "*", component: () => [<a id="out" href="/a" />, <Widget />] }],
      { history: "browser" },
    );
    click(find("#out"));
    expect([router.path, text()]).toEqual(["/a", ""]);
    click(find("#in"));
    expect([router.path, text()]).toEqual(["/a", "b"]);
  });

  const links = `<nav>
    <Link to="/a/" class="x" s:color="red" meta:id="1">A</Link>
    <Link to="/a?p=2" replace state={5} key="k">2</Link>
    <Link to="/b" aria-current="step" click={(event) => event.preventDefault()}>B</Link>
  </nav>`;
  const compiled = async () =>
    (await loadScript(`import whack.ds.router.*\npublic function Nav() { return ${links} }`)).Nav;
  const plain = () => () => (
    <nav>
      <Link to="/a/" class="x" s:color="red" meta:id="1">
        A
      </Link>
      <Link to="/a?p=2" replace state={5} key="k">
        2
      </Link>
      <Link to="/b" aria-current="step" click={(event) => event.preventDefault()}>
        B
      </Link>
    </nav>
  );

  test.each([
    ["TSX", plain],
    [".sx", compiled],
  ])("Link in %s", async (_, load) => {
    const { findAll, router } = showRoutes([{ path: "*", component: await load() }], { base: "/shop/" });
    const [first, second, third] = findAll("a");
    const currents = () => findAll("a").map((link) => link.getAttribute("aria-current"));
    expect(Object.fromEntries([...first.attributes].map(({ name, value }) => [name, value]))).toEqual({
      href: "/shop/a/",
      class: "x",
      style: expect.stringMatching(/color: ?red/),
      "data-id": "1",
    });
    click(first);
    expect(currents()).toEqual(["page", null, "step"]);
    click(second);
    click(third);
    expect([currents(), router.state, router.path]).toEqual([["page", "page", "step"], 5, "/a"]);
    router.back();
    expect(router.path).toBe("/");
  });
});

test("a server warns that it cannot see a hash address, and sends no redirect that would come back to it", () => {
  const routes = [
    { path: "", redirect: "/issues", status: 301 },
    { path: "issues", component: () => "Issues" },
  ];
  const { html, status, redirect } = renderToString(<Router routes={routes} history="hash" url="/" />);
  expect([html, status, redirect]).toEqual(["Issues", 200, undefined]);
  expect(takeWarnings()).toEqual([expect.stringContaining("never sends the fragment")]);
});
