// The patterns of `switch type` and `if (let …)`, which may fail to match.
import type { Expression, Match, Name } from "./ast.js";
import { Stop, type Parser } from "./parser.js";
import { parseBindingTarget } from "./patterns.js";
import { parsePrimary, parseQualified } from "./primary.js";
import { parseAnnotation } from "./types.js";

export function parseMatch(parser: Parser): Match {
  const { start } = parser;
  if (parser.eat("*")) return { kind: "AnyMatch", ...parser.since(start) };
  if (["string", "number", "true", "false", "null", "-"].includes(parser.token)) {
    const isNegative = parser.eat("-");
    if (isNegative && !parser.at("number")) parser.expected("a number");
    const argument = parsePrimary(parser);
    const value: Expression = isNegative
      ? { kind: "Unary", ...parser.since(start), operator: "-", argument }
      : argument;
    return { kind: "ValueMatch", ...parser.since(start), value };
  }
  const target = parseBindingTarget(parser);
  if (target.kind !== "Identifier" || !(parser.at("(") || parser.at(".") || parser.at("::"))) {
    if (target.kind === "Identifier" && target.name === "undefined")
      return { kind: "ValueMatch", ...parser.since(start), value: target };
    const annotation = parseAnnotation(parser);
    return { kind: "BoundMatch", start, end: Math.max(start, parser.previousEnd), target, annotation };
  }
  let name: Name = parser.at("::") ? parseQualified(parser, target) : target;
  while (parser.eat(".")) {
    const word = parser.identifier();
    name = { kind: "Member", ...parser.since(start), object: name, qualifier: null, name: word, optional: false };
  }
  if (!parser.at("(")) return { kind: "ValueMatch", ...parser.since(start), value: name };
  parser.enter(Stop.None);
  const parts = parser.list("(", ")", parseMatch);
  parser.leave();
  return { kind: "VariantMatch", ...parser.since(start), name, parts };
}
