// The entries of Maps and Sets go through helpers that have their types.
import { internalModule } from "../../resolve/builtins.js";
import { entryOf, type Collection } from "../../resolve/collections.js";
import type * as ast from "../../syntax/ast.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { enumName } from "./enums.js";
import { writeBetween, writeExpression } from "./expressions.js";
import { prelude } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import type { Wrapping } from "./type-tests.js";

export function helperName(lowering: Lowering, name: string): string {
  return `${lowering.moduleName(internalModule)}.${name}`;
}

/** `m[k]`. After a `?.` it can only be read. */
export function entry(lowering: Lowering, link: ast.Index, collection: Collection, isOptional: boolean): Wrapping {
  const method = `${link.optional ? "?." : "."}${collection === "Map" ? "get" : "has"}(`;
  if (isOptional) return { after: () => writeBetween(lowering, method, link.index, ")!") };
  return {
    before: () => lowering.write(`${prelude}.entryOf${collection}(`),
    after: () => writeBetween(lowering, ", ", link.index, ").value"),
  };
}

/** Writes `delete m[k]`, if the operand is an entry. */
export function writeEntryDeletion(lowering: Lowering, operand: ast.Expression): boolean {
  const node = withoutParentheses(operand);
  if (node.kind !== "Index" || !entryOf(lowering.resolver, node)) return false;
  writeExpression(lowering, node.object);
  writeBetween(lowering, node.optional ? "?.delete(" : ".delete(", node.index, ")");
  return true;
}

export function writeCollection(
  lowering: Lowering,
  node: ast.ArrayLiteral | ast.ObjectLiteral,
  type: Collection,
): void {
  const isMarks = node.kind === "ObjectLiteral" && type === "Set";
  lowering.write(`${isMarks ? helperName(lowering, "setOf") : `new ${lowering.globalName(type)}`}([`);
  for (const part of node.kind === "ArrayLiteral" ? node.elements : node.properties) {
    if (part?.kind === "Property") lowering.blaming(part, () => writePair(lowering, part));
    else if (part?.kind === "Spread" && node.kind === "ObjectLiteral")
      lowering.blaming(part, () =>
        writeBetween(lowering, `...${helperName(lowering, "pairsOf")}(`, part.argument, ")"),
      );
    else if (part) writeExpression(lowering, part);
    lowering.write(", ");
  }
  lowering.write("])");
}

function writePair(lowering: Lowering, { key, computed, value }: ast.Property): void {
  const keyEnum = lowering.resolver.result.variantLiterals.get(key);
  lowering.write("[");
  if (computed || key.kind !== "Identifier") writeExpression(lowering, key);
  else lowering.write(keyEnum ? `${enumName(lowering, keyEnum)}.from("${key.name}")` : `"${key.name}"`);
  writeBetween(lowering, ", ", value, "]");
}
