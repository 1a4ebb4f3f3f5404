import type { Span } from "../diagnostics/index.js";
import type { XmlElement, XmlFragment } from "./ast-markup.js";
import type { Block } from "./ast-statements.js";
import type { Type, TypeParameter } from "./ast-types.js";

export type Expression =
  | Identifier
  | Qualified
  | Literal
  | KeywordExpression
  | TemplateLiteral
  | ArrayLiteral
  | ObjectLiteral
  | FunctionExpression
  | Parenthesized
  | Chained
  | New
  | ImportCall
  | Unary
  | Update
  | Await
  | Yield
  | Conditional
  | Assignment
  | Sequence
  | XmlElement
  | XmlFragment
  | Missing;

/** The expressions that begin with another one, and so form chains of any length. */
export type Chained =
  | Member
  | Index
  | Call
  | TaggedTemplate
  | AttributeAccess
  | Filter
  | TypeApplication
  | NonNull
  | Binary
  | TypeOperation;

/** `name` is "" where a half-typed file lacks it, as in `props.`. `undefined` is an identifier. */
export interface Identifier extends Span {
  kind: "Identifier";
  name: string;
}

/** `q::C`, `SX::Math`, `Env::HOME`, `__whack__::web`. */
export interface Qualified extends Span {
  kind: "Qualified";
  qualifier: Identifier;
  name: Identifier;
}

/** What can name a definition: `C`, `q::C` or `a.b.C`. */
export type Name = Identifier | Qualified | Member;

/** The `raw` text of a literal is always valid JavaScript. */
export type Literal = StringLiteral | NumberLiteral | BigIntLiteral | RegExpLiteral;

export interface StringLiteral extends Span {
  kind: "StringLiteral";
  value: string;
  raw: string;
}

export interface NumberLiteral extends Span {
  kind: "NumberLiteral";
  value: number;
  /** Without its suffix. */
  raw: string;
  decimal?: true;
}

export interface BigIntLiteral extends Span {
  kind: "BigIntLiteral";
  raw: string;
}

export interface RegExpLiteral extends Span {
  kind: "RegExpLiteral";
  raw: string;
}

/** An expression that is one fixed word. `*` is the subject of the nearest `with` or filter. */
export interface KeywordExpression extends Span {
  kind: "KeywordExpression";
  word: "true" | "false" | "null" | "this" | "super" | "*" | "**" | "import.meta" | "new.target";
}

export interface TemplateLiteral extends Span {
  kind: "TemplateLiteral";
  /** One more than there are expressions. `raw` is as written, with LF line ends. */
  texts: (Span & { raw: string })[];
  expressions: Expression[];
}

export interface Spread extends Span {
  kind: "Spread";
  argument: Expression;
}

export interface ArrayLiteral extends Span {
  kind: "ArrayLiteral";
  /** `null` is a hole. */
  elements: (Expression | Spread | null)[];
}

export interface ObjectLiteral extends Span {
  kind: "ObjectLiteral";
  properties: (Property | Spread)[];
}

export interface Property extends Span {
  kind: "Property";
  /** The value of a method, getter or setter is a FunctionExpression; that of a shorthand, a copy of the key. */
  form: "value" | "shorthand" | "method" | "get" | "set";
  /** An Identifier or a literal, unless computed. */
  key: Expression;
  computed: boolean;
  value: Expression;
}

/** What function expressions and definitions share. */
export interface FunctionParts {
  typeParameters: TypeParameter[];
  parameters: Parameter[];
  result: Type | null;
  /** Written `async`, or has an `await` of its own (not in a nested function). */
  async: boolean;
  /** Written `function*`, or has a `yield` of its own. */
  generator: boolean;
}

export interface FunctionExpression extends Span, FunctionParts {
  kind: "FunctionExpression";
  arrow: boolean;
  name: Identifier | null;
  body: Block | Expression;
}

export interface Parameter extends Span {
  kind: "Parameter";
  target: Pattern;
  annotation: Type | null;
  initializer: Expression | null;
  rest: boolean;
}

export interface Parenthesized extends Span {
  kind: "Parenthesized";
  expression: Expression;
}

/** `object.name`, `object?.name`, or with a qualifier, `object.meta::class` and `object.generic::clone`. */
export interface Member extends Span {
  kind: "Member";
  object: Expression;
  qualifier: Identifier | null;
  name: Identifier;
  optional: boolean;
}

export interface Index extends Span {
  kind: "Index";
  object: Expression;
  index: Expression;
  optional: boolean;
}

/** The named arguments of `Embed("a", type="text/css")` are Assignments. */
export interface Call extends Span {
  kind: "Call";
  callee: Expression;
  arguments: (Expression | Spread)[];
  optional: boolean;
  /** It was written as `x..name`, `x.*`, `x.@*` or `x.@[name]`. Its callee is the method of XML that does the same. */
  xmlOperator?: true;
}

export interface TaggedTemplate extends Span {
  kind: "TaggedTemplate";
  callee: Expression;
  template: TemplateLiteral;
}

/** `object.@name` */
export interface AttributeAccess extends Span {
  kind: "AttributeAccess";
  object: Expression;
  name: Identifier;
  optional: boolean;
}

/** `object.(test)`. The test holds no `await` or `yield` of its own. */
export interface Filter extends Span {
  kind: "Filter";
  object: Expression;
  test: Expression;
}

/** `object.<A, B>` */
export interface TypeApplication extends Span {
  kind: "TypeApplication";
  object: Expression;
  arguments: Type[];
}

/** `object!` */
export interface NonNull extends Span {
  kind: "NonNull";
  object: Expression;
}

export interface New extends Span {
  kind: "New";
  callee: Expression;
  arguments: (Expression | Spread)[];
}

/** `import("./Page")` */
export interface ImportCall extends Span {
  kind: "ImportCall";
  arguments: Expression[];
}

export interface Unary extends Span {
  kind: "Unary";
  operator: "+" | "-" | "!" | "~" | "typeof" | "void" | "delete";
  argument: Expression;
}

export interface Update extends Span {
  kind: "Update";
  operator: "++" | "--";
  prefix: boolean;
  target: SimpleTarget;
}

export interface Await extends Span {
  kind: "Await";
  argument: Expression;
}

export interface Yield extends Span {
  kind: "Yield";
  argument: Expression | null;
  delegate: boolean;
}

type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
type LogicalOperator = "&&" | "||" | "??";
type ComparisonOperator = "==" | "!=" | "===" | "!==" | "<" | ">" | "<=" | ">=" | "in" | "not in" | "instanceof";
export type BinaryOperator = ArithmeticOperator | LogicalOperator | ComparisonOperator;
export type AssignmentOperator = "=" | `${ArithmeticOperator | LogicalOperator}=`;

/** Precedence is JavaScript's, and so are the bans on `a ?? b || c` and `-a ** b`. */
export interface Binary extends Span {
  kind: "Binary";
  operator: BinaryOperator;
  operatorStart: number;
  left: Expression;
  right: Expression;
}

/** Binds like `<`. */
export interface TypeOperation extends Span {
  kind: "TypeOperation";
  operator: "is" | "is not" | "as";
  /** `as!` */
  strict?: true;
  left: Expression;
  type: Type;
}

/** `a ? b : c ? d : e` is one node with two branches. */
export interface Conditional extends Span {
  kind: "Conditional";
  branches: { test: Expression; value: Expression }[];
  otherwise: Expression;
}

export interface Assignment extends Span {
  kind: "Assignment";
  operator: AssignmentOperator;
  target: Pattern;
  value: Expression;
}

export interface Sequence extends Span {
  kind: "Sequence";
  expressions: Expression[];
}

/** Stands where an expression or a type could not be read. An error has been reported. */
export interface Missing extends Span {
  kind: "Missing";
}

/** Parentheses and `!` around a target are dropped. */
export type SimpleTarget = Identifier | Qualified | Member | Index | AttributeAccess | Missing;

/** In a declaration or a parameter, every simple target is an Identifier. */
export type Pattern = SimpleTarget | ArrayPattern | ObjectPattern;

export interface ArrayPattern extends Span {
  kind: "ArrayPattern";
  elements: (PatternElement | null)[];
  rest: Pattern | null;
}

export interface PatternElement extends Span {
  kind: "PatternElement";
  target: Pattern;
  initializer: Expression | null;
}

export interface ObjectPattern extends Span {
  kind: "ObjectPattern";
  properties: PatternProperty[];
  rest: Pattern | null;
}

export interface PatternProperty extends Span {
  kind: "PatternProperty";
  key: Expression;
  computed: boolean;
  shorthand: boolean;
  target: Pattern;
  initializer: Expression | null;
}
