import { unhidden } from "../dom/unhidden.js";
import { showWrittenNames } from "./animation-events.js";
import { checkIcons } from "./check-icons.js";
import { checkKeyframes } from "./check-keyframes.js";
import { iconsOf } from "./icon-uses.js";
import { sheetsOf } from "./layer.js";
import { stylesOf } from "./root-styles.js";
import { hostAttribute } from "./scoping.js";
import type { StyleSheet } from "./sheet.js";
import { iconPainter, showIcons } from "./shown-icons.js";
import type { StyleRoot } from "./style-root.js";

/** Makes sure that a root has the sheets of one host, and the icons that they show. */
export function insertSheets(root: StyleRoot, sheets: readonly StyleSheet[]): void {
  if (!stylesOf(root).link(sheets)) return;
  for (const { data } of sheets) showWrittenNames(data);
  if (process.env.NODE_ENV !== "production") checkKeyframes(sheets);
  const icons = iconsOf(sheets);
  if (icons.length === 0) return;
  showIcons(root, icons);
  iconPainter.repaint?.(root);
  if (process.env.NODE_ENV !== "production") checkIcons(icons);
}

/** Without `@scope`, only the order of the sheets can let the nearer host win a tie. */
export function orderAfterOuterHost(host: Element, root: StyleRoot): void {
  const { parentElement } = unhidden(host);
  const outer = parentElement && unhidden(parentElement).closest(`[${hostAttribute}]`);
  if (outer) stylesOf(root).nest([...sheetsOf(outer), ...sheetsOf(host)]);
}
