// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { createContext, flush, State, untrack, useContext, useDerived, useEffect, useState } from "whack-ds";
import { range, show, takeWarnings, write } from "../../support/dom.js";

const records = (count) => range(count).map((id) => ({ id, tags: [id] }));

/** It looks like data until something subscribes. */
class Subject {
  observers = [];
  subscribe(next) {
    const observer = { next };
    this.observers.push(observer);
    return () => this.observers.splice(this.observers.indexOf(observer), 1);
  }
}

class Editor {
  dom = document.createElement("div");
  version = 0;
}

/** Each makes a page in which something reads `value` and calls `ran`. */
const readers = {
  "an effect's prop": (ran) => {
    const Reader = (props) => useEffect(() => void ran(props.value));
    return (value) => <Reader value={value} />;
  },
  "an effect's list": (ran) => {
    const Reader = (props) => useEffect(() => void ran(), [props.value, 1]);
    return (value) => <Reader value={value} />;
  },
  "an effect's state": (ran) => {
    const state = new State(null);
    const Reader = () => useEffect(() => void ran(state.value));
    return (value) => ((state.value = value), (<Reader />));
  },
  "a derived value": (ran) => {
    // One closure, which a development build has no need to check.
    const Reader = (props) => useDerived(useState(() => () => void ran(props.value)).value).value;
    return (value) => <Reader value={value} />;
  },
  "a context's consumer": (ran) => {
    const Shared = createContext(null);
    const Reader = () => void ran(useContext(Shared).value);
    return (value) => <Shared value={value} children={<Reader />} />;
  },
};

describe.each(Object.entries(readers))("%s", (name, makePage) => {
  function runsAgain(first, next) {
    const ran = vi.fn();
    const page = makePage(ran);
    const view = show(page(first));
    view.update(page(next(first)));
    view.unmount();
    return ran.mock.calls.length > 1;
  }

  test("compares large data by value", () => {
    expect(runsAgain(records(500), () => records(500))).toBe(false);
    expect(runsAgain(records(500), (same) => same)).toBe(false);
    expect(runsAgain(records(500), (same) => (same[499].tags.push(1), same))).toBe(true);
    expect(runsAgain(records(500), (old) => old.with(499, { id: -1 }))).toBe(true);
    expect(runsAgain(new Uint8Array(999), (same) => (same[998]++, same))).toBe(true);
  });

  test("compares deep, cyclic and shared data", () => {
    const chain = (last) => range(3000).reduce((next) => ({ next }), { last });
    expect([runsAgain(chain(1), () => chain(1)), runsAgain(chain(1), () => chain(2))]).toEqual([false, true]);
    const doubling = () => range(60).reduce((half) => [half, half], []);
    expect(runsAgain(doubling(), doubling)).toBe(false);
    const family = () => {
      const parent = { children: [] };
      parent.children = range(200).map((id) => ({ id, parent }));
      return parent;
    };
    expect(runsAgain(family(), family)).toBe(false);
    const list = records(100);
    expect(runsAgain([list, list], () => [records(100), records(100)])).toBe(false);
  });

  test("compares frozen data by value, and the functions in data by identity", () => {
    const frozen = () => new State(records(500), { frozen: true }).value;
    expect([runsAgain(frozen(), frozen), runsAgain(frozen(), (old) => old.slice(1))]).toEqual([false, true]);
    const act = () => {};
    expect([runsAgain({ act }, () => ({ act })), runsAgain({ act }, () => ({ act() {} }))]).toEqual([false, true]);
  });

  test("takes a live object by identity in an effect, and as changed elsewhere", () => {
    const isEffect = name.includes("effect");
    expect(runsAgain(new Editor(), (same) => (same.version++, same))).toBe(!isEffect);
    expect(runsAgain({ editor: new Editor() }, ({ editor }) => ({ editor }))).toBe(!isEffect);
    expect(runsAgain(new Editor(), ({ dom }) => Object.assign(new Editor(), { dom }))).toBe(true);
  });

  test("takes an instance whose only functions are its own fields, or its class's constructor, for data", () => {
    class Amount {
      constructor() {
        this.constructor = Amount;
      }
      cents = 1;
    }
    class Todo {
      price = new Amount();
      toggle = () => {};
    }
    expect([
      runsAgain(new Todo(), (same) => same),
      runsAgain(new Todo(), (same) => (same.price.cents++, same)),
    ]).toEqual([false, true]);
  });
});

describe("live objects", () => {
  test.each([
    ["alone", (subject) => subject, (value) => value],
    ["in data", (subject) => ({ list: [subject] }), (value) => value.list[0]],
  ])("an effect that subscribes to one runs once for it, and again for another: %s", (_, wrap, unwrap) => {
    const [first, second] = [new Subject(), new Subject()];
    const effect = vi.fn((subject) => subject.subscribe(() => {}));
    const Reader = (props) => useEffect(() => effect(unwrap(props.value)));
    const view = show(<Reader value={wrap(first)} />);
    view.update(<Reader value={wrap(first)} />);
    view.update(<Reader value={wrap(first)} />);
    expect(effect).toHaveBeenCalledOnce();
    view.update(<Reader value={wrap(second)} />);
    expect([first.observers.length, second.observers.length]).toEqual([0, 1]);
  });

  test("writing the same one renders its readers, unless an effect writes it", () => {
    const editor = new State(new Editor());
    const Reader = vi.fn(() => {
      useEffect(() => void (editor.value = untrack(() => editor.value)), "*");
      return editor.value.version;
    });
    const view = show(<Reader />);
    expect(Reader).toHaveBeenCalledOnce();
    editor.value.version++;
    write(editor, editor.value);
    expect([view.text(), Reader.mock.calls.length]).toEqual(["1", 2]);
  });
});

describe("writing equal data settles", () => {
  const act = () => {};
  const values = {
    large: () => records(500),
    frozen: () => new State(records(500), { frozen: true }).value,
    "with a function": () => ({ act }),
  };

  test.each(Object.entries(values))("in an effect that runs after each render: %s", (_, make) => {
    const Writer = vi.fn(() => {
      const state = useState(make);
      useEffect(() => void (state.value = make()), "*");
    });
    show(<Writer />);
    expect(Writer.mock.calls.length).toBeLessThanOrEqual(2);
  });

  test.each(Object.entries(values))("in a render: %s", (_, make) => {
    const Writer = vi.fn(() => void (useState(null).value = make()));
    show(<Writer />);
    expect(Writer).toHaveBeenCalledTimes(2);
  });

  test("when the effect replaces a part in place", () => {
    const form = new State({ rows: records(500), errors: [] });
    const effect = vi.fn(() => void (form.value = Object.assign(form.value, { errors: ["empty"] })));
    const Form = () => useEffect(effect);
    show(<Form />);
    expect(effect).toHaveBeenCalledTimes(2);
  });
});

test("says once that exact comparisons keep walking very large data, but not of a frozen state", () => {
  function edit(state) {
    const Reader = () => useEffect(() => void state.value);
    const view = show(<Reader />);
    for (const id of range(20)) {
      state.value = state.value.with(id, { id: -1 });
      flush();
    }
    view.unmount();
    return takeWarnings();
  }
  expect(edit(new State(records(5000), { frozen: true }))).toEqual([]);
  expect(edit(new State(records(5000)))).toEqual([expect.stringContaining("frozen: true")]);
});
