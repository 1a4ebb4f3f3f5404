import type * as ast from "../syntax/ast.js";
import { emitAssignment, emitUpdate } from "./assignments.js";
import { emitChain } from "./chains.js";
import { emitCollection, emitEntryDeletion } from "./collections.js";
import { liveBranches } from "./conditions.js";
import type { Emitter } from "./context.js";
import { enumCode } from "./enums.js";
import { emitFunctionExpression } from "./functions.js";
import { emitArray, emitNumber, emitObject, emitTemplate } from "./literals.js";
import { emitMarkup } from "./markup/index.js";
import { nameCode } from "./names.js";
import { emitNew } from "./new.js";
import { shapeCode } from "./serial.js";
import { readsChildren } from "./xml.js";

/** The tree keeps the source's parentheses, so only what is lowered to a looser form needs new ones. */
export function emitExpression(emitter: Emitter, node: ast.Expression): void {
  const spelled = emitter.resolution.typeValues.get(node);
  if (spelled) return emitter.verbatim(shapeCode(emitter, spelled));
  const wrapper = emitter.locals.wrappers.get(node);
  if (wrapper) emitter.write(wrapper[0]);
  const { variantLiterals, comparedTexts } = emitter.resolution;
  const type = !comparedTexts.has(node) && variantLiterals.get(node);
  if (type) emitter.write(`${enumCode(emitter, type)}.from(`);
  const primitive = emitter.resolution.xmlConversions.get(node);
  if (primitive) emitter.write(`${emitter.helper("unlessXml")}("${primitive}", `);
  emitUnwrapped(emitter, node);
  if (primitive) emitter.write(")");
  if (type) emitter.write(")");
  if (wrapper) emitter.write(wrapper[1]);
}

function emitUnwrapped(emitter: Emitter, node: ast.Expression): void {
  emitter.mark(node.start);
  switch (node.kind) {
    case "Identifier":
    case "Qualified":
      return emitter.write(nameCode(emitter, node));
    case "StringLiteral":
      return emitter.verbatim(node.raw);
    case "NumberLiteral":
      return emitNumber(emitter, node);
    case "BigIntLiteral":
    case "RegExpLiteral":
      return emitter.write(node.raw);
    case "KeywordExpression":
      if (node.word === "**") return emitter.write(emitter.helper("allFlags"));
      return emitter.write(node.word === "this" ? emitter.self : node.word === "*" ? emitter.subject : node.word);
    case "TemplateLiteral":
      return emitTemplate(emitter, node);
    case "ArrayLiteral":
    case "ObjectLiteral": {
      const collection = emitter.resolution.collectionLiterals.get(node);
      if (collection) return emitCollection(emitter, node, collection);
      return node.kind === "ArrayLiteral" ? emitArray(emitter, node) : emitObject(emitter, node);
    }
    case "FunctionExpression":
      return emitFunctionExpression(emitter, node);
    case "Parenthesized":
      return isMarkup(node.expression)
        ? emitExpression(emitter, node.expression)
        : emitInParentheses(emitter, node.expression);
    case "New":
      return emitNew(emitter, node);
    case "ImportCall":
      emitter.write("import");
      return emitArguments(emitter, node.arguments);
    case "Unary":
      return emitUnary(emitter, node);
    case "Update":
      return emitUpdate(emitter, node, false);
    case "Await":
      emitter.write("await ");
      return emitOperand(emitter, node.argument);
    case "Yield":
      emitter.write(node.delegate ? "yield* " : node.argument ? "yield " : "yield");
      return node.argument ? emitter.expression(node.argument) : undefined;
    case "Conditional":
      return emitConditional(emitter, node);
    case "Assignment":
      return emitAssignment(emitter, node);
    case "Sequence":
      return emitter.list(node.expressions, (part) => emitter.expression(part));
    case "XmlElement":
    case "XmlFragment":
      return emitMarkup(emitter, node);
    case "Missing":
      return emitter.write("undefined");
    default:
      return emitChain(emitter, node);
  }
}

function isMarkup({ kind }: ast.Expression): boolean {
  return kind === "XmlElement" || kind === "XmlFragment";
}

/** Writes an expression whose value nothing uses. */
export function emitEffect(emitter: Emitter, node: ast.Expression): void {
  if (node.kind === "Sequence") return emitter.list(node.expressions, (part) => emitEffect(emitter, part));
  if (node.kind !== "Update") return emitOperand(emitter, node);
  emitter.mark(node.start);
  emitUpdate(emitter, node, true);
}

/** Writes an operand. A function expression was a tight one in the source, but may be an arrow now. */
export function emitOperand(emitter: Emitter, node: ast.Expression): void {
  if (node.kind === "FunctionExpression") emitInParentheses(emitter, node);
  else emitExpression(emitter, node);
}

export function emitInParentheses(emitter: Emitter, node: ast.Expression): void {
  emitter.write("(");
  emitExpression(emitter, node);
  emitter.write(")");
}

export function emitArguments(emitter: Emitter, values: readonly (ast.Expression | ast.Spread)[]): void {
  emitter.write("(");
  emitter.list(values, (value) => emitItem(emitter, value));
  emitter.write(")");
}

/** An argument, or an item of an array. */
export function emitItem(emitter: Emitter, node: ast.Expression | ast.Spread): void {
  if (node.kind !== "Spread") return emitter.expression(node);
  emitter.mark(node.start);
  emitter.write("...");
  emitter.expression(node.argument);
}

function emitUnary(emitter: Emitter, { operator, argument }: ast.Unary): void {
  if (operator === "delete" && emitEntryDeletion(emitter, argument)) return;
  const isSign = operator === "+" || operator === "-";
  const needsSpace = operator.length > 1 || (isSign && (argument.kind === "Unary" || argument.kind === "Update"));
  emitter.write(needsSpace ? `${operator} ` : operator);
  if (operator === "typeof" && readsChildren(emitter, argument)) emitter.expression(argument);
  else emitOperand(emitter, argument);
}

function emitConditional(emitter: Emitter, node: ast.Conditional): void {
  const { branches, chosen } = liveBranches(emitter, node.branches);
  const last = chosen?.value ?? node.otherwise;
  if (branches.length === 0) return emitInParentheses(emitter, last);
  for (const { test, value } of branches) {
    emitOperand(emitter, test);
    emitter.write(" ? ");
    emitter.expression(value);
    emitter.write(" : ");
  }
  emitter.expression(last);
}
