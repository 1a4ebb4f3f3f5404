import type { AssignmentOperator, BinaryOperator, Conditional, Expression, Span, Spread, Unary } from "./ast.js";
import { isDigit } from "./characters.js";
import { isArrow } from "./functions.js";
import { Stop, type Parser } from "./parser.js";
import { toPattern, toSimpleTarget } from "./patterns.js";
import { parsePostfix } from "./postfix.js";
import { expressionStarts, type Token } from "./tokens.js";
import { parseOperandType } from "./types.js";
import { withoutParentheses } from "./walk.js";

export function parseExpression(parser: Parser): Expression {
  const first = parseAssignment(parser);
  if (!parser.at(",")) return first;
  const expressions = [first];
  while (parser.eat(",")) expressions.push(parseAssignment(parser));
  return { kind: "Sequence", start: first.start, end: parser.previousEnd, expressions };
}

/** `(expression)`, as statements have it. */
export function parseCondition(parser: Parser): Expression {
  parser.open("(");
  const expression = parseExpression(parser);
  parser.close(")");
  return expression;
}

export function parseArgument(parser: Parser): Expression | Spread {
  const { start } = parser;
  if (!parser.eat("...")) return parseAssignment(parser);
  const argument = parseAssignment(parser);
  return { kind: "Spread", start, end: parser.previousEnd, argument };
}

/** `= value`, if it is there. */
export function parseInitializer(parser: Parser): Expression | null {
  return parser.eat("=") ? parseAssignment(parser) : null;
}

const assignmentOperators: ReadonlySet<Token> = new Set<AssignmentOperator>([
  "=",
  "+=",
  "-=",
  "*=",
  "/=",
  "%=",
  "**=",
  "<<=",
  ">>=",
  ">>>=",
  "&=",
  "|=",
  "^=",
  "&&=",
  "||=",
  "??=",
]);

export function parseAssignment(parser: Parser): Expression {
  const left = parseOperand(parser);
  return parser.at("?") && !isArrow(left) ? parseConditional(parser, left) : finishAssignment(parser, left);
}

/** All of an assignment expression that comes before any `?` or `=`. */
function parseOperand(parser: Parser): Expression {
  if (parser.at("yield")) return parseYield(parser);
  parser.arrowStart = parser.start;
  const first = parseUnary(parser);
  return isArrow(first) ? first : parseOperators(parser, first, 0);
}

function finishAssignment(parser: Parser, left: Expression): Expression {
  if (!assignmentOperators.has(parser.token)) return left;
  const operator = parser.token as AssignmentOperator;
  const target = operator === "=" ? toPattern(parser, left) : toSimpleTarget(parser, left);
  parser.next();
  const value = parseNested(parser);
  return { kind: "Assignment", start: left.start, end: parser.previousEnd, operator, target, value };
}

/** An assignment expression that makes the tree deeper with no bracket around it. */
export function parseNested(parser: Parser, stops: number = parser.stops): Expression {
  parser.enter(stops);
  const expression = parseAssignment(parser);
  parser.leave();
  return expression;
}

function parseConditional(parser: Parser, first: Expression): Conditional {
  const branches: Conditional["branches"] = [];
  let last = first;
  while (!isArrow(last) && parser.eat("?")) {
    branches.push({ test: last, value: parseNested(parser, Stop.Colon) });
    parser.expect(":");
    last = parseOperand(parser);
  }
  const otherwise = finishAssignment(parser, last);
  return { kind: "Conditional", start: first.start, end: parser.previousEnd, branches, otherwise };
}

/** Takes an `await` or a `yield`, which makes its function async or a generator. */
export function takeSuspension(parser: Parser, word: "await" | "yield"): void {
  const { activation } = parser;
  const isTopLevelYield = word === "yield" && activation === parser.topLevel;
  const place = activation.cannotSuspend ?? (isTopLevelYield ? "code outside a function" : null);
  if (place) parser.report("cannot-suspend", parser.span(), { word, place });
  else if (word === "await") activation.async = true;
  else activation.generator = true;
  activation.lastSuspension = parser.start;
  parser.next();
}

function parseYield(parser: Parser): Expression {
  const { start } = parser;
  takeSuspension(parser, "yield");
  const delegate = !parser.newlineBefore && !atSubjectMember(parser) && parser.eat("*");
  const hasArgument = delegate || (!parser.newlineBefore && expressionStarts.has(parser.token));
  const argument = hasArgument ? parseNested(parser) : null;
  return { kind: "Yield", start, end: parser.previousEnd, argument, delegate };
}

/** Whether the token is the `*` of `*.name`, which no multiplication looks like. */
function atSubjectMember(parser: Parser): boolean {
  return parser.at("*") && parser.text[parser.end] === "." && !isDigit(parser.text.charCodeAt(parser.end + 1));
}

type Operator = BinaryOperator | "is" | "as" | "^^";

const operatorsByPrecedence: Operator[][] = [
  ["??"],
  ["||", "^^"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!=", "===", "!=="],
  ["<", ">", "<=", ">=", "in", "not in", "instanceof", "is", "as"],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["**"],
];
const precedences = new Map<string, number>(
  operatorsByPrecedence.flatMap((operators, index) => operators.map((operator) => [operator, index + 1] as const)),
);

/** The binary operator that the token would be, if it is one at all. */
function operatorAt(parser: Parser): string {
  const { token, word } = parser;
  if (token === "name") {
    if (word === "is" || word === "as") return word;
    return word === "not" && parser.peek().token === "in" ? "not in" : "";
  }
  if (token === "in" && parser.stops & Stop.In) return "";
  return parser.newlineBefore && atSubjectMember(parser) ? "" : token;
}

/** Takes the operators that bind tighter than `floor`. A run of one precedence is a loop, not a recursion. */
function parseOperators(parser: Parser, left: Expression, floor: number): Expression {
  for (;;) {
    const operator = operatorAt(parser) as Operator;
    const precedence = precedences.get(operator) ?? 0;
    if (precedence <= floor) return left;
    const { start } = left;
    const operatorStart = parser.start;
    if (operator === "^^") parser.unsupported("Logical exclusive-or operators (`^^`)");
    if (operator === "not in") parser.next();
    parser.next();
    if (operator === "is" || operator === "as") {
      const negated = operator === "is" && parser.eatWord("not");
      const strict = operator === "as" && parser.start === parser.previousEnd && parser.eat("!");
      const type = parseOperandType(parser);
      left = {
        kind: "TypeOperation",
        start,
        end: parser.previousEnd,
        operator: negated ? "is not" : operator,
        ...(strict && { strict }),
        left,
        type,
      };
    } else {
      const right =
        operator === "**" ? parseExponent(parser, precedence) : parseOperators(parser, parseUnary(parser), precedence);
      checkGrouping(parser, operator, left, right, { start: operatorStart, end: operatorStart + operator.length });
      left = {
        kind: "Binary",
        start,
        end: parser.previousEnd,
        operator: operator === "^^" ? "!=" : operator,
        operatorStart,
        left,
        right,
      };
    }
  }
}

function parseExponent(parser: Parser, precedence: number): Expression {
  parser.enter();
  const exponent = parseOperators(parser, parseUnary(parser), precedence - 1);
  parser.leave();
  return exponent;
}

/** JavaScript refuses to guess how these group. */
function checkGrouping(parser: Parser, operator: Operator, left: Expression, right: Expression, span: Span): void {
  if (operator === "??" && (isAndOr(left) || isAndOr(right))) {
    parser.report("ambiguous-operators", span, { operator, other: "`&&` or `||`" });
  } else if (operator === "**" && (left.kind === "Unary" || left.kind === "Await")) {
    parser.report("ambiguous-operators", span, { operator, other: "a unary operator on its left" });
  }
}

function isAndOr(node: Expression): boolean {
  return node.kind === "Binary" && (node.operator === "&&" || node.operator === "||");
}

function parseUnary(parser: Parser): Expression {
  const { start, token } = parser;
  switch (token) {
    case "+":
    case "-":
    case "!":
    case "~":
    case "typeof":
    case "void":
    case "delete": {
      parser.next();
      if (token === "-") parser.negatedStart = parser.start;
      const argument = parsePrefixOperand(parser);
      const node: Unary = { kind: "Unary", start, end: parser.previousEnd, operator: token, argument };
      if (token === "delete" && withoutParentheses(argument).kind === "Identifier") {
        parser.report("delete-variable", node);
      }
      return node;
    }
    case "++":
    case "--": {
      parser.next();
      const target = toSimpleTarget(parser, parsePrefixOperand(parser));
      return { kind: "Update", start, end: parser.previousEnd, operator: token, prefix: true, target };
    }
    case "await": {
      takeSuspension(parser, token);
      const argument = parsePrefixOperand(parser);
      return { kind: "Await", start, end: parser.previousEnd, argument };
    }
    default:
      return parseUpdate(parser);
  }
}

function parsePrefixOperand(parser: Parser): Expression {
  parser.enter();
  const operand = parseUnary(parser);
  parser.leave();
  return operand;
}

function parseUpdate(parser: Parser): Expression {
  const operand = parsePostfix(parser);
  const operator = parser.token;
  if ((operator !== "++" && operator !== "--") || parser.newlineBefore) return operand;
  const target = toSimpleTarget(parser, operand);
  parser.next();
  return { kind: "Update", start: operand.start, end: parser.previousEnd, operator, prefix: false, target };
}
