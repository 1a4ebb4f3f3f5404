import { tagElements } from "../../resolve/builtins.js";
import { runtimeType } from "../../resolve/runtime-types.js";
import { summaryOf } from "../../resolve/summarize.js";
import type * as ast from "../../syntax/ast.js";
import { prelude } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { writeBound } from "./names.js";
import { writeType } from "./types.js";

/** What goes before and after an operand. */
export interface Wrapping {
  before?(): void;
  after(): void;
}

const partsOfNumber = new Set(["int", "uint", "short", "byte", "float"]);

/** `operand is Type`, in a form that TypeScript narrows by. */
export function typeTest(lowering: Lowering, type: ast.Type): Wrapping {
  const test = runtimeType(lowering.resolver, type);
  if (test.kind === "builtin" && partsOfNumber.has(test.name)) {
    return { before: () => lowering.write(`${prelude}.isWhole(`), after: () => lowering.write(")") };
  }
  const binding = type.kind === "NamedType" && type.arguments.length === 0 && lowering.binding(type.name);
  const isPlatform = binding && (binding.kind === "global" || binding.kind === "builtin");
  const isTag = binding && binding.kind === "global" && tagElements.has(binding.name);
  if (
    binding &&
    !isTag &&
    (isPlatform ? test.kind === "value" : summaryOf(lowering.resolver, binding)?.kind === "class")
  ) {
    // A type guard would go by shape, and so take a class for its subclass when that adds nothing.
    return {
      before: () => lowering.write("("),
      after() {
        lowering.write(" instanceof ");
        lowering.blaming(type, () => writeBound(lowering, type.name, binding));
        lowering.write(")");
      },
    };
  }
  return typedCall(lowering, "is", () => writeType(lowering, type));
}

export function typedCall(lowering: Lowering, helper: "is" | "as" | "cast", writeArgument: () => void): Wrapping {
  return {
    before() {
      lowering.write(`${prelude}.${helper}<`);
      writeArgument();
      lowering.write(">(");
    },
    after: () => lowering.write(")"),
  };
}

export function wrap({ before, after }: Wrapping, writeOperand: () => void): void {
  before?.();
  writeOperand();
  after();
}
