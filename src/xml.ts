// whack-ds/xml: XML as data, and `sx.serial.xml.*`, which reads and writes `[XS]` types and checks them on the way.
import { run, type Convert } from "./serial/failure.js";
import type { Parsed } from "./serial/parsed.js";
import type { Shape } from "./serial/shapes.js";
import { XML, type XMLList } from "./xml/classes.js";
import { selectionOf } from "./xml/content.js";
import { readDocument } from "./xml/read.js";
import type { Item } from "./xml/tree.js";
import { xmlOf } from "./xml/values.js";
import { codecOf } from "./xs/codecs.js";
import { named } from "./xs/elements.js";

export { XML, XMLList } from "./xml/classes.js";

/**
 * Reads XML, or its text, as a value of `type`: an `[XS]` class, an enum, `[Item]` or `[A, B]`.
 * What does not fit is a TypeError that gives its path. A generic class takes its arguments after it.
 */
export function parse<const Type extends object>(
  textOrXml: string | XML | XMLList,
  type: Type,
  ...typeArguments: object[]
): Parsed<Type> {
  const items = typeof textOrXml === "string" ? [readDocument(textOrXml)] : selectionOf(textOrXml)?.items;
  if (items?.length !== 1) {
    const found = items ? `a list of ${items.length}. For a list, give the element that holds it` : typeof textOrXml;
    throw new TypeError(`Expected XML or its text, found ${found}.`);
  }
  const shape: Shape = typeArguments.length > 0 ? { kind: "applied", value: type, parts: typeArguments } : type;
  const codec = codecOf(shape);
  return run((item) => (codec.alone ?? codec).read(item, 1), items[0]) as Parsed<Type>;
}

/** The value as an element. That has the name of the value's class, unless it is given one. */
export function xml(value: unknown, options: { name?: string } = {}): XML {
  const write: Convert = () => {
    const element = codecOf("unknown").alone!.write(value, 1) as Item;
    const name = options.name ?? (Array.isArray(value) ? "list" : undefined);
    return name === undefined ? element : named(element, name);
  };
  return XML(xmlOf(run(write, value) as Item));
}

/** The value as XML text, on one line unless there is an `indent`. */
export function stringify(value: unknown, options: { name?: string; indent?: number | string } = {}): string {
  return xml(value, options).toXMLString(options.indent ?? 0);
}
