// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { flush, h, State } from "whack-ds";
import { compile } from "whack-ds/compiler";
import { fireEvent } from "whack-ds/testing";
import { show, showFailing, takeWarnings, write } from "../../support/dom.js";
import { compileMarkup, dialects, liveValues, modes, withRoot } from "../../support/markup.js";
import { loadScript } from "../../support/script.js";

const enter = (value) => (field) => fireEvent.input(field, { target: { value } });
const pick = (value) => (field) => fireEvent.change(field, { target: { value } });
const click = (field) => fireEvent.click(field);
const options = `<option value="1"/><option value="2"/>`;
const group = (type, first, second) =>
  `<input type="${type}" name="g" value=${first} bind:group={d.x}/><input type="${type}" name="g" value=${second} bind:group={d.x}/>`;

describe.each(dialects.flatMap((dialect) => modes.map((mode) => [dialect, mode])))("%s, %s", (dialect, mode) => {
  // The markup, the first value and what it shows, an edit of the last control, and what that stores.
  test.each([
    [`<input bind:value={d.x}/>`, "a", ["a"], enter("b"), "b"],
    [`<input bind:value={d.x}/>`, "a", ["a"], pick("b"), "b"],
    [`<input bind:value={d.x} {...{ id: "spread" }}/>`, "a", ["a"], enter("b"), "b"],
    [`<textarea bind:value={d.x}/>`, "a", ["a"], enter("b"), "b"],
    [`<input bind:value={d.x} type="number"/>`, 1, ["1"], enter("2.5"), 2.5],
    [`<input type="number" bind:value={d.x}/>`, 0, ["0"], enter(""), null],
    [`<input bind:value={d.x} type="range" max={500}/>`, 200, ["200"], enter("300"), 300],
    [`<input type="checkbox" bind:checked={d.x}/>`, true, [true], click, false],
    [`<select bind:value={d.x}>${options}</select>`, "2", [["2"]], pick("1"), "1"],
    [`<select bind:value={d.x}>${options}</select>`, 2, [["2"]], pick("1"), 1],
    [`<select bind:value={d.x}><option value=""/><option value={2}/></select>`, null, [[""]], pick("2"), 2],
    [
      `<select multiple bind:value={d.x}>${options}</select>`,
      ["2"],
      [["2"]],
      (field) => ((field[0].selected = true), fireEvent.change(field)),
      ["1", "2"],
    ],
    [group("radio", '"a"', '"b"'), "a", [true, false], click, "b"],
    [group("radio", '"1"', '"2"'), 1, [true, false], click, 2],
    [group("radio", "{true}", "{false}"), null, [false, false], click, false],
    [group("checkbox", '"a"', '"b"'), ["a"], [true, false], click, ["a", "b"]],
    [group("checkbox", "{1}", "{2}"), [2, 1], [true, true], click, [1]],
  ])("%s with %j", async (markup, first, shown, edit, stored) => {
    const view = await compileMarkup(`<p>${markup}</p>`, dialect);
    const x = new State(first);
    withRoot(h(view, { x }), mode, (container) => {
      expect(liveValues(container)).toEqual(shown);
      edit(container.firstChild.lastChild);
      expect(x.value).toEqual(stored);
      write(x, first);
      expect(liveValues(container)).toEqual(shown);
    });
  });

  test("the element's own handlers see the new value, and may change it", async () => {
    const view = await compileMarkup(
      `<input input={() => { d.x.value = d.x.value.slice(0, 2) }} bind:value={d.x}/>`,
      dialect,
    );
    const x = new State("");
    withRoot(h(view, { x }), mode, (container) => {
      for (const text of ["ab", "abc"]) enter(text)(container.firstChild);
      expect([x.value, liveValues(container)]).toEqual(["ab", ["ab"]]);
    });
  });

  test("a component gets the value and its change, and is skipped while the value stays", async () => {
    const Field = vi.fn((props) => h("button", { click: () => props.textChange(`${props.text}!`) }, props.text));
    const view = await compileMarkup(
      `<Field bind:text={d.x} textChange={(text) => d.seen.push(text, d.x.value)}/>`,
      dialect,
      { Field },
    );
    const [x, seen] = [new State("a"), []];
    withRoot(h(view, { x, seen }), mode, (container, update) => {
      click(container.firstChild);
      Field.mockClear();
      update(h(view, { x, seen, again: true }));
      expect([container.textContent, seen, Field.mock.calls]).toEqual(["a!", ["a!", "a!"], []]);
    });
  });
});

describe("paths in .sx", () => {
  test("a write replaces the objects along the path, of their classes, and leaves the rest", async () => {
    const { Main, orders, Line } = await loadScript(`
      public class Line { var count = 1; var tags = [] }
      [State(frozen)] public var orders = [{ lines: [new Line(), new Line()], notes: new Map([["a", "x"]]) }];
      public function Main() { const at = 1; return <p><input type="number" bind:value={orders[0]!.lines[at].count}/><input bind:value={orders[0].notes["a"]}/></p> }`);
    const [before] = orders.value;
    const [count, note] = show(h(Main)).findAll("input");
    enter("5")(count);
    enter("y")(note);
    const [{ lines, notes }] = orders.value;
    expect([lines[1].count, lines[1] instanceof Line, notes.get("a"), before.lines[1].count]).toEqual([
      5,
      true,
      "y",
      1,
    ]);
    expect([lines[0] === before.lines[0], lines[1].tags === before.lines[1].tags]).toEqual([true, true]);
  });

  test("a variable, a field, a store's field and a declared number", async () => {
    const { Main } = await loadScript(`
      class Draft { [State] var form = { title: "" } }
      function Title(props) (<input bind:value={props.draft.form.title}/>)
      public class Main extends whack.ds.UIComponent {
        [State] var name = "";
        function Main() {
          [State] var whole : int;
          [State] const draft = new Draft();
          final = <p><input bind:value={this.name}/><input type="number" bind:value={whole}/><Title draft={draft}/>{name}{whole}{draft.form.title}</p>
        }
      }`);
    const view = show(h(Main));
    view.findAll("input").forEach((field, index) => enter(["a", "2.5", "c"][index])(field));
    expect(view.text()).toBe("a2c");
  });

  test.each([
    ["<input bind:value={a + 1}/>", "not-bindable"],
    ['<input bind:value="a"/>', "not-bindable"],
    ["<input bind:value={b}/>", "not-bindable"],
    ["<input bind:value={a?.b}/>", "not-bindable"],
    ["<div bind:value={a}/>", "unknown-binding"],
    ["<input bind:open={a}/>", "unknown-binding"],
    ["<input bind:group={a}/>", "unknown-binding"],
    ['<input value="" bind:value={a}/>', "duplicate-attribute"],
  ])("%s is an error", (markup, code) => {
    const { diagnostics } = compile(`function F() { [State] var a; [Bindable] var b; return ${markup} }`, {
      filename: "a.sx",
    });
    expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
  });

  test("a path with no state on it is an error when it runs", async () => {
    const { Main } = await loadScript("public function Main(props) (<input bind:value={props.form.title}/>)");
    expect(String(showFailing(h(Main, { form: { title: "" } })).errors)).toContain("holds no state");
  });
});

test("mistakes with no compiler are errors or warnings", () => {
  const x = new State(1);
  expect(() => h("input", { "bind:value": "text" })).toThrow("takes a State");
  expect(() => h("div", { "bind:value": x })).toThrow("<div> has no bind:value");
  expect(() => h("input", { "bind:group": x })).toThrow("needs a value");
  enter("2")(show(h("input", { "bind:value": x })).find("input"));
  click(show(h("input", { type: "radio", "bind:checked": new State(false) })).find("input"));
  flush();
  expect(takeWarnings()).toEqual([expect.stringContaining('type="number"'), expect.stringContaining("bind:group")]);
});
