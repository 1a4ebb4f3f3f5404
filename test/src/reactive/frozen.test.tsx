// @vitest-environment jsdom
import { List } from "immutable";
import { expect, test, vi } from "vitest";
import { byReference, clone, equals, h, State, useEffect, useState } from "whack-ds";
import { range, show, write } from "../../support/dom.js";
import { loadScript } from "../../support/script.js";

class Point {
  x = 0;
}

const frozen = (value) => new State(value, { frozen: true });

test.each([
  ["an array", () => [1], (value) => value.push(2)],
  ["an object", () => ({ a: 1 }), (value) => value.a++],
  ["an instance", () => new Point(), (value) => value.x++],
  ["a Map", () => new Map(), (value) => value.set(1, 1)],
  ["a Map's value", () => new Map([[1, []]]), (value) => value.get(1).push(1)],
  ["a Set", () => new Set([1]), (value) => value.delete(1)],
  ["a Date", () => new Date(0), (value) => value.setFullYear(2000)],
  ["what was frozen only on top", () => Object.freeze([[]]), (value) => value[0].push(1)],
])("a change in place throws, at once and at any depth: %s", (_, make, change) => {
  const state = frozen({ part: [make()] });
  expect(() => change(state.value.part[0])).toThrow(TypeError);
  state.value = { part: [make()] };
  expect(() => change(state.value.part[0])).toThrow(TypeError);
  expect(equals(state.value, { part: [make()] })).toBe(true);
  change(clone(state.value).part[0]);
});

test("freezes a cycle, a very long chain, and data that was seen before it was frozen", () => {
  const end = { list: [], self: null };
  end.self = end;
  const chain = Object.freeze(range(20_000).reduce((next) => ({ next }), end));
  new State(chain);
  frozen(chain);
  expect(Object.isFrozen(end.list)).toBe(true);
});

test("leaves alone what counts by identity, what is live, and what cannot be frozen, and sees these change", () => {
  class Chart {
    options = { draw() {} };
  }
  const parts = [document.createElement("p"), new State(1), byReference({}), new Chart(), List([1]), () => {}];
  const bytes = new Uint8Array(1);
  const state = frozen({ parts, bytes });
  expect(parts.filter(Object.isFrozen)).toEqual([]);
  const Reader = () => state.value.bytes[0];
  const view = show(<Reader />);
  bytes[0] = 7;
  write(state, state.value);
  expect(view.text()).toBe("7");
});

test("an update reads only what changed, also for an effect and when rows shift", () => {
  let reads = 0;
  const watch = (row) => new Proxy(row, { get: (target, key) => (reads++, target[key]) });
  const List = vi.fn((props) => useEffect(() => void props.rows));
  let rows;
  function Page() {
    rows = useState(() => range(1000).map((id) => watch({ id, tags: [] })), { frozen: true });
    return <List rows={rows.value} />;
  }
  const view = show(<Page />);
  reads = 0;
  view.update(<Page again />);
  expect(List).toHaveBeenCalledOnce();
  write(rows, [{ id: -1 }, ...rows.value]);
  write(rows, rows.value.with(0, { id: -2 }));
  expect(List).toHaveBeenCalledTimes(3);
  expect(reads).toBeLessThan(10);
});

test("[State(frozen)] freezes a variable, the names of a pattern, and a field", async () => {
  const { Plain, Classy, seen } = await loadScript(`
    public const seen = [];
    const made = () => ({ list: [] });
    public function Plain() {
      [State(frozen)] var a = [[]], b = made(), c;
      [State(frozen)] var { list } = made();
      [State] var loose = [];
      whack.ds.useEffect(function() { c = []; seen.push(a[0], b.list, c, list, loose) }, []);
    }
    public class Classy extends whack.ds.UIComponent {
      [State(frozen)] var items = [];
      function Classy() { seen.push(items) }
    }`);
  show(h(Plain));
  show(h(Classy));
  expect(seen.map(Object.isFrozen)).toEqual([true, true, true, true, false, true]);
});
