/** The three kinds of variable that stand for a reference. */
export type ReferenceKind = "state" | "bindable" | "context";

export interface MemberSummary {
  name: string;
  kind: "field" | "method" | "accessor" | "type";
  static: boolean;
  private: boolean;
  /** A `const` field. */
  constant?: boolean;
  final?: boolean;
  abstract?: boolean;
  /** Of an accessor that has only one of the two. */
  only?: "get" | "set";
  reference?: ReferenceKind;
  /** Its property, when that is not `name`: it holds a reference, or an ancestor has a private member of that name. */
  storage?: string;
  /** Of a nested class, interface or enum: the name of its definition, such as "a.b.Outer/Inner". */
  nested?: string;
  /** Of a default method: the interface that gives it, and then those whose defaults it replaces. */
  defaultOf?: string[];
}

export interface ClassSummary {
  kind: "class";
  /** Whether it descends from `UIComponent`; undefined when an ancestor's source is not at hand. */
  component: boolean | undefined;
  /** It descends from a JavaScript or TypeScript class, whose members the compiler cannot list. */
  open: boolean;
  final?: boolean;
  abstract?: boolean;
  static?: boolean;
  /** The classes, interfaces and enums that it defines itself. */
  nested?: Record<string, Summary>;
  /** Its own members, after the inherited ones that they do not override. */
  members: MemberSummary[];
  /** The built-in tag that `[Alias]` makes it a name for: "VGroup" for `w:VGroup`. */
  intrinsic?: string;
  /** It has a `meta function invoke` of its own. */
  invoke?: boolean;
  enum?: EnumSummary;
  /** Of an algebraic enum: the fields of each variant, by a name such as "Failed.Http". */
  cases?: Record<string, string[]>;
}

/** Of an enum whose variants are objects. */
export interface EnumSummary {
  flags: boolean;
  /** The string of each. */
  variants: Record<string, string>;
}

/** What can be known of a type when the program runs. `Value` is how a class, an interface or an enum is named. */
export type RuntimeType<Value> =
  | { kind: "any" }
  /** One that `builtinType` of the runtime knows: "int", "string", "null", "function". */
  | { kind: "builtin"; name: string; elements?: RuntimeType<Value>[] }
  | { kind: "literal"; code: string }
  /** `elements` are the type arguments of a Set or a Map, and the value type of a dictionary. */
  | { kind: "value"; value: Value; elements?: RuntimeType<Value>[] }
  | { kind: "union" | "tuple" | "array" | "nonNull"; types: RuntimeType<Value>[] }
  | { kind: "record"; keys: string[] }
  /** A type parameter, say, which leaves nothing to test. */
  | { kind: "erased" };

/** A whole type, as serialization needs it. */
export interface Shape<Value> {
  kind:
    | "primitive"
    | "literal"
    | "parameter"
    | "applied"
    | "erased"
    | "union"
    | "nonNull"
    | "array"
    | "tuple"
    | "record"
    | "dictionary";
  /** A primitive's name, or a literal's code. */
  text?: string;
  /** Of a type parameter. */
  index?: number;
  value?: Value;
  parts?: Shape<Value>[];
  keys?: string[];
  optional?: string[];
}

/** A definition by its qualified name, or a global. */
export type ValueName = { definition: string } | { global: string };

/** What one file needs to know about a definition in another. It is plain JSON, so libraries can ship it. */
export type Summary =
  | ClassSummary
  | { kind: "function"; hook: boolean }
  | { kind: "enum"; variants: Record<string, string> }
  | { kind: "type"; runtime: RuntimeType<ValueName>; shape?: Shape<ValueName> }
  | { kind: "interface"; defaults?: MemberSummary[] }
  /** A `[State]` one is exported as its `State`. */
  | { kind: "variable"; reference?: "state"; constant?: boolean }
  /** A JavaScript or TypeScript value, which may or may not be a class. */
  | { kind: "foreign" };
