import type { Span } from "../diagnostics/index.js";
import type { Identifier, Missing, Name, StringLiteral } from "./ast-expressions.js";

/** `(T)` is just `T`. */
export type Type =
  | NamedType
  | KeywordType
  | LiteralType
  | NullableType
  | NonNullType
  | UnionType
  | ArrayType
  | TupleType
  | FunctionType
  | RecordType
  | Missing;

/** `int`, `q::C`, `a.b.C.<T>`. The name is an expression, so that it resolves like one. */
export interface NamedType extends Span {
  kind: "NamedType";
  name: Name;
  arguments: Type[];
}

export interface KeywordType extends Span {
  kind: "KeywordType";
  word: "*" | "void" | "null" | "undefined";
}

/** A string, a number, `true` or `false`. */
export interface LiteralType extends Span {
  kind: "LiteralType";
  raw: string;
}

/** `T?` or `?T` */
export interface NullableType extends Span {
  kind: "NullableType";
  type: Type;
}

/** `T!` */
export interface NonNullType extends Span {
  kind: "NonNullType";
  type: Type;
}

/** `(A, B)` */
export interface UnionType extends Span {
  kind: "UnionType";
  types: Type[];
}

/** `[T]` */
export interface ArrayType extends Span {
  kind: "ArrayType";
  element: Type;
}

/** `[A, B]` */
export interface TupleType extends Span {
  kind: "TupleType";
  elements: Type[];
}

/** `function(A, B=, ...[C]):R` */
export interface FunctionType extends Span {
  kind: "FunctionType";
  parameters: { name: Identifier | null; type: Type; optional: boolean; rest: boolean }[];
  result: Type | null;
}

/** `tap { a : T, b? : U, ...Rest }`. Bare braces read as `map`. */
export interface RecordType extends Span {
  kind: "RecordType";
  form: "tap" | "map";
  fields: RecordField[];
  rests: Type[];
}

export interface RecordField extends Span {
  kind: "RecordField";
  doc: string | null;
  name: Identifier | StringLiteral;
  optional: boolean;
  type: Type;
}

/** The `T` of `.<T>`, `.<T extends Bound>` or `.<T = Default>`. */
export interface TypeParameter extends Span {
  kind: "TypeParameter";
  name: Identifier;
  bound: Type | null;
  default: Type | null;
}
