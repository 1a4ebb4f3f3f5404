// Which white space only lays a document out. Reading drops it, and printing protects text that looks like it.

/** A child of an element. Only plain text has a `text` here: elements and CDATA sections do not. */
export type Piece = string | undefined;

// A carriage return is left only where it was written as a reference.
const isSpace = (character: string): boolean => character === " " || character === "\n" || character === "\t";

function leadingSpace(text: string): string {
  let end = 0;
  while (isSpace(text[end])) end++;
  return text.slice(0, end);
}

function trailingSpace(text: string): string {
  let start = text.length;
  while (isSpace(text[start - 1])) start--;
  return text.slice(start);
}

const isBlank = (piece: Piece): boolean => piece === undefined || leadingSpace(piece) === piece;

/** The pieces without their layout, or the same array if they have none. */
export function withoutLayout(pieces: Piece[]): Piece[] {
  const [first] = pieces;
  if (pieces.length > 1 && pieces.every(isBlank)) {
    // The space in `<b>a</b> <i>b</i>` is text.
    const isLayout = first !== undefined || pieces.some((piece) => piece?.includes("\n"));
    return isLayout ? pieces.map((piece) => piece && "") : pieces;
  }
  const last = pieces.at(-1);
  if (!first || !last || !leadingSpace(first).includes("\n") || !trailingSpace(last).includes("\n")) return pieces;
  const trimmed = [first.slice(leadingSpace(first).length), ...pieces.slice(1)];
  const end = trimmed.pop()!;
  return [...trimmed, end.slice(0, end.length - trailingSpace(end).length)];
}
