// Values on their way into variables, fields, parameters and results.
import { isBigInt } from "../../resolve/bigints.js";
import { spelledCase } from "../../resolve/matches.js";
import { bigIntLiterals, isReferenceType, outcomes } from "../../resolve/rules.js";
import { runtimeType } from "../../resolve/runtime-types.js";
import type * as ast from "../../syntax/ast.js";
import { enumName } from "./enums.js";
import { writeBetween, writeExpression } from "./expressions.js";
import { prelude } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { referenceOf } from "./names.js";
import { writeAnnotation, writeType } from "./types.js";

/** An expression of these kinds is its own value, and is best checked against the declared type directly. */
const plainValues = /Literal$|^(?:FunctionExpression|XmlElement|XmlFragment|Binary|Unary|KeywordExpression)$/;

/** Writes a value for a place that is declared `type`. A `[State]` or `[Bindable]` one also takes a reference. */
function writeStored(lowering: Lowering, value: ast.Expression, type?: ast.Type | null, takesReference = false): void {
  const builtin = builtinType(lowering, type);
  if (builtin === "bigint") for (const literal of bigIntLiterals(value)) lowering.bigints.add(literal);
  if (builtin === "dictionary" && value.kind === "New" && lowering.platformName(value.callee) === "Map") {
    writeBetween(lowering, `${prelude}.cast<any>(`, value, ")");
  } else if (takesReference && outcomes(value).some(({ kind }) => !plainValues.test(kind))) {
    writeBetween(lowering, `${prelude}.stored((`, value, "))");
  } else {
    writeExpression(lowering, value);
  }
}

/** "bigint" for `long` and `long?`, and so on. */
function builtinType({ resolver }: Lowering, type: ast.Type | null | undefined): string | undefined {
  const test = type && runtimeType(resolver, type.kind === "NullableType" ? type.type : type);
  return test?.kind === "builtin" ? test.name : undefined;
}

/** The annotation of the variable or field that a name stands for, if this file has it. */
function declaredType(lowering: Lowering, name: ast.Node): ast.Type | undefined {
  const binding = lowering.binding(name);
  if (binding?.kind === "member") return lowering.resolver.result.fieldTypes.get(binding.member);
  return binding?.kind === "local" ? binding.type : undefined;
}

export function writeAssigned(lowering: Lowering, { target, operator, value }: ast.Assignment): void {
  if (target.kind !== "ArrayPattern" && target.kind !== "ObjectPattern" && isBigInt(lowering.resolver, target)) {
    for (const literal of bigIntLiterals(value)) lowering.bigints.add(literal);
  }
  writeStored(
    lowering,
    value,
    declaredType(lowering, target),
    operator === "=" && referenceOf(lowering, target) !== undefined,
  );
}

/** The annotation and the initializer of a variable, a field or a parameter. */
export function writeTypeAndValue(
  lowering: Lowering,
  node: ast.VariableBinding | ast.Parameter,
  takesReference = false,
): void {
  const { annotation, initializer } = node;
  const wider = !annotation && widerType(lowering, node);
  if (annotation) writeAnnotation(lowering, annotation);
  else if (wider) lowering.write(`: ${wider}`);
  if (!initializer) return;
  if (!annotation) markOpenParts(lowering, initializer);
  lowering.write(" = ");
  writeStored(lowering, initializer, annotation, takesReference);
}

/** The initializer of a variable that is lowered as a `State`. */
export function writeInitialState(lowering: Lowering, node: ast.VariableBinding): void {
  const { annotation, initializer } = node;
  const open = !annotation && (initializer ? widerType(lowering, node) : "any");
  lowering.write(` = ${prelude}.state${annotation || open ? "<" : ""}`);
  if (annotation) writeType(lowering, annotation);
  lowering.write(annotation || open ? `${open || ""}>(` : "(");
  if (!annotation) markOpenParts(lowering, initializer);
  if (initializer) writeStored(lowering, initializer, annotation, true);
  else lowering.write(`${prelude}.anything`);
  lowering.write(")");
}

/** The type of a variable whose first value says too little. One that starts as a variant may become any other. */
function widerType(
  lowering: Lowering,
  { target, initializer }: ast.VariableBinding | ast.Parameter,
): string | undefined {
  if (!initializer || target.kind !== "Identifier") return undefined;
  const binding = lowering.binding(target);
  const isFixed = binding?.kind === "local" && !binding.written;
  const variant = !isFixed && initializer.kind === "Call" && spelledCase(lowering.resolver, initializer.callee);
  return variant ? `typeof ${enumName(lowering, variant.binding)}.prototype` : openType(initializer);
}

/** An empty value says nothing of what will be stored later. */
function openType(value: ast.Expression): string | undefined {
  if (value.kind === "ArrayLiteral") return value.elements.length === 0 ? "any[]" : undefined;
  const isEmptyObject = value.kind === "ObjectLiteral" && value.properties.length === 0;
  return isEmptyObject || isAbsent(value) ? "any" : undefined;
}

/** Finds the empty values inside a literal whose type is inferred, as in `{ user: null, tags: [] }`. */
function markOpenParts(lowering: Lowering, value: ast.Expression | ast.Spread | null): void {
  if (value?.kind === "ArrayLiteral") for (const element of value.elements) markOpenParts(lowering, element);
  if (value?.kind !== "ObjectLiteral") return;
  for (const property of value.properties) {
    if (property.kind !== "Spread" && property.form === "value") markOpen(lowering, property.value);
  }
}

/** The same, and the value itself. */
export function markOpen(lowering: Lowering, value: ast.Expression | ast.Spread | undefined): void {
  if (!value || value.kind === "Spread") return;
  const type = openType(value);
  if (type) lowering.open.set(value, type);
  else markOpenParts(lowering, value);
}

export function isAbsent(value: ast.Expression): boolean {
  return value.kind === "KeywordExpression"
    ? value.word === "null"
    : value.kind === "Identifier" && value.name === "undefined";
}

/**
 * Writes an expression where a `[State]`, `[Bindable]` or `[Context]` variable stands for its reference. `helper` types
 * that reference, where it is not simply one of the variable's kind.
 */
export function writeReference(lowering: Lowering, node: ast.Expression, helper?: "bindable" | "bound"): void {
  for (const outcome of outcomes(node)) {
    const kind = referenceOf(lowering, outcome);
    if (kind) lowering.references.set(outcome, (kind !== "context" && helper) || kind);
  }
  writeExpression(lowering, node);
}

export function writeResult(lowering: Lowering, value: ast.Expression): void {
  const { result } = lowering.frame;
  if (isReferenceType(lowering.resolver, result)) writeReference(lowering, value);
  else writeStored(lowering, value, result);
}
