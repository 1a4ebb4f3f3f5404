// Gives TSX, and JavaScript with hooks, what `.sx` gets: templates, and the tracking of locals and of identity.
import { encode } from "@jridgewell/sourcemap-codec";
import { parseSync, type ESTree } from "vite";
import { Reporter, type Diagnostic } from "../diagnostics/index.js";
import { writePiece } from "../emit/markup/pieces.js";
import type { LocalsPlan } from "../locals/plan.js";
import { unwrittenChanges } from "./changes.js";
import { isCompared } from "./identity.js";
import { hooksAfterReturn, planLocals } from "./locals.js";
import { isInlineProp, MarkupReader } from "./markup.js";
import { Output } from "./output.js";
import { Scopes, type Import, type Variable } from "./scopes.js";
import { isSourceNote, readTagCall } from "./tags.js";
import { childrenOf, isFunction, keyName, lastName, stringOf, type Node } from "./tree.js";

export interface Lowered {
  code: string;
  map: { version: 3; sources: string[]; names: string[]; mappings: string };
  /** Whether `findTraps` has something to say. */
  hasTraps: boolean;
}

/**
 * `code` is JavaScript whose JSX has become calls. `isComponent` tells whether an import is one for certain.
 * It gives null for a module that needs nothing, or is not ours.
 */
export async function lowerScript(
  code: string,
  file: string,
  isComponent: (imported: Import) => Promise<boolean> | boolean = () => false,
  isDevelopment = false,
): Promise<Lowered | null> {
  const { program, errors } = parseSync(file, code, { lang: "js", sourceType: "module" });
  const sources = program.body.flatMap((node) => (node.type === "ImportDeclaration" ? node.source.value : []));
  const isOurs = (source: string): boolean => /^whack-ds(?:\/|$)/.test(source);
  const isForeignJsx = (source: string): boolean => /\/jsx(?:-dev)?-runtime$/.test(source) && !isOurs(source);
  // Code that calls the internal entry is compiled already.
  const isLeft = sources.some(isForeignJsx) || program.body.some(importsCompiledHelpers);
  if (errors.length > 0 || !sources.some(isOurs) || isLeft) return null;

  const scopes = new Scopes(program);
  const components = new Set<Node>();
  for (const call of scopes.calls) {
    const type = readTagCall(scopes, call)?.type;
    const imported = type && scopes.importOf(type);
    if (imported && imported.name !== "Fragment" && (await isComponent(imported))) components.add(type);
  }
  // What the lowering has to say of markup is said in the terms of `.sx`. The runtime has its own warnings.
  const output = new Output(new Reporter(file, code), scopes.names);
  const headerLine = new Rewriter(scopes, output, components, isDevelopment).module();
  const { header, mappings } = output;
  if (!header && output.code.replace("\n", "") === code.replace("\n", "")) return null;
  const lines = output.code.split("\n");
  lines[headerLine] = header;
  return {
    code: lines.join("\n"),
    map: { version: 3, sources: [file], names: [], mappings: encode(mappings) },
    hasTraps: hooksAfterReturn(scopes).length + unwrittenChanges(scopes, program).length > 0,
  };
}

function importsCompiledHelpers(statement: Node): boolean {
  if (statement.type !== "ImportDeclaration" || statement.source.value !== "whack-ds/internal") return false;
  return statement.specifiers.some(
    (specifier) =>
      specifier.type === "ImportSpecifier" &&
      /^(?:template|plainTemplate|component|mentioning|making)$/.test(keyName(specifier.imported, false)!),
  );
}

/** Warns of late hooks and of changes in place. It takes the source as it was written, to name the right place. */
export function findTraps(source: string, file: string): Diagnostic[] {
  const reporter = new Reporter(file, source);
  const { program } = parseSync(file, source);
  const scopes = new Scopes(program);
  for (const { callee } of hooksAfterReturn(scopes))
    reporter.report("hook-after-return", callee, { name: `${lastName(callee)}()` });
  for (const { node, name } of unwrittenChanges(scopes, program)) reporter.report("unwritten-change", node, { name });
  return reporter.diagnostics;
}

class Rewriter {
  private readonly locals: LocalsPlan<Node, Variable>;
  private readonly markup: MarkupReader;

  constructor(
    private readonly scopes: Scopes,
    private readonly output: Output,
    components: ReadonlySet<Node>,
    isDevelopment: boolean,
  ) {
    this.locals = planLocals(scopes, output, isDevelopment);
    this.markup = new MarkupReader(scopes, output, components, (node) => () => this.node(node));
    for (const call of scopes.calls) {
      const tag = readTagCall(scopes, call);
      if (!tag || stringOf(tag.type) !== undefined) continue;
      for (const prop of tag.certain) if (isInlineProp(scopes, prop)) this.locals.noteInlineProp(prop.value, !!tag.key);
    }
  }

  /** Writes the module, and gives the number of the line that it leaves empty for the header. */
  module(): number {
    const { output } = this;
    const { body, hashbang } = this.scopes.program;
    const start = endOfDirectives(body) ?? hashbang?.end ?? 0;
    output.copy(0, start);
    if (start > 0) output.endLine();
    const line = output.mappings.length - 1;
    output.endLine();
    this.between(start, output.text.length, body);
    return line;
  }

  private between(start: number, end: number, nodes: Node[]): void {
    for (const node of nodes) {
      // The two names of `import { a }` stand in one place.
      if (node.start < start) continue;
      this.output.copy(start, node.start);
      this.node(node);
      start = node.end;
    }
    this.output.copy(start, end);
  }

  private node(node: Node): void {
    const { output, scopes } = this;
    let [before, after] = this.locals.wrappers.get(node) ?? ["", ""];
    if (isCompared(node, scopes.parents)) {
      const isSequence = node.type === "SequenceExpression";
      before = `${output.helper("compared")}(${isSequence ? "(" : ""}${before}`;
      after += isSequence ? "))" : ")";
    }
    if (before) {
      output.mark(node.start);
      output.write(/[\w$]/.test(output.text[node.start - 1]) ? ` ${before}` : before);
    }
    this.unwrapped(node);
    output.write(after);
  }

  private unwrapped(node: Node): void {
    const { output, scopes } = this;
    const tag = readTagCall(scopes, node);
    const lowered = tag && this.markup.lower(tag);
    const prologue = this.locals.prologues.get(node)?.join(" ");
    if (lowered) {
      output.mark(node.start);
      writePiece(output, lowered);
    } else if (prologue && isFunction(node)) {
      this.withPrologue(node, node.body!, prologue);
    } else if (isSourceNote(scopes, node)) {
      output.write("...null");
    } else if (this.isPlainUseState(node)) {
      output.mark(node.start);
      output.write(output.helper("useStateCell"));
    } else if (node.type === "ImportSpecifier" && this.importsCreateElement(node)) {
      output.write(`h as ${node.local.name}`);
    } else {
      this.between(node.start, node.end, childrenOf(node));
    }
  }

  /** Whether it is the callee of a `useState` with no options, which needs no code for freezing. */
  private isPlainUseState(node: Node): boolean {
    const call = this.scopes.parents.get(node);
    if (call?.type !== "CallExpression" || call.callee !== node || call.arguments.length > 1) return false;
    return call.arguments[0]?.type !== "SpreadElement" && this.scopes.runtimeName(node) === "useState";
  }

  private importsCreateElement(specifier: ESTree.ImportSpecifier): boolean {
    const { source } = this.scopes.parents.get(specifier) as ESTree.ImportDeclaration;
    return source.value === "whack-ds" && keyName(specifier.imported, false) === "createElement";
  }

  private withPrologue(owner: Node, body: Node, prologue: string): void {
    const { output } = this;
    // Before a block, a bundler would warn of the mark that a tag's call has.
    const mark = /\/\* @__PURE__ \*\/\s*$/.exec(output.text.slice(owner.start, body.start));
    this.between(owner.start, body.start - (mark?.[0].length ?? 0), childrenOf(owner).slice(0, -1));
    if (body.type === "BlockStatement") {
      const start = endOfDirectives(body.body) ?? body.start + 1;
      output.copy(body.start, start);
      output.write(`;${prologue}`);
      this.between(start, body.end, body.body);
    } else {
      output.write(`{ ${prologue} return (`);
      this.node(body);
      output.write("); }");
    }
  }
}

function endOfDirectives(statements: Node[]): number | undefined {
  return statements.findLast((node) => node.type === "ExpressionStatement" && typeof node.directive === "string")?.end;
}
