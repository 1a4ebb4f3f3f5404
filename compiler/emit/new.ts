import { isTypeAlias } from "../resolve/bindings.js";
import { namedType } from "../resolve/runtime-types.js";
import { summaryOf } from "../resolve/summarize.js";
import type { ClassSummary } from "../resolve/summary.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";
import { emitArguments, emitExpression, emitInParentheses } from "./expressions.js";
import { emitRuntimeType } from "./types.js";

export function emitNew(emitter: Emitter, node: ast.New): void {
  const callee = node.callee.kind === "TypeApplication" ? node.callee.object : node.callee;
  const binding = emitter.binding(callee);
  const typeArguments = node.callee.kind === "TypeApplication" ? node.callee.arguments : [];
  const isAlias = isTypeAlias(binding);
  if (isAlias || (typeArguments.length > 0 && binding?.kind === "global")) {
    const type = namedType(emitter.resolver, callee as ast.Name, typeArguments);
    if (type.kind === "builtin" && type.name === "dictionary") return emitDictionary(emitter, node);
    if (isAlias && type.kind === "value") {
      emitter.write("new ");
      emitRuntimeType(emitter, { kind: "value", value: type.value }, callee);
      return emitArguments(emitter, node.arguments);
    }
  }
  const summary = binding && summaryOf(emitter.resolver, binding);
  const kind = summary?.kind === "class" && (summary.enum ?? summary.cases) ? "enum" : summary?.kind;
  if (kind === "interface" || kind === "enum" || (summary?.kind === "class" && (summary.abstract ?? summary.static))) {
    const what =
      kind === "class" ? `${(summary as ClassSummary).static ? "a static" : "an abstract"} class` : `an ${kind}`;
    emitter.reporter.report("not-constructible", callee, { name: binding!.name, what });
  }
  emitter.write("new ");
  // In `new f().x` the arguments would go to `f`, so a callee that is lowered to a call needs parentheses.
  if (isPlainPath(emitter, callee)) emitExpression(emitter, callee);
  else emitInParentheses(emitter, callee);
  emitArguments(emitter, node.arguments);
}

/** `new Map(…)` for a `Map.<string, V>`. */
export function emitDictionary(emitter: Emitter, node: ast.New): void {
  emitter.write(emitter.helper("dictionary"));
  emitArguments(emitter, node.arguments);
}

function isPlainPath(emitter: Emitter, callee: ast.Expression): boolean {
  let node = callee;
  while (node.kind === "Member" && !emitter.binding(node)) node = node.object;
  const binding = emitter.binding(node);
  return binding !== undefined && binding.kind !== "open";
}
