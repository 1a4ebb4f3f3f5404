import type { Span } from "../../syntax/ast.js";
import type { MarkupWriter, Piece } from "./model.js";

export function writePiece(emitter: MarkupWriter, piece: Piece): void {
  if (typeof piece === "string") emitter.write(piece);
  else if (typeof piece === "function") piece();
  else if (Array.isArray(piece)) for (const part of piece) writePiece(emitter, part);
  else emitter.expression!(piece);
}

/** Lists made from more source text than this get a line for each item. */
const maxInlineLength = 80;

/** Items with commas between them, in `[]` or `{}`. `source` is the markup that they come from. */
export function bracketed(emitter: MarkupWriter, brackets: "[]" | "{}", items: Piece[], source: Span): Piece {
  if (items.length === 0) return brackets;
  if (items.length === 1 || source.end - source.start <= maxInlineLength) {
    const padding = brackets === "{}" ? " " : "";
    return [brackets[0] + padding, commaSeparated(items), padding + brackets[1]];
  }
  return () => {
    emitter.write(brackets[0]);
    emitter.indent();
    for (const item of items) {
      emitter.newline();
      writePiece(emitter, item);
      emitter.write(",");
    }
    emitter.dedent();
    emitter.newline();
    emitter.write(brackets[1]);
  };
}

/** A call. Arguments that are null are left out at the end, and `undefined` before others. */
export function call(callee: string, ...values: (Piece | null)[]): Piece {
  while (values.at(-1) === null) values.pop();
  return [`${callee}(`, commaSeparated(values.map((value) => value ?? "undefined")), ")"];
}

function commaSeparated(items: Piece[]): Piece {
  return items.length === 1 ? items[0] : items.map((item, index) => (index === 0 ? item : [", ", item]));
}

export function property(name: string, value: Piece): Piece {
  // A plain `__proto__:` would set the prototype.
  const key = name === "__proto__" ? `["${name}"]` : /^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name);
  return [`${key}: `, value];
}

const needsEscapes = /[^ !#-[\]-~]/;

/** A string literal on one line. JavaScript counts U+2028 and U+2029 as line ends, which would shift the source map. */
export function quoted(text: string): string {
  if (!needsEscapes.test(text)) return `"${text}"`;
  return JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}
