// @vitest-environment jsdom
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { hydrate, lazy, useAsync, useBindable, useEffect, useId, useState, w } from "whack-ds";
import { fireEvent } from "whack-ds/testing";
import { html, settle, takeWarnings } from "../../support/dom.js";
import { liveValues, outline, serverContainer, withRoot } from "../../support/markup.js";

const roots = [];

/** Serves `sent`, lets `meddle` at the page, then hydrates it with `node`. */
function revive(node, { sent = node, meddle = (container) => void container, options = {} } = {}) {
  const container = document.body.appendChild(serverContainer(sent, options));
  meddle(container);
  const before = [...container.querySelectorAll("*")];
  const root = hydrate(node, container, options);
  roots.push(root);
  return { container, root, lost: before.filter((element) => !element.isConnected).map(({ localName }) => localName) };
}

afterEach(() => {
  for (const root of roots.splice(0)) root.unmount();
  document.body.replaceChildren();
});

describe("hydrate", () => {
  test("binds, runs effects children first, and answers events", () => {
    const log = [];
    function Counter(props) {
      const count = useState(0);
      const button = useBindable(null);
      useEffect(() => void log.push(button.value.id));
      return [
        <button id={props.id} bind={button} click={() => count.value++} children={count.value} />,
        props.children,
      ];
    }
    const { container, lost } = revive(
      <Counter id="parent" children={[<Counter id="first" />, <Counter id="second" />]} />,
    );
    fireEvent.click(container.querySelector("#first"));
    expect([lost, log, container.textContent]).toEqual([[], ["first", "second", "parent"], "010"]);
  });

  test("keeps the server's ids, and gives new ones to what mounts later", () => {
    const Field = (props) => <label id={useId()}>{props.children}</label>;
    const ids = () => [...document.querySelectorAll("label")].map(({ id }) => id);
    const first = <Field children={<Field />} />;
    let sent;
    const { root } = revive([first], { meddle: () => (sent = ids()) });
    expect(ids()).toEqual(sent);
    root.update([first, <Field />]);
    revive(first, { options: { idPrefix: "side-" } });
    expect(new Set(ids()).size).toBe(5);
  });

  test("counts ids as the server did, through boundaries and very deep branches", () => {
    const Field = (props) => {
      const id = useId();
      return <label id={id} bind={(label) => label && seen.push(id)} children={props.children} />;
    };
    const Deep = (props) => [<Field />, props.left > 0 && <Deep left={props.left - 1} />, <Field />];
    const Broken = () => JSON.parse(useId());
    const seen = [];
    let sent;
    const page = [
      <Field />,
      <w.Boundary fallback={() => <Field />} children={[<Field />, <Broken />]} />,
      <Deep left={150} />,
      <w.Boundary children={<Deep left={150} />} />,
      <Field />,
    ];
    revive(page, { meddle: (container) => (sent = [...container.children].map(({ id }) => id)) });
    expect(seen).toEqual(sent);
    expect(new Set(seen).size).toBe(607);
  });

  test("takes useAsync, lazy, Portal and a failed Boundary cleanly", async () => {
    const Lazy = lazy(async () => ({ default: () => <b>page</b> }), <i>wait</i>);
    const Loader = () => <p>{useAsync(async () => "data").value ?? "pending"}</p>;
    const Broken = () => JSON.parse("{");
    const { container, lost } = revive([
      <Lazy />,
      <Loader />,
      <w.Portal children={<dialog>modal</dialog>} />,
      <w.Boundary fallback={() => <u>failed</u>} children={[<hr />, <Broken />]} />,
    ]);
    expect([lost, html(container)]).toEqual([[], "<i>wait</i><p>pending</p><u>failed</u>"]);
    expect(document.querySelectorAll("body > dialog")).toHaveLength(1);
    await settle();
    expect(html(container)).toBe("<b>page</b><p>data</p><u>failed</u>");
  });

  test("keeps what the user has entered, and tells the handlers", () => {
    function Form() {
      const [name, agreed, size] = [useState(""), useState(false), useState("s")];
      return [
        <input value={name.value} input={(event) => (name.value = event.target.value)} />,
        <input type="checkbox" checked={agreed.value} change={(event) => (agreed.value = event.target.checked)} />,
        <select value={size.value} change={(event) => (size.value = event.target.value)}>
          <option>s</option>
          <option>m</option>
        </select>,
        <textarea value="default" />,
        <output>{[name.value, agreed.value, size.value].join()}</output>,
      ];
    }
    const { container } = revive(<Form />, {
      meddle({ children: [name, agreed, size, notes] }) {
        [name.value, agreed.checked, size.value, notes.value] = ["Ada", true, "m", "notes"];
      },
    });
    expect(liveValues(container)).toEqual(["Ada", true, ["m"], "notes"]);
    expect(container.querySelector("output").textContent).toBe("Ada,true,m");
  });

  test("sends no change event to a field that is still being typed in, and keeps text that no handler takes", () => {
    const log = [];
    const note = (event) => log.push(`${event.type} ${event.target.value}`);
    const field = <input value="" input={note} change={note} />;
    const { container } = revive([field, field, field], {
      meddle({ children: [left, typing] }) {
        [left.value, typing.value] = ["left", "typing"];
        typing.focus();
      },
    });
    expect(log).toEqual(["input left", "change left", "input typing"]);
    expect(liveValues(container)).toEqual(["left", "typing", ""]);
  });

  test("fills in a password, which the server never sends", () => {
    let sent;
    const { container } = revive(<input type="password" value="secret" />, { meddle: (page) => (sent = html(page)) });
    expect([sent, liveValues(container)]).toEqual(['<input type="password">', ["secret"]]);
  });

  test("keeps the elements of unsafeHTML that is spelled unlike its serialization", () => {
    expect(revive(<p unsafeHTML="<b class=a>&#65;</b><br/>" />).lost).toEqual([]);
  });

  test("repairs what a parser has restructured, and a boundary that failed only on the server", () => {
    const page = (child) => (
      <main>
        <p children={<div>inside</div>} />
        <table children={<tr children={<td>cell</td>} />} />
        <w.Boundary fallback={() => <u>failed</u>}>{child}</w.Boundary>
      </main>
    );
    const Broken = () => JSON.parse("{");
    const { container } = revive(page(<b />), { sent: page(<Broken />) });
    expect(takeWarnings()[0]).toMatch(/mismatch/);
    expect(outline(container)).toBe(withRoot(page(<b />), "client", outline));
  });

  test("leaves foreign nodes and attributes, without a warning", () => {
    const page = (text) => (
      <p>
        {text}
        <b>b</b>
      </p>
    );
    const { container, root, lost } = revive(page("a"), {
      meddle(container) {
        container.prepend("\n  ", document.createComment("note"), document.createElement("spell-check"));
        container.querySelector("b").before(Object.assign(document.createElement("span"), { className: "added" }));
        container.querySelector("p").setAttribute("data-extension", "");
      },
    });
    root.update(page("z"));
    expect([lost, outline(container.querySelector("p"))]).toEqual([[], 'z<span class="added"/><b>b</b>']);
  });

  test("a custom element that has added its own children keeps them", () => {
    const { lost } = revive(<my-editor />, {
      meddle: ({ firstChild }) => firstChild.append(document.createElement("div")),
    });
    expect(lost).toEqual([]);
  });
});

describe("a mismatch", () => {
  test.each([
    ["text", <p>old</p>, <p>new</p>, []],
    ["longer text", <p>new and more</p>, <p>new</p>, []],
    ["an attribute", <p title="old" id="gone" class="gone" />, <p title="new" lang="en" />, []],
    ["a data attribute", <p data-state="open" />, <p data-state="closed" />, []],
    ["a tag", <p children={<i />} />, <div children={<i />} />, ["p", "i"]],
    ["a missing element", <p />, <p children={<i />} />, []],
    ["an extra element", <p children={<i class="badge" />} />, <p>{false}</p>, ["i"]],
    ["an extra row", <ul>{[<li id="a" />, <li id="b" />]}</ul>, <ul>{[<li id="a" />]}</ul>, ["li"]],
    ["text for an element", <p>text</p>, <p children={<i />} />, []],
    ["markup", <p unsafeHTML="<i></i>" />, <p unsafeHTML="<u></u>" />, ["i"]],
  ])("in %s is repaired in its own subtree, with a warning", (_, sent, node, expectedLost) => {
    const page = (inner) => (
      <main>
        <hr />
        {inner}
        <br />
      </main>
    );
    const { container, lost } = revive(page(node), { sent: page(sent) });
    const warnings = takeWarnings();
    expect([outline(container), lost]).toEqual([withRoot(page(node), "client", outline), expectedLost]);
    expect(warnings[0]).toMatch(/mismatch/i);
  });

  test("between any two trees of bare elements ends in the client's tree", () => {
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("a", "ab", "", null),
        fc
          .tuple(fc.constantFrom("div", "span"), fc.array(tie("node"), { maxLength: 3 }))
          .map(([Tag, children]) => <Tag>{children}</Tag>),
      ),
    }));
    const property = fc.property(node, node, (sent, wanted) => {
      const error = vi.fn();
      const { container } = revive(<main>{wanted}</main>, { sent: <main>{sent}</main>, options: { error } });
      takeWarnings();
      expect(outline(container), `from ${outline(serverContainer(sent))}`).toBe(
        withRoot(<main>{wanted}</main>, "client", outline),
      );
      expect(error).not.toHaveBeenCalled();
    });
    fc.assert(property, { seed: 9, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) });
  });
});

test("a property that reflects to an attribute is no mismatch", () => {
  const { container } = revive(<p prop:id="note" />);
  expect([container.querySelector("p").id, takeWarnings()]).toEqual(["note", []]);
});

test("rows straight in a table are kept, without the groups that the parser adds", () => {
  const { container, lost } = revive(<table><col /><tr><td>a</td></tr><tr><td>b</td></tr></table>);
  expect(html(container)).toBe("<table><col><tr><td>a</td></tr><tr><td>b</td></tr></table>");
  expect(lost).toEqual(["colgroup", "tbody"]);
});
