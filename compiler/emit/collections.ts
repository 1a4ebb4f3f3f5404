// The entries of Maps and Sets, where the source spells them as properties.
import { entryOf, type Collection } from "../resolve/collections.js";
import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import type { Emitter } from "./context.js";
import { enumCode } from "./enums.js";
import { emitOperand } from "./expressions.js";
import { emitCompared } from "./identity.js";
import { emitArray } from "./literals.js";
import { quoted } from "./markup/pieces.js";

/** Writes `.get(k)` or the like for `[k]`. */
export function emitEntryCall(emitter: Emitter, { optional, index }: ast.Index, method: string): void {
  emitter.write(`${optional ? "?." : "."}${method}(`);
  if (index.kind === "Sequence") emitter.expression(index);
  else emitCompared(emitter, index);
  emitter.write(")");
}

/** Writes `delete m[k]`, if the operand is an entry. */
export function emitEntryDeletion(emitter: Emitter, operand: ast.Expression): boolean {
  const entry = withoutParentheses(operand);
  emitter.deleted.add(entry);
  if (entry.kind !== "Index" || !entryOf(emitter.resolver, entry)) return false;
  emitOperand(emitter, entry.object);
  emitEntryCall(emitter, entry, "delete");
  return true;
}

export function emitCollection(emitter: Emitter, node: ast.ArrayLiteral | ast.ObjectLiteral, type: Collection): void {
  emitter.write(
    node.kind === "ObjectLiteral" && type === "Set" ? `${emitter.helper("setOf")}(` : `new globalThis.${type}(`,
  );
  if (node.kind === "ArrayLiteral") emitArray(emitter, node);
  else {
    emitter.write("[");
    emitter.list(node.properties, (property) => emitPair(emitter, property));
    emitter.write("]");
  }
  emitter.write(")");
}

function emitPair(emitter: Emitter, property: ast.Property | ast.Spread): void {
  if (property.kind === "Spread") {
    emitter.write(`...${emitter.helper("pairsOf")}(`);
    emitter.expression(property.argument);
    return emitter.write(")");
  }
  const { key, computed, value } = property;
  const keyEnum = emitter.resolution.variantLiterals.get(key);
  emitter.write("[");
  if (computed || key.kind !== "Identifier") emitter.expression(key);
  else emitter.write(keyEnum ? `${enumCode(emitter, keyEnum)}.from(${quoted(key.name)})` : quoted(key.name));
  emitter.write(", ");
  emitter.expression(value);
  emitter.write("]");
}
