import type { DoWhile, Expression, For, ForIn, Statement, VariableDefinition, While } from "./ast.js";
import { parseVariables } from "./definitions.js";
import { parseCondition, parseExpression, takeSuspension } from "./expressions.js";
import { atDefinitionKeyword, parseHead } from "./modifiers.js";
import { Stop, type Parser } from "./parser.js";
import { toPattern } from "./patterns.js";
import { parseBody } from "./statements.js";

function parseLoopBody(parser: Parser): Statement {
  parser.activation.loops++;
  const body = parseBody(parser);
  parser.activation.loops--;
  return body;
}

export function parseWhile(parser: Parser): While {
  const { start } = parser;
  parser.next();
  const test = parseCondition(parser);
  const body = parseLoopBody(parser);
  return { kind: "While", start, end: parser.previousEnd, test, body };
}

export function parseDoWhile(parser: Parser): DoWhile {
  const { start } = parser;
  parser.next();
  const body = parseLoopBody(parser);
  parser.expect("while");
  const test = parseCondition(parser);
  parser.eat(";");
  return { kind: "DoWhile", start, end: parser.previousEnd, body, test };
}

export function parseFor(parser: Parser): For | ForIn {
  const { start } = parser;
  parser.next();
  let awaits = eatAwait(parser);
  const each = parser.eatWord("each");
  awaits ||= eatAwait(parser);
  parser.open("(");
  const initializer = parseForInitializer(parser);
  if (initializer && (parser.at("in") || parser.word === "of")) {
    const form = each ? "each" : parser.at("in") ? "in" : "of";
    if (awaits && form === "in") parser.expected("`of`");
    parser.next();
    const left =
      initializer.kind === "VariableDefinition"
        ? checkLoopVariable(parser, initializer)
        : toPattern(parser, initializer);
    const right = parseExpression(parser);
    parser.close(")");
    const body = parseLoopBody(parser);
    return { kind: "ForIn", start, end: parser.previousEnd, form, await: awaits, left, right, body };
  }
  if (each || awaits) parser.expected(each ? "`in`" : "`of`");
  parser.expect(";");
  const test = parser.at(";") ? null : parseExpression(parser);
  parser.expect(";");
  const update = parser.at(")") ? null : parseExpression(parser);
  parser.close(")");
  const body = parseLoopBody(parser);
  return { kind: "For", start, end: parser.previousEnd, initializer, test, update, body };
}

function eatAwait(parser: Parser): boolean {
  if (!parser.at("await")) return false;
  takeSuspension(parser, "await");
  return true;
}

function parseForInitializer(parser: Parser): VariableDefinition | Expression | null {
  if (parser.at(";")) return null;
  const declares = parser.at("var") || parser.at("const") || (parser.word === "let" && atDefinitionKeyword(parser));
  parser.stops = Stop.In;
  const initializer = declares ? parseVariables(parser, parseHead(parser, "block"), "block") : parseExpression(parser);
  parser.stops = Stop.None;
  return initializer;
}

function checkLoopVariable(parser: Parser, definition: VariableDefinition): VariableDefinition {
  const { bindings } = definition;
  if (bindings.length > 1 || bindings[0].initializer) parser.report("loop-variable", definition);
  return definition;
}
