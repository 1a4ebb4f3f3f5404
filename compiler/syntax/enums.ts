import type { EnumDefinition, EnumVariant, Expression } from "./ast.js";
import { parseBraced } from "./blocks.js";
import { parseInitializer } from "./expressions.js";
import type { Head } from "./modifiers.js";
import type { Parser } from "./parser.js";

export function parseEnum(parser: Parser, { start, doc, metadata, modifiers }: Head): EnumDefinition {
  parser.next();
  const name = parser.identifier();
  if (parser.at(":")) parser.unsupported("Enums with a numeric type");
  if (parser.at(".")) parser.unsupported("Algebraic enums");
  const variants = parseBraced(parser, () => parseVariants(parser)).flat();
  return { kind: "EnumDefinition", start, end: parser.previousEnd, doc, metadata, modifiers, name, variants };
}

/** `const A, B = "b"` */
function parseVariants(parser: Parser): EnumVariant[] | null {
  const { doc } = parser;
  if (parser.eat(";")) return null;
  if (!parser.eat("const")) {
    reportOtherMember(parser);
    return null;
  }
  const variants: EnumVariant[] = [];
  do {
    const variantDoc = parser.doc ?? doc;
    const name = parser.identifier();
    if (parser.at("(")) parser.unsupported("Algebraic enums", name);
    const value = givenName(parser, parseInitializer(parser)) ?? name.name.toLowerCase();
    variants.push({ kind: "EnumVariant", start: name.start, end: parser.previousEnd, doc: variantDoc, name, value });
  } while (parser.eat(","));
  parser.endStatement();
  return variants;
}

function reportOtherMember(parser: Parser): void {
  const next = parser.peek();
  if (parser.word === "type" || parser.at("case") || next.token === "(") parser.unsupported("Algebraic enums");
  else if (parser.at("function") || (next.word !== "" && !next.newlineBefore)) {
    parser.unsupported("Methods and fields of an enum");
  } else parser.fail("member-keyword", parser.span(), { member: "variant", keyword: "`const`" });
}

function givenName(parser: Parser, value: Expression | null): string | null {
  if (value?.kind === "StringLiteral") return value.value;
  if (value) parser.report("unsupported-syntax", value, { feature: "Enum variants with a value other than a string" });
  return null;
}
