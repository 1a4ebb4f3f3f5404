import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import type { Binding, LocalBinding } from "./bindings.js";
import { builtinClass, findBuiltin, runtimeModule } from "./builtins.js";
import { classInfo } from "./class-info.js";
import { interfaceSummary } from "./interfaces.js";
import { referenceMetadata } from "./metadata.js";
import { resolveNames } from "./module.js";
import { definitionName, outermost } from "./nested.js";
import type { Resolver } from "./resolver.js";
import { mapValues, runtimeType } from "./runtime-types.js";
import type { RuntimeType, Shape, Summary, ValueName } from "./summary.js";
import { maxSummaryDepth } from "./workspace.js";
import { renamed, shapeOf } from "./shapes.js";

/** What is known of the definition that a binding names, if it names one. */
export function summaryOf(resolver: Resolver, binding: Binding): Summary | undefined {
  if (binding.kind === "package") return binding.summary;
  if (binding.kind === "builtin") return builtinClass(binding);
  return binding.kind === "local" && binding.form !== "type" ? summarize(resolver, binding) : undefined;
}

export function summarize(resolver: Resolver, { declaration, identifier, reference, form }: LocalBinding): Summary {
  switch (declaration.kind) {
    case "ClassDefinition":
      return classInfo(resolver, declaration).summary;
    case "FunctionDefinition":
      return { kind: "function", hook: isHook(declaration) };
    case "EnumDefinition":
      return enumSummary(resolver, declaration);
    case "InterfaceDefinition":
      return interfaceSummary(resolver, declaration);
    case "TypeDefinition":
      return { kind: "type", runtime: aliasedType(resolver, declaration), shape: aliasedShape(resolver, declaration) };
    case "ModuleImport": {
      const { imported } = declaration.specifiers.find(({ local }) => local === identifier)!;
      const builtin = declaration.source.value === runtimeModule ? findBuiltin("whack.ds", imported) : undefined;
      return (builtin && builtinClass(builtin)) ?? { kind: "foreign" };
    }
    default:
      return reference === "state" ? { kind: "variable", reference, constant: form === "const" } : { kind: "variable" };
  }
}

function aliasedType(resolver: Resolver, node: ast.TypeDefinition): RuntimeType<ValueName> {
  const { unfinishedAliases } = resolver.workspace;
  // Aliases of several files may name each other, as the parts of a tree do.
  if (unfinishedAliases.has(node) || unfinishedAliases.size > maxSummaryDepth) return { kind: "erased" };
  unfinishedAliases.add(node);
  resolveNames(resolver);
  const type = mapValues(runtimeType(resolver, node.type), (name) => valueName(resolver, name));
  unfinishedAliases.delete(node);
  return type;
}

function aliasedShape(resolver: Resolver, node: ast.TypeDefinition): Shape<ValueName> {
  return renamed(shapeOf(resolver, node.type, node.typeParameters), (name) => valueName(resolver, name));
}

function enumSummary({ summaries }: Resolver, node: ast.EnumDefinition): Summary {
  let summary = summaries.get(node);
  if (!summary) {
    summary = {
      kind: "enum",
      variants: Object.fromEntries(node.variants.map(({ name, value }) => [name.name, value])),
    };
    summaries.set(node, summary);
  }
  return summary;
}

/** How another file can name what a type of this one tests against. */
function valueName(resolver: Resolver, value: ast.Name | Binding): ValueName | undefined {
  const binding = "start" in value ? resolver.result.bindings.get(value) : value;
  if (binding?.kind === "global") return { global: binding.name };
  if (binding?.kind === "package" || binding?.kind === "builtin") return { definition: binding.qualifiedName };
  return binding?.kind === "local" && outermost(binding).exported
    ? { definition: definitionName(resolver, binding) }
    : undefined;
}

export function isHookName(name: string): boolean {
  return /^use(?:[\p{Lu}\d_]|$)/u.test(name);
}

/** The last name of a callee: "useClock" in `time.useClock.<int>(…)`. */
export function calleeName({ callee }: ast.Call): string {
  const named = callee.kind === "TypeApplication" ? callee.object : callee;
  if (named.kind === "Identifier") return named.name;
  return named.kind === "Member" || named.kind === "Qualified" ? named.name.name : "";
}

/** Whether a function is a custom hook, by its name or by what stands at its top level, where hooks must. */
export function isHook({ name, body }: ast.FunctionDefinition): boolean {
  if (isHookName(name.name)) return true;
  if (body?.kind !== "Block") return isHookCall(body);
  return body.body.some((statement) => {
    if (statement.kind === "ExpressionStatement") return isHookCall(statement.expression);
    if (statement.kind === "Return") return isHookCall(statement.argument);
    if (statement.kind !== "VariableDefinition") return false;
    return (
      referenceMetadata(statement) !== undefined ||
      statement.bindings.some(({ initializer }) => isHookCall(initializer))
    );
  });
}

export function isHookCall(expression: ast.Expression | null): boolean {
  const inner = expression && withoutParentheses(expression);
  return inner?.kind === "Call" && isHookName(calleeName(inner));
}

/** Whether a call is of a hook, by the callee's name or by what is known of its definition. */
export function callsHook(resolver: Resolver, call: ast.Call): boolean {
  if (isHookName(calleeName(call))) return true;
  const callee = resolver.result.bindings.get(
    call.callee.kind === "TypeApplication" ? call.callee.object : call.callee,
  );
  if (callee?.kind === "member") {
    const { members } = callee.owner.declaration as ast.ClassDefinition;
    return members.some(
      (member) => member.kind === "FunctionDefinition" && member.name.name === callee.name && isHook(member),
    );
  }
  if (isHookName(runtimeExport(callee) ?? "")) return true;
  const isFunction = callee?.kind === "package" || (callee?.kind === "local" && callee.form === "function");
  const summary = isFunction ? summaryOf(resolver, callee) : undefined;
  return summary?.kind === "function" && summary.hook;
}

/** The name under which the runtime exports what a binding names, however the file has imported it. */
export function runtimeExport(binding: Binding | undefined): string | undefined {
  if (binding?.kind === "builtin") return binding.module?.startsWith(runtimeModule) ? binding.target : undefined;
  if (binding?.kind !== "local" || binding.declaration.kind !== "ModuleImport") return undefined;
  const { source, specifiers } = binding.declaration;
  if (source.value.split("/")[0] !== runtimeModule) return undefined;
  return specifiers.find(({ local }) => local === binding.identifier)!.imported;
}
