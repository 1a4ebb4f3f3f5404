import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { accessibilityProblems } from "./axe.js";
import { isFirefox, useApp } from "../support/browser.js";

const app = useApp("docs/examples/todos", { whack: true });
const storageKey = "todos-whack-ds";

const titles = (page: Page) => page.locator(".todo-list li label").allTextContents();
const completedTitles = (page: Page) => page.locator(".todo-list li.completed label").allTextContents();
const item = (page: Page, title: string) => page.locator(".todo-list li", { hasText: title });
const stored = (page: Page) => page.evaluate((key) => localStorage.getItem(key), storageKey);
const focused = (page: Page) => page.evaluate(() => document.activeElement!.className);

async function add(page: Page, ...todos: string[]) {
  for (const title of todos) {
    await page.fill(".new-todo", title);
    await page.press(".new-todo", "Enter");
  }
}

async function openWithThree() {
  const page = await app.open();
  await add(page, "Buy milk", "Feed cat", "Walk dog");
  return page;
}

function doubleClick(page: Page, title: string) {
  const label = item(page, title).locator("label");
  // Driven over BiDi, Firefox takes Playwright's double click for two single ones.
  return isFirefox ? label.dispatchEvent("dblclick") : label.dblclick();
}

async function edit(page: Page, title: string, text: string) {
  await doubleClick(page, title);
  await page.fill(".edit", text);
}

async function showFilter(page: Page, name: string) {
  await page.getByRole("link", { name }).click();
  await page.locator(".filters .selected", { hasText: name }).waitFor();
}

describe("adding", () => {
  test("an empty list has the field focused, and no main section or footer", async () => {
    const page = await app.open();
    expect(await focused(page)).toBe("new-todo");
    expect(await page.locator(".main, .footer").count()).toBe(0);
  });

  test("Enter appends the trimmed title and clears the field, and blank text adds nothing", async () => {
    const page = await app.open();
    await add(page, "   ");
    expect(await titles(page)).toEqual([]);
    await add(page, "  Buy milk ", "<b>Feed</b> & cat");
    expect(await titles(page)).toEqual(["Buy milk", "<b>Feed</b> & cat"]);
    expect(await page.inputValue(".new-todo")).toBe("");
    expect([await page.isVisible(".main"), await page.isVisible(".footer")]).toEqual([true, true]);
  });

  test("the Enter that ends a composition adds nothing", async () => {
    const page = await app.open();
    await page.fill(".new-todo", "にほん");
    await page.dispatchEvent(".new-todo", "keydown", { key: "Enter", isComposing: true });
    expect(await titles(page)).toEqual([]);
  });
});

describe("completing and removing", () => {
  test("a toggle marks its item, and the counter follows", async () => {
    const page = await openWithThree();
    expect(await page.textContent(".todo-count")).toBe("3 items left");
    await item(page, "Buy milk").locator(".toggle").check();
    await item(page, "Walk dog").locator(".toggle").check();
    expect(await completedTitles(page)).toEqual(["Buy milk", "Walk dog"]);
    expect(await page.textContent(".todo-count")).toBe("1 item left");
    expect(await page.textContent(".todo-count strong")).toBe("1");
    await item(page, "Buy milk").locator(".toggle").uncheck();
    expect(await completedTitles(page)).toEqual(["Walk dog"]);
  });

  test("toggle-all sets every item, and mirrors them", async () => {
    const page = await openWithThree();
    await page.check(".toggle-all");
    expect(await completedTitles(page)).toHaveLength(3);
    expect(await page.textContent(".todo-count")).toBe("0 items left");
    await item(page, "Feed cat").locator(".toggle").uncheck();
    expect(await page.isChecked(".toggle-all")).toBe(false);
    await item(page, "Feed cat").locator(".toggle").check();
    expect(await page.isChecked(".toggle-all")).toBe(true);
    await page.click("label[for=toggle-all]");
    expect(await completedTitles(page)).toEqual([]);
  });

  test("the destroy button shows on hover, and removes its item", async () => {
    const page = await openWithThree();
    const button = item(page, "Feed cat").locator(".destroy");
    const opacity = () => button.evaluate((element) => getComputedStyle(element).opacity);
    // Headless Firefox reports that it cannot hover, so it gets the layout for touch screens.
    expect(await opacity()).toBe(isFirefox ? "1" : "0");
    await item(page, "Feed cat").hover();
    expect(await opacity()).toBe("1");
    await button.click();
    expect(await titles(page)).toEqual(["Buy milk", "Walk dog"]);
  });

  test("clear-completed shows only while it has work, and leaves toggle-all unchecked", async () => {
    const page = await openWithThree();
    expect(await page.isVisible(".clear-completed")).toBe(false);
    await item(page, "Feed cat").locator(".toggle").check();
    await page.click(".clear-completed");
    expect(await titles(page)).toEqual(["Buy milk", "Walk dog"]);
    expect(await page.isVisible(".clear-completed")).toBe(false);
    await page.check(".toggle-all");
    await page.click(".clear-completed");
    expect(await page.locator(".main, .footer").count()).toBe(0);
    await add(page, "Start again");
    expect(await page.isChecked(".toggle-all")).toBe(false);
  });
});

describe("editing", () => {
  test("a double click swaps the item's controls for a focused field with its title", async () => {
    const page = await openWithThree();
    await doubleClick(page, "Feed cat");
    expect(await focused(page)).toBe("edit");
    expect(await page.inputValue(".editing .edit")).toBe("Feed cat");
    expect(await page.locator(".editing :is(.toggle, label, .destroy):visible").count()).toBe(0);
  });

  test.each([
    ["Enter", (page: Page) => page.keyboard.press("Enter")],
    ["blur", (page: Page) => page.click("h1")],
  ])("%s saves the trimmed text, and removes an item left blank", async (_, finish) => {
    const page = await openWithThree();
    await edit(page, "Feed cat", "  Feed fish ");
    await finish(page);
    expect(await titles(page)).toEqual(["Buy milk", "Feed fish", "Walk dog"]);
    await edit(page, "Buy milk", "  ");
    await finish(page);
    expect(await titles(page)).toEqual(["Feed fish", "Walk dog"]);
    expect(await page.locator(".editing").count()).toBe(0);
  });

  test("Escape discards the edit, also for the next one", async () => {
    const page = await openWithThree();
    await edit(page, "Feed cat", "Feed fish");
    await page.keyboard.press("Escape");
    expect(await titles(page)).toEqual(["Buy milk", "Feed cat", "Walk dog"]);
    await doubleClick(page, "Feed cat");
    expect(await page.inputValue(".edit")).toBe("Feed cat");
  });
});

describe("routing", () => {
  test("the filters follow the address, through history and a reload", async () => {
    const page = await openWithThree();
    await item(page, "Feed cat").locator(".toggle").check();
    expect(await page.textContent(".filters .selected")).toBe("All");
    await showFilter(page, "Active");
    expect(await titles(page)).toEqual(["Buy milk", "Walk dog"]);
    await showFilter(page, "Completed");
    await page.reload();
    expect(new URL(page.url()).hash).toBe("#/completed");
    expect(await titles(page)).toEqual(["Feed cat"]);
    await page.goBack();
    await expect.poll(() => titles(page)).toEqual(["Buy milk", "Walk dog"]);
    await showFilter(page, "All");
    expect(await titles(page)).toHaveLength(3);
  });

  test("an item leaves the view when it stops matching", async () => {
    const page = await app.open("#/active");
    await add(page, "Buy milk", "Feed cat");
    await item(page, "Buy milk").locator(".toggle").click();
    expect(await titles(page)).toEqual(["Feed cat"]);
    expect(await page.isChecked(".toggle")).toBe(false);
  });
});

describe("storage", () => {
  test("a reload keeps the todos, but not an unfinished edit", async () => {
    const page = await app.open();
    await add(page, "Buy milk", "Feed cat");
    await item(page, "Feed cat").locator(".toggle").check();
    await doubleClick(page, "Buy milk");
    await page.reload();
    expect(JSON.parse((await stored(page))!)).toEqual([
      { id: 1, title: "Buy milk", completed: false },
      { id: 2, title: "Feed cat", completed: true },
    ]);
    expect(await titles(page)).toEqual(["Buy milk", "Feed cat"]);
    expect(await completedTitles(page)).toEqual(["Feed cat"]);
    expect(await page.locator(".editing").count()).toBe(0);
  });

  test("a change made by another page of the same origin shows up", async () => {
    const page = await app.open();
    const [other] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void open(location.href))]);
    await add(other, "From next door");
    await expect.poll(() => titles(page)).toEqual(["From next door"]);
  });

  test("damaged data gives what can be read of it, and is not overwritten until the list changes", async () => {
    const page = await app.open();
    const salvaged = {
      "{not json": [],
      null: [],
      '{"title":"Not a list"}': [],
      '[null, 7, "text", {"title": {}}, {"title": "Kept"}]': ["Kept"],
      '[{"id": 1, "title": "One"}, {"id": 1, "title": "Same id"}]': ["One", "Same id"],
    };
    for (const [text, expected] of Object.entries(salvaged)) {
      await page.evaluate(([key, text]) => localStorage.setItem(key, text), [storageKey, text]);
      await page.reload();
      expect(await titles(page)).toEqual(expected);
      expect(await stored(page)).toBe(text);
      await add(page, "New");
      expect(await titles(page)).toEqual([...expected, "New"]);
    }
    await item(page, "Same id").locator(".toggle").check();
    expect(await completedTitles(page)).toEqual(["Same id"]);
  });

  test("the list works when the browser forbids storage", async () => {
    const page = await app.open();
    await page.addInitScript(`Object.defineProperty(window, "localStorage", { get() { throw new Error("Denied"); } })`);
    await page.reload();
    await add(page, "Buy milk");
    expect(await titles(page)).toEqual(["Buy milk"]);
    expect(app.takeProblems()).toEqual([expect.stringContaining("could not be saved")]);
  });
});

describe("looks", () => {
  test("sheets, their parameter and icons apply", async () => {
    const page = await app.open();
    await add(page, "Buy milk", "Feed cat");
    await item(page, "Feed cat").locator(".toggle").check();
    const style = (selector: string, property: string, pseudo?: string) =>
      page.$eval(selector, (element, [name, pseudo]) => getComputedStyle(element, pseudo).getPropertyValue(name!), [
        property,
        pseudo,
      ]);
    expect(await style(".completed label", "text-decoration-line")).toBe("line-through");
    expect(await style(".ring", "background-image")).toContain("50%");
    expect(await style(".completed .toggle", "mask-image", "::before")).toContain("svg");
  });

  test.each(["light", "dark"] as const)("the %s page passes axe-core", async (colorScheme) => {
    const page = await app.open("", { colorScheme });
    await add(page, "Buy milk", "Feed cat");
    await item(page, "Feed cat").locator(".toggle").check();
    expect(await accessibilityProblems(page)).toEqual([]);
  });
});
