// Maps and Sets whose entries the source spells as properties, and classes that answer for themselves.
import type * as ast from "../syntax/ast.js";
import type { Binding } from "./bindings.js";
import { declaredType } from "./declared-types.js";
import type { Resolver } from "./resolver.js";
import { runtimeType, withoutNull, type TypeTest } from "./runtime-types.js";
import { summaryOf } from "./summarize.js";

export type Collection = "Map" | "Set";

function classOf({ result }: Resolver, test: TypeTest): Binding | undefined {
  if (test.kind !== "value") return undefined;
  return "start" in test.value ? result.bindings.get(test.value) : test.value;
}

/** A `Map.<string, V>` is neither: it is a plain object. */
export function collectionOf(resolver: Resolver, type: ast.Type | undefined): Collection | undefined {
  const binding = type && classOf(resolver, withoutNull(runtimeType(resolver, type)));
  return binding?.kind === "global" && (binding.name === "Map" || binding.name === "Set") ? binding.name : undefined;
}

export function collectionAt(resolver: Resolver, node: ast.Expression): Collection | undefined {
  return collectionOf(resolver, declaredType(resolver, node));
}

/** The collection that `m[k]` is an entry of. `m[Symbol.iterator]` is a property. */
export function entryOf(resolver: Resolver, node: ast.Expression): Collection | undefined {
  if (node.kind !== "Index") return undefined;
  const holder = node.index.kind === "Member" ? resolver.result.bindings.get(node.index.object) : undefined;
  return holder?.kind === "global" && holder.name === "Symbol" ? undefined : collectionAt(resolver, node.object);
}

/** The type of a value that this file declares a `Map.<string, V>`. */
export function dictionaryAt(resolver: Resolver, node: ast.Expression): (TypeTest & { kind: "builtin" }) | undefined {
  const type = declaredType(resolver, node);
  const test = type && withoutNull(runtimeType(resolver, type));
  return test?.kind === "builtin" && test.name === "dictionary" ? test : undefined;
}

/** Whether this is `m[k]` on a `Map.<string, V>`, with a key that may be one which every object inherits. */
export function mayBeInherited(resolver: Resolver, node: ast.Expression): boolean {
  if (node.kind !== "Index" || node.index.kind === "NumberLiteral" || node.index.kind === "Sequence") return false;
  if (node.index.kind === "StringLiteral" && !(node.index.value in Object.prototype)) return false;
  return dictionaryAt(resolver, node.object) !== undefined;
}

/** The class of a type, if its `meta function invoke` answers `C(…)`. */
export function invokedClass(resolver: Resolver, test: TypeTest): Binding | undefined {
  const binding = classOf(resolver, test);
  const summary = binding && summaryOf(resolver, binding);
  return summary?.kind === "class" && summary.invoke ? binding : undefined;
}

/** Whether `in`, `for each` or `for…in` calls this member. */
export function isAnswer(node: ast.ClassMember): node is ast.FunctionDefinition {
  if (node.kind !== "FunctionDefinition" || node.role !== "function") return false;
  const { name, modifiers, parameters, async, generator } = node;
  if (name.name === "meta$has") return true;
  const isHidden = modifiers.static || modifiers.visibility === "private" || modifiers.visibility === "protected";
  const takesNothing = parameters.every(({ initializer, rest }) => initializer ?? rest);
  return (name.name === "values" || name.name === "keys") && !isHidden && takesNothing && (!async || generator);
}
