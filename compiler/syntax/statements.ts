import type { Block, Identifier, If, Jump, Statement } from "./ast.js";
import { atOuterDefinition, parseBraced } from "./blocks.js";
import { parseSwitch, parseTry } from "./branches.js";
import { atConditionalCompilation, parseConditionalCompilation } from "./conditions.js";
import { parseDefinition } from "./definitions.js";
import { parseCondition, parseExpression } from "./expressions.js";
import { parseImport } from "./imports.js";
import { parseDoWhile, parseFor, parseWhile } from "./loops.js";
import { parseMatch } from "./matches.js";
import { atMetadata } from "./metadata.js";
import { atDefinition, parseHead } from "./modifiers.js";
import { Stop, type Parser } from "./parser.js";

export function parseBlock(parser: Parser): Block {
  const start = parser.at("{") ? parser.start : parser.previousEnd;
  const body = parseBraced(parser, parseLocalStatement, atOuterDefinition);
  return { kind: "Block", start, end: parser.previousEnd, body };
}

/** The body of an `if`, a loop or the like. */
export function parseBody(parser: Parser): Statement {
  if (parser.at("{")) return parseBlock(parser);
  parser.enter(Stop.None);
  const body = parseLocalStatement(parser) ?? { kind: "Empty", ...parser.since(parser.previousEnd) };
  parser.leave();
  const declares = "modifiers" in body || body.kind === "ConditionalCompilation";
  return declares ? { kind: "Block", start: body.start, end: body.end, body: [body] } : body;
}

export function parseLocalStatement(parser: Parser): Statement | null {
  return parseStatement(parser, "block");
}

/** Null, after an error, where nothing useful could be read. */
export function parseStatement(parser: Parser, place: "file" | "block"): Statement | null {
  const { start, token } = parser;
  switch (token) {
    case "{":
      return parseBlock(parser);
    case ";":
      parser.next();
      return { kind: "Empty", start, end: parser.previousEnd };
    case "if":
      return parseIf(parser);
    case "for":
      return parseFor(parser);
    case "while":
      return parseWhile(parser);
    case "do":
      return parseDoWhile(parser);
    case "switch":
      return parseSwitch(parser);
    case "try":
      return parseTry(parser);
    case "with":
      return parseWith(parser);
    case "break":
    case "continue":
      return parseJump(parser, token);
    case "return":
      return parseReturn(parser);
    case "throw":
      return parseThrow(parser);
    case "import": {
      const next = parser.peek().token;
      if (next === "(" || next === ".") break;
      if (place === "block") parser.report("misplaced-import", parser.span());
      const node = parseImport(parser);
      return place === "block" ? null : node;
    }
    case "name":
      if (parser.word !== "public" || parser.peek().token !== "+=") break;
      parser.unsupported("Package concatenations (`public += a.*`)");
      parser.skipStatement();
      return null;
    case "default":
      if (parser.peek().word === "xml") parser.unsupported("Default XML namespaces");
      break;
  }
  if (token === "[" ? atMetadata(parser) : atDefinition(parser)) {
    return parseDefinition(parser, parseHead(parser, place), place, null);
  }
  if (atConditionalCompilation(parser)) return parseConditionalCompilation(parser, () => parseStatement(parser, place));
  return parseExpressionStatement(parser);
}

/** Also the statements that start with a word that is not reserved. */
function parseExpressionStatement(parser: Parser): Statement {
  const { start } = parser;
  const expression = parseExpression(parser);
  if (expression.kind === "Identifier") {
    if (parser.eat(":")) return parseLabeled(parser, expression);
    if (!parser.atStatementEnd) reportDirective(parser, expression);
  }
  parser.endStatement();
  const end = Math.max(start, parser.previousEnd);
  if (expression.kind === "Identifier" && expression.name === "debugger") return { kind: "Debugger", start, end };
  return { kind: "ExpressionStatement", start, end, expression };
}

function reportDirective(parser: Parser, word: Identifier): void {
  if (word.name === "include") parser.unsupported("`include` directives", word);
  else if (word.name === "configuration" && parser.at("{")) parser.unsupported("`configuration` blocks", word);
  else if (word.name === "use") {
    parser.unsupported(parser.word === "namespace" ? "User namespaces" : "`use` pragmas", word);
  } else if (word.name === "package") parser.fail("misplaced-package", word);
}

function parseLabeled(parser: Parser, label: Identifier): Statement {
  const { labels } = parser.activation;
  const { name } = label;
  if (labels.some((outer) => outer.name === name)) parser.report("duplicate-label", label, { name });
  labels.push({ name, onLoop: parser.lookAhead(() => skipLabelsToLoop(parser)) });
  const body = parseBody(parser);
  labels.pop();
  return { kind: "Labeled", start: label.start, end: parser.previousEnd, label, body };
}

/** In `a: b: for …`, both labels are the loop's. */
function skipLabelsToLoop(parser: Parser): boolean {
  while (parser.eat("name")) {
    if (!parser.eat(":")) return false;
  }
  return parser.at("for") || parser.at("while") || parser.at("do");
}

function parseIf(parser: Parser): If {
  const { start } = parser;
  const branches: If["branches"] = [];
  let otherwise: Statement | null = null;
  for (;;) {
    const branchStart = parser.start;
    parser.next();
    const condition = parseIfCondition(parser);
    const body = parseBody(parser);
    branches.push({ start: branchStart, end: parser.previousEnd, ...condition, body });
    if (!parser.eat("else")) break;
    if (parser.at("if")) continue;
    otherwise = parseBody(parser);
    break;
  }
  return { kind: "If", start, end: parser.previousEnd, branches, otherwise };
}

/** `(test)` or `(let pattern = test)` */
function parseIfCondition(parser: Parser): Pick<If["branches"][number], "test" | "match"> {
  parser.open("(");
  const match = parser.eatWord("let") ? parseMatch(parser) : undefined;
  if (match) parser.expect("=");
  const test = parseExpression(parser);
  parser.close(")");
  return match ? { test, match } : { test };
}

function parseWith(parser: Parser): Statement {
  const { start } = parser;
  parser.next();
  const subject = parseCondition(parser);
  parser.subjects++;
  const body = parseBody(parser);
  parser.subjects--;
  return { kind: "With", start, end: parser.previousEnd, subject, body };
}

function parseJump(parser: Parser, word: Jump["word"]): Jump {
  const keyword = parser.span();
  const { labels, loops, switches } = parser.activation;
  parser.next();
  const label = parser.at("name") && !parser.newlineBefore ? parser.anyWord() : null;
  if (label) {
    const isKnown = labels.some(({ name, onLoop }) => name === label.name && (onLoop || word === "break"));
    if (!isKnown) {
      parser.report("unknown-label", label, { name: label.name, target: word === "break" ? "statement" : "loop" });
    }
  } else if (loops === 0 && (word === "continue" || switches === 0)) {
    parser.report("misplaced-jump", keyword, { word, place: word === "break" ? "a loop or a switch" : "a loop" });
  }
  parser.endStatement();
  return { kind: "Jump", start: keyword.start, end: parser.previousEnd, word, label };
}

function parseReturn(parser: Parser): Statement {
  const { start } = parser;
  if (parser.activation === parser.topLevel) {
    parser.report("misplaced-jump", parser.span(), { word: "return", place: "a function" });
  }
  parser.next();
  if (parser.newlineBefore && parser.at("<")) parser.report("detached-return", parser.since(start));
  const argument = parser.atStatementEnd ? null : parseExpression(parser);
  parser.endStatement();
  return { kind: "Return", start, end: parser.previousEnd, argument };
}

function parseThrow(parser: Parser): Statement {
  const { start } = parser;
  parser.next();
  const argument = parseExpression(parser);
  parser.endStatement();
  return { kind: "Throw", start, end: parser.previousEnd, argument };
}
