import { isTypeAlias } from "../../resolve/bindings.js";
import { internalModule } from "../../resolve/builtins.js";
import { collectionAt } from "../../resolve/collections.js";
import { isXml } from "../../resolve/xml.js";
import type * as ast from "../../syntax/ast.js";
import { writeChain } from "./chains.js";
import { helperName, writeCollection, writeEntryDeletion } from "./collections.js";
import { enumName } from "./enums.js";
import { writeFunctionExpression, writeSignatureAndBody } from "./functions.js";
import { prelude, subjectName } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { writeMarkup } from "./markup.js";
import { isStoreVariable, isTimer, writeBound, writeConstant, writeMissing, writeWord } from "./names.js";
import { writePattern } from "./patterns.js";
import { markOpen, writeAssigned } from "./stores.js";
import { isDictionary, writeNamedType, writeTypeArguments, writeType } from "./types.js";
import { allButRename } from "./writer.js";

export function writeExpression(lowering: Lowering, node: ast.Expression | ast.Spread): void {
  lowering.blaming(node, () => {
    const enumType = lowering.resolver.result.variantLiterals.get(node);
    if (enumType) {
      lowering.write(`${enumName(lowering, enumType)}.from(`);
      writeUnbound(lowering, node);
      return lowering.write(")");
    }
    const collection = lowering.resolver.result.collectionLiterals.get(node);
    if (collection) return writeCollection(lowering, node as ast.ArrayLiteral | ast.ObjectLiteral, collection);
    const spelled = lowering.resolver.result.typeValues.get(node);
    if (spelled) {
      lowering.write(`(${prelude}.anything as { prototype: `);
      writeType(lowering, spelled);
      return lowering.write(" })");
    }
    const openType = lowering.open.get(node);
    if (openType) return lowering.write(`(${prelude}.anything as ${openType})`);
    const binding = lowering.binding(node);
    const converts =
      lowering.resolver.result.xmlConversions.has(node) && isXml(lowering.resolver, node as ast.Expression);
    const helper = converts ? "unlessXml" : lowering.references.get(node);
    if (helper) lowering.write(`${prelude}.${helper}(`);
    if (binding) writeBound(lowering, node as ast.Name, binding);
    else writeUnbound(lowering, node);
    if (helper) lowering.write(")");
  });
}

function writeUnbound(lowering: Lowering, node: ast.Expression | ast.Spread): void {
  switch (node.kind) {
    case "Identifier":
    case "Missing":
      return writeMissing(lowering, node);
    case "Qualified":
      return writeConstant(lowering, node);
    case "StringLiteral":
      return lowering.token(node, node.raw);
    case "NumberLiteral":
      if (lowering.bigints.has(node)) return lowering.write("0n");
      return lowering.write(
        node.decimal ? `(${node.raw} as ${lowering.moduleName(internalModule)}.decimal)` : node.raw,
      );
    case "BigIntLiteral":
    case "RegExpLiteral":
      return lowering.write(node.raw);
    case "KeywordExpression":
      if (node.word === "**") return lowering.write(`${lowering.moduleName(internalModule)}.allFlags`);
      return lowering.token(node, keywordText(lowering, node), allButRename);
    case "TemplateLiteral":
      return writeTemplate(lowering, node);
    case "ArrayLiteral":
      lowering.write("[");
      for (const element of node.elements) {
        if (element) writeExpression(lowering, element);
        lowering.write(", ");
      }
      return lowering.write("]");
    case "ObjectLiteral":
      return writeObject(lowering, node);
    case "FunctionExpression":
      return writeFunctionExpression(lowering, node);
    case "Parenthesized":
      return writeBetween(lowering, "(", node.expression, ")");
    case "New":
      return writeNew(lowering, node);
    case "ImportCall":
      lowering.write("import");
      return writeArguments(lowering, node.arguments);
    case "Spread":
      return writeBetween(lowering, "...", node.argument);
    case "Unary":
      if (node.operator === "delete" && writeEntryDeletion(lowering, node.argument)) return;
      return writeBetween(lowering, `${node.operator} `, node.argument);
    case "Await":
      return writeBetween(lowering, "await ", node.argument);
    case "Yield":
      return node.argument
        ? writeBetween(lowering, node.delegate ? "yield* " : "yield ", node.argument)
        : lowering.write("yield");
    case "Update":
      return writeBetween(lowering, node.prefix ? node.operator : "", node.target, node.prefix ? "" : node.operator);
    case "Conditional":
      if (lowering.skips(node, node.branches.length)) return;
      for (const { test, value } of node.branches) {
        writeExpression(lowering, test);
        writeBetween(lowering, " ? ", value, " : ");
      }
      return writeExpression(lowering, node.otherwise);
    case "Assignment":
      writePattern(lowering, node.target);
      lowering.write(` ${node.operator} `);
      return writeAssigned(lowering, node);
    case "Sequence":
      return lowering.list(node.expressions, (part) => writeExpression(lowering, part));
    case "XmlElement":
    case "XmlFragment":
      return writeMarkup(lowering, node);
    default:
      return writeChain(lowering, node);
  }
}

export function writeBetween(lowering: Lowering, before: string, node: ast.Expression | ast.Spread, after = ""): void {
  lowering.write(before);
  writeExpression(lowering, node);
  lowering.write(after);
}

/** `inside` is the source between the parentheses, where it is known. */
export function writeArguments(lowering: Lowering, nodes: (ast.Expression | ast.Spread)[], inside?: ast.Span): void {
  lowering.write("(");
  lowering.list(nodes, (node) => writeExpression(lowering, node));
  const last = nodes.at(-1);
  if (inside && !last) lowering.completeIn(inside);
  if (inside && last && last.kind !== "Spread" && lowering.source.slice(last.end, inside.end).includes(",")) {
    lowering.write(", ");
    lowering.completeIn({ start: last.end + 1, end: inside.end });
  }
  lowering.write(")");
}

function keywordText({ frame, subjectDepth }: Lowering, { word }: ast.KeywordExpression): string {
  if (word === "this") return frame.self;
  return word === "*" ? subjectName(subjectDepth) : word;
}

function writeTemplate(lowering: Lowering, { texts, expressions }: ast.TemplateLiteral): void {
  lowering.write(`\`${texts[0].raw}`);
  expressions.forEach((expression, index) =>
    writeBetween(lowering, "${", expression, `}${texts[index + 1]?.raw ?? ""}`),
  );
  lowering.write("`");
}

function writeObject(lowering: Lowering, node: ast.ObjectLiteral): void {
  lowering.write("{ ");
  for (const property of node.properties) {
    if (property.kind === "Spread" && collectionAt(lowering.resolver, property.argument))
      writeBetween(lowering, `...${helperName(lowering, "recordOf")}(`, property.argument, ")");
    else if (property.kind === "Spread") writeExpression(lowering, property);
    else lowering.blaming(property, () => writeProperty(lowering, property));
    lowering.write(", ");
  }
  lowering.completeIn({ start: (node.properties.at(-1)?.end ?? node.start) + 1, end: node.end - 1 });
  lowering.write(" }");
}

function writeProperty(lowering: Lowering, property: ast.Property): void {
  const { form, value } = property;
  if (form === "shorthand") return writeShorthand(lowering, value as ast.Identifier);
  if (form === "value" || value.kind !== "FunctionExpression") {
    writeKey(lowering, property);
    return writeBetween(lowering, ": ", value);
  }
  lowering.write(`${form === "method" ? "" : `${form} `}${value.async ? "async " : ""}${value.generator ? "*" : ""}`);
  writeKey(lowering, property);
  const { captured, members } = lowering.frame;
  lowering.inFrame({ self: "this", members: captured ?? members }, () => writeSignatureAndBody(lowering, value, form));
}

/** A shorthand stays one, if its name stays one identifier that is spelled the same. */
export function writeShorthand(lowering: Lowering, name: ast.Identifier): void {
  const binding = lowering.binding(name);
  const stays =
    binding?.kind === "local"
      ? lowering.localName(binding) === name.name && !binding.owner && !isStoreVariable(binding)
      : binding?.kind === "global" && !isTimer(name.name);
  if (stays) return writeExpression(lowering, name);
  lowering.write(`${name.name}: `);
  lowering.shorthand(name.name, () => writeExpression(lowering, name));
}

export function writeKey(lowering: Lowering, { key, computed }: ast.Property | ast.PatternProperty): void {
  if (computed) writeBetween(lowering, "[", key, "]");
  else if (key.kind === "Identifier") writeWord(lowering, key);
  else if (key.kind === "NumberLiteral") lowering.token(key, key.raw);
  else writeExpression(lowering, key);
}

function writeNew(lowering: Lowering, node: ast.New): void {
  const { callee } = node;
  const [name, typeArguments] = callee.kind === "TypeApplication" ? [callee.object, callee.arguments] : [callee, []];
  // Neither is a value in TypeScript, so only the type of the result is kept.
  if (isTypeAlias(lowering.binding(name)) || isDictionary(lowering, name as ast.Name, typeArguments)) {
    lowering.write(`${prelude}.cast<`);
    writeNamedType(lowering, name as ast.Name, typeArguments);
    lowering.write(">([");
    lowering.list(node.arguments, (argument) => writeExpression(lowering, argument));
    return lowering.write("])");
  }
  const isReference = /^whack\.ds\.(?:State|BindableReference)$/.test(lowering.platformName(callee) ?? "");
  if (isReference) markOpen(lowering, node.arguments[0]);
  // The parentheses keep `new` from a helper's call in the name.
  const isPlain = lowering.binding(name) !== undefined && lowering.binding(name)?.kind !== "open";
  writeBetween(lowering, isPlain ? "new " : "new (", name, isPlain ? "" : ")");
  writeTypeArguments(lowering, typeArguments);
  writeArguments(lowering, node.arguments, { start: callee.end + 1, end: node.end - 1 });
}
