import { firefox, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { findOnPath, launchChromium } from "./launch.js";
import { serveApp, type BuildOptions, type ServeOptions } from "./site.js";

export * from "./site.js";

export const isFirefox = process.env.BROWSER === "firefox";

/** Starts Chromium (CHROME_BIN, PATH, or the packaged one), or Firefox over WebDriver BiDi when BROWSER=firefox. */
export async function launchBrowser(args: string[] = []): Promise<Browser> {
  if (!isFirefox) return launchChromium(args);
  const executablePath = process.env.FIREFOX_BIN || findOnPath("firefox-esr", "firefox");
  // Otherwise the first page to need a fallback font is laid out without it.
  const firefoxUserPrefs = { "gfx.font_rendering.fallback.async": false };
  return firefox.launch({ channel: "moz-firefox", executablePath, firefoxUserPrefs });
}

export interface WatchedPage {
  page: Page;
  /** Console errors and warnings, uncaught exceptions and policy violations, in order. */
  problems: string[];
}

/** Opens a blank page in a fresh context, and collects what goes wrong in it. */
export async function watchPage(browser: Browser, options: BrowserContextOptions = {}): Promise<WatchedPage> {
  const page = await browser.newPage(options);
  const problems: string[] = [];
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => problems.push(`Uncaught ${error.message}`));
  page.on("console", (message) => {
    if (message.type() === "error" || message.type() === "warning") problems.push(message.text());
  });
  await page.addInitScript(`addEventListener("securitypolicyviolation", (event) =>
    console.error("Policy violation: " + event.violatedDirective + " " + (event.sample || event.blockedURI)))`);
  return { page, problems };
}

/** Gives a test file one browser. Each test's pages close after it, and fail it if they had a problem that it did not take. */
export function useBrowser(args: string[] = []) {
  let browser: Browser;
  const opened: WatchedPage[] = [];
  const takeProblems = () => opened.flatMap(({ problems }) => problems.splice(0));

  beforeAll(async () => {
    browser = await launchBrowser(args);
  });
  afterEach(async () => {
    for (const { page } of opened) await page.context().close();
    const problems = takeProblems();
    opened.length = 0;
    expect(problems, "unexpected problems in the page").toEqual([]);
  });
  afterAll(() => browser?.close());

  return {
    takeProblems,
    async open(url: string, options?: BrowserContextOptions): Promise<Page> {
      const watched = await watchPage(browser, options);
      opened.push(watched);
      await watched.page.goto(url);
      return watched.page;
    },
  };
}

/** Gives a test file a browser and the production build of the app in `root`, by default under the strict policy. */
export function useApp(root: string, options: BuildOptions & ServeOptions = {}) {
  let site: Awaited<ReturnType<typeof serveApp>>;
  const browser = useBrowser();

  beforeAll(async () => {
    site = await serveApp(root, { csp: true, ...options });
  });
  afterAll(() => site?.close());

  return {
    takeProblems: browser.takeProblems,
    open: (path = "", context?: BrowserContextOptions) => browser.open(new URL(path, site.url).href, context),
    get url() {
      return site.url;
    },
    get directory() {
      return site.directory;
    },
  };
}
