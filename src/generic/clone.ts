import { bytesOf, fieldKeys, isBinary, isField, type Fields } from "./content.js";
import { hidesFields, isHostObject, isMarked, isObject, kindOf, methodOf } from "./kinds.js";

type CopyPart = (part: unknown) => unknown;
type BuiltIn = new (content?: unknown) => object;

/** A copy of `value` that `equals` it. Cycles and shared parts keep their shape. Unless `deep`, the parts are shared. */
export function clone<T>(value: T, deep = true): T {
  const copies = new Map<object, object>();
  // Copies are made empty and filled from this queue, so depth costs no stack.
  const unfilled: [original: object, copy: object, kind: string][] = [];

  const copyOf: CopyPart = (original) => {
    if (!isObject(original)) return original;
    let copy = copies.get(original);
    if (copy) return copy;
    const kind = kindOf(original);
    if (kind !== "Object" && copiesItself(original, kind)) copy = copyByMethod(original, deep);
    else if (!kind || (kind === "Instance" && !isAllFields(original))) return original;
    else unfilled.push([original, (copy = createEmpty(original, kind)), kind]);
    copies.set(original, copy);
    return copy;
  };

  const result = copyOf(value);
  for (const [original, copy, kind] of unfilled) fill(original, copy, kind, deep ? copyOf : (part) => part);
  return result as T;
}

/** The `clone` of a host object, such as a Response, is not meant for this. */
function copiesItself(value: object, kind: string | undefined): boolean {
  return !!methodOf(value, "clone") && !isMarked(value) && (!!kind || !isHostObject(value));
}

/** A class with its own `equals` may keep its content where a copy of the fields would lose it. */
function isAllFields(instance: object): boolean {
  return !isHostObject(instance) && !hidesFields(instance) && Object.keys(instance).length > 0;
}

const deepless = /* @__PURE__ */ new WeakSet<object>();

/** Marks a class whose `clone` has a first parameter that is no boolean. */
export function withholdDeep({ prototype }: { prototype: object }): void {
  deepless.add(prototype);
}

function takesDeep(original: object): boolean {
  let declarer = original;
  while (!Object.hasOwn(declarer, "clone") && Object.getPrototypeOf(declarer))
    declarer = Object.getPrototypeOf(declarer);
  return !deepless.has(declarer);
}

function copyByMethod(original: object, deep: boolean): object {
  const prototype: object = Object.getPrototypeOf(original);
  const copy: unknown = Reflect.apply(methodOf(original, "clone")!, original, takesDeep(original) ? [deep] : []);
  if (isObject(copy) && Object.getPrototypeOf(copy) === prototype) return copy;
  const { name } = prototype.constructor;
  throw new TypeError(`The clone() method of ${name} must return an instance of exactly that class.`);
}

function createEmpty(original: object, kind: string): object {
  const prototype: object | null = Object.getPrototypeOf(original);
  if (kind === "Object") return Object.create(prototype);
  if (kind === "Instance") return construct(original, prototype!) ?? Object.create(prototype);
  return Object.setPrototypeOf(createBuiltIn(original, kind), prototype);
}

/** `new C()`, if the constructor takes no arguments and gives a new object that can take the fields. */
function construct(original: object, prototype: object): object | undefined {
  const Class = prototype.constructor as new () => object;
  if (Class?.prototype !== prototype || Class.length) return;
  let made: object;
  try {
    made = new Class();
  } catch {
    // `length` does not count rest or inherited parameters, so the constructor may have needed some after all.
    return;
  }
  if (made === original || Object.getPrototypeOf(made) !== prototype || !Object.isExtensible(made)) return;
  for (const key of fieldKeys(made, "Instance")) if (!isField(original, key)) Reflect.deleteProperty(made, key);
  return made;
}

function createBuiltIn(original: object, kind: string): object {
  const Class = Reflect.get(globalThis, kind) as BuiltIn;
  if (isBinary(original, kind)) {
    const { buffer } = bytesOf(original).slice();
    return kind === "ArrayBuffer" ? buffer : new Class(buffer);
  }
  if (kind === "Array") return new Class((original as unknown[]).length);
  if (kind === "Map" || kind === "Set") return new Class();
  if (kind === "RegExp") return Object.assign(new Class(original), { lastIndex: (original as RegExp).lastIndex });
  return new Class(kind === "Date" ? original : String(original));
}

function fill(original: object, copy: object, kind: string, copyPart: CopyPart): void {
  // A subclass may override `set` and `add`, and count on fields that are not there yet.
  if (kind === "Array") {
    (original as unknown[]).forEach((item, index) => ((copy as unknown[])[index] = copyPart(item)));
  } else if (kind === "Map") {
    for (const [key, item] of original as Map<unknown, unknown>)
      Map.prototype.set.call(copy, copyPart(key), copyPart(item));
  } else if (kind === "Set") {
    for (const item of original as Set<unknown>) Set.prototype.add.call(copy, copyPart(item));
  }
  for (const key of fieldKeys(original, kind)) {
    // Not an assignment: that would run setters, among them `__proto__`.
    const value = copyPart((original as Fields)[key]);
    Reflect.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
  }
}
