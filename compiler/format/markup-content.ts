// The content of an element. A line end is nothing beside a tag, and one space between words. So lines break at those
// two kinds of place, and never at a space beside a tag or a brace: every child keeps its exact value.
import type { XmlChild } from "../syntax/ast.js";
import { matchEnd } from "../syntax/characters.js";
import { contentText } from "../syntax/markup-text.js";
import { closeEmpty } from "./brackets.js";
import { isIgnoreComment } from "./comments.js";
import { breakParent, fill, hardline, indent, line, softline, verbatim, willBreak, type Doc } from "./docs.js";
import { hugsBraces, printBraces } from "./markup.js";
import { print } from "./nodes.js";
import type { Printer } from "./printer.js";

/** Anything but text. A `space` is the `{" "}` that ends a line. */
interface Piece {
  kind: "tag" | "emptyTag" | "value" | "space" | "comment" | "data";
  doc: Doc;
}

/** What is between two pieces, maybe nothing. */
interface Text {
  written: string;
  /** Without the white space that the compiler drops. */
  kept: string;
}

const plainText = /[^<{]*/y;
const oneSpace = /(?<=\S) (?=\S)/;

export function printContent(printer: Printer, children: XmlChild[], isBroken: boolean): Doc {
  const nodes = children.filter(({ kind }) => kind !== "XmlText").reverse();
  const texts: Text[] = [];
  const pieces: Piece[] = [];
  for (;;) {
    const written = printer.raw(matchEnd(plainText, printer.text, printer.position));
    // With each `&` escaped once more, entities come out as they were written.
    texts.push({ written, kept: contentText(written.replaceAll("&", "&amp;")) });
    if (printer.text.startsWith("</", printer.position)) break;
    pieces.push(
      readPiece(printer, nodes, pieces.at(-1)?.kind === "comment" && isIgnoreComment(printer.comments.at(-1))),
    );
  }
  if (pieces.length === 0 && texts[0].kept === "") return "";

  // Words and separators take turns.
  const parts: Doc[][] = [[]];
  const add = (doc: Doc): void => void parts.at(-1)!.push(doc);
  const separate = (separator: Doc): void => void (separator !== "" && parts.push([separator], []));
  texts.forEach((text, index) => {
    const [before, after] = [pieces[index - 1], pieces[index]];
    if (text.kept === "") {
      if (before && after) separate(betweenPieces(before, text, after));
    } else {
      if (before) separate(besideText(before, text.kept[0], /^\s*/.exec(text.written)![0]));
      text.kept.split(oneSpace).forEach((word, position) => {
        if (position > 0) separate(line);
        add(word);
      });
      if (after) separate(besideText(after, text.kept.at(-1)!, text.written.slice(text.written.trimEnd().length)));
    }
    if (after) add(after.doc);
  });
  const mustBreak =
    isBroken ||
    pieces.some(({ kind }) => kind === "tag" || kind === "emptyTag") ||
    pieces.filter(({ kind }) => kind === "value").length > 1;
  const edge = (character = ""): Doc => (/\s/.test(character) ? "" : softline);
  return [indent([edge(texts[0].kept[0]), fill(parts)]), edge(texts.at(-1)!.kept.at(-1)), mustBreak ? breakParent : ""];
}

/** `nodes` holds the children that are left, last first. Comments and empty braces are not among them. */
function readPiece(printer: Printer, nodes: XmlChild[], isIgnored: boolean): Piece {
  const { text, position } = printer;
  if (text.startsWith("<!--", position)) {
    const comment = printer.raw(text.indexOf("-->", position + "-->".length) + "-->".length);
    printer.comments.push(comment);
    return { kind: "comment", doc: verbatim(comment) };
  }
  if (text.startsWith("<![CDATA[", position)) {
    return { kind: "data", doc: verbatim(printer.raw(nodes.pop()!.end + "]]>".length)) };
  }
  if (nodes.at(-1)?.start !== position) return { kind: "comment", doc: [printer.token("{"), closeEmpty(printer, "}")] };
  const node = nodes.pop()!;
  if (isIgnored) return { kind: "tag", doc: printer.through(node.end) };
  if (node.kind !== "XmlInterpolation")
    return { kind: text.endsWith("/>", node.end) ? "emptyTag" : "tag", doc: print(printer, node) };
  const { expression } = node;
  const callback = expression.kind === "Call" ? expression.arguments.at(-1) : undefined;
  if (callback?.kind === "FunctionExpression") printer.repeated.add(callback.body);
  const isSpace = expression.kind === "StringLiteral" && expression.value === " ";
  const hugs = hugsBraces(expression) || ["Conditional", "Binary", "Member"].includes(expression.kind);
  return { kind: isSpace ? "space" : "value", doc: printBraces(printer, expression, hugs) };
}

function betweenPieces(before: Piece, { written }: Text, after: Piece): Doc {
  if (after.kind === "space") return "";
  if (before.kind === "space" && written === "") return softline;
  return /\n\s*\n/.test(written) ? [hardline, hardline] : hardline;
}

/** `character` is the text's nearest to the piece, and `space` is what was written between the two. */
function besideText({ kind, doc }: Piece, character: string, space: string): Doc {
  if (/\s/.test(character)) return "";
  if (space.includes("\n")) return hardline;
  // Punctuation stays with what it follows or opens.
  if (!/[\p{L}\p{N}]/u.test(character)) return "";
  if (kind !== "tag" && kind !== "emptyTag") return "";
  return kind === "emptyTag" || willBreak(doc) ? hardline : softline;
}
