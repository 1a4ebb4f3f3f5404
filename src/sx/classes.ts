type Method = (...values: unknown[]) => unknown;

/**
 * Makes reading each of these methods give a function that is bound to the instance, the same one every time.
 * Nothing is stored on instances, so they still clone, compare and freeze as plain data.
 */
export function bindMethods({ prototype }: { prototype: object }, ...names: string[]): void {
  for (const name of names) {
    // An inherited name may turn out to be a field, or a method that is bound already.
    const method: unknown = Object.getOwnPropertyDescriptor(declarerOf(prototype, name), name)?.value;
    if (typeof method === "function") Object.defineProperty(prototype, name, boundAccessor(name, method as Method));
  }
}

function boundAccessor(name: string, method: Method): PropertyDescriptor {
  const bound = new WeakMap<object, Method>();
  return {
    configurable: true,
    get(this: object) {
      let known = bound.get(this);
      if (known) return known;
      // `Class.prototype.method` is for calling on some instance.
      if (Object.hasOwn(this, "constructor")) return method;
      bound.set(this, (known = method.bind(this)));
      return known;
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true });
    },
  };
}

/** The object on a prototype chain that has a property. A write to an inherited static field goes there. */
export function declarerOf(object: object, name: PropertyKey): object {
  let owner = object as object | null;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner) as object | null;
  return owner ?? object;
}

/** Where a free name is, in a class with a JavaScript ancestor: on the instance, on its class, or among the globals. */
export function holderOf(instance: object, name: string): object {
  if (name in instance) return instance;
  // Every class has `name` and `length`, as any function does.
  return name in instance.constructor && !(name in Function.prototype) ? instance.constructor : globalThis;
}
