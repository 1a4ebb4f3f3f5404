import { styleWatchers } from "../dom/styles/element-layers.js";
import type { RootStyles } from "../dom/styles/root-styles.js";
import { iconPainter, iconRoots, shownIcons } from "../dom/styles/shown-icons.js";
import { afterRender } from "../reactive/scheduler.js";
import { findIcon, splitName } from "./registry.js";
import { iconRules, iconSheetKey } from "./rules.js";

const staleRoots = /* @__PURE__ */ new Set<RootStyles>();
let allStale = false;

/** From here on, the icon rules follow what is shown. */
export function startPainting(): void {
  if (iconPainter.repaint) return;
  iconPainter.repaint = repaint;
  if (process.env.NODE_ENV !== "production") {
    iconPainter.finds = (name) => [[], ...shownIcons.lists.values()].some((list) => findIcon(name, list) !== undefined);
  }
  if (iconRoots.size > 0) repaint();
}

/** An entry that nothing shows costs these few look-ups. */
export function entryChanged(fullName: string): void {
  startPainting();
  const isShown = (name: string) => shownIcons.tags.has(name) || shownIcons.images.has(name);
  if (isShown(fullName) || isShown(splitName(fullName)[1])) repaint();
}

function repaint(root?: RootStyles): void {
  if (!allStale && staleRoots.size === 0) afterRender(paintStaleRoots);
  if (root) staleRoots.add(root);
  else allStale = true;
}

function paintStaleRoots(): void {
  for (const reference of allStale ? iconRoots : []) {
    const root = reference.deref();
    if (root) staleRoots.add(root);
    else iconRoots.delete(reference);
  }
  const roots = [...staleRoots];
  staleRoots.clear();
  allStale = false;
  for (const styles of roots) {
    const { root, document, useAtScope, order } = styles;
    const text = iconRules(shownIcons, { placements: order.placements(), useAtScope, isDocument: root === document });
    styles.setExtra(iconSheetKey, text);
  }
  // Portals read their prefix from these rules.
  for (const watcher of styleWatchers) watcher();
}
