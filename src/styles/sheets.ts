import { afterRender } from "../reactive/scheduler.js";
import { dataUrl, ObjectUrls } from "./binary.js";
import { checkIcons } from "./check-icons.js";
import { setLayer } from "./element-layers.js";
import { iconsOf } from "./icon-uses.js";
import { sheetLayer, sheetsOf } from "./layer.js";
import { resolveSheets } from "./resolve-sheets.js";
import { stylesOf, type RootStyles } from "./root-styles.js";
import { hostAttribute } from "./scoping.js";
import type { StyleSheet } from "./sheet.js";
import { iconPainter, showIcons } from "./shown-icons.js";
import { currentRoot, type StyleRoot } from "./style-root.js";

/** The setter of `stylesheet`. */
export function setStylesheet(element: Element, _name: string, value: unknown, kept: unknown): unknown {
  const previous = kept instanceof ObjectUrls ? kept : undefined;
  let urls: ObjectUrls | undefined;
  const layer = resolveSheets(value, (binary) =>
    "createObjectURL" in URL ? (urls ??= new ObjectUrls()).acquire(binary, previous) : dataUrl(binary),
  );
  if (layer.sheets) {
    const root = currentRoot();
    const styles = stylesOf(root);
    insertSheets(root, layer.sheets);
    if (!styles.useAtScope) afterRender(() => orderAfterOuterHost(element, styles));
  }
  setLayer(element, sheetLayer, layer, currentRoot);
  previous?.release();
  return urls ?? layer;
}

/** Without `@scope`, only the order of the sheets can let the nearer host win a tie. */
function orderAfterOuterHost(element: Element, styles: RootStyles): void {
  const outer = element.parentElement?.closest(`[${hostAttribute}]`);
  if (outer) styles.nest([...sheetsOf(outer), ...sheetsOf(element)]);
}

/** Makes sure that a root has the sheets of one host, and the icons that they show. */
export function insertSheets(root: StyleRoot, sheets: readonly StyleSheet[]): void {
  if (!stylesOf(root).link(sheets)) return;
  const icons = iconsOf(sheets);
  if (icons.length === 0) return;
  showIcons(root, icons);
  iconPainter.repaint?.(root);
  if (process.env.NODE_ENV !== "production") checkIcons(icons);
}
