// @vitest-environment jsdom
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createContext, Fragment, State, useContext, useEffect, useState } from "whack-ds";
import { range, show, takeWarnings, write } from "../../support/dom.js";
import { compileMarkup, dialects } from "../../support/markup.js";

/** Counts what `action` does to the DOM under `container`, and leaves out the counts that are zero. */
function operations(container, action) {
  const observer = new MutationObserver(() => {});
  observer.observe(container, { subtree: true, childList: true, attributes: true, characterData: true });
  const before = new Set(container.querySelectorAll("*"));
  action();
  const counts = {};
  const count = (name) => (counts[name] = (counts[name] ?? 0) + 1);
  const elements = (nodes) => [...nodes].filter((node) => node instanceof Element);
  for (const record of observer.takeRecords()) {
    if (record.type !== "childList") count(record.type === "attributes" ? "attributes" : "texts");
    for (const node of elements(record.addedNodes)) count(before.has(node) ? "moved" : "inserted");
    if (elements(record.removedNodes).some((node) => !node.isConnected)) count("removals");
  }
  observer.disconnect();
  return counts;
}

/** The weight of the heaviest rising run, by the plain quadratic method. */
function longestRise(numbers, weightOf = (_number) => 1) {
  const lengths = [];
  for (const number of numbers) {
    lengths.push(weightOf(number) + Math.max(0, ...lengths.filter((_, at) => numbers[at] < number)));
  }
  return Math.max(0, ...lengths);
}

describe.each(dialects)("DOM operations in %s", (dialect) => {
  const rows = (from, count) => range(count).map((at) => ({ id: from + at, label: `row ${from + at}` }));
  const hundred = rows(0, 100);

  test.each([
    ["render again", { rows: rows(0, 100) }, {}, 0],
    ["replace", { rows: rows(100, 100) }, { inserted: 100, removals: 1 }, 100],
    ["update", { rows: hundred.map((row) => (row.id % 10 ? row : { ...row, label: "!" })) }, { texts: 10 }, 10],
    ["select", { rows: hundred, selected: 5 }, { attributes: 1 }, 1],
    ["swap", { rows: hundred.with(1, hundred[98]).with(98, hundred[1]) }, { moved: 2 }, 0],
    ["remove", { rows: hundred.toSpliced(4, 1) }, { removals: 1 }, 0],
    ["append", { rows: rows(0, 150) }, { inserted: 50 }, 50],
    ["prepend", { rows: rows(-1, 101) }, { inserted: 1 }, 1],
    ["move the first to the end", { rows: [...hundred.slice(1), hundred[0]] }, { moved: 1 }, 0],
    ["reverse", { rows: hundred.toReversed() }, { moved: 99 }, 0],
    ["clear", { rows: [] }, { removals: 1 }, 0],
  ])("a table: %s", async (_, next, expected, expectedRenders) => {
    let renders = 0;
    const row = await compileMarkup(
      `<tr class={d.selected ? "danger" : ""}><td>{d.row.id}</td><td><a click={() => d.select()}>{d.row.label}</a></td></tr>`,
      dialect,
    );
    const table = await compileMarkup(
      `<table><tbody>{d.rows.map((row) => <Row key={row.id} row={row} selected={row.id === d.selected} select={() => row.id} />)}</tbody></table>`,
      dialect,
      { Row: (props) => (renders++, row(props)) },
    );
    const view = show(table({ rows: hundred }));
    renders = 0;
    expect(operations(view.container, () => view.update(table(next)))).toEqual(expected);
    expect(renders).toBe(expectedRenders);
    expect(view.text()).toBe(next.rows.map(({ id, label }) => id + label).join(""));
  });

  test("any change of order takes the fewest moves, for memoized items of two nodes", async () => {
    const pair = await compileMarkup(`<><dt>{d.id}</dt><dd /></>`, dialect);
    const list = await compileMarkup(`<dl><hr />{d.map((id) => <Pair key={id} id={id} />)}<hr /></dl>`, dialect, {
      Pair: pair,
    });
    const ids = fc.uniqueArray(fc.nat(11), { maxLength: 12, size: "max" });
    const view = show(null);
    const property = fc.property(ids, ids, (before, after) => {
      view.update(list(before));
      const { moved = 0, inserted = 0 } = operations(view.container, () => view.update(list(after)));
      const kept = after.map((id) => before.indexOf(id)).filter((at) => at >= 0);
      expect([moved, inserted]).toEqual([2 * (kept.length - longestRise(kept)), 2 * (after.length - kept.length)]);
      expect(view.text()).toBe(after.join(""));
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });
});

describe("keys", () => {
  const Item = (props) => <li>{`${useState(props.id).value}>${props.id} `}</li>;

  test("carry state, while unkeyed items match by position", () => {
    const page = (ids) => [ids.map((id) => <Item key={id} id={id} />), ids.map((id) => <Item id={id} />)];
    const view = show(page(["a", "b"]));
    view.update(page(["b", "a"]));
    expect(view.text()).toBe("b>b a>a a>b b>a ");
  });

  test("move a light item around a heavy one", () => {
    const heavy = (
      <Fragment key="heavy">
        {range(5).map(() => (
          <i />
        ))}
      </Fragment>
    );
    const light = [<b key={1} />, <b key={2} />];
    const view = show([heavy, ...light]);
    expect(operations(view.container, () => view.update([...light, heavy]))).toEqual({ moved: 2 });
  });

  test("move the fewest nodes when runs of items of any size change places", () => {
    const runs = fc.array(fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 }), { maxLength: 6 });
    const property = fc.property(runs, fc.gen(), (sizesByRun, pick) => {
      const sizes = sizesByRun.flat();
      let next = 0;
      const order = pick(
        fc.shuffledSubarray,
        sizesByRun.map((run) => run.map(() => next++)),
      ).flat();
      const item = (id) => (
        <Fragment
          key={id}
          children={range(sizes[id]).map(() => (
            <i>{id},</i>
          ))}
        />
      );
      const view = show(range(sizes.length).map(item));
      const { moved = 0 } = operations(view.container, () => view.update(order.map(item)));
      expect(moved).toBe(order.reduce((sum, id) => sum + sizes[id], 0) - longestRise(order, (id) => sizes[id]));
      expect(view.text()).toBe(order.map((id) => `${id},`.repeat(sizes[id])).join(""));
    });
    fc.assert(property, { seed: 7, numRuns: 150 });
  });

  test("reset a single child when they change, and only then", () => {
    const view = show(<ul children={<Item key={0} id="a" />} />);
    view.update(<ul children={<Item key={0} id="b" />} />);
    expect(view.text()).toBe("a>b ");
    view.update(<ul children={<Item key={1} id="c" />} />);
    expect(view.text()).toBe("c>c ");
  });

  test("may be any value", () => {
    const keys = [{}, {}, Symbol(), NaN, 0, "", false];
    const page = (order) => order.map((at) => <Item key={keys[at]} id={at} />);
    const view = show(page(range(7)));
    const before = view.findAll("li");
    view.update(page(range(7).reverse()));
    expect(view.findAll("li").map((item) => before.indexOf(item))).toEqual(range(7).reverse());
  });

  test("that are duplicates still render every item, with a warning", () => {
    const keys = fc.array(fc.constantFrom("a", "b", "c", undefined), { maxLength: 7 });
    const page = (list) => list.map((key, at) => <li key={key}>{`${key}${at}`}</li>);
    const view = show(page(["a", "a"]));
    expect(takeWarnings()).toEqual([expect.stringMatching(/"a".*duplicate/)]);
    const property = fc.property(keys, (list) => {
      view.update(page(list));
      return view.text() === list.map((key, at) => `${key}${at}`).join("");
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
    takeWarnings();
  });

  test("a conditional sibling does not disturb the state of the others", () => {
    const page = (open, id) => (
      <ul>
        {open && <Item id="extra" />}
        <Item id={id} />
      </ul>
    );
    const view = show(page(false, "a"));
    view.update(page(true, "b"));
    expect(view.text()).toBe("extra>extra a>b ");
  });
});

describe("depth", () => {
  test("1,000 nested components mount, update and unmount, with effects from the inside out", () => {
    const Tone = createContext("");
    const log = [];
    function Level(props) {
      useEffect(() => void log.push(props.left), []);
      return props.left ? <Level left={props.left - 1} text={props.text} /> : props.text + useContext(Tone).value;
    }
    const page = (text) => <Tone value={text}>({<Level left={1000} text={text} />})</Tone>;
    const view = show(page("a"));
    view.update(page("b"));
    expect([view.text(), log]).toEqual(["(bb)", range(1001)]);
  });

  test("a deep branch does not change the order of effects among its siblings", () => {
    const log = [];
    const Logged = (props) => (useEffect(() => void log.push(props.name)), props.children);
    const Deep = (props) => (props.left ? <Deep left={props.left - 1} /> : <Logged name="deep" />);
    show(<Logged name="parent" children={[<Logged name="before" />, <Deep left={200} />, <Logged name="after" />]} />);
    expect(log).toEqual(["before", "deep", "after", "parent"]);
  });
});

describe("nodes that others add or change", () => {
  const Tail = (props) => props.state.value;
  const page = (ids, tail) => (
    <ul>
      {ids.length > 2 ? "many" : <b>few</b>}
      {ids.map((id) => [<li key={id}>{id}</li>, `text ${id}`][id % 2])}
      <Tail state={tail} />
    </ul>
  );

  const meddlers = {
    "insert before": (node) => node.before(document.createElement("ins")),
    wrap(node) {
      const wrapper = document.createElement("font");
      node.replaceWith(wrapper);
      wrapper.append(node);
    },
    replace: (node) => node.replaceWith(document.createElement("font")),
    remove: (node) => node.remove(),
    normalize: (node) => node.parentNode.normalize(),
  };

  test("never make an update throw, and all our elements still show", () => {
    const ids = fc.uniqueArray(fc.nat(7), { maxLength: 6 });
    const step = fc.tuple(fc.constantFrom(...Object.keys(meddlers)), fc.nat(9), ids);
    const property = fc.property(fc.array(step, { maxLength: 5 }), (steps) => {
      const tail = new State(null);
      const view = show(page([0, 1, 2], tail));
      for (const [meddler, at, next] of steps) {
        const { childNodes } = view.find("ul");
        if (childNodes.length) meddlers[meddler](childNodes[at % childNodes.length]);
        view.update(page(next, tail));
        write(tail, tail.value ? null : <hr />);
      }
      view.update(page([10, 12], tail));
      expect(view.findAll("li").map(({ textContent }) => textContent)).toEqual(["10", "12"]);
      expect(view.errors).toEqual([]);
      view.unmount();
    });
    fc.assert(property, { seed: 8, numRuns: 150 });
  });

  test("stay when our list is cleared", () => {
    const view = show(
      <ul>
        {range(3).map((id) => (
          <li key={id} />
        ))}
      </ul>,
    );
    view.find("li").after(document.createElement("ins"));
    view.update(<ul>{[]}</ul>);
    expect(view.html()).toBe("<ul><ins></ins></ul>");
  });

  test("what appears after normalize() has dropped the empty texts is in its place", () => {
    const line = (first, second) => <p>{[first, <hr />, second, <br />]}</p>;
    const view = show(line(null, ""));
    view.container.normalize();
    view.update(line(<b />, "text"));
    expect(view.html()).toBe("<p><b></b><hr>text<br></p>");
  });

  test("a widget that took the place of our text stays when that text goes", () => {
    const view = show(<div>{"Loading"}</div>);
    view.find("div").innerHTML = "<figure>chart</figure>";
    view.update(<div>{""}</div>);
    expect(view.html()).toBe("<div><figure>chart</figure></div>");
  });

  test("text that a translator replaced is shown again when it changes", () => {
    const view = show(<p>{"one"}</p>);
    view.find("p").firstChild.replaceWith(Object.assign(document.createElement("font"), { textContent: "eins" }));
    view.update(<p>{"two"}</p>);
    expect(view.text()).toBe("two");
  });
});
