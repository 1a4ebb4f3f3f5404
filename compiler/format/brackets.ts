import { group, hardline, ifBreak, indent, line, softline, type Doc } from "./docs.js";
import type { Printer } from "./printer.js";

export type Brackets = "()" | "[]" | "{}" | "<>";

/** The parts of a bracketed list, from which a caller may build several layouts. */
export interface List {
  open: Doc;
  items: Doc[];
  /** What follows each item but the last: its comma, and the comments that end its line. */
  commas: Doc[];
  /** Whether an empty line follows each item but the last. */
  gaps: boolean[];
  /** The comments after the opening bracket, and those before and after the place of a last comma. */
  edges: [Doc, Doc, Doc];
  close: Doc;
  /** Whether a comment stands beside a bracket, a comma or a line end. */
  hasComments: boolean;
  startsOnNewLine: boolean;
}

/** Reads items up to the closing bracket. The tree may not have them in one array, so `item` is told only the index. */
export function readList(printer: Printer, brackets: Brackets, item: (index: number) => Doc): List {
  const [opener, closer] = brackets;
  const open = printer.token(opener);
  const startsOnNewLine = printer.linesBefore > 0;
  const list: List = {
    open,
    items: [],
    commas: [],
    gaps: [],
    edges: ["", "", ""],
    close: "",
    hasComments: false,
    startsOnNewLine,
  };
  const noteComments = (): void => {
    list.hasComments ||= printer.upcoming.some(({ linesAfter }) => linesAfter > 0 || printer.at(closer));
  };
  noteComments();
  if (printer.at(closer)) return { ...list, close: closeEmpty(printer, closer) };
  list.edges[0] = printer.trailing();
  for (;;) {
    list.items.push(item(list.items.length));
    noteComments();
    const isCommented = printer.upcoming.length > 0;
    const inline = printer.inline();
    // The fields of a record type may also end in a semicolon, or in nothing.
    if (!printer.drop(",")) printer.drop(";");
    noteComments();
    if (printer.at(closer)) {
      list.hasComments ||= isCommented;
      list.edges[1] = inline;
      list.edges[2] = printer.dangling();
      return { ...list, close: printer.token(closer) };
    }
    list.commas.push([inline, ",", printer.trailing()]);
    list.gaps.push(printer.linesBefore > 1);
  }
}

export interface ListStyle {
  /** Spaces inside the brackets. */
  padded?: boolean;
  /** What follows the last item: by default, a comma if the list is broken. */
  lastComma?: Doc;
  broken?: boolean;
}

/** All on one line, or else one item on each. */
export function layOutList(printer: Printer, list: List, style: ListStyle = {}): Doc {
  const { open, items, commas, gaps, edges, close } = list;
  if (items.length === 0) return [open, close];
  const { padded, broken, lastComma = trailingComma(printer, "es5") } = style;
  const edge = padded && printer.options.bracketSpacing ? line : softline;
  const body = items.map((item, index) =>
    index < commas.length ? [item, commas[index], line, gaps[index] ? softline : ""] : item,
  );
  return [
    open,
    group([indent([edges[0], edge, body, edges[1], lastComma, edges[2]]), edge, close], { shouldBreak: broken }),
  ];
}

/** The items on the brackets' line. Only for a list without comments. */
export function hugList({ open, commas, close }: List, items: Doc[]): Doc {
  return [open, items.map((item, index) => (index < commas.length ? [item, commas[index], " "] : item)), close];
}

export function printList(printer: Printer, brackets: Brackets, item: (index: number) => Doc, style?: ListStyle): Doc {
  return layOutList(printer, readList(printer, brackets, item), style);
}

/** A comma for a broken list, if the option `trailingComma` is at least `level`. */
export function trailingComma({ options }: Printer, level: "es5" | "all"): Doc {
  return options.trailingComma === "all" || options.trailingComma === level ? ifBreak(",") : "";
}

/** Items with commas between them and no brackets around. */
export function printCommaSeparated<Item>(
  printer: Printer,
  items: readonly Item[],
  print: (item: Item) => Doc,
  separator: Doc = line,
): Doc[] {
  return items.map((item, index) => [index > 0 ? [comma(printer), printer.line(separator)] : "", print(item)]);
}

export function comma(printer: Printer): Doc {
  const inline = printer.inline();
  printer.drop(",");
  return [inline, ","];
}

/** One thing in brackets. With `hugs` the brackets touch it, unless a comment needs a line end there. */
export function printEnclosed(
  printer: Printer,
  [opener, closer]: Brackets | [string, string],
  print: () => Doc,
  hugs = false,
): Doc {
  const open = printer.token(opener);
  const opensLine = endsLine(printer);
  const first = printer.trailing();
  const inner = print();
  const closesLine = endsLine(printer);
  const last = printer.dangling();
  const close = printer.token(closer);
  if (hugs && !opensLine && !closesLine) return [open, inner, last, close];
  return [open, group([indent([first, softline, inner, last]), softline, close])];
}

/** Whether one of the comments before the next token ends its line. */
export function endsLine(printer: Printer): boolean {
  return printer.upcoming.some(({ linesAfter }) => linesAfter > 0);
}

/** The rest of a pair of brackets that holds comments at most. */
export function closeEmpty(printer: Printer, closer: string): Doc {
  if (!endsLine(printer)) return [printer.alone(), printer.token(closer)];
  return [indent([hardline, printer.alone()]), hardline, printer.token(closer)];
}
