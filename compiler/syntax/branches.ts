import type { CatchClause, Pattern, Switch, SwitchCase, SwitchType, Try, TypeCase } from "./ast.js";
import { atClosingBrace, parseBraced, parseItems } from "./blocks.js";
import { parseCondition, parseExpression } from "./expressions.js";
import { parseMatch } from "./matches.js";
import { Stop, type Parser } from "./parser.js";
import { parseBindingTarget } from "./patterns.js";
import { parseBlock, parseLocalStatement } from "./statements.js";
import { parseAnnotation } from "./types.js";

export function parseSwitch(parser: Parser): Switch | SwitchType {
  const { start } = parser;
  parser.next();
  const byType = parser.eatWord("type");
  const subject = parseCondition(parser);
  let defaults = 0;
  const eatDefault = (): boolean => {
    if (parser.at("default") && ++defaults > 1) parser.report("duplicate-default", parser.span());
    return parser.eat("default");
  };
  const parseCases = <Case>(parseOne: (parser: Parser, eatDefault: () => boolean) => Case): Case[] => {
    parser.activation.switches++;
    const cases = parseBraced(parser, () => (expectLabel(parser) ? parseOne(parser, eatDefault) : null));
    parser.activation.switches--;
    return cases;
  };
  return byType
    ? { kind: "SwitchType", start, subject, cases: parseCases(parseTypeCase), end: parser.previousEnd }
    : { kind: "Switch", start, subject, cases: parseCases(parseCase), end: parser.previousEnd };
}

function atLabel(parser: Parser): boolean {
  return parser.at("case") || parser.at("default");
}

function expectLabel(parser: Parser): boolean {
  if (!atLabel(parser)) parser.expected("`case` or `default`");
  return atLabel(parser);
}

function parseCase(parser: Parser, eatDefault: () => boolean): SwitchCase {
  const { start } = parser;
  const tests: SwitchCase["tests"] = [];
  while (atLabel(parser)) {
    if (eatDefault()) {
      tests.push(null);
    } else {
      parser.next();
      parser.stops = Stop.Colon;
      tests.push(parseExpression(parser));
      parser.stops = Stop.None;
    }
    parser.expect(":");
  }
  const body = parseItems(parser, () => atLabel(parser) || atClosingBrace(parser), parseLocalStatement);
  return { kind: "SwitchCase", start, end: parser.previousEnd, tests, body };
}

function parseTypeCase(parser: Parser, eatDefault: () => boolean): TypeCase {
  const { start } = parser;
  const isDefault = eatDefault();
  if (!isDefault) parser.next();
  const label = isDefault ? noBinding : parseTypeLabel(parser);
  const body = parseBlock(parser);
  return { kind: "TypeCase", start, end: parser.previousEnd, ...label, body };
}

function parseTypeLabel(parser: Parser): Pick<TypeCase, "target" | "annotation" | "match"> {
  parser.open("(");
  const match = parseMatch(parser);
  const label =
    match.kind === "BoundMatch"
      ? { target: match.target, annotation: match.annotation ?? parser.missing(afterName(match.target)) }
      : { ...noBinding, match };
  parser.close(")");
  return label;
}

function afterName(target: Pattern): string {
  const mayBeVariant = target.kind === "Identifier" && /^\p{Lu}/u.test(target.name);
  return `${mayBeVariant ? `\`${target.name}()\` for a variant, or ` : ""}\`:\` and a type`;
}

type TypedBinding = Pick<CatchClause, "target" | "annotation">;

const noBinding: TypedBinding = { target: null, annotation: null };

/** `(name : Type)` */
function parseTypedBinding(parser: Parser): TypedBinding {
  parser.open("(");
  const target = parseBindingTarget(parser);
  const annotation = parseAnnotation(parser);
  parser.close(")");
  return { target, annotation };
}

export function parseTry(parser: Parser): Try {
  const { start } = parser;
  parser.next();
  const body = parseBlock(parser);
  const catches: CatchClause[] = [];
  while (parser.at("catch")) catches.push(parseCatch(parser));
  const finalizer = parser.eat("finally") ? parseBlock(parser) : null;
  if (catches.length === 0 && !finalizer) parser.expected("`catch` or `finally`");
  return { kind: "Try", start, end: parser.previousEnd, body, catches, finalizer };
}

function parseCatch(parser: Parser): CatchClause {
  const { start } = parser;
  parser.next();
  const { target, annotation } = parser.at("(") ? parseTypedBinding(parser) : noBinding;
  const body = parseBlock(parser);
  return { kind: "CatchClause", start, end: parser.previousEnd, target, annotation, body };
}
