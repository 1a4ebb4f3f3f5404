// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { createContext, State, useContext } from "whack-ds";
import { createSelector, useSelector } from "whack-ds/select";
import { show, showFailing, write } from "../support/dom.js";

describe("createSelector", () => {
  const evens = () =>
    createSelector([(state) => state.numbers], (numbers) => new Set(numbers.filter((n) => n % 2 === 0)));

  test("recomputes only for new inputs, and an equal result keeps its identity", () => {
    const select = evens();
    const numbers = [1, 2];
    const first = select({ numbers });
    expect(select({ numbers })).toBe(first);
    expect(select.recomputations()).toBe(1);
    expect(select({ numbers: [2, 3] })).toBe(first);
    expect(select({ numbers: [4] })).toEqual(new Set([4]));
  });

  test("gives a result in its new order", () => {
    const select = evens();
    select({ numbers: [2, 4] });
    expect([...select({ numbers: [4, 2] })]).toEqual([4, 2]);
  });
});

describe("useSelector", () => {
  test("re-renders only when the selected part differs, also in place", () => {
    const store = new State({ tags: ["a"], count: 0 });
    const Tags = vi.fn(() => useSelector(store, (state) => state.tags).join());
    const view = show(<Tags />);
    write(store, { tags: ["a"], count: 1 });
    expect(Tags).toHaveBeenCalledOnce();
    store.value.tags.push("b");
    write(store, store.value);
    expect([view.text(), Tags.mock.calls.length]).toEqual(["a,b", 2]);
  });

  test("selects from a context", () => {
    const Settings = createContext(null);
    const Size = vi.fn(() => useSelector(useContext(Settings), (settings) => settings.size));
    const page = (value) => <Settings value={value} children={<Size />} />;
    const view = show(page({ size: 1, hue: "red" }));
    view.update(page({ size: 1, hue: "blue" }));
    view.update(page({ size: 2, hue: "blue" }));
    expect([view.text(), Size.mock.calls.length]).toEqual(["2", 2]);
  });

  test("follows the newest selector and reference", () => {
    const stores = [new State({ a: 1, b: 2 }), new State({ a: 3, b: 4 })];
    const Field = ({ store, name }) => useSelector(store, (state) => state[name]);
    const view = show(<Field store={stores[0]} name="a" />);
    view.update(<Field store={stores[1]} name="b" />);
    write(stores[1], { a: 3, b: 5 });
    expect(view.text()).toBe("5");
  });

  test("does not run for a row that its parent removes", () => {
    const store = new State({ a: { name: "A" }, b: { name: "B" } });
    const select = vi.fn((state, id) => state[id].name);
    const Row = (props) => useSelector(store, (state) => select(state, props.id));
    const List = () => useSelector(store, Object.keys).map((id) => <Row key={id} id={id} />);
    const view = show(<List />);
    select.mockClear();
    write(store, { b: { name: "B" } });
    expect([view.text(), select.mock.calls.map(([, id]) => id)]).toEqual(["B", ["b"]]);
  });

  test("reports a selector's error once, and recovers", () => {
    const store = new State({ user: { name: "A" } });
    const Name = () => useSelector(store, (state) => state.user.name);
    const view = showFailing(<Name />);
    write(store, {});
    write(store, { user: { name: "B" } });
    expect([view.text(), view.errors.length]).toEqual(["B", 1]);
  });
});
