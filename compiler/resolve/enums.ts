// Enums whose variants are objects, and the literals that stand for those variants.
import { didYouMean } from "../diagnostics/index.js";
import type * as ast from "../syntax/ast.js";
import { walk, withoutParentheses } from "../syntax/walk.js";
import type { Binding } from "./bindings.js";
import { collectionOf, entryOf, type Collection } from "./collections.js";
import {
  classNamed,
  declaredType,
  initialValue,
  memberAt,
  partType,
  plainType,
  platformName,
} from "./declared-types.js";
import { calledCase } from "./matches.js";
import { keyOf } from "./origins.js";
import type { FunctionNode } from "./resolution.js";
import type { Resolver } from "./resolver.js";
import { outcomes } from "./rules.js";
import { runtimeType, withoutNull, type TypeTest } from "./runtime-types.js";
import { summaryOf } from "./summarize.js";
import type { EnumSummary, MemberSummary } from "./summary.js";
import { expectXml, noteXml, resultsOf } from "./xml.js";

export interface EnumType extends EnumSummary {
  binding: Binding;
}

export function enumNamed(resolver: Resolver, binding: Binding | undefined): EnumType | undefined {
  const mayBeEnum = binding?.kind === "package" || (binding?.kind === "local" && "enum" in binding.declaration);
  const summary = mayBeEnum ? summaryOf(resolver, binding) : undefined;
  return summary?.kind === "class" && summary.enum ? { ...summary.enum, binding: binding! } : undefined;
}

/** The enum of `E` and of `E?`. */
export function enumOf(resolver: Resolver, test: TypeTest): EnumType | undefined {
  const type = withoutNull(test);
  if (type.kind !== "value") return undefined;
  return enumNamed(resolver, "start" in type.value ? resolver.result.bindings.get(type.value) : type.value);
}

/** The enum that this file says an expression has. */
export function enumAt(resolver: Resolver, node: ast.Expression): EnumType | undefined {
  const type = declaredType(resolver, node);
  return type && enumOf(resolver, runtimeType(resolver, type));
}

/** What the runtime's base class gives each variant. */
export function builtInMembers(flags: boolean): MemberSummary[] {
  const names = ["toString", "toJSON", "valueOf", ...(flags ? ["with", "without", "toggled", "values"] : [])];
  return names.map((name) => ({ name, kind: "method", static: false, private: false, final: true }));
}

export function isText(node: ast.Expression | null): boolean {
  const inner = node && withoutParentheses(node);
  return inner?.kind === "StringLiteral" || (inner?.kind === "TemplateLiteral" && inner.expressions.length === 0);
}

/** `[…]`, `{…}` or `**` */
export function isFlagsLiteral(node: ast.Expression): boolean {
  const inner = withoutParentheses(node);
  return inner.kind === "KeywordExpression" ? inner.word === "**" : /^(?:Array|Object)Literal$/.test(inner.kind);
}

export function isEquality({ operator }: ast.Binary): boolean {
  return /^[=!]==?$/.test(operator);
}

/** Fills in `variantLiterals` and `collectionLiterals`, and what XML needs of declared types. */
export function findVariantLiterals(resolver: Resolver): void {
  if (!resolver.mayNameEnum && !resolver.namesXml) return;
  const expectLike = (value: ast.Expression | null, other: ast.Expression, isCompared = true): void => {
    const type = value && (isText(value) || isFlagsLiteral(value)) && enumAt(resolver, other);
    if (!type) return;
    expectType(resolver, value, declaredType(resolver, other));
    if (isCompared && !type.flags) resolver.result.comparedTexts.add(withoutParentheses(value));
  };
  for (const node of resolver.result.functions.keys()) expectResults(resolver, node);
  walk(resolver.program, (node) => {
    if (node.kind === "VariableBinding" || node.kind === "Parameter") {
      expectType(resolver, node.initializer, node.annotation);
    } else if (node.kind === "PatternProperty" || node.kind === "PatternElement") {
      if (node.target.kind === "Identifier")
        expectType(resolver, node.initializer, declaredType(resolver, node.target));
    } else if (node.kind === "XmlElement") {
      expectProps(resolver, node);
    } else if (node.kind === "Assignment" && !node.target.kind.endsWith("Pattern")) {
      expectType(resolver, node.value, declaredType(resolver, node.target as ast.Expression));
    } else if (node.kind === "Call" || node.kind === "New") {
      expectArguments(resolver, node);
    } else if (node.kind === "Binary" && node.operator === "??") {
      expectLike(node.right, node.left, false);
    } else if (node.kind === "Binary" && /^(?:[=!]==?|[<>]=?)$/.test(node.operator)) {
      expectLike(node.right, node.left, isEquality(node));
      expectLike(node.left, node.right, isEquality(node));
    } else if (node.kind === "Binary" && node.operator.endsWith("in") && enumAt(resolver, node.right)?.flags) {
      expectLike(node.left, node.right);
    } else if (node.kind === "Switch") {
      for (const test of node.cases.flatMap(({ tests }) => tests)) expectLike(test, node.subject);
    } else if (node.kind === "Index" && entryOf(resolver, node)) {
      expectType(resolver, node.index, typeArgumentsOf(resolver, declaredType(resolver, node.object))[0]);
    } else if (node.kind === "ForIn") {
      const type = enumAt(resolver, node.right);
      if (type && !(type.flags && node.form === "each")) resolver.reporter.report("loop-over-variant", node.right);
      const element =
        node.form !== "in" && node.left.kind === "VariableDefinition" && node.left.bindings[0]?.annotation;
      if (element)
        expectType(resolver, node.right, { kind: "ArrayType", start: element.start, end: element.end, element });
    }
    if (resolver.namesXml) noteXml(resolver, node);
  });
}

function expectResults(resolver: Resolver, node: FunctionNode): void {
  const { body, result, async, generator } = node;
  if (!body || !result || generator) return;
  const isPromise =
    async && result.kind === "NamedType" && resolver.result.bindings.get(result.name)?.name === "Promise";
  const type = isPromise ? result.arguments[0] : result;
  for (const value of resultsOf(node)) expectType(resolver, value, type);
}

function expectArguments(resolver: Resolver, call: ast.Call | ast.New): void {
  const { callee } = call;
  if (callee.kind === "Member" && /^(?:push|unshift|includes|indexOf|add|has|delete|get|set)$/.test(callee.name.name)) {
    const list = plainType(resolver, declaredType(resolver, callee.object));
    const types = typeArgumentsOf(resolver, list);
    for (const [index, value] of call.arguments.entries())
      expectType(resolver, value, types[index] ?? (list && partType(resolver, list)));
  }
  const parameters = calledFunction(resolver, call)?.parameters ?? [];
  for (const [index, value] of call.arguments.entries()) {
    if (value.kind === "Spread") return;
    const parameter = parameters[index] ?? (parameters.at(-1)?.rest ? parameters.at(-1) : undefined);
    const type = parameter?.annotation;
    expectType(resolver, value, parameter?.rest && type?.kind === "ArrayType" ? type.element : type);
  }
}

/** The attributes of a component of this file are the fields of its parameter. */
function expectProps(resolver: Resolver, { tag, attributes }: ast.XmlElement): void {
  if (tag.kind !== "XmlNamedTag") return;
  const component = constructorOf(resolver, tag.name) ?? functionNamed(resolver, tag.name);
  const props = plainType(resolver, component?.parameters[0]?.annotation);
  for (const attribute of props?.kind === "RecordType" ? attributes : []) {
    const type = partType(resolver, props!, attribute.name);
    if (type && attribute.value?.kind === "XmlText" && onlyEnum(resolver, runtimeType(resolver, type))) {
      const { start, end, value } = attribute.value;
      const span = { start: start - 1, end: Math.min(end + 1, resolver.reporter.text.length) };
      const expression: ast.Expression = { kind: "StringLiteral", ...span, value, raw: JSON.stringify(value) };
      attribute.value = { kind: "XmlInterpolation", ...span, expression };
    }
    if (attribute.value?.kind === "XmlInterpolation") expectType(resolver, attribute.value.expression, type);
  }
}

function calledFunction(resolver: Resolver, { kind, callee }: ast.Call | ast.New): FunctionNode | undefined {
  const variant = calledCase(resolver, callee);
  if (variant) return variant.members[0] as ast.FunctionDefinition;
  if (kind === "New") return constructorOf(resolver, callee);
  if (callee.kind !== "KeywordExpression" || callee.word !== "super") return functionNamed(resolver, callee);
  const around = [...resolver.result.classes.keys()].filter(
    ({ start, end }) => start < callee.start && callee.end < end,
  );
  const parent = around.sort((a, b) => b.start - a.start).at(0)?.extends;
  return parent ? constructorOf(resolver, parent.name) : undefined;
}

function constructorOf(resolver: Resolver, name: ast.Expression): FunctionNode | undefined {
  const members = resolver.active(classNamed(resolver, name)?.members ?? []);
  return members.filter((node) => node.kind === "FunctionDefinition").find(({ role }) => role === "constructor");
}

function functionNamed(resolver: Resolver, callee: ast.Expression): FunctionNode | undefined {
  const binding = resolver.result.bindings.get(callee);
  if (binding?.kind === "local") {
    const value = binding.written ? undefined : (initialValue(resolver, callee) ?? binding.declaration);
    return value?.kind === "FunctionDefinition" || value?.kind === "FunctionExpression" ? value : undefined;
  }
  const member = memberAt(resolver, callee);
  return member && resolver.result.methods.get(member);
}

/** Notes the literals in a value that stand where the type has an enum. */
function expectType(
  resolver: Resolver,
  value: ast.Expression | ast.Spread | null,
  declared: ast.Type | null | undefined,
): void {
  const type = value && plainType(resolver, declared);
  if (!type || value.kind === "Spread") return;
  if (resolver.namesXml) expectXml(resolver, value, runtimeType(resolver, declared!));
  const wanted = onlyEnum(resolver, runtimeType(resolver, type));
  for (const node of outcomes(value)) {
    const collection = /^(?:Array|Object)Literal$/.test(node.kind) && collectionOf(resolver, type);
    if (collection) {
      expectEntries(resolver, node as ast.ArrayLiteral | ast.ObjectLiteral, collection, type);
    } else if (wanted) {
      if (isText(node) || (wanted.flags && isFlagsLiteral(node))) noteLiteral(resolver, node, wanted);
    } else if (node.kind === "New" && type.kind === "NamedType" && platformName(resolver, type) === "Set") {
      const [items] = node.arguments;
      for (const item of items?.kind === "ArrayLiteral" ? items.elements : [])
        expectType(resolver, item, type.arguments[0]);
    } else if (node.kind === "Call" && type.kind === "ArrayType") {
      const [change] = node.callee.kind === "Member" && node.callee.name.name === "map" ? node.arguments : [];
      for (const result of change?.kind === "FunctionExpression" ? resultsOf(change) : [])
        expectType(resolver, result, type.element);
    } else if (node.kind === "ArrayLiteral") {
      node.elements.forEach((element, index) => expectType(resolver, element, partType(resolver, type, index)));
    } else if (node.kind === "ObjectLiteral") {
      for (const property of node.properties) {
        if (property.kind === "Spread" || property.form !== "value") continue;
        expectType(resolver, property.value, partType(resolver, type, keyOf(property) ?? ""));
      }
    }
  }
}

function typeArgumentsOf(resolver: Resolver, declared: ast.Type | undefined): (ast.Type | undefined)[] {
  const type = plainType(resolver, declared);
  return type?.kind === "NamedType" && /^(?:Set|Map)$/.test(platformName(resolver, type)) ? type.arguments : [];
}

function expectEntries(
  resolver: Resolver,
  node: ast.ArrayLiteral | ast.ObjectLiteral,
  collection: Collection,
  type: ast.Type,
): void {
  resolver.result.collectionLiterals.set(node, collection);
  const types = typeArgumentsOf(resolver, type);
  for (const part of node.kind === "ArrayLiteral" ? node.elements : node.properties) {
    if (part?.kind === "Property") {
      if (part.form === "get" || part.form === "set" || part.form === "method")
        resolver.reporter.report("unsupported-feature", part.key, {
          feature: `A method in the literal of a ${collection}`,
        });
      const keyEnum = types[0] && onlyEnum(resolver, runtimeType(resolver, types[0]));
      // The key of a shorthand may be its value too.
      if (keyEnum && keyOf(part) !== undefined && part.form === "value") noteLiteral(resolver, part.key, keyEnum);
      expectType(resolver, part.value, types[1]);
    } else if (collection === "Set") {
      expectType(resolver, part, types[0]);
    } else if (part?.kind === "ArrayLiteral") {
      part.elements.forEach((half, index) => expectType(resolver, half, types[index]));
    }
  }
}

/** The enum of a type, or of a union in which nothing else could take a string. */
function onlyEnum(resolver: Resolver, test: TypeTest): EnumType | undefined {
  if (test.kind !== "union") return enumOf(resolver, test);
  const others = test.types.filter((part) => part.kind !== "builtin" || /^(?:string|object)$/.test(part.name));
  return others.length === 1 ? onlyEnum(resolver, others[0]) : undefined;
}

function noteLiteral({ result, reporter }: Resolver, node: ast.Expression, type: EnumType): void {
  if (result.variantLiterals.has(node)) return;
  result.variantLiterals.set(node, type.binding);
  const texts = Object.values(type.variants);
  const parts = node.kind === "ArrayLiteral" ? node.elements : node.kind === "ObjectLiteral" ? node.properties : [node];
  for (const part of parts) {
    const text = part?.kind === "StringLiteral" ? part.value : part?.kind === "Property" ? keyOf(part) : undefined;
    const names = text === undefined ? [] : type.flags && part === node ? (text.match(/[^,]+/g) ?? []) : [text];
    const name = names.find((each) => !texts.includes(each));
    if (name === undefined) continue;
    const owner = `The enum \`${type.binding.name}\``;
    reporter.report("unknown-member", part!, { owner, name, suggestion: didYouMean(name, texts) });
  }
}
