import { didYouMean, Reporter } from "../diagnostics/index.js";
import type { CompileOptions } from "../options.js";
import type * as ast from "../syntax/ast.js";
import { parse } from "../syntax/index.js";

/** A value that is known while compiling. It is boxed, because `undefined` stands for one that is not. */
export interface Constant {
  value: string | number | boolean | null;
}

/** The configuration constants of conditional compilation, such as `__whack__::web`. */
export class Constants {
  private readonly given: Map<string, string | number | boolean>;
  private readonly qualifiers: Set<string>;
  private readonly values = new Map<string, Constant | undefined>();

  constructor({ constants, dev = false }: CompileOptions) {
    this.given = new Map(
      Object.entries({
        "__whack__::web": true,
        "__whack__::node": false,
        "__sx__::debugging": dev,
        "__sx__::releasing": !dev,
        "__sx__::testing": false,
        ...constants,
      }),
    );
    this.qualifiers = new Set([...this.given.keys()].map((name) => name.split("::")[0]));
  }

  isConstant({ qualifier: { name } }: ast.Qualified): boolean {
    return this.qualifiers.has(name) || /^__.+__$/.test(name);
  }

  /** The value of a constant that the source names; reports one that has none. */
  require(node: ast.Qualified, reporter: Reporter): Constant | undefined {
    const name = nameOf(node);
    const constant = this.find(name);
    if (constant) return constant;
    if (this.given.has(name)) reporter.report("invalid-constant", node, { name, text: String(this.given.get(name)) });
    else reporter.report("unknown-constant", node, { name, suggestion: didYouMean(name, this.given.keys()) });
    return undefined;
  }

  /** The value of an expression that is made of configuration constants and literals. */
  evaluate(node: ast.Expression, depth = 0): Constant | undefined {
    if (depth > maxDepth) return undefined;
    switch (node.kind) {
      case "Qualified":
        return this.find(nameOf(node));
      case "StringLiteral":
        return { value: node.value };
      case "NumberLiteral":
        // The operators here are binary, so decimals are left to the running program.
        return node.decimal ? undefined : { value: node.value };
      case "KeywordExpression":
        return keywords.get(node.word);
      case "Parenthesized":
        return this.evaluate(node.expression, depth + 1);
      case "Unary": {
        const operand = this.evaluate(node.argument, depth + 1);
        if (operand && node.operator === "!") return { value: !operand.value };
        return operand && node.operator === "-" ? { value: -Number(operand.value) } : undefined;
      }
      case "Binary": {
        const left = this.evaluate(node.left, depth + 1);
        if (!left || decides(node.operator, left)) return left;
        const right = this.evaluate(node.right, depth + 1);
        const operate = operators[node.operator];
        return right && operate && { value: operate(left.value as number, right.value as number) };
      }
      default:
        return undefined;
    }
  }

  private find(name: string): Constant | undefined {
    const given = this.given.get(name);
    if (typeof given !== "string") return given === undefined ? undefined : { value: given };
    if (!this.values.has(name)) {
      // Set first, so that a constant which names itself has no value.
      this.values.set(name, undefined);
      const reporter = new Reporter(name, `(${given}\n)`);
      const [statement, ...others] = parse(reporter.text, reporter).body;
      const isExpression = !reporter.hasErrors && others.length === 0 && statement?.kind === "ExpressionStatement";
      if (isExpression) this.values.set(name, this.evaluate(statement.expression));
    }
    return this.values.get(name);
  }
}

/** Whether a left operand is the result, so that the right one never runs. */
export function decides(operator: ast.BinaryOperator, { value }: Constant): boolean {
  if (operator === "&&") return !value;
  return operator === "||" ? Boolean(value) : operator === "??" && value !== null;
}

function nameOf({ qualifier, name }: ast.Qualified): string {
  return `${qualifier.name}::${name.name}`;
}

/** Keeps the look at each condition short, however long its chain of operators is. */
const maxDepth = 32;

const keywords = new Map<string, Constant>([
  ["true", { value: true }],
  ["false", { value: false }],
  ["null", { value: null }],
]);

/** Typed for numbers, to satisfy TypeScript: JavaScript's operators take the other constants too. */
const operators: Partial<Record<ast.BinaryOperator, (left: number, right: number) => number | boolean>> = {
  "&&": (_, right) => right,
  "||": (_, right) => right,
  "??": (_, right) => right,
  "==": (left, right) => left === right,
  "===": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "!==": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
};
