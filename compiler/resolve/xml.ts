// XML as data: which values are XML or may be, which literals are data, and where XML is stored as its text.
import { stringMethodNames, xmlMethodNames } from "../../src/xml/method-names.js";
import type * as ast from "../syntax/ast.js";
import { walk, withoutParentheses } from "../syntax/walk.js";
import type { Binding } from "./bindings.js";
import { xmlModule } from "./builtins.js";
import { decimalHelper } from "./decimals.js";
import { declaredType, initialValue } from "./declared-types.js";
import type { Resolver } from "./resolver.js";
import { isPrimitiveLiteral, isType, outcomes } from "./rules.js";
import { namedType, runtimeType, withoutNull, type TypeTest } from "./runtime-types.js";
import { summaryOf } from "./summarize.js";

/** As the name of a child, each of these reads as a function too. */
export const methodNames: ReadonlySet<string> = new Set([...xmlMethodNames, ...stringMethodNames]);

const givesXml = /^(?:child(?:ren)?|elements|descendants|attributes?|text|parent|filter|copy|clone|\w+Child\w*)$/;
const maxDepth = 50;

function bindingOf({ result }: Resolver, test: TypeTest): Binding | undefined {
  return test.kind !== "value" ? undefined : "start" in test.value ? result.bindings.get(test.value) : test.value;
}

export function isXmlClass(binding: Binding | undefined): binding is Binding & { kind: "builtin" } {
  return binding?.kind === "builtin" && binding.module === xmlModule && /^XML/.test(binding.target!);
}

/** `XML` or `XMLList`, if a type is one of them. */
export function xmlClassOf(resolver: Resolver, test: TypeTest): (Binding & { kind: "builtin" }) | undefined {
  const binding = bindingOf(resolver, withoutNull(test));
  return isXmlClass(binding) ? binding : undefined;
}

/** Whether this file shows that the value is XML: it is declared so, or is reached from what is. */
export function isXml(resolver: Resolver, expression: ast.Expression): boolean {
  const { bindings } = resolver.result;
  let node: ast.Expression | undefined = expression;
  for (let depth = 0; node && resolver.namesXml && depth < maxDepth; depth++) {
    node = withoutParentheses(node);
    const type = declaredType(resolver, node);
    if (type) return xmlClassOf(resolver, runtimeType(resolver, type)) !== undefined;
    if (bindings.has(node)) {
      node = resolver.itemSources.get(bindings.get(node)) ?? initialValue(resolver, node);
    } else if (node.kind === "Call") {
      const { callee }: ast.Call = node;
      if (node.xmlOperator || isXmlClass(bindings.get(callee.kind === "Member" ? callee.object : callee))) return true;
      node = callee.kind === "Member" && givesXml.test(callee.name.name) ? callee.object : undefined;
    } else {
      node = "object" in node ? node.object : undefined;
    }
  }
  return false;
}

function admitsXml(resolver: Resolver, test: TypeTest): boolean {
  if (test.kind === "union" || test.kind === "nonNull") return test.types.some((part) => admitsXml(resolver, part));
  const isOpen = test.kind === "any" || test.kind === "erased" || (test.kind === "builtin" && test.name === "object");
  return isOpen || xmlClassOf(resolver, test) !== undefined;
}

/** False where the syntax or an annotation rules it out, so that the usual code stays plain. */
export function mayBeXml(resolver: Resolver, expression: ast.Expression): boolean {
  const { bindings } = resolver.result;
  return outcomes(expression).some((node) => {
    const type = declaredType(resolver, node);
    if (type) return admitsXml(resolver, runtimeType(resolver, type));
    const binding = bindings.get(node);
    if (binding?.kind === "global" || binding?.kind === "builtin") return false;
    if (binding) {
      const value = initialValue(resolver, node);
      const isDefinition = /^(?:class|enum|function)$/.test(summaryOf(resolver, binding)?.kind ?? "");
      const startsPrimitive = value && isPrimitiveLiteral(value) && value.kind !== "KeywordExpression";
      return !isDefinition && (!startsPrimitive || (resolver.namesXml && binding.kind === "local" && binding.written));
    }
    if (node.kind === "Member") return node.name.name !== "length" ? mayHoldXml(resolver, node) : resolver.namesXml;
    if (node.kind === "Call") return !/^(?:String|Number|u?int)$/.test(bindings.get(node.callee)?.name ?? "");
    if (node.kind === "Binary") return node.operator === "+" && resolver.namesXml;
    if (node.kind === "KeywordExpression") return node.word === "*";
    return /^(?:Index|AttributeAccess|Filter|Await|Assignment|Sequence)$/.test(node.kind);
  });
}

function mayHoldXml(resolver: Resolver, { object }: ast.Member): boolean {
  const holder = resolver.result.bindings.get(object);
  return !holder || (holder.kind !== "global" && summaryOf(resolver, holder)?.kind !== "enum");
}

/** Marks the literals that a value is made of: its branches, items and operands, and what its `map` gives. */
function markData(resolver: Resolver, value: ast.Expression | ast.Spread | null, name?: string): void {
  if (!value) return;
  for (const node of outcomes(value.kind === "Spread" ? value.argument : value)) {
    if (node.kind === "XmlElement" || node.kind === "XmlFragment") {
      resolver.dataLiterals.set(node.start, name ?? (node.kind === "XmlElement" ? "XML" : "XMLList"));
      walk(node, (part) => {
        if (part.kind === "XmlInterpolation") markData(resolver, part.expression);
        return part.kind.startsWith("Xml") && part.kind !== "XmlInterpolation";
      });
    } else if (node.kind === "ArrayLiteral") {
      for (const element of node.elements) markData(resolver, element);
    } else if (node.kind === "Binary" && node.operator === "+") {
      let left: ast.Expression = node;
      for (; left.kind === "Binary" && left.operator === "+"; left = left.left) markData(resolver, left.right);
      markData(resolver, left);
    } else if (node.kind === "Call" && node.callee.kind === "Member" && /^(?:flatM|m)ap$/.test(node.callee.name.name)) {
      const [change] = node.arguments;
      if (change?.kind === "FunctionExpression") for (const result of resultsOf(change)) markData(resolver, result);
    }
  }
}

/** What a function's own `return`s give. */
export function resultsOf({ body }: ast.FunctionExpression | ast.FunctionDefinition): ast.Expression[] {
  if (body?.kind !== "Block") return body ? [body] : [];
  const results: ast.Expression[] = [];
  walk(body, (node) => {
    if (node.kind === "Return" && node.argument) results.push(node.argument);
    return node.kind !== "FunctionExpression" && node.kind !== "FunctionDefinition";
  });
  return results;
}

/** Notes what a declared type asks of a value that has to do with XML. */
export function expectXml(resolver: Resolver, value: ast.Expression, declared: TypeTest): void {
  const test = withoutNull(declared);
  const wanted = xmlClassOf(resolver, test.kind === "array" ? test.types[0] : test);
  const classes = test.kind === "union" ? test.types.filter(({ kind }) => kind !== "builtin") : [];
  if (classes.length > 0 && classes.every((part) => xmlClassOf(resolver, part))) return markData(resolver, value);
  if (wanted) return markData(resolver, value, test.kind === "array" ? undefined : wanted.target);
  const isList = test.kind === "array";
  const primitive = primitiveFor(resolver, isList ? test.types[0] : declared);
  if (primitive && mayBeXml(resolver, value))
    resolver.result.xmlConversions.set(value, isList ? `[${primitive}]` : primitive);
}

/** What XML converts to where that type is declared: "string", "number?" and so on. */
function primitiveFor(resolver: Resolver, declared: TypeTest): string | undefined {
  const test = withoutNull(declared);
  const binding = bindingOf(resolver, test);
  const summary = binding && summaryOf(resolver, binding);
  const isEnum = summary?.kind === "enum" || (summary?.kind === "class" && summary.enum);
  const builtin = test.kind === "builtin" ? test.name.replace(/^(?:u?int|short|byte|float)$/, "number") : "";
  const name = isEnum ? "string" : builtin;
  if (!/^(?:string|number|boolean|bigint)$/.test(name)) return undefined;
  return declared.kind === "union" ? `${name}?` : name;
}

function noteItem(resolver: Resolver, target: ast.Pattern | undefined, list: ast.Expression): void {
  if (target?.kind === "Identifier") resolver.itemSources.set(resolver.result.bindings.get(target), list);
}

function noteOperands(resolver: Resolver, node: ast.Binary | ast.Assignment, operands: ast.Expression[]): void {
  const known = operands.find((operand) => isXml(resolver, operand));
  if (known && /^(?:[=!]?=|\+=?)$/.test(node.operator)) for (const operand of operands) markData(resolver, operand);
  // `i < list.length` would compare with the children of that name, and seldom find any.
  const isCount = known?.kind === "Member" && known.name.name === "length" && known.object.kind !== "Index";
  const other = operands.find((operand) => operand !== known)!;
  if (isCount && (/^[<>]=?$/.test(node.operator) || (node.operator !== "=" && other.kind === "NumberLiteral")))
    resolver.reporter.report("xml-length", known.name);
  if (decimalHelper(resolver, node)) {
    for (const operand of node.kind === "Binary" ? operands : [node.value])
      if (mayBeXml(resolver, operand)) resolver.result.xmlConversions.set(operand, "number");
  } else if (known && node.operator[0] === "+" && !resolver.result.xmlConversions.has(known)) {
    const isNumber = (part: ast.Expression): boolean => (initialValue(resolver, part) ?? part).kind === "NumberLiteral";
    if (operands.some(isNumber)) resolver.reporter.report("xml-sum", known);
  }
}

/** Call it for each node, parents first, after `expectXml`. */
export function noteXml(resolver: Resolver, node: ast.Node): void {
  if (node.kind === "ForIn" && node.form !== "in" && node.left.kind === "VariableDefinition") {
    noteItem(resolver, node.left.bindings[0].target, node.right);
  } else if (node.kind === "Call" || node.kind === "New") {
    const { callee, arguments: values } = node;
    const isMethod = callee.kind === "Member" && isXml(resolver, callee.object);
    if (isMethod && values[0]?.kind === "FunctionExpression")
      noteItem(resolver, values[0].parameters[0]?.target, callee.object);
    const cast = node.kind === "Call" && values.length === 1 && resolver.result.bindings.get(callee);
    if (cast && values[0].kind !== "Spread" && !isXmlClass(cast) && (isType(cast) === true || cast.name === "boolean"))
      expectXml(resolver, values[0], namedType(resolver, callee as ast.Name, []));
    if (isMethod || isXmlClass(resolver.result.bindings.get(callee)))
      for (const value of values) markData(resolver, value);
  } else if (node.kind === "TypeOperation" && node.operator === "as") {
    const wanted = xmlClassOf(resolver, runtimeType(resolver, node.type));
    if (wanted) markData(resolver, node.left, wanted.target);
  } else if (node.kind === "Binary") {
    noteOperands(resolver, node, [node.left, node.right]);
  } else if (node.kind === "Assignment" && !node.target.kind.endsWith("Pattern")) {
    noteOperands(resolver, node, [node.target as ast.Expression, node.value]);
  }
}
