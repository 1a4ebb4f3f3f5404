import type { Reporter } from "../diagnostics/index.js";
import type { LocalsPlan } from "../locals/plan.js";
import type { CompileOptions } from "../options.js";
import type { Binding, LocalBinding } from "../resolve/bindings.js";
import { internalModule } from "../resolve/builtins.js";
import type { Files } from "../resolve/files.js";
import { freshName } from "../resolve/module.js";
import type { Resolution, Tag } from "../resolve/resolution.js";
import type { Resolver } from "../resolve/resolver.js";
import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import type { Conversion, NumericField } from "./conversions.js";
import { emitExpression } from "./expressions.js";
import { planLocals } from "./locals.js";
import { markReferences } from "./references.js";
import { readsChildren } from "./xml.js";
import { Writer } from "./writer.js";

/** What `return` does in the function that is being written. */
export interface Result {
  conversion: Conversion | undefined;
  isReference: boolean;
}

/** The state of writing one module. The other files of this folder are its operations. */
export class Emitter extends Writer {
  readonly resolution: Resolution;
  readonly reporter: Reporter;
  readonly options: CompileOptions;
  readonly files: Files;
  readonly text: string;

  /** Local names, by module and export. */
  readonly imports = new Map<string, Map<string, string>>();
  /** The names of module-level constants, by their code. */
  readonly hoisted = new Map<string, string>();
  /** The names from ES imports that the output uses. The others may be types. */
  readonly usedImports = new Set<LocalBinding>();

  /** How the output spells the instance whose members need no `this.`, the word `this`, and `*`. */
  instance = "this";
  self = "this";
  subject = "";
  result: Result | undefined;
  /** The class being written has no parent, so its `super()` has nothing to call. */
  isRootClass = false;

  /**
   * Uses of `[State]` and `[Bindable]` variables that mean the reference: the variable's own, or the one
   * it follows.
   */
  readonly referenceUses = new Map<ast.Node, "own" | "followed">();
  /** Number literals that are written as bigints. */
  readonly bigints = new Set<ast.Node>();
  /** The operands of `delete`. */
  readonly deleted = new Set<ast.Node>();
  /** What to write around expressions and at the start of functions, so that locals are tracked. */
  readonly locals: LocalsPlan<ast.Node, LocalBinding>;
  readonly conversions = new Map<ast.Type, Conversion | undefined>();
  numericFields: Map<string, NumericField[]> | undefined;
  private readonly nameCounts = new Map<string, number>();

  constructor(readonly resolver: Resolver) {
    super(resolver.workspace.options.sourceMap === false ? undefined : resolver.reporter.lines);
    this.resolution = resolver.result;
    this.reporter = resolver.reporter;
    this.options = resolver.workspace.options;
    this.files = resolver.workspace.files;
    this.text = resolver.reporter.text;
    this.locals = planLocals(this);
  }

  binding(node: ast.Node): Binding | undefined {
    return this.resolution.bindings.get(node);
  }

  /** A name that nothing else in the module has. */
  fresh(hint: string): string {
    return freshName(hint, this.resolution.names, this.nameCounts);
  }

  /** The local name of another module's export. */
  importName(specifier: string, exportName: string, hint = exportName): string {
    let names = this.imports.get(specifier);
    if (!names) this.imports.set(specifier, (names = new Map()));
    let name = names.get(exportName);
    if (name === undefined) names.set(exportName, (name = this.fresh(hint)));
    return name;
  }

  /** The local name of an export of whack-ds/internal. */
  helper(name: string): string {
    return this.importName(internalModule, name);
  }

  /** The name of a module-level constant with this value. The code may name only imports and earlier constants. */
  hoist(hint: string, code: string): string {
    let name = this.hoisted.get(code);
    if (name === undefined) this.hoisted.set(code, (name = this.fresh(hint)));
    return name;
  }

  /** Writes an expression so that it can stand as an argument. */
  expression(node: ast.Expression): void {
    const mayBeMethod = readsChildren(this, node);
    if (node.kind !== "Sequence" && !mayBeMethod) return emitExpression(this, node);
    this.write(mayBeMethod ? `${this.helper("asChildren")}(` : "(");
    emitExpression(this, node);
    this.write(")");
  }

  /** Writes the value of `bind={…}`, in which a `[State]` or `[Bindable]` variable stands for its reference. */
  bindTarget(node: ast.Expression): void {
    markReferences(this, node, "own");
    this.expression(node);
  }

  /** Whether the value is a function that each render makes anew: a literal, a method, or a nested function. */
  isInlineFunction(expression: ast.Expression): boolean {
    const node = withoutParentheses(expression);
    if (node.kind === "FunctionExpression") return true;
    const binding = this.binding(node);
    if (binding?.kind === "member") return binding.member.kind === "method" && !binding.member.static;
    if (binding?.kind !== "local" || binding.topLevel || binding.reference || binding.written) return false;
    const { declaration } = binding;
    if (declaration.kind !== "VariableBinding") return binding.form === "function";
    const { initializer, target } = declaration;
    return (
      target.kind === "Identifier" &&
      initializer !== null &&
      withoutParentheses(initializer).kind === "FunctionExpression"
    );
  }

  tag(element: ast.XmlElement): Tag {
    return this.resolution.tags.get(element)!;
  }

  /** Writes the component that a named or computed tag stands for. */
  tagValue({ tag }: ast.XmlElement): void {
    if (tag.kind !== "XmlDomTag") this.expression(tag.kind === "XmlNamedTag" ? tag.name : tag.expression);
  }

  /** Writes items with commas between them. */
  list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.write(", ");
      write(items[index]);
    }
  }

  /** Writes `{`, what `write` writes one level deeper, and `}`. Each line in it starts with `newline`. */
  braces(write: () => void): void {
    this.write("{");
    const { length } = this.code;
    this.indent();
    write();
    this.dedent();
    if (this.code.length > length) this.newline();
    this.write("}");
  }

  /** Starts a line with this text. */
  line(text: string): void {
    this.newline();
    this.write(text);
  }
}
