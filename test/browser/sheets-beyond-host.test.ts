// Where a sheet reaches past its host: the document's transitions, events, portals, and other windows.
import { describe, expect, test } from "vitest";
import type { Kit } from "../fixtures/styles/kit/main.js";
import { isFirefox, useApp } from "../support/browser.js";
import { black, blue, green, red } from "../support/colours.js";

declare const kit: Kit;

const app = useApp("test/fixtures/styles/kit");
const run = async <Result>(script: () => Result) => (await app.open()).evaluate(script);
const white = "rgb(255, 255, 255)";

test.each(["a document", "a shadow root"])("view transitions are the document's, for a host in %s", async (where) => {
  const page = await app.open();
  const seen = await page.evaluate(async (where) => {
    const { h, link, show, styleOf } = kit;
    const container = document.getElementById("app")!;
    const root = where === "a document" ? document : container.attachShadow({ mode: "open" });
    container.style.cssText = "view-transition-name: card; view-transition-class: tile";
    document.documentElement.className = "back";
    const text = `::view-transition { order: 1 } ::view-transition-group(card) { order: 2; animation: slide 9s }
      @layer a { @media screen { html::view-transition-old(*.tile), p { order: 3 } } } @keyframes slide { from, to { z-index: 4 } }
      :root:active-view-transition-type(next) { &::view-transition-new(root) { order: 5 } b { order: 6 } }
      .back::view-transition-image-pair(card) { order: 7 } :active-view-transition p { z-index: 8 }
      root::view-transition-old(root), div ::view-transition-old(root), html.other::view-transition-old(root) { order: 9 }`;
    show(h("div", null, link(text), h("p", { id: "p" }, h("b", { id: "b" }, "a"))), container.shadowRoot ?? container);
    const before = [styleOf("p", "z-index", root), styleOf("b", "order", root)];
    await document.startViewTransition({ update() {}, types: ["next"] }).ready;
    const part = (name: string) => getComputedStyle(document.documentElement, `::view-transition${name}`);
    const parts = ["", "-group(card)", "-old(card)", "-new(root)", "-image-pair(card)", "-old(root)"];
    const inside = [styleOf("p", "order", root), styleOf("p", "z-index", root), styleOf("b", "order", root)];
    return { before, orders: parts.map((name) => part(name).order), animated: part("-group(card)").zIndex, inside };
  }, where);
  expect(seen).toEqual({
    before: ["auto", "0"],
    orders: ["1", "2", "3", "5", "7", "0"],
    animated: "4",
    // Only `:host-context` lets a shadow root see the state of the document's root, and Firefox lacks it.
    inside: isFirefox && where === "a shadow root" ? ["3", "auto", "0"] : ["3", "8", "6"],
  });
});

test("handlers get an animation's name as it was written, and others' listeners the browser's", async () => {
  const seen = await run(async () => {
    const { h, link, show } = kit;
    const names: string[] = [];
    const note = (event: AnimationEvent) => void names.push(`${event.type} ${event.animationName}`);
    const host = (name: string) =>
      h("p", { animationstart: note }, link(`root { animation: ${name} 1ms } @keyframes ${name} { to { order: 1 } }`));
    const events = await new Promise<AnimationEvent[]>((done) => {
      const ended: AnimationEvent[] = [];
      const animationend = (event: AnimationEvent) => ended.push(event) === 3 && setTimeout(done, 0, ended);
      document.addEventListener("animationstart", note);
      show(h("div", { animationend, "capture:animationstart": note }, ["leave", "--k", '"two words"'].map(host)));
    });
    return [...names, ...events.map((event) => event.animationName)].map((name) => name.replace(/-w\w{9}$/, "-ID"));
  });
  const written = ["leave", "--k", "two words"];
  const starts = written.flatMap((name) => [name, name, `${name}-ID`].map((each) => `animationstart ${each}`));
  expect(seen).toEqual([...starts, ...written]);
});

describe("a portal", () => {
  test("keeps the colour scheme and the direction, live, and the target's other properties", async () => {
    const seen = await run(() => {
      const { h, w, link, show, styleOf } = kit;
      const text = `root { color-scheme: param(scheme); color: light-dark(green, white); direction: rtl; font-size: 30 }
        nav { color: red } p { background: light-dark(red, blue) }`;
      const portal = h(w.Portal, null, h("p", { id: "p" }), h("p", { id: "ltr", dir: "ltr" }));
      const view = (scheme: string) => h("div", null, link(text, { scheme }), h("nav", null, portal));
      const look = () => ["background-color", "color", "direction", "font-size"].map((name) => styleOf("p", name));
      const root = show(view("dark"));
      const dark = look();
      root.update(view("normal"));
      return [dark, look(), styleOf("ltr", "direction")];
    });
    expect(seen).toEqual([[blue, white, "rtl", "16px"], [red, black, "rtl", "16px"], "ltr"]);
  });

  test("keeps those of a style attribute", async () => {
    const seen = await run(() => {
      const { h, w, show, styleOf } = kit;
      document.getElementById("app")!.style.cssText = "color-scheme: dark; --ink: light-dark(red, blue)";
      show(h(w.Portal, null, h("p", { id: "p", "s:color": "var(--ink)" })));
      return styleOf("p");
    });
    expect(seen).toBe(blue);
  });

  test("gets the text of a page's sheet, below the browser's own styles and the sheet's layers", async () => {
    const seen = await run(() => {
      const { h, w, link, show, styleOf } = kit;
      const text = `@property --n { syntax: "*"; inherits: false } html { font: 20px / 1.5 monospace } body { color: green; --ink: red }
        nav { color: red; --n: 1 } @layer utilities { .own { color: var(--ink); --ink: blue; font-size: 10px } p { order: var(--n, 2) } }`;
      const children = [h("p", { id: "p" }), h("p", { id: "own", class: "own" }), h("h1", { id: "h1" })];
      show(h("div", null, link(text), h("nav", null, h(w.Portal, null, children))));
      const look = (id: string) => ["color", "font-family", "line-height", "order"].map((name) => styleOf(id, name));
      return ["p", "own", "h1"].map(look);
    });
    expect(seen).toEqual([
      [green, "monospace", "30px", "2"],
      // Firefox tells a line's height only in pixels, and not as the number that it was given as.
      [blue, "monospace", isFirefox ? "30px" : "15px", "2"],
      [green, "monospace", isFirefox ? "30px" : expect.stringMatching(/^(39|48)px$/), "0"],
    ]);
  });
});

describe.each(["frame", "popup"])("sheets and icons follow into a %s", (kind) => {
  test("whatever is moved, and what is rendered there later", async () => {
    const page = await app.open();
    const seen = await page.evaluate(async (kind) => {
      const { EyeExp, h, w, link, show, halfImage } = kit;
      EyeExp.dot = { url: halfImage("red") };
      const create = () => document.createElement("div");
      const attached = () => document.body.appendChild(create());
      const pause = (time = 50) => new Promise((resolve) => setTimeout(resolve, time));
      const content = [h("p"), h(w.EyeExp, { name: "dot" })];
      const card = (text = "p { color: red }") => h("section", null, link(text), content);
      const portal = (to: Element) =>
        h("div", null, link("root { --ink: red } p { color: var(--ink) }"), h(w.Portal, { to }, content));

      /** Each renders a card, and gives the node to move and then the one that holds the card. */
      const scenes: Record<string, () => Promise<[Element, ParentNode?]> | [Element, ParentNode?]> = {
        container: (container = attached()) => (show(card(), container), [container]),
        element: (container = attached()) => (show(card(), container), [container.firstElementChild!]),
        target: (target = attached()) => (show(portal(target), attached()), [target]),
        detachedTarget: (target = create()) => (show(portal(target), attached()), [target]),
        shadowHost(host = attached()) {
          const shadow = host.attachShadow({ mode: "closed" });
          return (show(card(), shadow), [host, shadow]);
        },
        async waitingTarget(target = create()) {
          show(portal(target), attached());
          await pause();
          return [target];
        },
        async parked(wrapper = attached()) {
          show(card(), wrapper.appendChild(create()));
          wrapper.remove();
          await pause();
          return [wrapper];
        },
      };
      const open = () =>
        kind === "popup"
          ? window.open()!
          : document.body.insertBefore(document.createElement("iframe"), document.body.firstChild).contentWindow!;
      const look = (holder: ParentNode) => {
        const [p, icon] = ["p", "span"].map((tag) => getComputedStyle(holder.querySelector(tag)!));
        return `${p.color} ${icon.backgroundImage.slice(0, 9)}`;
      };

      const seen: Record<string, string> = {};
      for (const [name, scene] of Object.entries(scenes)) {
        const other = open();
        const staged = scene();
        const [moved, holder = moved] = staged instanceof Promise ? await staged : staged;
        other.document.body.append(moved);
        await pause(0);
        for (let tries = 0; staged instanceof Promise && tries < 200 && !look(holder).includes("url"); tries++)
          await pause();
        seen[name] = look(holder);
        other.close();
      }

      for (const part of ["container", "element"]) {
        const [other, container] = [open(), attached()];
        const root = show(h("main"), container);
        other.document.body.append(part === "container" ? container : container.firstElementChild!);
        root.update(h("main", null, card(`p { color: red } .${part} { top: 0 }`)));
        seen[`later in ${part}`] = look(other.document);
        root.update(h("main", null, h(w.Portal, null, h("hr"))));
        if (part === "container") seen.defaultTarget = other.document.querySelector("body > hr") ? seen.container : "";
        other.close();
      }
      return seen;
    }, kind);
    expect(Object.keys(seen)).toHaveLength(10);
    // Firefox does not tell us when a node that is in no document arrives in a popup.
    if (isFirefox && kind === "popup") for (const name of ["parked", "waitingTarget"]) delete seen[name];
    expect(seen).toEqual(Object.fromEntries(Object.keys(seen).map((name) => [name, `${red} url("data`])));
  });
});

test("a form is styled, and hands its styles to a portal, whatever its controls are named", async () => {
  const seen = await run(async () => {
    const { h, w, link, show } = kit;
    const names = [
      "style",
      "getAttribute",
      "setAttribute",
      "removeAttribute",
      "hasAttribute",
      "parentElement",
      "parentNode",
    ];
    names.push("matches", "closest", "ownerDocument", "getRootNode", "querySelectorAll", "nodeType", "isConnected");
    const controls = names.map((name) => h("input", { name }));
    const images = ["body", "defaultView", "adoptedStyleSheets", "querySelector"].map((name) => h("img", { name }));
    const view = (n: number) =>
      h(
        "form",
        { class: "on", "s:--n": n, "s:order": n },
        link(`body { line-height: 2 } root.on .far { order: var(--n); z-index: ${n} }`),
        controls,
        n > 1 && h(w.Portal, null, h("form", { class: "far" }, controls)),
      );
    const [container, frame] = [
      document.getElementById("app")!,
      document.body.appendChild(document.createElement("iframe")),
    ];
    show(images);
    const root = show(view(1), container);
    root.update(view(2));
    const [host, far] = document.forms;
    const here = [getComputedStyle(host).order, getComputedStyle(far).order, getComputedStyle(far).zIndex];
    frame.contentDocument!.body.append(host);
    await new Promise((resolve) => setTimeout(resolve));
    return [...here, getComputedStyle(host).lineHeight];
  });
  expect(seen).toEqual(["2", "2", "2", "32px"]);
});

test("inline styles that were shown before EyeExp was first used get their icons", async () => {
  const image = await run(() => {
    const { EyeExp, flush, h, show, styleOf, halfImage } = kit;
    const shadow = document.getElementById("app")!.attachShadow({ mode: "closed" });
    show(h("div", { "s:eyexpPrefix": "'late'" }, h("p", { id: "p", "s:backgroundImage": "eyexp(dot)" })), shadow);
    EyeExp["late::dot"] = { url: halfImage("red") };
    flush();
    return styleOf("p", "background-image", shadow);
  });
  expect(image).toMatch(/^url\("data:image/);
});
