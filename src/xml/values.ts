// XML and XMLList values are proxies, since any name may be that of a child.
import { assignKey, deleteKey } from "./assign.js";
import { commonPrototype, selectionKey, selectionOf } from "./content.js";
import { stringMethodNames } from "./method-names.js";
import { copy, equals, methods } from "./methods.js";
import { isSimple, textOf } from "./print.js";
import { has, isIndex, select, type Selection } from "./select.js";
import { visit, type Item } from "./tree.js";

type Call = (...values: unknown[]) => unknown;

const inspect = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
const stringMethods = /* @__PURE__ */ new Set<string>(stringMethodNames);

function ownText(this: object): string {
  return textOf(selectionOf(this)!.items);
}

/** `<` would compare two texts letter by letter. A number too large to be exact stays text, for `BigInt`. */
function toPrimitive(this: object, hint: string): string | number {
  const text = ownText.call(this);
  return hint === "number" && text.trim() && Math.abs(+text) <= Number.MAX_SAFE_INTEGER ? +text : text;
}

// `equals` and `clone` of whack-ds look at the prototype. Of these, a program sees only the symbols.
for (const [key, value] of [
  [Symbol.toPrimitive, toPrimitive],
  [inspect, ownText],
  [
    "equals",
    function (this: object, other: unknown) {
      return equals(selectionOf(this)!, other);
    },
  ],
  [
    "clone",
    function (this: object) {
      return copy(selectionOf(this)!);
    },
  ],
  [
    Symbol.iterator,
    // Any iterable is a child, so this is how XML renders as its text.
    function (this: object) {
      const { items, isList } = selectionOf(this)!;
      return (isList ? items.map(xmlOf) : [textOf(items)]).values();
    },
  ],
] as const) {
  Object.defineProperty(commonPrototype, key, { value });
}

export const xmlPrototype: object = Object.create(commonPrototype);
export const listPrototype: object = Object.create(commonPrototype);

function methodNamed(self: Selection, key: string): Call | undefined {
  if (Object.hasOwn(methods, key)) return (...values) => (methods[key as "put"] as Call)(self, ...values);
  if (!stringMethods.has(key) || !isSimple(self.items)) return undefined;
  return (...values) => (String.prototype[key as "trim"] as Call).apply(textOf(self.items), values);
}

class Traps implements ProxyHandler<object> {
  /** A function stands for a selection that is made only if it is used. */
  constructor(private held: Selection | (() => Selection)) {}

  private get selection(): Selection {
    return typeof this.held === "function" ? (this.held = this.held()) : this.held;
  }

  get(target: object, key: string | symbol): unknown {
    const { selection } = this;
    if (typeof key === "symbol") return key === selectionKey ? selection : Reflect.get(commonPrototype, key);
    if (isIndex(key)) return selection.items[+key] && xmlOf(selection.items[+key]);
    const method = methodNamed(selection, key);
    if (!method) return valueOf(select(selection, key));
    // `book.name` and `book.name()` read the same property, so this is both the children and the method.
    return new Proxy(Object.assign(method, { [inspect]: ownText }), new Traps(() => select(selection, key)));
  }

  set(target: object, key: string | symbol, value: unknown): boolean {
    if (typeof key === "symbol") return false;
    if (isIndex(key) && !Object.isExtensible(target)) return false;
    assignKey(this.selection, key, value);
    return true;
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    if (typeof key === "symbol" || (isIndex(key) && !Object.isExtensible(target))) return false;
    deleteKey(this.selection, key);
    return true;
  }

  has(target: object, key: string | symbol): boolean {
    return typeof key === "symbol" ? key in commonPrototype : has(this.selection, key) || key === frozenKey(target);
  }

  getPrototypeOf(target: object): object {
    return typeof target === "function" ? listPrototype : Object.getPrototypeOf(target);
  }

  /** `class={…}` takes an object's keys, so simple content is the one key. */
  ownKeys(target: object): (string | symbol)[] {
    if (!Object.isExtensible(target)) return Reflect.ownKeys(target);
    const text = isSimple(this.selection.items) ? textOf(this.selection.items) : "";
    return text ? [isIndex(text) ? `${text} ` : text] : [];
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (!Object.isExtensible(target)) return Reflect.getOwnPropertyDescriptor(target, key);
    return this.ownKeys(target)[0] === key ? { get: ownText, enumerable: true, configurable: true } : undefined;
  }

  /** `Object.freeze` starts here. */
  preventExtensions(target: object): boolean {
    if (typeof target === "function") return false;
    for (const key of this.ownKeys(target))
      Object.defineProperty(target, key, this.getOwnPropertyDescriptor(target, key)!);
    for (const item of this.selection.items) visit(item, (each) => (each.isFrozen = true));
    return Reflect.preventExtensions(target);
  }
}

/** A proxy must admit to the keys of a frozen target. */
function frozenKey(target: object): string | undefined {
  return Object.isExtensible(target) ? undefined : Object.keys(target)[0];
}

export function xmlOf(item: Item): object {
  return (item.value ??= new Proxy(Object.create(xmlPrototype), new Traps({ items: [item], isList: false })));
}

export function valueOf(selection: Selection): object {
  const { items, isList, source } = selection;
  if (!isList) return xmlOf(items[0]);
  // `book.id` is the same object each time, so that it serves as a key.
  const only = source && items.length === 1 ? items[0] : undefined;
  const known = selectionOf(only?.list);
  if (known?.items.length === 1 && known.items[0] === only && known.source!.key === source!.key) return only.list!;
  const list = new Proxy(Object.create(listPrototype), new Traps(selection));
  if (only) only.list = list;
  return list;
}

export function listOf(items: readonly Item[]): object {
  return valueOf({ items, isList: true });
}
