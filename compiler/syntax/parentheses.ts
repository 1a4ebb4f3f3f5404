// `(a, b)` is a sequence or an arrow function's parameters, and only what follows it tells which. Reading it as
// either at once, and deciding afterwards, keeps nested ones linear.
import type { Expression, FunctionExpression, Identifier, Parameter, Spread, Type } from "./ast.js";
import { parseArgument, parseInitializer } from "./expressions.js";
import { checkParameters, parseFunctionBody, parseFunctionExpression, skipOptionalMark } from "./functions.js";
import { Activation, Stop, typedLiterals, type Parser } from "./parser.js";
import { checkBinding, toPatternElement } from "./patterns.js";
import { parseAnnotation } from "./types.js";

interface Item {
  value: Expression | Spread;
  annotation: Type | null;
  initializer: Expression | null;
  end: number;
}

function parseItem(parser: Parser): Item {
  const isOptional = parser.at("name") && parser.text.startsWith("?:", parser.end);
  const value = isOptional ? parser.anyWord() : parseArgument(parser);
  if (isOptional) skipOptionalMark(parser);
  const annotation = parseAnnotation(parser);
  const initializer = annotation && parseInitializer(parser);
  return { value, annotation, initializer, end: parser.previousEnd };
}

/** `async` is the word before the parenthesis, if there is one: this may then be a call of a function of that name. */
export function parseParenthesized(parser: Parser, async: Identifier | null): Expression {
  const start = async?.start ?? parser.start;
  const mayBeArrow = start === parser.arrowStart;
  const items = parser.list("(", ")", parseItem);
  const end = parser.previousEnd;
  const onlyParameters =
    items.some((item) => item.annotation) ||
    (!async && (items.length === 0 || hasTrailingComma(parser, items) || items.some(isRest)));

  const typed = items.find(({ value, annotation }) => annotation && /^(?:Array|Object)Literal$/.test(value.kind));
  if (typed && !parser.at("=>") && !atArrowResult(parser)) parser.unsupported(typedLiterals, typed.annotation!);
  if (parser.at("=>") || onlyParameters || atArrowResult(parser)) {
    if (parser.activation.lastSuspension > start) {
      parser.report(
        "cannot-suspend",
        { start, end },
        { word: "await` or `yield", place: "a parameter's default value" },
      );
    }
    const parameters = items.map((item) => toParameter(parser, item));
    const result = parseAnnotation(parser);
    if (!mayBeArrow && parser.at("=>")) parser.report("arrow-operand", parser.span());
    return finishArrow(parser, start, parameters, result, async !== null);
  }
  const values = items.map((item) => item.value as Expression);
  if (async) return { kind: "Call", start, end, callee: async, arguments: values, optional: false };
  const expression: Expression =
    values.length === 1
      ? values[0]
      : { kind: "Sequence", start: values[0].start, end: values.at(-1)!.end, expressions: values };
  return { kind: "Parenthesized", start, end, expression };
}

function isRest(item: Item): boolean {
  return item.value.kind === "Spread";
}

function hasTrailingComma(parser: Parser, items: Item[]): boolean {
  return parser.lookAhead(() => parser.text[parser.skipTrivia(items.at(-1)!.end)] === ",");
}

/** In `a ? (b) : c => d` the colon is the conditional's, as in JavaScript. */
function atArrowResult(parser: Parser): boolean {
  if (!parser.at(":") || parser.stops & Stop.Colon) return false;
  return parser.lookAhead(() => parseAnnotation(parser) !== null && !parser.recovering && parser.at("=>"));
}

function toParameter(parser: Parser, { value, annotation, initializer, end }: Item): Parameter {
  const rest = value.kind === "Spread";
  const element = toPatternElement(parser, rest ? value.argument : value);
  checkBinding(parser, element.target);
  initializer ??= element.initializer;
  return { kind: "Parameter", start: value.start, end, target: element.target, annotation, initializer, rest };
}

/** `name => body` */
export function parseBareArrow(parser: Parser, start: number, name: Identifier, async: boolean): FunctionExpression {
  const parameter = toParameter(parser, { value: name, annotation: null, initializer: null, end: name.end });
  return finishArrow(parser, start, [parameter], null, async);
}

/** What follows the word `async` on its line. */
export function parseAsync(parser: Parser, async: Identifier): Expression {
  if (parser.at("function")) return parseFunctionExpression(parser, async.start, true);
  if (async.start !== parser.arrowStart) return async;
  if (parser.at("(")) return parseParenthesized(parser, async);
  if (parser.at("name") && parser.peek().token === "=>") {
    return parseBareArrow(parser, async.start, parser.anyWord(), true);
  }
  return async;
}

function finishArrow(
  parser: Parser,
  start: number,
  parameters: Parameter[],
  result: Type | null,
  async: boolean,
): FunctionExpression {
  checkParameters(parser, parameters);
  const activation = new Activation();
  const body = parser.eat("=>") ? parseFunctionBody(parser, activation) : parser.missing("`=>`");
  return {
    kind: "FunctionExpression",
    start,
    end: parser.previousEnd,
    arrow: true,
    name: null,
    typeParameters: [],
    parameters,
    result,
    async: async || activation.async,
    generator: activation.generator,
    body,
  };
}
