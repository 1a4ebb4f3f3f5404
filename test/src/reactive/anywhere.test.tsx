// @vitest-environment jsdom
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { derived, effect, flush, State, useDerived, useEffect, useExternal, w } from "whack-ds";
import { renderToString } from "whack-ds/server";
import { range, settle, show, showFailing, takeWarnings, write } from "../../support/dom.js";

describe("derived", () => {
  test("is lazy, cached, read-only, and fresh right after a write, with no reader", () => {
    const count = new State({ n: 1 });
    const compute = vi.fn(() => [count.value.n * 2]);
    const doubled = derived(compute);
    expect(compute).not.toHaveBeenCalled();
    expect(doubled.value).toBe(doubled.value);
    count.value = { n: 1 };
    expect([doubled.value, compute.mock.calls.length]).toEqual([[2], 1]);
    count.value = { n: 2 };
    expect(doubled.value).toEqual([4]);
    expect(() => (doubled.value = 0)).toThrow(TypeError);
  });

  test("that comes out equal stops there, at any size", () => {
    const count = new State(1);
    const parity = derived(() => range(500).map(() => ({ odd: count.value % 2 })));
    const compute = vi.fn(() => parity.value[0].odd);
    const outer = derived(compute);
    const ran = vi.fn(() => void parity.value);
    const Reader = vi.fn(() => [parity.value[0].odd, outer.value]);
    onTestFinished(effect(ran).remove);
    const view = show(<Reader />);
    write(count, 3);
    const counts = () => [compute, ran, Reader].map(({ mock }) => mock.calls.length);
    expect(counts()).toEqual([1, 1, 1]);
    write(count, 4);
    expect([view.text(), counts()]).toEqual(["00", [2, 2, 2]]);
  });

  test("computes each part of a diamond once, and none that a condition has left out", () => {
    const user = new State({ name: "a" });
    const log = [];
    const named = (name, compute) => derived(() => (log.push(name), compute()));
    const isKnown = named("isKnown", () => !!user.value);
    const upper = named("upper", () => user.value.name.toUpperCase());
    const both = named("both", () => (isKnown.value ? upper.value + user.value.name : "nobody"));
    const Reader = () => both.value;
    const view = show(<Reader />);
    log.length = 0;
    write(user, { name: "b" });
    expect([view.text(), log.splice(0)]).toEqual(["Bb", ["isKnown", "upper", "both"]]);
    write(user, null);
    expect([view.text(), log]).toEqual(["nobody", ["isKnown", "both"]]);
  });

  test("throws to each of its readers once, and recovers", () => {
    const text = new State("1");
    const parsed = derived(() => JSON.parse(text.value));
    const Reader = () => parsed.value;
    const view = showFailing([<Reader />, <Reader />]);
    write(text, "{");
    write(text, "2");
    expect([view.errors.length, view.text()]).toEqual([2, "22"]);
  });
});

describe("useDerived with no compiler", () => {
  test("warns once when a local has made it stale, and not otherwise", () => {
    function Total({ price, round }) {
      return useDerived(() => ({ total: price * 2, node: <b />, act() {} })).value.total + round;
    }
    const view = show(<Total price={1} round={0} />);
    view.update(<Total price={1} round={1} />);
    expect(takeWarnings()).toEqual([]);
    view.update(<Total price={2} round={1} />);
    view.update(<Total price={3} round={1} />);
    expect(takeWarnings()).toEqual([expect.stringMatching(/stale[^]*in Total/)]);
  });
});

describe("effect", () => {
  test("runs at once and after each change, cleans up, and can be removed", async () => {
    const count = new State(0);
    const log = [];
    const running = effect(() => {
      const seen = count.value;
      log.push(`run ${seen}`);
      return () => log.push(`clean ${seen}`);
    });
    count.value++;
    count.value++;
    await settle();
    count.value++;
    running.remove();
    running.remove();
    flush();
    expect(log).toEqual(["run 0", "clean 0", "run 2", "clean 2"]);
  });

  test("settles on its own writes, may remove itself, and is not tracked by the effect that starts it", () => {
    const count = new State(0);
    const cleanup = vi.fn();
    let inner;
    const outer = vi.fn(() => void (inner = effect(() => (count.value < 5 ? count.value++ : inner.remove(), cleanup))));
    onTestFinished(effect(outer).remove);
    flush();
    write(count, 0);
    expect([count.value, cleanup.mock.calls.length, outer.mock.calls.length]).toEqual([0, 6, 1]);
  });

  test("throws the error of its first run, reports later ones, and stops a loop", () => {
    const count = new State(0);
    const first = vi.fn(() => JSON.parse(`{${count.value}`));
    expect(() => effect(first)).toThrow(SyntaxError);
    const reported = vi.fn();
    vi.stubGlobal("reportError", reported);
    onTestFinished(() => void vi.unstubAllGlobals());
    const turns = new State(0);
    const spin = vi.fn(() => turns.value && turns.value++);
    onTestFinished(effect(() => count.value && JSON.parse("{")).remove);
    onTestFinished(effect(spin).remove);
    write(count, 1);
    write(turns, 1);
    spin.mockClear();
    write(turns, 0);
    expect(spin).toHaveBeenCalledOnce();
    expect(first).toHaveBeenCalledOnce();
    expect(reported.mock.calls.map(String)).toEqual([
      expect.stringContaining("SyntaxError"),
      expect.stringContaining("too-many-rounds"),
    ]);
  });

  test("warns when a render starts it", () => {
    const Leaky = () => effect(() => {}).remove();
    show(<Leaky />);
    expect(takeWarnings()).toEqual([expect.stringContaining("useEffect()")]);
  });
});

describe("useExternal", () => {
  function createStore(state) {
    const listeners = new Set<() => void>();
    const subscribe = (listener) => (store.subscriptions++, listeners.add(listener), () => listeners.delete(listener));
    const set = (next) => ((state = next), [...listeners].forEach((listener) => listener()));
    const store = { listeners, subscriptions: 0, subscribe, set, get: () => state };
    return store;
  }

  test("follows a store, renders for what it reads, and unsubscribes", () => {
    const store = createStore({ a: 1, b: 1 });
    const seen = [];
    const Reader = vi.fn((props) => {
      const part = useExternal(
        (listener) => store.subscribe(listener),
        () => store.get()[props.name],
      );
      useEffect(() => void seen.push(part.value));
      return part.value;
    });
    const view = show(<Reader name="a" />);
    store.set({ a: 1, b: 2 });
    flush();
    expect(Reader).toHaveBeenCalledOnce();
    view.update(<Reader name="b" />);
    store.set({ a: 1, b: 3 });
    flush();
    expect([view.text(), seen, store.subscriptions, Reader.mock.calls.length]).toEqual(["3", [1, 2, 3], 1, 3]);
    view.unmount();
    expect(store.listeners.size).toBe(0);
  });

  test("moves to another store, and misses no change between its render and its effect", () => {
    const [first, second] = [createStore("a"), createStore("b")];
    const Early = () => useEffect(() => first.set("A"));
    const Reader = ({ store }) => [useExternal(store.subscribe, store.get).value, <Early />];
    const view = show(<Reader store={first} />);
    expect(view.text()).toBe("A");
    view.update(<Reader store={second} />);
    expect([view.text(), first.listeners.size, second.listeners.size]).toEqual(["b", 0, 1]);
  });

  test("shows a large value that the store changed in place, and takes a new one from each read", () => {
    const store = createStore(range(500));
    const Reader = () =>
      [
        useExternal(store.subscribe, store.get).value.length,
        useExternal(store.subscribe, () => [...store.get()]).value.length,
      ].join();
    const view = show(<Reader />);
    store.get().pop();
    store.set(store.get());
    flush();
    expect(view.text()).toBe("499,499");
  });

  test("does not fail for a row that its parent is about to remove", () => {
    const store = createStore({ a: { name: "A" }, b: { name: "B" } });
    const Row = (props) => useExternal(store.subscribe, () => store.get()[props.id].name).value;
    const List = () =>
      useExternal(store.subscribe, () => Object.keys(store.get())).value.map((id) => <Row key={id} id={id} />);
    const view = show(<List />);
    store.set({ b: { name: "B" } });
    flush();
    expect(view.text()).toBe("B");
  });

  test("renders on the server without subscribing", () => {
    const store = createStore("a");
    const Reader = () => useExternal(store.subscribe, store.get).value;
    expect([renderToString(<Reader />).html, store.subscriptions]).toEqual(["a", 0]);
  });

  test("says so when subscribe returns no function", () => {
    const Reader = () =>
      useExternal(
        () => ({ unsubscribe() {} }),
        () => 1,
      ).value;
    expect(String(showFailing(<Reader />).errors)).toContain("Return the function that unsubscribes");
  });
});

describe("lifetimes", () => {
  test("under a boundary, a cleanup that throws gives the fallback and no more", () => {
    const count = new State(0);
    const runs = [];
    function Fragile(props) {
      useEffect(() => (runs.push(props.name + count.value), () => props.throws && JSON.parse("{")));
    }
    const view = showFailing([
      <w.Boundary fallback={() => "failed"}>
        <Fragile name="a" throws />
        <Fragile name="b" />
      </w.Boundary>,
      <Fragile name="c" />,
    ]);
    write(count, 1);
    expect([view.text(), view.errors, runs]).toEqual(["failed", [], ["a0", "b0", "c0", "c1"]]);
  });

  test.each([true, false])(
    "an effect does not run again if its derived value unmounts the root (cleanup: %s)",
    (cleans) => {
      const count = new State(0);
      const log = [];
      function Reader() {
        const doubled = useDerived(() => (count.value && view.unmount(), count.value * 2));
        useEffect(() => (log.push(doubled.value), cleans && (() => log.push("clean"))));
      }
      const view = show(<Reader />);
      write(count, 1);
      expect(log).toEqual(cleans ? [0, "clean"] : [0]);
    },
  );

  test("an effect does not run again if its cleanup unmounts the root", () => {
    const count = new State(0);
    const log = [];
    const Reader = () => useEffect(() => (log.push(count.value), () => view.unmount()));
    const view = show(<Reader />);
    write(count, 1);
    expect(log).toEqual([0]);
  });

  test("bindings and cleanups come in the order that the manual gives", () => {
    const log = [];
    function Field(props) {
      useEffect(() => {
        const { id } = props;
        log.push(`effect ${id}`);
        return () => log.push(`cleanup ${id} in ${document.body.textContent}`);
      });
      const { id } = props;
      return <p key={id} bind={(element) => log.push(`${element ? "bind" : "unbind"} ${id}`)} children={id} />;
    }
    const view = show(<Field id="a" />);
    view.update(<Field id="b" />);
    view.update(null);
    expect(log).toEqual([
      "bind a",
      "effect a",
      "unbind a",
      "bind b",
      "cleanup a in b",
      "effect b",
      "cleanup b in b",
      "unbind b",
    ]);
  });
});
