// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { byReference, State, useEffect, useState } from "whack-ds";
import { fireEvent } from "whack-ds/testing";
import { range, show, write } from "../../support/dom.js";

class Point {
  static constructed = 0;
  constructor(public x = 0) {
    Point.constructed++;
  }
}

class Page extends Array {}

class Editor {
  dom = document.createElement("div");
}

/** Whether a child renders again when its prop goes from `first` to what `next` returns. */
function rendersAgain(first, next) {
  const Child = vi.fn(() => null);
  const view = show(<Child data={first} />);
  view.update(<Child data={next(first)} />);
  return Child.mock.calls.length > 1;
}

/** Whether a reader renders again when a state goes from `first` to what `next` returns. */
function writeRenders(first, next) {
  const state = new State(first);
  const Reader = vi.fn(() => void state.value);
  show(<Reader />);
  write(state, next(first));
  return Reader.mock.calls.length > 1;
}

function ring() {
  const value = { count: 1, self: null };
  return Object.assign(value, { self: value });
}

const mutations = [
  ["an array", () => [1], (value) => value.push(2)],
  ["an array of 100", () => range(100), (value) => (value[99] = -1)],
  ["a symbol key", () => ({ [Symbol.for("a")]: 1 }), (value) => value[Symbol.for("a")]++],
  ["an object", () => ({ a: 1 }), (value) => (value.a = 2)],
  ["a new undefined key", () => ({ a: 1 }), (value) => (value.b = undefined)],
  ["a renamed key", () => ({ a: 1 }), (value) => ((value.b = 1), delete value.a)],
  ["a nested object", () => ({ a: { b: [{ c: 1 }] } }), (value) => (value.a.b[0].c = 2)],
  ["a null-prototype object", () => Object.assign(Object.create(null), { a: 1 }), (value) => (value.a = 2)],
  ["a key named __proto__", () => JSON.parse('{"__proto__":{"a":1}}'), (value) => (value.__proto__.a = 2)],
  ["a key named equals", () => ({ equals: 1, constructor: 2 }), (value) => (value.equals = 2)],
  ["a Map", () => new Map([["k", { a: 1 }]]), (value) => (value.get("k").a = 2)],
  ["a Set", () => new Set([1]), (value) => value.add(2)],
  ["a Date", () => new Date(0), (value) => value.setTime(1)],
  ["a typed array", () => new Uint8Array(2), (value) => (value[1] = 1)],
  ["an ArrayBuffer", () => new ArrayBuffer(2), (value) => (new Uint8Array(value)[1] = 1)],
  ["a DataView", () => new DataView(new ArrayBuffer(2)), (value) => value.setUint8(1, 1)],
  ["a URL", () => new URL("https://example.com/"), (value) => (value.hash = "x")],
  ["URLSearchParams", () => new URLSearchParams("a=1"), (value) => value.set("a", "2")],
  ["an instance", () => new Point(1), (value) => value.x++],
  ["a field of an array's subclass", () => Object.assign(new Page(), { total: 1 }), (value) => value.total++],
  ["a cycle", ring, (value) => value.count++],
  ["a shallowly frozen object", () => Object.freeze({ list: [1] }), (value) => value.list.push(2)],
  ["a frozen Map", () => Object.freeze([Object.freeze(new Map())]), (value) => value[0].set(1, 1)],
  ["a frozen Date", () => Object.freeze(new Date(0)), (value) => value.setTime(1)],
];

describe.each([
  ["a prop", rendersAgain],
  ["a state", writeRenders],
])("%s", (_, renders) => {
  test.each(mutations)("renders for a change in place, and not for an equal copy: %s", (_, make, mutate) => {
    expect(renders(make(), make)).toBe(false);
    expect(renders(make(), (value) => value)).toBe(false);
    expect(renders(make(), (value) => (mutate(value), value))).toBe(true);
  });

  test.each([
    ["object keys", { a: 1, b: 1 }, { b: 1, a: 1 }],
    ["Set entries", new Set([1, 2]), new Set([2, 1])],
    ["Map entries", new Map(Object.entries({ a: 1, b: 1 })), new Map(Object.entries({ b: 1, a: 1 }))],
    ["the sign of zero", 0, -0],
    ["the class", new Point(1), { x: 1 }],
    ["the container", [], {}],
    ["the element type", new Uint8Array(1), new Int8Array(1)],
    ["RegExp flags", /a/, /a/g],
    ["objects by reference", byReference({ a: 1 }), byReference({ a: 1 })],
    ["errors", new Error("x"), new Error("x")],
    ["elements", document.createElement("p"), document.createElement("p")],
  ])("renders for a difference in %s", (_, first, second) => {
    expect(renders(first, () => second)).toBe(true);
  });

  test("uses a class's equals, and still sees such an object change in place", () => {
    class Money {
      constructor(
        public cents,
        public note = "",
      ) {}
      equals(other) {
        return other instanceof Money && this.cents === other.cents;
      }
    }
    expect(renders(new Money(1, "a"), () => new Money(1, "b"))).toBe(false);
    expect(renders(new Money(1), () => new Money(2))).toBe(true);
    expect(renders(new Money(1), (money) => (money.cents++, money))).toBe(true);
  });

  test("copes with equals over private fields", () => {
    class Secret {
      #code;
      constructor(code) {
        this.#code = code;
      }
      equals(other) {
        return this.#code === other.#code;
      }
    }
    expect(renders(new Secret(1), () => new Secret(2))).toBe(true);
    expect(renders(new Secret(1), () => new Secret(1))).toBe(false);
    expect(renders(new Secret(1), () => ({}))).toBe(true);
  });

  test("never runs a constructor", () => {
    const points = [new Point(1), new Point(2)];
    const before = Point.constructed;
    renders([points[0]], () => [points[1]]);
    expect(Point.constructed).toBe(before);
  });

  test("renders for large data, for data that holds a function, and for a live object, also if it is the same", () => {
    const chain = range(100_000).reduce((next) => ({ next }), {});
    const table = Object.fromEntries(range(1000).map((id) => [id, id]));
    for (const value of [range(500), chain, table, new Uint8Array(1000), { get: () => 1 }, new Editor()])
      expect(renders(value, (same) => same)).toBe(true);
  });

  test("skips the same deeply frozen data at any size, unless a function in it may hide state", () => {
    const rows = Object.freeze(range(5000).map((id) => Object.freeze({ id })));
    const chain = range(20_000).reduce((next) => Object.freeze({ next }), null);
    const cycle = Object.freeze(Object.assign(ring(), { rows }));
    for (const value of [rows, chain, cycle]) expect(renders(value, (same) => same)).toBe(false);
    expect(renders({ rows }, () => ({ rows }))).toBe(false);
    expect(renders(Object.freeze({ get: () => 1 }), (same) => same)).toBe(true);
  });

  test("does not take for frozen what can change: a getter, or a cycle through data that is not", () => {
    let count = 0;
    const counter = Object.freeze({
      get count() {
        return count;
      },
    });
    expect(renders(counter, (same) => (count++, same))).toBe(true);
    const parent = { child: null, list: [] };
    parent.child = Object.freeze({ parent });
    renders(Object.freeze(parent), (same) => same);
    expect(renders(parent.child, (same) => (parent.list.push(1), same))).toBe(true);
  });

  test("skips a part that is replaced in place by an equal one", () => {
    expect(renders({ list: [1] }, (same) => Object.assign(same, { list: [1] }))).toBe(false);
  });
});

describe("snapshots", () => {
  test("mutation alone triggers nothing", () => {
    const list = new State([1]);
    const List = () => list.value.join();
    const view = show(<List />);
    list.value.push(2);
    write(new State(0), 1);
    expect(view.text()).toBe("1");
  });

  test("each of several changes in place is seen, also within one batch", () => {
    const state = new State({ rows: range(50).map((id) => ({ id })) });
    const First = () => state.value.rows[0].id;
    const view = show(<First />);
    for (const id of [7, 0, 7]) {
      const table = state.value;
      state.value = table;
      table.rows[0].id = id;
      write(state, table);
      expect(view.text()).toBe(String(id));
    }
  });

  test("an equal write is stored, and a skipped child's props take the new values", () => {
    const [state, next] = [new State({ a: 1 }), { a: 1 }];
    state.value = next;
    expect(state.value).toBe(next);
    const Child = vi.fn(() => null);
    show(<Child data={{ a: 1 }} />).update(<Child data={next} />);
    expect(Child).toHaveBeenCalledOnce();
    expect(Child.mock.calls[0][0].data).toBe(next);
  });

  test("a write that undoes a change in place renders the component that showed it", () => {
    const state = new State({ count: 1 });
    const Count = () => state.value.count;
    const view = show(<Count />);
    state.value.count = 2;
    view.update(<Count again />);
    write(state, { count: 1 });
    expect(view.text()).toBe("1");
  });

  test("a prop is compared with what the child last rendered, also in a render of its own", () => {
    const tick = new State(0);
    const data = { count: 1 };
    const Child = (props) => `${props.data.count}/${tick.value}`;
    const view = show(<Child data={data} />);
    data.count = 2;
    write(tick, 1);
    view.update(<Child data={{ count: 1 }} />);
    expect(view.text()).toBe("1/1");
  });

  test("a node that is used again shows data that changed in place", () => {
    const data = { count: 1 };
    const Child = (props) => props.data.count;
    const node = <p children={<Child data={data} />} />;
    const view = show(node);
    data.count = 2;
    view.update(node);
    expect(view.text()).toBe("2");
  });

  test("a new row that changes in place between the write and its render is recorded as it was shown", () => {
    const rows = new State([]);
    const Row = (props) => props.row.label;
    let suffix = "!";
    const List = () => rows.value.map((row) => <Row row={Object.assign(row, { label: row.name + suffix })} />);
    const view = show(<List />);
    write(rows, [{ name: "a", label: "a" }]);
    suffix = "";
    write(rows, [...rows.value, { name: "b", label: "b" }]);
    expect(view.text()).toBe("ab");
  });

  test("the two zeros differ, and NaN equals itself", () => {
    expect([rendersAgain(0, () => -0), rendersAgain(0, () => 0), rendersAgain(NaN, () => NaN)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("a prop that becomes undefined differs from one that goes away", () => {
    const Keys = (props) => Object.keys(props).join();
    const view = show(<Keys a={undefined} />);
    view.update(<Keys b={undefined} />);
    expect(view.text()).toBe("b");
  });
});

describe("cost", () => {
  /** Plain data that counts how often it is read. */
  const counted = (data, counter) => new Proxy(data, { get: (target, key) => (counter.reads++, target[key]) });

  function readsFor(size, build) {
    const counter = { reads: 0 };
    const page = build(size, (data) => counted(data, counter));
    const view = show(page());
    view.update(page());
    view.unmount();
    return counter.reads;
  }

  test("is linear when every row gets the whole list", () => {
    const Row = () => null;
    const build = (size, watch) => {
      const list = range(size).map((id) => watch({ id }));
      return () => list.map((_, index) => <Row key={index} list={list} options={{ list }} />);
    };
    expect(readsFor(400, build)).toBeLessThan(readsFor(40, build) * 11);
  });

  test("is linear for a recursive tree", () => {
    const Branch = (props) => props.tree && <Branch tree={props.tree.next} />;
    const build = (size, watch) => {
      const tree = range(size).reduce((next) => watch({ next }), null);
      return () => <Branch tree={tree} />;
    };
    expect(readsFor(2000, build)).toBeLessThan(readsFor(500, build) * 4.5);
  });

  test("is linear when an effect of every row reads the whole list", () => {
    const Row = (props) => useEffect(() => void props.list);
    const build = (size, watch) => {
      const list = range(size).map((id) => watch({ id }));
      return () => list.map((_, index) => <Row key={index} list={list} />);
    };
    expect(readsFor(3200, build)).toBeLessThan(readsFor(320, build) * 11);
  });

  test.each([
    ["a list", (rows) => rows],
    ["a list in an object", (rows) => ({ page: { rows } })],
    ["a list that is frozen only on top", Object.freeze],
    ["a Map", (rows) => new Map(rows.entries())],
    ["an instance", (rows) => Object.assign(new Point(), { rows })],
  ])("does not grow with data that is not shown: %s", (_, wrap) => {
    const Child = () => null;
    const build = (size, watch) => {
      const data = wrap(range(size).map((id) => watch({ id })));
      return () => <Child data={data} />;
    };
    expect(readsFor(5000, build)).toBe(readsFor(500, build));
  });

  test("lists the keys of a wide table once, and never those of its copies", () => {
    let listings = 0;
    const watch = (table) => new Proxy(table, { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) });
    const table = Object.fromEntries(range(5000).map((id) => [`row${id}`, id]));
    const state = new State(watch(table));
    listings = 0;
    write(state, state.value);
    write(state, watch({ ...table, row7: -1 }));
    expect(listings).toBe(0);
  });

  test("walks deeply frozen data once", () => {
    const counter = { reads: 0 };
    const table = Object.freeze(range(100).map((id) => counted(Object.freeze({ id }), counter)));
    const Child = () => null;
    const view = show(<Child table={table} nested={{ table }} round={0} />);
    counter.reads = 0;
    view.update(<Child table={table} nested={{ table }} round={1} />);
    expect(counter.reads).toBe(0);
  });

  test("does not spread binary data into an array of numbers", () => {
    const before = process.memoryUsage().heapUsed;
    const state = new State(new Uint8Array(20_000_000));
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(state.value.length * 1.5);
  });

  test("typing beside a large unrelated state does not read that state", () => {
    const counter = { reads: 0 };
    const Table = (props) => props.rows.value.length;
    function Page() {
      const rows = useState(() => range(100).map((id) => counted({ id }, counter)));
      const text = useState("");
      return [<input value={text.value} input={(event) => (text.value = event.target.value)} />, <Table rows={rows} />];
    }
    const view = show(<Page />);
    counter.reads = 0;
    fireEvent.input(view.find("input"), { target: { value: "a" } });
    expect(counter.reads).toBe(0);
  });
});

describe("inline functions", () => {
  test("do not re-render the child, and run the newest closure with its loop variables", () => {
    const picked = [];
    const Row = vi.fn((props) => <button click={props.pick} />);
    const page = (labels) => labels.map((label, index) => <Row key={index} pick={() => picked.push(label)} />);
    const view = show(page(["a", "b"]));
    view.update(page(["c", "d"]));
    for (const button of view.findAll("button")) button.click();
    expect([picked, Row.mock.calls.length]).toEqual([["c", "d"], 2]);
  });

  test("stay fresh when destructured, passed down, or kept by an effect", () => {
    let kept;
    const Leaf = vi.fn(({ act }) => useEffect(() => void (kept = act), []));
    const Middle = ({ pick }) => <Leaf act={pick} />;
    const page = (label) => <Middle pick={(suffix) => label + suffix} />;
    show(page("old")).update(page("new"));
    expect([kept("!"), Leaf.mock.calls.length]).toEqual(["new!", 1]);
  });

  test("re-render whichever component called them while rendering", () => {
    const Leaf = (props) => props.draw();
    const Middle = (props) => <Leaf draw={props.draw} />;
    const page = (label) => [
      <Leaf draw={() => label} />,
      <Middle draw={() => label} />,
      <Calling>{() => label}</Calling>,
    ];
    const Calling = (props) => props.children();
    const view = show(page("a"));
    view.update(page("b"));
    expect(view.text()).toBe("bbb");
  });

  test("that are components re-render with their new closure", () => {
    const Frame = (props) => <props.Body />;
    const page = (label) => <Frame Body={() => label} />;
    const view = show(page("a"));
    view.update(page("b"));
    expect(view.text()).toBe("b");
  });

  test("are not confused with two components that are named like the prop", () => {
    const [first, second] = ["first", "second"].map((text) => ({ Icon: () => useState(text).value }));
    const Button = (props) => <props.Icon />;
    const view = show(<Button Icon={first.Icon} />);
    view.update(<Button Icon={second.Icon} />);
    expect(view.text()).toBe("second");
  });

  test("can give way to another function, and to none", () => {
    const other = () => "other";
    const Child = (props) => props.draw?.() ?? "none";
    const view = show(<Child draw={() => "inline"} />);
    view.update(<Child draw={other} />);
    expect(view.text()).toBe("other");
    view.update(<Child />);
    expect(view.text()).toBe("none");
    view.update(<Child draw={() => "again"} />);
    expect(view.text()).toBe("again");
  });

  test("that were never read give way to other functions, which are followed once they are read", () => {
    const shown = new State(false);
    const Child = (props) => (shown.value ? props.draw() : "hidden");
    const [first, second] = ["first", "second"].map((text) => () => text);
    const view = show(<Child draw={() => "inline"} />);
    view.update(<Child draw={first} />);
    write(shown, true);
    expect(view.text()).toBe("first");
    view.update(<Child draw={second} />);
    expect(view.text()).toBe("second");
  });

  test("other functions pass untouched and compare by identity", () => {
    const Child = vi.fn(() => null);
    const first = () => {};
    const second = () => {};
    const tagged = Object.assign({ act: () => {} }.act, { tag: 1 });
    const named = { act: class {} }.act;
    const view = show(null);
    for (const value of [first, first, second, tagged, named]) {
      view.update(<Child act={value} />);
      expect(Child.mock.calls[0][0].act).toBe(value);
    }
    expect(Child).toHaveBeenCalledTimes(4);
  });
});

test("a store starts from its data as it is now, also if another store saw it earlier", () => {
  const list = [1];
  new State(list);
  list.push(2);
  const store = new State(list);
  const Items = () => store.value.join();
  const view = show(<Items />);
  list.pop();
  write(store, list);
  expect(view.text()).toBe("1");
});
