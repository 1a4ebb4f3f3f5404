import { compared } from "../reactive/tracking.js";
import { variantSearch } from "./variant-texts.js";

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  // Going by the chain's length also takes in the plain objects of other frames.
  return prototype === null || (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf"));
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return Symbol.iterator in Object(value);
}

/** `item in container` */
export let isIn = (item: unknown, container: unknown): boolean => {
  compared(item);
  const found = variantSearch.isIn?.(item, container);
  if (found !== undefined) return found;
  if (isList(container) || typeof container === "string") return container.includes(item as string);
  if (isPlainObject(container)) return Object.hasOwn(container, item as PropertyKey);
  if (
    container instanceof Set ||
    container instanceof Map ||
    container instanceof WeakSet ||
    container instanceof WeakMap
  ) {
    return container.has(item as object);
  }
  return (item as PropertyKey) in (container as object);
};

/** What `for each` goes over. */
export let valuesOf = (container: unknown): Iterable<unknown> => {
  if (container instanceof Map) return container.values();
  if (isIterable(container) || Symbol.asyncIterator in Object(container)) return container as Iterable<unknown>;
  return Object.values(container ?? {});
};

/** What `for…in` goes over. */
export let keysOf = (container: unknown): Iterable<unknown> => {
  if (isList(container) || container instanceof Map || container instanceof Set) return container.keys();
  return ownKeys(Object(container) as object);
};

/** The methods by which a class answers `in`, `for each` and `for…in`. */
type Answer = "meta$has" | "values" | "keys";
type Answering = Record<Answer, (item?: unknown) => unknown>;

const answerKeys = /* @__PURE__ */ new Map<Answer, symbol>();

/** Makes a class's instances answer for themselves. The first class puts the test in, so other apps ship none of it. */
export function answers({ prototype }: { prototype: object }, ...methods: Answer[]): void {
  if (answerKeys.size === 0) askClassesFirst();
  for (const method of methods) Object.defineProperty(prototype, answerKeys.get(method)!, { value: true });
}

function askClassesFirst(): void {
  for (const method of ["meta$has", "values", "keys"] as const) answerKeys.set(method, Symbol(method));
  const has = (container: unknown, method: Answer): container is Answering =>
    answerKeys.get(method)! in Object(container);
  const [plainIsIn, plainValues, plainKeys] = [isIn, valuesOf, keysOf];
  isIn = (item, container) => {
    if (!has(container, "meta$has")) return plainIsIn(item, container);
    compared(item);
    return Boolean(container.meta$has(item));
  };
  valuesOf = (container) => plainValues(has(container, "values") ? container.values() : container);
  keysOf = (container) => (has(container, "keys") ? plainValues(container.keys()) : plainKeys(container));
}

/** As in JavaScript, a key that is deleted before its turn is left out. */
function* ownKeys(object: object): Iterable<string> {
  for (const key in object) if (Object.hasOwn(object, key)) yield key;
}

/** `container.(test)`: a Set or a Map gives another, a dictionary too, and any other iterable an array. */
export let filter = (container: unknown, test: (item: unknown) => unknown): unknown => {
  if (container instanceof Map) return new Map([...container].filter(([, item]) => test(item)));
  if (!isIterable(container))
    return Object.fromEntries(Object.entries(container as object).filter(([, item]) => test(item)));
  const kept = [...container].filter((item) => test(item));
  return container instanceof Set ? new Set(kept) : kept;
};

interface Helpers {
  isIn: typeof isIn;
  valuesOf: typeof valuesOf;
  keysOf: typeof keysOf;
  filter: typeof filter;
}

/** How XML comes to answer for itself. */
export function wrapCollectionHelpers(wrap: (usual: Helpers) => Helpers): void {
  ({ isIn, valuesOf, keysOf, filter } = wrap({ isIn, valuesOf, keysOf, filter }));
}

/** `new Map.<string, V>(entries)` */
export function dictionary(entries?: object | null): object {
  return isIterable(entries) ? (Object.fromEntries(entries as Iterable<[string, unknown]>) as object) : { ...entries };
}
