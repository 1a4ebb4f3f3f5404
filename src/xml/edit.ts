// Changes to a tree. Each checks all that it is given before it changes anything.
import { selectIn, type Selection } from "./select.js";
import { addAttribute, borrowedDeclarations, copyOf, inScope, isDeclaration, isElement } from "./tree.js";
import { Item, maxDepth } from "./tree.js";

const nameStart =
  ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F" +
  "\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}";
const xmlName = /* @__PURE__ */ new RegExp(
  `^[${nameStart}][\\u0300-\\u036F${nameStart}.\\d\\xB7\\u203F\\u2040-]*$`,
  "u",
);

export function isName(name: string): boolean {
  return xmlName.test(name);
}

export function checkName(name: string): string {
  if (isName(name)) return name;
  throw new TypeError(`${JSON.stringify(name.slice(0, 60))} is not a name that XML allows.`);
}

export function checkText(text: string): string {
  const code = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.exec(text)?.[0].charCodeAt(0);
  if (code === undefined) return text;
  throw new TypeError(`XML cannot hold the character U+${code.toString(16).toUpperCase().padStart(4, "0")}.`);
}

export function textItem(text: string): Item {
  return new Item("text", "", checkText(text));
}

function checkUnfrozen(item: Item): void {
  if (item.isFrozen) throw new TypeError("Cannot change frozen XML. Change a copy(), and write that to the state.");
}

function checkHolder(item: Item): void {
  if (!isElement(item)) throw new TypeError(`XML ${item.kind} nodes have no children or attributes.`);
  checkUnfrozen(item);
}

function heightOf(item: Item): number {
  return isElement(item) ? 1 + item.children.reduce((most, child) => Math.max(most, heightOf(child)), 0) : 0;
}

function checkFit(parent: Item, added: readonly Item[]): void {
  const around = new Set<Item>();
  for (let each: Item | undefined = parent; each; each = each.parent) around.add(each);
  for (const item of added) {
    if (around.has(item)) throw new TypeError(`The element <${item.name}> cannot be put inside itself.`);
    if (around.size + heightOf(item) > maxDepth)
      throw new TypeError(`Elements cannot be nested more than ${maxDepth} levels deep.`);
  }
}

function release(item: Item): void {
  for (const [name, uri] of borrowedDeclarations(item)) addAttribute(item, name, uri);
  item.parent = undefined;
}

function adopt(parent: Item, item: Item): void {
  item.parent = parent;
  for (const { name, text } of item.attributes?.values() ?? [])
    if (isDeclaration(name) && inScope(parent, name) === text) item.attributes!.delete(name);
}

/** As in a parsed tree, no text is empty or stands next to another. */
function append(children: Item[], item: Item): void {
  const previous = children.at(-1);
  if (item.kind === "text" && previous?.kind === "text") {
    const joined = new Item("text", "", previous.text + item.text);
    joined.parent = previous.parent;
    previous.parent = item.parent = undefined;
    children[children.length - 1] = joined;
  } else if (item.kind === "text" && !item.text) {
    item.parent = undefined;
  } else {
    children.push(item);
  }
}

/** Puts `added`, which have no parent, before the child at `index`, and takes `removed` out. */
export function splice(parent: Item, index: number, added: readonly Item[], removed: readonly Item[] = []): void {
  checkHolder(parent);
  checkFit(parent, added);
  removed.forEach(release);
  for (const item of added) adopt(parent, item);
  parent.named = undefined;
  const { children } = parent;
  if (index === children.length && removed.length === 0) return added.forEach((item) => append(children, item));
  const gone = new Set(removed);
  parent.children = [];
  for (const item of [...children.slice(0, index), ...added, ...children.slice(index)])
    if (!gone.has(item)) append(parent.children, item);
}

export function setAttribute(element: Item, name: string, text: string): void {
  checkHolder(element);
  if (name === "xml:space" && text !== "default" && text !== "preserve")
    throw new TypeError('xml:space must be "default" or "preserve".');
  const attribute = element.attributes?.get(name);
  if (attribute) setContent(attribute, [textItem(text)]);
  else addAttribute(element, checkName(name), checkText(text));
}

/** Of an element, its children. Of text or an attribute, its text. */
export function setContent(item: Item, content: readonly Item[]): void {
  if (isElement(item)) return splice(item, 0, content, item.children);
  checkUnfrozen(item);
  if (content.some(isElement)) throw new TypeError(`XML ${item.kind} nodes hold only text.`);
  item.text = content.map(({ text }) => text).join("");
  if (item.kind === "text" && !item.text) remove([item]);
}

export function rename(item: Item, name: string): void {
  checkUnfrozen(item);
  if (item.kind === "text") throw new TypeError("XML text nodes have no name.");
  const { parent, name: old } = item;
  if (item.kind === "attribute" && name !== old && parent?.attributes!.has(name))
    throw new TypeError(`<${parent.name}> has an attribute "${name}" already.`);
  item.name = checkName(name);
  item.named = undefined;
  if (parent) parent.named = undefined;
  if (parent && item.kind === "attribute")
    parent.attributes = new Map([...parent.attributes!.values()].map((each) => [each.name, each]));
}

/** Takes each out of its parent. */
export function remove(items: readonly Item[]): void {
  const groups = new Map<Item, Item[]>();
  for (const item of items) if (item.parent && !groups.get(item.parent)?.push(item)) groups.set(item.parent, [item]);
  for (const parent of groups.keys()) checkUnfrozen(parent);
  for (const [parent, group] of groups) {
    const children = group.filter(({ kind }) => kind !== "attribute");
    for (const attribute of group.filter(({ kind }) => kind === "attribute")) {
      parent.attributes!.delete(attribute.name);
      attribute.parent = undefined;
    }
    if (children.length > 0) splice(parent, 0, [], children);
  }
}

/** A new child that `key` will find. */
export function elementFor(parent: Item, key: string): Item {
  // It takes the prefix that its namesakes have.
  return giveName(new Item("element", ""), (key[0] !== "{" && selectIn(parent, key)[0]?.name) || key);
}

/** Names a new element `name`, `prefix:name` or `{uri}name`. */
export function giveName(element: Item, key: string): Item {
  const end = key[0] === "{" ? key.lastIndexOf("}") : -1;
  element.name = checkName(key.slice(end + 1));
  return end < 0 ? element : addAttribute(element, "xmlns", checkText(key.slice(1, end)));
}

/** The one item that a write goes to. What is missing on the way to an empty list is made. */
export function targetOf({ items, source }: Selection, use: string, makesMissing = true): Item {
  if (items.length === 1) return items[0];
  if (items.length > 1 || !source || !makesMissing || /^[@*]/.test(source.key))
    throw new TypeError(`${use} needs one item, and this XMLList has ${items.length}.`);
  const parent = targetOf(source.selection, use);
  const found = selectIn(parent, source.key);
  if (found.length > 0) return targetOf({ items: found, isList: true }, use);
  const made = elementFor(parent, source.key);
  splice(parent, parent.children.length, [made]);
  return made;
}

/** As a child, an attribute is its text. */
export function copyAsChild(item: Item): Item {
  return item.kind === "attribute" ? textItem(item.text) : copyOf(item);
}
