import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { useApp } from "../support/browser.js";
import { blue, green, red } from "../support/colours.js";
import { pixelOf, pixelPolicy } from "../support/pixels.js";

const app = useApp("test/fixtures/styles/app", { whack: true, csp: pixelPolicy });

const styleOf = (page: Page, id: string, property: string) =>
  page.locator(`#${id}`).evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

test("every form of <w:Style> applies in a production build", async () => {
  const page = await app.open();
  for (const id of ["card", "framed", "bytes"])
    await expect.poll(() => pixelOf(page, `#${id}`), { message: id }).toBe(blue);
  expect(await styleOf(page, "embedded", "color")).toBe(green);
  expect(await styleOf(page, "framed", "border-top-width")).toBe("3px");
  expect(await styleOf(page, "spread", "width")).toBe("7px");

  const look = () =>
    Promise.all([
      styleOf(page, "badge", "color"),
      styleOf(page, "badge", "order"),
      styleOf(page, "main", "gap"),
      pixelOf(page, "#icon"),
    ]);
  await expect.poll(look).toEqual([blue, "3", "2px", green]);
  await page.click("#toggle");
  await expect.poll(look).toEqual([red, "3", "4px", red]);
  expect(await styleOf(page, "badge", "background-color")).toBe(blue);
});

test("imported sheets keep their conditions, and share the importer's parameters and keyframes", async () => {
  const page = await app.open();
  const look = () =>
    Promise.all([
      styleOf(page, "card", "order"),
      styleOf(page, "imported", "order"),
      styleOf(page, "imported", "width"),
    ]);
  expect(await look()).toEqual(["5", "5", "30px"]);
  await page.setViewportSize({ width: 400, height: 400 });
  expect(await look()).toEqual(["5", "0", "auto"]);
});

test("the app ships no CSS parser and no development text", () => {
  const assets = join(app.directory, "assets");
  const code = readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), "utf8"))
    .join("");
  expect(code).toContain("adoptedStyleSheets");
  expect(code).not.toMatch(/is expected|is not closed|not one CSS value|no icon named/);
  // The parser alone is longer than this.
  expect(code.length).toBeLessThan(80_000);
});
