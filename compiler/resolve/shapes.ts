// Types as the descriptors that serialization reads: see src/serial/shapes.ts.
import type * as ast from "../syntax/ast.js";
import type { Binding } from "./bindings.js";
import type { Resolver } from "./resolver.js";
import { bindingOf, nestedType, primitives } from "./runtime-types.js";
import type { Shape, ValueName } from "./summary.js";

export type LocalShape = Shape<ast.Name | Binding>;

const erased = { kind: "erased" } as const;
const named = (text: string): LocalShape => ({ kind: "primitive", text });
/** How many aliases one type may expand. It also ends one that contains itself. */
const maxAliases = 200;

/** Leaves other files' aliases as names, so that summarizing a file reads no other. */
export function shapeOf(
  resolver: Resolver,
  type: ast.Type | null,
  parameters: readonly ast.Node[] = [],
  budget = { aliases: maxAliases },
): LocalShape {
  const all = (types: ast.Type[]): LocalShape[] => types.map((part) => shapeOf(resolver, part, parameters, budget));
  if (!type) return named("*");
  switch (type.kind) {
    case "Missing":
      return named("*");
    case "KeywordType":
      return named(type.word === "void" ? "undefined" : type.word);
    case "LiteralType":
      return { kind: "literal", text: type.raw };
    case "NullableType":
      return { kind: "union", parts: [...all([type.type]), named("null")] };
    case "NonNullType":
      return { kind: "nonNull", parts: all([type.type]) };
    case "UnionType":
      return { kind: "union", parts: all(type.types) };
    case "ArrayType":
      return { kind: "array", parts: all([type.element]) };
    case "TupleType":
      return { kind: "tuple", parts: all(type.elements) };
    case "FunctionType":
      return erased;
    case "RecordType": {
      const keys = type.fields.map(({ name }) => (name.kind === "Identifier" ? name.name : name.value));
      const optional = keys.filter((_, index) => type.fields[index].optional);
      // The parts past the keys are the records that it spreads.
      return { kind: "record", keys, optional, parts: all([...type.fields.map(({ type }) => type), ...type.rests]) };
    }
  }
  const binding = resolver.result.bindings.get(type.name);
  const parts = all(type.arguments);
  const declaration = binding?.kind === "local" ? binding.declaration : nestedType(resolver, type.name);
  if (declaration?.kind === "TypeParameter")
    return parameters.includes(declaration) ? { kind: "parameter", index: parameters.indexOf(declaration) } : erased;
  if (declaration?.kind === "TypeDefinition") {
    if (budget.aliases-- <= 0) return erased;
    return applied(shapeOf(resolver, declaration.type, [...declaration.typeParameters, ...parameters], budget), [
      ...declaration.typeParameters.map((parameter, index) => parts[index] ?? all([parameter.default ?? type])[0]),
      ...parameters.map((_, index): LocalShape => ({ kind: "parameter", index })),
    ]);
  }
  if (binding?.kind === "global" || binding?.kind === "builtin") {
    const name = binding.kind === "builtin" ? binding.qualifiedName : binding.name;
    const primitive = name === "decimal" ? name : primitives.get(name);
    if (name === "Map" && parts[0]?.text === "string") return { kind: "dictionary", parts: [parts[1] ?? named("*")] };
    if (primitive === "function" || primitive === "symbol") return erased;
    if (primitive && primitive !== "array") return named(primitive);
    if (!["Array", "Map", "Set", "Date", "XML", "XMLList"].includes(name)) return erased;
  }
  return binding ? { kind: "applied", value: type.name, parts } : erased;
}

function applied(shape: LocalShape, given: LocalShape[]): LocalShape {
  if (shape.kind === "parameter") return given[shape.index!] ?? erased;
  return shape.parts ? { ...shape, parts: shape.parts.map((part) => applied(part, given)) } : shape;
}

/** The same shape with its classes named another way. One that has no such name is erased. */
export function renamed<From, To>(shape: Shape<From>, rename: (value: From) => To | undefined): Shape<To> {
  const { value: from, parts, ...rest } = shape;
  const value = from && rename(from);
  if (from && !value) return erased;
  return { ...rest, ...(value && { value }), ...(parts && { parts: parts.map((part) => renamed(part, rename)) }) };
}

/** Expands other files' aliases, and spreads. */
export function completed(resolver: Resolver, shape: LocalShape, budget = { aliases: maxAliases }): LocalShape {
  const { value, keys } = shape;
  const parts = shape.parts?.map((part) => completed(resolver, part, budget));
  const binding = value && ("start" in value ? resolver.result.bindings.get(value) : value);
  if (binding?.kind === "package" && binding.summary.kind === "type") {
    if (!binding.summary.shape || budget.aliases-- <= 0) return erased;
    const aliased = renamed(binding.summary.shape, (name: ValueName) => bindingOf(resolver, name));
    return completed(resolver, applied(aliased, parts!), budget);
  }
  if (binding?.kind === "member" || (binding?.kind === "package" && binding.summary.kind === "interface"))
    return erased;
  if (binding?.kind === "local" && binding.form === "interface") return erased;
  if (!keys) return { ...shape, parts };
  const record = { ...shape, keys: [...keys], optional: [...shape.optional!], parts: parts!.slice(0, keys.length) };
  for (const rest of parts!.slice(keys.length)) {
    if (!rest.keys) return erased;
    rest.keys.forEach((key, index) => {
      if (record.keys.includes(key)) return;
      record.keys.push(key);
      record.parts.push(rest.parts![index]);
      if (rest.optional!.includes(key)) record.optional.push(key);
    });
  }
  return record;
}
