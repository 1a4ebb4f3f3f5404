// @vitest-environment jsdom
import fc from "fast-check";
import { expect, test } from "vitest";
import { clone, createContext, flush, mount, State, useContext, useDerived, useEffect, useState } from "whack-ds";
import { useSelector } from "whack-ds/select";

class Box {
  constructor(public content) {}
}

const { value } = fc.letrec((tie) => {
  const entries = fc.array(fc.tuple(fc.constantFrom("a", "b"), tie("value")), { maxLength: 2 });
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.nat(1),
      fc.nat(1).map((time) => new Date(time)),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.array(tie("value"), { maxLength: 2 }).map(Object.freeze),
      fc.array(tie("value"), { maxLength: 2 }).map((items) => new Set(items)),
      entries.map(Object.fromEntries),
      entries.map((pairs) => new Map(pairs)),
      tie("value").map((content) => new Box(content)),
    ),
  };
});

function partsOf(value): [unknown, unknown][] {
  if (typeof value !== "object") return [];
  return value instanceof Map || value instanceof Set
    ? [...value.entries()].map(([, part], at) => [at, part])
    : Object.entries(value);
}

function print(value): string {
  if (typeof value !== "object" || value instanceof Date) return `${typeof value} ${Number(value)}`;
  const keys = value instanceof Map ? [...value.keys()] : "";
  return `${value.constructor.name}${keys}(${partsOf(value).map(([key, part]) => `${key}:${print(part)}`)})`;
}

const objectsIn = (value) =>
  typeof value === "object" ? [value, ...partsOf(value).flatMap(([, part]) => objectsIn(part))] : [];

function mutate(target, key, part) {
  if (target instanceof Date) target.setTime(1 - target.getTime());
  else if (target instanceof Map) void (target.delete(key) || target.set(key, part));
  else if (target instanceof Set) void (target.delete([...target][0]) || target.add(part));
  else if (Object.isFrozen(target)) return;
  else if (Array.isArray(target)) void (key === "a" ? target.push(part) : target.reverse().pop());
  else if (key in target) delete target[key];
  else target[key] = part;
}

const step = fc.record({
  mutations: fc.array(fc.tuple(fc.nat(20), fc.constantFrom("a", "b"), value), { maxLength: 2 }),
  /** Whether components render for reasons of their own between the changes and the write. */
  interrupted: fc.boolean(),
  writes: fc.constantFrom("same", "copy", "earlier copy", "other"),
  other: value,
});

test("with random props, mutations and writes, memoized components show what a full render would", () => {
  const property = fc.property(value, fc.array(step, { minLength: 1, maxLength: 6 }), (first, steps) => {
    const store = new State([clone(first)]);
    const tick = new State(0);
    const Shared = createContext(null);
    const Printed = (props) => (void tick.value, (<p>{print(props.value)}</p>));
    const Nested = (props) => [
      <p>{print(props.value)}</p>,
      partsOf(props.value).map(([key, part]) => <Nested key={key} value={part} />),
    ];
    const Drawn = (props) => <p>{props.draw()}</p>;
    const Consumer = () => <p>{print(useContext(Shared).value)}</p>;
    const Selected = () => <p>{print(useSelector(store, (all) => all))}</p>;
    const Derived = (props) => <p>{useDerived(() => print(props.value)).value}</p>;
    function Echoed(props) {
      const text = useState("");
      useEffect(() => void (text.value = print(props.value)));
      return <p>{text.value}</p>;
    }
    function App() {
      const { value } = store;
      return (
        <Shared value={value}>
          <Printed value={value} />
          <Drawn draw={() => print(value)} />
          <Consumer />
          <Selected />
          <Derived value={value} />
          <Echoed value={value} />
          <Nested value={value} />
        </Shared>
      );
    }
    const everyLevel = (value) => [print(value), ...partsOf(value).flatMap(([, part]) => everyLevel(part))];

    const container = document.createElement("div");
    const root = mount(<App />, container);
    for (const { mutations, interrupted, writes, other } of steps) {
      const earlier = clone(store.value);
      for (const [at, key, part] of mutations) {
        const objects = objectsIn(store.value);
        mutate(objects[at % objects.length], key, clone(part));
      }
      if (interrupted) tick.value++;
      flush();
      store.value = { same: store.value, copy: clone(store.value), "earlier copy": earlier, other: [other] }[writes];
      flush();
      const shown = [...container.children].map(({ textContent }) => textContent);
      expect(shown).toEqual([...Array(6).fill(print(store.value)), ...everyLevel(store.value)]);
    }
    root.unmount();
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) });
});
