import type { FunctionType, Name, NamedType, RecordField, RecordType, Type, TypeParameter } from "./ast.js";
import { matchEnd } from "./characters.js";
import { parseNumber } from "./literals.js";
import { Stop, type Parser } from "./parser.js";
import { parseMemberName } from "./postfix.js";
import { parseQualified } from "./primary.js";
import { parseString } from "./strings.js";
import { expressionStarts } from "./tokens.js";

/** `: Type`, if it is there. */
export function parseAnnotation(parser: Parser): Type | null {
  return parser.eat(":") ? parseType(parser) : null;
}

export function parseType(parser: Parser): Type {
  const first = parseSuffixed(parser, false);
  if (!parser.at("|")) return first;
  parser.report("bar-union", parser.span());
  const types = [first];
  while (parser.eat("|")) types.push(parseSuffixed(parser, false));
  return { kind: "UnionType", start: first.start, end: parser.previousEnd, types };
}

/** The type after `is` or `as`, where a following `?`, `<` or `|` is more likely an operator. */
export function parseOperandType(parser: Parser): Type {
  return parseSuffixed(parser, true);
}

function parseSuffixed(parser: Parser, isOperand: boolean): Type {
  const { start } = parser;
  const nullable = parser.eat("?");
  let type = parsePrimaryType(parser, isOperand);
  while (parser.at("[") && !parser.newlineBefore && parser.text[parser.end] === "]") {
    parser.report("bracket-array", { start: parser.start, end: parser.end + 1 });
    parser.resumeAt(parser.end + 1);
    if (type.kind !== "ArrayType") type = { kind: "ArrayType", start, end: parser.previousEnd, element: type };
  }
  if ((parser.at("?") && (!isOperand || endsOperand(parser)) && parser.eat("?")) || nullable) {
    type = { kind: "NullableType", start, end: parser.previousEnd, type };
  }
  if (!parser.newlineBefore && (isOperand ? parser.eat("!") : parser.eatCharacter("!"))) {
    type = { kind: "NonNullType", start, end: parser.previousEnd, type };
  }
  return type;
}

/** Tells the `?` of `x as T?` from that of `x is T ? a : b`. */
function endsOperand(parser: Parser): boolean {
  const next = parser.peek();
  return !expressionStarts.has(next.token) || (next.newlineBefore && parser.adjacent);
}

function parsePrimaryType(parser: Parser, isOperand: boolean): Type {
  const { start, token, word } = parser;
  if (parser.eatCharacter("*")) return { kind: "KeywordType", start, end: start + 1, word: "*" };
  if (word === "void" || word === "null" || word === "undefined") {
    parser.next();
    return { kind: "KeywordType", start, end: parser.previousEnd, word };
  }
  switch (token) {
    case "name":
      if ((word !== "tap" && word !== "map") || parser.peek().token !== "{") return parseNamedType(parser, isOperand);
      parser.next();
      return parseRecordType(parser, start, word);
    case "{":
      return parseRecordType(parser, start, "map");
    case "(":
      return parseParenthesizedType(parser);
    case "[": {
      const elements = parser.list("[", "]", parseType);
      const end = parser.previousEnd;
      return elements.length === 1
        ? { kind: "ArrayType", start, end, element: elements[0] }
        : { kind: "TupleType", start, end, elements };
    }
    case "this":
      // `this` and `this.Event::type` are known only to ShockScript's own checker, so they stand for any type.
      parser.next();
      while (parser.eat(".") || parser.eat("::")) parser.anyWord();
      return { kind: "KeywordType", start, end: parser.previousEnd, word: "*" };
    case "function":
      return parseFunctionType(parser);
    case "string":
    case "number": {
      const { end, raw } = token === "string" ? parseString(parser) : parseNumber(parser);
      return { kind: "LiteralType", start, end, raw };
    }
    case "true":
    case "false":
      parser.next();
      return { kind: "LiteralType", start, end: parser.previousEnd, raw: token };
    default:
      return parser.missing("a type");
  }
}

export function parseNamedType(parser: Parser, isOperand = false): NamedType {
  const first = parser.identifier();
  const { start } = first;
  let name: Name = parser.at("::") ? parseQualified(parser, first) : first;
  let dotted = false;
  while (parser.eat(".")) {
    dotted = parser.at("<");
    if (dotted) break;
    const member = parseMemberName(parser);
    name = { kind: "Member", start, end: member.end, object: name, qualifier: null, name: member, optional: false };
  }
  const undotted = !dotted && parser.at("<") && (isOperand ? atTypeName(parser) : !parser.newlineBefore);
  if (undotted) parser.report("undotted-type-arguments", parser.span());
  const types = dotted || undotted ? parseTypeArguments(parser) : [];
  return { kind: "NamedType", start, end: parser.previousEnd, name, arguments: types };
}

/** Tells `x as Array<T>` from `x as int<5`. */
function atTypeName(parser: Parser): boolean {
  return parser.adjacent && /^<[\w.*]+[,<>]/.test(parser.text.slice(parser.start, parser.start + 60));
}

export function parseTypeArguments(parser: Parser): Type[] {
  return parseAngleList(parser, parseType);
}

export function parseTypeParameters(parser: Parser): TypeParameter[] {
  if (parser.at("<")) parser.report("undotted-type-arguments", parser.span());
  else if (!parser.eat(".")) return [];
  return parseAngleList(parser, parseTypeParameter);
}

function parseAngleList<T>(parser: Parser, item: (parser: Parser) => T): T[] {
  const items: T[] = [];
  parser.enter(Stop.None);
  parser.expect("<");
  do items.push(item(parser));
  while (parser.eat(",") && parser.text[parser.start] !== ">");
  parser.leave();
  if (!parser.eatCharacter(">")) parser.expected("`>`");
  return items;
}

function parseTypeParameter(parser: Parser): TypeParameter {
  const name = parser.identifier();
  const bound = parser.eatWord("extends") || parser.eat(":") ? parseBound(parser) : null;
  const fallback = parser.eat("=") ? parseType(parser) : null;
  return { kind: "TypeParameter", start: name.start, end: parser.previousEnd, name, bound, default: fallback };
}

const eventBound = /Event\s*\*?\s*\(/y;

/** `Event(this)`, `Event*(this)` and `Event(this, object)` stand for the events of a class, which may be of any type. */
function parseBound(parser: Parser): Type {
  const { start } = parser;
  if (matchEnd(eventBound, parser.text, start) === start) return parseType(parser);
  parser.next();
  parser.eat("*");
  parser.list("(", ")", parseType);
  return { kind: "KeywordType", start, end: parser.previousEnd, word: "*" };
}

/** A union, or a function type as TypeScript writes it. */
function parseParenthesizedType(parser: Parser): Type {
  const { start } = parser;
  const parameters = parser.list("(", ")", parseParameterType);
  if (parameters.length > 0 && parameters.every(({ name, optional, rest }) => !name && !optional && !rest)) {
    const types = parameters.map(({ type }) => type);
    const isArrowType = parser.at("=>") && parser.peek().token === "void";
    if (!isArrowType) {
      return types.length === 1 ? types[0] : { kind: "UnionType", start, end: parser.previousEnd, types };
    }
  }
  if (!parser.at("=>")) return parser.missing("a type");
  parser.fail("arrow-function-type", parser.since(start));
  parser.next();
  return { kind: "FunctionType", start, parameters, result: parseResultType(parser), end: parser.previousEnd };
}

function parseFunctionType(parser: Parser): FunctionType {
  const { start } = parser;
  parser.next();
  const parameters = parser.list("(", ")", parseParameterType);
  const result = parser.eat(":") ? parseResultType(parser) : null;
  return { kind: "FunctionType", start, end: parser.previousEnd, parameters, result };
}

function parseResultType(parser: Parser): Type {
  parser.enter();
  const type = parseType(parser);
  parser.leave();
  return type;
}

function parseParameterType(parser: Parser): FunctionType["parameters"][number] {
  const rest = parser.eat("...");
  if (rest && parser.at(")")) {
    return {
      name: null,
      type: { kind: "KeywordType", ...parser.since(parser.previousEnd), word: "*" },
      optional: false,
      rest,
    };
  }
  const name = parser.at("name") && parser.peek().token === ":" ? parser.anyWord() : null;
  if (name) parser.next();
  const type = parseType(parser);
  return { name, type, optional: parser.eat("="), rest };
}

/** Commas, semicolons or line ends separate the fields. */
function parseRecordType(parser: Parser, start: number, form: RecordType["form"]): RecordType {
  const fields: RecordField[] = [];
  const rests: Type[] = [];
  parser.open("{");
  while (!parser.at("}")) {
    if (parser.eat("...")) rests.push(parseType(parser));
    else fields.push(parseRecordField(parser));
    if (!parser.eat(",") && !parser.eat(";") && (!parser.newlineBefore || parser.recovering)) break;
  }
  parser.close("}");
  return { kind: "RecordType", start, end: parser.previousEnd, form, fields, rests };
}

function parseRecordField(parser: Parser): RecordField {
  const { doc } = parser;
  const name = parser.at("string") ? parseString(parser) : parser.anyWord();
  const optional = parser.eat("?");
  const type = parseAnnotation(parser) ?? parser.missing("`:` and a type");
  return { kind: "RecordField", start: name.start, end: parser.previousEnd, doc, name, optional, type };
}
