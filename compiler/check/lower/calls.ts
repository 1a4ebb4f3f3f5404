import { runtimeModule, tagElements } from "../../resolve/builtins.js";
import { invokedClass } from "../../resolve/collections.js";
import { namedType } from "../../resolve/runtime-types.js";
import { isType } from "../../resolve/rules.js";
import type * as ast from "../../syntax/ast.js";
import { enumName } from "./enums.js";
import { writeEmitted } from "./events.js";
import { writeArguments, writeExpression } from "./expressions.js";
import { prelude } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { markOpen, writeReference } from "./stores.js";
import { typedCall, wrap } from "./type-tests.js";
import { writeNamedType, writeTypeArguments } from "./types.js";

/** How to write a call that is no call to TypeScript: a cast, `Embed` or `whack.ds.reference`. */
export function specialCall(lowering: Lowering, call: ast.Call): (() => void) | undefined {
  const { callee } = call;
  const [name, typeArguments] = callee.kind === "TypeApplication" ? [callee.object, callee.arguments] : [callee, []];
  const platformName = lowering.platformName(name);
  if (platformName === "Embed") return () => lowering.write(`(${prelude}.anything as ${embeddedType(lowering, call)})`);

  const binding = lowering.binding(name);
  const certainty = binding && isType(binding);
  const invoked =
    certainty === true &&
    invokedClass(lowering.resolver, namedType(lowering.resolver, name as ast.Name, typeArguments));
  if (invoked) {
    return () => {
      if (invoked === binding) writeExpression(lowering, name);
      else lowering.write(enumName(lowering, invoked));
      lowering.write(".meta$invoke");
      writeTypeArguments(lowering, typeArguments);
      writeCallArguments(lowering, call);
    };
  }

  const [operand, ...others] = call.arguments;
  if (!operand || operand.kind === "Spread" || others.length > 0) return undefined;
  if (platformName === "whack.ds.reference") return () => writeReference(lowering, operand);
  if (!certainty) return undefined;
  if (certainty === "maybe" && typeArguments.length === 0 && !tagElements.has(platformName ?? "")) {
    return () => {
      lowering.write(`${prelude}.castOrCall`);
      writeArguments(lowering, [name, operand]);
    };
  }
  const writeType = (): void => {
    if (platformName !== "whack.ds.BindableReference" || typeArguments.length === 0) {
      return lowering.blaming(callee, () => writeNamedType(lowering, name as ast.Name, typeArguments));
    }
    lowering.write(`${prelude}.BindTarget`);
    writeTypeArguments(lowering, typeArguments);
  };
  return () => wrap(typedCall(lowering, "cast", writeType), () => writeExpression(lowering, operand));
}

function embeddedType(lowering: Lowering, call: ast.Call): string {
  const types = call.arguments.slice(1).map((argument) => (argument.kind === "Assignment" ? argument.value : argument));
  const has = (mediaType: string): boolean =>
    types.some((type) => type.kind === "StringLiteral" && type.value === mediaType);
  if (has("text/css")) return `${lowering.moduleName(runtimeModule)}.StyleSheet`;
  return has("application/octet-stream") ? "Uint8Array<ArrayBuffer>" : "string";
}

export function writeCallArguments(lowering: Lowering, call: ast.Call): void {
  const {
    callee,
    arguments: [first, second],
  } = call;
  if (call.optional) lowering.write("?.");
  if (writeEmitted(lowering, call)) return;
  // `createContext(null)` and `reduce(add, [])` say nothing of what will be held later.
  const isStore = /^whack\.ds\.(?:createContext|useState|useBindable)$/.test(lowering.platformName(callee) ?? "");
  const isFold = callee.kind === "Member" && /^reduce(?:Right)?$/.test(callee.name.name);
  if (isStore || isFold) markOpen(lowering, isStore ? first : second);
  const isClosed = lowering.source[call.end - 1] === ")";
  writeArguments(lowering, call.arguments, { start: callee.end + 1, end: isClosed ? call.end - 1 : call.end });
}
