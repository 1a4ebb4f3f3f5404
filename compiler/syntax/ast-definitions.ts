import type { Span } from "../diagnostics/index.js";
import type { Expression, FunctionParts, Identifier, Pattern, StringLiteral } from "./ast-expressions.js";
import type { Block, ConditionalCompilation, Statement } from "./ast-statements.js";
import type { NamedType, Type, TypeParameter } from "./ast-types.js";

export interface Program extends Span {
  kind: "Program";
  package: Package | null;
  /** What stands outside the package: all of a script. */
  body: Statement[];
}

/** `package a.b { … }`, or `package = a.b;` with the rest of the file as its body. */
export interface Package extends Span {
  kind: "Package";
  path: Identifier[];
  body: Statement[];
}

/** `import a.b.C`, `import a.b.*`, `import q = a.b.*` or `import D = a.b.C`. */
export interface PackageImport extends Span {
  kind: "PackageImport";
  alias: Identifier | null;
  /** The package. */
  path: Identifier[];
  /** `null` for `*`. */
  name: Identifier | null;
}

/** An ES import. */
export interface ModuleImport extends Span {
  kind: "ModuleImport";
  specifiers: ImportSpecifier[];
  source: StringLiteral;
  /** The object after `with`. */
  attributes: Expression | null;
}

export interface ImportSpecifier extends Span {
  /** An export's name, "default" or "*". */
  imported: string;
  local: Identifier;
  typeOnly: boolean;
}

export type Definition =
  VariableDefinition | FunctionDefinition | ClassDefinition | InterfaceDefinition | EnumDefinition | TypeDefinition;

export type ClassMember =
  VariableDefinition | FunctionDefinition | TypeDefinition | ConditionalCompilation<ClassMember>;

export type NestedDefinition = ClassDefinition | InterfaceDefinition | EnumDefinition;

export type Visibility = "public" | "internal" | "protected" | "private";

export interface Modifiers {
  visibility: Visibility | null;
  static: boolean;
  override: boolean;
  abstract: boolean;
  final: boolean;
}

/** What may come before any definition. The definition's span covers its meta-data and modifiers. */
export interface Annotated extends Span {
  /** The documentation comment just before the definition, delimiters included. */
  doc: string | null;
  metadata: readonly Metadata[];
  modifiers: Readonly<Modifiers>;
}

/** `[Name]` or `[Name(a, key="b")]`. The parser accepts any name. */
export interface Metadata extends Span {
  kind: "Metadata";
  name: Identifier;
  arguments: MetadataArgument[];
  doc: string | null;
}

export interface MetadataArgument extends Span {
  kind: "MetadataArgument";
  key: Identifier | null;
  value: Expression;
}

export interface VariableDefinition extends Annotated {
  kind: "VariableDefinition";
  keyword: "var" | "let" | "const";
  bindings: VariableBinding[];
}

/** The target of a field is an Identifier. A `const` may lack an initializer. */
export interface VariableBinding extends Span {
  kind: "VariableBinding";
  target: Pattern;
  annotation: Type | null;
  initializer: Expression | null;
}

export interface FunctionDefinition extends Annotated, FunctionParts {
  kind: "FunctionDefinition";
  /** Outside a class or an interface, always "function". */
  role: "function" | "get" | "set" | "constructor";
  name: Identifier;
  /** `null` for an abstract method, and for one that an interface only declares. */
  body: Block | Expression | null;
}

export interface ClassDefinition extends Annotated {
  kind: "ClassDefinition";
  name: Identifier;
  typeParameters: TypeParameter[];
  extends: NamedType | null;
  implements: NamedType[];
  members: ClassMember[];
  /** The classes, interfaces and enums that stand among its members. */
  nested?: NestedDefinition[];
  /** It was written as an enum with numbers, methods or `[Flags]`. */
  enum?: EnumParts;
  /** It was written as an algebraic enum, and these are the classes of its variants. */
  cases?: ClassDefinition[];
  /** It is such a variant. Its first member is its constructor, each parameter of which is a field too. */
  variantPath?: Identifier[];
}

export interface EnumParts {
  flags: boolean;
  variants: EnumVariant[];
}

export interface InterfaceDefinition extends Annotated {
  kind: "InterfaceDefinition";
  name: Identifier;
  typeParameters: TypeParameter[];
  extends: NamedType[];
  members: ClassMember[];
}

/** An enum of strings. */
export interface EnumDefinition extends Annotated {
  kind: "EnumDefinition";
  name: Identifier;
  variants: EnumVariant[];
}

export interface EnumVariant extends Span {
  kind: "EnumVariant";
  doc: string | null;
  name: Identifier;
  /** The string that it was given, or else its name in lower case. */
  value: string;
  number: number;
}

export interface TypeDefinition extends Annotated {
  kind: "TypeDefinition";
  name: Identifier;
  typeParameters: TypeParameter[];
  type: Type;
}
