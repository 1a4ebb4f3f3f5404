import type * as ast from "../syntax/ast.js";
import type { Binding, LocalBinding, PackageBinding } from "./bindings.js";
import type { EnumCase } from "./matches.js";
import type { ClassSummary, MemberSummary } from "./summary.js";

export type FunctionNode = ast.FunctionExpression | ast.FunctionDefinition;

export interface FunctionInfo {
  /** It, or a function inside it, uses the `this` of the method around it. */
  capturesThis: boolean;
  /** It cannot be an arrow function: it uses `arguments`, `new.target`, or `this` with no class around. */
  needsOwnFrame: boolean;
  /** Of a method: it uses `this`, by that word or by naming a member. */
  usesThis: boolean;
  /** Of a constructor. */
  callsSuper: boolean;
  /** It calls a hook itself, or has a `[State]`, `[Bindable]` or `[Context]` variable. */
  hasHooks: boolean;
}

export interface ClassInfo {
  summary: ClassSummary;
  /** The members that the class itself declares, by the identifier that names each. */
  own: Map<ast.Identifier, MemberSummary>;
  /** What a name means inside the class, inherited members included. */
  instanceMembers: Map<string, MemberSummary>;
  staticMembers: Map<string, MemberSummary>;
  /** The definitions that its inherited members of that kind stand for. */
  nested: Map<MemberSummary, Binding>;
  /** The parent's members, private ones included. */
  inherited: readonly MemberSummary[];
  /** `this` is used as a value, so other code may reach any member through it. */
  thisEscapes: boolean;
  /** The names that the class reads from an object without calling them: any may be one of its methods. */
  readAsValue: Set<string>;
  /** Those of them that it reads from itself. */
  readFromThis: Set<string>;
}

export type Tag =
  | { kind: "dom" | "computed" }
  | { kind: "intrinsic"; name: string }
  /** `members` follow the binding, as in `<ui.Button/>`. A `constructed` one is a class but not a component. */
  | { kind: "value"; binding: Binding; members: string[]; constructed: boolean };

export type Dependency = LocalBinding | PackageBinding;

/** One part of a module's top level. */
export interface Step {
  node: ast.Statement;
  /** This step gives values to the static fields of a class that an earlier step defined. */
  statics: boolean;
  /** What it extends or implements. */
  parents: Set<Dependency>;
  /** What it reads when it runs. */
  eager: Set<Dependency>;
  /** What the functions inside it read. */
  lazy: Set<Dependency>;
  /** It may run such functions at once. */
  calls: boolean;
  /** Definitions that it needs from modules that import this one in turn, and so may not have run yet. */
  waitsFor: PackageBinding[];
}

/** What the names in one file mean. */
export interface Resolution {
  /**
   * For each identifier that declares or uses a name, each `q::name`, the Member that ends a fully qualified name,
   * and each `this.name` of a known member.
   */
  bindings: Map<ast.Node, Binding>;
  tags: Map<ast.XmlElement, Tag>;
  functions: Map<FunctionNode, FunctionInfo>;
  /** Each use of a variable that is not at the top level. */
  localUses: { start: number; binding: LocalBinding }[];
  /** The calls of hooks and of `untrack`, with the name that the runtime has for the callee, if it is its own. */
  runtimeCalls: { call: ast.Call; name: string | undefined }[];
  /** The tags that may be components. */
  componentTags: ast.XmlElement[];
  classes: Map<ast.ClassDefinition, ClassInfo>;
  /** The class that holds the default methods of each interface that has any. */
  defaults: Map<ast.InterfaceDefinition, ast.ClassDefinition>;
  /** Whether each conditional block is compiled. The names in one that is not are not resolved. */
  conditions: Map<ast.Node, boolean>;
  /** The annotations of the fields that this file declares. */
  fieldTypes: Map<MemberSummary, ast.Type>;
  /** The result types of the methods and getters that this file declares. */
  resultTypes: Map<MemberSummary, ast.Type>;
  /** The methods that this file declares. */
  methods: Map<MemberSummary, ast.FunctionDefinition>;
  /** The literals that stand for a variant or a set of flags, each with its enum. */
  variantLiterals: Map<ast.Node, Binding>;
  /** The array and object literals that stand where this file declares a Map or a Set. */
  collectionLiterals: Map<ast.Node, "Map" | "Set">;
  /** Those that only meet a variant in a comparison, where its string serves. */
  comparedTexts: Set<ast.Node>;
  /** The values that may be XML where this file declares a string, a number or the like, with that type. */
  xmlConversions: Map<ast.Node, string>;
  /** The variant that each pattern names. */
  matchedCases: Map<ast.Node, EnumCase>;
  /** The types that this file's classes define. */
  nestedTypes: Map<MemberSummary, ast.TypeDefinition>;
  /** The classes, interfaces and enums that they define. */
  nestedDefinitions: Map<MemberSummary, LocalBinding>;
  /** What `[Context(…)]` and `[Alias(…)]` name, also where they spell it in a string. */
  metadataNames: Map<ast.Metadata, ast.Name>;
  /** The expressions that spell a type for `parse`. */
  typeValues: Map<ast.Node, ast.Type>;
  /** Object literals with a method that names a member of the class around them. */
  capturingObjects: Set<ast.ObjectLiteral>;
  /** Every variable name that the output has or needs, to keep generated ones apart. */
  names: Set<string>;
  topLevel: LocalBinding[];
  /** The top level, in an order in which each step finds what it needs. */
  order: Step[];
}

export function emptyResolution(): Resolution {
  return {
    bindings: new Map(),
    tags: new Map(),
    functions: new Map(),
    localUses: [],
    runtimeCalls: [],
    componentTags: [],
    classes: new Map(),
    defaults: new Map(),
    conditions: new Map(),
    fieldTypes: new Map(),
    resultTypes: new Map(),
    methods: new Map(),
    variantLiterals: new Map(),
    collectionLiterals: new Map(),
    comparedTexts: new Set(),
    xmlConversions: new Map(),
    matchedCases: new Map(),
    nestedTypes: new Map(),
    nestedDefinitions: new Map(),
    metadataNames: new Map(),
    typeValues: new Map(),
    capturingObjects: new Set(),
    names: new Set(),
    topLevel: [],
    order: [],
  };
}

type Conditional<Item> = Item | ast.ConditionalCompilation<Conditional<Item>>;

/** The statements or members that are compiled: a conditional block is no scope, so its items join those around it. */
export function activeItems<Item extends ast.Node>(
  items: readonly Item[],
  isActive: (block: ast.ConditionalCompilation<unknown>) => boolean,
): readonly Exclude<Item, { kind: "ConditionalCompilation" }>[] {
  type Plain = Exclude<Item, { kind: "ConditionalCompilation" }>;
  if (!items.some((item) => item.kind === "ConditionalCompilation")) return items as Plain[];
  return (items as Conditional<Plain>[]).flatMap((item) => {
    if (item.kind !== "ConditionalCompilation") return [item as Plain];
    const block = item as ast.ConditionalCompilation<Item>;
    return isActive(block) ? activeItems(block.body, isActive) : [];
  });
}
