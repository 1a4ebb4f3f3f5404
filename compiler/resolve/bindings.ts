import type { Activation } from "./scope.js";
import type { ClassSummary, MemberSummary, ReferenceKind, Summary } from "./summary.js";
import type * as ast from "../syntax/ast.js";

export type LocalForm =
  "var" | "const" | "parameter" | "function" | "class" | "interface" | "enum" | "type" | "typeParameter" | "esImport";

/** Something that this file declares, other than a class member. */
export interface LocalBinding {
  kind: "local";
  form: LocalForm;
  name: string;
  /** Its name in the output: differs when it is declared again, or JavaScript forbids or needs the name. */
  outputName: string;
  identifier: ast.Identifier;
  /** The definition, variable binding, parameter, clause or import. */
  declaration: ast.Node;
  type: ast.Type | undefined;
  reference: ReferenceKind | undefined;
  topLevel: boolean;
  /** The class that it is nested in. It still counts as of the top level. */
  owner?: LocalBinding;
  /** The code that it is a variable of. */
  activation: Activation;
  exported: boolean;
  used: boolean;
  written: boolean;
}

/** A member of an enclosing class, named with no `this.`. */
export interface MemberBinding {
  kind: "member";
  name: string;
  member: MemberSummary;
  /** The enclosing class through which it is reached. */
  owner: LocalBinding;
  ownerSummary: ClassSummary;
}

/** A definition of another source file or of a library. */
export interface PackageBinding {
  kind: "package";
  name: string;
  qualifiedName: string;
  /** The source file; undefined for a library's member. */
  path: string | undefined;
  specifier: string;
  /** "Outer.Inner" for a nested definition. */
  exportName: string;
  /** Worked out when it is first read, since that may read more files. */
  readonly summary: Summary;
}

/** A name that the language provides: `int`, `trace`, `whack.ds.useEffect`, `org.w3.web.Div`. */
export interface BuiltinBinding {
  kind: "builtin";
  name: string;
  qualifiedName: string;
  /** The module that exports it, or undefined for a global. */
  module: string | undefined;
  /** The name of that export or global; undefined for what has no value, such as `whack.ds.Node`. */
  target: string | undefined;
}

/** A free name: one of JavaScript's globals. */
export interface GlobalBinding {
  kind: "global";
  name: string;
}

/** A free name in a class with an `open` ancestor: an inherited member if there is one, and otherwise a global. */
export interface OpenBinding {
  kind: "open";
  name: string;
}

export type Binding = LocalBinding | MemberBinding | PackageBinding | BuiltinBinding | GlobalBinding | OpenBinding;

export function isTypeAlias(binding: Binding | undefined): boolean {
  if (binding?.kind === "package") return binding.summary.kind === "type";
  return binding?.kind === "local" && binding.form === "type";
}

/** The kind of reference that a name holds, if it is a `[State]`, `[Bindable]` or `[Context]` variable. */
export function heldReference(binding: Binding | undefined): ReferenceKind | undefined {
  if (binding?.kind === "package") return binding.summary.kind === "variable" ? binding.summary.reference : undefined;
  return binding?.kind === "local"
    ? binding.reference
    : binding?.kind === "member"
      ? binding.member.reference
      : undefined;
}
