import type { Locator, Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { isFirefox, useApp } from "../support/browser.js";
import { accessibilityProblems } from "./axe.js";

const app = useApp("docs/examples/gallery", { whack: true });

const hasFocus = (locator: Locator) => locator.evaluate((element) => element === document.activeElement);
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

describe("Application", () => {
  test.each(["light", "dark"] as const)("the %s theme passes axe-core, with the dialog open too", async (colorScheme) => {
    const page = await app.open("", { colorScheme });
    expect(await accessibilityProblems(page)).toEqual([]);
    await button(page, "Delete draft…").click();
    expect(await accessibilityProblems(page)).toEqual([]);
  });

  test("the theme follows the system until one is chosen", async () => {
    const page = await app.open("", { colorScheme: "dark" });
    const textColor = () => page.$eval("h1", (heading) => getComputedStyle(heading).color);
    const [onLight, onDark] = ["rgb(28, 26, 39)", "rgb(238, 237, 245)"];
    // Playwright cannot give Firefox a dark system.
    expect(await textColor()).toBe(isFirefox ? onLight : onDark);
    await button(page, "Light").click();
    expect(await textColor()).toBe(onLight);
    await button(page, "Dark").click();
    expect(await textColor()).toBe(onDark);
  });

  test("a bare icon name finds the library's icon", async () => {
    const page = await app.open();
    const masks = await page
      .locator("li [role=img]")
      .evaluateAll((icons) => icons.map((icon) => getComputedStyle(icon).maskImage));
    expect(new Set(masks).size).toBe(18);
    for (const mask of masks) expect(mask).toContain("svg");
  });
});

describe("controls, by keyboard", () => {
  test("Space and Enter press a button, and Tab passes over a disabled one", async () => {
    const page = await app.open();
    await button(page, "129").press("Space");
    expect(await button(page, "128").getAttribute("aria-pressed")).toBe("false");
    await press(page, "Enter");
    expect(await button(page, "129").getAttribute("aria-pressed")).toBe("true");
    await press(page, "Tab");
    expect(await hasFocus(button(page, "Take a picture"))).toBe(true);
  });

  test("a form is filled in, refused, corrected and sent", async () => {
    const page = await app.open();
    const contact = page.getByLabel("Contact");
    const description = async () => page.textContent(`[id="${await contact.getAttribute("aria-describedby")}"]`);
    await page.getByLabel("Project name").selectText();
    await page.keyboard.type("Harbour");
    await press(page, "Enter");
    expect(await hasFocus(contact)).toBe(true);
    expect([await contact.getAttribute("aria-invalid"), await description()]).toEqual([
      "true",
      "This address is not complete.",
    ]);

    await press(page, "End");
    await page.keyboard.type(".org");
    expect([await contact.getAttribute("aria-invalid"), await description()]).toEqual(["false", ""]);
    await press(page, "Tab", "s", "Tab", "Space", "Tab", "Enter");
    expect(await page.textContent("output")).toBe("Saved Harbour: santiago, private");
  });

  test("a checkbox shows a mixed state", async () => {
    const page = await app.open();
    const everything = page.getByLabel("Everything");
    const state = () => everything.evaluate((box: HTMLInputElement) => [box.checked, box.indeterminate]);
    expect(await state()).toEqual([false, true]);
    await everything.press("Space");
    expect(await state()).toEqual([true, false]);
    await press(page, "Tab", "Space");
    expect(await state()).toEqual([false, true]);
  });

  test("arrow keys, Home and End select tabs, which are one stop for Tab", async () => {
    const page = await app.open();
    await page.getByRole("tab", { name: "Alerts" }).focus();
    const visited = [];
    for (const key of ["ArrowRight", "End", "ArrowRight", "ArrowLeft", "Home", "ArrowRight"]) {
      await press(page, key);
      visited.push(await page.textContent("[role=tab][aria-selected=true]:focus"));
    }
    expect(visited).toEqual(["Profile", "Options", "Alerts", "Options", "Alerts", "Profile"]);
    await press(page, "Tab");
    expect(await hasFocus(page.getByRole("tabpanel", { name: "Profile" }))).toBe(true);
  });
});

describe("Toasts and Spinner", () => {
  test("a toast goes by itself, but not under the pointer, nor if it tells of a failure", async () => {
    const page = await app.open("", { reducedMotion: "reduce" });
    await page.clock.install();
    const texts = () => page.locator(".pebble-toast-text").allTextContents();
    await button(page, "Send").press("Enter");
    await page.getByLabel("Note", { exact: true }).fill("Hello");
    await button(page, "Send").press("Enter");
    await page.getByText("The note is sent.").hover();
    await page.clock.fastForward(10_000);
    expect(await texts()).toEqual(["Write a note first.", "The note is sent."]);
    await page.mouse.move(0, 0);
    await page.clock.fastForward(10_000);
    await expect.poll(texts).toEqual(["Write a note first."]);
  });

  test("the spinner has a ring", async () => {
    const page = await app.open();
    expect(await page.$eval(".pebble-spinner", (ring) => getComputedStyle(ring).borderLeftWidth)).toBe("2px");
  });
});

describe("Dialog", () => {
  test("it takes the focus, shuts out the page, and gives the focus back on Escape", async () => {
    const page = await app.open();
    const opener = button(page, "Delete draft…");
    for (let round = 0; round < 2; round++) {
      await opener.press("Enter");
      expect(await page.locator("dialog:modal").count()).toBe(1);
      expect(await hasFocus(page.getByRole("dialog", { name: "Delete this draft?" }).getByRole("textbox"))).toBe(true);
      await press(page, "Escape");
      expect(await page.isVisible("dialog")).toBe(false);
      expect(await hasFocus(opener)).toBe(true);
    }
  });

  test("its actions and its corner button close it", async () => {
    const page = await app.open();
    await button(page, "Delete draft…").click();
    await button(page, "Close").click();
    expect(await page.isVisible("dialog")).toBe(false);
    await button(page, "Delete draft…").click();
    await page.keyboard.type("delete");
    await press(page, "Tab", "Tab", "Enter");
    expect(await page.isVisible("dialog")).toBe(false);
    expect(await page.textContent("p[role=status]")).toBe("The draft is gone.");
  });
});

describe("VirtualList, with 100,000 rows", () => {
  const stones = (page: Page) => page.getByRole("listbox", { name: "Stones" });

  test("each frame of a long scroll is filled with the right rows, and few others exist", async () => {
    const page = await app.open();
    const frames = await stones(page).evaluate(async (list) => {
      list.scrollIntoView();
      const { left, top } = list.getBoundingClientRect();
      const rowAt = (y: number) => document.elementFromPoint(left + 100, top + 1 + y)!.closest("[role=option]");
      const frames = [];
      for (let row = 0; row < 100_000; row += 4999) {
        list.scrollTop = row * 56;
        await new Promise(requestAnimationFrame);
        frames.push({
          row,
          first: rowAt(5)?.textContent,
          filled: rowAt(list.clientHeight - 5) !== null,
          rendered: list.querySelectorAll("[role=option]").length,
        });
      }
      return frames;
    });
    for (const { row, first, filled, rendered } of frames) {
      expect(first).toContain(`No. ${(row + 1).toLocaleString("en")} `);
      expect(filled).toBe(true);
      expect(rendered).toBeLessThan(40);
    }
  });

  test("scrolling by a row adds one element, removes one, and touches nothing else", async () => {
    const page = await app.open();
    const changes = await stones(page).evaluate(async (list) => {
      const changes: string[] = [];
      list.scrollTop = 500 * 56;
      await new Promise(requestAnimationFrame);
      new MutationObserver((records) => {
        for (const { type, addedNodes, removedNodes } of records) {
          changes.push(`${type} +${addedNodes.length} -${removedNodes.length}`);
        }
      }).observe(list, { subtree: true, childList: true, attributes: true, characterData: true });
      list.scrollTop += 56;
      await new Promise(requestAnimationFrame);
      return changes.sort();
    });
    expect(changes).toEqual(["childList +0 -1", "childList +1 -0"]);
  });

  test("keys and clicks select a row, and bring it into view", async () => {
    const page = await app.open();
    const selection = () =>
      stones(page).evaluate((list) => {
        const row = document.getElementById(list.getAttribute("aria-activedescendant")!) as HTMLElement;
        const above = row.offsetTop - list.scrollTop;
        const inView = above >= 0 && above + row.offsetHeight <= list.clientHeight + 1;
        return inView && row.ariaSelected === "true" ? Number(row.ariaPosInSet) : "out of view";
      });
    await stones(page).getByRole("option").nth(4).click();
    const visited = [await selection()];
    for (const key of ["ArrowDown", "End", "ArrowDown", "ArrowUp", "Home", "ArrowUp"]) {
      await press(page, key);
      visited.push(await selection());
    }
    expect(visited).toEqual([5, 6, 100_000, 100_000, 99_999, 1, 1]);
    await press(page, "PageDown", "PageDown");
    expect(await selection()).toBeGreaterThan(10);
    await press(page, "PageUp", "PageUp");
    expect(await selection()).toBe(1);
  });

  test("rows follow the caller's data, also when their number stays the same", async () => {
    const page = await app.open();
    const names = () => stones(page).locator("b").allTextContents();
    for (const query of ["basalt", "quartz"]) {
      await page.getByRole("searchbox").fill(query);
      expect((await names()).map((name) => name.split(" ")[1])).toSatisfy(
        (kinds: string[]) => kinds.length > 5 && kinds.every((kind) => kind === query),
      );
      expect(await stones(page).getByRole("option").first().getAttribute("aria-setsize")).toBe("9091");
    }
    await page.getByRole("searchbox").fill("no such stone");
    expect(await names()).toEqual([]);
  });
});
