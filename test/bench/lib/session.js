import { launchChromium } from "../../support/launch.js";
import { describeMachine } from "./report.js";
import { serve } from "./serve.js";

/** Serves the files and starts Chromium for as long as `work({ machine, visit, visitAll })` runs. */
export async function withSession(files, work) {
  const browser = await launchChromium();
  const site = await serve(files);

  /** Runs `task(page)` in a fresh context, and closes it. */
  async function visit(path, task) {
    const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    try {
      await page.goto(site.url + path);
      if (!(await page.evaluate("crossOriginIsolated"))) throw new Error("The page has only a coarse timer.");
      const result = await task(page);
      if (errors.length > 0) throw new Error("The page threw.");
      return result;
    } catch (error) {
      throw new Error([`${path} failed.`, ...errors.map((thrown) => thrown.stack)].join("\n"), { cause: error });
    } finally {
      await page.context().close();
    }
  }

  /** The same for `task(pages)`, with all of them open at once. */
  function visitAll([path, ...rest], task, opened = []) {
    return path ? visit(path, (page) => visitAll(rest, task, [...opened, page])) : task(opened);
  }

  try {
    return await work({ machine: describeMachine(browser), visit, visitAll });
  } finally {
    site.close();
    await browser.close();
  }
}
