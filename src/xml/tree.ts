// The tree behind XML values. Names are kept as written, and a prefix is looked up where its element stands.

/** How deep elements may nest. Every walk of a tree may therefore recurse. */
export const maxDepth = 500;

const noItems: Item[] = [];

export class Item {
  parent: Item | undefined = undefined;
  /** Change it only through edit.ts, which also clears `named`. */
  children: Item[];
  /** By name, with the declarations of namespaces among them. */
  attributes: Map<string, Item> | undefined = undefined;
  /** The answers to `x.name` of an element with many children, so that `x.name[i]` in a loop takes linear time. */
  named: Map<string, readonly Item[]> | undefined = undefined;
  isFrozen = false;
  /** The one XML value that stands for it. */
  value: object | undefined = undefined;
  /** The last list that selected it alone. */
  list: object | undefined = undefined;

  constructor(
    readonly kind: "element" | "text" | "attribute",
    public name: string,
    public text = "",
  ) {
    this.children = kind === "element" ? [] : noItems;
  }
}

export function isElement(item: Item): boolean {
  return item.kind === "element";
}

export function isDeclaration(name: string): boolean {
  return name === "xmlns" || name.startsWith("xmlns:");
}

export function attributesOf(item: Item): Item[] {
  return item.attributes ? [...item.attributes.values()].filter(({ name }) => !isDeclaration(name)) : [];
}

/** For a tree that is being built. It checks nothing. */
export function addChild(parent: Item, child: Item): Item {
  child.parent = parent;
  parent.children.push(child);
  return parent;
}

/** Likewise. */
export function addAttribute(parent: Item, name: string, text: string): Item {
  const attribute = new Item("attribute", name, text);
  attribute.parent = parent;
  (parent.attributes ??= new Map()).set(name, attribute);
  return parent;
}

export function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(":")));
}

export function localNameOf(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** What the nearest attribute of this name says, on the item or around it. */
export function inScope(item: Item | undefined, name: string): string | undefined {
  while (item && !item.attributes?.has(name)) item = item.parent;
  return item?.attributes!.get(name)!.text;
}

function declarationFor({ kind, name }: Item): string | undefined {
  const prefix = prefixOf(name);
  return prefix ? `xmlns:${prefix}` : kind === "element" ? "xmlns" : undefined;
}

/** "" if it has none. */
export function namespaceOf(item: Item): string {
  const declaration = declarationFor(item);
  if (declaration === "xmlns:xml") return "http://www.w3.org/XML/1998/namespace";
  return (declaration && inScope(item, declaration)) ?? "";
}

export function visit(item: Item, action: (item: Item) => void): void {
  action(item);
  item.attributes?.forEach((attribute) => action(attribute));
  for (const child of item.children) visit(child, action);
}

/** The declarations around an element that it needs to mean the same by itself. */
export function borrowedDeclarations(item: Item): [name: string, uri: string][] {
  if (!item.parent || !isElement(item)) return [];
  const used = new Set<string | undefined>();
  visit(item, (each) => used.add(declarationFor(each)));
  return [...used].flatMap((name) => {
    const uri = name && !item.attributes?.has(name) && inScope(item.parent, name);
    return uri ? [[name, uri]] : [];
  });
}

function duplicate(item: Item): Item {
  const copy = new Item(item.kind, item.name, item.text);
  item.attributes?.forEach(({ name, text }) => addAttribute(copy, name, text));
  for (const child of item.children) addChild(copy, duplicate(child));
  return copy;
}

/** A deep copy with no parent. */
export function copyOf(item: Item): Item {
  const copy = duplicate(item);
  for (const [name, uri] of borrowedDeclarations(item)) addAttribute(copy, name, uri);
  return copy;
}

/** The same for any prefix of one namespace. */
function fullNameOf(item: Item): string {
  const uri = namespaceOf(item);
  return uri ? `{${uri}}${localNameOf(item.name)}` : item.name;
}

function haveSameAttributes(left: Item, right: Item): boolean {
  if (!left.attributes && !right.attributes) return true;
  const others = new Map(attributesOf(right).map((each) => [fullNameOf(each), each.text]));
  const own = attributesOf(left);
  return own.length === others.size && own.every((each) => others.get(fullNameOf(each)) === each.text);
}

/** Prefixes and the order of attributes do not count. */
export function areEqual(left: Item, right: Item): boolean {
  if (left === right) return true;
  return (
    left.kind === right.kind &&
    left.text === right.text &&
    left.children.length === right.children.length &&
    fullNameOf(left) === fullNameOf(right) &&
    haveSameAttributes(left, right) &&
    left.children.every((child, index) => areEqual(child, right.children[index]))
  );
}
