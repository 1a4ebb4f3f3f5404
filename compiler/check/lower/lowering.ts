import type { Analysis } from "../../analyze.js";
import type { Binding, LocalBinding } from "../../resolve/bindings.js";
import type { Resolver } from "../../resolve/resolver.js";
import type * as ast from "../../syntax/ast.js";
import { distinctName, moduleAlias, prelude } from "./generated-names.js";
import { Writer } from "./writer.js";

/** What depends on the function that is being written. */
export interface Frame {
  /** The instance whose members need no `this.`. */
  members: string;
  /** What the word `this` becomes. */
  self: string;
  /** The same instance, for use where TypeScript's `this` is another. Undefined outside a class. */
  captured: string | undefined;
  result: ast.Type | null;
}

export const maxChainLength = 500;

export type TypeOwner = ast.ClassDefinition | ast.InterfaceDefinition;

/** The state of lowering one file to TypeScript. */
export class Lowering extends Writer {
  readonly source: string;
  readonly resolver: Resolver;
  frame: Frame = { members: "this", self: "this", captured: undefined, result: null };
  /** How many `with` statements and filters the present code is in. */
  subjectDepth = 0;
  /** The namespace that each module is imported as. */
  readonly modules = new Map<string, string>();
  /** The class or interface that each nested type stands in. */
  readonly typeOwners = new Map<ast.Node, TypeOwner>();
  /** The number literals that stand for bigints. */
  readonly bigints = new Set<ast.Node>();
  /** The variables that stand for their references, each with the helper that gives its type. */
  readonly references = new Map<ast.Node, string>();
  /** Operands of `==` and labels of cases. A variant keeps its own type there, so that it narrows. */
  readonly compared = new Set<ast.Node>();
  /** Empty values in places that no annotation describes, each with the type that leaves the place open. */
  readonly open = new Map<ast.Node, string>();
  /** What is left out, because TypeScript would run out of stack on it. */
  readonly skipped: ast.Span[] = [];
  private readonly distinctNames = new Map<LocalBinding, string>();
  private readonly declaredNames: Set<string>;

  constructor({ text, resolver }: Analysis) {
    super();
    this.source = text;
    this.resolver = resolver;
    this.declaredNames = new Set(resolver.locals.map(({ name }) => name));
  }

  binding(node: ast.Node): Binding | undefined {
    return this.resolver.result.bindings.get(node);
  }

  /** The qualified name of the built-in, or the name of the global, that a node stands for. */
  platformName(node: ast.Node): string | undefined {
    const binding = this.binding(node);
    if (binding?.kind === "builtin") return binding.qualifiedName;
    return binding?.kind === "global" ? binding.name : undefined;
  }

  localName(binding: LocalBinding): string {
    if (binding.name && (binding.owner || binding.outputName === binding.name)) return binding.name;
    if (!this.distinctNames.has(binding))
      this.distinctNames.set(binding, distinctName(binding.name, this.distinctNames.size));
    return this.distinctNames.get(binding)!;
  }

  /** What comes before the name of a nested definition, so that it can be reached from anywhere in the file. */
  ownerPrefix({ owner }: LocalBinding): string {
    return owner ? `${this.ownerPrefix(owner)}${this.localName(owner)}.` : "";
  }

  definitionName(node: { name: ast.Identifier }): string {
    return this.localName(this.binding(node.name) as LocalBinding);
  }

  /** A global, named so that nothing in the file hides it. */
  globalName(name: string): string {
    return this.declaredNames.has(name) ? `globalThis.${name}` : name;
  }

  /** Importing whole modules leaves each use of a name its own reference, for rename, and cannot clash. */
  moduleName(specifier: string): string {
    if (!this.modules.has(specifier)) this.modules.set(specifier, moduleAlias(this.modules.size));
    return this.modules.get(specifier)!;
  }

  inFrame(changes: Partial<Frame>, write: () => void): void {
    const outer = this.frame;
    this.frame = { ...outer, ...changes };
    write();
    this.frame = outer;
  }

  /** Offers completions for something that is yet to be typed, in all the blank space around it. */
  completeAround({ start, end }: ast.Span): void {
    while (/\s/.test(this.source.charAt(start - 1))) start--;
    while (/\s/.test(this.source.charAt(end))) end++;
    this.completeIn({ start, end });
  }

  /** Whether a chain is too long to check. If so, writes a placeholder for it. */
  skips(chain: ast.Span, length: number): boolean {
    if (length <= maxChainLength) return false;
    this.skipped.push(chain);
    this.scaffold(`${prelude}.anything`);
    return true;
  }

  /** What stands before a definition: the mark of an `internal` one, which declaration files keep, and its comment. */
  comments({ modifiers, doc, metadata }: ast.Annotated): void {
    if (modifiers.visibility === "internal") this.scaffold(`/** @package ${this.resolver.packageName} */\n`);
    this.doc(doc ?? metadata.find((entry) => entry.doc)?.doc ?? null);
  }

  /** Keeps a documentation comment, for hover and for declaration files. Comments nest in ShockScript only. */
  doc(comment: string | null): void {
    const text = comment?.slice(3, -2).replaceAll("*/", "* /");
    if (text) this.scaffold(`/**${text.replace(/^[ \t]+(?=\*|$)/gm, " ")}*/\n`);
  }
}
