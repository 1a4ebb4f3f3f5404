// The types that this file's annotations give to expressions. Nothing is inferred.
import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import { staticMember } from "./patterns.js";
import type { Resolver } from "./resolver.js";
import type { MemberSummary } from "./summary.js";

/** How far chains of members and of aliases are followed. */
const maxDepth = 20;

/** The type without its `?` or `!`, and through this file's aliases. */
export function plainType(resolver: Resolver, type: ast.Type | null | undefined, depth = 0): ast.Type | undefined {
  if (!type || depth > maxDepth) return undefined;
  if (type.kind === "NullableType" || type.kind === "NonNullType") return plainType(resolver, type.type, depth + 1);
  if (type.kind !== "NamedType") return type;
  const binding = resolver.result.bindings.get(type.name) ?? staticMember(resolver, type.name);
  const alias =
    binding?.kind === "member"
      ? resolver.result.nestedTypes.get(binding.member)
      : binding?.kind === "local" && binding.declaration;
  return alias && alias.kind === "TypeDefinition" ? plainType(resolver, alias.type, depth + 1) : type;
}

export function typeNamed(name: ast.Name): ast.NamedType {
  return { kind: "NamedType", start: name.start, end: name.end, name, arguments: [] };
}

/** The class of this file that a name stands for. */
export function classNamed({ result }: Resolver, name: ast.Expression): ast.ClassDefinition | undefined {
  const binding = result.bindings.get(name.kind === "TypeApplication" ? name.object : name);
  return binding?.kind === "local" && binding.declaration.kind === "ClassDefinition" ? binding.declaration : undefined;
}

export function fieldType(type: ast.RecordType, key: string): ast.Type | undefined {
  return type.fields.find(({ name }) => (name.kind === "Identifier" ? name.name : name.value) === key)?.type;
}

/** The member of a class of this file that an expression names. */
export function memberAt(resolver: Resolver, node: ast.Expression, depth = 0): MemberSummary | undefined {
  const binding = resolver.result.bindings.get(node) ?? staticMember(resolver, node);
  if (binding || node.kind !== "Member") return binding?.kind === "member" ? binding.member : undefined;
  return instanceMember(resolver, plainType(resolver, declaredType(resolver, node.object, depth + 1)), node.name.name);
}

function instanceMember(resolver: Resolver, type: ast.Type | undefined, name: string): MemberSummary | undefined {
  const owner = type?.kind === "NamedType" ? classNamed(resolver, type.name) : undefined;
  return owner && resolver.result.classes.get(owner)?.instanceMembers.get(name);
}

export function declaredType(resolver: Resolver, expression: ast.Expression, depth = 0): ast.Type | undefined {
  if (depth > maxDepth) return undefined;
  const { bindings, fieldTypes, resultTypes } = resolver.result;
  const typeOf = (member: MemberSummary | undefined): ast.Type | undefined =>
    member && (member.kind === "accessor" ? resultTypes : fieldTypes).get(member);
  const node = withoutParentheses(expression);
  const binding = bindings.get(node) ?? staticMember(resolver, node);
  if (binding?.kind === "member") return typeOf(binding.member);
  if (binding?.kind === "local") {
    const { type, declaration, identifier, written } = binding;
    const value =
      declaration.kind === "VariableBinding" && declaration.target === identifier && declaration.initializer;
    return type ?? (value && value.kind === "New" && !written ? declaredType(resolver, value, depth + 1) : undefined);
  }
  if (node.kind === "NonNull") return declaredType(resolver, node.object, depth + 1);
  if (node.kind === "New") return bindings.has(node.callee) ? typeNamed(node.callee as ast.Name) : undefined;
  if (node.kind !== "Member" && node.kind !== "Index") return undefined;
  const holder = plainType(resolver, declaredType(resolver, node.object, depth + 1));
  if (node.kind === "Index") return holder?.kind === "ArrayType" ? holder.element : undefined;
  const { name } = node.name;
  return holder?.kind === "RecordType" ? fieldType(holder, name) : typeOf(instanceMember(resolver, holder, name));
}
