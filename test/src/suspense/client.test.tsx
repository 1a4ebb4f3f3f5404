// @vitest-environment jsdom
import { expect, test, vi } from "vitest";
import { flush, h, lazy, State, useAsync, useEffect, useState, w } from "whack-ds";
import { Router, useRouter } from "whack-ds/router";
import { deferred, settle, show, showFailing, write } from "../../support/dom.js";

function Data(props: { from; children? }) {
  const data = useAsync(() => props.from.promise);
  return (
    <p>
      {data.error ? "failed" : (data.value as string)}
      {props.children}
    </p>
  );
}

const waiting = (children, fallback = "wait") => <w.Suspense fallback={fallback}>{children}</w.Suspense>;

async function give(load, value?) {
  load.resolve(value);
  await settle();
}

test("siblings and children load in parallel, and show together with their results and errors", async () => {
  const [first, second, module] = [deferred(), deferred(), deferred<() => string>()];
  const load = vi.fn(() => module.promise);
  const Late = lazy(load);
  const view = show(
    waiting([
      <Data from={first}>
        <Late />
      </Data>,
      <Data from={second} />,
    ]),
  );
  expect(load).toHaveBeenCalledOnce();
  second.reject(new Error("no"));
  await give(first, "a");
  expect(view.html()).toBe("wait");
  await give(module, () => "b");
  expect(view.html()).toBe("<p>ab</p><p>failed</p>");
});

test("children that load nothing are shown with no fallback", () => {
  const Fallback = vi.fn(() => "wait");
  expect(show(h(w.Suspense, { fallback: h(Fallback) }, h("b", null, "here"))).html()).toBe("<b>here</b>");
  expect(Fallback).not.toHaveBeenCalled();
});

test("a waterfall keeps one fallback, and a reload does not bring it back", async () => {
  const loads = [deferred<string>(), deferred<string>(), deferred(), deferred<string>()];
  let user;
  function Page() {
    const again = useState(false);
    user = useAsync(() => loads[again.value ? 3 : 0].promise);
    user.again = again;
    const posts = useAsync(() => user.value && loads[1].promise);
    return user.pending ? <i>busy</i> : posts.value && <Data from={loads[2]} />;
  }
  const view = show(waiting(<Page />, <b>wait</b>));
  const fallback = view.find("b");
  for (const load of loads.slice(0, 3)) {
    expect(view.find("b")).toBe(fallback);
    await give(load, "x");
  }
  expect(view.html()).toBe("<p>x</p>");
  write(user.again, true);
  expect(view.html()).toBe("<i>busy</i>");
  loads[2] = deferred();
  await give(loads[3], "y");
  expect(view.html()).toBe("<p></p>");
});

test("an inner Suspense waits for its own loads, whichever ends first", async () => {
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    const loads = [deferred(), deferred()];
    const ran = vi.fn();
    const Effect = () => void useEffect(ran, []);
    const view = show(waiting([<Data from={loads[0]} />, waiting([<Data from={loads[1]} />, <Effect />], "inner")]));
    await give(loads[order[0]], "x");
    expect(view.html()).toBe(order[0] ? "wait" : "<p>x</p>inner");
    expect(ran).not.toHaveBeenCalled();
    await give(loads[order[1]], "x");
    expect(view.html()).toBe("<p>x</p><p>x</p>");
    expect(ran).toHaveBeenCalledOnce();
  }
});

test("effects, bindings, autofocus, portals and the head wait until the children are shown", async () => {
  const load = deferred();
  const log: string[] = [];
  const extra = new State(false);
  function Inner() {
    useEffect(() => void log.push("inner"), []);
    return <input autofocus bind={(element) => log.push(`bind ${element?.isConnected}`)} />;
  }
  function Page() {
    useEffect(() => void log.push("outer"), []);
    return [
      <w.Head>
        <title>Page</title>
      </w.Head>,
      <w.Portal>
        <aside />
        {extra.value && <aside />}
      </w.Portal>,
      <Inner />,
      <Data from={load} />,
    ];
  }
  const view = show(waiting(<Page />));
  write(extra, true);
  expect([log, document.title, document.querySelector("aside")]).toEqual([[], "", null]);
  await give(load, "x");
  expect([log, document.title]).toEqual([["bind true", "inner", "outer"], "Page"]);
  expect(document.querySelectorAll("body > aside")).toHaveLength(2);
  expect(document.activeElement).toBe(view.find("input"));
});

test("late children do not take the focus from a field", async () => {
  const load = deferred();
  const view = show([<textarea />, waiting([<input autofocus />, <Data from={load} />])]);
  view.find("textarea").focus();
  await give(load);
  expect(document.activeElement).toBe(view.find("textarea"));
});

test("hidden children follow updates, in SVG and a select too, and unmounting cancels their loads", async () => {
  const load = deferred();
  const signals: AbortSignal[] = [];
  const Wait = (props) => useAsync((signal) => (signals.push(signal), load.promise)).pending || props.children;
  const page = (radius) => [
    <svg>
      {waiting(
        <Wait>
          <circle r={radius} />
        </Wait>,
      )}
    </svg>,
    <select value="b">
      {waiting(
        <Wait>
          <option>a</option>
          <option>b</option>
        </Wait>,
      )}
    </select>,
  ];
  show(page(1)).unmount();
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
  const view = show(page(1));
  view.update(page(2));
  await give(load);
  expect(view.find("circle").namespaceURI).toContain("svg");
  expect([view.find("circle").getAttribute("r"), view.find("select").value]).toEqual(["2", "b"]);
});

test("a router's next page brings the fallback back, and a load beside what is shown does not", async () => {
  const [module, more] = [deferred<() => string>(), deferred()];
  const opened = new State(false);
  let router;
  const Shell = (props) => ((router = useRouter()), [<nav />, waiting(props.children)]);
  const Home = () => [<h1>Home</h1>, opened.value && <Data from={more} />];
  const children = [
    { path: "", component: Home },
    { path: "next", component: lazy(() => module.promise) },
  ];
  const view = show(<Router history="memory" routes={[{ path: "/", component: Shell, children }]} />);
  write(opened, true);
  expect(view.html()).toBe("<nav></nav><h1>Home</h1><p></p>");
  for (const [to, text] of [
    ["/next", "wait"],
    ["/", "wait"],
    ["/next", "wait"],
  ]) {
    router.navigate(to);
    flush();
    expect(view.text()).toBe(text);
  }
  await give(module, () => "Next");
  expect(view.html()).toBe("<nav></nav>Next");
});

test("a boundary outside replaces the fallback, one inside waits, and with none the rest is shown", async () => {
  const load = deferred();
  const Broken = lazy(() => Promise.reject(new Error("gone")));
  const guarded = (children) => <w.Boundary fallback={() => "caught"}>{children}</w.Boundary>;
  const outside = show(guarded(waiting([<Broken />, <Data from={load} />])));
  const inside = show(waiting([guarded(<Broken />), <Data from={load} />]));
  const none = showFailing(waiting([<Broken />, <Data from={load} />]));
  await settle();
  expect([outside.text(), inside.text()]).toEqual(["caught", "wait"]);
  await give(load, "x");
  expect([inside.text(), none.text(), none.errors.length]).toEqual(["caughtx", "x", 1]);
});

test("a load that is nested very deeply counts", async () => {
  const load = deferred();
  const Deep = ({ left }) => (left ? <Deep left={left - 1} /> : <Data from={load} />);
  const view = show(waiting(<Deep left={200} />));
  expect(view.text()).toBe("wait");
  await give(load, "x");
  expect(view.text()).toBe("x");
});
