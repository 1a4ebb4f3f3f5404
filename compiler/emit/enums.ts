// Variants that are objects: defining them, and comparing what may be one with a literal.
import type { Binding } from "../resolve/bindings.js";
import { declaredType } from "../resolve/declared-types.js";
import { isEquality, isFlagsLiteral, isText } from "../resolve/enums.js";
import { isAlgebraic } from "../resolve/matches.js";
import { runtimeType, withoutNull, type TypeTest } from "../resolve/runtime-types.js";
import { summaryOf } from "../resolve/summarize.js";
import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import type { Emitter } from "./context.js";
import { mayBeObject } from "./identity.js";
import { quoted } from "./markup/pieces.js";
import { holderCode } from "./names.js";

export function emitVariants(emitter: Emitter, name: string, variants: readonly ast.EnumVariant[]): void {
  const rows = variants.map(({ name, value, number }) => `[${quoted(name.name)}, ${quoted(value)}, ${number}]`);
  emitter.line(`static { ${emitter.helper("defineVariants")}(this, ${quoted(name)}, [${rows.join(", ")}]); }`);
}

export function enumCode(emitter: Emitter, binding: Binding): string {
  return holderCode(emitter, { start: 0, end: 0 }, binding);
}

/** False where the syntax or an annotation rules it out, so that the usual comparison is a plain one. */
export function mayBeVariant(emitter: Emitter, node: ast.Expression): boolean {
  if (!mayBeObject(emitter, node)) return false;
  const type = declaredType(emitter.resolver, node);
  const test = type && withoutNull(runtimeType(emitter.resolver, type));
  if (test?.kind === "builtin") return test.name === "object";
  if (test?.kind === "union") return test.types.some(({ kind }) => kind !== "literal");
  return !test || !isStringEnum(emitter, test);
}

export function isStringEnum(emitter: Emitter, test: TypeTest): boolean {
  if (test.kind !== "value") return false;
  const binding = "start" in test.value ? emitter.binding(test.value) : test.value;
  return binding !== undefined && summaryOf(emitter.resolver, binding)?.kind === "enum";
}

/** Whether it is a string literal that stays a string. */
export function staysText(emitter: Emitter, node: ast.Expression | null): boolean {
  return isText(node) && !isConverted(emitter, node!);
}

function isConverted({ resolution }: Emitter, node: ast.Expression): boolean {
  const literal = withoutParentheses(node);
  return resolution.variantLiterals.has(literal) && !resolution.comparedTexts.has(literal);
}

/** How `==` meets a literal when the other side may be a variant: by that side's string, or as sets of flags.
 * Values of an algebraic enum compare by content. */
export function variantComparison(
  emitter: Emitter,
  link: ast.Binary,
): "left" | "right" | "flags" | "content" | undefined {
  if (!isEquality(link)) return undefined;
  const { left, right } = link;
  if (staysText(emitter, right)) return mayBeVariant(emitter, left) ? "left" : undefined;
  if (staysText(emitter, left)) return mayBeVariant(emitter, right) ? "right" : undefined;
  const isAbsent = (side: ast.Expression): boolean => side.kind === "KeywordExpression" && side.word === "null";
  const byContent = link.operator.length === 2 && !isAbsent(left) && !isAbsent(right);
  if (byContent && [left, right].some((side) => isAlgebraic(emitter.resolver, side))) return "content";
  return [left, right].some((side) => isFlagsLiteral(side) && !isConverted(emitter, side)) ? "flags" : undefined;
}

export function emitTextOf(emitter: Emitter, value: ast.Expression): void {
  emitter.write(`${emitter.helper("textOf")}(`);
  emitter.expression(value);
  emitter.write(")");
}
