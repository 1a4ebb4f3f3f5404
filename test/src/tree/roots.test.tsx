// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { createContext, flush, Fragment, h, mount, State, useContext, useEffect, useId, useState } from "whack-ds";
import { html, show, showFailing, takeWarnings, write } from "../../support/dom.js";

describe("mount", () => {
  test("renders, updates and unmounts at once, effects included", () => {
    const log = [];
    function Note(props) {
      useEffect(() => {
        const { text } = props;
        log.push(`run ${text}`);
        return () => log.push(`clean ${text}`);
      });
      return <p>{props.text}</p>;
    }
    const container = document.createElement("div");
    const root = mount(<Note text="a" />, container);
    expect([html(container), log]).toEqual(["<p>a</p>", ["run a"]]);
    root.update(<Note text="b" />);
    expect([html(container), log]).toEqual(["<p>b</p>", ["run a", "clean a", "run b"]]);
    root.unmount();
    root.unmount();
    expect([container.childNodes.length, log.slice(3)]).toEqual([0, ["clean b"]]);
  });

  test("renders what a first effect writes before it returns", () => {
    function Ready() {
      const ready = useState(false);
      useEffect(() => void (ready.value = true));
      return String(ready.value);
    }
    expect(show(<Ready />).text()).toBe("true");
  });

  test("takes a shadow root, and an element of another document", () => {
    const shadow = document.createElement("div").attachShadow({ mode: "closed" });
    const frame = document.body.appendChild(document.createElement("iframe"));
    for (const container of [shadow, frame.contentDocument.body]) {
      const click = vi.fn();
      const root = mount(<button click={click}>Go</button>, container);
      container.querySelector("button").click();
      expect(click).toHaveBeenCalledOnce();
      expect(container.querySelector("button").ownerDocument).toBe(container.ownerDocument);
      root.unmount();
    }
    frame.remove();
  });

  test("leaves alone what the container already holds", () => {
    const container = document.createElement("div");
    container.innerHTML = "<hr>";
    const root = mount([<i key="a" />, <b key="b" />], container);
    root.update([]);
    root.update(<u />);
    expect(html(container)).toBe("<hr><u></u>");
    root.unmount();
    expect(html(container)).toBe("<hr>");
  });

  test("says so when the container is missing", () => {
    expect(() => mount(<p />, null)).toThrow(/container/i);
  });

  test("can be called from an effect, and is synchronous there too", () => {
    const log = [];
    const Inner = () => (useEffect(() => void log.push("inner effect")), "inner");
    function Outer() {
      useEffect(() => {
        const container = document.createElement("div");
        const root = mount(<Inner />, container);
        log.push(container.textContent);
        return () => root.unmount();
      });
      return null;
    }
    show(<Outer />);
    expect(log).toEqual(["inner effect", "inner"]);
  });

  test("can be unmounted by its own effect", () => {
    const closed = new State(false);
    const cleaned = vi.fn();
    function Closing() {
      useEffect(() => {
        if (closed.value) view.unmount();
        return cleaned;
      });
      return <p />;
    }
    const view = show(<Closing />);
    write(closed, true);
    expect(view.html()).toBe("");
    expect(cleaned).toHaveBeenCalledTimes(2);
  });

  test("reports errors through reportError by default", () => {
    const failure = new Error("broken");
    const reportError = vi.fn();
    vi.stubGlobal("reportError", reportError);
    const Broken = () => {
      throw failure;
    };
    mount(<Broken />, document.createElement("div")).unmount();
    vi.unstubAllGlobals();
    takeWarnings();
    expect(reportError.mock.calls).toEqual([[failure]]);
  });
});

describe("scheduling", () => {
  test("shows a write to reads at once, and to the DOM after one microtask", async () => {
    const count = new State(0);
    const Count = vi.fn(() => count.value);
    const view = show(<Count />);
    count.value++;
    count.value++;
    expect([count.value, view.text()]).toEqual([2, "0"]);
    await Promise.resolve();
    expect(view.text()).toBe("2");
    expect(Count).toHaveBeenCalledTimes(2);
  });

  test("renders parents first and each component once, whatever the order of the writes", () => {
    const states = [new State(0), new State(0), new State(0)];
    const log = [];
    function Level(props) {
      log.push(props.depth);
      const total = props.total + states[props.depth].value;
      return props.depth < 2 ? <Level depth={props.depth + 1} total={total} /> : total;
    }
    const view = show(<Level depth={0} total={0} />);
    log.length = 0;
    for (const state of states.toReversed()) state.value = 1;
    flush();
    expect([log, view.text()]).toEqual([[0, 1, 2], "3"]);
  });

  test("does not render a child that its parent removes in the same batch", () => {
    const user = new State({ name: "Ada" });
    const Name = () => user.value.name;
    const Page = () => (user.value ? <Name /> : "nobody");
    const view = show(<Page />);
    write(user, null);
    expect(view.text()).toBe("nobody");
  });

  test("copes with flush inside a render and inside an effect", () => {
    const count = new State(0);
    function Eager() {
      flush();
      const own = useState("own");
      useEffect(() => {
        if (count.value === 1) count.value = 2;
        flush();
      });
      return `${own.value} ${count.value}`;
    }
    const view = show([<Eager />, <Eager />]);
    write(count, 1);
    expect(view.text()).toBe("own 2own 2");
  });
});

describe("h and children", () => {
  test("builds tags, components, fragments and providers", () => {
    const Tone = createContext("none");
    const Word = (props) => h("b", null, useContext(Tone).value, props.children);
    const node = h(Tone, { value: "warm" }, h(Fragment, null, h("hr"), h(Word, undefined, "!", "?")));
    expect(show(node).html()).toBe("<hr><b>warm!?</b>");
  });

  test("leaves the props object that it is given as it was", () => {
    const props = Object.freeze({ key: 1, title: "t", "meta:x": "y" });
    const Title = (own) => own.title;
    expect(show([h("p", props, "a"), h("div", null, h(Title, props, "b"))]).text()).toBe("at");
  });

  test("renders strings, numbers, bigints and any iterable, and nothing for null, undefined and booleans", () => {
    function* letters() {
      yield "g";
      yield ["h", new Set(["i"])];
    }
    const view = show(
      <p>{["a", 0, NaN, 7n, null, undefined, true, false, "", letters(), new Map([[1, 2]]).values()]}</p>,
    );
    expect(view.text()).toBe("a0NaN7ghi2");
  });

  test("keeps the items of an iterator when the child that holds it renders again", () => {
    const count = new State(0);
    const Frame = (props) => <p title={String(count.value)}>{props.children}</p>;
    const view = show(<Frame>{new Set(["a", "b"]).values()}</Frame>);
    write(count, 1);
    expect(view.text()).toBe("ab");
  });

  test("follows a state that a generator reads", () => {
    const word = new State("a");
    function* words() {
      yield word.value;
    }
    const Words = () => <p>{words()}</p>;
    const view = show(<Words />);
    write(word, "b");
    expect(view.text()).toBe("b");
  });

  test("shows one node in several places", () => {
    const Counter = () => {
      const count = useState(0);
      return <button click={() => count.value++}>{count.value}</button>;
    };
    const node = <Counter />;
    const view = show([node, node]);
    view.find("button").click();
    flush();
    view.update([node, node, node]);
    expect(view.text()).toBe("100");
  });

  test("never takes parsed JSON for a node", () => {
    const view = showFailing(<p>{JSON.parse(JSON.stringify(<img src="x.png" />))}</p>);
    expect(view.find("img")).toBeNull();
    expect(view.errors.length + takeWarnings().length).toBeGreaterThan(0);
  });
});

describe("useId", () => {
  const Field = () => <input id={useId()} name={useId()} />;

  test("is unique across hooks, components and roots, and lasts", () => {
    const views = [show([<Field />, <Field />]), show(<Field />)];
    const ids = () => views.flatMap((view) => view.findAll("input").flatMap(({ id, name }) => [id, name]));
    const before = ids();
    views[1].update(<Field changed />);
    expect(new Set(before).size).toBe(6);
    expect(ids()).toEqual(before);
  });

  test("carries the root's idPrefix", () => {
    const container = document.createElement("div");
    const root = mount(<Field />, container, { idPrefix: "cart-" });
    expect(container.querySelector("input").id).toMatch(/^cart-/);
    root.unmount();
  });
});
