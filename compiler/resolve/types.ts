import type * as ast from "../syntax/ast.js";
import type { Binding } from "./bindings.js";
import { declare, reach } from "./declarations.js";
import { enumNamed } from "./enums.js";
import { findInScope, findTypeInScope, splitName } from "./lookup.js";
import { mention, resolveFreeName, resolveIdentifier, resolvePackagePath, resolveQualified, use } from "./names.js";
import { resolveNestedPath } from "./nested.js";
import type { Resolver } from "./resolver.js";

/** `tested` is for a type that the program compares values with, and so needs when it runs. */
export function resolveType(resolver: Resolver, type: ast.Type | null, tested = false): void {
  switch (type?.kind) {
    case "NamedType":
      resolveTypeName(resolver, type.name, tested);
      for (const argument of type.arguments) resolveType(resolver, argument, tested);
      return;
    case "NullableType":
    case "NonNullType":
      return resolveType(resolver, type.type, tested);
    case "ArrayType":
      return resolveType(resolver, type.element, tested);
    case "UnionType":
    case "TupleType":
      for (const part of type.kind === "UnionType" ? type.types : type.elements) resolveType(resolver, part, tested);
      return;
    case "FunctionType":
      for (const parameter of type.parameters) resolveType(resolver, parameter.type);
      return resolveType(resolver, type.result);
    case "RecordType":
      for (const field of type.fields) resolveType(resolver, field.type);
      for (const rest of type.rests) resolveType(resolver, rest);
  }
}

function resolveTypeName(resolver: Resolver, name: ast.Name, tested: boolean): void {
  const { step } = resolver;
  // An annotation leaves no code, so it has no say in the order of the top level.
  if (!tested) resolver.step = undefined;
  const { root, links } = splitName(name);
  const taken =
    root.kind === "Identifier" && links.length > 0 ? resolvePackagePath(resolver, root, (index) => links[index]) : 0;
  if (root.kind === "Qualified") resolveQualified(resolver, root);
  else if (root.kind === "Identifier" && taken === 0) {
    const binding: Binding = findTypeInScope(resolver.scope, root.name) ?? resolveFreeName(resolver, root);
    const isVariable = binding.kind === "global" && findInScope(resolver.scope, root) !== undefined;
    if (tested && isVariable) resolveIdentifier(resolver, root);
    else (tested ? use : mention)(resolver, root, binding);
  }
  resolveNestedPath(resolver, links, taken, tested ? use : mention);
  resolver.step = step;
  noteEnum(resolver, name);
}

/** A store converts to an enum of objects, so an annotation that names one does leave code. */
function noteEnum(resolver: Resolver, name: ast.Name): void {
  const binding = resolver.result.bindings.get(name);
  const isEnum = enumNamed(resolver, binding) !== undefined;
  if (isEnum && binding!.kind === "package") use(resolver, name, binding!);
  const isCollection = binding?.kind === "global" && (binding.name === "Map" || binding.name === "Set");
  resolver.mayNameEnum ||= isEnum || isCollection || (binding?.kind === "package" && binding.summary.kind === "type");
}

export function declareTypeParameters(resolver: Resolver, parameters: readonly ast.TypeParameter[]): void {
  for (const parameter of parameters) reach(resolver, declare(resolver, parameter.name, "typeParameter", parameter));
  for (const parameter of parameters) {
    resolveType(resolver, parameter.bound);
    resolveType(resolver, parameter.default);
  }
}

export function resolveTypeDefinition(resolver: Resolver, node: ast.TypeDefinition): void {
  // A test against the alias is a test against what it names, wherever that test stands.
  resolver.enter({ ...resolver.activation, eager: false });
  declareTypeParameters(resolver, node.typeParameters);
  resolveType(resolver, node.type, resolver.scope.parent === resolver.moduleScope);
  resolver.leave();
}
