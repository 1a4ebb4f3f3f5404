import { findMetadata, referenceKind } from "../../resolve/metadata.js";
import type * as ast from "../../syntax/ast.js";
import { writeClass } from "./classes.js";
import { writeBetween } from "./expressions.js";
import { writeFunction } from "./functions.js";
import { prelude } from "./generated-names.js";
import { writeInterface } from "./interfaces.js";
import type { Lowering } from "./lowering.js";
import { isStoreVariable, writeWord } from "./names.js";
import { writePattern } from "./patterns.js";
import { isAbsent, writeInitialState, writeTypeAndValue } from "./stores.js";
import { writeAnnotation, writeType, writeTypeParameters } from "./types.js";

export function writeDefinition(lowering: Lowering, node: ast.Definition): void {
  const exported = isExported(lowering, node) ? "export " : "";
  lowering.comments(node);
  lowering.write(exported);
  switch (node.kind) {
    case "VariableDefinition":
      if (isStoreVariable(lowering.binding(node.bindings[0].target))) return writeStores(lowering, node);
      writeVariables(lowering, node);
      lowering.write(";");
      return forgetInitialValues(lowering, node);
    case "FunctionDefinition":
      return writeFunction(lowering, node);
    case "ClassDefinition":
      return writeClass(lowering, node, exported);
    case "InterfaceDefinition":
      return writeInterface(lowering, node, exported);
    case "EnumDefinition":
      return writeEnum(lowering, node, exported);
    case "TypeDefinition":
      return writeTypeDefinition(lowering, node);
  }
}

/** Whether a definition can say `export` itself. One that goes by another name is exported at the end of the file. */
export function isExported(lowering: Lowering, node: ast.Definition): boolean {
  const names = node.kind === "VariableDefinition" ? node.bindings.map(({ target }) => target) : [node.name];
  return names.every((name) => {
    const binding = lowering.binding(name);
    if (binding?.kind === "local" && binding.owner) return true;
    return binding?.kind === "local" && binding.exported && lowering.localName(binding) === binding.name;
  });
}

/** A `[State]`, `[Bindable]` or `[Context]` variable is lowered as a plain one, of the type that it holds. */
export function writeVariables(lowering: Lowering, node: ast.VariableDefinition): void {
  const kind = referenceKind(node);
  lowering.write(kind === "context" || (node.keyword === "const" && !kind) ? "const " : "let ");
  lowering.list(node.bindings, (variable) => {
    writePattern(lowering, variable.target);
    writeVariableRest(lowering, node, variable);
  });
}

function writeStores(lowering: Lowering, node: ast.VariableDefinition): void {
  lowering.write("const ");
  lowering.list(node.bindings, (variable) => {
    writePattern(lowering, variable.target);
    writeInitialState(lowering, variable);
  });
  lowering.write(";");
}

/** What follows the name of a variable or a field. */
export function writeVariableRest(
  lowering: Lowering,
  node: ast.VariableDefinition,
  variable: ast.VariableBinding,
): void {
  const metadata = findMetadata(node, "Context");
  const context = metadata && lowering.resolver.result.metadataNames.get(metadata);
  if (context) {
    writeAnnotation(lowering, variable.annotation);
    return writeBetween(lowering, ` = ${prelude}.provided(`, context, ")");
  }
  writeTypeAndValue(lowering, variable, referenceKind(node) !== undefined);
  if (!variable.initializer) lowering.write(` = ${prelude}.anything`);
}

/**
 * TypeScript takes a variable to hold its initial value until it sees an assignment. A reference has that value only
 * in the first render, and TypeScript does not see what a nested function assigns.
 */
function forgetInitialValues(lowering: Lowering, node: ast.VariableDefinition): void {
  const kind = referenceKind(node);
  for (const { target, annotation, initializer } of node.bindings) {
    if (!initializer || target.kind !== "Identifier") continue;
    const binding = lowering.binding(target);
    // Of a type that spells out its choices, the first value is still a fair guess.
    const hasChoices = annotation?.kind === "NullableType" || annotation?.kind === "UnionType";
    const mayChange = isAbsent(initializer) || (binding?.kind === "local" && binding.written && !hasChoices);
    if (!kind && (node.keyword === "const" || !mayChange)) continue;
    lowering.copy(() => writeBetween(lowering, " ", target, ` = ${prelude}.anything;`));
  }
}

function writeEnum(lowering: Lowering, node: ast.EnumDefinition, exported: string): void {
  lowering.write("const ");
  writePattern(lowering, node.name);
  lowering.write(" = {\n");
  for (const { doc, name, value } of node.variants) {
    lowering.doc(doc);
    writeWord(lowering, name);
    lowering.write(`: ${JSON.stringify(value)},\n`);
  }
  lowering.write(`} as const;\n${exported}type `);
  writePattern(lowering, node.name);
  lowering.write(` = ${node.variants.map(({ value }) => JSON.stringify(value)).join(" | ") || "never"};`);
}

/** `outer` are the type parameters of the class that it is nested in. */
export function writeTypeDefinition(
  lowering: Lowering,
  node: ast.TypeDefinition,
  outer: ast.TypeParameter[] = [],
): void {
  lowering.write("type ");
  writePattern(lowering, node.name);
  writeTypeParameters(lowering, node.typeParameters, true, outer);
  lowering.write(" = ");
  writeType(lowering, node.type);
  lowering.write(";");
}
