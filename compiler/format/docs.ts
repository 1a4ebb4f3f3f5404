// Prettier's layout engine: a `Doc` says where lines may break, and the engine chooses.
import { builders, printer, utils } from "prettier/doc";
import type { FormatOptions } from "./options.js";

export type Doc = builders.Doc;

export const { align, breakParent, conditionalGroup, fill, group, ifBreak, indent, indentIfBreak, join } = builders;
export const { hardline, line, lineSuffix, literalline, softline } = builders;
export const { removeLines, willBreak } = utils;

/** Text whose lines must not be indented. */
export function verbatim(text: string): Doc {
  return text.includes("\n") ? join(literalline, text.split("\n")) : text;
}

/** The first layout that fits. A forced break inside also breaks what is around. */
export function firstThatFits(layouts: Doc[]): Doc {
  return [willBreak(layouts[0]) ? breakParent : "", conditionalGroup(layouts)];
}

export function render(doc: Doc, { printWidth, tabWidth, useTabs }: FormatOptions): string {
  return printer.printDocToString(doc, { printWidth, tabWidth, useTabs }).formatted;
}
