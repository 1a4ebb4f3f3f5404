// `XML` and `XMLList`, which are called with or without `new`.
import { attributeText, contentOf, isListed, selectionOf } from "./content.js";
import { checkName, remove, setAttribute, setContent } from "./edit.js";
import { answerOperators } from "./operators.js";
import { readDocument, readItems } from "./read.js";
import { selectIn } from "./select.js";
import { sendXml } from "./sending.js";
import { copyOf, Item } from "./tree.js";
import type * as types from "./types.js";
import { listOf, listPrototype, xmlOf, xmlPrototype } from "./values.js";

function itemsOf(value: unknown, name: string): readonly Item[] {
  if (value === null || value === undefined) return [];
  if (typeof value === "string") return readItems(value);
  const isBytes = ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
  if (isBytes) throw new TypeError(`${name}() takes text. Decode the bytes first, with a TextDecoder.`);
  return contentOf(value, (item) => item);
}

function toXml(value: unknown, copies: boolean): object {
  if (typeof value === "string" && value.includes("<")) return xmlOf(readDocument(value));
  const items = itemsOf(value, "XML");
  if (items.length === 1) return xmlOf(copies ? copyOf(items[0]) : items[0]);
  if (items.length === 0 && !isListed(value) && !selectionOf(value)) return xmlOf(new Item("text", ""));
  throw new TypeError(`XML() needs one item, and was given ${items.length}. Use XMLList().`);
}

function toList(value: unknown, copies: boolean): object {
  const isShared = !copies && typeof value === "object" && selectionOf(value)?.isList;
  return isShared ? value! : listOf(itemsOf(value, "XMLList"));
}

function literal(name: unknown, attributes: [string | null, unknown][], children: unknown[]): object {
  const content = contentOf(children);
  if (name === null) return listOf(content);
  const element = new Item("element", checkName(attributeText(name)));
  for (const [key, value] of attributes.flatMap(spread)) {
    if (value === null || value === undefined) remove(selectIn(element, `@${key}`));
    else setAttribute(element, key, attributeText(value));
  }
  setContent(element, content);
  return xmlOf(element);
}

function spread([name, value]: [string | null, unknown]): [string, unknown][] {
  if (name !== null) return [[name, value]];
  const items = selectionOf(value)?.items;
  if (items?.some(({ kind }) => kind !== "attribute")) throw new TypeError("Of XML, only attributes can be spread.");
  return (
    items?.map((item) => [item.name, item.text]) ?? (value instanceof Map ? [...value] : Object.entries(value ?? {}))
  );
}

function defineClass<Value>(name: string, prototype: object, convert: typeof toXml): types.XMLClass<Value> {
  const type = function (value?: unknown): object {
    return convert(value, new.target !== undefined);
  };
  Object.defineProperty(prototype, "constructor", { value: type });
  return Object.defineProperties(type, {
    name: { value: name },
    prototype: { value: prototype },
    $literal: { value: (...parts: Parameters<typeof literal>) => convert(literal(...parts), false) },
  }) as unknown as types.XMLClass<Value>;
}

/** An element, an attribute or a text. */
export type XML = types.XMLMembers & types.Keys;
export const XML: types.XMLClass<XML> = defineClass("XML", xmlPrototype, toXml);

export type XMLList = types.XMLListMembers & types.Keys;
export const XMLList: types.XMLClass<XMLList> = defineClass("XMLList", listPrototype, toList);

answerOperators();
sendXml(XML, XMLList);
