// The variants of an algebraic enum. Each is rewritten as a subclass whose constructor stores its parameters.
import type * as ast from "./ast.js";
import { parseBraced } from "./blocks.js";
import { parseMember } from "./classes.js";
import { parseSignature } from "./functions.js";
import { parseMetadata } from "./metadata.js";
import { noModifiers } from "./modifiers.js";
import type { Parser } from "./parser.js";

/** `type Failed.Http(status : int) { … }` */
export function parseEnumCase(parser: Parser, owner: ast.Identifier): ast.ClassDefinition {
  const { start, doc } = parser;
  const metadata: ast.Metadata[] = [];
  while (parser.at("[")) metadata.push(parseMetadata(parser));
  parser.next();
  const path = [parser.identifier()];
  while (parser.eat(".")) path.push(parser.identifier());
  const { typeParameters, parameters, result } = parseSignature(parser);
  const name = { ...path.at(-1)!, name: [owner, ...path].map((word) => word.name).join("$") };
  const members = parser.at("{") ? parseBraced(parser, () => parseMember(parser, "class", name.name)) : undefined;
  if (!members) parser.endStatement();
  for (const member of members ?? []) {
    if (member.kind !== "FunctionDefinition" || member.modifiers.static) parser.report("variant-form", member);
  }
  const misfit = typeParameters[0] ?? result ?? parameters.find(({ target }) => target.kind !== "Identifier");
  if (misfit) parser.report("variant-form", misfit);

  const fields = parameters.flatMap(({ target }) => (target.kind === "Identifier" ? [target] : []));
  const common = { start, end: parser.previousEnd, doc, metadata: [], modifiers: noModifiers, typeParameters: [] };
  const constructor: ast.FunctionDefinition = {
    kind: "FunctionDefinition",
    ...common,
    role: "constructor",
    name: { ...name },
    parameters,
    result: null,
    async: false,
    generator: false,
    body: { kind: "Block", start, end: common.end, body: fields.map(storeField) },
  };
  return {
    kind: "ClassDefinition",
    ...common,
    metadata,
    name,
    extends: { kind: "NamedType", start: owner.start, end: owner.end, name: { ...owner }, arguments: [] },
    implements: [],
    members: [constructor, ...(members ?? [])],
    variantPath: path,
  };
}

/** `this.name = name` */
function storeField(name: ast.Identifier): ast.Statement {
  const span = { start: name.start, end: name.end };
  const object: ast.Expression = { kind: "KeywordExpression", ...span, word: "this" };
  const target: ast.Member = { kind: "Member", ...span, object, qualifier: null, name: { ...name }, optional: false };
  const expression: ast.Expression = { kind: "Assignment", ...span, operator: "=", target, value: { ...name } };
  return { kind: "ExpressionStatement", ...span, expression };
}

export function caseName({ variantPath }: ast.ClassDefinition): string {
  return variantPath!.map(({ name }) => name).join(".");
}

export function caseParameters({ members, variantPath }: ast.ClassDefinition): ast.Parameter[] {
  return variantPath ? (members[0] as ast.FunctionDefinition).parameters : [];
}
