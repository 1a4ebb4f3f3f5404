import type { Binding } from "../resolve/bindings.js";
import { enumOf } from "../resolve/enums.js";
import { runtimeType, type TypeTest } from "../resolve/runtime-types.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";
import { enumCode } from "./enums.js";
import { quoted } from "./markup/pieces.js";
import { holderCode, tagTypeCode } from "./names.js";

/** Writes a type as the right side of `instanceof`. A cast lets any value pass a type that is erased. */
export function emitTypeTest(emitter: Emitter, type: ast.Type, isCast = false): void {
  const test = runtimeType(emitter.resolver, type);
  if (!isCast && isErased(test)) {
    emitter.reporter.report("untestable-type", type, { name: emitter.text.slice(type.start, type.end) });
  }
  emitter.mark(type.start);
  emitRuntimeType(emitter, test, type);
}

function isErased(test: TypeTest): boolean {
  return test.kind === "erased" || ((test.kind === "union" || test.kind === "nonNull") && test.types.some(isErased));
}

/** `isElement`: it is part of a Set's or a Map's type, where one that only TypeScript knows lets any value pass. */
export function emitRuntimeType(emitter: Emitter, test: TypeTest, span: ast.Span, isElement = false): void {
  if ("elements" in test && test.elements) {
    const helper = test.kind === "builtin" ? "dictionaryType" : test.elements.length === 1 ? "setType" : "mapType";
    emitter.write(`${emitter.helper(helper)}(`);
    emitter.list(test.elements, (part) => emitRuntimeType(emitter, part, span, true));
    return emitter.write(")");
  }
  switch (test.kind) {
    case "any":
    case "erased":
      return emitter.write(hoistType(emitter, "anyType", "builtinType", '"*"'));
    case "builtin":
      return emitter.write(hoistType(emitter, `${test.name}Type`, "builtinType", quoted(test.name)));
    case "literal":
      return emitter.verbatim(`${emitter.helper("literalType")}(${test.code})`);
    case "record":
      return emitter.write(hoistType(emitter, "record", "recordType", test.keys.map(quoted).join(", ")));
    case "value": {
      const tag = tagTypeCode(emitter, "start" in test.value ? emitter.binding(test.value) : test.value);
      if (tag) return emitter.write(tag);
      const place = isElement && foreignPlace(emitter, test.value);
      if (place)
        return emitter.write(`${emitter.helper("typeAt")}(${place[0]}, ${place.slice(1).map(quoted).join(", ")})`);
      if ("start" in test.value) return emitter.expression(test.value);
      return emitter.write(
        test.value.kind === "global" ? `globalThis.${test.value.name}` : holderCode(emitter, span, test.value),
      );
    }
    default:
      emitter.write(`${emitter.helper(`${test.kind}Type`)}(`);
      emitter.list(test.types, (part) => emitRuntimeType(emitter, part, span, isElement));
      emitter.write(")");
  }
}

/** For a type from outside `.sx`, which may have no value: the code of an object, and the path to the type in it. */
function foreignPlace(emitter: Emitter, value: ast.Name | Binding): string[] | undefined {
  const path: string[] = [];
  let root = value as ast.Expression | Binding;
  for (; root.kind === "Member" && !emitter.binding(root); root = root.object) path.unshift(root.name.name);
  const binding = "start" in root ? emitter.binding(root) : root;
  if (binding?.kind === "global") return ["globalThis", binding.name, ...path];
  if (binding?.kind === "builtin" && !binding.module && binding.target) return ["globalThis", binding.target, ...path];
  if (binding?.kind !== "local" || binding.declaration.kind !== "ModuleImport") return undefined;
  const { source, specifiers } = binding.declaration;
  const { imported, typeOnly } = specifiers.find(({ local }) => local === binding.identifier)!;
  // A module that gives only types need not exist when the program runs.
  const module = typeOnly ? "null" : emitter.importName(source.value, "*", "module");
  return imported === "*" ? [module, ...path] : [module, imported, ...path];
}

function hoistType(emitter: Emitter, hint: string, helper: string, values: string): string {
  return emitter.hoist(hint, `/* @__PURE__ */ ${emitter.helper(helper)}(${values})`);
}

const defaults = new Map([
  ...["int", "uint", "short", "byte", "float", "number"].map((name) => [name, "0"] as const),
  ["bigint", "0n"],
  ["boolean", "false"],
  ["string", '""'],
  ["undefined", "undefined"],
]);

/** The value of a variable of this type that is given none. */
export function defaultCode(emitter: Emitter, type: ast.Type | null, untyped: "null" | "undefined"): string {
  let test = type && runtimeType(emitter.resolver, type);
  if (test?.kind === "nonNull") [test] = test.types;
  if (!test || test.kind === "any") return untyped;
  const enumType = test.kind === "value" ? enumOf(emitter.resolver, test) : undefined;
  if (enumType?.flags) return `${enumCode(emitter, enumType.binding)}.from(0)`;
  return (test.kind === "builtin" && defaults.get(test.name)) || "null";
}
