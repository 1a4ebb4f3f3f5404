import type * as ast from "../syntax/ast.js";
import type { Binding, BuiltinBinding, GlobalBinding } from "./bindings.js";
import { findDefinition } from "./nested.js";
import { staticMember } from "./patterns.js";
import type { Resolver } from "./resolver.js";
import type { RuntimeType, ValueName } from "./summary.js";

/** A class is named by a node of this file or, through another file's type alias, by a binding. */
export type TypeTest = RuntimeType<ast.Name | Binding>;

const any = { kind: "any" } as const;
const erased = { kind: "erased" } as const;
const builtin = (name: string): TypeTest => ({ kind: "builtin", name });

/** The built-in names and the globals whose values are not instances of a class. */
export const primitives = new Map([
  ...["int", "uint", "short", "byte", "float", "bigint", "number", "string", "boolean"].map(
    (name) => [name, name] as const,
  ),
  ["double", "number"],
  ["decimal", "number"],
  ["long", "bigint"],
  ["Number", "number"],
  ["String", "string"],
  ["Boolean", "boolean"],
  ["BigInt", "bigint"],
  ["Symbol", "symbol"],
  ["Function", "function"],
  ["Object", "object"],
  ["Array", "array"],
]);

/** The aliases that one type is being expanded through. */
class Aliases {
  readonly open = new Set<ast.Node>();
  /** Aliases that each name the next one twice would double the work at each level. */
  remaining = 200;
}

/** What is left of a resolved type when the program runs. */
export function runtimeType(resolver: Resolver, type: ast.Type, aliases?: Aliases): TypeTest {
  const inner = (part: ast.Type): TypeTest => runtimeType(resolver, part, aliases);
  switch (type.kind) {
    case "NamedType":
      return namedType(resolver, type.name, type.arguments, aliases);
    case "KeywordType":
      return type.word === "*" ? any : builtin(type.word === "null" ? "null" : "undefined");
    case "LiteralType":
      return { kind: "literal", code: type.raw };
    case "NullableType":
      return { kind: "union", types: [inner(type.type), builtin("nullish")] };
    case "NonNullType":
      return { kind: "nonNull", types: [inner(type.type)] };
    case "UnionType":
      return { kind: "union", types: type.types.map(inner) };
    case "ArrayType":
      return { kind: "array", types: [inner(type.element)] };
    case "TupleType":
      return { kind: "tuple", types: type.elements.map(inner) };
    case "FunctionType":
      return builtin("function");
    case "RecordType": {
      const required = type.fields.filter((field) => !field.optional && field.type.kind !== "NullableType");
      return {
        kind: "record",
        keys: required.map(({ name }) => (name.kind === "Identifier" ? name.name : name.value)),
      };
    }
    case "Missing":
      return any;
  }
}

function expand(resolver: Resolver, alias: ast.TypeDefinition, aliases = new Aliases()): TypeTest {
  if (aliases.open.has(alias) || aliases.remaining-- <= 0) return erased;
  aliases.open.add(alias);
  const type = runtimeType(resolver, alias.type, aliases);
  aliases.open.delete(alias);
  return type;
}

export function namedType(
  resolver: Resolver,
  name: ast.Name,
  typeArguments: readonly ast.Type[],
  aliases?: Aliases,
): TypeTest {
  const binding = resolver.result.bindings.get(name);
  const alias = binding?.kind === "local" ? binding.declaration : nestedType(resolver, name);
  if (alias?.kind === "TypeDefinition") return expand(resolver, alias, aliases);
  if (binding?.kind === "global" || binding?.kind === "builtin")
    return platformType(
      name,
      binding,
      typeArguments.map((argument) => runtimeType(resolver, argument, aliases)),
    );
  if (binding?.kind === "package" && binding.summary.kind === "type") {
    return mapValues(binding.summary.runtime, (value) => bindingOf(resolver, value));
  }
  const isErased =
    (binding?.kind === "local" && binding.form === "typeParameter") ||
    (binding?.kind === "member" && binding.member.kind === "type") ||
    eventPart(resolver, name) !== undefined ||
    (!binding && isImportedNestedType(resolver, name));
  return isErased ? erased : { kind: "value", value: name };
}

function platformType(name: ast.Name, binding: BuiltinBinding | GlobalBinding, typeArguments: TypeTest[]): TypeTest {
  const argument = typeArguments.at(0);
  const tested = (elements: TypeTest[]): { elements?: TypeTest[] } =>
    elements.some(({ kind }) => kind !== "any" && kind !== "erased") ? { elements } : {};
  const qualifiedName = binding.kind === "builtin" ? binding.qualifiedName : binding.name;
  if (qualifiedName === "Array" && argument) return { kind: "array", types: [argument] };
  if (qualifiedName === "Map" && argument?.kind === "builtin" && argument.name === "string")
    return { kind: "builtin", name: "dictionary", ...tested(typeArguments.slice(1, 2)) };
  if (qualifiedName === "Set") return { kind: "value", value: name, ...tested([argument ?? any]) };
  if (qualifiedName === "Map")
    return { kind: "value", value: name, ...tested([argument ?? any, typeArguments[1] ?? any]) };
  const primitive = primitives.get(qualifiedName);
  if (primitive) return builtin(primitive);
  if (binding.kind === "global" || binding.target) return { kind: "value", value: name };
  return binding.name.startsWith("IEvent") ? { kind: "record", keys: ["on", "off", "emit"] } : erased;
}

/** The definition of `Card.Props`, or of `Props` in a subclass of `Card`, when this file defines `Card`. */
export function nestedType(resolver: Resolver, name: ast.Name): ast.TypeDefinition | undefined {
  const binding = resolver.result.bindings.get(name) ?? staticMember(resolver, name);
  return binding?.kind === "member" ? resolver.result.nestedTypes.get(binding.member) : undefined;
}

/** "name" for `E.name` and "type" for `E.type`, where `E` is a type parameter, which stands for an event. */
export function eventPart({ result }: Resolver, name: ast.Name): string | undefined {
  if (name.kind !== "Member" || (name.name.name !== "name" && name.name.name !== "type")) return undefined;
  const holder = result.bindings.get(name.object);
  return holder?.kind === "local" && holder.form === "typeParameter" ? name.name.name : undefined;
}

function isImportedNestedType({ result }: Resolver, name: ast.Name): boolean {
  const owner = name.kind === "Member" ? result.bindings.get(name.object) : undefined;
  if (owner?.kind !== "package" || owner.summary.kind !== "class") return false;
  return owner.summary.members.some(
    (member) => member.kind === "type" && member.name === (name as ast.Member).name.name,
  );
}

export function bindingOf(resolver: Resolver, value: ValueName): Binding | undefined {
  if ("global" in value) return { kind: "global", name: value.global };
  return findDefinition(resolver, value.definition);
}

/** The `T` of `T?`, `T!` and `(T, null)`. Any other type stays as it is. */
export function withoutNull(test: TypeTest): TypeTest {
  if (test.kind !== "union" && test.kind !== "nonNull") return test;
  const others = test.types.filter(
    (part) => part.kind !== "builtin" || !["null", "undefined", "nullish"].includes(part.name),
  );
  return others.length === 1 ? withoutNull(others[0]) : test;
}

/** The same type with its classes named another way. One that has no such name is erased. */
export function mapValues<From, To>(type: RuntimeType<From>, rename: (value: From) => To | undefined): RuntimeType<To> {
  if ("types" in type) return { kind: type.kind, types: type.types.map((part) => mapValues(part, rename)) };
  if (type.kind !== "value" && type.kind !== "builtin") return type;
  const elements = type.elements && { elements: type.elements.map((part) => mapValues(part, rename)) };
  if (type.kind === "builtin") return { kind: "builtin", name: type.name, ...elements };
  const value = rename(type.value);
  return value === undefined ? erased : { kind: "value", value, ...elements };
}
