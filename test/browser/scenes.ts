import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { test } from "vitest";
import { compile } from "whack-ds/compiler";
import { useApp } from "../support/browser.js";

const compiledId = "\0scenes-as-sx";

/** Answers "scenes.jsx?sx" with the same file, compiled as .sx. */
const scenesAsSx = {
  name: "scenes-as-sx",
  enforce: "pre" as const,
  resolveId: (id) => (id.endsWith("?sx") ? compiledId : null),
  load(id) {
    if (id !== compiledId) return null;
    const source = readFileSync(new URL("../fixtures/scenes/scenes.jsx", import.meta.url), "utf8");
    const { code, diagnostics } = compile(source.replace(/^export /gm, "public "), { filename: "scenes.sx" });
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (error) throw new Error(`scenes.jsx:${error.line}:${error.column}: ${error.message}`);
    return code;
  },
};

/** Returns a `test` that plays one scene of the production build, under the strict policy, once for each dialect. */
export function useScenes() {
  const app = useApp("test/fixtures/scenes", { vite: { plugins: [scenesAsSx] } });
  return (title: string, name: string, play: (page: Page) => Promise<void>, where = "page") =>
    test(title, async () => {
      const page = await app.open();
      for (const dialect of ["tsx", "sx"]) {
        await page.mouse.move(700, 700);
        await page.evaluate((scene) => window.showScene(...scene), [name, dialect, where]);
        await play(page).catch((error) => {
          throw Object.assign(error, { message: `${dialect}: ${error.message}` });
        });
      }
    });
}
