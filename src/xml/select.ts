// What a key selects: `title`, `dc:creator`, `{uri}creator`, `*`, and any of those after `@`.
import { attributesOf, isDeclaration, isElement, localNameOf, namespaceOf, prefixOf, type Item } from "./tree.js";

/** What an XML or XMLList value stands for. */
export interface Selection {
  /** Replaced, never changed: other selections may share it. */
  items: readonly Item[];
  isList: boolean;
  /** Where a list was selected, so that a write to an empty one can make what is missing. */
  source?: { selection: Selection; key: string };
}

const MANY_CHILDREN = 32;

export function isIndex(key: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(key);
}

/** A name with no prefix also finds those with the prefix of `holder`, and so not the `atom:link` of an RSS channel. */
export function matcher(name: string, holder: Item): (item: Item) => boolean {
  if (name === "*") return () => true;
  if (name[0] === "{") {
    const end = name.lastIndexOf("}");
    const [uri, localName] = [name.slice(1, end), name.slice(end + 1)];
    return (item) => item.kind !== "text" && localNameOf(item.name) === localName && namespaceOf(item) === uri;
  }
  const alike = `${prefixOf(holder.name)}:${name}`;
  return (item) => item.kind !== "text" && (item.name === name || (isElement(item) && item.name === alike));
}

export function selectIn(holder: Item, key: string): readonly Item[] {
  if (key[0] === "@") {
    const name = key.slice(1);
    if (name === "*" || name[0] === "{") return attributesOf(holder).filter(matcher(name, holder));
    const attribute = holder.attributes?.get(name);
    return attribute ? [attribute] : [];
  }
  let found = holder.named?.get(key);
  if (found) return found;
  found = holder.children.filter(matcher(key, holder));
  if (holder.children.length > MANY_CHILDREN && key[0] !== "{") (holder.named ??= new Map()).set(key, found);
  return found;
}

export function select(selection: Selection, key: string): Selection {
  const { items } = selection;
  const found = items.length === 1 ? selectIn(items[0], key) : items.flatMap((item) => selectIn(item, key));
  return { items: found, isList: true, source: { selection, key } };
}

/** In document order. Attributes start with those of the items themselves. */
export function descendantsOf(items: readonly Item[], key: string): Item[] {
  const found: Item[] = [];
  for (const start of items) {
    const matches = matcher(key, start);
    const search = (holder: Item): void => {
      if (key[0] === "@" && !isDeclaration(key.slice(1))) for (const each of selectIn(holder, key)) found.push(each);
      for (const child of holder.children) {
        if (matches(child)) found.push(child);
        search(child);
      }
    };
    search(start);
  }
  return found;
}

export function has({ items }: Selection, key: string): boolean {
  return isIndex(key) ? Number(key) < items.length : items.some((item) => selectIn(item, key).length > 0);
}
