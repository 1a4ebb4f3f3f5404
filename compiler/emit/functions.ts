import type { LocalBinding } from "../resolve/bindings.js";
import type { FunctionNode } from "../resolve/resolution.js";
import { isReferenceType } from "../resolve/rules.js";
import type * as ast from "../syntax/ast.js";
import { leftOperand } from "../syntax/walk.js";
import { emitPattern } from "./assignments.js";
import type { Emitter } from "./context.js";
import { conversionTo, emitEntryConversion, emitStored, entryConversion, markBigInts } from "./conversions.js";
import { emitEffect } from "./expressions.js";
import { markReferences } from "./references.js";
import { emitStatements } from "./statements.js";

/** A function keeps the `this` around it, so it is an arrow wherever JavaScript lets it be one. */
export function emitFunctionExpression(emitter: Emitter, node: ast.FunctionExpression): void {
  const self = node.name ? (emitter.binding(node.name) as LocalBinding | undefined) : undefined;
  if (!self?.used) return emitClosure(emitter, node);
  if (!emitter.resolution.functions.get(node)!.capturesThis) return emitFunction(emitter, node, self.outputName);
  emitter.write(`(() => { const ${self.outputName} = `);
  emitClosure(emitter, node);
  emitter.write(`; return ${self.outputName}; })()`);
}

/** Writes a function as an expression with no name. */
export function emitClosure(emitter: Emitter, node: FunctionNode): void {
  const { capturesThis, needsOwnFrame } = emitter.resolution.functions.get(node)!;
  if (node.generator || needsOwnFrame) {
    emitFunction(emitter, node, "");
    return emitter.write(capturesThis ? ".bind(this)" : "");
  }
  if (node.async) emitter.write("async ");
  emitParametersAndBody(emitter, node, { arrow: true });
}

/** Writes a function with the `function` keyword. */
export function emitFunction(emitter: Emitter, node: FunctionNode, name: string): void {
  emitter.write(`${node.async ? "async " : ""}function${node.generator ? "*" : ""} `);
  if (node.name) emitter.mark(node.name.start);
  emitter.write(name);
  emitParametersAndBody(emitter, node, {});
}

/** Writes a method of a class or an object. */
export function emitMethod(
  emitter: Emitter,
  node: FunctionNode,
  role: string,
  writeName: () => void,
  impliesSuper = false,
): void {
  if (role === "get" || role === "set") emitter.write(`${role} `);
  emitter.write(`${node.async ? "async " : ""}${node.generator ? "*" : ""}`);
  writeName();
  emitParametersAndBody(emitter, node, { impliesSuper, returnsNothing: role === "constructor" || role === "set" });
}

interface BodyOptions {
  arrow?: boolean;
  impliesSuper?: boolean;
  returnsNothing?: boolean;
}

function emitParametersAndBody(
  emitter: Emitter,
  node: FunctionNode,
  { arrow, impliesSuper, returnsNothing }: BodyOptions,
): void {
  const outerResult = emitter.result;
  const resultType = resultTypeOf(emitter, node);
  emitter.result = resultType
    ? { conversion: conversionTo(emitter, resultType), isReference: isReferenceType(emitter.resolver, resultType) }
    : undefined;
  emitter.write("(");
  emitter.list(node.parameters, (parameter) => emitParameter(emitter, parameter));
  emitter.write(arrow ? ") => " : ") ");

  const body = node.body!;
  const isVoid = returnsNothing || (resultType?.kind === "KeywordType" && resultType.word === "void");
  const converts = node.parameters.some(({ target, rest }) => !rest && entryConversion(emitter, target));
  const prologue = emitter.locals.prologues.get(node);
  if (arrow && body.kind !== "Block" && !isVoid && !converts && !prologue) {
    emitConciseBody(emitter, body, () => emitResult(emitter, body));
  } else {
    emitter.braces(() => {
      for (const { target, rest } of converts ? node.parameters : []) if (!rest) emitEntryConversion(emitter, target);
      for (const statement of prologue ?? []) emitter.line(statement);
      if (impliesSuper) emitter.line("super();");
      if (body.kind === "Block") return emitStatements(emitter, body.body);
      emitter.newline();
      emitter.mark(body.start);
      if (!isVoid) emitter.write("return ");
      if (isVoid) emitConciseBody(emitter, body, () => emitEffect(emitter, body));
      else emitResult(emitter, body);
      emitter.write(";");
    });
  }
  emitter.result = outerResult;
}

/** The type of what `return` is given. */
function resultTypeOf(emitter: Emitter, { result, async, generator }: FunctionNode): ast.Type | null {
  if (generator) return null;
  const isPromise = async && result?.kind === "NamedType" && emitter.binding(result.name)?.name === "Promise";
  return isPromise ? (result.arguments[0] ?? null) : result;
}

function emitParameter(emitter: Emitter, { target, annotation, initializer, rest }: ast.Parameter): void {
  if (rest) emitter.write("...");
  emitPattern(emitter, target, true);
  if (!initializer) return;
  if (conversionTo(emitter, annotation)?.type === "bigint") markBigInts(emitter, initializer);
  emitter.write(" = ");
  emitter.expression(initializer);
}

/** Writes the value that the present function returns. */
export function emitResult(emitter: Emitter, value: ast.Expression): void {
  if (emitter.result?.isReference) markReferences(emitter, value, "followed");
  emitStored(emitter, value, emitter.result?.conversion);
}

/** Writes a value where a `{` would start a block. */
export function emitConciseBody(emitter: Emitter, value: ast.Expression, write: () => void): void {
  let first: ast.Node = value;
  for (let next: ast.Node | null = first; next; next = startOf(first)) first = next;
  const needsParentheses = first.kind === "ObjectLiteral" || first.kind === "ObjectPattern";
  if (needsParentheses) emitter.write("(");
  write();
  if (needsParentheses) emitter.write(")");
}

function startOf(node: ast.Node): ast.Node | null {
  if (node.kind === "Assignment") return node.target;
  if (node.kind === "Update") return node.prefix ? null : node.target;
  return node.kind === "Conditional" ? node.branches[0].test : leftOperand(node as ast.Expression);
}
