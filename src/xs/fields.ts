// A field as the children, the attribute or the text that stand for it.
import { at, deeper, Failure, within } from "../serial/failure.js";
import { isName } from "../xml/edit.js";
import { selectIn } from "../xml/select.js";
import { addAttribute, addChild, isElement, Item } from "../xml/tree.js";
import { blank, dataAttributesOf, isNil, mark, markOf, named, type XsCodec } from "./elements.js";

export interface Slot {
  key: string;
  codec: XsCodec;
  /** It has an initializer or a default. */
  optional?: boolean;
  attribute?: boolean;
  text?: boolean;
}

/** What `readField` gives for an optional field that the document lacks. */
export const unread = /* @__PURE__ */ Symbol("unread");

export function readElements(codec: XsCodec, found: readonly Item[], depth: number): unknown {
  const inner = deeper(depth);
  const isEmpty = found.length === 1 && markOf(found[0], "empty");
  if (codec.repeated && !(isEmpty && isNil(found[0]))) return codec.repeated.read(isEmpty ? [] : found, inner);
  if (found.length > 1) throw new Failure(`expected one element, found ${found.length}`);
  return codec.read(found[0], inner);
}

/** None for null, and none for an empty list unless that would read as something else. */
export function writeElements(codec: XsCodec, value: unknown, depth: number): Item[] {
  const inner = deeper(depth);
  const isAbsent = value === null || value === undefined;
  if (isAbsent && codec.absent && codec.absent() == null) return [];
  if (!codec.repeated) return [codec.write(value, inner) as Item];
  const elements = codec.repeated.write(value, inner) as Item[];
  return elements.length === 0 && codec.absent?.() == null ? [mark(blank(), "empty")] : elements;
}

function ownText(parent: Item, { codec, optional }: Slot): Item[] {
  const text = parent.children.map((child) => child.text).join("");
  const mayLack = optional || codec.absent;
  return text || !mayLack ? [new Item("text", "", text)] : [];
}

export function readField(parent: Item, slot: Slot, depth: number): unknown {
  const { key, codec, attribute } = slot;
  try {
    const found = slot.text ? ownText(parent, slot) : selectIn(parent, attribute ? `@${key}` : key);
    if (found.length > 0 && attribute) return codec.read(new Item("text", "", found[0].text), depth);
    if (found.length > 0) return slot.text ? codec.read(found[0], depth) : readElements(codec, found, depth);
    if (codec.absent) return codec.absent();
    if (slot.optional) return unread;
    throw new Failure(`expected ${attribute ? "an attribute" : "an element"}, found nothing`);
  } catch (error) {
    throw within(key, error);
  }
}

function writeText(parent: Item, { key, codec, attribute }: Slot, value: unknown, depth: number): void {
  if ((value === null || value === undefined) && codec.absent && codec.absent() == null) return;
  const element = codec.write(value, depth) as Item;
  const hasMore = dataAttributesOf(element).length > 0;
  if (hasMore || element.children.some(isElement))
    throw new Failure(
      `${attribute ? "an attribute" : "the text"} can hold only a type that is written as text`,
      [],
      true,
    );
  if (attribute && !isName(key)) throw new Failure("it is not a name that XML allows", [], true);
  if (attribute) addAttribute(parent, key, element.children[0]?.text ?? "");
  else for (const text of element.children) addChild(parent, text);
}

export function writeField(parent: Item, slot: Slot, value: unknown, depth: number): void {
  const write = (): void => {
    if (slot.attribute || slot.text) return writeText(parent, slot, value, depth);
    for (const element of writeElements(slot.codec, value, depth)) addChild(parent, named(element, slot.key));
  };
  at(slot.key, write, value, depth);
}
