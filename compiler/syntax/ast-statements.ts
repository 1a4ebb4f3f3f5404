import type { Span } from "../diagnostics/index.js";
import type { Definition, ModuleImport, PackageImport, VariableDefinition } from "./ast-definitions.js";
import type { Expression, Identifier, Name, Pattern, Qualified } from "./ast-expressions.js";
import type { Type } from "./ast-types.js";

/** The parser has checked that `break`, `continue` and `return` have somewhere to go. */
export type Statement =
  | Definition
  | PackageImport
  | ModuleImport
  | ConditionalCompilation
  | Block
  | ExpressionStatement
  | If
  | For
  | ForIn
  | While
  | DoWhile
  | Switch
  | SwitchType
  | Try
  | With
  | Labeled
  | Jump
  | Return
  | Throw
  | Debugger
  | Empty;

/** `__ns__::x { … }`, or `__ns__::x` before one definition or import. In a class, the body holds members. */
export interface ConditionalCompilation<Item = Statement> extends Span {
  kind: "ConditionalCompilation";
  condition: Qualified;
  braced: boolean;
  body: Item[];
}

export interface Block extends Span {
  kind: "Block";
  body: Statement[];
}

export interface ExpressionStatement extends Span {
  kind: "ExpressionStatement";
  expression: Expression;
}

/** A whole `else if` chain is one node. A definition that is a body by itself, here or in a loop, is put in a Block. */
export interface If extends Span {
  kind: "If";
  branches: (Span & { test: Expression; body: Statement; match?: Match })[];
  otherwise: Statement | null;
}

export interface For extends Span {
  kind: "For";
  initializer: VariableDefinition | Expression | null;
  test: Expression | null;
  update: Expression | null;
  body: Statement;
}

export interface ForIn extends Span {
  kind: "ForIn";
  /** `for (k in o)`, `for each (v in o)` or `for (v of o)`. */
  form: "in" | "each" | "of";
  await: boolean;
  /** A definition has one binding, with no initializer. */
  left: VariableDefinition | Pattern;
  right: Expression;
  body: Statement;
}

export interface While extends Span {
  kind: "While";
  test: Expression;
  body: Statement;
}

export interface DoWhile extends Span {
  kind: "DoWhile";
  body: Statement;
  test: Expression;
}

export interface Switch extends Span {
  kind: "Switch";
  subject: Expression;
  cases: SwitchCase[];
}

/** Stacked labels are one case. A `null` test is `default`. */
export interface SwitchCase extends Span {
  kind: "SwitchCase";
  tests: (Expression | null)[];
  body: Statement[];
}

/** A plain `break` inside leaves it, as in any switch. */
export interface SwitchType extends Span {
  kind: "SwitchType";
  subject: Expression;
  cases: TypeCase[];
}

/** `case (target : annotation) { … }`, or with neither, `default { … }`. */
export interface TypeCase extends Span {
  kind: "TypeCase";
  target: Pattern | null;
  annotation: Type | null;
  /** In place of the two. */
  match?: Match;
  body: Block;
}

/** A pattern that may fail. */
export type Match =
  BoundMatch | VariantMatch | (Span & ({ kind: "AnyMatch" } | { kind: "ValueMatch"; value: Expression }));

export interface BoundMatch extends Span {
  kind: "BoundMatch";
  target: Pattern;
  annotation: Type | null;
}

export interface VariantMatch extends Span {
  kind: "VariantMatch";
  name: Name;
  parts: Match[];
}

export interface Try extends Span {
  kind: "Try";
  body: Block;
  catches: CatchClause[];
  finalizer: Block | null;
}

export interface CatchClause extends Span {
  kind: "CatchClause";
  target: Pattern | null;
  annotation: Type | null;
  body: Block;
}

export interface With extends Span {
  kind: "With";
  subject: Expression;
  body: Statement;
}

export interface Labeled extends Span {
  kind: "Labeled";
  label: Identifier;
  body: Statement;
}

export interface Jump extends Span {
  kind: "Jump";
  word: "break" | "continue";
  label: Identifier | null;
}

export interface Return extends Span {
  kind: "Return";
  argument: Expression | null;
}

export interface Throw extends Span {
  kind: "Throw";
  argument: Expression;
}

export interface Debugger extends Span {
  kind: "Debugger";
}

export interface Empty extends Span {
  kind: "Empty";
}
