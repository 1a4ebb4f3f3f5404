const references = /* @__PURE__ */ new WeakSet<object>();
const privateClasses = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Marks an object, or every instance of a class, as never copied and never equal to another. */
export function byReference<T extends object>(target: T): T {
  references.add((typeof target === "function" && (target as { prototype?: object }).prototype) || target);
  return target;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The `equals` or `clone` method of a value's class. An own key of that name is only data. */
export function methodOf(value: object, name: "equals" | "clone"): ((argument: unknown) => unknown) | undefined {
  const method: unknown = Object.getPrototypeOf(value)?.[name];
  return typeof method === "function" ? (method as (argument: unknown) => unknown) : undefined;
}

/** No reflection shows `#private` fields, so this reads the source of the class. */
function usesPrivateFields(prototype: object): boolean {
  let uses = privateClasses.get(prototype);
  if (uses === undefined) privateClasses.set(prototype, (uses = /\.#[^\d\s]/.test(String(prototype.constructor))));
  return uses;
}

/**
 * How a value is compared and copied: "Object" (plain), "Instance" (by its fields or its own `equals`),
 * the tag of a built-in container ("Array", "Map", "Uint8Array", …), or `undefined` for by reference.
 */
export function kindOf(value: object): string | undefined {
  if (references.has(value)) return;
  let prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype || !Object.getPrototypeOf(prototype)) return "Object";
  let hidden = false;
  for (; prototype; prototype = Object.getPrototypeOf(prototype)) {
    if (references.has(prototype)) return;
    hidden ||= usesPrivateFields(prototype);
  }
  const tag = {}.toString.call(value).slice(8, -1);
  if (ArrayBuffer.isView(value) || /^(Array(Buffer)?|Map|Set|Date|RegExp|URL(SearchParams)?)$/.test(tag)) return tag;
  if (methodOf(value, "equals") || (tag === "Object" && !hidden && Object.keys(value).length)) return "Instance";
}
