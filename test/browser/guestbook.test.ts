import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import whack from "whack-ds/vite";
import { serveGuestbook } from "../../docs/examples/guestbook/server.js";
import { packageAliases } from "../support/aliases.js";
import { isFirefox, useBrowser } from "../support/browser.js";

const browser = useBrowser();
const cacheDir = mkdtempSync(join(tmpdir(), "guestbook-"));
let server;

beforeAll(async () => {
  const config = {
    configFile: false,
    logLevel: "silent",
    cacheDir,
    plugins: [whack()],
    resolve: { alias: packageAliases },
  };
  server = await serveGuestbook(0, config);
});
afterAll(async () => {
  await server.close();
  rmSync(cacheDir, { recursive: true });
});

const hostile = `</script><b>"$&" & 'more'</b>`;

// Firefox cannot switch scripts off over WebDriver BiDi.
test.runIf(!isFirefox)("with scripts off, the page is styled and the form works", async () => {
  const page = await browser.open(server.url, { javaScriptEnabled: false });
  const styleOf = (selector, name) =>
    page.locator(selector).evaluate((element, key) => getComputedStyle(element)[key], name);

  expect(await styleOf("button", "backgroundColor")).toBe("rgb(15, 118, 110)");
  expect(await styleOf("h1 > *", "maskImage")).toContain("data:image/svg+xml");

  await page.getByLabel("Name").fill("No script");
  await page.getByLabel("Message").fill(hostile);
  await page.getByRole("button").click();
  await page.getByText("No script").waitFor();
  expect(await page.locator("li p").first().textContent()).toBe(hostile);
});

test("what is typed before hydration stays, in the same elements, and reaches the state", async () => {
  const page = await browser.open("about:blank");
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/src/client.js", async (route) => route.continue(await held));
  await page.goto(server.url, { waitUntil: "commit" });
  await page.getByLabel("Name").pressSequentially("Early");
  await page.getByLabel("Message").pressSequentially("Helo");
  await page.keyboard.press("ArrowLeft");
  await page.evaluate(() => void (window.served = [...document.querySelectorAll("#app *")]));
  expect(await page.locator("output").textContent()).toBe("200 characters left");

  release();
  await page.getByText("196 characters left").waitFor();
  expect(
    await page.evaluate(() =>
      [...document.querySelectorAll("#app *")].map((element) => window.served.indexOf(element)),
    ),
  ).toEqual(await page.evaluate(() => [...window.served.keys()]));

  await page.keyboard.type("l");
  await page.getByRole("button").click();
  await page.getByText("200 characters left").waitFor();
  expect(await page.locator("li").first().textContent()).toBe("EarlyHello");
  expect(await page.evaluate(() => window.served[0].isConnected)).toBe(true);
});
