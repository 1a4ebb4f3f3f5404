import type { Reporter } from "../diagnostics/index.js";
import type * as ast from "../syntax/ast.js";
import type { Binding, LocalBinding } from "./bindings.js";
import type { Imports } from "./imports.js";
import { activeItems, emptyResolution, type Step } from "./resolution.js";
import { newFunctionInfo, Scope, type Activation } from "./scope.js";
import type { StateUse } from "./traps.js";
import type { Summary } from "./summary.js";
import type { Workspace } from "./workspace.js";

/** These make a value and do nothing else, so a definition that calls only them can run sooner. */
const inertCallees = new Set([
  "Map",
  "Set",
  "WeakMap",
  "WeakSet",
  "Array",
  "RegExp",
  "Symbol",
  "State",
  "createContext",
]);

/** The state of resolving one file. The other files of this folder are its operations. */
export class Resolver {
  readonly result = emptyResolution();
  readonly packageName: string;
  readonly moduleScope: Scope;
  scope: Scope;

  /** Another file is only taken as far as its importer needs. */
  phase: "parsed" | "declared" | "resolved" = "parsed";
  /** The top-level statements that are compiled, those of the package first. */
  statements: readonly ast.Statement[] = [];
  readonly imports: Imports = { single: new Map(), wildcards: new Map(), aliases: new Map(), packages: new Set() };
  readonly usedImports = new Set<ast.PackageImport | undefined>();
  /** The top level in the order of the source. */
  readonly steps: Step[] = [];
  readonly functionSteps = new Map<Binding, Step>();
  /** What the static fields of each top-level class need. */
  readonly staticSteps = new Map<ast.Node, Step>();
  /** The top-level step that the walk is in. */
  step: Step | undefined;

  readonly locals: LocalBinding[] = [];
  /** Locals that JavaScript would confuse with another variable of the same name. */
  readonly clashing = new Set<LocalBinding>();
  /** Globals that the output needs even where a local has their name. */
  readonly neededGlobals = new Set<string>();
  /** The scope that each class or interface stands in, since its parent may be asked for before the walk gets there. */
  readonly classScopes = new Map<ast.ClassDefinition | ast.InterfaceDefinition, Scope>();
  /** The scope that holds what is nested in each class. */
  readonly nestedScopes = new Map<ast.Node, Scope>();
  readonly summaries = new Map<ast.EnumDefinition | ast.InterfaceDefinition, Summary>();
  /** What each name means that no scope of the file declares. */
  readonly freeNames = new Map<string, Binding[]>();
  /** Members of packages by qualified name; undefined for one that is known to be missing. */
  readonly members = new Map<string, Binding | undefined>();

  /** The file names an enum of objects, a Map, a Set, or an alias from another file, which may stand for one. */
  mayNameEnum = false;
  /** The file names XML, uses one of its operators, or imports from a file that names it. */
  namesXml = false;
  hasXmlWord: boolean | undefined;
  /** The literals that are data, by offset, each with its class. `analyze` rewrites them and starts again. */
  readonly dataLiterals = new Map<number, string>();
  /** The list that a loop's variable, or a callback's parameter, goes through. */
  readonly itemSources = new Map<Binding | undefined, ast.Expression>();
  /** The expression of the last statement that is only an expression. */
  statementValue: ast.Expression | undefined;
  /** The changes in place of states, and the writes to them. */
  readonly stateUses: StateUse[] = [];

  constructor(
    readonly workspace: Workspace,
    readonly path: string,
    readonly program: ast.Program,
    readonly reporter: Reporter,
  ) {
    this.packageName = dotted(program.package?.path ?? []);
    this.scope = this.moduleScope = new Scope(undefined, {
      kind: "module",
      parent: undefined,
      node: undefined,
      info: newFunctionInfo(),
      enclosing: undefined,
      static: false,
      eager: true,
    });
  }

  get activation(): Activation {
    return this.scope.activation;
  }

  enter(activation = this.activation): void {
    this.scope = new Scope(this.scope, activation);
  }

  leave(): void {
    this.scope = this.scope.parent!;
  }

  /** The items that conditional compilation keeps. */
  active<Item extends ast.Node>(items: readonly Item[]): readonly Exclude<Item, { kind: "ConditionalCompilation" }>[] {
    return activeItems(items, (block) => {
      const isActive = Boolean(this.workspace.constants.require(block.condition, this.reporter)?.value);
      this.result.conditions.set(block as ast.Node, isActive);
      return isActive;
    });
  }

  /** Notes that code here runs other code, if it runs while the module loads. A callee has been resolved. */
  noteCall(callee?: ast.Expression): void {
    if (!this.step || !this.activation.eager) return;
    const binding = callee && this.result.bindings.get(callee.kind === "TypeApplication" ? callee.object : callee);
    const isInert = (binding?.kind === "global" || binding?.kind === "builtin") && inertCallees.has(binding.name);
    if (!isInert) this.step.calls = true;
  }
}

export function dotted(path: readonly ast.Identifier[]): string {
  return path.map((part) => part.name).join(".");
}
