import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { addressOf, whack } from "../../support/command.js";
import { folderWith, scriptsIn, type Files } from "../../support/files.js";
import { npm, run, succeed } from "../../support/packed.js";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const webApp = (application: string, files?: Files) =>
  folderWith({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"\n[application]\n${application}`,
    "src/Main.sx": `public function Main() (<p>Hi</p>)`,
    ...files,
  });

test("a packed library lacks what `ignore` names, and has `categories` among its keywords", async () => {
  const folder = folderWith({
    "whack_red.toml": `[package]\nname = "kit"\nkeywords = ["ui"]\ncategories = ["gui", "ui"]
      ignore = ["*.psd", "!keep.psd", "drafts/", "/res/big", "!/NOTES.md"]`,
    "src/one.sx": "public const one = 1",
    ...Object.fromEntries(
      ["src/a.psd", "res/x/b.psd", "res/keep.psd", "res/x/drafts/c", "res/big/d", "res/x/big", "NOTES.md"].map(
        (name) => [name, ""],
      ),
    ),
  });
  expect((await whack(folder, "build")).stderr).toBe("");
  const [{ files }] = JSON.parse(await succeed(npm(["pack", "--dry-run", "--json"], folder)));
  const packed = files.map(({ path }: { path: string }) => path).filter((path: string) => !path.startsWith("dist/"));
  expect(packed.sort()).toEqual([
    "NOTES.md",
    "package.json",
    "res/keep.psd",
    "res/x/big",
    "src/one.sx",
    "whack_red.toml",
  ]);
  expect(JSON.parse(read(folder, "package.json")).keywords).toEqual(["ui", "gui"]);
});

test("a Node build has the shared objects that exist, and frames keep it alive only while they are heard", async () => {
  const folder = folderWith({
    "whack_red.toml": `[package]\nruntime = "node"\nshared-objects = ["{target}/so/libcore.so", "win/core.dll"]
      [compiler-options]\nmain-class = "Main"`,
    "target/so/libcore.so": "native",
    "src/Main.sx": `import whack.util.*;
      public class Main { function Main() { frames.on("exitFrame", (event) => trace(event.type), { once: true }) } }`,
  });
  await succeed(whack(folder, "build"));
  expect(readdirSync(join(folder, "dist")).filter((name) => /core/.test(name))).toEqual(["libcore.so"]);
  expect(await succeed(run("node", ["dist/main.js"], folder))).toBe("exitFrame\n");
});

test("[application] gives a web app manifest, built and served", async () => {
  const folder = webApp(
    `human-name = { pt = "Loja", en = "Shop </>" }\ndescription = "Sells"\nbackground = "#123"\nwwwroot = "/shop/"`,
    { "res/favicon.svg": "<svg/>" },
  );
  await succeed(whack(folder, "build"));
  expect(read(folder, "dist/index.html")).toContain(`<link rel="manifest" href="/shop/manifest.webmanifest">`);
  const built = JSON.parse(read(folder, "dist/manifest.webmanifest"));
  expect(built).toMatchObject({
    name: "Shop </>",
    name_localized: { pt: "Loja" },
    description: "Sells",
    background_color: "#123",
    icons: [{ src: "favicon.svg" }],
  });
  expect(scriptsIn(join(folder, "dist"))).not.toContain("enterFrame");

  const url = await addressOf(whack.start(folder, "run", "--port", "0"));
  expect(await (await fetch(`${url}a/b`)).text()).toContain(`href="/shop/manifest.webmanifest"`);
  expect(await (await fetch(`${url}manifest.webmanifest`)).json()).toEqual(built);
});

test("a web app manifest of the user's wins", async () => {
  const inResources = webApp(`human-name = "Shop"`, { "res/manifest.webmanifest": "{}" });
  await succeed(whack(inResources, "build"));
  expect(read(inResources, "dist/manifest.webmanifest")).toBe("{}");

  const linked = webApp(`human-name = "Shop"`, {
    "index.html": `<link rel="manifest" href="/a.json">`,
    "res/a.json": "{}",
  });
  await succeed(whack(linked, "build"));
  expect(read(linked, "dist/index.html")).not.toContain("webmanifest");
  expect(existsSync(join(linked, "dist/manifest.webmanifest"))).toBe(false);
});

test("run --open asks the browser for a window of the initial size", async () => {
  const folder = webApp(`initial-window = { width = 420, height = 640 }`, { chromium: `#!/bin/sh\necho "$@" > asked` });
  chmodSync(join(folder, "chromium"), 0o755);
  vi.stubEnv("BROWSER", join(folder, "chromium"));
  onTestFinished(() => void vi.unstubAllEnvs());
  const url = await addressOf(whack.start(folder, "run", "--open", "--port", "0"));
  await expect.poll(() => read(folder, "asked"), { timeout: 40_000 }).toContain(`--app=${url} --window-size=420,640`);
});

test("`framerate` paces frames in tests, and check knows their events", async () => {
  const folder = webApp("framerate = 10", {
    "src/Main.sx": `import whack.util.frames;\npublic function Main() { frames.on("enterFrme", () => {}) }`,
    "test/pace.test.js": `import { frames } from "whack-ds";
      test("pace", () => {
        vi.useFakeTimers();
        const listener = vi.fn();
        frames.on("enterFrame", listener);
        vi.advanceTimersByTime(1000);
        expect(listener).toHaveBeenCalledTimes(10);
      });`,
  });
  await succeed(whack(folder, "test"));
  expect((await whack(folder, "check")).stdout).toMatch(/^src\/Main\.sx:2:\d+: error.*enterFrme[^]*Found 1 error/);
});
