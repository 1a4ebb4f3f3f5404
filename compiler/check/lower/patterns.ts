import type * as ast from "../../syntax/ast.js";
import { writeBetween, writeExpression, writeKey, writeShorthand } from "./expressions.js";
import type { Lowering } from "./lowering.js";
import { writeWord } from "./names.js";

/** Writes what a declaration declares, or what an assignment writes to. */
export function writePattern(lowering: Lowering, node: ast.Pattern): void {
  if (node.kind === "Missing" || (node.kind === "Identifier" && !node.name)) {
    return lowering.silently(() => writeWord(lowering, { ...node, kind: "Identifier", name: "" }));
  }
  if (node.kind !== "ArrayPattern" && node.kind !== "ObjectPattern") return writeExpression(lowering, node);
  lowering.blaming(node, () => {
    lowering.write(node.kind === "ArrayPattern" ? "[" : "{ ");
    for (const part of node.kind === "ArrayPattern" ? node.elements : node.properties) {
      if (part) lowering.blaming(part, () => writePart(lowering, part));
      lowering.write(", ");
    }
    if (node.rest) {
      lowering.write("...");
      writePattern(lowering, node.rest);
    }
    lowering.write(node.kind === "ArrayPattern" ? "]" : " }");
  });
}

function writePart(lowering: Lowering, part: ast.PatternElement | ast.PatternProperty): void {
  if (part.kind === "PatternProperty" && part.shorthand) {
    writeShorthand(lowering, part.target as ast.Identifier);
  } else {
    if (part.kind === "PatternProperty") {
      writeKey(lowering, part);
      lowering.write(": ");
    }
    writePattern(lowering, part.target);
  }
  if (part.initializer) writeBetween(lowering, " = ", part.initializer);
}
