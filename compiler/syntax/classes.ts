import type { ClassDefinition, ClassMember, InterfaceDefinition, NamedType, NestedDefinition } from "./ast.js";
import { parseBraced } from "./blocks.js";
import { atConditionalCompilation, parseConditionalCompilation } from "./conditions.js";
import { parseBindings, parseDefinition, parseFunction } from "./definitions.js";
import { atDefinitionKeyword, parseHead, type Head, type Place } from "./modifiers.js";
import type { Parser } from "./parser.js";
import { parseNamedType, parseTypeParameters } from "./types.js";

export function parseClass(parser: Parser, { start, doc, metadata, modifiers }: Head, place: Place): ClassDefinition {
  parser.next();
  const name = parser.identifier();
  const typeParameters = parseTypeParameters(parser);
  const base = parser.eatWord("extends") ? parseNamedType(parser) : null;
  const interfaces = parseTypeList(parser, "implements");
  const nested: NestedDefinition[] = [];
  const members = parseBraced(parser, () => parseMember(parser, "class", name.name, nested));
  const end = parser.previousEnd;
  if (nested.length > 0 && place === "block") {
    parser.report("unsupported-syntax", nested[0].name, {
      feature: "Classes, interfaces and enums inside a local class",
    });
  }
  if (modifiers.static)
    for (const part of [base, ...interfaces, ...instanceMembers(members)])
      if (part) parser.report("instance-in-holder", part);
  return {
    kind: "ClassDefinition",
    start,
    end,
    doc,
    metadata,
    modifiers,
    name,
    typeParameters,
    extends: base,
    implements: interfaces,
    members,
    ...(nested.length > 0 && place !== "block" && { nested }),
  };
}

function instanceMembers(members: readonly ClassMember[]): ClassMember[] {
  return members.flatMap((member) => {
    if (member.kind === "ConditionalCompilation") return instanceMembers(member.body);
    return member.kind === "TypeDefinition" || member.modifiers.static ? [] : [member];
  });
}

export function parseInterface(parser: Parser, { start, doc, metadata, modifiers }: Head): InterfaceDefinition {
  parser.next();
  const name = parser.identifier();
  const typeParameters = parseTypeParameters(parser);
  const bases = parseTypeList(parser, "extends");
  const members = parseBraced(parser, () => parseMember(parser, "interface", name.name));
  const end = parser.previousEnd;
  return {
    kind: "InterfaceDefinition",
    start,
    end,
    doc,
    metadata,
    modifiers,
    name,
    typeParameters,
    extends: bases,
    members,
  };
}

function parseTypeList(parser: Parser, word: string): NamedType[] {
  const types: NamedType[] = [];
  if (parser.eatWord(word)) {
    do types.push(parseNamedType(parser));
    while (parser.eat(","));
  }
  return types;
}

/** A class, an interface or an enum goes to `nested`, where that is allowed. */
export function parseMember(
  parser: Parser,
  place: "class" | "interface",
  owner: string,
  nested?: NestedDefinition[],
): ClassMember | null {
  if (parser.eat(";")) return null;
  if (atConditionalCompilation(parser)) {
    return parseConditionalCompilation(parser, () => parseMember(parser, place, owner));
  }
  if (parser.at("import")) parser.fail("misplaced-import", parser.span());
  if (parser.at("@")) parser.unsupported("Decorators");
  if (parser.at("{") || (parser.word === "static" && parser.peek().token === "{")) {
    parser.unsupported("Static initializer blocks");
  }
  if (parser.recovering && !atDefinitionKeyword(parser) && !parser.at("[")) return null;

  const head = parseHead(parser, place);
  if (!atDefinitionKeyword(parser) && (parser.at("name") || parser.at("#"))) {
    return parseMemberWithoutKeyword(parser, head, place, owner);
  }
  const definition = parseDefinition(parser, head, place, owner);
  if (!definition) return null;
  if (
    definition.kind === "VariableDefinition" ||
    definition.kind === "FunctionDefinition" ||
    definition.kind === "TypeDefinition"
  ) {
    return definition;
  }
  const feature = "Classes, interfaces and enums inside an interface, an enum or a class's conditional block";
  if (nested) nested.push(definition);
  else parser.report("unsupported-syntax", definition.name, { feature });
  return null;
}

/** A method or a field as JavaScript writes it. */
function parseMemberWithoutKeyword(
  parser: Parser,
  head: Head,
  place: "class" | "interface",
  owner: string,
): ClassMember {
  const { word } = parser;
  const next = parser.peek();
  if (next.token === "(" || next.token === "<" || ((word === "get" || word === "set") && next.word !== "")) {
    if (word !== "constructor") {
      parser.report("member-keyword", parser.span(), { member: "method", keyword: "`function`" });
    }
    return parseFunction(parser, head, place, owner);
  }
  parser.fail("member-keyword", parser.span(), { member: "field", keyword: "`var` or `const`" });
  const field = parseBindings(parser, head, place, "var");
  parser.endStatement();
  return field;
}
