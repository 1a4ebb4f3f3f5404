import axe from "axe-core";
import type { Page } from "playwright-core";

/** What axe-core finds wrong with the page once its transitions have ended, a line for each element. */
export async function accessibilityProblems(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const finite = document.getAnimations().filter(({ effect }) => effect!.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(finite.map((animation) => animation.finished));
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({ preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`));
  });
}
