// A name with no annotation has the declared type of what it stands for: a variable, a field or an item.
import type * as ast from "../syntax/ast.js";
import { collectionAt } from "./collections.js";
import { elementType, fieldNamed, origins, partType, plainType, propertyType, type Origin } from "./declared-types.js";
import type { Resolver } from "./resolver.js";

/** `whole` gives the type of the value that the pattern takes apart. */
export function noteOrigin(resolver: Resolver, pattern: ast.Pattern, whole: Origin): void {
  if (pattern.kind !== "ArrayPattern" && pattern.kind !== "ObjectPattern") return void origins.set(pattern, whole);
  for (const [index, part] of (pattern.kind === "ArrayPattern" ? pattern.elements : pattern.properties).entries()) {
    const key = part?.kind === "PatternProperty" ? keyOf(part) : index;
    if (!part || key === undefined) continue;
    noteOrigin(resolver, part.target, (depth) => {
      const holder = plainType(resolver, whole(depth));
      const type = holder && takenType(resolver, holder, key);
      const isThere = part.initializer ?? (holder?.kind === "RecordType" && !fieldNamed(holder, key)?.optional);
      return !type || isThere ? type : { kind: "NullableType", start: type.start, end: type.end, type };
    });
  }
}

function takenType(resolver: Resolver, holder: ast.Type, key: string | number): ast.Type | undefined {
  if (typeof key === "string") return propertyType(resolver, holder, key);
  return holder.kind === "NamedType" && holder.arguments.length > 1 ? undefined : partType(resolver, holder, key);
}

export function keyOf({ key, computed }: ast.Property | ast.PatternProperty): string | undefined {
  return key.kind === "StringLiteral" ? key.value : key.kind === "Identifier" && !computed ? key.name : undefined;
}

export function noteLoopItem(resolver: Resolver, loop: ast.ForIn, { target, annotation }: ast.VariableBinding): void {
  if (annotation || loop.form === "in" || loop.await) return;
  // `for…of` takes a Map in pairs.
  noteOrigin(resolver, target, (depth) => {
    const type = elementType(resolver, loop.right, depth);
    return type && loop.form === "of" && collectionAt(resolver, loop.right) === "Map" ? undefined : type;
  });
}

/** The item in `list.map((item) => …)` and the like. */
export function noteItemParameters(resolver: Resolver, { callee, arguments: [callback] }: ast.Call): void {
  if (callee.kind !== "Member" || callback?.kind !== "FunctionExpression") return;
  const { name } = callee.name;
  const takesFirst = /^(?:map|flatMap|forEach|filter|some|every|find(?:Last)?(?:Index)?)$/.test(name);
  const positions = takesFirst
    ? [0]
    : /^reduce(?:Right)?$/.test(name)
      ? [1]
      : /^(?:sort|toSorted)$/.test(name)
        ? [0, 1]
        : [];
  for (const position of positions) {
    const parameter = callback.parameters.at(position);
    if (parameter && !parameter.rest)
      noteOrigin(resolver, parameter.target, (depth) => elementType(resolver, callee.object, depth));
  }
}
