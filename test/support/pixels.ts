import type { Page } from "playwright-core";
import { PNG } from "pngjs";
import { isFirefox, strictPolicy } from "./browser.js";

/** The hash of `body {}`, a style that Playwright adds for each screenshot in Firefox. A policy has to allow it. */
export const screenshotStyle = "'sha256-YjaKGiklmzC6wjXA513HAMmzus8VE61XCOT+SmwNZWA='";

export const pixelPolicy = isFirefox ? `${strictPolicy}; style-src 'self' ${screenshotStyle}` : strictPolicy;

/** The colour on screen at a point of an element, given as fractions of its size. */
export async function pixelOf(page: Page, selector: string, x = 0.25, y = 0.5): Promise<string> {
  const box = (await page.locator(selector).boundingBox())!;
  const clip = { x: Math.floor(box.x + box.width * x), y: Math.floor(box.y + box.height * y), width: 1, height: 1 };
  // To hide the caret, Playwright would add a style that the policy forbids.
  const { data } = PNG.sync.read(await page.screenshot({ clip, caret: "initial" }));
  return `rgb(${data[0]}, ${data[1]}, ${data[2]})`;
}
