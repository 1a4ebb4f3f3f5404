// Other libraries' objects as props, states and dependencies, with no `byReference`.
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser, serveApp, watchPage } from "../support/browser.js";

/** Each object holds 5,000 records of three fields. A bounded comparison reads far fewer than this. */
const fewReads = 1000;
/** These two hold plain records, which may change in place. So whatever tracks them reads those, once in a render. */
const walkedObjects = ["Immutable List", "TanStack table"];
const oneWalk = 15_000 + fewReads;

let browser;
let site;
let page;
let problems;

beforeAll(async () => {
  site = await serveApp("test/fixtures/peers", { whack: { sourcePath: "sx" } });
  browser = await launchBrowser();
  ({ page, problems } = await watchPage(browser));
  await page.goto(site.url);
});
afterEach(async () => {
  await page.evaluate("hide()");
  expect(problems.splice(0), "unexpected problems in the page").toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});

const shown = () => page.locator("output").allTextContents();
const takeLog = () => page.evaluate("probe.log.splice(0)");
const click = (selector) => page.dispatchEvent(selector, "click");

async function readsDuring(act) {
  await page.evaluate("probe.reads = 0");
  await act();
  return page.evaluate("probe.reads");
}

/** Types in the other input. That must keep the keyboard, run nothing that is logged, and read few records. */
async function typeElsewhere(maxReads = fewReads) {
  await page.fill("#other", "a");
  const reads = await readsDuring(() => page.keyboard.type("b"));
  await page.keyboard.type("c");
  expect(await page.inputValue("#other")).toBe("abc");
  expect(await takeLog(), "what ran on unrelated renders").toEqual([]);
  expect(reads, "reads in an unrelated render").toBeLessThan(maxReads);
}

// A live object that is changed in place is the same to an effect.
const liveObjects = ["BehaviorSubject", "EditorView", "Mesh"];
const otherObjects = [
  "EditorState",
  "Vector3",
  "Immutable List",
  "Immer's data",
  "zustand store",
  "TanStack table",
  "QueryClient",
];

describe.each(["sx", "tsx"])("in %s", (language) => {
  const show = (scene, props = {}) => page.evaluate((args) => globalThis.show(...args), [language, scene, props]);

  describe.each([...liveObjects, ...otherObjects])("%s in a state", (kind) => {
    test("shows a change through a prop, a derived value and a context, and runs effects by its kind", async () => {
      await show("Holder", { kind });
      expect(await shown()).toEqual(["0", "0", "0", "0"]);
      expect(await takeLog()).toEqual(["list", "tracked 0"]);

      for (const count of ["1", "2"]) {
        await click("#change");
        await page.fill("#other", count);
        expect(await shown()).toEqual([count, count, count, count]);
        expect(await takeLog()).toEqual(liveObjects.includes(kind) ? [] : ["list", `tracked ${count}`]);
      }
    });

    test.each(["prop", "list", "tracked", "derived", "context"])(
      "costs an unrelated render little: %s",
      async (only) => {
        await show("Holder", { kind, only });
        await takeLog();
        await typeElsewhere(only !== "prop" && walkedObjects.includes(kind) ? oneWalk : fewReads);
      },
    );
  });

  test("RxJS: an effect subscribes once to each subject", async () => {
    await show("Rx");
    expect(await takeLog()).toEqual(["subscribe"]);
    await click("#change");
    expect(await shown()).toEqual(["1"]);
    await typeElsewhere();
    await click("#replace");
    await click("#change");
    expect(await shown()).toEqual(["11"]);
    expect(await takeLog()).toEqual(["unsubscribe", "subscribe"]);
  });

  test("CodeMirror: an effect focuses the view once", async () => {
    await show("Editor");
    await page.keyboard.type("let");
    await expect.poll(shown).toEqual(["let"]);
    expect(await takeLog()).toEqual(["create", "focus"]);
    await typeElsewhere();
  });

  test("three.js: a mesh joins its scene once, and moves when a vector differs", async () => {
    await show("Three");
    expect(await takeLog()).toEqual(["add", "move"]);
    await typeElsewhere();
    await click("#change");
    expect(await takeLog()).toEqual(["move"]);
    await click("#replace");
    expect(await takeLog()).toEqual(["add", "move"]);
    await click("#report");
    expect(await shown()).toEqual(["1"]);
  });

  test("Immutable.js: an equal Map runs no effect, and a row finds itself in the List", async () => {
    await show("Immutable");
    expect(await takeLog()).toEqual(["size 3"]);
    await click("output >> nth=1");
    await click("#change");
    expect(await shown()).toEqual(["part 0", "part 2", "part 3", "part 4"]);
    expect(await takeLog()).toEqual(["size 4"]);
    await typeElsewhere(oneWalk);
  });

  test("Immer: an edit costs what changed", async () => {
    await show("Immer");
    await takeLog();
    await typeElsewhere();
    expect(await readsDuring(() => click("output >> nth=1"))).toBeLessThan(fewReads);
    expect(await shown()).toEqual(["0", "1", "0"]);
    expect(await takeLog()).toEqual(["render 1", "save 5000"]);
  });

  test("zustand: useExternal follows the store that it is given", async () => {
    await show("Zustand");
    await click("#change");
    expect(await shown()).toEqual(["1"]);
    expect(await takeLog()).toEqual(["count 0", "count 1"]);
    await typeElsewhere();
    await click("#replace");
    await click("#change");
    expect(await shown()).toEqual(["11"]);
    expect(await takeLog()).toEqual(["count 10", "count 11"]);
  });

  test("TanStack Table: rows show the state that their functions hide", async () => {
    await show("Table");
    await click("output >> nth=1");
    expect(await shown()).toEqual(["part 0", "part 1 ✓", "part 2"]);
    await click("#change");
    await click("output >> nth=0");
    expect(await shown()).toEqual(["part 4999 ✓", "part 4998", "part 4997"]);
    await typeElsewhere();
  });

  test("TanStack Query: each key is fetched once, and an equal refetch runs no effect", async () => {
    const settled = (text) => page.waitForSelector(`output[aria-busy=false]:text-is("${text}")`);
    await show("Query");
    await settled("1");
    expect(await takeLog()).toEqual(["fetch 1", "got 1"]);
    await typeElsewhere();
    await click("#change");
    await settled("2");
    expect(await takeLog()).toEqual(["fetch 2", "got 2"]);
    await click("#refetch");
    await settled("2");
    expect(await takeLog()).toEqual(["fetch 2"]);
  });
});
