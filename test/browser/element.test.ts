import type { Page } from "playwright-core";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { defineElement } from "whack-ds/element";
import { launchBrowser, serveApp, watchPage } from "../support/browser.js";

let page: Page;
let problems: string[];

beforeAll(async () => {
  const site = await serveApp("test/fixtures/element", { development: true, whack: true });
  const browser = await launchBrowser();
  ({ page, problems } = await watchPage(browser));
  await page.goto(site.url);
  return () => Promise.all([browser.close(), site.close()]);
});
afterEach(() => expect(problems.splice(0)).toEqual([]));

/** Runs the body of an async function in the page, where the fixture's helpers are global. */
const inPage = (body: string) => page.evaluate(`(async () => { ${body} })()`);

test("with no DOM, nothing is defined and nothing fails", () => {
  expect(defineElement("x-server", () => null)).toBeTypeOf("function");
});

describe("properties", () => {
  test("follow their attributes, also when those are removed", async () => {
    await inPage(`e = await show('<x-shadow label="a" max-count="3" closed="false" items="no"></x-shadow>')`);
    expect(await inPage(`return propsOf(e)`)).toEqual({ label: "a", maxCount: 3, closed: true });
    await inPage(`e.removeAttribute("label"); e.removeAttribute("closed"); e.setAttribute("max-count", "many")`);
    expect(await inPage(`return propsOf(e)`)).toEqual({ closed: false });
  });

  test("take their type, and set their attributes, but for `value`", async () => {
    await inPage(`e = await show('<x-shadow title="t"></x-shadow>');
      Object.assign(e, { label: 5, maxCount: "7", closed: 1, items: [1], value: "secret", title: null })`);
    expect(await inPage(`return propsOf(e)`)).toEqual({
      label: "5",
      maxCount: 7,
      closed: true,
      items: [1],
      value: "secret",
    });
    expect(await inPage(`return [e.outerHTML, e.title]`)).toEqual([
      `<x-shadow label="5" max-count="7" closed=""></x-shadow>`,
      "",
    ]);
    expect(await inPage(`e.items.push(2); e.items = e.items; return propsOf(e).items`)).toEqual([1, 2]);
  });

  test("count when they were set before the definition, over the attributes", async () => {
    await inPage(`e = await show('<x-late label="old" closed max-count="1"></x-late>');
      Object.assign(e, { label: "new", closed: false, items: [1], value: "v" });
      defineElement("x-late", Probe, options)`);
    expect(await inPage(`return propsOf(e)`)).toEqual({
      label: "new",
      maxCount: 1,
      closed: false,
      items: [1],
      value: "v",
    });
    await inPage(`e.setAttribute("label", "later"); e.toggleAttribute("closed"); e.items = []`);
    expect(await inPage(`return propsOf(e)`)).toMatchObject({ label: "later", closed: true, items: [] });
  });

  test("can be given by a Whack component, with its handlers", async () => {
    await inPage(`const box = await show("<div></div>");
      const node = (label) => h("x-shadow", { label, items: [label], click: (event) => log.push(event.detail.type) }, label);
      mount(node("a"), box).update(node("b")); e = box.firstElementChild; rendered(e).querySelector("i").click()`);
    expect(await inPage(`return [propsOf(e), log]`)).toEqual([
      { label: "b", items: ["b"], closed: false },
      ["mounted", "click"],
    ]);
  });

  test.each(["remove", "style", "children", "textContent", "connectedCallback", "key"])(
    "cannot be named %s",
    async (name) => {
      await expect(inPage(`defineElement("x-bad", Probe, { attributes: { ${name}: String } })`)).rejects.toThrow(
        `<x-bad> cannot have the property "${name}"`,
      );
    },
  );
});

test("a component that failed for want of a property renders once it has it", async () => {
  await inPage(
    `defineElement("x-needy", (props) => h("p", null, props.items.length), options); e = await show("<x-needy></x-needy>")`,
  );
  await expect.poll(() => problems.splice(0).join()).toContain("length");
  expect(await inPage(`e.items = [1, 2]; await settle(); return e.shadowRoot.textContent`)).toBe("2");
});

test("a second definition leaves the first, and warns if it differs", async () => {
  expect(await inPage(`return defineElement("x-shadow", Probe, options) === customElements.get("x-shadow")`)).toBe(
    true,
  );
  expect(problems).toEqual([]);
  await inPage(`defineElement("x-shadow", () => null)`);
  await expect.poll(() => problems.splice(0).join()).toContain("<x-shadow> is defined already");
});

describe.each(["x-shadow", "x-light"])("%s", (tag) => {
  const show = (children = "") => inPage(`e = await show('<${tag}>${children}</${tag}><section></section>')`);
  const listen = (type: string) =>
    inPage(`log.length = 0; for (const target of [e, document.body]) {
      target.on${type} = ({ detail, constructor }) => void log.push(constructor.name + " " + (detail?.type ?? detail)) }`);
  const twice = (text: string) => [text, text];

  test("dispatches one event in the place of the native one", async () => {
    await show("<b>label</b>");
    await listen("click");
    await page.click("i");
    await page.click("b");
    expect(await inPage(`return log`)).toEqual([...twice("CustomEvent click"), ...twice("CustomEvent click")]);

    await inPage(`log.length = 0; e.addEventListener("focus", (event) => log.push(event.detail))`);
    await page.focus("input");
    expect(await inPage(`return log`)).toEqual(["inside"]);

    await listen("change");
    await page.keyboard.type("x");
    await page.keyboard.press("Enter");
    expect(await inPage(`return log`)).toEqual(twice("CustomEvent x"));
  });

  test("lets its children's events pass, and a listener cancel the native one", async () => {
    await show("<select></select>");
    await listen("change");
    await page.dispatchEvent("select", "change");
    expect(await inPage(`return log`)).toEqual(twice("Event undefined"));
    await inPage(`location.hash = ""; e.onclick = (event) => event.preventDefault()`);
    await page.click("i");
    expect(await inPage(`return location.hash`)).toBe("");
  });

  test("keeps its state and sheets when it is moved, and starts afresh after a removal", async () => {
    await show("text");
    await inPage(
      `e.label = "kept"; rendered(e).querySelector("i").click(); e.remove(); document.querySelector("section").append(e); await settle()`,
    );
    const state = `return [rendered(e).dataset.clicks, getComputedStyle(rendered(e)).color, propsOf(e).label, log.join()]`;
    expect(await inPage(state)).toEqual(["1", "rgb(1, 2, 3)", "kept", "mounted"]);
    expect(await inPage(`e.remove(); await settle(); return [rendered(e), e.innerHTML]`)).toEqual([null, "text"]);
    await inPage(`document.body.append(e)`);
    expect(await inPage(state)).toEqual(["0", "rgb(1, 2, 3)", "kept", "mounted,cleaned,mounted"]);
  });

  test.each([
    ["a shadow root", `document.querySelector("section").attachShadow({ mode: "open" })`],
    ["another document", `document.body.appendChild(document.createElement("iframe")).contentDocument.body`],
  ])("has its state, sheets and handlers in %s", async (_, parent) => {
    await show();
    await inPage(`rendered(e).querySelector("a").removeAttribute("href"); rendered(e).querySelector("i").click();
      ${parent}.append(e); await settle();
      rendered(e).querySelector("i").click(); await settle()`);
    expect(await inPage(`return [getComputedStyle(rendered(e)).color, rendered(e).dataset.clicks]`)).toEqual([
      "rgb(1, 2, 3)",
      "2",
    ]);
  });

  test("passes the focus to its first control", async () => {
    await show();
    expect(await inPage(`e.focus(); return (e.shadowRoot ?? document).activeElement.localName`)).toBe("a");
  });
});

test("with no shadow root, children go where the component shows them, however they come and go", async () => {
  await inPage(`e = await show("<x-light></x-light>")`);
  const after = (change: string) => inPage(`${change}; await settle(); return e.querySelector("a").textContent`);
  expect(await inPage(`return e.querySelector("a").innerHTML`)).toBe("<i>*</i>");
  expect(await after(`b = new Text("b"); e.append(b, "d")`)).toBe("*bd");
  expect(await after(`e.prepend("a"); e.insertBefore(new Text("c"), b.nextSibling)`)).toBe("*abcd");
  expect(await after(`e.removeChild(b); e.closed = true`)).toBe("*");
  expect(await after(`e.closed = false`)).toBe("*acd");
  expect(await after(`e.textContent = "text"`)).toBe("*text");
  expect(await inPage(`return log`)).toEqual(["mounted"]);
  expect(await after(`e.innerHTML = "<b>markup</b>"`)).toBe("*markup");
  expect(await after(`e.replaceWith((e = e.cloneNode(true)))`)).toBe("*markup");
  expect(await inPage(`return document.querySelectorAll("a").length`)).toBe(1);
});
