// Rules of the language that both lowerings follow: the one to JavaScript, and the type checker's.
import type * as ast from "../syntax/ast.js";
import type { Binding } from "./bindings.js";
import type { Resolver } from "./resolver.js";

/** Globals whose call converts already, or is no cast. */
const convertingGlobals = new Set(["String", "Number", "Boolean", "BigInt", "Symbol", "Object"]);

function isCapitalized({ name }: Binding): boolean {
  return /^\p{Lu}/u.test(name);
}

/** Whether a callee is a type: "maybe" for one from JavaScript, where a capital letter is all there is to go by. */
export function isType(binding: Binding): boolean | "maybe" {
  switch (binding.kind) {
    case "local":
      if (binding.form === "esImport") return isCapitalized(binding) && "maybe";
      return (
        binding.form !== "var" &&
        binding.form !== "const" &&
        binding.form !== "parameter" &&
        binding.form !== "function"
      );
    case "package":
      if (binding.summary.kind === "foreign") return isCapitalized(binding) && "maybe";
      return binding.summary.kind !== "function" && binding.summary.kind !== "variable";
    case "builtin":
      return isCapitalized(binding);
    case "global":
      return binding.name === "Function" || (isCapitalized(binding) && !convertingGlobals.has(binding.name) && "maybe");
    default:
      return binding.kind === "member" && binding.member.kind === "type";
  }
}

/** The operands that an expression may have as its value. */
export function outcomes(value: ast.Expression): ast.Expression[] {
  const found: ast.Expression[] = [];
  const pending = [value];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "Parenthesized") pending.push(node.expression);
    else if (node.kind === "NonNull") pending.push(node.object);
    else if (node.kind === "Binary" && node.operator === "&&") pending.push(node.right);
    else if (node.kind === "Binary" && (node.operator === "??" || node.operator === "||"))
      pending.push(node.left, node.right);
    else if (node.kind !== "Conditional") found.push(node);
    else {
      pending.push(node.otherwise);
      for (const branch of node.branches) pending.push(branch.value);
    }
  }
  return found;
}

const referenceTypes = new Set(["State", "BindableReference", "ContextReference", "ContextValue", "Bindable"]);

/** Whether a function with this result type is declared to return a reference. */
export function isReferenceType(resolver: Resolver, type: ast.Type | null, depth = 0): boolean {
  if (type?.kind === "NullableType" || type?.kind === "NonNullType") return isReferenceType(resolver, type.type, depth);
  if (type?.kind === "UnionType") return type.types.some((part) => isReferenceType(resolver, part, depth));
  const binding = type?.kind === "NamedType" ? resolver.result.bindings.get(type.name) : undefined;
  if (binding?.kind === "builtin") return referenceTypes.has(binding.name);
  if (binding?.kind !== "local") return false;
  if (binding.form === "esImport") return referenceTypes.has(binding.name);
  return (
    depth < 4 &&
    binding.declaration.kind === "TypeDefinition" &&
    isReferenceType(resolver, binding.declaration.type, depth + 1)
  );
}

export const arithmetic = new Set(["+", "-", "*", "/", "%", "**", "<<", ">>", "&", "|", "^", "??", "||"]);

/** The number literals that a value is computed from. They become bigints when it is stored to one. */
export function bigIntLiterals(value: ast.Expression): ast.NumberLiteral[] {
  const literals: ast.NumberLiteral[] = [];
  const pending = [value];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "NumberLiteral") literals.push(node);
    else if (node.kind === "Parenthesized") pending.push(node.expression);
    else if (node.kind === "Unary" && (node.operator === "-" || node.operator === "~")) pending.push(node.argument);
    else if (node.kind === "Binary" && arithmetic.has(node.operator)) pending.push(node.left, node.right);
    else if (node.kind === "Conditional") {
      pending.push(node.otherwise);
      for (const branch of node.branches) pending.push(branch.value);
    }
  }
  return literals;
}

/** Whether computing the value takes no work and has no effect. */
export function isPrimitiveLiteral(node: ast.Expression): boolean {
  if (node.kind === "Unary") return node.operator === "-" && node.argument.kind === "NumberLiteral";
  if (node.kind === "KeywordExpression") return node.word === "true" || node.word === "false" || node.word === "null";
  return node.kind === "StringLiteral" || node.kind === "NumberLiteral" || node.kind === "BigIntLiteral";
}
