import { isBigInt } from "../resolve/bigints.js";
import { entryOf, mayBeInherited } from "../resolve/collections.js";
import { decimalHelper } from "../resolve/decimals.js";
import { staticMember } from "../resolve/patterns.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";
import {
  changesValues,
  conversionAt,
  convertedCode,
  converterCode,
  emitStored,
  markBigInts,
  numericFieldsNamed,
  operatorOf,
} from "./conversions.js";
import { emitArguments, emitExpression, emitInParentheses, emitOperand } from "./expressions.js";
import { emitKey } from "./literals.js";
import { holderCode, nameCode, targetCode } from "./names.js";
import { mayBeReference, referenceKindOf } from "./references.js";
import { xmlHelper } from "./xml.js";

export function emitAssignment(emitter: Emitter, node: ast.Assignment): void {
  const { operator, target, value } = node;
  if (target.kind === "ArrayPattern" || target.kind === "ObjectPattern") {
    emitPattern(emitter, target, false);
    emitter.write(" = ");
    return emitter.expression(value);
  }
  const conversion = conversionAt(emitter, target);
  if (isBigInt(emitter.resolver, target)) markBigInts(emitter, value);
  if (operator === "=" && referenceKindOf(emitter, target) && mayBeReference(emitter, value))
    return emitAdoption(emitter, target, () => emitter.expression(value));
  const joinsXml = operator === "+=" && target.kind !== "AttributeAccess" && xmlHelper(emitter, "+", [target, value]);
  const helper = decimalHelper(emitter.resolver, node) ?? joinsXml;
  if (helper) return emitDecimalStore(emitter, target, helper, value);
  emitTarget(emitter, target);
  const arithmetic = operator.slice(0, -1);
  if (!changesValues(conversion) || ["", "&&", "||", "??"].includes(arithmetic)) {
    emitter.write(` ${operator} `);
    return emitStored(emitter, value, conversion);
  }
  // A target with a conversion is a name, so reading it again has no effect.
  const suffix = operatorOf(conversion);
  emitter.write(` = ${suffix ? "" : converterCode(emitter, conversion)}(`);
  emitExpression(emitter, target);
  emitter.write(` ${arithmetic} `);
  if (value.kind === "NumberLiteral" || value.kind === "Identifier" || value.kind === "Member")
    emitExpression(emitter, value);
  else emitInParentheses(emitter, value);
  emitter.write(`)${suffix ?? ""}`);
}

/** `target += value`, or with no value `++target`, where the operator is the runtime's function `helper`. */
function emitDecimalStore(
  emitter: Emitter,
  target: ast.SimpleTarget,
  helper: string,
  value?: ast.Expression,
  givesOld = false,
): void {
  const operate = emitter.helper(helper);
  const writeValue = (): void => (value ? emitter.expression(value) : emitter.write("1"));
  const isName = emitter.binding(target) ?? staticMember(emitter.resolver, target);
  if (!isName && (target.kind === "Member" || target.kind === "Index") && !isSuper(target.object)) {
    emitter.write(`${emitter.helper("updateAt")}(`);
    if (emitSlot(emitter, target)) emitter.write(', "value"');
    else {
      emitOperand(emitter, target.object);
      emitter.write(", ");
      if (target.kind === "Index") emitter.expression(target.index);
      else emitter.write(`"${target.name.name}"`);
    }
    emitter.write(`)(${operate}, `);
    writeValue();
    return emitter.write(givesOld ? ", true)" : ")");
  }
  if (target.kind === "Index") {
    // `super` cannot be handed to a helper, so this is `updateAt` written out.
    const result = `super[key] = ${operate}(old, value)`;
    emitter.write(`((key, old = super[key]) => (value) => (${result}${givesOld ? ", old" : ""}))(`);
    emitter.expression(target.index);
    emitter.write(")(");
    writeValue();
    return emitter.write(")");
  }
  // What is left is a name, which can be written out twice.
  const conversion = conversionAt(emitter, target);
  if (givesOld) {
    emitter.write("[");
    emitExpression(emitter, target);
    emitter.write(", ");
  }
  emitter.write(value ? "" : "(");
  emitTarget(emitter, target);
  emitter.write(` = ${changesValues(conversion) ? `${converterCode(emitter, conversion)}(` : ""}${operate}(`);
  emitExpression(emitter, target);
  emitter.write(", ");
  writeValue();
  emitter.write(`)${changesValues(conversion) ? ")" : ""}${value ? "" : ")"}${givesOld ? "][0]" : ""}`);
}

/** A store to a `[State]` or `[Bindable]` variable of what may be a reference. */
function emitAdoption(emitter: Emitter, target: ast.Expression, writeValue: () => void): void {
  const conversion = conversionAt(emitter, target);
  emitter.write(`${emitter.helper("assign")}(${holderCode(emitter, target, emitter.binding(target)!)}, `);
  writeValue();
  emitter.write(changesValues(conversion) ? `, ${converterCode(emitter, conversion)})` : ")");
}

/** `discarded`: nothing uses the value. */
export function emitUpdate(emitter: Emitter, node: ast.Update, discarded: boolean): void {
  const { operator, prefix, target } = node;
  const decimal = decimalHelper(emitter.resolver, node);
  if (decimal) return emitDecimalStore(emitter, target, decimal, undefined, !prefix && !discarded);
  const conversion = conversionAt(emitter, target);
  if (!changesValues(conversion)) {
    if (prefix) emitter.write(operator);
    emitTarget(emitter, target);
    return emitter.write(prefix ? "" : operator);
  }
  const read =
    target.kind === "Member" && !emitter.binding(target)
      ? `${nameCode(emitter, target.object)}.${target.name.name}`
      : nameCode(emitter, target);
  const [step, stepBack] = operator === "++" ? [" + 1", " - 1"] : [" - 1", " + 1"];
  // Whole numbers wrap around, so a step back gives the old value exactly.
  const suffix = operatorOf(conversion);
  const [open, close] = discarded
    ? ["", ""]
    : prefix
      ? ["(", ")"]
      : suffix
        ? ["((", `)${stepBack}${suffix})`]
        : [`[${read}, `, "][0]"];
  emitter.write(open);
  emitTarget(emitter, target);
  emitter.write(` = ${convertedCode(emitter, read + step, conversion)}${close}`);
}

function emitTarget(emitter: Emitter, target: ast.SimpleTarget): void {
  const binding = emitter.binding(target);
  emitter.mark(target.start);
  if (binding) return emitter.write(targetCode(emitter, target, binding));
  if (emitSlot(emitter, target)) emitter.write(".value");
  else emitExpression(emitter, target);
}

/** Writes an object whose `value` stands for the target, if that is an entry, or may be a field that converts. */
function emitSlot(emitter: Emitter, target: ast.SimpleTarget): boolean {
  const isEntry = entryOf(emitter.resolver, target);
  if (target.kind === "Index" && (isEntry || mayBeInherited(emitter.resolver, target))) {
    emitter.write(emitter.helper(isEntry ? "entryAt" : "ownSlot"));
    emitArguments(emitter, [target.object, target.index]);
    return true;
  }
  const fields = target.kind === "Member" ? numericFieldsNamed(emitter, target.name.name) : undefined;
  if (!fields || target.kind !== "Member" || conversionAt(emitter, target) || isSuper(target.object)) return false;

  // With no types, only the running program can tell whether the object is of a class that declares the field.
  emitter.write(`${emitter.helper("fieldSlot")}(`);
  emitOperand(emitter, target.object);
  const owners = fields.map(({ owner, conversion }) => `[${owner.outputName}, ${converterCode(emitter, conversion)}]`);
  emitter.write(`, "${target.name.name}", ${owners.join(", ")})`);
  return true;
}

function isSuper(node: ast.Expression): boolean {
  return node.kind === "KeywordExpression" && node.word === "super";
}

/** Writes the left side of a declaration, a parameter, a loop or a destructuring assignment. */
export function emitPattern(emitter: Emitter, pattern: ast.Pattern, declares: boolean): void {
  emitter.mark(pattern.start);
  if (pattern.kind !== "ArrayPattern" && pattern.kind !== "ObjectPattern") {
    return declares
      ? emitter.write(holderCode(emitter, pattern, emitter.binding(pattern)!))
      : emitPatternTarget(emitter, pattern);
  }
  const isArray = pattern.kind === "ArrayPattern";
  const parts = isArray ? pattern.elements : pattern.properties;
  emitter.write(isArray ? "[" : "{ ");
  emitter.list<ast.PatternElement | ast.PatternProperty | null>(
    parts,
    (part) => part && emitPatternPart(emitter, part, declares),
  );
  if (pattern.rest) {
    emitter.write(parts.length > 0 ? ", ..." : "...");
    emitPattern(emitter, pattern.rest, declares);
  } else if (parts.at(-1) === null) {
    emitter.write(",");
  }
  emitter.write(isArray ? "]" : " }");
}

function emitPatternPart(emitter: Emitter, part: ast.PatternElement | ast.PatternProperty, declares: boolean): void {
  if (part.kind === "PatternProperty" && !(part.shorthand && keepsItsName(emitter, part.target, declares))) {
    emitKey(emitter, part);
    emitter.write(": ");
  }
  emitPattern(emitter, part.target, declares);
  if (!part.initializer) return;
  emitter.write(" = ");
  emitter.expression(part.initializer);
}

function keepsItsName(emitter: Emitter, target: ast.Pattern, declares: boolean): boolean {
  const binding = emitter.binding(target);
  if (binding?.kind !== "local" || binding.outputName !== binding.name) return false;
  return declares || (!binding.reference && !changesValues(conversionAt(emitter, binding.identifier)));
}

/** A pattern can only store plainly, so a store that does more goes through a setter. */
function emitPatternTarget(emitter: Emitter, target: ast.SimpleTarget): void {
  const conversion = conversionAt(emitter, target);
  const isReference = referenceKindOf(emitter, target) !== undefined;
  if (!isReference && !changesValues(conversion)) return emitTarget(emitter, target);
  const value = emitter.fresh("value");
  emitter.write(`${emitter.helper("sink")}((${value}) => `);
  if (isReference) {
    emitAdoption(emitter, target, () => emitter.write(value));
  } else if (changesValues(conversion)) {
    emitTarget(emitter, target);
    emitter.write(` = ${convertedCode(emitter, value, conversion)}`);
  }
  emitter.write(").value");
}
