import type { LocalBinding } from "../resolve/bindings.js";
import { referenceMetadata } from "../resolve/metadata.js";
import { pathOf } from "../resolve/nested.js";
import { summaryOf } from "../resolve/summarize.js";
import type * as ast from "../syntax/ast.js";
import { emitPattern } from "./assignments.js";
import { aliasName, emitAlias, emitClass } from "./classes.js";
import type { Emitter } from "./context.js";
import { conversionTo, emitStored } from "./conversions.js";
import { isComputedStatic, orderedFields } from "./fields.js";
import { emitClosure, emitFunction } from "./functions.js";
import { keyCode } from "./literals.js";
import { quoted } from "./markup/pieces.js";
import { nameCode } from "./names.js";
import { emitHookCall, emitReferencePattern, emitStore } from "./references.js";
import { defaultCode } from "./types.js";

export type NamedDefinition =
  ast.FunctionDefinition | ast.ClassDefinition | ast.InterfaceDefinition | ast.EnumDefinition;

export function outputName(emitter: Emitter, { name }: NamedDefinition): string {
  return (emitter.binding(name) as LocalBinding).outputName;
}

/** What a definition is called when the program runs: "Outer.Inner" for a nested one. */
export function fullName(emitter: Emitter, { name }: NamedDefinition): string {
  return pathOf(emitter.binding(name) as LocalBinding).join(".");
}

/** `declared`: the variables exist already, so this only gives them their values. */
export function emitVariables(emitter: Emitter, node: ast.VariableDefinition, declared = false): void {
  const isReference = referenceMetadata(node) !== undefined;
  emitter.write(declared ? "(" : isReference || node.keyword === "const" ? "const " : "let ");
  emitter.list(node.bindings, (variable) => {
    const { target, annotation, initializer } = variable;
    if (isReference && target.kind !== "Identifier") return emitReferencePattern(emitter, node, variable);
    emitPattern(emitter, target, true);
    emitter.write(" = ");
    if (isReference && (emitter.binding(target) as LocalBinding).topLevel) emitStore(emitter, node, variable);
    else if (isReference) emitHookCall(emitter, node, variable);
    else if (initializer)
      emitStored(emitter, initializer, target.kind === "Identifier" ? conversionTo(emitter, annotation) : undefined);
    else emitter.write(defaultCode(emitter, annotation, "undefined"));
  });
  if (declared) emitter.write(")");
}

/** `declared`: its variable exists already. `staticsApart`: a later step gives its static fields their values. */
export function emitDefinition(emitter: Emitter, node: NamedDefinition, declared = false, staticsApart = false): void {
  const name = outputName(emitter, node);
  emitter.mark(node.name.start);
  if (node.kind === "FunctionDefinition" && !emitter.resolution.functions.get(node)!.capturesThis)
    return emitFunction(emitter, node, name);
  if (node.kind === "ClassDefinition" && !declared && !aliasName(emitter, node))
    return emitClass(emitter, node, staticsApart);

  emitter.write(`${declared ? "" : "const "}${name} = `);
  if (node.kind === "FunctionDefinition") emitClosure(emitter, node);
  else if (node.kind === "EnumDefinition") emitEnum(emitter, node);
  else if (node.kind === "InterfaceDefinition") emitInterface(emitter, node);
  else if (aliasName(emitter, node)) emitAlias(emitter, node);
  else emitClass(emitter, node, staticsApart);
  emitter.write(";");
}

function emitEnum(emitter: Emitter, node: ast.EnumDefinition): void {
  emitter.write(`/* @__PURE__ */ ${emitter.helper("enumType")}(${quoted(fullName(emitter, node))}, `);
  emitter.braces(() => {
    for (const { name, value } of node.variants) emitter.line(`${keyCode(name.name)}: ${quoted(value)},`);
  });
  emitter.write(")");
}

function emitInterface(emitter: Emitter, node: ast.InterfaceDefinition): void {
  const values = [quoted(fullName(emitter, node)), ...interfaceCodes(emitter, node.extends)];
  const type = `/* @__PURE__ */ ${emitter.helper("interfaceType")}(${values.join(", ")})`;
  const holder = emitter.resolution.defaults.get(node);
  if (!holder) return emitter.write(type);
  emitter.write(`/* @__PURE__ */ ${emitter.helper("withDefaults")}(${type}, `);
  emitClass(emitter, holder, false);
  emitter.write(")");
}

/** Of these types, the interfaces that are values. One from TypeScript is not. */
export function interfaceCodes(emitter: Emitter, types: readonly ast.NamedType[]): string[] {
  return types.flatMap(({ name }) => {
    const binding = emitter.binding(name);
    const kind = binding && summaryOf(emitter.resolver, binding)?.kind;
    const isUnseenSource = kind === "foreign" && binding?.kind === "package" && binding.path?.endsWith(".sx");
    if (kind === "interface" || isUnseenSource) return [nameCode(emitter, name)];
    const isSource = binding?.kind === "local" || (binding?.kind === "package" && binding.path?.endsWith(".sx"));
    if (isSource && kind && kind !== "foreign" && kind !== "type")
      emitter.reporter.report("not-an-interface", name, { name: binding.name });
    return [];
  });
}

/**
 * The definitions of a block that JavaScript would not hoist, but that can stand first. Parents come
 * before children.
 */
export function hoistedDefinitions(
  emitter: Emitter,
  statements: readonly ast.Statement[],
): Set<ast.Statement> | undefined {
  let candidates: Set<ast.Node> | undefined;
  for (const node of statements) if (needsHoisting(emitter, node)) (candidates ??= new Set()).add(node);
  if (!candidates) return undefined;

  const hoisted = new Set<ast.Statement>();
  const hoist = (node: ast.Statement): boolean => {
    if (!candidates.delete(node)) return hoisted.has(node) || !statements.includes(node);
    const parents =
      node.kind === "ClassDefinition"
        ? [node.extends, ...node.implements]
        : node.kind === "InterfaceDefinition"
          ? node.extends
          : [];
    const isReady = parents.every((type) => {
      const parent = type && emitter.binding(type.name);
      if (parent?.kind !== "local" || parent.topLevel) return !type || parent !== undefined;
      return parent.form !== "var" && parent.form !== "const" && hoist(parent.declaration as ast.Statement);
    });
    if (isReady) hoisted.add(node);
    return isReady;
  };
  // A field of any other class may convert to an enum.
  for (const node of candidates) if ("enum" in node) hoist(node);
  for (const node of candidates) hoist(node as ast.Statement);
  return hoisted;
}

function needsHoisting(emitter: Emitter, node: ast.Statement): boolean {
  if (node.kind === "FunctionDefinition") return emitter.resolution.functions.get(node)!.capturesThis;
  if (node.kind === "ClassDefinition") return !orderedFields(emitter, node).some(isComputedStatic);
  return node.kind === "EnumDefinition" || node.kind === "InterfaceDefinition";
}
