import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Kit } from "../fixtures/styles/kit/main.js";
import { projectRoot } from "../support/aliases.js";
import { useApp } from "../support/browser.js";

declare const kit: Kit;

const app = useApp("test/fixtures/styles/kit");
const read = (path: string) => readFileSync(join(projectRoot, path), "utf8");

/** Runs in the page: the rules that the browser took from the sheet, and what they compute for the sample. */
function apply({ text, html, scoped }: { text: string; html: string; scoped: boolean }) {
  const { h, link, show } = kit;
  document.body.replaceChildren();
  if (scoped) {
    // The host stands for the body, whose own margin is in no sheet.
    document.body.style.margin = "0";
    show(h("div", { id: "host", unsafeHTML: html }, link(text)), document.body);
  } else {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    document.adoptedStyleSheets = [sheet];
    show(h("div", { id: "sample", unsafeHTML: html }), document.body);
    document.body.replaceChildren(...document.getElementById("sample")!.childNodes);
  }
  const animations = document.getAnimations();
  for (const animation of animations) animation.cancel();

  // Keyframes are private, and so have longer names. Comments are dropped.
  const plain = (value: string) => value.replace(/-w[\da-z]{9}\b| \/\*.*?\*\//g, "");
  const flatten = (rules: CSSRuleList): string[] =>
    [...rules].flatMap((rule) =>
      "style" in rule ? plain((rule as CSSStyleRule).style.cssText) : flatten((rule as CSSGroupingRule).cssRules ?? []),
    );
  const host = document.getElementById("host") ?? document.body;
  const styles = [...host.querySelectorAll("*")].flatMap((element, index) =>
    ["", "::before", "::after"].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === "none") return [];
      return [...style]
        .sort()
        .map((name) => `${index} ${element.className}${pseudo} ${name}: ${plain(style.getPropertyValue(name))}`);
    }),
  );
  return {
    rules: flatten(document.adoptedStyleSheets[0].cssRules),
    styles: styles.join("\n"),
    animations: animations.length,
  };
}

test.each([
  ["node_modules/bootstrap/dist/css/bootstrap.css", "bootstrap.html", 2],
  ["node_modules/todomvc-app-css/index.css", "todos.html", 0],
])("%s loses no rule, and computes the same styles inside a host", async (sheet, sample, animations) => {
  const input = { text: read(sheet), html: read(`test/fixtures/styles/${sample}`) };
  const plain = await (await app.open()).evaluate(apply, { ...input, scoped: false });
  const scoped = await (await app.open()).evaluate(apply, { ...input, scoped: true });

  expect(plain.rules.length).toBeGreaterThan(40);
  expect(scoped.rules.toSorted()).toEqual(plain.rules.toSorted());
  const [expected, actual] = [plain, scoped].map(({ styles }) => new Set(styles.split("\n")));
  expect([...expected].filter((line) => !actual.has(line)).slice(0, 20)).toEqual([]);
  expect(actual.size).toBe(expected.size);
  expect([plain.animations, scoped.animations]).toEqual([animations, animations]);
});
