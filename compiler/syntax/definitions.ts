import type {
  Definition,
  FunctionDefinition,
  Identifier,
  TypeDefinition,
  VariableBinding,
  VariableDefinition,
} from "./ast.js";
import { parseClass, parseInterface } from "./classes.js";
import { parseEnum } from "./enums.js";
import { parseInitializer } from "./expressions.js";
import { checkAccessor, parseFunctionBody, parseSignature, skipOptionalMark, withoutSuspending } from "./functions.js";
import { asMetaMethod, checkModifiers, type Head, type Place } from "./modifiers.js";
import { Activation, type Parser } from "./parser.js";
import { parseBindingTarget } from "./patterns.js";
import { skipPrivateMark } from "./postfix.js";
import { parseAnnotation, parseType, parseTypeParameters } from "./types.js";

/** The definition after `head`; null, with an error, if there is none. `owner` names the class around it. */
export function parseDefinition(parser: Parser, head: Head, place: Place, owner: string | null): Definition | null {
  const definition = parseByKeyword(parser, head, place, owner);
  if (definition) checkModifiers(parser, head.words, definition, place);
  return definition;
}

function parseByKeyword(parser: Parser, head: Head, place: Place, owner: string | null): Definition | null {
  switch (parser.word) {
    case "var":
    case "let":
    case "const": {
      const definition = parseVariables(parser, head, place);
      parser.endStatement();
      definition.end = parser.previousEnd;
      return definition;
    }
    case "function":
      parser.next();
      return parseFunction(parser, head, place, owner);
    case "class":
      return parseClass(parser, head, place);
    case "interface":
      return parseInterface(parser, head);
    case "enum":
      return parseEnum(parser, head);
    case "type":
      return parseTypeDefinition(parser, head);
    case "namespace":
      parser.unsupported("User namespaces");
      break;
    default:
      parser.expected("a definition");
  }
  parser.skipStatement();
  return null;
}

/** From the keyword up to, but without, any semicolon. */
export function parseVariables(parser: Parser, head: Head, place: Place): VariableDefinition {
  const keyword = parser.word as VariableDefinition["keyword"];
  parser.next();
  if (keyword === "let" && parser.at("const")) {
    parser.report("unsupported-syntax", parser.since(head.start), { feature: "`let const` definitions" });
    parser.next();
  }
  return parseBindings(parser, head, place, keyword);
}

export function parseBindings(
  parser: Parser,
  head: Head,
  place: Place,
  keyword: VariableDefinition["keyword"],
): VariableDefinition {
  const { start, doc, metadata, modifiers } = head;
  const isField = place === "class" || place === "interface";
  const bindings: VariableBinding[] = [];
  do bindings.push(parseBinding(parser, isField));
  while (parser.eat(","));
  return { kind: "VariableDefinition", start, end: parser.previousEnd, doc, metadata, modifiers, keyword, bindings };
}

function parseBinding(parser: Parser, isField: boolean): VariableBinding {
  skipPrivateMark(parser);
  const target = isField ? parser.identifier() : parseBindingTarget(parser);
  skipOptionalMark(parser);
  const annotation = parseAnnotation(parser);
  const initializer = isField
    ? withoutSuspending(parser, "a field's initializer", parseInitializer)
    : parseInitializer(parser);
  const isPattern = target.kind === "ArrayPattern" || target.kind === "ObjectPattern";
  if (isPattern && !initializer && !parser.at("in") && parser.word !== "of") {
    parser.expected("`=` and a value to destructure");
  }
  return { kind: "VariableBinding", start: target.start, end: parser.previousEnd, target, annotation, initializer };
}

/** What follows the word `function`. */
export function parseFunction(parser: Parser, head: Head, place: Place, owner: string | null): FunctionDefinition {
  const { start, doc, metadata, modifiers } = head;
  const isMember = place === "class" || place === "interface";
  const starred = parser.eat("*");
  const accessor = eatAccessorWord(parser, isMember);
  skipPrivateMark(parser);
  const name = isMember ? parser.anyWord() : parser.identifier();
  const role = accessor ?? (place === "class" && isConstructorName(parser, name, owner!) ? "constructor" : "function");
  const { typeParameters, parameters, result } = parseSignature(parser);
  const activation = new Activation(
    accessor ? "a getter or a setter" : role === "constructor" ? "a constructor" : null,
  );
  const mayLackBody = place === "interface" || /\bnative\b/.test(parser.text.slice(start, name.start));
  const body = parseDefinitionBody(parser, name, activation, mayLackBody ? undefined : modifiers.abstract);
  const definition: FunctionDefinition = {
    kind: "FunctionDefinition",
    start,
    end: parser.previousEnd,
    doc,
    metadata,
    modifiers,
    role,
    name,
    typeParameters,
    parameters,
    result,
    async: activation.async || head.words.some((word) => word.name === "async"),
    generator: activation.generator || starred,
    body,
  };
  if (isMember && head.words.some((word) => word.name === "meta")) asMetaMethod(parser, definition, place);
  if (accessor) checkAccessor(parser, accessor, name, definition);
  if (starred && role === "constructor") parser.report("cannot-suspend", name, { word: "*", place: "a constructor" });
  return definition;
}

function eatAccessorWord(parser: Parser, isMember: boolean): "get" | "set" | null {
  const { word } = parser;
  if ((word !== "get" && word !== "set") || parser.peek().word === "") return null;
  if (!isMember) parser.report("unsupported-syntax", parser.span(), { feature: "Getters and setters outside a class" });
  parser.next();
  return isMember ? word : null;
}

function isConstructorName(parser: Parser, name: Identifier, owner: string): boolean {
  if (name.name === "constructor") {
    parser.report("constructor-keyword", name, { name: owner });
    name.name = owner;
  }
  return name.name === owner;
}

/** `isAbstract` is undefined where a body is optional. */
function parseDefinitionBody(
  parser: Parser,
  name: Identifier,
  activation: Activation,
  isAbstract: boolean | undefined,
): FunctionDefinition["body"] {
  const hasBody = parser.at("{") || parser.at("(") || !parser.atStatementEnd;
  if (hasBody && isAbstract) parser.report("unexpected-body", name, { name: name.name });
  if (!hasBody && isAbstract === false) parser.report("missing-body", name, { name: name.name });
  const body = hasBody ? parseFunctionBody(parser, activation) : null;
  // A body in parentheses is closed like a block, so another definition may follow on its line.
  if (body?.kind === "Parenthesized") parser.eat(";");
  else if (body?.kind !== "Block") parser.endStatement();
  return body;
}

function parseTypeDefinition(parser: Parser, { start, doc, metadata, modifiers }: Head): TypeDefinition {
  parser.next();
  const name = parser.identifier();
  const typeParameters = parseTypeParameters(parser);
  parser.expect("=");
  const type = parseType(parser);
  if (type.kind === "RecordType") parser.eat(";");
  else parser.endStatement();
  return {
    kind: "TypeDefinition",
    start,
    end: parser.previousEnd,
    doc,
    metadata,
    modifiers,
    name,
    typeParameters,
    type,
  };
}
