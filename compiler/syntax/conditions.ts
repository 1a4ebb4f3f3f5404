import type { ConditionalCompilation } from "./ast.js";
import { parseBraced } from "./blocks.js";
import { atMetadata } from "./metadata.js";
import { atDefinition } from "./modifiers.js";
import type { Parser } from "./parser.js";
import { parseQualified } from "./primary.js";

/** Whether this is `ns::x` before a block, a definition or an import, rather than an expression. */
export function atConditionalCompilation(parser: Parser): boolean {
  if (!parser.at("name") || !parser.text.startsWith("::", parser.end)) return false;
  const isConstant = parser.word.startsWith("__");
  return parser.lookAhead(() => {
    parseQualified(parser, parser.anyWord());
    if (parser.newlineBefore && !isConstant) return false;
    if (parser.at("[")) return atMetadata(parser);
    return parser.at("{") || parser.at("import") || atDefinition(parser);
  });
}

export function parseConditionalCompilation<Item>(
  parser: Parser,
  parseItem: () => Item | null,
): ConditionalCompilation<Item> {
  const condition = parseQualified(parser, parser.anyWord());
  const braced = parser.at("{");
  const body = braced ? parseBraced(parser, parseItem) : [parseItem()].filter((item) => item !== null);
  return { kind: "ConditionalCompilation", start: condition.start, end: parser.previousEnd, condition, braced, body };
}
