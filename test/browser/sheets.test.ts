import { describe, expect, test } from "vitest";
import type { Kit } from "../fixtures/styles/kit/main.js";
import { useApp } from "../support/browser.js";
import { black, blue, clear, green, red } from "../support/colours.js";

declare const kit: Kit;

const app = useApp("test/fixtures/styles/kit");
const run = async <Result>(script: () => Result) => (await app.open()).evaluate(script);

describe("scoping", () => {
  test("each selector reaches just the elements that it should, and none outside the host", async () => {
    const reached = await run(() => {
      const { h, link, show } = kit;
      const Child = () => h("p", { id: "child", class: "a" }, h("b", { id: "deep", "meta:kind": "x" }));
      const reach = (text: string) => {
        const host = h("div", { id: "host", class: "a on" }, link(text), h(Child), h("i", { id: "last" }));
        const root = show(
          h(
            "main",
            { id: "outer", class: "outer" },
            host,
            h("p", { id: "sibling", class: "a" }, h("b", { id: "far" })),
          ),
        );
        const ids = [...document.querySelectorAll("*")]
          .filter((element) => getComputedStyle(element).order === "7")
          .map(({ id }) => id);
        root.unmount();
        return ids.join(" ");
      };
      const selectors = [
        ...[
          "root",
          ":host",
          ":root",
          "html",
          "body",
          "html body",
          "&",
          ":scope",
          ":where(:root)",
          "root.on",
          ":host(.on)",
        ],
        ...[
          "root.off",
          ":host(.off)",
          ":host-context(.outer)",
          "*",
          ".a",
          "root > *",
          "> p",
          "body p",
          "html > body.on b",
        ],
        ...[
          ".outer p",
          ".on p",
          ".outer root",
          "root + p",
          "root ~ * b",
          "p + i",
          ":is(root, b)",
          ":not(root) b",
          ":has(b)",
        ],
        ...["root:has(> i)", "[meta|kind=x]", "root.on b", "root.off b", ":not(i)"],
      ];
      const nested = [
        ".a { b { order: 7 } }",
        "root { & + p { order: 7 } }",
        "p { +i { order: 7 } }",
        "b { p & { order: 7 } }",
      ];
      nested.push(
        "root, p { > * { order: 7 } }",
        ".a { p& { order: 7 } }",
        "p { @media (minWidth: 1px) { order: 7 } }",
      );
      nested.push(
        "@scope (.a) { b { order: 7 } }",
        "@scope (p) { order: 7 }",
        "p { @scope (b) { :scope { order: 7 } } }",
      );
      nested.push(
        "@layer a, b; @layer b { i { order: 7 } } @layer a { i { order: 1 } }",
        "@supports (order: 1) { i { order: 7 } }",
      );
      nested.push("root { container-type: inline-size } @container (min-width: 1px) { b { order: 7 } }");
      return Object.fromEntries([
        ...selectors.map((s) => [s, reach(`${s} { order: 7 }`)]),
        ...nested.map((text) => [text, reach(text)]),
      ]);
    });
    expect(reached).toEqual({
      root: "host",
      ":host": "host",
      ":root": "host",
      html: "host",
      body: "host",
      "html body": "host",
      "&": "host",
      ":scope": "host",
      ":where(:root)": "host",
      "root.on": "host",
      ":host(.on)": "host",
      "root.off": "",
      ":host(.off)": "",
      ":host-context(.outer)": "host",
      "*": "child deep last",
      ".a": "child",
      "root > *": "child last",
      "> p": "child",
      "body p": "child",
      "html > body.on b": "deep",
      ".outer p": "",
      ".on p": "",
      ".outer root": "host",
      "root + p": "",
      "root ~ * b": "",
      "p + i": "last",
      ":is(root, b)": "host deep",
      ":not(root) b": "deep",
      ":has(b)": "child",
      "root:has(> i)": "host",
      "[meta|kind=x]": "deep",
      "root.on b": "deep",
      "root.off b": "",
      ":not(i)": "child deep",
      ".a { b { order: 7 } }": "deep",
      "root { & + p { order: 7 } }": "",
      "p { +i { order: 7 } }": "last",
      "b { p & { order: 7 } }": "deep",
      "root, p { > * { order: 7 } }": "child deep last",
      ".a { p& { order: 7 } }": "child",
      "p { @media (minWidth: 1px) { order: 7 } }": "child",
      "@scope (.a) { b { order: 7 } }": "deep",
      "@scope (p) { order: 7 }": "child",
      "p { @scope (b) { :scope { order: 7 } } }": "deep",
      "@layer a, b; @layer b { i { order: 7 } } @layer a { i { order: 1 } }": "last",
      "@supports (order: 1) { i { order: 7 } }": "last",
      "root { container-type: inline-size } @container (min-width: 1px) { b { order: 7 } }": "deep",
    });
  });

  test("root:hover and pseudo-elements work", async () => {
    const page = await app.open();
    await page.evaluate(() => {
      const text = "root:hover { color: red } root::before { content: 'a' } p:after { content: 'b' }";
      kit.show(kit.h("div", { id: "host", "s:margin": 50 }, kit.link(text), kit.h("p", null, "text")));
    });
    expect(await page.evaluate(() => kit.styleOf("host"))).toBe(black);
    await page.hover("#host");
    const seen = await page.evaluate(() => [
      kit.styleOf("host"),
      getComputedStyle(document.querySelector("#host")!, "::before").content,
      getComputedStyle(document.querySelector("p")!, "::after").content,
    ]);
    expect(seen).toEqual([red, '"a"', '"b"']);
  });

  test("a shadow root gets each sheet once, and its document gets the fonts", async () => {
    const seen = await run(() => {
      const { h, link, show, styleOf } = kit;
      const shadow = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "closed" });
      const text = "@font-face { font-family: Own; src: local(Arial) } root { color: param(tint) }";
      show(
        ["red", "blue"].map((tint) => h("p", { id: tint }, link(text, { tint }))),
        shadow,
      );
      const fonts = [...document.fonts].map((font) => font.family);
      return [
        styleOf("red", "color", shadow),
        styleOf("blue", "color", shadow),
        shadow.adoptedStyleSheets.length,
        fonts,
      ];
    });
    expect(seen).toEqual([red, blue, 1, ["Own"]]);
  });

  test("another document gets its own sheets, and sheets that others adopted stay", async () => {
    const seen = await run(() => {
      const { h, link, show, styleOf } = kit;
      const frame = document.body.appendChild(document.createElement("iframe")).contentDocument!;
      const node = h("p", { id: "p" }, link("root { color: red }"));
      show(node, frame.body);
      const foreign = new CSSStyleSheet();
      document.adoptedStyleSheets = [foreign];
      show(node).unmount();
      const kept = document.adoptedStyleSheets.includes(foreign);
      document.adoptedStyleSheets = [];
      show(node);
      return [styleOf("p", "color", frame), kept, styleOf("p")];
    });
    expect(seen).toEqual([red, true, red]);
  });
});

describe("precedence", () => {
  test("on every host the later sheet wins, in whatever order hosts mount", async () => {
    const wrong = await run(() => {
      const { h, link, show } = kit;
      const hosts = [[1], [3], [1, 2], [2, 1], [3, 2, 1], [2, 3, 1], [1, 3], [1, 2, 3], [1, 2, 1]];
      return hosts.flatMap((_, first) => {
        const shadow = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
        const inOrder = [...hosts.slice(first), ...hosts.slice(0, first)];
        for (const sheets of inOrder)
          show(h("p", null, ...sheets.map((n) => link(`root, b { order: ${n} }`)), h("b")), shadow);
        return inOrder.filter((sheets, index) =>
          [shadow.children[index], shadow.children[index].firstElementChild!].some(
            (element) => getComputedStyle(element).order !== `${sheets.at(-1)}`,
          ),
        );
      });
    });
    expect(wrong).toEqual([]);
  });

  test("a sheet that was loaded late can still be the weaker, without being inserted twice", async () => {
    const seen = await run(() => {
      const { h, link, show, styleOf } = kit;
      show(h("p", null, link("root { color: red }")));
      show(h("p", { id: "both" }, link(":host { color: blue }"), link("root { color: red }")));
      return [styleOf("both"), document.adoptedStyleSheets.length];
    });
    expect(seen).toEqual([red, 2]);
  });

  test("specificity still counts, and of two nested hosts the nearer wins a tie", async () => {
    const seen = await run(() => {
      const { h, link, show, styleOf } = kit;
      const [reds, blues] = [link("p { color: red }"), link("p { color: blue }")];
      show(h("div", null, reds, h("div", null, blues, h("p", { id: "a" }))));
      show(h("div", null, blues, h("div", null, reds, h("p", { id: "b" }))));
      show(h("div", null, link(".strong { color: green }"), reds, h("p", { id: "c", class: "strong" })));
      show(h("div", null, link("root p { color: green }"), reds, h("p", { id: "d" })));
      show(h("div", null, reds, h("p", { id: "e" }, link("root { color: blue }"))));
      return ["a", "b", "c", "d", "e"].map((id) => styleOf(id));
    });
    expect(seen).toEqual([blue, red, green, green, blue]);
  });

  test("a component extends its caller's sheets, with the caller's parameters, and `if` unlinks", async () => {
    const seen = await run(() => {
      const { h, w, link, show, styleOf } = kit;
      let renders = 0;
      const Badge = (props) => {
        renders++;
        const own = link("root { color: param(tint); background-color: param(tint) }", { tint: "blue" });
        return h("p", { id: "badge" }, own, h(w.Style, { extend: props.stylesheet }));
      };
      const view = (tint: string, on: boolean) => h(Badge, null, link("root { color: param(tint) }", { tint, if: on }));
      const root = show(view("red", true));
      const steps = [[styleOf("badge"), styleOf("badge", "background-color"), renders]];
      for (const [tint, on] of [
        ["red", true],
        ["green", true],
        ["green", false],
      ] as const) {
        root.update(view(tint, on));
        steps.push([styleOf("badge"), renders]);
      }
      return steps;
    });
    expect(seen).toEqual([
      [red, blue, 1],
      [red, 1],
      [green, 2],
      [blue, 3],
    ]);
  });
});

describe("parameters", () => {
  test("nested instances keep their own, and a missing one is unset", async () => {
    const seen = await run(() => {
      const { h, link, show, styleOf } = kit;
      const text = "b { background-color: param(tint); color: param(ink, green) }";
      const box = (id: string, parameters: object, inner?) =>
        h("div", null, link(text, parameters), h("b", { id }), inner);
      show(box("outer", { tint: "red", ink: "red" }, box("inner", { tint: "blue" }, box("bare", {}))));
      return [...["outer", "inner", "bare"].map((id) => styleOf(id, "background-color")), styleOf("inner")];
    });
    expect(seen).toEqual([red, blue, clear, green]);
  });

  test("paths, maps and numbers", async () => {
    const seen = await run(() => {
      const { h, link, show, styleOf } = kit;
      const text = `root { color: Property(theme.colors[0].text); width: param(n); order: param(n); height: calc(param(n) * 2px);
        transform: translateX(param(n)); margin: param(pair); justify-content: param(spread); top: Property(theme.missing.deep) }`;
      const map = new Map<string, unknown>([
        ["n", 1],
        ["pair", "1 2"],
        ["spread", "spaceBetween"],
      ]);
      show(h("p", { id: "p" }, link(text, { map, n: 5, theme: { colors: [{ text: "red" }] } })));
      return ["color", "width", "order", "height", "transform", "margin", "justify-content", "top"].map((name) =>
        styleOf("p", name),
      );
    });
    expect(seen).toEqual([red, "5px", "5", "10px", "matrix(1, 0, 0, 1, 5, 0)", "1px 2px", "space-between", "auto"]);
  });

  test("a thousand instances share one sheet, and a new value rewrites no rule", async () => {
    const seen = await run(() => {
      const { h, w, parseStyleSheet, show, styleOf } = kit;
      const sheet = parseStyleSheet("root { order: param(n) }");
      const view = (from: number) =>
        Array.from({ length: 1000 }, (_, n) => h("p", { id: `p${n}` }, h(w.Style, { sheet, n: from + n })));
      const root = show(view(0));
      const [rule] = document.adoptedStyleSheets[0].cssRules;
      root.update(view(1));
      return [
        styleOf("p999", "order"),
        document.adoptedStyleSheets.length,
        document.adoptedStyleSheets[0].cssRules[0] === rule,
      ];
    });
    expect(seen).toEqual(["1000", 1, true]);
  });

  test("quotes, semicolons and braces stay inside the one value", async () => {
    const values = ["red; order: 7", "red } * { order: 7", 'a"b', "red !important", "it's", "url(a", "/* a"];
    const page = await app.open();
    const seen = await page.evaluate((values) => {
      const { h, link, show, styleOf } = kit;
      const view = (value: string) =>
        h("p", { id: "p" }, link("root { color: param(value) } root::after { content: param(value) }", { value }));
      const root = show(null);
      return [...values, '"a;b}"'].map((value) => {
        root.update(view("blue"));
        root.update(view(value));
        return [styleOf("p"), styleOf("p", "order"), getComputedStyle(document.querySelector("p")!, "::after").content];
      });
    }, values);
    expect(seen).toEqual([...values, "a;b}"].map((value) => [black, "0", JSON.stringify(value)]));
  });

  test("bytes and blobs become object URLs, which are revoked when done with", async () => {
    const seen = await run(async () => {
      const { h, link, show, styleOf, svg } = kit;
      const revoked: string[] = [];
      const revoke = URL.revokeObjectURL;
      URL.revokeObjectURL = (url) => (revoked.push(url), revoke(url));
      const bytes = () => new TextEncoder().encode(svg("<rect width='1' height='1'/>"));
      const view = (parameters: object) =>
        h("p", { id: "p" }, link("root { background-image: param(picture) }", parameters));
      const url = () => styleOf("p", "background-image").slice(5, -2);
      const root = show(view({ "b:picture": bytes() }));
      const first = url();
      await Object.assign(new Image(), { src: first }).decode();
      root.update(view({ "b:picture": bytes() }));
      const keptForEqualBytes = url() === first && revoked.length === 0;
      root.update(view({ "b:map": { picture: new Blob([bytes()], { type: "image/svg+xml" }) } }));
      const second = url();
      await Object.assign(new Image(), { src: second }).decode();
      root.unmount();
      return { first, second, keptForEqualBytes, revoked };
    });
    expect(seen.first).toMatch(/^blob:/);
    expect(seen).toMatchObject({ keptForEqualBytes: true, revoked: [seen.first, seen.second] });
  });
});

test("animations run, each on the keyframes of its own sheet", async () => {
  const orders = await run(() => {
    const { h, link, show, styleOf } = kit;
    const host = (id: string, order: number, use: string) =>
      h("p", { id }, link(`root { ${use} } @keyframes fadeIn { from, to { order: ${order} } }`, { name: "fadeIn" }));
    show([
      host("a", 1, "animation: fadeIn 100s easeInOut"),
      host("b", 2, "animationName: fadeIn; animationDuration: 100s"),
      host("c", 3, "--motion: fadeIn 100s; animation: var(--motion)"),
      host("d", 4, "animation: param(name) 100s"),
      h("p", { id: "outside", "s:animation": "fadeIn 100s" }),
    ]);
    return [document.getAnimations().length, ...["a", "b", "c", "d", "outside"].map((id) => styleOf(id, "order"))];
  });
  expect(orders).toEqual([4, "1", "2", "3", "4", "0"]);
});

describe("inline styles", () => {
  test("after any update the attribute equals that of a fresh render", async () => {
    const differences = await run(() => {
      const { h, link, show } = kit;
      const styles = [
        null,
        { margin: 4, marginTop: 8 },
        { margin: 6, marginTop: 8 },
        { marginTop: 8, margin: 6 },
        { margin: 6 },
        { color: "red", "--x": 1 },
        { color: "no-such-colour", "--x": 2 },
        { color: "red !important", "--x": 2 },
        "color: blue; width: 3",
      ];
      const views = styles.flatMap((style) => [
        h("p", { style }),
        h("p", { style }, link("root { top: param(n) }", { n: 1 })),
      ]);
      const render = (...steps) => {
        const container = document.createElement("div");
        const root = show(null, container);
        for (const step of steps) root.update(step);
        return container.firstElementChild!.getAttribute("style");
      };
      return views
        .flatMap((from) => views.map((to) => [render(from, to), render(to)]))
        .filter(([updated, fresh]) => updated !== fresh);
    });
    expect(differences).toEqual([]);
  });
});

describe("portals", () => {
  test("children keep the enclosing sheets, parameters and custom properties, live", async () => {
    const seen = await run(async () => {
      const { h, w, link, show, styleOf, nextFrame } = kit;
      const text = `root { --accent: red; padding: 9 } root.dark { --accent: blue; .box { order: 1 } }
        .box { color: param(tint); b { color: var(--accent) } } root .box { z-index: 2 }`;
      const view = (tint: string, dark: boolean, on = true) =>
        h(
          "div",
          { class: { dark } },
          link(text, { tint, if: on }),
          h(
            w.Portal,
            null,
            h(
              "p",
              { id: "box", class: "box" },
              h("b", { id: "b" }),
              h(w.Portal, null, h("p", { id: "far", class: "box" })),
            ),
          ),
        );
      const look = () => [
        styleOf("box"),
        styleOf("b"),
        styleOf("box", "order"),
        styleOf("far"),
        styleOf("box", "z-index"),
      ];
      show(h("p", { id: "stranger", class: "box" }), document.body);
      const root = show(view("green", false));
      const steps: unknown[] = [
        [document.getElementById("box")!.parentNode === document.body, styleOf("box", "padding"), styleOf("stranger")],
        look(),
      ];
      root.update(view("blue", false));
      steps.push(look());
      root.update(view("blue", true));
      await nextFrame();
      steps.push(look());
      root.update(view("blue", true, false));
      steps.push(look());
      root.unmount();
      return [...steps, document.adoptedStyleSheets.length];
    });
    expect(seen).toEqual([
      [true, "0px", black],
      [green, red, "0", green, "2"],
      [blue, red, "0", blue, "2"],
      [blue, blue, "1", blue, "2"],
      [black, black, "0", black, "auto"],
      1,
    ]);
  });

  test("precedence holds through a portal, into a shadow root too", async () => {
    const seen = await run(() => {
      const { h, w, link, show, styleOf } = kit;
      const shadow = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
      const [reds, blues, greens] = ["red", "blue", "green"].map((colour) => link(`p { color: ${colour} }`));
      const portal = (id: string) => h(w.Portal, { to: shadow }, h("p", { id, class: id }));
      show(h("div", null, greens, portal("first")));
      show([h("div", null, reds, blues, portal("a")), h("div", null, blues, reds, portal("b"))]);
      show(h("div", null, reds, h("div", null, greens, portal("c"))));
      return ["a", "b", "c"].map((id) => styleOf(id, "color", shadow));
    });
    expect(seen).toEqual([blue, red, green]);
  });
});
