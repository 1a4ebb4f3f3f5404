// A store to something that this file declares `int`, `uint`, `short`, `byte`, `float`, `bigint` or an enum of
// objects converts.
import type { Binding, LocalBinding } from "../resolve/bindings.js";
import { enumOf } from "../resolve/enums.js";
import { staticMember } from "../resolve/patterns.js";
import { bigIntLiterals } from "../resolve/rules.js";
import { runtimeType, withoutNull, type TypeTest } from "../resolve/runtime-types.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";
import { enumCode } from "./enums.js";
import { emitExpression, emitInParentheses } from "./expressions.js";
import { emitDictionary } from "./new.js";

export interface Conversion {
  /** A `dictionary` is a `Map.<string, V>`: it only changes what `new Map()` makes. */
  type: keyof typeof converters | "dictionary";
  nullable: boolean;
  /** The enum of a `variant`. */
  binding?: Binding;
}

/** The runtime's function for each type, the operator that does the same to a number, and whether a literal fits. */
const converters = {
  int: { helper: "toInt", operator: " | 0", fits: (value: number) => (value | 0) === value },
  uint: { helper: "toUint", operator: " >>> 0", fits: (value: number) => value >>> 0 === value },
  short: { helper: "toShort", operator: " << 16 >> 16", fits: (value: number) => (value << 16) >> 16 === value },
  byte: { helper: "toByte", operator: " & 255", fits: (value: number) => (value & 255) === value },
  float: { helper: "toFloat", operator: undefined, fits: (value: number) => Math.fround(value) === value },
  bigint: { helper: "asBigInt", operator: undefined, fits: () => false },
  variant: { helper: "$stored", operator: undefined, fits: () => false },
};

export type NumericConversion = Conversion & { type: keyof typeof converters };

export function conversionTo(emitter: Emitter, type: ast.Type | null | undefined): Conversion | undefined {
  if (!type) return undefined;
  if (!emitter.conversions.has(type))
    emitter.conversions.set(type, conversionOf(emitter, runtimeType(emitter.resolver, type)));
  return emitter.conversions.get(type);
}

function conversionOf(emitter: Emitter, test: TypeTest): Conversion | undefined {
  const binding = enumOf(emitter.resolver, test)?.binding;
  if (binding) return { type: "variant", nullable: true, binding };
  const type = withoutNull(test);
  if (type.kind !== "builtin" || !(type.name in converters || type.name === "dictionary")) return undefined;
  return { type: type.name as Conversion["type"], nullable: test.kind === "union" };
}

/** The conversion of a variable, a field or `Class.field`. */
export function conversionAt(emitter: Emitter, node: ast.Expression): Conversion | undefined {
  const binding = emitter.binding(node) ?? staticMember(emitter.resolver, node);
  if (binding?.kind === "local") return conversionTo(emitter, binding.type);
  return binding?.kind === "member"
    ? conversionTo(emitter, emitter.resolution.fieldTypes.get(binding.member))
    : undefined;
}

/** Whether it does something to every value that is stored, and not only to literals. */
export function changesValues(conversion: Conversion | undefined): conversion is NumericConversion {
  return conversion !== undefined && conversion.type !== "bigint" && conversion.type !== "dictionary";
}

/** The name of a function that converts any value. */
export function converterCode(emitter: Emitter, { type, nullable, binding }: NumericConversion): string {
  if (binding) return `${enumCode(emitter, binding)}.${converters[type].helper}`;
  const converter = emitter.helper(converters[type].helper);
  if (!nullable || type === "bigint") return converter;
  return emitter.hoist(
    `${converters[type].helper}OrNull`,
    `/* @__PURE__ */ ${emitter.helper("nullable")}(${converter})`,
  );
}

/** The operator that converts a number, if there is one. */
export function operatorOf({ type, nullable }: NumericConversion): string | undefined {
  return nullable ? undefined : converters[type].operator;
}

/** `code`, which binds as tightly as a sum does, converted. */
export function convertedCode(emitter: Emitter, code: string, conversion: NumericConversion): string {
  const operator = operatorOf(conversion);
  return operator ? code + operator : `${converterCode(emitter, conversion)}(${code})`;
}

/** Converts a parameter or a loop's variable, as the first statement of its body. */
export function emitEntryConversion(emitter: Emitter, target: ast.Pattern): void {
  const conversion = entryConversion(emitter, target);
  if (!conversion) return;
  const { outputName } = emitter.binding(target) as LocalBinding;
  emitter.newline();
  emitter.mark(target.start);
  emitter.write(`${outputName} = ${convertedCode(emitter, outputName, conversion)};`);
}

export function entryConversion(emitter: Emitter, target: ast.Pattern): NumericConversion | undefined {
  const conversion = target.kind === "Identifier" ? conversionAt(emitter, target) : undefined;
  return conversion?.type === "dictionary" ? undefined : (conversion as NumericConversion | undefined);
}

/** Writes a value that is being stored. */
export function emitStored(emitter: Emitter, value: ast.Expression, conversion: Conversion | undefined): void {
  if (conversion?.type === "bigint") markBigInts(emitter, value);
  if (conversion?.type === "dictionary" && isNewMap(emitter, value)) return emitDictionary(emitter, value);
  if (!changesValues(conversion) || isConverted(emitter, value, conversion)) return emitter.expression(value);

  const operator = operatorOf(conversion);
  emitter.mark(value.start);
  if (!operator) emitter.write(converterCode(emitter, conversion));
  if (operator && tight.has(value.kind)) emitExpression(emitter, value);
  else if (operator || value.kind !== "Sequence") emitInParentheses(emitter, value);
  else {
    emitter.write("(");
    emitter.expression(value);
    emitter.write(")");
  }
  if (operator) emitter.write(operator);
}

const tight = new Set(["Identifier", "Member", "Index", "Call", "Parenthesized", "NumberLiteral", "Unary", "NonNull"]);

function isNewMap(emitter: Emitter, value: ast.Expression): value is ast.New {
  const callee = value.kind === "New" ? emitter.binding(value.callee) : undefined;
  return callee?.kind === "global" && callee.name === "Map";
}

function isConverted(emitter: Emitter, value: ast.Expression, conversion: NumericConversion): boolean {
  const { fits } = converters[conversion.type];
  if (emitter.resolution.variantLiterals.has(value)) return true;
  if (value.kind === "NumberLiteral") return fits(value.value);
  if (value.kind === "KeywordExpression") return conversion.nullable && value.word === "null";
  if (value.kind === "Unary") {
    return (
      value.operator === "-" &&
      value.argument.kind === "NumberLiteral" &&
      value.argument.value > 0 &&
      fits(-value.argument.value)
    );
  }
  const callee = value.kind === "Call" ? emitter.binding(value.callee) : undefined;
  return callee?.kind === "builtin" && callee.qualifiedName === conversion.type;
}

export function markBigInts(emitter: Emitter, value: ast.Expression): void {
  for (const literal of bigIntLiterals(value)) emitter.bigints.add(literal);
}

export interface NumericField {
  owner: LocalBinding;
  conversion: NumericConversion;
}

/** The instance fields of that name, in this file's top-level classes, that a store converts for. */
export function numericFieldsNamed(emitter: Emitter, name: string): NumericField[] | undefined {
  if (emitter.numericFields) return emitter.numericFields.get(name);
  const fields = (emitter.numericFields = new Map<string, NumericField[]>());
  for (const [node, { own }] of emitter.resolution.classes) {
    const owner = emitter.binding(node.name) as LocalBinding;
    for (const member of owner.topLevel ? own.values() : []) {
      const conversion = conversionTo(emitter, emitter.resolution.fieldTypes.get(member));
      // The setter of a `[State]` field converts by itself.
      if (!conversion || conversion.type === "dictionary" || member.static || member.storage) continue;
      if (!fields.has(member.name)) fields.set(member.name, []);
      fields.get(member.name)!.push({ owner, conversion: conversion as NumericConversion });
    }
  }
  return fields.get(name);
}
