import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import type { Kit } from "../fixtures/styles/kit/main.js";
import { useApp } from "../support/browser.js";
import { blue, green, red, white } from "../support/colours.js";
import { pixelOf, pixelPolicy } from "../support/pixels.js";

declare const kit: Kit;

const app = useApp("test/fixtures/styles/kit", { csp: pixelPolicy });

/** A page where `leaf` is red with no prefix, green under `zero` and blue under `base`, which also has `stem`. */
async function openWithIcons(): Promise<Page> {
  const page = await app.open();
  await page.evaluate(() => {
    const colours = { leaf: "red", "zero::leaf": "green", "base::leaf": "blue", "base::stem": "blue" };
    for (const [name, colour] of Object.entries(colours))
      kit.EyeExp[name] = { url: kit.halfImage(colour), monochrome: false };
  });
  return page;
}

/** Waits until the icons with these ids show these colours. */
async function expectPixels(page: Page, colours: Record<string, string>) {
  for (const [id, colour] of Object.entries(colours))
    await expect.poll(() => pixelOf(page, `#${id}`), { message: id }).toBe(colour);
}

test("a monochrome icon takes the inherited colour, and only others keep theirs or cast a shadow", async () => {
  const page = await openWithIcons();
  await page.evaluate(() => {
    const { h, w, show, EyeExp, halfImage } = kit;
    EyeExp.mono = { url: halfImage("red"), monochrome: true };
    const icon = (id: string, name: string, shadow: boolean) => h(w.EyeExp, { id, name, shadow, size: 40 });
    show(
      h(
        "div",
        { "s:color": "blue" },
        icon("mono", "mono", true),
        icon("plain", "leaf", false),
        icon("shadowed", "leaf", true),
      ),
    );
  });
  await expectPixels(page, { mono: blue, plain: red, shadowed: red });
  expect([await pixelOf(page, "#mono", 0.51), await pixelOf(page, "#plain", 0.51)]).toEqual([white, white]);
  const [r, g, b] = (await pixelOf(page, "#shadowed", 0.51)).match(/\d+/g)!.map(Number);
  expect([r < 250, r === g, b]).toEqual([true, true, 255]);
});

test("a bare name is looked up in each prefix in turn, then with none", async () => {
  const page = await openWithIcons();
  await page.evaluate(() => {
    const { h, w, show, link } = kit;
    const icon = (id: string, name = "leaf", props = {}) => h(w.EyeExp, { id, name, size: 20, ...props });
    show([
      icon("none"),
      h(
        "div",
        { "s:eyexpPrefix": "'zero', 'base'" },
        icon("first"),
        icon("second", "stem"),
        icon("full", "base::leaf"),
        icon("own", "leaf", { "s:eyexpPrefix": "'base'" }),
        h("p", { style: "eyexp-prefix: 'other'" }, icon("unprefixed"), icon("missing", "stem")),
      ),
      h(
        "div",
        null,
        link("root { eyexpPrefix: 'zero' } p { eyexpPrefix: param(set) } i { eyexpPrefix: none }", { set: "base" }),
        icon("sheet"),
        h("p", null, icon("parameter")),
        h("i", null, icon("reset")),
        h("i", { "s:eyexpPrefix": "base" }, icon("inline")),
      ),
    ]);
  });
  await expectPixels(page, {
    none: red,
    first: green,
    second: blue,
    full: blue,
    own: blue,
    unprefixed: red,
    missing: white,
  });
  await expectPixels(page, { sheet: green, parameter: blue, reset: red, inline: blue });
  expect(await page.locator("#missing").boundingBox()).toMatchObject({ width: 20, height: 20 });
});

test("a name that was drawn before any prefix was in use follows one that comes later", async () => {
  const page = await openWithIcons();
  const showUnder = (eyexpPrefix: string | null, id: string) =>
    page.evaluate(
      ([eyexpPrefix, id]) => {
        const { h, w, show } = kit;
        show(h("div", { style: { eyexpPrefix } }, h(w.EyeExp, { id, name: "leaf", size: 20 })));
      },
      [eyexpPrefix, id],
    );
  await showUnder(null, "early");
  await expectPixels(page, { early: red });
  await showUnder("zero", "late");
  await expectPixels(page, { early: red, late: green });
});

test("a class or a media query switches icon sets, in portals and shadow roots too", async () => {
  const page = await openWithIcons();
  await page.evaluate(() => {
    const { h, w, show, link } = kit;
    const icon = (id: string) => h(w.EyeExp, { id, name: "leaf", size: 20 });
    const text = "root.on { eyexpPrefix: 'zero' } @media (max-width: 500px) { root.on { eyexpPrefix: 'base' } }";
    show(
      h("div", { id: "host" }, link(text), icon("here"), h("div", { id: "island" }), h(w.Portal, null, icon("away"))),
    );
    show(icon("shadowed"), document.getElementById("island")!.attachShadow({ mode: "open" }));
  });
  await expectPixels(page, { here: red, away: red, shadowed: red });
  await page.evaluate(() => document.getElementById("host")!.classList.add("on"));
  await expectPixels(page, { here: green, away: green, shadowed: green });
  await page.setViewportSize({ width: 400, height: 400 });
  await expectPixels(page, { here: blue, away: blue, shadowed: blue });
});

test("setting or deleting an entry updates tags, sheets, parameters and inline styles, and renders nothing", async () => {
  const page = await openWithIcons();
  await page.evaluate(() => {
    const { h, w, show, link } = kit;
    const box = { "s:width": 20, "s:height": 20 };
    const App = () => {
      document.title += "!";
      return h(
        "div",
        { "s:eyexpPrefix": "'late'" },
        h(w.EyeExp, { id: "tag", name: "leaf", size: 20 }),
        h("p", { id: "inline", ...box, "s:background": "eyexp(leaf) noRepeat center / contain" }),
        h("p", { id: "sheet", ...box }, link("root { background: eyexp(late::leaf) center / contain }")),
        h(
          "p",
          { id: "parameter", ...box },
          link("root { background: param(image) center / contain }", { image: "eyexp('leaf')" }),
        ),
      );
    };
    show(h(App));
  });
  const before = { tag: red, inline: red, sheet: white, parameter: red };
  await expectPixels(page, before);
  await page.evaluate(() => void (kit.EyeExp["late::leaf"] = { url: kit.halfImage("blue") }));
  await expectPixels(page, { tag: blue, inline: blue, sheet: blue, parameter: blue });
  await page.evaluate(() => delete kit.EyeExp["late::leaf"]);
  await expectPixels(page, before);
  expect(await page.title()).toBe("Test!");
});

test("an address or a name with quotes, semicolons or braces stays one value", async () => {
  const page = await app.open();
  await page.evaluate(() => {
    const { h, w, show, EyeExp, svg } = kit;
    const name = 'a"]{}b; \\';
    EyeExp[name] = {
      url: `data:image/svg+xml,${svg(`<!-- ");}*{order:7;\\\n' --><rect width="2" height="2" fill="green"/>`)}`,
    };
    show(h(w.EyeExp, { id: "icon", name, size: 20 }));
  });
  await expectPixels(page, { icon: green });
  expect(await page.evaluate(() => kit.styleOf("app", "order"))).toBe("0");
});

test("a thousand icons read no style or layout, and those not shown reach no sheet", async () => {
  const page = await openWithIcons();
  const seen = await page.evaluate(() => {
    const { h, w, show, flush, EyeExp, parseStyleSheet } = kit;
    const sheet = parseStyleSheet("root { color: param(tint); eyexpPrefix: 'zero' }");
    let reads = 0;
    const count = <Result>(result: Result) => (reads++, result);
    window.getComputedStyle = () => count(document.body.style);
    Element.prototype.getBoundingClientRect = () => count(new DOMRect());
    // A new element starts a transition only if its style was computed before the change.
    const computesStyle = (action: () => unknown) => {
      const probe = document.body.appendChild(document.createElement("p"));
      probe.style.transition = "opacity 100s";
      action();
      probe.style.opacity = "0";
      return probe.getAnimations().length > 0;
    };
    const item = () => h("p", null, h(w.Style, { sheet, tint: "red" }), h(w.EyeExp, { name: "leaf" }));
    const forced = {
      mount: computesStyle(() => show(Array.from({ length: 1000 }, item))),
      read: computesStyle(() => document.body.offsetWidth),
    };
    const rules = () => document.adoptedStyleSheets.flatMap((adopted) => [...adopted.cssRules]);
    const before = rules();
    for (let index = 0; index < 5000; index++) EyeExp[`zero::icon${index}`] = { url: `${index}.svg` };
    flush();
    return {
      reads,
      forced,
      sheets: document.adoptedStyleSheets.length,
      untouched: rules().every((rule, index) => rule === before[index]),
    };
  });
  // The components' sheet, and the one that all icons share.
  expect(seen).toEqual({ reads: 0, forced: { mount: false, read: true }, sheets: 2, untouched: true });
});
