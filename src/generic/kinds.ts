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

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A DOM node, a promise, a Map or any other object of a class that the platform brings. */
export function isHostObject(value: object): boolean {
  return tagOf(value) !== "Object";
}

/** The `equals` or `clone` method of a value's class. An own key of that name is only data. */
export function methodOf(value: object, name: "equals" | "clone"): ((argument: unknown) => unknown) | undefined {
  const method: unknown = Object.getPrototypeOf(value)?.[name];
  return typeof method === "function" ? (method as (argument: unknown) => unknown) : undefined;
}

function anyInChain(value: object | null, test: (link: object) => boolean): boolean {
  while (value && !test(value)) value = Object.getPrototypeOf(value);
  return !!value;
}

/** Whether the value or its class was given to `byReference`. */
export function isMarked(value: object): boolean {
  return anyInChain(value, (link) => references.has(link));
}

/** Whether the value has `#private` fields. No reflection shows them, so this reads the source of its classes. */
export function hidesFields(value: object): boolean {
  return anyInChain(Object.getPrototypeOf(value), (prototype) => {
    if (!privateClasses.has(prototype)) privateClasses.set(prototype, /\.#[^\d\s]/.test(String(prototype.constructor)));
    return privateClasses.get(prototype)!;
  });
}

/**
 * How a value is compared and copied: "Object" (plain), "Instance" (by its fields or its own `equals`),
 * the tag of a built-in container ("Array", "Map", "Uint8Array", …), or `undefined` for by reference.
 */
export function kindOf(value: object): string | undefined {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) return references.has(value) ? undefined : "Array";
  if (prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype))
    return references.has(value) || Symbol.toStringTag in value ? undefined : "Object";
  if (isMarked(value)) return;
  const tag = tagOf(value);
  // In Node, these three have private fields or an `equals` of their own.
  if (ArrayBuffer.isView(value) || /^URL(SearchParams)?$/.test(tag)) return tag;
  if (methodOf(value, "equals")) return "Instance";
  if (hidesFields(value)) return;
  if (/^(Array(Buffer)?|Map|Set|Date|RegExp)$/.test(tag)) return tag;
  if (tag === "Object" && Object.keys(value).length) return "Instance";
}
