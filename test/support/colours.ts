import type { Page } from "playwright-core";
import { PNG } from "pngjs";

// As `getComputedStyle` spells them.
export const black = "rgb(0, 0, 0)";
export const white = "rgb(255, 255, 255)";
export const red = "rgb(255, 0, 0)";
export const green = "rgb(0, 128, 0)";
export const blue = "rgb(0, 0, 255)";
export const clear = "rgba(0, 0, 0, 0)";

/** The colour on screen at a point of an element, given as fractions of its size. */
export async function pixelOf(page: Page, selector: string, x = 0.25, y = 0.5): Promise<string> {
  const box = (await page.locator(selector).boundingBox())!;
  const clip = { x: Math.floor(box.x + box.width * x), y: Math.floor(box.y + box.height * y), width: 1, height: 1 };
  const { data } = PNG.sync.read(await page.screenshot({ clip }));
  return `rgb(${data[0]}, ${data[1]}, ${data[2]})`;
}
