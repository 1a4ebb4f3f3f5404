// What the program's values become in a tree. Text is never parsed here.
import { copyAsChild, textItem } from "./edit.js";
import { textOf } from "./print.js";
import type { Selection } from "./select.js";
import type { Item } from "./tree.js";

/** An XML or XMLList value answers this key with what it stands for. */
export const selectionKey = /* @__PURE__ */ Symbol("selection");

/** The prototypes of XML and of XMLList both inherit from this. */
export const commonPrototype: object = {};

export function selectionOf(value: unknown): Selection | undefined {
  const isXml = Object.prototype.isPrototypeOf.call(commonPrototype, value as object);
  return isXml ? (value as { [selectionKey]?: Selection })[selectionKey] : undefined;
}

function scalarText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "function" && (value as object).toString !== Object.prototype.toString) return String(value);
  if (typeof value === "object" && "mount" in value!)
    throw new TypeError("A node for rendering cannot go into XML. Make its literal data: XML(<a/>).");
  throw new TypeError(
    `${typeof value === "function" ? "A function" : "An object with no toString()"} is not XML or text.`,
  );
}

export function isListed(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** The text of an attribute. The items of a list are joined by spaces. */
export function attributeText(value: unknown): string {
  const selection = selectionOf(value);
  if (selection) return selection.items.map((item) => textOf([item])).join(" ");
  return isListed(value) ? Array.from(value, attributeText).join(" ") : scalarText(value ?? "");
}

/** Children with no parent yet. `take` gives the one that stands for an item of another XML value. */
export function contentOf(value: unknown, take: (item: Item) => Item = copyAsChild): Item[] {
  if (value === null || value === undefined) return [];
  const selection = selectionOf(value);
  if (selection) return selection.items.map((item) => take(item));
  return isListed(value) ? [...value].flatMap((part) => contentOf(part, take)) : [textItem(scalarText(value))];
}

/** The same, where an element with no parent goes in itself, so that later changes to it show. */
export function insertedContent(value: unknown): Item[] {
  const taken = new Set<Item>();
  return contentOf(value, (item) => {
    const isFree = item.kind === "element" && !item.parent && !item.isFrozen && !taken.has(item);
    taken.add(item);
    return isFree ? item : copyAsChild(item);
  });
}
