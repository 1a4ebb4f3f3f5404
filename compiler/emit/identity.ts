// A render that compares objects by identity must not be skipped for equal ones. The runtime learns of it from `compared`.
import { searchMethod } from "../locals/rules.js";
import { runtimeType } from "../resolve/runtime-types.js";
import { outcomes } from "../resolve/rules.js";
import { summaryOf } from "../resolve/summarize.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";
import { emitItem, emitOperand } from "./expressions.js";

const primitiveKinds = new Set([
  "StringLiteral",
  "NumberLiteral",
  "BigIntLiteral",
  "TemplateLiteral",
  "Unary",
  "Update",
  "Binary",
  "Qualified",
]);

/** False where the syntax or an annotation rules it out. */
export function mayBeObject(emitter: Emitter, expression: ast.Expression): boolean {
  return outcomes(expression).some((node) => {
    const binding = emitter.binding(node);
    if (binding?.kind === "global") return !["undefined", "NaN", "Infinity"].includes(binding.name);
    if (binding?.kind === "local") return !isPrimitiveType(emitter, binding.type);
    if (binding?.kind === "member") return !isPrimitiveType(emitter, emitter.resolution.fieldTypes.get(binding.member));
    if (binding) return true;
    if (node.kind === "KeywordExpression") return node.word === "this" || node.word === "*";
    if (node.kind === "TypeOperation") return node.operator === "as";
    if (node.kind !== "Member") return !primitiveKinds.has(node.kind);
    const holder = emitter.binding(node.object);
    return (
      (node.name.name !== "length" || emitter.resolver.namesXml) &&
      !(holder && summaryOf(emitter.resolver, holder)?.kind === "enum")
    );
  });
}

function isPrimitiveType(emitter: Emitter, type: ast.Type | undefined): boolean {
  const test = type && runtimeType(emitter.resolver, type);
  return test?.kind === "builtin" && test.name !== "object";
}

/** Writes one side of a comparison. */
export function emitCompared(emitter: Emitter, value: ast.Expression): void {
  if (!mayBeObject(emitter, value)) return emitOperand(emitter, value);
  emitter.write(`${emitter.helper("compared")}(`);
  emitter.expression(value);
  emitter.write(")");
}

export function searchesByIdentity(emitter: Emitter, { callee, arguments: [sought] }: ast.Call): boolean {
  if (callee.kind !== "Member" || !searchMethod.test(callee.name.name)) return false;
  return sought !== undefined && sought.kind !== "Spread" && mayBeObject(emitter, sought);
}

export function emitSearchArguments(emitter: Emitter, call: ast.Call): void {
  emitter.write("(");
  emitter.list(call.arguments, (value) =>
    value === call.arguments[0] ? emitCompared(emitter, value as ast.Expression) : emitItem(emitter, value),
  );
  emitter.write(")");
}
