import { posix } from "node:path";
import type { LocalBinding, PackageBinding } from "../resolve/bindings.js";
import { qualify } from "../resolve/builtins.js";
import { importsOf, isInCycle, isPlainFunction } from "../resolve/cycles.js";
import { findMetadata } from "../resolve/metadata.js";
import { definedBy } from "../resolve/order.js";
import type { Step } from "../resolve/resolution.js";
import type * as ast from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import type { Emitter } from "./context.js";
import { emitDefinition, emitVariables, outputName } from "./definitions.js";
import { emitStatics } from "./fields.js";
import { quoted } from "./markup/pieces.js";
import { holderCode } from "./names.js";
import { active, emitStatement, leavesNoCode } from "./statements.js";

/** Writes all of a module but its imports and hoisted constants, which are only known afterwards. */
export function emitModuleBody(emitter: Emitter): void {
  const steps = emitter.resolution.order.filter(({ node }) => !leavesNoCode(node));
  const firstWait = steps.findIndex((step) => step.waitsFor.length > 0);
  const waiting = firstWait < 0 ? [] : steps.slice(firstWait).filter(({ node }) => node.kind !== "FunctionDefinition");
  const isWaiting = new Set(waiting);
  const writer = new StepWriter(emitter, steps);
  for (const step of steps) if (!isWaiting.has(step)) writer.write(step, false);
  if (waiting.length > 0) writer.writeWaiting(waiting);

  const values = emitter.resolution.topLevel.filter(({ exported, form }) => exported && form !== "type");
  emitExports(emitter, values, writer.exported);
  if (emitter.files.host && importsOf(emitter.resolver).length > 0) emitLoaded(emitter, values);
  if (emitter.options.testRunner) emitTests(emitter, emitter.options.testRunner);
  emitter.endLine();
}

/** A module that this one imports may import it in turn, and be waiting for it. */
function emitLoaded(emitter: Emitter, values: readonly LocalBinding[]): void {
  const awaitable = values.filter(({ form, name }) => form !== "function" || isPlainFunction(name));
  const functions = awaitable.filter(({ form }) => form === "function").map(({ outputName }) => outputName);
  if (awaitable.length > 0) emitter.line(`${emitter.helper("loaded")}(${functions.join(", ")});`);
}

class StepWriter {
  /** The definitions that have `export` before them. */
  readonly exported = new Set<LocalBinding>();
  private readonly staticsApart: Set<ast.Node>;
  private afterBlock = false;
  private inCycle: boolean | undefined;

  constructor(
    private readonly emitter: Emitter,
    steps: readonly Step[],
  ) {
    this.staticsApart = new Set(steps.filter((step) => step.statics).map(({ node }) => node));
  }

  /** `declared`: the step's variables exist already. */
  write({ node, statics }: Step, declared: boolean): void {
    const { emitter } = this;
    if (statics) return emitStatics(emitter, node as ast.ClassDefinition);
    const isBlock = "name" in node;
    if (emitter.code.length > 0 && (isBlock || this.afterBlock)) emitter.endLine();
    this.afterBlock = isBlock;
    emitter.newline();
    emitter.mark(node.start);

    const bindings = definedBy(emitter.resolver, node);
    if (
      !declared &&
      bindings.length > 0 &&
      bindings.every(({ exported, name, outputName }) => exported && name === outputName)
    ) {
      emitter.write("export ");
      for (const binding of bindings) this.exported.add(binding);
    }
    if (node.kind === "ClassDefinition" || node.kind === "InterfaceDefinition" || node.kind === "EnumDefinition") {
      emitDefinition(emitter, node, declared, this.staticsApart.has(node));
    } else if (node.kind === "VariableDefinition" && declared) {
      emitVariables(emitter, node, true);
      emitter.write(";");
    } else {
      emitStatement(emitter, node);
    }
    if (node.kind === "VariableDefinition") this.announce(bindings);
  }

  /** Tells the modules that wait for these variables that they have their values, which may be undefined. */
  private announce(variables: readonly LocalBinding[]): void {
    const { emitter } = this;
    for (const { exported, name, outputName } of variables) {
      if (!exported || !(this.inCycle ??= isInCycle(emitter.resolver))) continue;
      const key = quoted(qualify(emitter.resolver.packageName, name));
      emitter.line(`${emitter.helper("defined")}(${key}, ${outputName});`);
    }
  }

  /** Writes the steps from the first that needs a module which may not have run yet. */
  writeWaiting(steps: readonly Step[]): void {
    const { emitter } = this;
    const names = steps
      .flatMap(({ node, statics }) => (statics ? [] : definedBy(emitter.resolver, node)))
      .map(({ outputName }) => outputName);
    emitter.endLine();
    if (names.length > 0) emitter.line(`let ${names.join(", ")};`);
    const keyword = steps.some(({ node }) => awaits(node)) ? "async " : "";
    let depth = 0;
    for (const step of steps) {
      if (step.waitsFor.length > 0) {
        const needs = step.waitsFor.map((binding) => needCode(emitter, step, binding));
        emitter.line(`${emitter.helper("whenLoaded")}(() => [${needs.join(", ")}], ${keyword}() => {`);
        emitter.indent();
        depth++;
      }
      this.write(step, true);
    }
    // What follows an `await` runs when no call of `loaded` is left to come.
    if (keyword) emitter.line(`${emitter.helper("loaded")}();`);
    for (; depth > 0; depth--) {
      emitter.dedent();
      emitter.line("});");
    }
  }
}

/** Code that gives undefined, or throws, until another module's definition has run. */
function needCode(emitter: Emitter, { node }: Step, binding: PackageBinding): string {
  const code = holderCode(emitter, node, binding);
  if (binding.summary.kind === "function") return `${emitter.helper("ifLoaded")}(${code})`;
  if (binding.summary.kind !== "variable") return code;
  const { packageName } = emitter.resolver.workspace.module(binding.path!)!;
  return `${emitter.helper("ifDefined")}(${quoted(qualify(packageName, binding.name))}, ${code})`;
}

function awaits(statement: ast.Statement): boolean {
  let found = false;
  walk(statement, (node) => {
    found ||= node.kind === "Await" || (node.kind === "ForIn" && node.await);
    return node.kind !== "FunctionExpression" && node.kind !== "FunctionDefinition";
  });
  return found;
}

function emitExports(emitter: Emitter, values: readonly LocalBinding[], done: ReadonlySet<LocalBinding>): void {
  const specifiers = values
    .filter((binding) => !done.has(binding))
    .map(({ name, outputName }) => (name === outputName ? name : `${outputName} as ${name}`));
  const fileName = posix.parse(emitter.files.filename).name.normalize();
  const main = values.find(({ name }) => name.normalize() === fileName);
  if (main && !values.some(({ name }) => name === "default")) specifiers.push(`${main.outputName} as default`);
  // An empty list still makes the file a module.
  if (specifiers.length === 0 && done.size > 0) return;
  emitter.endLine();
  emitter.line(specifiers.length > 0 ? `export { ${specifiers.join(", ")} };` : "export {};");
}

function emitTests(emitter: Emitter, runner: string): void {
  const emitTest = (node: ast.FunctionDefinition, callee: string): void => {
    emitter.newline();
    emitter.mark(node.name.start);
    emitter.write(`${emitter.importName(runner, "test")}(${quoted(node.name.name)}, () => ${callee}());`);
  };
  for (const node of emitter.resolver.statements) {
    if (node.kind === "FunctionDefinition" && findMetadata(node, "Test")) emitTest(node, outputName(emitter, node));
    if (node.kind !== "ClassDefinition" || !findMetadata(node, "TestSuite")) continue;
    const suite = outputName(emitter, node);
    const { own } = emitter.resolution.classes.get(node)!;
    emitter.line(`${emitter.importName(runner, "describe")}(${quoted(node.name.name)}, () => `);
    emitter.braces(() => {
      for (const member of active(emitter, node.members)) {
        if (member.kind !== "FunctionDefinition" || !findMetadata(member, "Test")) continue;
        const { name, storage } = own.get(member.name)!;
        emitTest(member, `${member.modifiers.static ? suite : `new ${suite}()`}.${storage ?? name}`);
      }
    });
    emitter.write(");");
  }
}
