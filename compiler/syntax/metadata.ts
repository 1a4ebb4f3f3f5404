import type { Metadata, MetadataArgument } from "./ast.js";
import { parseAssignment } from "./expressions.js";
import { atDefinition } from "./modifiers.js";
import type { Parser } from "./parser.js";
import type { Token } from "./tokens.js";

/** Whether the `[` here opens meta-data, rather than an array or an index: it does if a definition follows. */
export function atMetadata(parser: Parser): boolean {
  if (parser.start < parser.noMetadataBefore) return false;
  return parser.lookAhead(() => {
    let wellFormed = true;
    while (wellFormed && parser.at("[")) wellFormed = skipMetadata(parser);
    if (wellFormed && atDefinition(parser)) return true;
    parser.noMetadataBefore = parser.previousEnd;
    return false;
  });
}

/** Whether this word follows the meta-data here. */
export function precedesWord(parser: Parser, word: string): boolean {
  return parser.lookAhead(() => {
    while (parser.at("[")) if (!skipMetadata(parser)) return false;
    return parser.word === word;
  });
}

const argumentTokens: ReadonlySet<Token> = new Set<Token>([
  "string",
  "number",
  ",",
  ".",
  "::",
  "=",
  "-",
  "<",
  ">",
  "*",
]);

function skipMetadata(parser: Parser): boolean {
  parser.next();
  if (!parser.eat("name")) return false;
  if (parser.eat("(")) {
    while (parser.word !== "" || argumentTokens.has(parser.token)) parser.next();
    if (!parser.eat(")")) return false;
  }
  return parser.eat("]");
}

export function parseMetadata(parser: Parser): Metadata {
  const { start, doc } = parser;
  parser.open("[");
  const name = parser.identifier();
  const values = parser.at("(") ? parser.list("(", ")", parseMetadataArgument) : [];
  parser.close("]");
  return { kind: "Metadata", start, end: parser.previousEnd, name, arguments: values, doc };
}

function parseMetadataArgument(parser: Parser): MetadataArgument {
  const key = parser.word !== "" && parser.peek().token === "=" ? parser.anyWord() : null;
  if (key) parser.next();
  const value = parseAssignment(parser);
  return { kind: "MetadataArgument", start: (key ?? value).start, end: value.end, key, value };
}
