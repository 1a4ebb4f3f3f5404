/**
 * The syntax tree. Every node has a `kind` and offsets into the source text.
 *
 * Nesting is limited (see limits.ts), so a walk may recurse, with one exception: operator and member chains
 * (`a + b + …`, `a.b().c…`) lean left without bound. Go down those in a loop, with `leftOperand` from walk.ts.
 */
import type { Span } from "../diagnostics/index.js";
import type { Metadata, MetadataArgument, EnumVariant, Package, Program, VariableBinding } from "./ast-definitions.js";
import type { Expression, Parameter, Pattern, PatternElement, PatternProperty } from "./ast-expressions.js";
import type { Property, Spread } from "./ast-expressions.js";
import type { XmlAttribute, XmlChild, XmlHandler, XmlSpread, XmlTag } from "./ast-markup.js";
import type { CatchClause, Match, Statement, SwitchCase, TypeCase } from "./ast-statements.js";
import type { RecordField, Type, TypeParameter } from "./ast-types.js";

export type { Span };
export type * from "./ast-definitions.js";
export type * from "./ast-expressions.js";
export type * from "./ast-markup.js";
export type * from "./ast-statements.js";
export type * from "./ast-types.js";

export type Node =
  | Program
  | Package
  | Statement
  | SwitchCase
  | TypeCase
  | Match
  | CatchClause
  | VariableBinding
  | EnumVariant
  | Metadata
  | MetadataArgument
  | Expression
  | Property
  | Spread
  | Parameter
  | Pattern
  | PatternElement
  | PatternProperty
  | Type
  | TypeParameter
  | RecordField
  | XmlTag
  | XmlAttribute
  | XmlHandler
  | XmlSpread
  | XmlChild;
