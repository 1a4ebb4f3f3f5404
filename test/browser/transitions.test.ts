import { expect, test } from "vitest";
import { isFirefox, useApp } from "../support/browser.js";

// The fixture's animations take 100 s, so that a test decides when they end.
const app = useApp("test/fixtures/transitions", { whack: { sourcePath: "." } });

async function open(options?) {
  const page = await app.open("", options);
  return {
    page,
    set: (values) =>
      page.evaluate((values) => {
        for (const name in values) stage[name].value = values[name];
        stage.flush();
      }, values),
    /** The text, classes and inertness of each element. */
    read: (selector) =>
      page.$$eval(selector, (all) =>
        all.map((each) => [each.textContent, ...each.classList, ...(each.inert ? ["inert"] : [])].join(".")),
      ),
    finish: () =>
      page.evaluate(() =>
        document.getAnimations().forEach((each) => each.effect.getComputedTiming().endTime < Infinity && each.finish()),
      ),
    tops: () =>
      page.$$eval("li", (all) =>
        Object.fromEntries(all.map((each) => [each.textContent, Math.round(each.getBoundingClientRect().top)])),
      ),
    pause: (time) =>
      page.evaluate(
        (time) =>
          document.getAnimations().forEach((each) => Object.assign(each, { currentTime: time, playbackRate: 1e-6 })),
        time,
      ),
  };
}

test("rows enter and leave in place, through changes of their class, and leave no trace", async () => {
  const { page, set, read, finish } = await open();
  expect(await read("li,footer")).toEqual(["a", "b", "c", "Footer.in"]);
  await set({ rows: ["a", "c", "d"] });
  await set({ chosen: "d", rows: ["e", "a", "c", "d"] });
  expect(await read("li")).toEqual(["e.in", "a", "b.out.inert", "c", "d.chosen.in"]);
  await set({ chosen: "" });
  await finish();
  expect(await page.innerHTML("ul")).toBe("<li>e</li><li>a</li><li>c</li><li>d</li>");
});

test("a key that returns keeps its one element, however often it is interrupted", async () => {
  const { page, set, read, finish } = await open();
  const element = await page.$("li:nth-child(2)");
  for (const rows of [["a"], ["b", "a"], [], ["a", "b"]]) await set({ rows });
  expect((await read("li")).sort()).toEqual(["a.in", "b.in", "c.out.inert"]);
  await finish();
  expect([await page.innerHTML("ul"), await element.evaluate((each) => each.isConnected)]).toEqual([
    "<li>a</li><li>b</li>",
    true,
  ]);
});

test("rows glide from where they were, also in the middle of a glide", async () => {
  const { set, tops, pause, finish } = await open();
  const start = await tops();
  const expectNear = (seen, wanted) =>
    Object.keys(seen).forEach((row) => expect(Math.abs(seen[row] - wanted[row])).toBeLessThan(3));
  await set({ rows: ["c", "b", "a"] });
  await pause(0);
  expect(await tops()).toEqual(start);
  await pause(20_000);
  const midway = await tops();
  expect(midway.a).toBeGreaterThan(start.a + 10);
  await set({ rows: ["b", "c", "a"] });
  expectNear(await tops(), midway);
  await set({ rows: ["c", "a"] });
  await finish();
  await pause(0);
  expect(await tops()).toEqual({ c: start.b, a: start.c });
  await finish();
  expect(await tops()).toEqual({ c: start.a, a: start.b });
});

test("a component that leaves stands still, keeps its state and its sheet, and catches up if it returns", async () => {
  const { page, set, read, finish } = await open();
  await set({ card: { name: "Ann", tags: ["x", "y"] } });
  expect(await read("aside,article,b")).toEqual(["No card.out.inert", "Ann 0xy.in", "x", "y"]);
  await finish();
  await page.click("article");
  await set({ card: { name: "Ann", tags: ["x"] } });
  await set({ card: null });
  expect(await read("aside,article,b")).toEqual(["Ann 1xy.out.inert", "x", "y.out.inert", "No card.in"]);
  expect(await page.$eval("article", (each) => getComputedStyle(each).color)).toBe("rgb(0, 0, 200)");
  await set({ card: { name: "Bob", tags: ["x", "z"] } });
  await finish();
  expect(await read("aside,article,b")).toEqual(["Bob 1xz", "x", "z"]);
});

test("an element waits only for what will end", async () => {
  const { page, set, read, finish } = await open();
  const stays = {};
  for (const kind of ["hidden", "endless", "timer", "inner", "fading", "portal"]) {
    await set({ kind });
    if (kind !== "timer") await finish();
    await set({ kind: "" });
    stays[kind] = (await read("p")).length > 0;
    await finish();
    expect(await read("p")).toEqual([]);
  }
  expect(stays).toEqual({ hidden: false, endless: false, timer: false, inner: true, fading: true, portal: true });

  await set({ kind: "quick" });
  await set({ kind: "slow" });
  await expect.poll(() => read("p")).toEqual(["slow.slow.in"]);
  await set({ kind: "" });
  await page.$eval("main", (each) => (each.hidden = true));
  await expect.poll(() => read("p")).toEqual([]);
});

test("the child of a portal enters by a sheet from around the portal", async () => {
  const { set, read, finish } = await open();
  await set({ kind: "portal" });
  expect(await read("p")).toEqual(["portal.portal.in"]);
  await finish();
  expect(await read("p")).toEqual(["portal.portal"]);
});

test("unmounting midway takes everything at once", async () => {
  const { page, set } = await open();
  await set({ kind: "portal" });
  await set({ rows: ["d", "c", "a"], kind: "" });
  await set({ shown: false });
  expect(await page.evaluate(() => [document.body.textContent.trim(), document.getAnimations().length])).toEqual([
    "",
    0,
  ]);
});

// Playwright cannot ask Firefox for reduced motion.
test.runIf(!isFirefox)("with reduced motion, all is immediate", async () => {
  const { page, set, read } = await open({ reducedMotion: "reduce" });
  await set({ rows: ["d", "c", "a"] });
  expect([await read("li,footer"), await page.evaluate(() => document.getAnimations().length)]).toEqual([
    ["d", "c", "a", "Footer"],
    0,
  ]);
});
