import { entryChanged } from "./painter.js";
import { registry, splitName, type IconEntry } from "./registry.js";

export type { IconEntry };

/** The icons, by `name` or `namespace::name`. Get, set, `delete` and `in` work as on a dictionary. */
export type IconDictionary = Record<string, IconEntry | undefined> & {
  /** The icons of one namespace by their bare names. With no argument: those that have no namespace. */
  entries(namespace?: string): [name: string, entry: IconEntry][];
};

function entries(namespace = ""): [string, IconEntry][] {
  const found: [string, IconEntry][] = [];
  for (const [fullName, entry] of registry) {
    const [own, bare] = splitName(fullName);
    if (own === namespace) found.push([bare, entry]);
  }
  return found;
}

function setEntry(_: object, name: string | symbol, entry: IconEntry | null | undefined): boolean {
  if (entry == null) return deleteEntry(_, name);
  if (typeof name !== "string" || name === "entries") {
    throw new TypeError(`An icon cannot be named "${String(name)}". Give it a namespace, as in "app::entries".`);
  }
  if (typeof entry.url !== "string")
    throw new TypeError(`EyeExp["${name}"] must be { url: string, monochrome?: boolean }.`);
  registry.set(name, entry);
  entryChanged(name);
  return true;
}

function deleteEntry(_: object, name: string | symbol): boolean {
  if (registry.delete(name as string)) entryChanged(name as string);
  return true;
}

export const EyeExp: IconDictionary = /* @__PURE__ */ new Proxy<IconDictionary>({} as IconDictionary, {
  get: (_, name) => (name === "entries" ? entries : registry.get(name as string)),
  set: setEntry,
  deleteProperty: deleteEntry,
  defineProperty: (target, name, { value }) => setEntry(target, name, value),
  has: (_, name) => registry.has(name as string),
  ownKeys: () => [...registry.keys()],
  getOwnPropertyDescriptor(_, name) {
    const value = registry.get(name as string);
    return value && { value, writable: true, enumerable: true, configurable: true };
  },
});
