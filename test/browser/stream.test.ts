import { once } from "node:events";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildSite, isFirefox, useBrowser } from "../support/browser.js";

const browser = useBrowser();
const policy =
  "default-src 'none'; img-src 'self'; script-src 'nonce-abc'; style-src 'nonce-abc'; require-trusted-types-for 'script'";
const hostile = `</script>--><b>"$&"</b>`;
const folders: string[] = [];
let server, url;
/** The loads of the last request, by name. */
let loads;
let errors;
let lastResponse;

beforeAll(async () => {
  const whack = { sourcePath: "." };
  const forNode = {
    ssr: { noExternal: true },
    build: { ssr: "server.js", rolldownOptions: { output: { entryFileNames: "server.mjs" } } },
  };
  folders.push(await buildSite("test/fixtures/stream", { whack, development: true }));
  folders.push(await buildSite("test/fixtures/stream", { whack, vite: forNode }));
  const client = readFileSync(join(folders[0], "assets", readdirSync(join(folders[0], "assets"))[0]));
  const { render } = await import(pathToFileURL(join(folders[1], "server.mjs")).href);
  server = createServer(async (request, response) => {
    const script = `<script type="module" nonce="abc" ${request.url === "/late" ? "" : "async"} src="/client.js"></script>`;
    if (request.url === "/client.js") return response.writeHead(200, { "Content-Type": "text/javascript" }).end(client);
    if (request.url === "/favicon.ico") return response.writeHead(204).end();
    response.writeHead(200, { "Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": policy });
    if (request.url === "/client") return response.end(`<!doctype html><div id="app"></div>${script}`);
    [loads, errors] = [{}, []];
    lastResponse = response;
    const controller = new AbortController();
    response.on("close", () => controller.abort());
    const load = (name, signal) => new Promise((resolve, reject) => (loads[name] = { resolve, reject, signal }));
    const { head, body } = await render(load, {
      nonce: "abc",
      signal: controller.signal,
      error: (error) => errors.push(error),
    });
    async function* page() {
      const reader = body.getReader();
      yield `<!doctype html><head>${head}</head><body><div id="app">`;
      yield (await reader.read()).value;
      yield script;
      for (let part; !(part = await reader.read()).done;) yield part.value;
      yield "</div></body>";
    }
    await pipeline(page, response).catch(() => {});
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
  for (const folder of folders) rmSync(folder, { recursive: true });
});

async function open(path, options?) {
  const page = await browser.open("about:blank", options);
  await page.goto(url + path, { waitUntil: "commit" });
  await page.locator("#outer").waitFor();
  return page;
}

const give = (name, text) => loads[name].resolve({ text, day: new Date(0) });
const look = (page) =>
  page
    .locator("article")
    .evaluate((element) => [getComputedStyle(element).color, getComputedStyle(element).paddingTop]);
const hydrated = (page) => expect.poll(() => page.evaluate("!!window.loads"), { timeout: 20_000 }).toBe(true);

test("under a nonce policy, the shell works while parts come in any order, and nothing is loaded again", async () => {
  const page = await open("/");
  await hydrated(page);
  await page.click("#outer");
  give("second", "two");
  await page.getByText("two").waitFor();
  expect(await page.locator("main").innerText()).toMatch(/^1\s+Loading\s+two$/);
  give("first", hostile);
  await page.click("#inner");
  expect([await page.textContent("#inner"), await page.textContent("label"), await page.title()]).toEqual([
    "1",
    hostile,
    hostile,
  ]);
  expect(await look(page)).toEqual(["rgb(0, 0, 200)", "7px"]);
  expect([await page.evaluate("loads"), browser.takeProblems()]).toEqual([[], []]);
});

test("before hydration, a part takes its place with its sheets and title, and keeps what is typed in it", async () => {
  const page = await open("/late");
  give("first", "one");
  await page.getByLabel("one").fill("typed");
  expect([await look(page), await page.title()]).toEqual([["rgb(0, 0, 200)", "7px"], "one"]);
  const input = await page.$("main input");
  loads.second.reject(new Error("secret"));
  await page.getByText("second from the client").waitFor();
  expect(await input.evaluate((element) => [element.isConnected, element.value])).toEqual([true, "typed"]);
  expect([await page.evaluate("loads"), errors.length, browser.takeProblems()]).toEqual([["second"], 1, []]);
  expect(await page.content()).not.toMatch(/secret|data-w-part/);
});

test("a part takes its place though images are named as members of the document", async () => {
  const page = await open("/late");
  const images = await page.evaluateHandle(() =>
    ["head", "currentScript", "querySelector", "createRange"].map((name) =>
      document.body.appendChild(Object.assign(new Image(), { name })),
    ),
  );
  give("first", "one");
  await expect.poll(() => page.title()).toBe("one");
  expect(await images.evaluate((all) => all.every((image) => image.isConnected))).toBe(true);
  expect(await page.locator("main > article").count()).toBe(1);
});

// Firefox cannot switch scripts off over WebDriver BiDi.
test.runIf(!isFirefox)("with scripts off, every part can be read and no fallback is left", async () => {
  const page = await open("/", { javaScriptEnabled: false });
  give("first", "one");
  give("second", "two");
  await page.waitForLoadState();
  expect(await page.locator("body").innerText()).toMatch(/^0\s+one\s*1970.*\s+two$/s);
  expect([await look(page), browser.takeProblems()]).toEqual([["rgb(0, 0, 200)", "7px"], []]);
});

test("a visitor who leaves cancels the loads", async () => {
  const page = await open("/late");
  await page.goto("about:blank");
  await expect
    .poll(() => [loads.first.signal.aborted, loads.second.signal.aborted], { timeout: 20_000 })
    .toEqual([true, true]);
  expect(errors).toEqual([]);
});

test("when the response ends early, the client loads the parts that are missing", async () => {
  const page = await open("/");
  await hydrated(page);
  give("first", "one");
  await page.getByLabel("one").waitFor();
  lastResponse.end();
  await page.getByText("second from the client").waitFor();
  expect(await page.evaluate("loads")).toEqual(["second"]);
  expect(browser.takeProblems()).toEqual([]);
});

test("on the client alone, the children have their sheets and begin to appear when they are shown", async () => {
  const page = await open("/client");
  await page.getByText("second from the client").waitFor();
  expect(await page.locator("tr").evaluate((row) => row.getAnimations().length)).toBe(1);
  expect(await look(page)).toEqual(["rgb(0, 0, 200)", "7px"]);
});
