import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { renderToString, renderToStringAsync } from "whack-ds/server";
import { expect, test } from "vitest";
import { page as node } from "../fixtures/styles/served/page.js";
import { strictPolicy, useApp } from "../support/browser.js";
import { green, red } from "../support/colours.js";
import { pixelOf, screenshotStyle } from "../support/pixels.js";

const app = useApp("test/fixtures/styles/served", { csp: `${strictPolicy}; style-src 'nonce-abc' ${screenshotStyle}` });

async function expectStyled(page: Page) {
  await expect.poll(() => pixelOf(page, "#icon")).toBe(red);
  const seen = await page.evaluate(() => {
    const styleOf = (id: string) => getComputedStyle(document.getElementById(id)!);
    return [styleOf("page").display, styleOf("second").color, styleOf("icon").width];
  });
  expect(seen).toEqual(["flex", green, "20px"]);
}

test("a nonce takes no style attribute from the HTML of renderToString", () => {
  const { html } = renderToString(node, { nonce: "abc" });
  expect(html).toContain(" style=");
  expect(html.replace(/ data-w-style="[^"]*"/g, "")).toBe(renderToString(node).html);
});

test.each([renderToString, renderToStringAsync])(
  "%o: styles show before any script under a nonce policy, and hydration doubles none",
  async (render) => {
    const { html, head } = await render(node, { nonce: "abc" });
    const shell = readFileSync(join(app.directory, "index.html"), "utf8");
    const served = shell.replace("</head>", `${head}</head>`).replace('<div id="app">', `<div id="app">${html}`);
    writeFileSync(join(app.directory, "hydrated.html"), served);
    writeFileSync(join(app.directory, "static.html"), served.replace(/<script.*?<\/script>/, ""));
    const countSheets = () => document.styleSheets.length + document.adoptedStyleSheets.length;

    const before = await app.open("static.html");
    await expectStyled(before);
    const after = await app.open("hydrated.html");
    await expect.poll(() => after.title()).toBe("Hydrated");
    await expectStyled(after);

    expect(await after.evaluate(countSheets)).toBe(await before.evaluate(countSheets));
    expect(await after.locator("[data-w-style]").count()).toBe(0);
    const isBlockedAttribute = (problem) => render === renderToString && /style-src-attr|inline style/.test(problem);
    expect(app.takeProblems().filter((problem) => !isBlockedAttribute(problem))).toEqual([]);
  },
);
