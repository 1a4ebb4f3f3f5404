import { describe, expect } from "vitest";
import { isFirefox } from "../support/browser.js";
import { useScenes } from "./scenes.js";

const scene = useScenes();

const caret = (page, selector) => page.locator(selector).evaluate((field) => [field.value, field.selectionStart]);
const checked = (page) => page.locator("input:checked").evaluateAll((inputs) => inputs.map(({ id }) => id));

async function typeAfterFirst(page, selector, text) {
  await page.click(selector);
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type(text);
}

describe("controls", () => {
  for (const where of ["page", "shadow"]) {
    scene(
      `the caret stays put through refused and rewritten keys, in the ${where}`,
      "Fields",
      async (page) => {
        await typeAfterFirst(page, "#digits", "5x6");
        expect(await caret(page, "#digits")).toEqual(["1562", 3]);
        await typeAfterFirst(page, "#shout", "bb");
        expect(await caret(page, "#shout")).toEqual(["ABBC", 3]);
      },
      where,
    );
  }

  scene("a number field keeps the way that a number is typed", "Fields", async (page) => {
    await page.click("#amount");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("1.050");
    expect(await page.inputValue("#amount")).toBe("1.050");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("-1e2");
    expect(await page.inputValue("#amount")).toBe("-1e2");
  });

  scene("an unrelated render overwrites nothing, and a reset returns to the literal", "Fields", async (page) => {
    for (const id of ["#free", "#saved"]) {
      await page.click(id);
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.type(" typed");
      await page.evaluate(() => window.tick());
      expect(await page.inputValue(id)).toBe(" typed");
    }
    await page.keyboard.press("Tab");
    expect(await page.inputValue("#saved")).toBe("typed");
    await page.click("button");
    expect(await page.inputValue("#free")).toBe("default");
  });

  // Only Chromium's own protocol can play an input method.
  if (!isFirefox) {
    scene("nothing is written during composition", "Fields", async (page) => {
      const protocol = await page.context().newCDPSession(page);
      const compose = (text) => protocol.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
      await page.fill("#shout", "");
      await compose("k");
      await compose("ka");
      expect([await page.inputValue("#shout"), await page.textContent("output")]).toEqual(["ka", "KA"]);
      await protocol.send("Input.insertText", { text: "kan" });
      expect(await page.inputValue("#shout")).toBe("KAN");
      await page.fill("#digits", "1");
      await compose("x");
      await protocol.send("Input.insertText", { text: "x" });
      expect(await page.inputValue("#digits")).toBe("1");
    });
  }

  scene("refused choices are restored, and accepted ones stay", "Choices", async (page) => {
    for (const id of ["#m", "#refused", "#locked", "#agreed", "#clicked"]) await page.click(id);
    expect(await checked(page)).toEqual(["m", "agreed", "clicked"]);
    await page.focus("#m");
    await page.keyboard.press("ArrowDown");
    await page.click("#clicked");
    expect(await checked(page)).toEqual(["m", "agreed"]);
    await page.focus("select");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("ArrowDown");
    expect(await page.inputValue("select")).toBe("pear");
  });

  scene("a handler on the form sees an edit that the field's own handler passed over", "Delegated", async (page) => {
    await page.click("input");
    await page.keyboard.type("abc");
    expect(await page.inputValue("input")).toBe("abc");
  });
});

describe("lists", () => {
  scene("focus, selection and scroll survive a move", "Reorder", async (page) => {
    await typeAfterFirst(page, "#a input", "");
    await page.keyboard.press("Shift+ArrowRight");
    const after = await page.evaluate(() => {
      document.querySelector("#a").scrollTop = 10;
      window.reorder(["b", "c", "a"]);
      const { parentNode, selectionStart, selectionEnd } = document.activeElement;
      return [parentNode.id, parentNode.previousSibling.id, parentNode.scrollTop, selectionStart, selectionEnd];
    });
    expect(after).toEqual(["a", "c", 10, 1, 2]);
    expect(await page.textContent("output")).toBe("0");
  });

  scene("focus, selection and scroll survive a move without moveBefore", "Reorder", async (page) => {
    await typeAfterFirst(page, "#a input", "");
    const after = await page.evaluate(() => {
      delete Element.prototype.moveBefore;
      document.querySelector("#a").scrollTop = 10;
      window.reorder(["b", "c", "a"]);
      const { parentNode, selectionStart } = document.activeElement;
      return [parentNode.id, parentNode.scrollTop, selectionStart];
    });
    expect(after).toEqual(["a", 10, 1]);
  });

  scene("a blur that comes from removing the focused element may write state", "Editor", async (page) => {
    await page.keyboard.press("Enter");
    expect(await page.innerHTML("#app")).toBe("<p><b>done</b></p>");
  });

  scene("200,000 siblings", "Many", async (page) => {
    const seen = await page.evaluate(() => {
      const list = document.querySelector("#app div");
      const actions = [(ids) => [...ids.slice(1), ids[0]], (ids) => ids.slice(1), () => []];
      return actions.map((action) => (window.change(action), [list.children.length, list.lastChild.textContent]));
    });
    expect(seen).toEqual([
      [200_000, "0"],
      [199_999, "0"],
      [0, ""],
    ]);
  });

  scene("1,000 nested components", "Deep", async (page) => {
    await page.evaluate(() => window.setText("second"));
    expect(await page.textContent("#app")).toBe("second");
  });

  scene("runaway recursion ends in an error with a code", "Runaway", async (page) => {
    expect(await page.textContent("output")).toContain("too-deep");
  });
});

describe("events", () => {
  for (const where of ["page", "shadow"]) {
    scene(
      `propagate natively in the ${where}, and skip a handler that was attached on the way`,
      "Bubbling",
      async (page) => {
        await page.click("#open");
        expect(await page.textContent("output")).toBe("mouseenter open,pointerdown outer,focus open");
        await page.click("#stop");
        await page.keyboard.press("Shift+Tab");
        await page.keyboard.press("Enter");
        expect(await page.textContent("output")).toMatch(/focus open,pointerdown outer,focus open,click outer$/);
      },
      where,
    );
  }

  scene("the very first wheel event can be cancelled", "Wheel", async (page) => {
    const scrolled = () => page.evaluate(() => scrollY);
    const painted = () =>
      page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await page.hover("#cancels");
    await painted();
    await page.mouse.wheel(0, 300);
    await expect.poll(() => page.textContent("#cancels"), { timeout: 10_000 }).not.toBe("0");
    await painted();
    expect(await scrolled()).toBe(0);
    await page.hover("#scrolls");
    await page.mouse.wheel(0, 300);
    await expect.poll(scrolled, { timeout: 10_000 }).toBe(300);
  });
});

describe("elements", () => {
  scene("SVG and MathML are laid out", "Namespaces", async (page) => {
    const classes = await page.locator("a").evaluateAll((links) => links.map((link) => link.constructor.name));
    const [above, below] = await page
      .locator("mn")
      .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().y));
    expect(classes).toEqual(["SVGAElement", "HTMLAnchorElement"]);
    expect(await page.locator("use").evaluate((use) => use.getBBox().width)).toBe(5);
    expect(below).toBeGreaterThan(above);
  });

  scene("custom elements take properties and send events", "Widgets", async (page) => {
    await page.click("count-badge button");
    expect(await page.textContent("count-badge button")).toBe("2");
    expect(await page.locator("late-badge").evaluate((badge) => badge.counts)).toEqual([2]);
  });

  scene("unsafeHTML passes Trusted Types, and nothing else becomes markup or code", "Untrusted", async (page) => {
    await page.click("a");
    expect(await page.innerHTML("#markup")).toBe("<b>bold</b>");
    expect(await page.textContent("#text")).toBe("<b>bold</b>");
    expect(await page.locator("a").evaluate((link) => [link.outerHTML, window.ran])).toEqual([
      "<a>link</a>",
      undefined,
    ]);
  });
});
