// `bind:name={path}`. With a known tag it becomes ordinary attributes, as src/tree/two-way.ts makes it at run time.
import { EDIT_INPUT, isBindable } from "../../../src/dom/two-way.js";
import { heldReference } from "../../resolve/bindings.js";
import { declaredType } from "../../resolve/declared-types.js";
import type * as ast from "../../syntax/ast.js";
import { withoutParentheses } from "../../syntax/walk.js";
import type { Emitter } from "../context.js";
import { changesValues, conversionAt, conversionTo, converterCode } from "../conversions.js";
import { holderCode } from "../names.js";
import { valueCode, type Attribute, type MarkupWriter, type Piece, type Tag, type Value } from "./model.js";
import { call, quoted } from "./pieces.js";

const prefix = "bind:";

/** The code of something with a `value` to read and write. It is null, and reported, for what is no path. */
export function boundCode(emitter: Emitter, attribute: ast.XmlAttribute): Piece | null {
  const keys: Piece[] = [];
  const path =
    attribute.value?.kind === "XmlInterpolation" ? withoutParentheses(attribute.value.expression) : undefined;
  let root = path;
  while (
    root &&
    !emitter.binding(root) &&
    (root.kind === "NonNull" || root.kind === "Member" || root.kind === "Index")
  ) {
    if (root.kind !== "NonNull" && root.optional) break;
    if (root.kind !== "NonNull") keys.unshift(root.kind === "Member" ? quoted(root.name.name) : root.index);
    root = withoutParentheses(root.object);
  }
  const binding = root && emitter.binding(root);
  const kind = heldReference(binding);
  const isThis = root?.kind === "KeywordExpression" && root.word === "this" && keys.length > 0;
  const isConstant =
    binding?.kind === "local" ? binding.form === "const" : binding?.kind === "member" && binding.member.constant;
  if (!(binding || isThis) || (keys.length === 0 && kind && (kind !== "state" || isConstant))) {
    emitter.reporter.report("not-bindable", attribute.value ?? attribute, { name: attribute.name });
    return null;
  }
  const start = kind === "state" ? holderCode(emitter, root!, binding!) : root!;
  const conversion =
    keys.length === 0 ? conversionAt(emitter, root!) : conversionTo(emitter, declaredType(emitter.resolver, path!));
  if (kind === "state" && keys.length === 0 && !changesValues(conversion)) return start;
  if (kind === "state") keys.unshift('"value"');
  const list = ["[", keys.map((key, index) => (index === 0 ? key : [", ", key])), "]"];
  return call(
    emitter.helper("boundPath"),
    start,
    list,
    changesValues(conversion) ? converterCode(emitter, conversion) : null,
  );
}

export function isBinding({ name }: { name: string }): boolean {
  return name.startsWith(prefix);
}

/** Replaces each binding of a tag that has no spread, and whose type is known. */
export function expandBindings(emitter: MarkupWriter, tag: Tag): Tag {
  let { attributes } = tag;
  for (const binding of tag.attributes.filter(isBinding)) {
    const name = binding.name.slice(prefix.length);
    const find = (wanted: string): Attribute | undefined => attributes.find((attribute) => attribute.name === wanted);
    const generated = (name: string, code: Piece, more?: Partial<Value & { kind: "generated" }>): Attribute => ({
      name,
      span: binding.span,
      value: { kind: "generated", code, ...more },
    });
    const bound = valueCode(binding.value);
    const held = ["(", bound, ").value"];
    let added: Attribute[];
    let replaced: Attribute | undefined;
    if (tag.type.kind !== "dom") {
      replaced = find(`${name}Change`);
      const change = call(emitter.helper("takeChanges"), bound, replaced ? valueCode(replaced.value) : null);
      added = [generated(name, held), generated(`${name}Change`, change, { isInline: true })];
    } else {
      const own = name === "group" ? find("value") : undefined;
      if (!isBindable(tag.type.name, name) || (name === "group" && !own))
        emitter.reporter.report("unknown-binding", binding.span, { name: binding.name, tag: tag.type.name });
      const listener = call(emitter.helper("takeEdits"), quoted(name), bound, own ? valueCode(own.value) : null);
      added = [
        generated(EDIT_INPUT, listener, { setter: "setEditListener" }),
        own
          ? generated("checked", call(emitter.helper("isChosen"), held, valueCode(own.value)))
          : generated(
              name,
              tag.type.name === "select" && find("multiple") ? call(emitter.helper("choicesOf"), held) : held,
            ),
      ];
    }
    for (const given of added.map(({ name }) => find(name)))
      if (given && given !== replaced) emitter.reporter.report("duplicate-attribute", given.span, { name: given.name });
    attributes = attributes.flatMap((attribute) =>
      attribute === binding ? added : attribute === replaced ? [] : attribute,
    );
  }
  return attributes === tag.attributes ? tag : { ...tag, attributes };
}
