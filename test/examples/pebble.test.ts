import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { useApp } from "../support/browser.js";

const app = useApp("test/fixtures/pebble-caller", { whack: true });

const boundElements = {
  application: ":scope",
  button: ":scope",
  "text-field": "input",
  checkbox: "input",
  select: "select",
  tabs: ":scope",
  dialog: ":scope",
  "virtual-list": ":scope",
  "text-area": "textarea",
  link: ":scope",
  spinner: ":scope",
  toasts: ":scope",
};

function survey(page: Page) {
  return page.evaluate(
    (components) =>
      components.map(([name, bound]) => {
        const root = document.querySelector(`.pebble-${name}`)!;
        const { order, borderTopWidth } = getComputedStyle(root);
        return { name, order, borderTopWidth, bound: (root.querySelector(bound) ?? root).hasAttribute("data-bound") };
      }),
    Object.entries(boundElements),
  );
}

test("every component takes bind, s: and a sheet with live parameters from its caller", async () => {
  const page = await app.open();
  const expected = (borderTopWidth: string) =>
    Object.keys(boundElements).map((name) => ({ name, order: "7", borderTopWidth, bound: true }));
  expect(await survey(page)).toEqual(expected("3px"));
  await page.getByRole("button", { name: "Change" }).click();
  expect(await survey(page)).toEqual(expected("4px"));
});

test("a caller's palette colours the components", async () => {
  const page = await app.open();
  const fill = await page.$eval(".pebble-button", (button) => {
    const context = document.createElement("canvas").getContext("2d")!;
    context.fillStyle = getComputedStyle(button).backgroundColor;
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data];
  });
  expect(fill).toEqual([0, 100, 0, 255]);
});

test("a control whose caller ignores an edit goes back to its value", async () => {
  const page = await app.open();
  await page.getByLabel("Text").pressSequentially("more");
  await page.getByLabel("Tick").click();
  await page.getByLabel("Choice").selectOption("a");
  expect(await page.getByLabel("Text").inputValue()).toBe("fixed");
  expect(await page.getByLabel("Tick").isChecked()).toBe(false);
  expect(await page.getByLabel("Choice").inputValue()).toBe("c");
});

test("a change handler beside a binding sees the new state", async () => {
  const page = await app.open();
  await page.getByLabel("Bound").pressSequentially("both");
  expect(await page.getByLabel("Bound").inputValue()).toBe("both");
  expect(await page.getByText("both", { exact: true }).count()).toBe(1);
});

test("the arrow keys pass over a disabled tab", async () => {
  const page = await app.open();
  await page.getByRole("tab", { name: "A" }).press("ArrowRight");
  expect(await page.textContent(":focus")).toBe("C");
});

test("a list that shrinks while scrolled shows what is left", async () => {
  const page = await app.open();
  const list = page.getByRole("listbox", { name: "Rows" });
  await list.evaluate((element) => element.scrollTo(0, 15_000));
  await list.getByRole("option", { name: "750", exact: true }).waitFor();
  await page.getByRole("button", { name: "Change" }).click();
  expect(await list.getByRole("option").allTextContents()).toEqual(["0", "1", "2"]);
});
