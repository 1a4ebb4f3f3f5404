// The types that this file's annotations give to expressions. Nothing is inferred.
import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import { staticMember } from "./patterns.js";
import type { Resolver } from "./resolver.js";
import { runtimeType } from "./runtime-types.js";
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

export function fieldNamed(type: ast.RecordType, key: string | number | undefined): ast.RecordField | undefined {
  return type.fields.find(({ name }) => (name.kind === "Identifier" ? name.name : name.value) === key);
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

/** Where a name with no annotation takes its type from. It is asked late, since types resolve in any order. */
export type Origin = (depth: number) => ast.Type | null | undefined;

export const origins = new WeakMap<ast.Node, Origin>();

export function elementType(resolver: Resolver, list: ast.Expression, depth: number): ast.Type | undefined {
  if (depth > maxDepth) return undefined;
  const keepsItems = /^(?:filter|slice|sort|toSorted|reverse|toReversed)$/;
  if (list.kind === "Call" && list.callee.kind === "Member" && keepsItems.test(list.callee.name.name))
    return elementType(resolver, list.callee.object, depth + 1);
  const type = plainType(resolver, declaredType(resolver, list, depth));
  return type && partType(resolver, type);
}

/** The type of an item, of a value of a Map, or of the field or position `key`. */
export function partType(resolver: Resolver, type: ast.Type, key?: string | number): ast.Type | undefined {
  if (type.kind === "ArrayType") return type.element;
  if (type.kind === "TupleType") return type.elements[Number(key)];
  if (type.kind === "RecordType") return fieldNamed(type, key)?.type;
  const isCollection = type.kind === "NamedType" && /^(?:Array|Set|Map)$/.test(platformName(resolver, type));
  return isCollection ? type.arguments.at(-1) : undefined;
}

/** The type of `value.name`, given the plain type of the value. */
export function propertyType(resolver: Resolver, holder: ast.Type, name: string): ast.Type | undefined {
  const member = instanceMember(resolver, holder, name);
  if (member) return memberType(resolver, member);
  const isDictionary = holder.kind === "NamedType" && platformName(resolver, holder) === "Map";
  const hasKeys = holder.kind === "RecordType" || (isDictionary && runtimeType(resolver, holder).kind === "builtin");
  return hasKeys ? partType(resolver, holder, name) : undefined;
}

function memberType({ result }: Resolver, member: MemberSummary): ast.Type | undefined {
  return (member.kind === "accessor" ? result.resultTypes : result.fieldTypes).get(member);
}

export function declaredType(resolver: Resolver, expression: ast.Expression, depth = 0): ast.Type | undefined {
  if (depth > maxDepth) return undefined;
  const node = withoutParentheses(expression);
  const binding = resolver.result.bindings.get(node) ?? staticMember(resolver, node);
  if (binding?.kind === "member") return memberType(resolver, binding.member);
  if (binding?.kind === "local")
    return binding.type ?? (binding.written ? undefined : (origins.get(binding.identifier)?.(depth + 1) ?? undefined));
  if (node.kind === "NonNull") return declaredType(resolver, node.object, depth + 1);
  if (node.kind === "New") return madeType(resolver, node.callee);
  if (node.kind === "TypeOperation") return node.operator === "as" ? node.type : undefined;
  if (node.kind === "Call") {
    const cast = madeType(resolver, node.callee);
    if (cast && /^(?:Array|Set|Map)$/.test(platformName(resolver, cast))) return cast;
    const owner = classNamed(resolver, node.callee);
    const isOwnType = owner ? !resolver.result.classes.get(owner)?.summary.invoke : plainType(resolver, cast) !== cast;
    return isOwnType ? cast : resultType(resolver, node.callee, depth + 1);
  }
  if (node.kind === "Await") {
    const promise = plainType(resolver, declaredType(resolver, node.argument, depth + 1));
    return promise?.kind === "NamedType" && platformName(resolver, promise) === "Promise"
      ? promise.arguments[0]
      : undefined;
  }
  if (node.kind !== "Member" && node.kind !== "Index") return undefined;
  const holder = plainType(resolver, declaredType(resolver, node.object, depth + 1));
  if (!holder) return undefined;
  if (node.kind === "Member") return propertyType(resolver, holder, node.name.name);
  // An entry of a Set says whether the key is there.
  if (holder.kind === "NamedType" && platformName(resolver, holder) === "Set") return undefined;
  return partType(resolver, holder, node.index.kind === "NumberLiteral" ? node.index.value : undefined);
}

export function platformName({ result }: Resolver, { name }: ast.NamedType): string {
  const binding = result.bindings.get(name);
  return binding?.kind === "global" ? binding.name : "";
}

/** The type that the callee of `new` or of a cast spells. */
function madeType({ result }: Resolver, callee: ast.Expression): ast.NamedType | undefined {
  const [name, typeArguments] = callee.kind === "TypeApplication" ? [callee.object, callee.arguments] : [callee, []];
  return result.bindings.has(name) ? { ...typeNamed(name as ast.Name), arguments: typeArguments } : undefined;
}

function resultType(resolver: Resolver, callee: ast.Expression, depth: number): ast.Type | undefined {
  const binding = resolver.result.bindings.get(callee);
  if (binding?.kind === "local" && binding.declaration.kind === "FunctionDefinition")
    return binding.declaration.result ?? undefined;
  const member = memberAt(resolver, callee, depth);
  if (member?.kind === "method") return resolver.result.resultTypes.get(member);
  const type = plainType(resolver, declaredType(resolver, callee, depth));
  const value = type ? undefined : initialValue(resolver, callee);
  if (value?.kind === "FunctionExpression") return value.result ?? undefined;
  return type?.kind === "FunctionType" ? (type.result ?? undefined) : undefined;
}

/** The initializer of the variable, parameter or own field that an expression names. */
export function initialValue(resolver: Resolver, node: ast.Expression): ast.Expression | undefined {
  const binding = resolver.result.bindings.get(node) ?? staticMember(resolver, node);
  if (binding?.kind === "local") {
    const { declaration, identifier } = binding;
    const isVariable = declaration.kind === "VariableBinding" || declaration.kind === "Parameter";
    return isVariable && declaration.target === identifier ? (declaration.initializer ?? undefined) : undefined;
  }
  if (binding?.kind !== "member" || binding.member.kind !== "field") return undefined;
  const field = resolver
    .active((binding.owner.declaration as ast.ClassDefinition).members)
    .flatMap((member) => (member.kind === "VariableDefinition" ? member.bindings : []))
    .find(({ target }) => target.kind === "Identifier" && target.name === binding.name);
  return field?.initializer ?? undefined;
}
