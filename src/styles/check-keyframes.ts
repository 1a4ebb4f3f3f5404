// Development only.
import { warn } from "../reactive/problems.js";
import { privateNamesIn } from "./animation-names.js";
import type { StyleSheet } from "./sheet.js";

/** Warns where one sheet of a host names the keyframes of another, which it cannot see. */
export function checkKeyframes(sheets: readonly StyleSheet[]): void {
  for (const { data: owner } of sheets.length > 1 ? sheets : []) {
    const values = sheets.flatMap(({ data }) =>
      data === owner || !owner.keyframes?.length ? [] : (data.rules.match(/(?<=[{;])animation(-name)?:[^;}]+/g) ?? []),
    );
    const foreign = values.find((value) => privateNamesIn(value, owner) !== value);
    if (!foreign) continue;
    warn(
      `"${foreign}" names the @keyframes of another sheet, which are private to it. ` +
        "Bring that sheet in with @import, in place of a <w:Style> of its own.",
    );
  }
}
