import type { Emitter } from "../context.js";
import { valueCode, type Attribute, type Piece, type Tag, type Value } from "./model.js";

/** In `bind={x}`, a state or a bindable stands for its reference. */
export function attributeCode(emitter: Emitter, { name, value }: Attribute): Piece {
  return name === "bind" && value.kind === "expression" ? () => emitter.bindTarget(value.expression) : valueCode(value);
}

export function isInlineFunction(emitter: Emitter, value: Value): boolean {
  if (value.kind === "generated") return value.isInline === true;
  return value.kind === "expression" && emitter.isInlineFunction(value.expression);
}

/** The attribute with nothing of `.sx` left to ask, as the part of the lowering that TSX shares takes it. */
export function settled(emitter: Emitter, attribute: Attribute): Attribute {
  const { name, span, value } = attribute;
  if (value.kind !== "expression") return attribute;
  const isInline = isInlineFunction(emitter, value);
  return { name, span, value: { kind: "generated", code: attributeCode(emitter, attribute), isInline } };
}

export function keyCode(tag: Tag): Piece | null {
  const key = tag.attributes.find(({ name }) => name === "key");
  return key ? valueCode(key.value) : null;
}

const reactSpellings = new Map([
  ["className", 'class="…"'],
  ["htmlFor", 'for="…"'],
  ["ref", "bind={…}"],
  ["dangerouslySetInnerHTML", "unsafeHTML={…}"],
  ["defaultValue", 'value="…"'],
  ["defaultChecked", "checked"],
]);

/** Hints for the attributes of a DOM tag that are spelled as in React, or as an HTML event attribute. */
export function checkSpelling(emitter: Emitter, { name, span }: Attribute): void {
  const ours = reactSpellings.get(name) ?? eventSpelling(name);
  if (ours) emitter.reporter.report("attribute-spelling", span, { name, ours });
}

function eventSpelling(name: string): string | null {
  if (!/^on(?:[A-Z]|(?!line$)[a-z]{4,}$)/.test(name)) return null;
  const event = name.slice(2).toLowerCase().replace("doubleclick", "dblclick");
  return `${event.replace(/^(.+)(?<!pointer)capture$/, "capture:$1")}&={…}`;
}
