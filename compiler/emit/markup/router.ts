import { routerModule } from "../../resolve/builtins.js";
import type { XmlElement } from "../../syntax/ast.js";
import type { Emitter } from "../context.js";
import { keyCode } from "./attributes.js";
import { valueCode, type Attribute, type Piece } from "./model.js";
import { bracketed, call, property } from "./pieces.js";
import { lowerTag } from "./read.js";
import { fitsTemplate, templateCall } from "./templates.js";

/** The first holes of a link's template, which `CompiledLink` fills in. */
const filledIn = ["href", "aria-current", "click"];
const linkProps = ["to", "replace", "state"];

/** "Router" or "Link", if the tag is one of `whack.ds.router`. */
export function routerTag(emitter: Emitter, element: XmlElement): string | undefined {
  const meaning = emitter.tag(element);
  if (meaning.kind !== "value" || meaning.members.length > 0) return undefined;
  const { binding } = meaning;
  return binding.kind === "builtin" && binding.module === routerModule ? binding.target : undefined;
}

/**
 * A `Link` as a template of an `a`, so that an app does not ship the code for every attribute that there is.
 * It gives null if only the runtime can tell the attributes.
 */
export function linkCall(emitter: Emitter, element: XmlElement): Piece | null {
  const isOpen = element.attributes.some(({ name }) => /^(children|metadata|unsafeHTML)$/.test(name));
  if (isOpen || element.spreads.length > 0 || element.children.some(({ kind }) => kind === "XmlProp")) return null;
  const { start, end } = element.tag;
  const anchor: XmlElement = { ...element, tag: { kind: "XmlDomTag", name: "a", start, end } };
  emitter.resolver.result.tags.set(anchor, { kind: "dom" });
  const tag = lowerTag(emitter, anchor);
  if (!fitsTemplate(tag)) return null;

  const holes = filledIn.map((name): Attribute => {
    const given = tag.attributes.find((attribute) => attribute.name === name);
    return { name, span: tag.span, value: { kind: "generated", code: given ? valueCode(given.value) : "void 0" } };
  });
  const others = tag.attributes.filter(({ name }) => ![...filledIn, ...linkProps, "key"].includes(name));
  const props = tag.attributes
    .filter(({ name }) => linkProps.includes(name))
    .map(({ name, value }) => property(name, valueCode(value)));
  props.push(property("anchor", templateCall(emitter, { ...tag, attributes: [...holes, ...others] })));
  return call(
    emitter.helper("component"),
    emitter.helper("CompiledLink"),
    bracketed(emitter, "{}", props, element),
    keyCode(tag),
  );
}
