import { h, w, type StyleSheet } from "whack-ds";
import { parseStyleSheet } from "whack-ds/css";
import { renderToString } from "whack-ds/server";

/** The CSS that a sheet puts in the head of a server-rendered page. */
export function textOf(sheet: string | StyleSheet): string {
  const link = h(w.Style, { sheet: typeof sheet === "string" ? parseStyleSheet(sheet) : sheet });
  return renderToString(h("div", null, link)).head;
}
