// `[Serial]` and `[XS]`, and the type that `parse` is given.
import { caseParameters } from "../syntax/algebraic.js";
import type * as ast from "../syntax/ast.js";
import { walk, withoutParentheses } from "../syntax/walk.js";
import { typeNamed } from "./declared-types.js";
import { findTypeInScope } from "./lookup.js";
import { findMetadata } from "./metadata.js";
import { mention, use } from "./names.js";
import type { Resolver } from "./resolver.js";
import { isType } from "./rules.js";
import { nestedType } from "./runtime-types.js";

/** The meta-data of each format. */
export const formats = ["Serial", "XS"];

/** The values of one option of `[Serial(…)]` or `[XS(…)]`. The rename is the option "". */
export function serialOptions(node: ast.Annotated, format: string, option: string): string[] {
  return (findMetadata(node, format)?.arguments ?? []).flatMap(({ key, value }) =>
    (key?.name ?? "") === option && value.kind === "StringLiteral" ? [value.value] : [],
  );
}

export function hasSerialArguments(metadata: ast.Metadata, node: ast.Definition): boolean {
  const format = metadata.name.name;
  const isClass = node.kind === "ClassDefinition";
  const parameters = isClass ? caseParameters(node).map(({ target }) => (target as ast.Identifier).name) : [];
  const fits = ({ key, value }: ast.MetadataArgument): boolean => {
    if (value.kind !== "StringLiteral") return false;
    const text = value.value;
    if (key?.name === "f") return parameters.some((name) => text === `!${name}` || text.startsWith(`${name}=`));
    if (serialOptions(node, format, key?.name ?? "").length > 1) return false;
    if (!key) return node.kind !== "VariableDefinition" || node.bindings.length === 1;
    if (key.name === "tag") return isClass && !node.extends && !node.enum;
    const isPlace = format === "XS" && (key.name === "attribute" || key.name === "text");
    return (key.name === "skip" || isPlace) && !isClass && (text === "true" || text === "false");
  };
  const isRepeated = findMetadata(node, format) !== metadata;
  const isSimpleEnum = node.kind === "EnumDefinition" || (isClass && node.enum !== undefined);
  return !isRepeated && (isSimpleEnum ? metadata.arguments.length === 0 : metadata.arguments.every(fits));
}

export function serialFields(
  resolver: Resolver,
  node: ast.ClassDefinition,
  format: string,
): [ast.Annotated, ast.VariableBinding][] {
  return resolver
    .active(node.members)
    .filter((member) => member.kind === "VariableDefinition")
    .filter((member) => !member.modifiers.static && serialOptions(member, format, "skip")[0] !== "true")
    .flatMap((member) => member.bindings.map((field): [ast.Annotated, ast.VariableBinding] => [member, field]));
}

/** Call it once the class is resolved. */
export function resolveSerial(resolver: Resolver, node: ast.ClassDefinition, format: string): void {
  const { reporter } = resolver;
  const parts = [...resolver.active(node.members), ...(node.cases ?? [])];
  if (!findMetadata(node, format)) {
    for (const metadata of parts.flatMap((part) => findMetadata(part, format) ?? []))
      reporter.report("misplaced-metadata", metadata, {
        name: format,
        target: `the parts of a type that has \`[${format}]\``,
      });
    return;
  }
  const fields = serialFields(resolver, node, format).map(([, field]) => field);
  for (const field of fields)
    if (!field.annotation && field.initializer) reporter.report("untyped-serial", field.target);
  // These types leave code, which runs when a value is first read or written.
  resolver.enter({ ...resolver.activation, eager: false });
  for (const { annotation } of [...fields, ...(node.cases ?? []).flatMap(caseParameters)])
    useNames(resolver, annotation);
  for (const type of node.extends?.arguments ?? []) useNames(resolver, type);
  resolver.leave();
}

function useNames(resolver: Resolver, type: ast.Type | null, seen = new Set<ast.Node>()): void {
  if (!type || seen.has(type)) return;
  seen.add(type);
  walk(type, (node) => {
    const binding = node.kind === "NamedType" && resolver.result.bindings.get(node.name);
    if (!binding || (binding.kind !== "local" && binding.kind !== "package")) return true;
    use(resolver, node.name, binding);
    if (binding.kind === "local" && binding.declaration.kind === "TypeDefinition")
      useNames(resolver, binding.declaration.type, seen);
    return true;
  });
}

function asType(expression: ast.Expression | ast.Spread | null): ast.Type {
  const node = expression && expression.kind !== "Spread" ? withoutParentheses(expression) : undefined;
  if (!node) return { kind: "FunctionType", start: 0, end: 0, parameters: [], result: null };
  const span = { start: node.start, end: node.end };
  if (node.kind === "Sequence") return { kind: "UnionType", ...span, types: node.expressions.map(asType) };
  if (node.kind === "KeywordExpression" && node.word === "null") return { kind: "KeywordType", ...span, word: "null" };
  if (node.kind === "TypeApplication")
    return { ...typeNamed(node.object as ast.Name), ...span, arguments: node.arguments };
  if (node.kind !== "ArrayLiteral") return typeNamed(node as ast.Name);
  const elements = node.elements.map(asType);
  return elements.length === 1
    ? { kind: "ArrayType", ...span, element: elements[0] }
    : { kind: "TupleType", ...span, elements };
}

/** Marks the parts of a resolved argument that are types. The rest, such as a variable that holds a class, are values. */
export function markTypes(resolver: Resolver, argument: ast.Expression | ast.Spread | null | undefined): void {
  if (!argument || argument.kind === "Spread") return;
  const node = withoutParentheses(argument);
  if (node.kind === "ArrayLiteral") return node.elements.forEach((element) => markTypes(resolver, element));
  // A value's name does not reach a type parameter.
  const parameter = node.kind === "Identifier" && findTypeInScope(resolver.scope, node.name);
  if (parameter && resolver.result.bindings.get(node)?.kind === "global") mention(resolver, node, parameter);
  const binding = resolver.result.bindings.get(node);
  const isName = (binding && isType(binding) === true) || (node.kind === "Member" && nestedType(resolver, node));
  const isBuiltin = binding?.kind === "builtin" || (binding?.kind === "member" && binding.member.kind === "type");
  if (!isName && !isBuiltin && node.kind !== "TypeApplication" && node.kind !== "Sequence") return;
  const type = asType(node);
  resolver.result.typeValues.set(argument, type);
  useNames(resolver, type);
}
