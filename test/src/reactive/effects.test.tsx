// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import {
  createContext,
  flush,
  State,
  untrack,
  useBindable,
  useCallback,
  useContext,
  useDerived,
  useEffect,
  useState,
} from "whack-ds";
import { show, showFailing, takeWarnings, write } from "../../support/dom.js";

describe("useEffect", () => {
  test("runs once the DOM is in place, children first and siblings in order", () => {
    const log = [];
    function Named(props) {
      useEffect(() => void log.push(`${props.name}:${document.body.textContent}`), "*");
      return [props.text, props.children];
    }
    const page = (text) => (
      <Named name="parent" text={text}>
        <Named name="first" text={text}>
          <Named name="deep" text={text} />
        </Named>
        <Named name="second" text={text} />
      </Named>
    );
    const view = show(page("a"));
    view.update(page("b"));
    const order = ["deep", "first", "second", "parent"];
    expect(log).toEqual([...order.map((name) => `${name}:aaaa`), ...order.map((name) => `${name}:bbbb`)]);
  });

  test("runs children first when only a shared state wakes the effects", () => {
    const shared = new State(0);
    const log = [];
    function Named(props) {
      useEffect(() => void log.push(props.name + shared.value));
      return props.children;
    }
    show(<Named name="parent" children={<Named name="child" />} />);
    write(shared, 1);
    expect(log).toEqual(["child0", "parent0", "child1", "parent1"]);
  });

  test("runs children first when parent and child render for reasons of their own", () => {
    const shared = new State(0);
    const log = [];
    const Child = () => (useEffect(() => void log.push("child"), "*"), shared.value);
    const Parent = () => (useEffect(() => void log.push("parent"), "*"), [shared.value, <Child />]);
    show(<Parent />);
    write(shared, 1);
    expect(log).toEqual(["child", "parent", "child", "parent"]);
  });

  test("keeps the order of one component's effects, whichever was woken first", () => {
    const states = [new State(0), new State(0)];
    const log = [];
    function Pair() {
      useEffect(() => void log.push(`first ${states[0].value}`));
      useEffect(() => void log.push(`second ${states[1].value}`));
    }
    show(<Pair />);
    states[1].value = states[0].value = 1;
    states[1].value = 2;
    flush();
    states[1].value = 3;
    write(states[0], 3);
    expect(log.slice(-2)).toEqual(["first 3", "second 3"]);
  });

  test("with no deps, reruns for the states, contexts and props that its last run read", () => {
    const Tone = createContext("");
    const [useSecond, first, second] = [new State(false), new State("a"), new State("x")];
    const log = [];
    function Watcher(props) {
      const tone = useContext(Tone);
      useEffect(() => void log.push([(useSecond.value ? second : first).value, tone.value, props.read].join()));
    }
    const page = (tone, read, unread) => <Tone value={tone} children={<Watcher read={read} unread={unread} />} />;
    const view = show(page("warm", [1], 1));
    view.update(page("warm", [1], 2));
    write(second, "y");
    expect(log.splice(0)).toEqual(["a,warm,1"]);
    view.update(page("cold", [1], 2));
    view.update(page("cold", [2], 2));
    write(useSecond, true);
    write(first, "b");
    expect(log).toEqual(["a,cold,1", "a,cold,2", "y,cold,2"]);
  });

  test("sees a prop appear, go away, and change in place", () => {
    const log = [];
    const Watcher = (props) => useEffect(() => void log.push(props.list?.join()));
    const list = [1];
    const view = show(<Watcher />);
    view.update(<Watcher list={list} />);
    list.push(2);
    view.update(<Watcher list={list} />);
    view.update(<Watcher />);
    expect(log).toEqual([undefined, "1", "1,2", undefined]);
  });

  test("sees the props of another component that it reads through a closure", () => {
    const log = [];
    const Child = (props) => useEffect(() => void log.push(props.read()));
    const Parent = (props) => <Child read={() => props.text} />;
    const view = show(<Parent text="a" />);
    view.update(<Parent text="b" />);
    expect(log).toEqual(["a", "b"]);
  });

  test("does not rerun for a new closure of an inline function that it called", () => {
    const changed = vi.fn();
    const Child = (props) => useEffect(() => void props.changed());
    const view = show(<Child round={1} changed={() => changed()} />);
    view.update(<Child round={2} changed={() => changed()} />);
    expect(changed).toHaveBeenCalledOnce();
  });

  test("does not rerun for a state that changed and changed back", () => {
    const count = new State(0);
    const effect = vi.fn(() => void count.value);
    const Watcher = () => useEffect(effect);
    show(<Watcher />);
    count.value = 1;
    write(count, 0);
    expect(effect).toHaveBeenCalledOnce();
  });

  test("tracks nothing in a bindable, untrack, a cleanup or an event handler", () => {
    const state = new State(0);
    const effect = vi.fn();
    let bindable;
    function Quiet(props) {
      const button = useBindable(null);
      bindable = useBindable(0);
      useEffect(() => {
        effect(
          bindable.value,
          untrack(() => state.value + props.round),
        );
        button.value.click();
        return () => void state.value;
      });
      return <button bind={button} click={() => state.value + props.round} />;
    }
    const view = show(<Quiet round={1} />);
    write(state, 1);
    write(bindable, 1);
    view.update(<Quiet round={2} />);
    expect(effect.mock.calls).toEqual([[0, 1]]);
  });

  test("with an array, reruns when an entry differs by value, and for nothing else", () => {
    const state = new State(0);
    const effect = vi.fn(() => void state.value);
    const Watcher = (props) => useEffect(effect, props.deps);
    const entry = { ids: [1] };
    const view = show(<Watcher deps={[{ ids: [1] }, NaN]} round={1} />);
    view.update(<Watcher deps={[entry, NaN]} round={2} />);
    write(state, 1);
    expect(effect).toHaveBeenCalledTimes(1);
    entry.ids.push(2);
    view.update(<Watcher deps={[entry, NaN]} />);
    expect(effect).toHaveBeenCalledTimes(2);
    view.update(<Watcher deps={[entry]} />);
    expect(effect).toHaveBeenCalledTimes(3);
  });

  test("runs the newest closure", () => {
    const trigger = new State(0);
    const log = [];
    function Watcher(props) {
      const { label } = props;
      useEffect(() => void log.push(label + trigger.value));
    }
    const view = show(<Watcher label="a" />);
    view.update(<Watcher label="b" />);
    write(trigger, 1);
    expect(log).toEqual(["a0", "b1"]);
  });

  test("ignores a result that is not a function", () => {
    const Loose = () => (useEffect(async () => {}, "*"), useEffect(() => 5, "*"), "fine");
    const view = show(<Loose />);
    view.update(<Loose again />);
    view.unmount();
    takeWarnings();
    expect(view.errors).toEqual([]);
  });

  test("reruns after its own write until the state settles", () => {
    function Climber() {
      const height = useState(0);
      useEffect(() => void (height.value < 90 && height.value++));
      return height.value;
    }
    expect(show(<Climber />).text()).toBe("90");
  });

  test("that never settles is an error that names the component, and the page goes on", () => {
    const other = new State("a");
    let runs = 0;
    function Spinner() {
      const turns = useState(0);
      useEffect(() => void (runs++, turns.value++));
    }
    const Other = () => other.value;
    const view = showFailing([<Spinner />, <Other />]);
    write(other, "b");
    takeWarnings();
    expect(view.errors.map(String)).toEqual([expect.stringContaining("Spinner")]);
    expect(runs).toBeGreaterThanOrEqual(100);
    expect(runs).toBeLessThan(105);
    expect(view.text()).toBe("b");
  });

  test("a chain of more than 100 different effects is no loop", () => {
    function Step(props) {
      const ready = useState(false);
      useEffect(() => void (ready.value = true));
      return ready.value && (props.left ? <Step left={props.left - 1} /> : "end");
    }
    expect(show(<Step left={150} />).text()).toBe("end");
  });
});

describe("useCallback", () => {
  test("keeps its identity and calls the newest function", () => {
    const seen = [];
    function Owner(props) {
      const { base } = props;
      seen.push(useCallback((extra) => base + extra));
    }
    show(<Owner base={1} />).update(<Owner base={10} />);
    expect(seen[1]).toBe(seen[0]);
    expect(seen[0](5)).toBe(15);
  });

  test("does not leave stale a child that called it while rendering", () => {
    const Child = (props) => props.format();
    function Owner(props) {
      const { unit } = props;
      const format = useCallback(() => `5 ${unit}`);
      return <Child format={format} />;
    }
    const view = show(<Owner unit="kg" />);
    view.update(<Owner unit="lb" />);
    expect(view.text()).toBe("5 lb");
  });
});

describe("useDerived", () => {
  test("is lazy, cached, read-only, and fresh right after a write", () => {
    const count = new State(1);
    const compute = vi.fn(() => count.value * 2);
    let doubled;
    const Owner = () => void (doubled = useDerived(compute));
    const view = show(<Owner />);
    expect(compute).not.toHaveBeenCalled();
    expect([doubled.value, doubled.value]).toEqual([2, 2]);
    view.update(<Owner again />);
    expect([doubled.value, compute.mock.calls.length]).toEqual([2, 1]);
    count.value = 4;
    expect(doubled.value).toBe(8);
    expect(() => (doubled.value = 0)).toThrow();
  });

  test("follows props and other derived values, and wakes renders and effects once", () => {
    const count = new State(1);
    const log = [];
    function Owner(props) {
      const scaled = useDerived(() => count.value * props.factor);
      const sum = useDerived(() => scaled.value + count.value);
      useEffect(() => void log.push(sum.value));
      return sum.value;
    }
    const view = show(<Owner factor={2} />);
    write(count, 2);
    view.update(<Owner factor={10} />);
    expect([view.text(), log]).toEqual(["22", [3, 6, 22]]);
  });

  test("does not rerun an effect when its result stays equal", () => {
    const count = new State(1);
    const log = [];
    function Owner() {
      const parity = useDerived(() => ({ odd: count.value % 2 === 1 }));
      useEffect(() => void log.push(parity.value.odd));
    }
    show(<Owner />);
    write(count, 3);
    write(count, 4);
    expect(log).toEqual([true, false]);
  });

  test("with deps, recomputes when they differ, and reaches a memoized child", () => {
    const Child = (props) => props.total.value;
    function Owner(props) {
      const { list } = props;
      return <Child total={useDerived(() => list.join("+"), [list])} />;
    }
    const view = show(<Owner list={[1]} />);
    view.update(<Owner list={[1, 2]} />);
    expect(view.text()).toBe("1+2");
  });

  test("recovers after it has thrown", () => {
    const text = new State("{");
    const Owner = () => useDerived(() => JSON.parse(text.value)).value;
    const view = showFailing(<Owner />);
    write(text, "7");
    takeWarnings();
    expect([view.errors.length, view.text()]).toEqual([1, "7"]);
  });
});
