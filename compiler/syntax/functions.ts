import type { Block, Expression, FunctionExpression, FunctionParts, Identifier, Parameter, Span } from "./ast.js";
import { parseInitializer, parseNested } from "./expressions.js";
import { Activation, type Parser } from "./parser.js";
import { parseBindingTarget } from "./patterns.js";
import { parseBlock } from "./statements.js";
import { parseAnnotation, parseTypeParameters } from "./types.js";

/** An arrow function takes no suffix and no operator: they would belong to its body. */
export function isArrow(node: Expression): boolean {
  return node.kind === "FunctionExpression" && node.arrow;
}

/** Parses a part of a function in which `await` and `yield` are errors. */
export function withoutSuspending<T>(parser: Parser, place: string, parse: (parser: Parser) => T): T {
  const { activation } = parser;
  const outer = activation.cannotSuspend;
  activation.cannotSuspend = place;
  const result = parse(parser);
  activation.cannotSuspend = outer;
  return result;
}

export type Signature = Pick<FunctionParts, "typeParameters" | "parameters" | "result">;

export function parseSignature(parser: Parser): Signature {
  const typeParameters = parseTypeParameters(parser);
  const parameters = withoutSuspending(parser, "a parameter's default value", parseParameters);
  checkParameters(parser, parameters);
  return { typeParameters, parameters, result: parseAnnotation(parser) };
}

function parseParameters(parser: Parser): Parameter[] {
  if (parser.at("(")) return parser.list("(", ")", parseParameter);
  parser.expected("`(`");
  return [];
}

function parseParameter(parser: Parser): Parameter {
  const { start } = parser;
  const rest = parser.eat("...");
  if (parser.at("this")) parser.unsupported("`this` parameters");
  const target = parseBindingTarget(parser);
  skipOptionalMark(parser);
  const annotation = parseAnnotation(parser);
  const initializer = parseInitializer(parser);
  return { kind: "Parameter", start, end: Math.max(start, parser.previousEnd), target, annotation, initializer, rest };
}

/** The `?` of TypeScript's `name?: Type`. */
export function skipOptionalMark(parser: Parser): void {
  if (!parser.at("?")) return;
  parser.report("optional-mark", parser.span());
  parser.next();
}

export function checkParameters(parser: Parser, parameters: Parameter[]): void {
  for (const parameter of parameters) {
    if (parameter.rest && (parameter.initializer || parameter !== parameters.at(-1))) {
      parser.report("misplaced-rest", parameter);
    }
  }
}

export function checkAccessor(parser: Parser, role: "get" | "set", name: Span, parts: FunctionParts): void {
  const { parameters } = parts;
  if (parameters.length !== (role === "get" ? 0 : 1) || parameters[0]?.rest) parser.report("accessor-parameters", name);
  if (parts.async || parts.generator) {
    parser.report("cannot-suspend", name, { word: parts.async ? "async" : "*", place: "a getter or a setter" });
  }
}

/** A block or an expression. Afterwards `activation` tells whether it awaits or yields. */
export function parseFunctionBody(parser: Parser, activation: Activation): Block | Expression {
  const outer = parser.activation;
  parser.activation = activation;
  const body = parser.at("{") ? parseBlock(parser) : parseNested(parser);
  parser.activation = outer;
  return body;
}

export function parseFunctionExpression(parser: Parser, start: number, async: boolean): FunctionExpression {
  parser.next();
  const generator = parser.eat("*");
  const name: Identifier | null = parser.at("name") ? parser.anyWord() : null;
  const node = parseMethod(parser, async, generator, null);
  node.start = start;
  node.name = name;
  return node;
}

/** A function from its parameters on, as in an object literal. */
export function parseMethod(
  parser: Parser,
  async: boolean,
  generator: boolean,
  cannotSuspend: string | null,
): FunctionExpression {
  const { start } = parser;
  const { typeParameters, parameters, result } = parseSignature(parser);
  const activation = new Activation(cannotSuspend);
  const body = parseFunctionBody(parser, activation);
  return {
    kind: "FunctionExpression",
    start,
    end: Math.max(start, parser.previousEnd),
    arrow: false,
    name: null,
    typeParameters,
    parameters,
    result,
    async: async || activation.async,
    generator: generator || activation.generator,
    body,
  };
}
