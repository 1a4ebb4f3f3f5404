// Code that is right for an array, a Map or a nullable value, and goes wrong with XML, flags or a dictionary.
import type * as ast from "../syntax/ast.js";
import { isOptionalChain, walk, withoutParentheses } from "../syntax/walk.js";
import { dictionaryAt } from "./collections.js";
import { declaredType, fieldNamed, initialValue, plainType } from "./declared-types.js";
import { enumOf } from "./enums.js";
import type { Resolver } from "./resolver.js";
import { runtimeType, withoutNull } from "./runtime-types.js";
import { isXml, methodNames, xmlClassOf } from "./xml.js";

const maxDepth = 20;
const givesList = /^(?:child(?:ren)?|elements|descendants|attributes?|text|filter)$/;
const mapMethods = /^(?:get|set|has|delete|clear|keys|values|entries|forEach)$/;

export const truthTests = {
  XMLList: { type: "XMLList", test: "`….length() > 0`" },
  Flags: { type: "set of flags", test: "`… != []`" },
};

/** The values whose truth a node asks for, or for `??` their presence. */
export function testedBy(node: ast.Node): ast.Expression[] {
  const operands = (test: ast.Expression | null): ast.Expression[] => {
    // The left side of an operator is found when the walk gets to that.
    let last = test && withoutParentheses(test);
    while (last?.kind === "Binary" && /^(?:&&|\|\||\?\?)$/.test(last.operator)) last = withoutParentheses(last.right);
    return last ? [last] : [];
  };
  if (node.kind === "If") return node.branches.flatMap(({ test, match }) => (match ? [] : operands(test)));
  if (node.kind === "Conditional") return node.branches.flatMap(({ test }) => operands(test));
  if (node.kind === "While" || node.kind === "DoWhile" || node.kind === "For") return operands(node.test);
  if (node.kind === "Unary" && node.operator === "!") return operands(node.argument);
  return node.kind === "Binary" && /^(?:&&|\|\||\?\?)$/.test(node.operator) ? operands(node.left) : [];
}

/** Whether a value may be missing though its type is not nullable, as an entry or an optional field may. */
export function mayBeAbsent(resolver: Resolver, node: ast.Expression, depth = 0): boolean {
  if (depth > maxDepth || node.kind === "Index" || node.kind === "TypeOperation" || isOptionalChain(node)) return true;
  if (node.kind === "KeywordExpression") return node.word === "null";
  const value = initialValue(resolver, node);
  if (value) return mayBeAbsent(resolver, value, depth + 1);
  if (node.kind === "Identifier") return node.name === "undefined";
  if (node.kind !== "Member") return false;
  const holder = plainType(resolver, declaredType(resolver, node.object));
  if (holder?.kind !== "RecordType") return dictionaryAt(resolver, node.object) !== undefined;
  return fieldNamed(holder, node.name.name)?.optional ?? false;
}

/** Whether this file shows that the value is an XMLList, and so neither one item nor null. */
function isList(resolver: Resolver, expression: ast.Expression, depth = 0): boolean {
  const node = withoutParentheses(expression);
  const binding = resolver.result.bindings.get(node);
  const value = initialValue(resolver, node);
  const type = declaredType(resolver, node);
  if (binding?.kind === "local" && !binding.type && value)
    return !binding.written && depth < maxDepth && isList(resolver, value, depth + 1);
  if (type) {
    const test = runtimeType(resolver, type);
    // A variable or a field with no initializer starts as null.
    const isSet = value ?? (node.kind === "Call" || (binding?.kind === "local" && binding.form === "parameter"));
    return !!isSet && test.kind === "value" && xmlClassOf(resolver, test)?.target === "XMLList";
  }
  if (binding) return false;
  if (node.kind === "Call") {
    if (resolver.result.bindings.get(node.callee)?.name === "XMLList") return isXml(resolver, node);
    return node.callee.kind === "Member" && givesList.test(node.callee.name.name) && isXml(resolver, node);
  }
  return /^(?:Member|AttributeAccess|Filter)$/.test(node.kind) && isXml(resolver, node);
}

function checkTruth(resolver: Resolver, node: ast.Expression): void {
  const type = declaredType(resolver, node);
  const test = type && runtimeType(resolver, type);
  const isFlags = test?.kind === "value" && enumOf(resolver, test)?.flags;
  if ((isFlags || isList(resolver, node)) && !mayBeAbsent(resolver, node))
    resolver.reporter.report("always-true", node, truthTests[isFlags ? "Flags" : "XMLList"]);
}

function checkXmlMember(
  resolver: Resolver,
  node: ast.Member,
  user: ast.Node | undefined,
  next: ast.Node | undefined,
): void {
  const { object, name } = node;
  const { reporter } = resolver;
  if (user?.kind !== "Call") {
    // A file that spells such a tag, writes to one or goes into one means the children.
    const meansChildren = (user && user.kind !== "Member") || /<length\b/.test(reporter.text);
    const isReported = reporter.diagnostics.some(
      ({ code, line, column }) => code === "xml-length" && reporter.lines.offset(line, column) === name.start,
    );
    if (name.name === "length" && !meansChildren && !isReported && isList(resolver, object))
      reporter.report("xml-length", name);
  } else if (name.name === "slice") {
    const isUsedAsList =
      next?.kind === "ForIn" || (next?.kind === "Member" && /^(?:map|filter|forEach)$/.test(next.name.name));
    const source = withoutParentheses(initialValue(resolver, object) ?? object);
    const isMany =
      source.kind === "Filter" ||
      (source.kind === "Call" &&
        !source.xmlOperator &&
        source.callee.kind === "Member" &&
        /^(?:children|elements|filter)$/.test(source.callee.name.name));
    if (isUsedAsList || ((isMany || declaredType(resolver, object)) && isList(resolver, object)))
      reporter.report("xml-method", name, { name: name.name });
  } else if (!methodNames.has(name.name) && name.name !== "chars") {
    reporter.report("xml-method", name, { name: name.name });
  }
}

function checkDictionaryMember(resolver: Resolver, { object, name }: ast.Member, user: ast.Node | undefined): void {
  const dictionary = dictionaryAt(resolver, object);
  if (!dictionary) return;
  const start = initialValue(resolver, object);
  const { text } = resolver.reporter;
  // The name may be a key, unless the dictionary starts in this file, without that key, and is never given it.
  const isNoKey =
    (start?.kind === "New" || start?.kind === "ObjectLiteral") &&
    !new RegExp(`\\b${name.name}\\b|\\.\\.\\.`).test(text.slice(start.start, start.end)) &&
    !new RegExp(`(?:\\.${name.name}|["']${name.name}["']\\])\\s*=[^=]`).test(text);
  const item = dictionary.elements?.at(-1) && withoutNull(dictionary.elements.at(-1)!);
  const holdsNoFunction =
    item?.kind === "builtin"
      ? !/^(?:function|object)$/.test(item.name)
      : /^(?:array|tuple|record)$/.test(item?.kind ?? "");
  const isMistake =
    user?.kind === "Call" ? name.name !== "size" && (isNoKey || holdsNoFunction) : name.name === "size" && isNoKey;
  if (isMistake) resolver.reporter.report("dictionary-member", name, { name: name.name });
}

/** The expression that a node calls, goes into, writes to or loops over. */
function usedBy(node: ast.Node): ast.Node | undefined {
  if (node.kind === "Call") return node.callee;
  if (node.kind === "Assignment") return node.target;
  if (node.kind === "Unary") return node.operator === "delete" ? node.argument : undefined;
  return node.kind === "ForIn" ? node.right : "object" in node ? node.object : undefined;
}

export function checkDataTraps(resolver: Resolver): void {
  if (!resolver.mayNameEnum && !resolver.namesXml && !resolver.freeNames.has("Map")) return;
  const users = new Map<ast.Node | undefined, ast.Node>();
  walk(resolver.program, (node) => {
    const used = usedBy(node);
    if (used) users.set(used, node);
    for (const tested of testedBy(node)) checkTruth(resolver, tested);
    if (node.kind !== "Member" || node.qualifier || resolver.result.bindings.has(node)) return;
    const user = users.get(node);
    if (isXml(resolver, node.object)) checkXmlMember(resolver, node, user, users.get(user));
    else if (node.name.name === "size" || mapMethods.test(node.name.name)) checkDictionaryMember(resolver, node, user);
  });
}
