// A sheet inside a host computes the same styles as the same text does as a page's CSS.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { compile as compileTailwind } from "tailwindcss";
import { expect, test } from "vitest";
import type { Kit } from "../fixtures/styles/kit/main.js";
import { features, sample } from "../fixtures/styles/modern.js";
import { projectRoot } from "../support/aliases.js";
import { useApp } from "../support/browser.js";

declare const kit: Kit;

const app = useApp("test/fixtures/styles/kit", { csp: false });
const read = (path: string) => readFileSync(join(projectRoot, path), "utf8");

/** Runs in the page. Shows the sample in a fresh frame, with the text as the frame's CSS and then as a host's sheet. */
function compare({ text, html }: { text: string; html: string }) {
  // Keyframes are private, and so have longer names. Comments are dropped.
  const plain = (value: string) => value.replace(/-w[\da-z]{9}\b|\/\*.*?\*\/|\s+/g, "");
  const flatten = (rules: CSSRuleList): string[] =>
    [...rules].flatMap((rule) =>
      "style" in rule ? plain((rule as CSSStyleRule).style.cssText) : flatten((rule as CSSGroupingRule).cssRules ?? []),
    );

  function observe(mode: "bare" | "page" | "host") {
    const frame = document.body.appendChild(
      Object.assign(document.createElement("iframe"), { width: 800, height: 600 }),
    );
    const view = frame.contentWindow as typeof window;
    // The host stands for the body, whose own margin is in no sheet.
    view.document.write(`<!doctype html><body style="margin: 0">${mode === "host" ? "" : html}`);
    view.document.close();
    if (mode === "host") kit.show(kit.h("div", { id: "host", unsafeHTML: html }, kit.link(text)), view.document.body);
    else view.document.adoptedStyleSheets = [new view.CSSStyleSheet()];
    if (mode === "page") view.document.adoptedStyleSheets[0].replaceSync(text);

    const animations = view.document.getAnimations().filter((animation) => "animationName" in animation);
    for (const animation of view.document.getAnimations()) {
      animation.pause();
      if (animation.timeline === view.document.timeline) animation.currentTime = 100;
    }
    const host = view.document.getElementById("host") ?? view.document.body;
    const pseudos = {
      "::marker": "li",
      "::placeholder": "input",
      "::first-letter": ".b",
      "::details-content": "details",
    };
    const styles = [...host.querySelectorAll("*")].flatMap((element, index) => {
      const own = Object.keys(pseudos).filter((pseudo) => element.matches(pseudos[pseudo]));
      return ["", "::before", "::after", ...own].flatMap((pseudo) => {
        const style = view.getComputedStyle(element, pseudo);
        if (/before|after/.test(pseudo) && style.content === "none") return [];
        // Elements of one page mostly inherit the same few thousand custom properties.
        const names = [...style].filter((name) => index === 0 || !name.startsWith("--"));
        return names.map(
          (name) => `${index} ${element.localName}${pseudo} ${name}: ${plain(style.getPropertyValue(name))}`,
        );
      });
    });
    const rules = new Set(flatten(view.document.adoptedStyleSheets[0].cssRules));
    frame.remove();
    return { styles: new Set(styles), rules, animations: animations.length };
  }

  const [bare, page, host] = (["bare", "page", "host"] as const).map(observe);
  const missing = (from: Set<string>, to: Set<string>) => [...from].filter((line) => !to.has(line)).slice(0, 10);
  return {
    hasEffect: missing(page.styles, bare.styles).length > 0,
    onlyOnPage: missing(page.styles, host.styles),
    onlyInHost: missing(host.styles, page.styles),
    lostRules: missing(page.rules, host.rules),
    animations: [page.animations, host.animations],
  };
}

const same = { hasEffect: true, onlyOnPage: [], onlyInHost: [] };

async function expectSame(page: Page, text: string, html: string, animations: number) {
  expect(await page.evaluate(compare, { text, html })).toEqual({
    ...same,
    lostRules: [],
    animations: [animations, animations],
  });
}

test("modern features", { timeout: 120_000 }, async () => {
  const page = await app.open();
  for (const [feature, text] of Object.entries(features)) {
    const { animations, lostRules, ...outcome } = await page.evaluate(compare, { text, html: sample });
    expect.soft(outcome, feature).toEqual(same);
    expect.soft(animations[1], feature).toBe(animations[0]);
  }
});

test.each([
  ["bootstrap/dist/css/bootstrap.css", "bootstrap.html", 2],
  ["todomvc-app-css/index.css", "todos.html", 0],
])("%s", async (sheet, html, animations) => {
  await expectSame(await app.open(), read(`node_modules/${sheet}`), read(`test/fixtures/styles/${html}`), animations);
});

test("Bulma", async () => {
  const html = `<div class="box content"><h1 class="title">Title</h1><button class="button is-primary is-loading">Go</button>
    <div class="columns" data-theme="dark"><p class="column is-half notification">Text</p></div></div>`;
  await expectSame(await app.open(), read("node_modules/bulma/css/bulma.css"), html, 1);
});

test("Tailwind, from its own compiler", async () => {
  const html = read("test/fixtures/styles/tailwind.html");
  const tailwind = await compileTailwind(`${read("node_modules/tailwindcss/index.css")}
    @theme { --color-brand: teal; --animate-wiggle: wiggle 1s infinite; @keyframes wiggle { 50% { rotate: 3deg } } }
    @layer components { .card { @apply rounded border p-2 } }`);
  const classes = [...html.matchAll(/class="([^"]*)"/g)].flatMap(([, list]) => list.split(" "));
  await expectSame(await app.open(), tailwind.build(classes), html, 3);
});

test("Open Props, with its animations used from inline styles", async () => {
  const text = ["open-props", "normalize", "buttons"]
    .map((name) => read(`node_modules/open-props/${name}.min.css`))
    .join("");
  const animations = [...new Set(text.match(/--animation-[-a-z]+(?=:)/g))];
  const html = `${sample}<button>Go</button>${animations.map((name) => `<i style="animation: var(${name})"></i>`).join("")}`;
  expect(animations.length).toBeGreaterThan(20);
  await expectSame(await app.open(), text, html, animations.length);
});

test("animate.css", async () => {
  const text = read("node_modules/animate.css/animate.css");
  const names = Array.from(text.matchAll(/^@keyframes (\w+)/gm), ([, name]) => name);
  const html = names.map((name) => `<p class="animate__animated animate__${name}">${name}</p>`).join("");
  expect(names.length).toBeGreaterThan(90);
  await expectSame(await app.open(), text, html, names.length);
});
