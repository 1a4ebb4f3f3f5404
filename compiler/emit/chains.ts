// Member, call and operator chains. They have no length limit, so they are written in a loop: first what each link
// puts before its operand, outermost first, then the start of the chain, then what each link puts after.
import { bigIntOperands } from "../resolve/bigints.js";
import { entryOf, mayBeInherited } from "../resolve/collections.js";
import { decides } from "../resolve/constants.js";
import { decimalHelper, isDecimal } from "../resolve/decimals.js";
import { enumOf, isEquality, type EnumType } from "../resolve/enums.js";
import { runtimeType } from "../resolve/runtime-types.js";
import type * as ast from "../syntax/ast.js";
import { leftOperand, withoutParentheses } from "../syntax/walk.js";
import { emitCastEnd, emitCastStart, emitChainStart } from "./calls.js";
import { emitEntryCall } from "./collections.js";
import { constantValue } from "./conditions.js";
import type { Emitter } from "./context.js";
import { emitTextOf, enumCode, variantComparison } from "./enums.js";
import { emitArguments, emitExpression, emitItem, emitOperand } from "./expressions.js";
import { emitCompared, emitSearchArguments, mayBeObject, searchesByIdentity } from "./identity.js";
import { emitTemplate } from "./literals.js";
import { quoted } from "./markup/pieces.js";
import { runtimeName } from "./names.js";
import { emitTypeTest } from "./types.js";
import { xmlHelper } from "./xml.js";

/** A link that JavaScript has no postfix form for. It becomes a call of `helper` with the operand first. */
interface Wrapping {
  helper: string;
  /** The call that it takes its other arguments from, and which it stands for too. */
  call: ast.Call | undefined;
  /** A `?.` at or before it may skip it. */
  optional: boolean;
}

export function emitChain(emitter: Emitter, chain: ast.Chained): void {
  const links: ast.Chained[] = [];
  let start: ast.Expression = chain;
  for (let left; (left = leftOperand(start)); start = left) {
    // A qualified name, or `this.x`, is one name.
    if (start.kind === "Member" && emitter.binding(start)) break;
    if (start !== chain && (emitter.locals.wrappers.has(start) || emitter.resolution.xmlConversions.has(start))) break;
    links.push(start as ast.Chained);
  }
  links.reverse();
  for (const literal of bigIntOperands(emitter.resolver, links)) emitter.bigints.add(literal);

  const wrappings = findWrappings(emitter, start, links);
  for (let index = links.length - 1; index >= 0; index--) {
    const link = links[index];
    const wrapping = wrappings?.get(link);
    if (wrapping) emitWrappingStart(emitter, link, wrapping);
    else if (link.kind === "Binary" || link.kind === "TypeOperation") emitOperatorStart(emitter, link);
  }
  // A run of operators that a constant settles, as `__a__::off && x && y` is.
  let constant =
    links.at(-1)?.kind === "Binary" && links[0].kind === "Binary" ? constantValue(emitter, start) : undefined;
  for (let index = emitChainStart(emitter, start, links); index < links.length; index++) {
    const link = links[index];
    const wrapping = wrappings?.get(link);
    if (constant && link.kind === "Binary") {
      if (decides(link.operator, constant)) continue;
      constant = constantValue(emitter, link);
    } else {
      constant = undefined;
    }
    if (!wrapping) emitLink(emitter, link);
    else emitWrappingEnd(emitter, link, wrapping);
    if (wrapping?.call) index++;
  }
}

function findWrappings(
  emitter: Emitter,
  start: ast.Expression,
  links: readonly ast.Chained[],
): Map<ast.Node, Wrapping> | undefined {
  let wrappings: Map<ast.Node, Wrapping> | undefined;
  let optional = false;
  const isSuper = start.kind === "KeywordExpression" && start.word === "super";
  for (let index = isSuper ? 1 : 0; index < links.length; index++) {
    const link = links[index];
    optional ||= "optional" in link && link.optional;
    const next = links[index + 1] as ast.Chained | undefined;
    const call = link.kind === "Member" && next?.kind === "Call" ? next : undefined;
    // A call of an entry keeps its `this`, and `delete` passes over what is inherited.
    const isRead = next ? next.kind !== "Call" : !emitter.deleted.has(link);
    const helper =
      isRead && mayBeInherited(emitter.resolver, link) ? emitter.helper("ownAt") : wrappingHelper(emitter, link, call);
    if (helper) (wrappings ??= new Map()).set(link, { helper, call, optional });
  }
  return wrappings;
}

function wrappingHelper(emitter: Emitter, link: ast.Chained, call: ast.Call | undefined): string | undefined {
  if (link.kind === "Filter") return emitter.helper("filter");
  // `dataset` would turn `userId` into `data-user-id`, which is not what `meta:userId` sets.
  if (link.kind === "AttributeAccess")
    return emitter.helper(/^[a-z][a-z\d_]*$/.test(link.name.name) ? "datasetOf" : "metadataOf");
  if (link.kind !== "Member" || !call) return undefined;
  const { name } = link.name;
  if (link.qualifier) return name === "clone" ? runtimeName(emitter, "clone") : emitter.helper("classOf");
  if (name === "equals" && call.arguments.length === 1 && call.arguments[0].kind !== "Spread")
    return emitter.helper("callEquals");
  if (name === "toFixed" && isDecimal(emitter.resolver, link.object)) return emitter.helper("decimalFixed");
  return name === "chars" && call.arguments.length === 0 ? emitter.helper("charsOf") : undefined;
}

function emitWrappingStart(emitter: Emitter, link: ast.Chained, { helper, optional }: Wrapping): void {
  emitter.mark(link.kind === "Member" ? link.name.start : link.start);
  emitter.write(
    optional && link.kind !== "AttributeAccess" ? `${emitter.helper("partial")}(${helper}, ` : `${helper}(`,
  );
}

function emitWrappingEnd(emitter: Emitter, link: ast.Chained, { call, optional }: Wrapping): void {
  if (link.kind === "AttributeAccess") return emitter.write(`)${optional ? "?." : ""}[${quoted(link.name.name)}]`);
  emitter.write(optional ? ")?.(" : call?.arguments.length === 0 ? "" : ", ");
  if (call) emitter.list(call.arguments, (value) => emitItem(emitter, value));
  else if (link.kind === "Index") emitExpression(emitter, link.index);
  else emitFilterTest(emitter, link as ast.Filter);
  emitter.write(")");
}

function emitFilterTest(emitter: Emitter, { test }: ast.Filter): void {
  const { subject } = emitter;
  emitter.subject = emitter.fresh("item");
  emitter.write(`(${emitter.subject}) => (`);
  emitExpression(emitter, test);
  emitter.write(")");
  emitter.subject = subject;
}

function emitOperatorStart(emitter: Emitter, link: ast.Binary | ast.TypeOperation): void {
  if (link.operator === "is not") emitter.write("!(");
  else if (link.kind === "TypeOperation" && link.strict)
    emitCastStart(emitter, runtimeType(emitter.resolver, link.type), link.left, link.type);
  else if (link.operator === "as")
    emitter.write(`${emitter.helper(enumCastTo(emitter, link) ? "variantOrNull" : "castOrNull")}(`);
  else if (link.operator === "in" || link.operator === "not in") {
    emitter.mark((link as ast.Binary).operatorStart);
    emitter.write(`${link.operator === "in" ? "" : "!"}${emitter.helper("isIn")}(`);
  } else if (link.kind === "Binary") {
    const helper = operatorHelper(emitter, link);
    if (helper) return emitter.write(`${link.operator === "!=" ? "!" : ""}${emitter.helper(helper)}(`);
    const comparison = variantComparison(emitter, link);
    if (comparison === "left") emitter.write(`${emitter.helper("textOf")}(`);
    if (comparison === "content")
      emitter.write(`${link.operator === "!=" ? "!" : ""}${runtimeName(emitter, "equals")}(`);
    if (comparison === "flags") emitter.write(`${link.operator[0] === "!" ? "!" : ""}${emitter.helper("sameFlags")}(`);
  }
}

/** The runtime's function for decimal arithmetic, or for operands that may be XML. */
function operatorHelper(emitter: Emitter, link: ast.Binary): string | undefined {
  const { operator, left, right } = link;
  if (isNull(left) || isNull(right) || variantComparison(emitter, link)) return decimalHelper(emitter.resolver, link);
  return decimalHelper(emitter.resolver, link) ?? xmlHelper(emitter, operator, [left, right]);
}

function enumCastTo({ resolver }: Emitter, { operator, type }: ast.TypeOperation): EnumType | undefined {
  return operator === "as" ? enumOf(resolver, runtimeType(resolver, type)) : undefined;
}

function emitLink(emitter: Emitter, link: ast.Chained): void {
  switch (link.kind) {
    case "Member":
      emitter.write(link.optional ? "?." : ".");
      emitter.mark(link.name.start);
      return emitter.write(link.name.name);
    case "Index": {
      emitter.mark(link.object.end);
      const collection = entryOf(emitter.resolver, link);
      if (collection) return emitEntryCall(emitter, link, collection === "Map" ? "get" : "has");
      emitter.write(link.optional ? "?.[" : "[");
      emitExpression(emitter, link.index);
      return emitter.write("]");
    }
    case "Call":
      emitter.mark(link.callee.end);
      if (link.optional) emitter.write("?.");
      return searchesByIdentity(emitter, link)
        ? emitSearchArguments(emitter, link)
        : emitArguments(emitter, link.arguments);
    case "TaggedTemplate":
      return emitTemplate(emitter, link.template);
    case "Binary":
      return emitOperator(emitter, link);
    case "TypeOperation": {
      if (link.strict) return emitCastEnd(emitter, runtimeType(emitter.resolver, link.type), link.type);
      const enumType = enumCastTo(emitter, link);
      emitter.write(link.operator === "as" ? ", " : " instanceof ");
      if (enumType) emitter.write(enumCode(emitter, enumType.binding));
      else emitTypeTest(emitter, link.type, link.operator === "as");
      return emitter.write(link.operator === "is" ? "" : ")");
    }
  }
}

function emitOperator(emitter: Emitter, link: ast.Binary): void {
  const { operator, operatorStart, left, right } = link;
  const comparison = variantComparison(emitter, link);
  const isCall = operator === "in" || operator === "not in" || comparison === "flags" || comparison === "content";
  if (isCall || operatorHelper(emitter, link)) {
    emitter.write(", ");
    emitOperand(emitter, right);
    return emitter.write(")");
  }
  const isMadeStrict = (operator === "==" || operator === "!=") && !isNull(left) && !isNull(right);
  emitter.write(comparison === "left" ? ") " : " ");
  emitter.mark(operatorStart);
  emitter.write(isMadeStrict ? `${operator}= ` : `${operator} `);
  if (comparison === "right") emitTextOf(emitter, right);
  else if (isEquality(link) && mayBeObject(emitter, left)) emitCompared(emitter, right);
  else emitOperand(emitter, right);
}

function isNull(expression: ast.Expression): boolean {
  const node = withoutParentheses(expression);
  return node.kind === "KeywordExpression" && node.word === "null";
}
