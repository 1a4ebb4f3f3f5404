// `x[key] = value` and `delete x[key]`.
import { attributeText, contentOf, isListed, selectionOf } from "./content.js";
import { checkName, checkText, copyAsChild, elementFor, remove } from "./edit.js";
import { setAttribute, setContent, splice, targetOf } from "./edit.js";
import { isIndex, select, selectIn, type Selection } from "./select.js";
import { isElement, type Item } from "./tree.js";

/** Elements take the place of what was there, as does an empty list. Anything else becomes its content. */
function replaces(value: unknown, content: Item[]): boolean {
  return (
    content.some(isElement) || (content.length === 0 && (value === null || value === undefined || isListed(value)))
  );
}

function withContent(element: Item, content: Item[]): Item {
  setContent(element, content);
  return element;
}

function assignAttribute(selection: Selection, name: string, value: unknown): void {
  if (value === null || value === undefined) return deleteKey(selection, `@${name}`);
  const text = checkText(attributeText(value));
  const existing = name[0] === "{" ? select(selection, `@${name}`).items[0]?.name : undefined;
  const written = checkName(existing ?? name);
  setAttribute(targetOf(selection, `Setting @${name}`), written, text);
}

function assignChild(selection: Selection, key: string, value: unknown): void {
  if (value === null || value === undefined) return deleteKey(selection, key);
  const present = select(selection, key).items;
  const given = selectionOf(value)?.items;
  // `x.item += more` leaves the items that are there as they are, and where they are.
  if (present.length > 0 && selection.items.length === 1 && present.every((item, index) => item === given?.[index])) {
    const [parent] = selection.items;
    const more = contentOf(value, (item) => item).slice(present.length);
    return splice(parent, parent.children.lastIndexOf(present.at(-1)!) + 1, more.map(copyAsChild));
  }
  const content = contentOf(value);
  if (key !== "*" && key[0] !== "{") checkName(key);
  const parent = targetOf(selection, `Setting ${key}`);
  if (key === "*") return setContent(parent, content);
  const old = selectIn(parent, key);
  const index = old.length > 0 ? parent.children.indexOf(old[0]) : parent.children.length;
  if (replaces(value, content)) return splice(parent, index, content, old);
  if (old.length === 0) return splice(parent, index, [withContent(elementFor(parent, key), content)]);
  setContent(old[0], content);
  remove(old.slice(1));
}

function appendToList(list: Selection, value: unknown): void {
  const { source, items } = list;
  if (source?.key[0] === "@" && items.length === 0) {
    assignAttribute(source.selection, source.key.slice(1), value);
    list.items = select(source.selection, source.key).items;
    return;
  }
  let added = source ? contentOf(value) : contentOf(value, (item) => item);
  if (source) {
    const last = items.at(-1);
    const parent = last?.parent ?? targetOf(source.selection, "Adding to a list");
    if (source.key !== "*" && !replaces(value, added)) added = [withContent(elementFor(parent, source.key), added)];
    splice(parent, parent.children.lastIndexOf(last!) + 1 || parent.children.length, added);
  }
  list.items = [...items, ...added];
}

function assignIndex(list: Selection, index: number, value: unknown): void {
  if (!list.isList) throw new TypeError(`Cannot set [${index}] of XML. Set it on a list, such as children().`);
  const old = list.items[index] as Item | undefined;
  if (!old) return appendToList(list, value);
  if (value === null || value === undefined) return deleteKey(list, String(index));
  if (old.kind === "attribute") return setContent(old, contentOf(attributeText(value)));
  const content = contentOf(value);
  if (!replaces(value, content)) return setContent(old, content);
  if (old.parent) splice(old.parent, old.parent.children.indexOf(old), content, [old]);
  list.items = [...list.items.slice(0, index), ...content, ...list.items.slice(index + 1)];
}

export function assignKey(selection: Selection, key: string, value: unknown): void {
  if (isIndex(key)) assignIndex(selection, Number(key), value);
  else if (key[0] === "@") assignAttribute(selection, key.slice(1), value);
  else assignChild(selection, key, value);
}

export function deleteKey(selection: Selection, key: string): void {
  // `delete x..a` and `delete x.a.(test)` name the items themselves.
  if (key === ".") return remove(selection.items);
  if (!isIndex(key)) return remove(select(selection, key).items);
  if (!selection.isList)
    throw new TypeError(`Cannot delete [${key}] of XML. Delete it from a list, such as children().`);
  const index = Number(key);
  remove(selection.items.slice(index, index + 1));
  selection.items = selection.items.filter((_, at) => at !== index);
}
