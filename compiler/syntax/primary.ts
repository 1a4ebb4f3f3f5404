import type { ArrayLiteral, Expression, Identifier, ObjectLiteral, Property, Qualified, Spread } from "./ast.js";
import { matchEnd } from "./characters.js";
import { parseArgument, parseAssignment } from "./expressions.js";
import { checkAccessor, parseFunctionExpression, parseMethod } from "./functions.js";
import { parseNumber, parseRegExp, parseTemplate } from "./literals.js";
import { parseXmlLiteral } from "./markup.js";
import { parseAsync, parseBareArrow, parseParenthesized } from "./parentheses.js";
import type { Parser } from "./parser.js";
import { parseMemberName, parseNew } from "./postfix.js";
import { parseString } from "./strings.js";

export function parsePrimary(parser: Parser): Expression {
  const { start, end, token } = parser;
  switch (token) {
    case "name":
      return parseName(parser);
    case "string":
      return parseString(parser);
    case "number":
      return parseNumber(parser);
    case "(":
      return parseParenthesized(parser, null);
    case "[":
      return parseArrayLiteral(parser);
    case "{":
      return parseObjectLiteral(parser);
    case "<":
      return parseXmlLiteral(parser);
    case "`":
      return parseTemplate(parser, false);
    case "/":
    case "/=":
      return parseRegExp(parser);
    case "function":
      return parseFunctionExpression(parser, start, false);
    case "new":
      return parseNew(parser);
    case "import":
      return parseImportExpression(parser);
    case "true":
    case "false":
    case "null":
    case "this":
    case "super":
      parser.next();
      if (token === "super" && !parser.at("(") && !parser.at(".") && !parser.at("[")) parser.expected("`(` or `.`");
      return { kind: "KeywordExpression", start, end, word: token };
    case "*":
    case "*=":
    case "**":
      // In a filter or a `with`, `**2` is the subject times two.
      if (token === "**" && (parser.subjects === 0 || endsOperand(parser))) {
        parser.next();
        return { kind: "KeywordExpression", start, end, word: token };
      }
      if (parser.subjects === 0) parser.fail("subject-outside-with", { start, end: start + 1 });
      parser.resumeAt(start + 1);
      return { kind: "KeywordExpression", start, end: start + 1, word: "*" };
    case "class":
      if (!parser.newlineBefore) parser.unsupported("Class expressions");
      break;
    case "@":
      parser.unsupported("Decorators and bare `@` attributes");
      break;
  }
  return parser.missing("an expression");
}

function endsOperand(parser: Parser): boolean {
  const next = parser.peek();
  return next.newlineBefore || [")", "]", "}", ",", ";", ":", "?", "&&", "||", "==", "!=", "in"].includes(next.token);
}

function parseName(parser: Parser): Expression {
  const mayBeArrow = parser.start === parser.arrowStart;
  const name = parser.anyWord();
  if (parser.at("::")) return parseQualified(parser, name);
  if (parser.at("=>") && mayBeArrow) return parseBareArrow(parser, name.start, name, false);
  return name.name === "async" && !parser.newlineBefore ? parseAsync(parser, name) : name;
}

/** The `::name` after a qualifier. */
export function parseQualified(parser: Parser, qualifier: Identifier): Qualified {
  parser.expect("::");
  if (parser.at("[")) parser.unsupported("Computed qualified names (`q::[…]`)");
  const name = atDigitName(parser, qualifier) ? takeAsName(parser) : parseMemberName(parser);
  return { kind: "Qualified", start: qualifier.start, end: parser.previousEnd, qualifier, name };
}

const wordCharacters = /\w+/y;

/** A variable of the environment may start with a digit. */
function atDigitName(parser: Parser, qualifier: Identifier): boolean {
  return parser.at("number") && /^[Ee]nv$/.test(qualifier.name) && parser.text[parser.start] !== ".";
}

function takeAsName(parser: Parser): Identifier {
  const { text, start } = parser;
  const end = matchEnd(wordCharacters, text, start);
  parser.resumeAt(end);
  return { kind: "Identifier", start, end, name: text.slice(start, end) };
}

function parseImportExpression(parser: Parser): Expression {
  const { start } = parser;
  parser.next();
  if (parser.eat(".")) {
    if (!parser.eatWord("meta")) parser.expected("`meta`");
    return { kind: "KeywordExpression", start, end: parser.previousEnd, word: "import.meta" };
  }
  const values = parser.list("(", ")", parseAssignment);
  if (values.length < 1 || values.length > 2) parser.report("import-arguments", parser.since(start));
  return { kind: "ImportCall", start, end: parser.previousEnd, arguments: values };
}

export function parseArrayLiteral(parser: Parser): ArrayLiteral {
  const { start } = parser;
  const elements = parser.list("[", "]", parseElement);
  parser.literalEnd = parser.previousEnd;
  return { kind: "ArrayLiteral", start, end: parser.previousEnd, elements };
}

function parseElement(parser: Parser): Expression | Spread | null {
  return parser.at(",") ? null : parseArgument(parser);
}

export function parseObjectLiteral(parser: Parser): ObjectLiteral {
  const { start } = parser;
  const properties = parser.list("{", "}", parseProperty);
  parser.literalEnd = parser.previousEnd;
  return { kind: "ObjectLiteral", start, end: parser.previousEnd, properties };
}

function parseProperty(parser: Parser): Property | Spread {
  if (parser.at("...")) return parseArgument(parser) as Spread;
  const { start } = parser;
  const prefix = eatPropertyPrefix(parser);
  const generator = parser.eat("*");
  const computed = parser.at("[");
  const isVariable = parser.at("name");
  const key = parsePropertyKey(parser);
  const finish = (form: Property["form"], value: Expression): Property => {
    return { kind: "Property", start, end: parser.previousEnd, form, key, computed, value };
  };

  if (prefix === "get" || prefix === "set") {
    const accessor = parseMethod(parser, false, generator, "a getter or a setter");
    checkAccessor(parser, prefix, key, accessor);
    return finish(prefix, accessor);
  }
  if (prefix || generator || parser.at("(")) {
    return finish("method", parseMethod(parser, prefix === "async", generator, null));
  }
  if (!isVariable || parser.at(":")) {
    parser.expect(":");
    return finish("value", parseAssignment(parser));
  }
  const target = { ...(key as Identifier) };
  if (!parser.eat("=")) return finish("shorthand", target);
  const value = parseAssignment(parser);
  const property = finish("shorthand", { kind: "Assignment", start, end: value.end, operator: "=", target, value });
  if (!parser.recovering) parser.shorthandDefaults.add(property);
  return property;
}

/** Takes a `get`, `set` or `async` that is not itself the key. */
function eatPropertyPrefix(parser: Parser): "get" | "set" | "async" | null {
  const { word } = parser;
  if (word !== "get" && word !== "set" && word !== "async") return null;
  const next = parser.peek();
  if (next.word === "" && !["string", "number", "[", "*"].includes(next.token)) return null;
  parser.next();
  return word;
}

function parsePropertyKey(parser: Parser): Expression {
  if (parser.at("string")) return parseString(parser);
  if (parser.at("number")) return parseNumber(parser);
  if (!parser.at("[")) return parser.anyWord();
  parser.open("[");
  const key = parseAssignment(parser);
  parser.close("]");
  return key;
}
