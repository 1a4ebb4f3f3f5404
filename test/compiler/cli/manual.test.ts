// Does what the pages on the tools say, with the very text of their samples.
import { delimiter, dirname } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { folderWith } from "../../support/files.js";
import { installedFromTarball, whackIn } from "../../support/packed.js";
import { sample } from "../../support/samples.js";
import { follow } from "../../support/shell.js";

const browser = useBrowser();
const slow = { timeout: 300_000 };
let env: Record<string, string>;
beforeAll(async () => {
  env = { PATH: dirname(whackIn(await installedFromTarball()).bin) + delimiter + process.env.PATH };
}, slow.timeout);

test("a new app is previewed at a deep link, where its field and title work", slow, async () => {
  // The tests of the packed package check and test a new app.
  const commands = sample("docs/commands.md", "whack new");
  const { url } = await follow(commands, folderWith(), { env, except: /^whack (check|test)/ });
  const page = await browser.open(`${url}profile`);
  await page.fill("input", "Ana");
  await expect.poll(() => page.title()).toBe("Hi, Ana · Shop");
  await page.click("text=Home");
  await page.click("text=Count: 0");
  expect(await page.title()).toBe("Shop");
});

test("an app has Tailwind, a build script and frames", slow, async () => {
  const folder = folderWith({
    "package.json": `{ "type": "module" }`,
    "whack_red.toml": `[compiler-options]\nmain-class = "shop.Main"\n[application]\nframerate = 30`,
    "vite.config.js": sample("docs/vite.md", "tailwindcss()"),
    "build.sx": sample("docs/commands.md", "readdirSync"),
    "res/photos/harbour.txt": "",
    "src/shop/photos.sx": sample("docs/commands.md", "const photos"),
    "src/Spinner.sx": sample("docs/manifest.md", "enterFrame"),
    "src/shop/app.css": `@import "tailwindcss";`,
    "src/shop/Main.sx": `package shop { import "./app.css"; public function Main() (<p class="p-8">{photos}<Spinner/></p>) }`,
  });
  const commands = `${sample("docs/vite.md", "npm install")}\nwhack build\nwhack preview --port 0`;
  const page = await browser.open((await follow(commands, folder, { env })).url);
  expect(await page.textContent("p")).toContain("harbour.txt");
  expect(await page.locator("p").evaluate((p) => getComputedStyle(p).padding)).toBe("32px");
  await page.waitForFunction(() => parseFloat(document.querySelector("span")!.style.rotate) > 12);
});
