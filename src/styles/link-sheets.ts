import { afterRender } from "../reactive/scheduler.js";
import { dataUrl, ObjectUrls } from "./binary.js";
import { setLayer } from "./element-layers.js";
import { insertSheets, orderAfterOuterHost } from "./insert-sheets.js";
import { sheetLayer } from "./layer.js";
import { followMoves } from "./moves.js";
import { resolveSheets } from "./resolve-sheets.js";
import { stylesOf } from "./root-styles.js";
import { StyleSheet, type SheetData } from "./sheet.js";
import { setSheetLinker } from "./sheets.js";
import { showIcons } from "./shown-icons.js";
import { currentRoot } from "./style-root.js";

/** Every StyleSheet is made here. */
export function sheet(data: SheetData): StyleSheet {
  setSheetLinker(linkSheets);
  return new StyleSheet(data);
}

function linkSheets(element: Element, _name: string, value: unknown, kept: unknown): unknown {
  const previous = kept instanceof ObjectUrls ? kept : undefined;
  let urls: ObjectUrls | undefined;
  const layer = resolveSheets(value, (binary) =>
    typeof URL.createObjectURL === "function" ? (urls ??= new ObjectUrls()).acquire(binary, previous) : dataUrl(binary),
  );
  if (layer.sheets) {
    const root = currentRoot();
    insertSheets(root, layer.sheets);
    if (layer.icons.length > 0) showIcons(root, layer.icons);
    if (!stylesOf(root).useAtScope) afterRender(() => orderAfterOuterHost(element, root));
    followMoves(element, root);
  }
  setLayer(element, sheetLayer, layer);
  previous?.release();
  return urls ?? layer;
}
