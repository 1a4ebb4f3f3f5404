// What the codecs of `[XS]` types have in common.
import { expected, Failure, type Codec } from "../serial/failure.js";
import type { Schema } from "../serial/shapes.js";
import { checkText, giveName } from "../xml/edit.js";
import { selectIn } from "../xml/select.js";
import { addAttribute, addChild, attributesOf, isElement, Item, namespaceOf } from "../xml/tree.js";

/** It reads one element, and writes one that its caller names. */
export interface XsCodec extends Codec {
  /** Of a list, which as a field is an array of elements. */
  repeated?: Codec;
  /** What a field of this type is when the document has nothing for it. */
  absent?(): unknown;
  /** Of a class, whose element has a name of its own at the root and in a list inside a list. */
  alone?: Codec;
  schema?: Schema;
  isText?: boolean;
}

export function blank(): Item {
  return new Item("element", "item");
}

/** Turns the tree's TypeErrors into ones that get a path. */
function checked<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new Failure((error as Error).message.slice(0, -1), [], true);
  }
}

export function withText(text: string): Item {
  const element = blank();
  return text
    ? addChild(
        element,
        new Item(
          "text",
          "",
          checked(() => checkText(text)),
        ),
      )
    : element;
}

export function named(element: Item, key: string): Item {
  return checked(() => giveName(element, key));
}

export function elementsOf(item: Item): Item[] {
  return item.children.filter(isElement);
}

export function textIn(item: Item): string {
  const inner = item.children.find(isElement);
  if (inner) throw new Failure(`expected text, found <${inner.name}>`);
  return isElement(item) ? (item.children[0]?.text ?? "") : item.text;
}

/** Refuses text where only elements can be. */
export function checkStructured(item: Item, what: string): void {
  const text = item.children.some(isElement) ? "" : textIn(item);
  if (text.trim()) expected(what, text);
}

/** The attributes that say what plain XML could not: `xsi:nil` is the standard's. */
type Mark = "nil" | "empty" | "type" | "member" | "key";

const standard = ["xsi", "http://www.w3.org/2001/XMLSchema-instance"];
const ours = ["sx", "urn:whack-ds:xs"];

export function mark(element: Item, name: Mark, text = "true"): Item {
  const [prefix, uri] = name === "nil" ? standard : ours;
  return addAttribute(
    addAttribute(element, `xmlns:${prefix}`, uri),
    `${prefix}:${name}`,
    checked(() => checkText(text)),
  );
}

export function markOf(element: Item, name: Mark): string | undefined {
  return element.attributes && selectIn(element, `@{${(name === "nil" ? standard : ours)[1]}}${name}`)[0]?.text;
}

/** Its attributes but for those marks. */
export function dataAttributesOf(element: Item): Item[] {
  return attributesOf(element).filter((attribute) => namespaceOf(attribute) !== ours[1]);
}

export function isNil(element: Item): boolean {
  return /^(?:true|1)$/.test(markOf(element, "nil") ?? "");
}
