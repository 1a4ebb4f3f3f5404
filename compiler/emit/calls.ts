// What a chain may start with that only looks like a call: a cast, `Embed(…)`, `whack.ds.reference(x)`, `super()`.
import type { Binding } from "../resolve/bindings.js";
import { findBuiltin } from "../resolve/builtins.js";
import { invokedClass } from "../resolve/collections.js";
import { enumOf, isText } from "../resolve/enums.js";
import { namedType, type TypeTest } from "../resolve/runtime-types.js";
import { isType } from "../resolve/rules.js";
import { isXmlClass, xmlClassOf } from "../resolve/xml.js";
import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import type { Emitter } from "./context.js";
import { embedCode } from "./embed.js";
import { enumCode, isStringEnum } from "./enums.js";
import { emitArguments, emitInParentheses, emitOperand } from "./expressions.js";
import { holderCode, nameCode, tagTypeCode } from "./names.js";
import { referenceKindOf } from "./references.js";
import { emitRuntimeType } from "./types.js";

/** Writes the start of a chain, and returns how many of its links that took. */
export function emitChainStart(emitter: Emitter, start: ast.Expression, links: readonly ast.Chained[]): number {
  const binding = emitter.binding(start);
  const [first, second] = links as (ast.Chained | undefined)[];
  if (!binding) {
    if (start.kind === "KeywordExpression" && start.word === "super" && first?.kind === "Call" && emitter.isRootClass) {
      emitter.write("undefined");
      return 1;
    }
    // `1.x` would be read as a number.
    if (start.kind === "NumberLiteral" && (first?.kind === "Member" || first?.kind === "NonNull"))
      emitInParentheses(emitter, start);
    else emitOperand(emitter, start);
    return 0;
  }

  emitter.mark(start.start);
  const generic = first?.kind === "TypeApplication" ? first : undefined;
  const call = generic ? second : first;
  if (call?.kind === "Call" && emitSpecialCall(emitter, start as ast.Name, binding, call, generic?.arguments ?? []))
    return generic ? 2 : 1;

  const limit =
    binding.kind === "builtin" && first?.kind === "Member" && limits.get(`${binding.qualifiedName}.${first.name.name}`);
  if (limit) {
    emitter.write(`(${limit})`);
    return 1;
  }
  const code = nameCode(emitter, start, binding);
  if (binding.kind !== "member") {
    emitter.write(code);
    return 0;
  }
  // An engine places a call or a failed read at the property's name.
  const property = code.indexOf(".") + 1;
  emitter.write(code.slice(0, property));
  emitter.mark(start.kind === "Member" ? start.name.start : start.start);
  emitter.write(code.slice(property));
  return 0;
}

const limits = new Map([
  ["int.MIN_VALUE", "-2147483648"],
  ["int.MAX_VALUE", "2147483647"],
  ["uint.MIN_VALUE", "0"],
  ["uint.MAX_VALUE", "4294967295"],
  ["short.MIN_VALUE", "-32768"],
  ["short.MAX_VALUE", "32767"],
  ["byte.MIN_VALUE", "0"],
  ["byte.MAX_VALUE", "255"],
  ["float.MIN_VALUE", "1.401298464324817e-45"],
  ["float.MAX_VALUE", "3.4028234663852886e38"],
  ["long.MIN_VALUE", "-9223372036854775808n"],
  ["long.MAX_VALUE", "9223372036854775807n"],
]);

function emitSpecialCall(
  emitter: Emitter,
  callee: ast.Name,
  binding: Binding,
  call: ast.Call,
  typeArguments: ast.Type[],
): boolean {
  if (binding.kind === "builtin" && binding.qualifiedName === "Embed") emitter.write(embedCode(emitter, call));
  else if (binding.kind === "builtin" && binding.qualifiedName === "whack.ds.reference") emitReference(emitter, call);
  else return emitCast(emitter, callee, binding, call, typeArguments);
  return true;
}

function onlyArgument({ arguments: values }: ast.Call): ast.Expression | undefined {
  return values.length === 1 && values[0].kind !== "Spread" ? values[0] : undefined;
}

function emitReference(emitter: Emitter, call: ast.Call): void {
  const argument = onlyArgument(call);
  const variable = argument && withoutParentheses(argument);
  if (!variable || !referenceKindOf(emitter, variable)) return emitter.reporter.report("not-a-reference", call);
  emitter.referenceUses.set(variable, "followed");
  emitter.expression(variable);
}

function emitCast(
  emitter: Emitter,
  callee: ast.Name,
  binding: Binding,
  call: ast.Call,
  typeArguments: ast.Type[],
): boolean {
  const certainty = isType(binding);
  const value = onlyArgument(call);
  if (!certainty || isXmlClass(binding) || (certainty === "maybe" && (!value || call.optional))) return false;
  const isCall = certainty === "maybe" && typeArguments.length === 0;
  const type = isCall ? undefined : namedType(emitter.resolver, callee, typeArguments);
  if (type && invokedClass(emitter.resolver, type)) {
    emitRuntimeType(emitter, type, callee);
    emitter.write(".meta$invoke");
    emitArguments(emitter, call.arguments);
  } else if (!value) {
    emitter.reporter.report("cast-arguments", call, { name: binding.name });
  } else if (type) {
    emitCastStart(emitter, type, value, callee);
    emitter.expression(value);
    emitCastEnd(emitter, type, callee);
  } else {
    emitter.write(`${emitter.helper("castOrCall")}(`);
    emitter.expression(value);
    emitter.write(`, ${tagTypeCode(emitter, binding) ?? nameCode(emitter, callee)})`);
  }
  return true;
}

/** The function that converts to a type which has its own way. An alias of a primitive type converts as that does. */
function converterOf(emitter: Emitter, type: TypeTest, span: ast.Span): string | undefined {
  const primitive = type.kind === "builtin" ? findBuiltin("", type.name) : undefined;
  if (primitive) return primitive.module ? holderCode(emitter, span, primitive) : `globalThis.${primitive.target}`;
  const xml = type.kind === "value" && xmlClassOf(emitter.resolver, type);
  if (xml) return holderCode(emitter, span, xml);
  const invoked = invokedClass(emitter.resolver, type);
  if (invoked) return `${enumCode(emitter, invoked)}.meta$invoke`;
  const enumType = type.kind === "value" ? enumOf(emitter.resolver, type) : undefined;
  return enumType && `${enumCode(emitter, enumType.binding)}.from`;
}

/** What comes before the value in `T(value)` and `value as! T`. */
export function emitCastStart(emitter: Emitter, type: TypeTest, value: ast.Expression, span: ast.Span): void {
  const mayBeNumber = isStringEnum(emitter, type) && !isText(value);
  emitter.write(`${converterOf(emitter, type, span) ?? emitter.helper(mayBeNumber ? "castToString" : "cast")}(`);
}

export function emitCastEnd(emitter: Emitter, type: TypeTest, span: ast.Span): void {
  if (!converterOf(emitter, type, span)) {
    emitter.write(", ");
    emitRuntimeType(emitter, type, span);
  }
  emitter.write(")");
}
