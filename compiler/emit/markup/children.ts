import type { Span, XmlChild, XmlElement, XmlFragment, XmlInterpolation, XmlText } from "../../syntax/ast.js";
import type { Emitter } from "../context.js";
import { inOrder, valueCode, type Piece, type Value } from "./model.js";
import { bracketed, call, property, quoted } from "./pieces.js";
import { readTag } from "./read.js";

export type Content = XmlText | XmlInterpolation | XmlElement | XmlFragment;

/** The children, with each run of text and CDATA as one text. */
export function contentOf(children: XmlChild[]): Content[] {
  const content: Content[] = [];
  for (const child of children) {
    if (child.kind === "XmlText" || child.kind === "XmlCData") {
      const previous = content.at(-1);
      const before = previous?.kind === "XmlText" ? (content.pop() as XmlText) : { start: child.start, value: "" };
      const value = before.value + child.value;
      if (value !== "") content.push({ kind: "XmlText", start: before.start, end: child.end, value });
    } else if (child.kind !== "XmlProp") {
      content.push(child);
    }
  }
  return content;
}

export function childCode(child: Content): Piece {
  if (child.kind === "XmlText") return quoted(child.value);
  return child.kind === "XmlInterpolation" ? child.expression : child;
}

/** Children as a prop: one child as itself, several as an array, and null for none. */
export function childrenValue(emitter: Emitter, children: XmlChild[], source: Span): Value | null {
  const content = contentOf(children);
  if (content.length === 0) return null;
  if (content.length > 1) return { kind: "generated", code: bracketed(emitter, "[]", content.map(childCode), source) };
  const [only] = content;
  if (only.kind === "XmlText") return { kind: "literal", literal: only.value, span: only };
  return { kind: "expression", expression: only.kind === "XmlInterpolation" ? only.expression : only };
}

/** The tag of a class that is not a component, as an instance with the attributes as its fields. */
export function constructedObject(emitter: Emitter, element: XmlElement): Piece {
  const tag = readTag(emitter, element);
  const stray = contentOf(tag.children).find((child) => child.kind !== "XmlText" || child.value.trim() !== "");
  if (stray) emitter.reporter.report("object-content", stray);
  const instance = ["new ", () => emitter.tagValue(element), "()"];
  const fields = inOrder(tag, element.openingEnd).map((entry) =>
    "name" in entry ? property(entry.name, valueCode(entry.value)) : ["...", entry.expression],
  );
  return fields.length === 0 ? instance : call("Object.assign", instance, bracketed(emitter, "{}", fields, element));
}
