import type { Expression, Identifier } from "./ast.js";
import { matchEnd } from "./characters.js";
import { parseArgument, parseCondition, parseExpression } from "./expressions.js";
import { isArrow, withoutSuspending } from "./functions.js";
import { parseTemplate } from "./literals.js";
import { atMetadata } from "./metadata.js";
import type { Parser } from "./parser.js";
import { parsePrimary } from "./primary.js";
import type { Token } from "./tokens.js";
import { parseTypeArguments } from "./types.js";
import { isOptionalChain } from "./walk.js";

/** A primary expression and the member accesses, calls and the like that follow it. */
export function parsePostfix(parser: Parser): Expression {
  const first = parsePrimary(parser);
  return isArrow(first) ? first : parseSuffixes(parser, first, true);
}

/** The `<T>(` of a call as TypeScript writes it. As a pair of comparisons it would make no sense. */
const undottedTypeArguments = /<(?:[A-Z]|(?:u?int|string|number|double|boolean|any)\b)[\w.,?*|[\]<> ]{0,80}>\(/y;

function parseSuffixes(parser: Parser, object: Expression, takesCalls: boolean): Expression {
  const { start } = object;
  for (;;) {
    switch (parser.token) {
      case ".":
        parser.next();
        object = parseAfterDot(parser, object);
        break;
      case "?.":
        if (!takesCalls) parser.report("invalid-optional-chain", parser.span(), { use: "the class of a `new`" });
        parser.next();
        if (parser.at("(")) object = parseCall(parser, object, true);
        else object = parser.at("[") ? parseIndex(parser, object, true) : parseMember(parser, object, true);
        break;
      case "(":
        if (!takesCalls) return object;
        object = parseCall(parser, object, false);
        break;
      case "[":
        if (parser.newlineBefore && atMetadata(parser)) return object;
        object = parseIndex(parser, object, false);
        break;
      case "!":
        if (parser.newlineBefore) return object;
        checkNegatedOperator(parser);
        parser.next();
        object = { kind: "NonNull", start, end: parser.previousEnd, object };
        break;
      case "`": {
        if (isOptionalChain(object)) {
          parser.report("invalid-optional-chain", parser.span(), { use: "a template's tag" });
        }
        const template = parseTemplate(parser, true);
        object = { kind: "TaggedTemplate", start, end: template.end, callee: object, template };
        break;
      }
      case "..":
        object = parseDescendants(parser, object);
        break;
      case "<":
        if (!parser.adjacent || matchEnd(undottedTypeArguments, parser.text, parser.start) === parser.start) {
          return object;
        }
        parser.report("undotted-type-arguments", parser.span());
        object = parseTypeApplication(parser, object);
        break;
      default:
        return object;
    }
  }
}

/** `a !in b` would otherwise read as `a! in b`, the opposite of what is meant. */
function checkNegatedOperator(parser: Parser): void {
  if (parser.adjacent) return;
  const { word } = parser.peek();
  if (word === "in") parser.report("negated-operator", parser.span(), { operator: word, ours: "not in" });
  else if (word === "is" || word === "instanceof") {
    parser.report("negated-operator", parser.span(), { operator: word, ours: "is not" });
  }
}

function parseAfterDot(parser: Parser, object: Expression): Expression {
  if (parser.at("<")) return parseTypeApplication(parser, object);
  if (!parser.at("(")) return parseMember(parser, object, false);
  parser.subjects++;
  const test = withoutSuspending(parser, "a filter", parseCondition);
  parser.subjects--;
  return { kind: "Filter", start: object.start, end: parser.previousEnd, object, test };
}

function parseTypeApplication(parser: Parser, object: Expression): Expression {
  const types = parseTypeArguments(parser);
  return { kind: "TypeApplication", start: object.start, end: parser.previousEnd, object, arguments: types };
}

function parseMember(parser: Parser, object: Expression, optional: boolean): Expression {
  const { start } = object;
  if (parser.eatCharacter("*")) return xmlOperator(parser, object, optional, "children");
  if (parser.eat("@")) {
    if (parser.eatCharacter("*")) return xmlOperator(parser, object, optional, "attributes");
    if (parser.at("[") && matchEnd(quotedAttribute, parser.text, parser.start) === parser.start) {
      parser.open("[");
      const name = parseExpression(parser);
      parser.close("]");
      return xmlOperator(parser, object, optional, "attribute", name);
    }
    const name = parseAttributeName(parser);
    return { kind: "AttributeAccess", start, end: parser.previousEnd, object, name, optional };
  }
  skipPrivateMark(parser);
  let name = parseMemberName(parser);
  let qualifier: Identifier | null = null;
  if (parser.eat("::")) {
    qualifier = name;
    name = parseMemberName(parser);
  }
  return { kind: "Member", start, end: parser.previousEnd, object, qualifier, name, optional };
}

/** `..name`, `..*`, `..@name` or `..@*` */
function parseDescendants(parser: Parser, object: Expression): Expression {
  parser.next();
  const { start } = parser;
  const mark = parser.eat("@") ? "@" : "";
  const value = mark + (parser.eatCharacter("*") ? "*" : (mark ? parseAttributeName : parseMemberName)(parser).name);
  if (parser.at("::")) parser.unsupported("User namespaces");
  const name: Expression = { kind: "StringLiteral", ...parser.since(start), value, raw: JSON.stringify(value) };
  return xmlOperator(parser, object, false, "descendants", name);
}

/** An operator that only XML has, as a call of the method that does the same. */
function xmlOperator(
  parser: Parser,
  object: Expression,
  optional: boolean,
  method: string,
  ...values: Expression[]
): Expression {
  const { start } = object;
  const end = parser.previousEnd;
  const name: Identifier = { kind: "Identifier", start: object.end, end: values[0]?.start ?? end, name: method };
  const callee: Expression = { kind: "Member", start, end: name.end, object, qualifier: null, name, optional };
  return { kind: "Call", start, end, callee, arguments: values, optional: false, xmlOperator: true };
}

export function skipPrivateMark(parser: Parser): void {
  if (!parser.at("#")) return;
  parser.report("hash-private", parser.span());
  parser.next();
}

const statementKeywords: ReadonlySet<Token> = new Set<Token>(["if", "while", "switch", "return", "try", "throw"]);
const operatorWords = new Set(["in", "instanceof", "is", "as", "not", "of"]);

/** The word after a dot. In a half-typed file, the word that begins the next statement is left to it. */
export function parseMemberName(parser: Parser): Identifier {
  if (parser.newlineBefore && parser.word !== "") {
    const next = parser.peek();
    const twoWords = next.word !== "" && !next.newlineBefore && !operatorWords.has(next.word);
    if (twoWords || statementKeywords.has(parser.token)) return parser.missingName();
  }
  return parser.anyWord();
}

function parseIndex(parser: Parser, object: Expression, optional: boolean): Expression {
  parser.open("[");
  const index = parseExpression(parser);
  parser.close("]");
  return { kind: "Index", start: object.start, end: parser.previousEnd, object, index, optional };
}

function parseCall(parser: Parser, callee: Expression, optional: boolean): Expression {
  const values = parser.list("(", ")", parseArgument);
  return { kind: "Call", start: callee.start, end: parser.previousEnd, callee, arguments: values, optional };
}

export function parseNew(parser: Parser): Expression {
  const { start } = parser;
  parser.next();
  if (parser.eat(".")) {
    if (!parser.eatWord("target")) parser.expected("`target`");
    return { kind: "KeywordExpression", start, end: parser.previousEnd, word: "new.target" };
  }
  if (parser.at("<")) {
    parser.unsupported("Vector literals (`new <T>[…]`)");
    parseTypeArguments(parser);
  } else if (parser.at("import") || (parser.at("super") && parser.peek().token === "(")) {
    parser.expected("a class");
  }
  parser.enter();
  const callee = parseSuffixes(parser, parsePrimary(parser), false);
  parser.leave();
  const values = parser.at("(") ? parser.list("(", ")", parseArgument) : [];
  return { kind: "New", start, end: parser.previousEnd, callee, arguments: values };
}

const quotedAttribute = /\[\s*(["'])[\p{ID_Continue}$.:-]+\1\s*\]/uy;

/** What follows `.@`. A name that is no identifier stands in brackets: `.@["user-id"]`. */
function parseAttributeName(parser: Parser): Identifier {
  const { text, start } = parser;
  const end = matchEnd(quotedAttribute, text, start);
  if (end === start) return parseMemberName(parser);
  parser.resumeAt(end);
  return { kind: "Identifier", start, end, name: text.slice(start, end).split(/["']/)[1] };
}
