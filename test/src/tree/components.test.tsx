// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import {
  BindableReference,
  ContextReference,
  createContext,
  flush,
  State,
  UIComponent,
  useBindable,
  useContext,
  useEffect,
  useState,
} from "whack-ds";
import { fireEvent } from "whack-ds/testing";
import { show, showFailing, takeWarnings, write } from "../../support/dom.js";

describe("components", () => {
  test("a class is constructed for each render, and its hooks last", () => {
    const instances = [];
    class Counter extends UIComponent<{ step: number }> {
      count = useState(0);
      constructor(props) {
        super(props);
        instances.push(this);
        this.final = <button click={() => (this.count.value += this.props.step)}>{this.count.value}</button>;
      }
    }
    const view = show(<Counter step={2} />);
    fireEvent.click(view.find("button"));
    expect(view.text()).toBe("2");
    expect(instances[1]).not.toBe(instances[0]);
    expect(instances[1].count).toBe(instances[0].count);
  });

  test("props is one live object, which loses the props that go away and never holds key", () => {
    const seen = [];
    const Probe = (props) => (seen.push(props), null);
    const view = show(<Probe key="k" a={1} b={2} />);
    view.update(<Probe key="k" a={3} c={4} />);
    expect(seen[1]).toBe(seen[0]);
    expect({ ...seen[0] }).toStrictEqual({ a: 3, c: 4 });
    expect(["b" in seen[0], "c" in seen[0], seen[0].b, seen[0].key]).toEqual([false, true, undefined, undefined]);
  });

  test("a prop may have any name", () => {
    const names = ["constructor", "toString", "value", "props", "equals", "length", "ref"];
    const List = (props) => Object.entries(props).join(";");
    const view = show(<List {...Object.fromEntries(names.map((name) => [name, 1]))} />);
    view.update(<List {...Object.fromEntries(names.map((name) => [name, 2]))} />);
    expect(view.text()).toBe(names.map((name) => `${name},2`).join(";"));
  });

  test("children arrive alone or as an array", () => {
    const seen = [];
    const Probe = (props) => (seen.push(props.children), null);
    show([<Probe />, <Probe>a</Probe>, <Probe>a{1}</Probe>]);
    expect(seen).toEqual([undefined, "a", ["a", 1]]);
  });

  test("another component in the same place starts afresh", () => {
    const make = (name) => () => useState(name).value;
    const [First, Second] = [make("first"), make("second")];
    const view = show(<First />);
    view.update(<Second />);
    expect(view.text()).toBe("second");
  });

  test.each([
    ["one more", (changed) => changed && useState(0)],
    ["one fewer", (changed) => changed || useState(0)],
    ["another kind", (changed) => (changed ? useBindable(0) : useState(0))],
  ])("a changed order of hooks names the component: %s", (_, useShifting) => {
    function Shifty(props) {
      useShifting(props.changed);
      return "kept";
    }
    const view = showFailing(<Shifty changed={false} />);
    view.update(<Shifty changed />);
    takeWarnings();
    expect(view.errors.map(String)).toEqual([expect.stringContaining("Shifty")]);
  });

  test("a hook outside a render is an error", () => {
    expect(() => useState(0)).toThrow(/component/);
    const Late = () => (useEffect(() => void useState(0)), null);
    expect(showFailing(<Late />).errors).toHaveLength(1);
    takeWarnings();
  });
});

describe("State", () => {
  test("runs its initializer once, and tracks nothing that it reads", () => {
    const source = new State(1);
    const initial = vi.fn(() => source.value);
    const Owner = vi.fn(() => useState(initial).value);
    const view = show(<Owner />);
    write(source, 2);
    expect(Owner).toHaveBeenCalledOnce();
    view.update(<Owner again />);
    expect([initial.mock.calls.length, view.text()]).toEqual([1, "1"]);
  });

  test("re-renders its owner even if the owner did not read it", () => {
    let state;
    const Owner = vi.fn(() => void (state = useState(0)));
    show(<Owner />);
    write(state, 1);
    expect(state).toBeInstanceOf(State);
    expect(Owner).toHaveBeenCalledTimes(2);
  });

  test("re-renders readers in any root, for as long as they read it", () => {
    const shared = new State("a");
    const Reader = vi.fn((props) => (props.reads ? shared.value : "-"));
    const views = [show(<Reader reads />), show(<Reader reads />)];
    write(shared, "b");
    expect(views.map((view) => view.text())).toEqual(["b", "b"]);
    views[0].update(<Reader reads={false} />);
    views[1].unmount();
    Reader.mockClear();
    write(shared, "c");
    expect(Reader).not.toHaveBeenCalled();
  });

  test("reaches a memoized child that got the reference as a prop", () => {
    let count;
    const Child = (props) => props.count.value;
    const Parent = () => <Child count={(count = useState(0))} />;
    const view = show(<Parent />);
    write(count, 5);
    expect(view.text()).toBe("5");
  });

  test("holds a function as it is", () => {
    const action = vi.fn();
    const state = new State(action);
    expect(state.value).toBe(action);
    expect(action).not.toHaveBeenCalled();
  });

  test("takes a write after unmount", () => {
    let state;
    const Owner = vi.fn(() => (state = useState(0)).value);
    show(<Owner />).unmount();
    write(state, 1);
    expect([state.value, Owner.mock.calls.length]).toEqual([1, 1]);
  });

  test("a write during a render reaches a sibling that has already rendered", () => {
    const title = new State("old");
    const Heading = () => title.value;
    const Page = () => void (title.value = "new");
    expect(show([<Heading />, <Page />]).text()).toBe("new");
    takeWarnings();
  });

  test("a render that always writes its own state ends in an error that names the component", () => {
    const Restless = () => useState(0).value++;
    const { errors } = showFailing(<Restless />);
    takeWarnings();
    expect(errors.map(String)).toEqual([expect.stringContaining("Restless")]);
  });
});

describe("bindables", () => {
  test("a write renders nothing, and the value lasts", () => {
    let bindable;
    const Owner = vi.fn(() => (bindable = useBindable(() => 1)).value);
    const view = show(<Owner />);
    write(bindable, 2);
    expect(bindable).toBeInstanceOf(BindableReference);
    expect(view.text()).toBe("1");
    view.update(<Owner again />);
    expect(view.text()).toBe("2");
  });

  test("bind gives the connected element, and null on removal", () => {
    const reference = new BindableReference(null);
    const calls = [];
    const receive = (element) => calls.push(element && element.isConnected);
    const view = show([<i bind={reference} />, <b bind={receive} />]);
    expect(reference.value).toBe(view.find("i"));
    expect(view.html()).toBe("<i></i><b></b>");
    view.update(null);
    expect([reference.value, calls]).toEqual([null, [true, null]]);
  });

  test("old bindings are cleared, then new ones set, then effects run", () => {
    const log = [];
    const receive = (element) => log.push(element?.localName ?? null);
    function Swap(props) {
      useEffect(() => void log.push("effect"), "*");
      return [props.first && <i bind={receive} />, !props.first && <b bind={receive} />];
    }
    const view = show(<Swap first={false} />);
    view.update(<Swap first />);
    view.update(<Swap first={false} />);
    expect(log).toEqual(["b", "effect", null, "i", "effect", null, "b", "effect"]);
  });

  test("two elements can trade their references", () => {
    const [first, second] = [new BindableReference(null), new BindableReference(null)];
    const view = show([<i bind={first} />, <b bind={second} />]);
    view.update([<i bind={second} />, <b bind={first} />]);
    expect([first.value.localName, second.value.localName]).toEqual(["b", "i"]);
    view.update([<i />, <b bind={first} />]);
    expect(second.value).toBeNull();
  });

  test("an inline receiver is not called again, and the newest one gets the null", () => {
    const log = [];
    const Field = (props) => {
      const { round } = props;
      return <input bind={(element) => log.push([round, element?.localName])} />;
    };
    const view = show(<Field round={1} />);
    view.update(<Field round={2} />);
    view.unmount();
    expect(log).toEqual([
      [1, "input"],
      [2, undefined],
    ]);
  });
});

describe("contexts", () => {
  const Tone = createContext("default");
  const Reader = () => <i>{useContext(Tone).value}</i>;

  test("give the nearest provider's value, else the default", () => {
    const view = show([
      <Reader />,
      <Tone value="outer">
        <Tone value="inner">
          <Reader />
        </Tone>
        <Reader />
        <Tone value={undefined}>
          <Reader />
        </Tone>
      </Tone>,
    ]);
    expect(view.html()).toBe("<i>default</i><i>inner</i><i>outer</i><i></i>");
  });

  test("reach consumers through memoized parents, only when the value differs", () => {
    const Consumer = vi.fn(() => useContext(Tone).value.hue);
    const Middle = vi.fn(() => <Consumer />);
    const page = (value) => (
      <Tone value={value}>
        <Middle />
      </Tone>
    );
    const value = { hue: "red" };
    const view = show(page({ hue: "red" }));
    view.update(page(value));
    expect(Consumer).toHaveBeenCalledOnce();
    value.hue = "blue";
    view.update(page(value));
    expect([view.text(), Consumer.mock.calls.length, Middle.mock.calls.length]).toEqual(["blue", 2, 1]);
  });

  test("render a consumer once when its props change with the value", () => {
    const Consumer = vi.fn((props) => useContext(Tone).value + props.suffix);
    const page = (text) => (
      <Tone value={text}>
        <Consumer suffix={text} />
      </Tone>
    );
    const view = show(page("a"));
    view.update(page("b"));
    expect([view.text(), Consumer.mock.calls.length]).toEqual(["bb", 2]);
  });

  test("are live and read-only, and hold the very object that was provided", () => {
    let reference;
    const Consumer = () => void (reference = useContext(Tone));
    const value = { hue: "red" };
    const view = show(<Tone value={{ hue: "red" }} children={<Consumer />} />);
    view.update(<Tone value={value} children={<Consumer />} />);
    expect(reference).toBeInstanceOf(ContextReference);
    expect(reference.value).toBe(value);
    expect(() => (reference.value = "other")).toThrow();
  });

  test("reach a consumer that mounts later, in a render of its own parent", () => {
    const open = new State(false);
    const Drawer = () => open.value && <Reader />;
    const view = show(<Tone value="given" children={<Drawer />} />);
    open.value = true;
    flush();
    expect(view.text()).toBe("given");
  });

  test("follow a hook that is given another context", () => {
    const Other = createContext("other");
    const Consumer = (props) => useContext(props.context).value;
    const view = show(<Consumer context={Tone} />);
    view.update(<Consumer context={Other} />);
    expect(view.text()).toBe("other");
  });
});
