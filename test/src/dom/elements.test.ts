// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { h, State } from "whack-ds";
import { fireEvent } from "whack-ds/testing";
import { show, takeWarnings, write } from "../../support/dom.js";
import { compileMarkup, dialects, serverContainer } from "../../support/markup.js";

class FancyList extends HTMLElement {
  static observedAttributes = ["tone"];
  received = [];
  #items;
  label = "none";

  get items() {
    return this.#items;
  }

  set items(items) {
    this.received.push((this.#items = items));
  }

  get total() {
    return 0;
  }

  connectedCallback() {
    this.dispatchEvent(new CustomEvent("ready"));
  }
}
customElements.define("fancy-list", FancyList);

describe.each(dialects)("%s", (dialect) => {
  async function showMarkup(markup, data, scope?) {
    const view = await compileMarkup(markup, dialect, scope);
    const shown = show(view(data));
    return { ...shown, view, element: shown.container.firstElementChild, set: (next) => shown.update(view(next)) };
  }

  describe("attributes", () => {
    test("xlink:href has its namespace", async () => {
      const { findAll } = await showMarkup(`<svg><use xlink:href="#a" /><use xlink:href={d} /></svg>`, "#b");
      expect(findAll("use").map((use) => use.getAttributeNS("http://www.w3.org/1999/xlink", "href"))).toEqual([
        "#a",
        "#b",
      ]);
    });

    test("prop: sets a property and no attribute", async () => {
      const value = () => {};
      const { element, set } = await showMarkup(`<p prop:payload={d} prop:note="n" />`, value);
      expect([element.payload, element.note, element.attributes.length]).toEqual([value, "n", 0]);
      set(null);
      expect(element.payload).toBeNull();
    });

    test("indeterminate and muted are live properties", async () => {
      const { find, set } = await showMarkup(
        `<p><input type="checkbox" indeterminate={d} /><video muted={d} /><audio muted /></p>`,
        true,
      );
      const live = () => [find("input").indeterminate, find("video").muted, find("audio").muted];
      expect(live()).toEqual([true, true, true]);
      set(false);
      expect(live()).toEqual([false, false, true]);
    });

    test("a class object that changed in place is applied", async () => {
      const names = { a: true };
      const { element, set } = await showMarkup(`<p class={d} />`, names);
      set(Object.assign(names, { b: true }));
      expect(element.className).toBe("a b");
    });

    test.each([
      `<img src={d} loading="lazy" />`,
      `<img src="a.png" loading={d} />`,
      `<img src={d} {...{ loading: d }} />`,
    ])("loading is set before src in %s", async (markup) => {
      const { element } = await showMarkup(markup, "lazy");
      expect(element.getAttributeNames()).toEqual(["loading", "src"]);
    });

    test.each([
      ["onClick", () => {}, "click"],
      ["className", "a", "class"],
      ["htmlFor", "a", "for"],
      ["ref", () => {}, "bind"],
    ])("%s gets a warning with our spelling and the component", async (name, value, ours) => {
      const view = await compileMarkup(`<label {...d} />`, dialect);
      const Habit = () => view({ [name]: value });
      show(h(Habit));
      expect(takeWarnings()).toEqual([expect.stringMatching(new RegExp(`${name}.*"${ours}".*Habit`, "s"))]);
    });
  });

  describe("custom elements", () => {
    test("are upgraded first, and take properties where they have them or the value is an object", async () => {
      const { element, set } = await showMarkup(
        `<fancy-list items={d} label="given" extra={d} tone="warm" count={2} class="c" />`,
        [1],
      );
      expect([element.received, element.label, element.extra]).toEqual([[[1]], "given", [1]]);
      expect(element.getAttributeNames().sort()).toEqual(["class", "count", "tone"]);
      set("text");
      expect([element.items, element.getAttribute("extra")]).toEqual(["text", "text"]);
    });

    test("take a function for a property that they have through prop:, and a read-only property as an attribute", async () => {
      const format = () => {};
      const { element } = await showMarkup(`<fancy-list prop:items={d} total={3} />`, format);
      expect([element.items, element.getAttribute("total")]).toEqual([format, "3"]);
    });

    test("reach a handler with an event that they dispatch on connection", async () => {
      const ready = vi.fn();
      await showMarkup(`<div><fancy-list ready={() => d()} /></div>`, ready);
      expect(ready).toHaveBeenCalledOnce();
    });
  });

  describe("events", () => {
    test("have exactly the name that is written", async () => {
      const log = [];
      const { element } = await showMarkup(`<p my-event={d} valueChanged={d} />`, (event) => log.push(event.type));
      for (const type of ["my-event", "valuechanged", "valueChanged"]) element.dispatchEvent(new Event(type));
      expect(log).toEqual(["my-event", "valueChanged"]);
    });

    test("propagate natively, in turn with other listeners", async () => {
      const log = [];
      const note = (event) => log.push(`${event.currentTarget.localName} ${event.eventPhase}`);
      const { find } = await showMarkup(
        `<div click={d} capture:click={d}><p><b click={d} focus={d} /></p></div>`,
        note,
      );
      find("p").addEventListener("click", note);
      find("b").click();
      find("p").addEventListener("click", (event) => event.stopPropagation());
      find("b").click();
      find("b").dispatchEvent(new Event("focus"));
      expect(log).toEqual(["div 1", "b 2", "p 3", "div 3", "div 1", "b 2", "p 3", "b 2"]);
    });

    test("a passive handler cannot cancel", async () => {
      const { find } = await showMarkup(`<p><i passive:wheel={d} /><b wheel={d} /></p>`, (event) =>
        event.preventDefault(),
      );
      expect([fireEvent.wheel(find("i")), fireEvent.wheel(find("b"))]).toEqual([true, false]);
    });

    test("a new closure costs no DOM call, and a handler can go away and come back", async () => {
      const log = [];
      const { element, set } = await showMarkup(`<p click={d} />`, () => log.push("first"));
      element.click();
      const spies = ["addEventListener", "removeEventListener"].map((name) =>
        vi.spyOn(window.EventTarget.prototype, name),
      );
      set(() => log.push("second"));
      const calls = spies.flatMap(({ mock }) => mock.calls);
      vi.restoreAllMocks();
      element.click();
      set(null);
      element.click();
      set(() => log.push("third"));
      element.click();
      expect([calls, log]).toEqual([[], ["first", "second", "third"]]);
    });

    test("a handler that is attached while an event bubbles does not get that event", async () => {
      const outer = vi.fn();
      const shown = await showMarkup(`<div click={d.outer}><b click={d.inner} /></div>`, {
        inner: () => shown.set({ outer }),
      });
      shown.find("b").click();
      expect(outer).not.toHaveBeenCalled();
      shown.find("b").click();
      expect(outer).toHaveBeenCalledOnce();
    });

    test("nor does it when the first handler dispatches an event of the same type elsewhere", async () => {
      const targets = [];
      const outer = (event) => targets.push(event.target.localName);
      const shown = await showMarkup(`<div click={d.outer}><b click={d.inner} /><i /></div>`, {
        inner() {
          shown.set({ outer });
          shown.find("i").click();
        },
      });
      shown.find("b").click();
      expect(targets).toEqual(["i"]);
    });

    test("reach the source of a drag that has left the page, as they do natively", async () => {
      const ended = vi.fn();
      const { element, update } = await showMarkup(`<p dragend={d} />`, ended);
      element.remove();
      element.dispatchEvent(new Event("dragend"));
      update(null);
      expect(ended).toHaveBeenCalledOnce();
    });

    test("reach an element that a widget has moved out of the container", async () => {
      const click = vi.fn();
      const { find } = await showMarkup(`<p><b click={d} /></p>`, click);
      document.body.appendChild(find("b")).click();
      expect(click).toHaveBeenCalledOnce();
    });
  });

  describe("controls", () => {
    test("a form reset returns to the literals", async () => {
      const { element, findAll } = await showMarkup(
        `<form><input value="a" /><input type="checkbox" checked /></form>`,
      );
      const [text, box] = findAll("input");
      fireEvent.input(text, { target: { value: "typed" } });
      fireEvent.click(box);
      expect([text.value, box.checked]).toEqual(["typed", false]);
      element.reset();
      expect([text.value, box.checked]).toEqual(["a", true]);
    });

    test("attr:value is a default that a handler does not restore", async () => {
      const { element } = await showMarkup(`<input attr:value={d} input={() => {}} />`, "default");
      fireEvent.input(element, { target: { value: "typed" } });
      expect([element.value, element.defaultValue]).toEqual(["typed", "default"]);
    });

    test("an equal value is never written", async () => {
      const { element, set } = await showMarkup(`<input value={d} input={() => {}} />`, "a");
      element.value = "ab";
      const written = vi.spyOn(element, "value", "set");
      set("ab");
      fireEvent.input(element);
      expect(written).not.toHaveBeenCalled();
    });

    test("a refused edit is restored", async () => {
      const { element } = await showMarkup(`<input value={d} input={() => {}} />`, "fixed");
      fireEvent.input(element, { target: { value: "typed" } });
      expect(element.value).toBe("fixed");
    });

    test("an unrelated render keeps what is typed in a field that reports on change", async () => {
      const { element, set } = await showMarkup(`<input value={d[0]} title={d[1]} change={() => {}} />`, [
        "saved",
        "a",
      ]);
      fireEvent.input(element, { target: { value: "typed" } });
      set(["saved", "b"]);
      expect(element.value).toBe("typed");
      fireEvent.change(element);
      expect(element.value).toBe("saved");
    });

    test("a select follows options that a child renders late", async () => {
      const names = new State([]);
      const Options = () => names.value.map((name) => h("option", null, name));
      const { element } = await showMarkup(`<select value={d}><Options /></select>`, "b", { Options });
      for (const next of [
        ["a", "b"],
        ["b", "c"],
        ["c", "d", "b"],
      ]) {
        write(names, next);
        expect(element.value).toBe("b");
      }
    });
  });

  describe("safety", () => {
    const urls = [
      "javascript:run()",
      " JaVaScRiPt:run()",
      "\u0001java\tscr\nipt:run()",
      new URL("javascript:run()"),
      ["javascript:run()"],
    ];

    test.each(urls.map((url) => [url]))("the URL %j is refused", async (url) => {
      const { html, set, view } = await showMarkup(
        `<form action={d}><a href={d} attr:href={d} /><img src={d} /><button formaction={d} /><a {...{ HREF: d }} /><svg><a xlink:href={d} /></svg></form>`,
        "/safe",
      );
      set(url);
      expect(html() + serverContainer(view(url)).innerHTML).not.toMatch(/run|safe/);
      expect(takeWarnings()[0]).toContain("javascript:");
    });

    test("a URL that only mentions javascript: stays", async () => {
      const { element } = await showMarkup(`<a href={d} />`, "/search?q=javascript:run");
      expect(element.getAttribute("href")).toBe("/search?q=javascript:run");
    });

    test("prop:href refuses a URL object too", async () => {
      const { element } = await showMarkup(`<a prop:href={d} />`, new URL("javascript:run()"));
      expect([element.href, takeWarnings().length]).toEqual(["", 1]);
    });

    test.each(["onclick", "ONERROR", "attr:onfocus", "innerHTML", "srcdoc"])(
      "text for %s in a spread is refused",
      async (name) => {
        const props = { [name]: "<b>run()</b>" };
        const { html, view } = await showMarkup(`<><div {...d} /><fancy-list {...d} /></>`, props);
        expect(html() + serverContainer(view(props)).innerHTML).not.toContain("run");
        expect(takeWarnings()[0]).toContain("refused");
      },
    );

    test("a spread with a __proto__ key changes no prototype", async () => {
      const props = JSON.parse('{"__proto__":{"polluted":1},"prop:__proto__":{"polluted":1}}');
      const { findAll } = await showMarkup(`<><div {...d} /><fancy-list {...d} /></>`, props);
      takeWarnings();
      expect(findAll("*").map((element) => element.polluted)).toEqual([undefined, undefined]);
    });
  });
});
