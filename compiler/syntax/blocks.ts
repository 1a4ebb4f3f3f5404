import { matchEnd } from "./characters.js";
import { atDefinition } from "./modifiers.js";
import type { Parser } from "./parser.js";

/** Statements or members up to the end of the file or a token at which `atEnd` holds. Each gets a fresh start. */
export function parseItems<Item>(
  parser: Parser,
  atEnd: (parser: Parser) => boolean,
  parseItem: (parser: Parser) => Item | null,
): Item[] {
  const items: Item[] = [];
  while (!parser.at("end") && !atEnd(parser)) {
    const { start } = parser;
    parser.startAfresh();
    const item = parseItem(parser);
    if (parser.start === start) {
      parser.skipToken();
      parser.skipStatement();
    } else if (item) {
      items.push(item);
    }
  }
  return items;
}

export function atClosingBrace(parser: Parser): boolean {
  return parser.at("}");
}

/** Items in braces. `leftOpen` may tell from what comes next that the closing brace is missing. */
export function parseBraced<Item>(
  parser: Parser,
  parseItem: (parser: Parser) => Item | null,
  leftOpen?: (parser: Parser, opener: number) => boolean,
): Item[] {
  if (!parser.at("{")) {
    parser.expected("`{`");
    while (!parser.atStatementEnd && !parser.at("{")) parser.next();
    if (!parser.at("{")) return [];
  }
  const opener = parser.start;
  parser.open("{");
  const items = parseItems(
    parser,
    leftOpen ? () => parser.at("}") || leftOpen(parser, opener) : atClosingBrace,
    parseItem,
  );
  parser.leave();
  if (parser.at("}")) {
    parser.bracePairs.push(opener, parser.start);
    parser.next();
  } else if (!parser.recovering) {
    const start = unclosedBrace(parser, opener);
    parser.fail("unclosed-brace", { start, end: start + 1 });
  }
  return items;
}

const outerModifiers = new Set(["public", "internal", "protected", "private", "static", "override"]);

/** Whether a definition that no block can hold starts here, indented as if the block had ended. */
export function atOuterDefinition(parser: Parser, opener: number): boolean {
  if (!parser.newlineBefore || !outerModifiers.has(parser.word) || !atDefinition(parser)) return false;
  return indentation(parser, parser.start) <= indentation(parser, opener);
}

/** A block that lacks its `}` takes that of the block around it, which shows in the indentation. */
function unclosedBrace(parser: Parser, outermost: number): number {
  const pairs = parser.bracePairs.splice(0);
  for (let index = 0; index < pairs.length; index += 2) {
    const opener = pairs[index];
    if (opener > outermost && indentation(parser, pairs[index + 1]) < indentation(parser, opener)) return opener;
  }
  return outermost;
}

const leadingSpace = /[^\S\r\n]*/y;

/** The indentation of the line that holds `offset`. */
function indentation({ text, reporter }: Parser, offset: number): number {
  const lineStart = offset - reporter.lines.position(offset).column + 1;
  return matchEnd(leadingSpace, text, lineStart) - lineStart;
}
