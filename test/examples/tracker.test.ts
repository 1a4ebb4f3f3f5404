import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page, Route } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { isFirefox, useBrowser } from "../support/browser.js";
import { copyOf, installedFromTarball, run, succeed, whackIn } from "../support/packed.js";
import { sample } from "../support/samples.js";
import { accessibilityProblems } from "./axe.js";

const browser = useBrowser();
const sites: Record<string, { url: string; close(): Promise<void> }> = {};
const [atRoot, underWwwroot] = ["/", "/team/tracker/"];

// The wwwroot is compiled in, so each has its own build.
beforeAll(async () => {
  const installed = await installedFromTarball();
  copyOf("docs/examples/pebble", join(installed, "tracker-example/pebble"));
  for (const [index, wwwroot] of [atRoot, underWwwroot].entries()) {
    const folder = copyOf("docs/examples/tracker", join(installed, `tracker-example/app-${index}`));
    const manifest = join(folder, "whack_red.toml");
    writeFileSync(manifest, readFileSync(manifest, "utf8").replace('wwwroot = "/"', `wwwroot = "${wwwroot}"`));
    await succeed(whackIn(installed)(folder, "build"));
    const { serveTracker } = await import(pathToFileURL(join(folder, "server.js")).href);
    sites[wwwroot] = await serveTracker({ built: true });
    if (wwwroot !== underWwwroot) continue;
    const serverBuild = /^npx vite (.*)/m.exec(sample("docs/examples/tracker/README.md", "vite build --ssr"))![1];
    await succeed(run(join(installed, "node_modules/.bin/vite"), serverBuild.split(" "), folder));
    sites.rendered = await serveTracker({ built: true, ssr: true });
  }
});
afterAll(() => Promise.all(Object.values(sites).map((site) => site.close())));

const site = () => sites[underWwwroot].url;
const open = (path: string, options?: BrowserContextOptions) => browser.open(site() + path, options);
const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 15_000 });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const rows = (page: Page) => page.locator(".rows > li a").allTextContents();
const pathOf = (page: Page) => page.url().slice(site().length);
const api = async (path: string, base = site()) => (await fetch(`${base}api/${path}`)).json();

async function showsResultsOf(page: Page, query: string, base?: string) {
  const { issues } = await api(`issues?${query}`, base);
  expect(issues.length).toBeGreaterThan(0);
  await eventually(() => rows(page)).toEqual(issues.map((issue: { title: string }) => issue.title));
}

/** Keeps matching requests waiting, until the result is called. That lets them go, the newest first. */
async function holdRequests(page: Page, pattern: string | RegExp) {
  let held: Route[] | undefined = [];
  await page.route(pattern, (route) => (held ? void held.push(route) : route.continue()));
  return async () => {
    const waiting = held!.reverse();
    held = undefined;
    for (const route of waiting) await route.continue();
  };
}

/** Types through an input method, which only Chromium lets a test drive. */
async function compose(page: Page, steps: string[], result: string) {
  if (isFirefox) return page.keyboard.type(result);
  const input = await page.context().newCDPSession(page);
  for (const text of steps)
    await input.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await input.send("Input.insertText", { text: result });
}

/** The browser logs each failed request. Any other problem is still unexpected. */
function expectFailedRequests() {
  expect(browser.takeProblems().filter((text) => !text.startsWith("Failed to load resource"))).toEqual([]);
}

describe("addresses", () => {
  test.each([atRoot, underWwwroot])("Back, Forward, reload and deep links work under %s", async (wwwroot) => {
    const { url } = sites[wwwroot];
    const page = await browser.open(url);
    await showsResultsOf(page, "", url);
    expect([page.url(), await page.title()]).toEqual([`${url}issues`, "Issues · Tracker"]);
    await field(page, "Team").selectOption("Billing");
    await field(page, "Sort").selectOption("priority");
    await link(page, "Next").click();
    const query = "team=Billing&sort=priority&page=2";
    await showsResultsOf(page, query, url);
    expect(page.url()).toBe(`${url}issues?${query}`);

    const { id, title } = (await api(`issues?${query}`, url)).issues.at(-1);
    await page.locator(".rows a").last().scrollIntoViewIfNeeded();
    const scrolled = await page.evaluate(() => scrollY);
    await page.locator(".rows a").last().click();
    await eventually(() => page.title()).toBe(`#${id} ${title} · Tracker`);
    await page.goBack();
    await showsResultsOf(page, query, url);
    expect(scrolled).toBeGreaterThan(300);
    await eventually(() => page.evaluate(() => scrollY)).toBe(scrolled);

    await page.reload();
    await showsResultsOf(page, query, url);
    expect([await field(page, "Team").inputValue(), await field(page, "Sort").inputValue()]).toEqual([
      "Billing",
      "priority",
    ]);
    await page.goForward();
    await eventually(() => page.textContent("h1")).toBe(title);
    await page.goto(`${url}issues/${id}/edit`);
    expect(await field(page, "Title").inputValue()).toBe(title);
  });

  test("odd addresses show a page", async () => {
    const page = await open("issues//7/");
    await eventually(() => page.title()).toMatch(/^#7 /);
    for (const path of ["issues/%E0%A4%A", "issues/99999", "issues/..%2Freport", "no/such/page"]) {
      await page.goto(site() + path);
      await eventually(() => page.title()).toBe("Not found · Tracker");
    }
    await page.goto(`${site()}issues?page=9999&sort=constructor&status=nonsense`);
    await showsResultsOf(page, "page=9999");
    expect([await field(page, "Sort").inputValue(), await field(page, "Status").inputValue()]).toEqual([
      "newest",
      "open",
    ]);
    expectFailedRequests();
  });

  test("a search typed quickly keeps each letter and the caret, adds no entry, and shows the last answer", async () => {
    const page = await open("issues");
    await showsResultsOf(page, "");
    const entries = await page.evaluate(() => history.length);
    const release = await holdRequests(page, "**/api/**");
    await field(page, "Search").pressSequentially("form the");
    await page.keyboard.press("Home");
    await page.keyboard.type("card ");
    await release();
    await showsResultsOf(page, "q=card+form+the");
    expect([await field(page, "Search").inputValue(), pathOf(page)]).toEqual([
      "card form the",
      "issues?q=card+form+the",
    ]);
    expect(await page.evaluate(() => history.length)).toBe(entries);
  });

  test("a page loads once, and not again when it only renders", async () => {
    const page = await open("issues/new");
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await link(page, "Issues").click();
    await showsResultsOf(page, "");
    await button(page, "Dark").click();
    await link(page, "Issues").click();
    await link(page, "New issue").click();
    expect(requests.filter((url) => url.includes("/api/"))).toHaveLength(1);
  });

  test("quick navigation while the lazy page and the data load ends on the last page", async () => {
    const page = await open("issues/7");
    await page.waitForSelector("article");
    const release = await holdRequests(page, /\/api\/|ReportsPage/);
    for (const name of ["Reports", "Issues", "Reports", "Issues", "Reports"]) await link(page, name).click();
    await page.getByRole("progressbar", { name: "Loading" }).waitFor();
    await page.goBack();
    await release();
    await showsResultsOf(page, "");
    expect(await page.locator("h1").allTextContents()).toEqual(["Issues"]);
    await page.goForward();
    await eventually(() => page.title()).toBe("Reports · Tracker");
    expect(await page.textContent(".figures dd")).toBe(String((await api("report")).open));
  });
});

describe("the form", () => {
  test("it refuses, takes composed text, saves, and hears the server's objection", async () => {
    const page = await open("issues/new");
    const errors = () => page.locator(".pebble-field:has([aria-invalid=true]) .pebble-field-message").allTextContents();
    await button(page, "Save issue").click();
    expect(await errors()).toEqual(["Give the issue a title.", "Say how to see the bug.", "Choose a team."]);
    await page.keyboard.type("<b> in ");
    await compose(page, ["に", "にほ", "にほん"], "日本");
    await field(page, "Description").pressSequentially("One\nTwo");
    await field(page, "Team").selectOption("Mobile");
    await field(page, "Estimate, in hours").fill("1.25");
    await field(page, "It blocks the next release").check();
    expect(await errors()).toEqual([]);
    await button(page, "Save issue").dblclick();
    await eventually(() => page.textContent("h1")).toBe("<b> in 日本");
    expect(await api(pathOf(page))).toMatchObject({ description: "One\nTwo", team: "Mobile", blocker: true });
    expect(await page.textContent(".facts")).toContain("1.25 h");

    await page.goto(`${site()}issues/8/edit`);
    await field(page, "Title").fill("<b> in 日本");
    await page.keyboard.press("Enter");
    await eventually(errors).toEqual(["Issue #2001 is open, and has this title."]);
    await page.keyboard.type(", again");
    expect(await errors()).toEqual([]);
    await page.keyboard.press("Enter");
    await eventually(() => page.title()).toBe("#8 <b> in 日本, again · Tracker");
    expectFailedRequests();
  });

  test("unsaved work is guarded against links, reloads and Back, and discarding goes back", async () => {
    const page = await open("issues?team=Editor");
    await link(page, "New issue").click();
    await field(page, "Title").pressSequentially("Half");
    await link(page, "Reports").click();
    await button(page, "Keep editing").click();

    const question = page.waitForEvent("dialog");
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect((await question).type()).toBe("beforeunload");
    await (await question).dismiss();

    await page.evaluate(() => history.back());
    await button(page, "Discard").waitFor();
    await eventually(() => pathOf(page)).toBe("issues/new");
    expect(await field(page, "Title").inputValue()).toBe("Half");
    await button(page, "Discard").click();
    await showsResultsOf(page, "team=Editor");
    await page.goForward();
    expect([await field(page, "Title").inputValue(), pathOf(page)]).toEqual(["", "issues/new"]);

    await field(page, "Title").fill("Again");
    await link(page, "Reports").click();
    await button(page, "Discard").click();
    await eventually(() => page.title()).toBe("Reports · Tracker");
  });
});

test("an issue takes a comment, and is deleted", async () => {
  const page = await open("issues/9");
  await field(page, "Add a comment").pressSequentially("Mine too");
  await button(page, "Comment").click();
  await page.locator("ol").getByText("Mine too").waitFor();
  await field(page, "Add a comment").pressSequentially("Never sent");
  await button(page, "Delete issue").click();
  await button(page, "Delete").click();
  await eventually(() => pathOf(page)).toBe("issues");
  expect(await page.textContent(".pebble-toast-text")).toBe("Deleted #9");
  expect((await fetch(`${site()}api/issues/9`)).status).toBe(404);
  expectFailedRequests();
});

test("failed requests say so, lose nothing, and can be tried again", async () => {
  const page = await open("issues/10/edit");
  await field(page, "Title").fill("Kept through a failure");
  await page.route("**/api/**", (route) => route.fulfill({ status: 502, body: "Bad gateway" }));
  await button(page, "Save issue").click();
  await page.getByText("The issue was not saved. The server could not answer.").waitFor();
  await page.unrouteAll();
  await field(page, "Title").press("Enter");
  await eventually(() => page.textContent("h1")).toBe("Kept through a failure");

  await page.route(/\/api\/|ReportsPage/, (route) => route.abort());
  await page.getByRole("button", { name: /^(Close issue|Reopen)$/ }).click();
  await page.getByText("Nothing was changed. The server cannot be reached.").waitFor();
  await link(page, "Reports").click();
  await page.getByRole("alert").getByText("This page could not be shown").waitFor();
  await link(page, "Issues").click();
  await page.getByRole("alert").getByText("The server cannot be reached.").waitFor();
  await page.unrouteAll();
  await button(page, "Try again").click();
  await showsResultsOf(page, "");
  expectFailedRequests();
});

describe("transitions", () => {
  const leftovers = (page: Page) =>
    page.evaluate(
      () =>
        document.getAnimations().length +
        document.querySelectorAll("[inert], [class*=ntering], [class*=eaving]").length,
    );

  test("leaving rows stay where they were, and one that Undo brings back is whole", async () => {
    const page = await open("issues", { viewport: { width: 1100, height: 1600 } });
    await showsResultsOf(page, "");
    const places = () => page.$$eval(".rows > li", (all) => all.map((row) => row.getBoundingClientRect().y));
    const before = await places();
    const stopped = await page.addStyleTag({ content: ".leaving { animation-duration: 1000s !important }" });
    await field(page, "Status").selectOption("closed");
    await eventually(() => page.locator(".leaving").count()).toBe(20);
    const leaving = await page.$$eval(".leaving", (all) => all.map((row) => row.getBoundingClientRect().y));
    expect(leaving.map(Math.round)).toEqual(before.map(Math.round));
    await page.goBack();
    await eventually(() => page.locator(".leaving [aria-label=Closed]").count()).toBe(20);
    await stopped.evaluate((style: Element) => style.remove());
    await eventually(() => leftovers(page)).toBe(0);
    expect(await places()).toEqual(before);

    const titles = await rows(page);
    await page.locator(".rows button").nth(1).click();
    await eventually(() => rows(page)).not.toEqual(titles);
    await button(page, "Undo").click();
    await eventually(() => rows(page)).toEqual(titles);
    await eventually(() => leftovers(page)).toBe(0);
    expect([await places(), await page.locator(".pebble-toast").count()]).toEqual([before, 0]);
  });

  test("those that are interrupted, or unmounted midway, leave nothing behind", async () => {
    const page = await open("issues");
    for (const sort of ["oldest", "priority", "updated", "newest", "comments"]) {
      await field(page, "Sort").selectOption(sort);
      await page.waitForSelector(".rows[aria-busy=false]");
    }
    await link(page, "New issue").click();
    await eventually(() => leftovers(page)).toBe(0);
    await page.goBack();
    await showsResultsOf(page, "sort=comments");
    await eventually(() => leftovers(page)).toBe(0);
  });
});

test.each(["Light", "Dark"])("each page and state passes axe-core in the theme %s, which is kept", async (theme) => {
  const page = await open("issues", { reducedMotion: "reduce" });
  const check = async (selector: string) => {
    await page.waitForSelector(selector);
    expect(await accessibilityProblems(page), selector).toEqual([]);
  };
  await button(page, theme).click();
  await page.locator(".rows button").first().click();
  await check(".pebble-toast");
  await field(page, "Search").fill("zebra");
  await check("text=No issues match");
  await page.goto(`${site()}issues/1990`);
  await check("article");
  expect(await button(page, theme).getAttribute("aria-pressed")).toBe("true");
  await link(page, "Edit").click();
  await field(page, "Title").fill("");
  await button(page, "Save issue").click();
  await check("[aria-invalid=true]");
  await link(page, "Reports").click();
  await check("dialog[open]");
  await button(page, "Discard").click();
  await check(".figures");
  await page.goto(`${site()}nowhere`);
  await check("text=Not found");
  await page.route("**/api/**", (route) => route.abort());
  await link(page, "Issues").click();
  await check("text=That did not load");
  await holdRequests(page, "**/api/**");
  await button(page, "Try again").click();
  await check("[role=progressbar]");
  await link(page, "Reports").click();
  await check("text=Loading…");
  expectFailedRequests();
});

describe("rendered on the server", () => {
  const at = (path: string) => sites.rendered.url + path;
  const titleIn = (html: string) => /<title>(.*?)<\/title>/.exec(html)?.[1];

  /** Keeps the server's own requests to its API waiting, until `release` lets them go, the newest first. */
  function holdLoads() {
    const send = fetch;
    const held: { signal: AbortSignal; resume(): void }[] = [];
    const spy = vi.spyOn(globalThis, "fetch").mockImplementation(async (url, options) => {
      if (String(url).includes("/api/"))
        await new Promise<void>((resume) => held.push({ signal: options!.signal!, resume }));
      return send(url, options);
    });
    const release = () => {
      spy.mockRestore();
      for (const { resume } of held.splice(0).reverse()) resume();
    };
    onTestFinished(release);
    return { held, release };
  }

  test("each address has its status, redirect and title, and each answer its own nonce", async () => {
    const moved = await fetch(at("?team=Editor"), { redirect: "manual" });
    expect([moved.status, moved.headers.get("location")]).toEqual([302, `${underWwwroot}issues?team=Editor`]);
    const expected = [
      ["issues", 200, "Issues"],
      ["issues?q=%3C/title%3E$%26", 200, "“&lt;/title&gt;$&amp;” in issues"],
      ["reports", 200, "Reports"],
      ["issues/new", 200, "New issue"],
      ["issues/7", 200, `#7 ${(await api("issues/7", at(""))).title}`],
      ["issues/99999", 404, "Not found"],
      ["issues/%E0%A4%A/edit", 404, "Not found"],
      ["no/such/page", 404, "Not found"],
    ] as const;
    const policies = new Set();
    for (const [path, status, title] of expected) {
      const response = await fetch(at(path));
      const found = titleIn(await response.text())?.replace(">", "&gt;");
      expect([response.status, found], path).toEqual([status, `${title} · Tracker`]);
      policies.add(response.headers.get("content-security-policy"));
    }
    expect(policies.size).toBe(expected.length);
  });

  test.runIf(!isFirefox)(
    "with scripts off, the pages are in their place, and the links and the search work",
    async () => {
      const page = await browser.open(at("issues?team=Editor"), { javaScriptEnabled: false });
      await page.waitForSelector("main .rows");
      await showsResultsOf(page, "team=Editor", at(""));
      await field(page, "Search").fill("the");
      await field(page, "Status").selectOption("all");
      await button(page, "Apply").click();
      await page.waitForURL(/q=the/);
      await link(page, "Next").click();
      await page.waitForURL(/page=2/);
      await showsResultsOf(page, "q=the&status=all&team=Editor&page=2", at(""));
      const [title] = await rows(page);
      await page.locator(".rows a").first().click();
      expect(await page.textContent("main article h1")).toBe(title);
      await link(page, "Reports").click();
      expect(await page.textContent("main .figures dd")).toBe(String((await api("report", at(""))).open));
      expect([page.url(), await page.title()]).toEqual([at("reports"), "Reports · Tracker"]);
    },
  );

  test.each([
    ["issues", "Issues", ".rows"],
    ["reports", "Reports", ".figures"],
    ["issues/7", undefined, "article"],
  ])("%s is hydrated with no fetch and no element made again", async (path, streamedTitle, content) => {
    const page = await browser.open("about:blank");
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    // The parser calls none of these, so what they give was made by a script.
    await page.addInitScript(`window.made = new WeakSet();
      for (const [type, name] of [[Document, "createElement"], [Document, "createElementNS"], [Document, "importNode"], [Node, "cloneNode"]]) {
        const make = type.prototype[name];
        type.prototype[name] = function (...args) { const node = make.apply(this, args); made.add(node); return node; };
      }`);
    const loads = streamedTitle ? holdLoads() : undefined;
    await page.goto(at(path), { waitUntil: "commit" });
    await eventually(() => page.evaluate(() => localStorage.getItem("tracker-theme"))).toBe("system");
    await button(page, "Dark").click();
    await eventually(() => button(page, "Dark").getAttribute("aria-pressed")).toBe("true");
    if (loads) {
      expect([await page.textContent("h1"), await page.title()]).toEqual(["Loading…", `${streamedTitle} · Tracker`]);
      loads.release();
    }
    await page.waitForSelector(`main ${content}`);
    // Hydration takes this attribute away.
    await eventually(() => page.locator("[data-w-style]").count()).toBe(0);
    const remade = `[...document.querySelectorAll("#app *")].filter((node) => made.has(node)).map((node) => node.outerHTML)`;
    expect([await page.evaluate(remade), requests.filter((url) => url.includes("/api/"))]).toEqual([[], []]);

    await link(page, "Issues").click();
    await field(page, "Search").fill("card");
    await page.keyboard.press("Enter");
    await showsResultsOf(page, "q=card", at(""));
    expect(requests.filter((url) => !/\/(api|assets)\/|^data:/.test(url))).toEqual([at(path)]);
  });

  test("concurrent requests each get their own data and status", async () => {
    const ids = [11, 99_998, 12, 13, 99_999, 14];
    const { held, release } = holdLoads();
    const paths = ids.flatMap((id) => [`issues/${id}`, `issues?status=all&q=%23${id}00`]);
    const answers = paths.map((path) => fetch(at(path)));
    await eventually(() => held.length).toBe(paths.length);
    release();
    for (const [index, id] of ids.entries()) {
      const [issue, list] = await Promise.all(answers.slice(2 * index, 2 * index + 2));
      const exists = id < 2000;
      expect([issue.status, list.status]).toEqual([exists ? 200 : 404, 200]);
      expect(titleIn(await issue.text())).toMatch(exists ? `#${id} ` : "Not found");
      expect((await list.text()).match(/(?<=href="[^"]*issues\/)\d+/g)).toEqual(exists ? [`${id}00`] : null);
    }
  });

  test.each(["issues", "issues/7"])("a client that leaves %s cancels its load", async (path) => {
    const { held } = holdLoads();
    const client = new AbortController();
    const answer = fetch(at(path), { signal: client.signal }).then((response) => response.text());
    await eventually(() => held.map(({ signal }) => signal.aborted)).toEqual([false]);
    client.abort();
    await expect(answer).rejects.toThrow();
    // Sooner than the server's own time limit.
    await expect.poll(() => held[0].signal.aborted, { timeout: 5_000 }).toBe(true);
  });
});
