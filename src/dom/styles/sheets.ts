import { dataUrl, ObjectUrls } from "./binary.js";
import { checkIcons } from "./check-icons.js";
import { setLayer } from "./element-layers.js";
import { iconsOf } from "./icon-uses.js";
import { sheetLayer } from "./layer.js";
import { resolveSheets } from "./resolve-sheets.js";
import { currentStyles, type RootStyles } from "./root-styles.js";
import type { StyleSheet } from "./sheet.js";
import { iconPainter, showIcons } from "./shown-icons.js";

/** The setter of `stylesheet`. */
export function setStylesheet(element: Element, _name: string, value: unknown, kept: unknown): unknown {
  const previous = kept instanceof ObjectUrls ? kept : undefined;
  let urls: ObjectUrls | undefined;
  const layer = resolveSheets(value, (binary) =>
    "createObjectURL" in URL ? (urls ??= new ObjectUrls()).acquire(binary, previous) : dataUrl(binary),
  );
  if (layer.sheets) insertSheets(currentStyles(), layer.sheets);
  setLayer(element, sheetLayer, layer, currentStyles);
  previous?.release();
  return urls ?? layer;
}

/** Makes sure that a root has the sheets of one host, and the icons that they show. */
export function insertSheets(styles: RootStyles, sheets: readonly StyleSheet[]): void {
  if (!styles.link(sheets)) return;
  const icons = iconsOf(sheets);
  if (icons.length === 0) return;
  showIcons(styles, icons);
  iconPainter.repaint?.(styles);
  if (process.env.NODE_ENV !== "production") checkIcons(icons);
}
