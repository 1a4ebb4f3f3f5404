import { existsSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { projectRoot } from "../support/aliases.js";
import { buildSite, strictPolicy, useBrowser } from "../support/browser.js";

const browser = useBrowser();
let directory;
let origin;

const plainApp = (
  from,
) => `import { h, mount } from "${from}/index.js"; import { Link, Router } from "${from}/router.js";
  mount(h(Router, { routes: [{ path: "*", component: (props) => h(Link, { to: "/next" }, props.params["*"]) }] }), document.body);`;
const scripts = {
  "/unbundled.js": () => plainApp("/dist/src"),
  "/closed.js": () => `import { h, mount } from "/dist/src/index.js"; import { Router } from "/dist/src/router.js";
    const Page = ({ params }) => [
      h("a", { href: params["*"] === "next" ? "#end" : "/next", "s:display": "block", "s:height": "2000px" }),
      h("div", { id: "end", "s:height": "2000px" }),
    ];
    mount(h(Router, { routes: [{ path: "*", component: Page }] }), document.body.attachShadow({ mode: "closed" }));`,
  "/process.js": () => `globalThis.process = { env: { NODE_ENV: "production" } };`,
  "/esbuild.js": () =>
    buildSync({
      stdin: { contents: plainApp("./dist/src"), resolveDir: projectRoot },
      bundle: true,
      minify: true,
      write: false,
      logLevel: "error",
    }).outputFiles[0].text,
};

/** Every address but a script's gets the app's page, as on a host for single-page apps. */
const server = createServer(({ url }, response) => {
  const send = (type, body) =>
    response.writeHead(200, { "Content-Type": type, "Content-Security-Policy": strictPolicy }).end(body);
  const file = url.startsWith("/dist/") ? join(projectRoot, url) : join(directory, url.replace("/shop", ""));
  if (url in scripts) send("text/javascript", scripts[url]());
  else if (url.endsWith(".js") && existsSync(file)) send("text/javascript", readFileSync(file));
  else if (url.startsWith("/plain/"))
    send("text/html", `<script src="/process.js"></script><script type="module" src="/${url.slice(7)}.js"></script>`);
  else send("text/html", readFileSync(join(directory, "index.html")));
});

beforeAll(async () => {
  directory = await buildSite("test/fixtures/router", { vite: { base: "/shop/" } });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
  rmSync(directory, { recursive: true });
});

const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();
const until = (page, read) => expect.poll(() => page.evaluate(read), { timeout: 10_000 });
const heading = (page) => until(page, () => document.querySelector("h1")?.textContent);
const scroll = (page) => until(page, () => scrollY);
const announced = (page) => until(page, () => document.querySelector("[aria-live]")?.textContent);
const middleTop = (page) =>
  until(page, () => Math.abs(Math.round(document.getElementById("middle")?.getBoundingClientRect().top)));
const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const go = (page, steps) => page.evaluate((steps) => history.go(steps), steps);

async function wheelTo(page, top) {
  await page.mouse.move(300, 300);
  await page.mouse.wheel(0, top - (await page.evaluate(() => scrollY)));
  await scroll(page).toBe(top);
  await frames(page);
}

/** Keeps the lazy page from loading until the result is called. */
async function holdLatePage(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/late-*.js", (route) => released.then(() => route.continue()));
  return release;
}

describe.each([
  ["under a base", "/shop"],
  ["in hash mode", "/shop/hash.html#"],
])("%s", (_, prefix) => {
  const open = (path) => browser.open(origin + prefix + path);

  test("links, Back, Forward and reload keep the page, the address and the scroll position in step", async () => {
    const page = await open("/items/1");
    let loads = 0;
    page.on("load", () => loads++);
    await wheelTo(page, 700);
    await follow(page, "Old");
    await announced(page).toBe("Item 3");
    await scroll(page).toBe(0);
    expect(page.url()).toBe(`${origin}${prefix}/items/3`);
    await wheelTo(page, 300);
    await page.goBack();
    await scroll(page).toBe(700);
    expect([await page.title(), await page.locator("[aria-current=page]").textContent()]).toEqual(["Item 1", "One"]);
    await page.goForward();
    await scroll(page).toBe(300);
    expect(loads).toBe(0);
    await page.reload();
    await heading(page).toBe("Item 3");
    await scroll(page).toBe(300);
    await page.goBack();
    await scroll(page).toBe(700);
  });

  test("fragments scroll and move the focus, from another page, this page and a deep link", async () => {
    const page = await open("/items/1#middle");
    await middleTop(page).toBe(0);
    await follow(page, "Home");
    await scroll(page).toBe(0);
    await page.keyboard.press("Tab");
    await until(page, () => document.activeElement.textContent).toBe("Home");
    await wheelTo(page, 200);
    await follow(page, "Middle");
    await middleTop(page).toBe(0);
    await until(page, () => [router.path, router.hash]).toEqual(["/", "#middle"]);
    await page.goBack();
    await scroll(page).toBe(200);
    await follow(page, "Two");
    await middleTop(page).toBe(0);
    await page.keyboard.press("Tab");
    await until(page, () => document.activeElement.textContent).toBe("After");
  });

  test("a guard refuses links, Back and Forward, and history stays in step", async () => {
    const page = await open("/");
    for (const name of ["One", "Middle", "Form", "Old"]) await follow(page, name);
    await page.goBack();
    await page.getByLabel("Draft").fill("x");
    await follow(page, "Home");
    for (const steps of [-1, 1, -3]) {
      await page.evaluate(
        (steps) =>
          new Promise((done) => {
            let count = 0;
            addEventListener("popstate", () => ++count === 2 && done());
            history.go(steps);
          }),
        steps,
      );
      expect([page.url(), await page.getByLabel("Draft").inputValue()]).toEqual([`${origin}${prefix}/form`, "x"]);
    }
    const dialog = page.waitForEvent("dialog");
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect((await dialog).type()).toBe("beforeunload");
    await (await dialog).dismiss();
    await page.getByLabel("Draft").fill("");
    await go(page, 1);
    await heading(page).toBe("Item 3");
    await go(page, -4);
    await heading(page).toBe("Home");
  });

  test("odd addresses match, and a target from data stays in the app", async () => {
    const page = await open("/items/%E0%A4%A");
    await heading(page).toBe("Item %E0%A4%A");
    await page.goto(`${origin}${prefix}//items//caf%C3%A9%2F%3Cb%3E/`);
    await heading(page).toBe("Item café/<b>");
    const targets = ["javascript:document.write(1)", `//localhost:${new URL(origin).port}/shop/`, "/\\localhost:1/"];
    expect(await page.evaluate((targets) => targets.map((to) => router.navigate(to)), targets)).toEqual([
      false,
      false,
      false,
    ]);
    await page.evaluate(() => router.navigate("/.//localhost:1/", { state: new Map([[1, 2]]) }));
    await page.reload();
    await heading(page).toBe("Not found");
    expect([page.url(), await page.evaluate(() => router.state.get(1))]).toEqual([
      `${origin}${prefix}/localhost:1/`,
      2,
    ]);
  });
});

test("a page that comes late gets its fragment, its announcement, and its position after a reload", async () => {
  const page = await browser.open(`${origin}/shop`);
  const release = await holdLatePage(page);
  await follow(page, "Late middle");
  await announced(page).toBe("Shop");
  release();
  await middleTop(page).toBe(0);
  await announced(page).toBe("Late");
  await wheelTo(page, 2200);
  await page.reload();
  await scroll(page).toBe(2200);
  expect(await page.locator("head script[type*=json]").textContent()).toBe('{"name":"Late"}');
});

test("a page that was left while it loaded changes nothing", async () => {
  const page = await browser.open(`${origin}/shop/`);
  const release = await holdLatePage(page);
  for (const name of ["Late middle", "Two", "Late", "Late middle", "One"]) await follow(page, name);
  const loaded = page.waitForResponse("**/late-*.js");
  release();
  await loaded;
  await announced(page).toBe("Item 1");
  await scroll(page).toBe(0);
  await go(page, -2);
  await heading(page).toBe("Late");
});

test("a page that a Transition keeps for a while has no say in later navigations", async () => {
  const page = await browser.open(`${origin}/shop/form`);
  await page.evaluate(() =>
    document
      .querySelector("h1")
      .animate({ opacity: 0 }, 100_000)
      .ready.then(() => {}),
  );
  await follow(page, "One");
  await page.evaluate(() => {
    const draft = document.querySelector("main input");
    draft.value = "x";
    draft.dispatchEvent(new Event("input"));
  });
  await follow(page, "Old");
  await announced(page).toBe("Item 3");
  expect(await page.locator("h1").allTextContents()).toEqual(["Form", "Item 3"]);
});

test("Back restores the scroll position, though the page that was left takes a while to go", async () => {
  const page = await browser.open(`${origin}/shop/items/1`);
  await wheelTo(page, 900);
  await follow(page, "Form");
  await page.evaluate(() => {
    window.leaving = [...document.querySelectorAll("main > *")].map((each) => each.animate({ opacity: 0 }, 100_000));
  });
  await go(page, -1);
  await until(page, () => document.querySelectorAll("h1").length).toBe(2);
  await frames(page);
  await page.evaluate(() => window.leaving.forEach((animation) => animation.finish()));
  await heading(page).toBe("Item 1");
  await frames(page);
  await scroll(page).toBe(900);
});

test("searching as you type neither scrolls, announces, moves the focus nor adds entries", async () => {
  const page = await browser.open(`${origin}/shop/items/1`);
  const length = await page.evaluate(() => history.length);
  await wheelTo(page, 400);
  await page.getByLabel("Search").pressSequentially("a&b é");
  const seen = await page.evaluate(() => [
    location.search,
    scrollY,
    history.length,
    document.activeElement.value,
    document.querySelector("[aria-live]"),
  ]);
  expect(seen).toEqual(["?q=a%26b+%C3%A9", 400, length, "a&b é", null]);
});

test("links work in SVG, in a shadow root and under a handler that stops clicks, unless one prevents them", async () => {
  const page = await browser.open(`${origin}/shop/`);
  page.on("load", () => expect.unreachable("The page was loaded again."));
  await follow(page, "Prevented");
  for (const name of ["SVG", "Shadow", "Stopped"]) {
    await page.getByText(name).click();
    await heading(page).toBe(`Item ${name.toLowerCase()}`);
    await page.goBack();
  }
  await heading(page).toBe("Home");
});

test.each(["esbuild", "unbundled"])("the base is the root in an app that Vite did not build: %s", async (name) => {
  const page = await browser.open(`${origin}/plain/${name}`);
  await follow(page, `plain/${name}`);
  expect([page.url(), await page.textContent("a")]).toEqual([`${origin}/next`, "next"]);
});

test("an app in a closed shadow root follows its links, and finds its fragments", async () => {
  const page = await browser.open(`${origin}/plain/closed`);
  await page.mouse.click(100, 100);
  await announced(page).toBe("/next");
  await page.mouse.click(100, 100);
  await scroll(page).toBe(2008);
});
