// @vitest-environment jsdom
import fc from "fast-check";
import { expect, test } from "vitest";
import { createContext, flush, mount, State, useContext, useDerived, useEffect, useState } from "whack-ds";
import { useSelector } from "whack-ds/select";
import { loadScript } from "../../support/script.js";
import { Builder, changeInPlace, copy, objectsIn, partsOf, plan, print, renewInPlace } from "./random-data.js";

const step = fc.record({
  changes: fc.array(fc.tuple(fc.nat(20), fc.constantFrom("a", "b", "renew"), plan), { maxLength: 2 }),
  /** Whether what functions and live objects hide changes too. */
  changesHidden: fc.boolean(),
  /** Whether components render for reasons of their own between the changes and the write. */
  interrupted: fc.boolean(),
  writes: fc.constantFrom("same", "copy", "earlier copy", "other"),
  other: plan,
  clicks: fc.nat(20),
});

const compiled = await loadScript(`
  import whack.ds.*;
  public function Local({ value, ran }) { const held = { value }; useEffect(function() { ran(held.value) }) }
  public function Same({ first, second }) (<b>{first == second ? "same" : "other"}</b>)`);

test("with random data, changes and writes, nothing that is skipped can be told from a full render", () => {
  const steps = fc.array(step, { minLength: 1, maxLength: 6 });
  const property = fc.property(plan, fc.boolean(), steps, (first, frozen, steps) => {
    const builder = new Builder();
    const store = new State([builder.build(first)], { frozen });
    const tick = new State(0);
    const Shared = createContext(null);
    const runs = { prop: 0, list: 0, state: 0, context: 0, derived: 0, local: 0 };
    const ranLocal = () => runs.local++;
    let clicked;

    const Printed = (props) => (void tick.value, (<p>{print(props.value, true)}</p>));
    // A function counts by identity when it is a prop by itself.
    const Nested = ({ value }) => [
      <p click={() => (clicked = value)}>{print(value, typeof value !== "function")}</p>,
      partsOf(value).map(([key, part]) => <Nested key={key} value={part} />),
    ];
    const Drawn = (props) => <p>{props.draw()}</p>;
    const Consumer = () => <p>{print(useContext(Shared).value)}</p>;
    const Selected = () => <p>{print(useSelector(store, (all) => all))}</p>;
    const Derived = (props) => <p>{useDerived(() => print(props.value)).value}</p>;
    function Echoed(props) {
      const text = useState("");
      const shared = useContext(Shared);
      const wrapped = useDerived(() => ({ all: store.value }));
      useEffect(() => void (runs.prop++, (text.value = print(props.value))));
      useEffect(() => void runs.list++, [props.value]);
      useEffect(() => void (runs.state++, store.value));
      useEffect(() => void (runs.context++, shared.value));
      useEffect(() => void (runs.derived++, wrapped.value));
      return <p>{text.value}</p>;
    }
    function App() {
      const { value } = store;
      return (
        <Shared value={value}>
          <Printed value={value} />
          <Drawn draw={() => print(value, true)} />
          <Consumer />
          <Selected />
          <Derived value={value} />
          <Echoed value={value} />
          <compiled.Local value={value} ran={ranLocal} />
          <Nested value={value} />
        </Shared>
      );
    }
    const original = store.value[0];
    const Compared = () => <compiled.Same first={store.value[0]} second={original} />;
    const everyLevel = (value) => [value, ...partsOf(value).flatMap(([, part]) => everyLevel(part))];

    const container = document.createElement("div");
    const root = mount([<App />, <Compared />], container);
    for (const { changes, changesHidden, interrupted, writes, other, clicks } of steps) {
      const [before, earlier, runsBefore] = [store.value, copy(store.value), { ...runs }];
      for (const [at, key, part] of changes) {
        const objects = objectsIn(store.value);
        if (key === "renew") renewInPlace(objects[at % objects.length]);
        else changeInPlace(objects[at % objects.length], key, builder.build(part, true));
      }
      if (changesHidden)
        for (const index of [0, 1]) void [builder.functions[index].step(), builder.gauges[index].level++];
      if (interrupted) tick.value++;
      flush();
      const choices = { same: before, copy: copy(before), "earlier copy": earlier, other: [builder.build(other)] };
      const value = (store.value = choices[writes]);
      flush();

      const levels = everyLevel(value);
      const paragraphs = [...container.querySelectorAll("p")];
      expect(paragraphs.map(({ textContent }) => textContent)).toEqual([
        ...Array(2).fill(print(value, true)),
        ...Array(4).fill(print(value)),
        ...levels.map((level) => print(level, typeof level !== "function")),
      ]);
      expect(container.querySelector("b").textContent).toBe(value[0] === original ? "same" : "other");

      // If the old objects were changed, an effect may have seen that, though the new ones are as they had been.
      const [differs, wasChanged] = [print(value) !== print(earlier), print(before) !== print(earlier)];
      const wasDetached = changes.length > 1 && changes.some(([, key]) => key !== "renew");
      for (const name in runs) {
        const allowed = differs ? [1] : wasChanged || wasDetached ? [0, 1] : [0];
        expect(allowed, `runs of the effect on a ${name}`).toContain(runs[name] - runsBefore[name]);
      }

      paragraphs[6 + (clicks % levels.length)].click();
      expect(clicked).toBe(levels[clicks % levels.length]);
    }
    root.unmount();
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) });
});
