// The methods of XML and XMLList. Both have all of them: one that needs a single item takes a list of one.
import { variantTexts } from "../sx/variant-texts.js";
import { assignKey } from "./assign.js";
import { contentOf, insertedContent, selectionOf } from "./content.js";
import { rename, setContent, splice, targetOf } from "./edit.js";
import type { xmlMethodNames } from "./method-names.js";
import { isSimple, printAll, textOf } from "./print.js";
import { descendantsOf, has, isIndex, select, type Selection } from "./select.js";
import { areEqual, copyOf, inScope, isElement, localNameOf, namespaceOf, type Item } from "./tree.js";
import { listOf, valueOf, xmlOf } from "./values.js";

type Method = (self: Selection, ...values: never[]) => unknown;
type Callback = (item: object, index: number) => unknown;

const only = (self: Selection, method: string): Item => targetOf(self, `${method}()`, false);

function nameOf(item: Item): string | null {
  return item.kind === "text" ? null : item.name;
}

function child(self: Selection, name: unknown): object {
  const key = String(name);
  return isIndex(key) ? listOf(self.items.flatMap((item) => item.children[+key] ?? [])) : valueOf(select(self, key));
}

export function copy({ items, isList }: Selection): object {
  return valueOf({ items: items.map(copyOf), isList });
}

export function equals({ items }: Selection, other: unknown): boolean {
  const others = selectionOf(other)?.items;
  return items.length === others?.length && items.every((item, index) => areEqual(item, others[index]));
}

function insert(self: Selection, method: string, value: unknown, place: (children: Item[]) => number): object {
  const content = insertedContent(value);
  const parent = targetOf(self, `${method}()`);
  splice(parent, place(parent.children), content);
  return xmlOf(parent);
}

function indexIn(children: Item[], sibling: unknown): number {
  const items = selectionOf(sibling)?.items;
  const index = items?.length === 1 ? children.indexOf(items[0]) : -1;
  if (index < 0) throw new TypeError("The place to insert at must be one child of the element, or null.");
  return index;
}

export const methods: Record<(typeof xmlMethodNames)[number], Method> = {
  child,
  children: (self) => child(self, "*"),
  attribute: (self, name: unknown) => child(self, `@${name}`),
  attributes: (self) => child(self, "@*"),
  elements: (self, name: unknown = "*") => listOf(select(self, String(name)).items.filter(isElement)),
  descendants: ({ items }, name: unknown = "*") => listOf(descendantsOf(items, String(name))),
  text: (self) => listOf(select(self, "*").items.filter(({ kind }) => kind === "text")),
  parent({ items }) {
    const parent = items[0]?.parent;
    return parent && items.every((item) => item.parent === parent) ? xmlOf(parent) : null;
  },
  filter: ({ items }, test: Callback) => listOf(items.filter((item, index) => test(xmlOf(item), index))),
  map: ({ items }, change: Callback) => items.map((item, index) => change(xmlOf(item), index)),

  length: ({ items }) => items.length,
  name: (self) => nameOf(only(self, "name")),
  localName(self) {
    const name = nameOf(only(self, "localName"));
    return name && localNameOf(name);
  },
  namespace(self, prefix?: string) {
    const item = only(self, "namespace");
    return prefix === undefined ? namespaceOf(item) : (inScope(item, prefix ? `xmlns:${prefix}` : "xmlns") ?? "");
  },
  nodeKind: (self) => only(self, "nodeKind").kind,
  childIndex(self) {
    const item = only(self, "childIndex");
    return item.parent?.children.indexOf(item) ?? -1;
  },
  hasOwnProperty: (self, key: unknown) => has(self, String(key)),
  hasSimpleContent: ({ items }) => isSimple(items),
  hasComplexContent: ({ items }) => !isSimple(items),
  contains: ({ items }, value: unknown) => items.some((item) => looselyEquals({ items: [item], isList: false }, value)),
  equals,
  copy,
  clone: copy,

  toString: ({ items }: Selection) => textOf(items),
  toJSON: ({ items }) => textOf(items),
  toXMLString: ({ items }, indent: number | string = 2) => printAll(items, indent),
  valueOf: (self: Selection) => valueOf(self),

  put(self, key: unknown, value: unknown) {
    assignKey(self, String(key), value);
    return valueOf(self);
  },
  replace(self, key: string, value: string) {
    // On text it is the method of strings, which is what `x.title.replace("a", "b")` looks like.
    if (isSimple(self.items)) return textOf(self.items).replace(key, selectionOf(value) ? `${value}` : value);
    const parent = only(self, "replace");
    const old = selectionOf(child(self, key))!.items;
    if (old.length > 0) splice(parent, parent.children.indexOf(old[0]), contentOf(value), old);
    return xmlOf(parent);
  },
  appendChild: (self, value: unknown) => insert(self, "appendChild", value, ({ length }) => length),
  prependChild: (self, value: unknown) => insert(self, "prependChild", value, () => 0),
  insertChildAfter: (self, sibling: unknown, value: unknown) =>
    insert(self, "insertChildAfter", value, (children) => (sibling === null ? 0 : indexIn(children, sibling) + 1)),
  insertChildBefore: (self, sibling: unknown, value: unknown) =>
    insert(self, "insertChildBefore", value, (children) =>
      sibling === null ? children.length : indexIn(children, sibling),
    ),
  setChildren(self, value: unknown) {
    const content = contentOf(value);
    const target = targetOf(self, "setChildren()");
    setContent(target, content);
    return xmlOf(target);
  },
  setName: (self, name: unknown) => rename(only(self, "setName"), String(name)),
};

/** `self == other` */
export function looselyEquals(self: Selection, other: unknown): boolean {
  const { items } = self;
  const others = selectionOf(other)?.items;
  if (others) {
    // Text and attributes equal anything that has their text and no more.
    const byText = items.length === 1 && others.length === 1 && !(isElement(items[0]) && isElement(others[0]));
    return byText ? isSimple(items) && isSimple(others) && textOf(items) === textOf(others) : equals(self, other);
  }
  if (other === undefined || other === null) return other === undefined && items.length === 0;
  const text = textOf(items);
  if (typeof other === "number") return text.trim() !== "" && Number(text) === other;
  if (typeof other === "bigint" || typeof other === "boolean") return text.trim() === String(other);
  return text === (variantTexts.get(other as object) ?? other);
}
