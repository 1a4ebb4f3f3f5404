import type { LocalBinding } from "../resolve/bindings.js";
import { forbiddenNames } from "../resolve/globals.js";
import { activeItems } from "../resolve/resolution.js";
import type * as ast from "../syntax/ast.js";
import { emitPattern } from "./assignments.js";
import { emitSwitch, emitSwitchType, emitTry } from "./clauses.js";
import { liveBranches } from "./conditions.js";
import type { Emitter } from "./context.js";
import { emitEntryConversion, entryConversion } from "./conversions.js";
import { emitDefinition, emitVariables, hoistedDefinitions } from "./definitions.js";
import { emitEffect, emitExpression } from "./expressions.js";
import { emitResult } from "./functions.js";
import { emitIfLet } from "./matches.js";

export function active<Item extends ast.Node>(
  { resolution }: Emitter,
  items: readonly Item[],
): readonly Exclude<Item, { kind: "ConditionalCompilation" }>[] {
  return activeItems(items, (block) => resolution.conditions.get(block as ast.Node) === true);
}

/** Writes each statement on a line of its own. */
export function emitStatements(emitter: Emitter, body: readonly ast.Statement[]): void {
  const statements = active(emitter, body);
  const hoisted = hoistedDefinitions(emitter, statements);
  for (const statement of hoisted ?? []) emitLine(emitter, statement);
  for (const statement of statements) if (!hoisted?.has(statement)) emitLine(emitter, statement);
}

export function leavesNoCode({ kind }: ast.Statement): boolean {
  return kind === "Empty" || kind === "TypeDefinition" || kind === "PackageImport" || kind === "ModuleImport";
}

function emitLine(emitter: Emitter, statement: ast.Statement): void {
  if (leavesNoCode(statement)) return;
  emitter.newline();
  emitStatement(emitter, statement);
}

/** Every body gets braces, so no lowering can change which `if` an `else` belongs to. */
export function emitBlock(emitter: Emitter, body: ast.Statement, first?: () => void): void {
  emitter.braces(() => {
    first?.();
    emitStatements(emitter, body.kind === "Block" ? body.body : [body]);
  });
}

export function emitStatement(emitter: Emitter, node: ast.Statement): void {
  emitter.mark(node.start);
  switch (node.kind) {
    case "ExpressionStatement":
      emitEffect(emitter, node.expression);
      return emitter.write(";");
    case "VariableDefinition":
      emitVariables(emitter, node);
      return emitter.write(";");
    case "Return":
      emitter.write(node.argument ? "return " : "return");
      if (node.argument) emitResult(emitter, node.argument);
      return emitter.write(";");
    case "Throw":
      return emitBetween(emitter, "throw ", node.argument, ";");
    case "If":
      return node.branches.some(({ match }) => match) ? emitIfLet(emitter, node) : emitIf(emitter, node);
    case "For":
      return emitFor(emitter, node);
    case "ForIn":
      return emitForIn(emitter, node);
    case "While":
      emitBetween(emitter, "while (", node.test, ") ");
      return emitBlock(emitter, node.body);
    case "DoWhile":
      emitter.write("do ");
      emitBlock(emitter, node.body);
      return emitBetween(emitter, " while (", node.test, ");");
    case "Switch":
      return emitSwitch(emitter, node);
    case "SwitchType":
      return emitSwitchType(emitter, node);
    case "Try":
      return emitTry(emitter, node);
    case "With":
      return emitWith(emitter, node);
    case "Labeled": {
      emitter.write(`${labelName(node.label)}: `);
      const isLoop = ["For", "ForIn", "While", "DoWhile", "Labeled"].includes(node.body.kind);
      return isLoop ? emitStatement(emitter, node.body) : emitBlock(emitter, node.body);
    }
    case "Jump":
      return emitter.write(node.label ? `${node.word} ${labelName(node.label)};` : `${node.word};`);
    case "Debugger":
      return emitter.write("debugger;");
    case "FunctionDefinition":
    case "ClassDefinition":
    case "InterfaceDefinition":
    case "EnumDefinition":
      return emitDefinition(emitter, node);
    case "Block":
      return emitBlock(emitter, node);
  }
}

export function emitBetween(emitter: Emitter, before: string, expression: ast.Expression, after: string): void {
  emitter.write(before);
  emitExpression(emitter, expression);
  emitter.write(after);
}

function labelName({ name }: ast.Identifier): string {
  return forbiddenNames.has(name) ? `${name}$label` : name;
}

function emitIf(emitter: Emitter, node: ast.If): void {
  const { branches, chosen } = liveBranches(emitter, node.branches);
  const last = chosen?.body ?? node.otherwise;
  branches.forEach(({ start, test, body }, index) => {
    if (index > 0) emitter.write(" else ");
    emitter.mark(start);
    emitBetween(emitter, "if (", test, ") ");
    emitBlock(emitter, body);
  });
  if (!last) return;
  if (branches.length > 0) emitter.write(" else ");
  emitBlock(emitter, last);
}

function emitFor(emitter: Emitter, { initializer, test, update, body }: ast.For): void {
  emitter.write("for (");
  if (initializer?.kind === "VariableDefinition") emitVariables(emitter, initializer);
  else if (initializer) emitEffect(emitter, initializer);
  emitter.write(test ? "; " : ";");
  if (test) emitExpression(emitter, test);
  emitter.write(update ? "; " : ";");
  if (update) emitEffect(emitter, update);
  emitter.write(") ");
  emitBlock(emitter, body);
}

function emitForIn(emitter: Emitter, node: ast.ForIn): void {
  const { form, left, right, body } = node;
  const target = left.kind === "VariableDefinition" ? left.bindings[0].target : undefined;
  emitter.write(node.await ? "for await (" : "for (");
  if (target) {
    const isConstant = target.kind === "Identifier" && !(emitter.binding(target) as LocalBinding).written;
    emitter.write(isConstant && !entryConversion(emitter, target) ? "const " : "let ");
  }
  emitPattern(emitter, target ?? (left as ast.Pattern), target !== undefined);
  emitter.write(" of ");
  const helper = form === "in" ? "keysOf" : form === "each" && right.kind !== "ArrayLiteral" ? "valuesOf" : undefined;
  emitter.mark(right.start);
  if (helper) emitter.write(`${emitter.helper(helper)}(`);
  emitter.expression(right);
  emitter.write(helper ? ")) " : ") ");
  emitBlock(emitter, body, target && (() => emitEntryConversion(emitter, target)));
}

function emitWith(emitter: Emitter, node: ast.With): void {
  const outer = emitter.subject;
  emitter.braces(() => {
    const subject = emitter.fresh("subject");
    emitter.line(`const ${subject} = `);
    emitter.expression(node.subject);
    emitter.write(";");
    emitter.subject = subject;
    // A block of its own, so that its variables cannot hide what the subject names.
    emitter.newline();
    emitBlock(emitter, node.body);
  });
  emitter.subject = outer;
}
