// Types as values. Each answers `instanceof`, so `x is T` compiles alike for all of them.

export interface Type {
  readonly name?: string;
  [Symbol.hasInstance](value: unknown): boolean;
  // The compiler cannot see these two in a class that came by an ES import.
  meta$invoke?(value: unknown): unknown;
  /** Of an enum of objects: the variant that a value stands for. */
  $find?(value: unknown): unknown;
}

export function defineType(name: string, test: (value: unknown) => boolean): Type {
  return { name, [Symbol.hasInstance]: test };
}

const enumNames = /* @__PURE__ */ new WeakMap<object, string>();

export function nameOf(type: Type): string | undefined {
  return enumNames.get(type) ?? type.name;
}

export function literalType(literal: unknown): Type {
  return defineType(JSON.stringify(literal), (value) => value === literal);
}

export function unionType(...types: Type[]): Type {
  return defineType(`(${types.map(nameOf).join(", ")})`, (value) => types.some((type) => value instanceof type));
}

export function nonNullType(type: Type): Type {
  return defineType(`${nameOf(type)}!`, (value) => value != null && value instanceof type);
}

export function arrayType(element: Type): Type {
  return defineType(
    `[${nameOf(element)}]`,
    (value) => Array.isArray(value) && value.every((item) => item instanceof element),
  );
}

export function tupleType(...types: Type[]): Type {
  return defineType(
    `[${types.map(nameOf).join(", ")}]`,
    (value) =>
      Array.isArray(value) &&
      value.length === types.length &&
      types.every((type, index) => value[index] instanceof type),
  );
}

export function recordType(...keys: string[]): Type {
  return defineType(
    `{ ${keys.join(", ")} }`,
    (value) => typeof value === "object" && value !== null && keys.every((key) => key in value),
  );
}

/** An enum: its variants by name, and nothing else that a loop would see. */
export function enumType(name: string, variants: Record<string, string>): Type {
  const values = new Set<unknown>(Object.values(variants));
  const type = Object.defineProperty(variants, Symbol.hasInstance, {
    value: (value: unknown) => values.has(value),
  }) as unknown as Type;
  enumNames.set(type, name);
  return Object.freeze(type);
}

/** `value as T` */
export function castOrNull(value: unknown, type: Type): unknown {
  return value instanceof type ? value : (type.$find?.(value) ?? null);
}

/** `T(value)` */
export function cast(value: unknown, type: Type): unknown {
  if (Object.hasOwn(type, "meta$invoke")) return type.meta$invoke!(value);
  if (value instanceof type) return value;
  const variant = type.$find?.(value);
  if (variant) return variant;
  throw new TypeError(`Cannot cast ${describe(value)} to ${nameOf(type)}.`);
}

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return Object(value) === value
    ? `an instance of ${Object.getPrototypeOf(value)?.constructor?.name ?? "Object"}`
    : String(value);
}

/** `Name(value)`, where `Name` comes from JavaScript: a cast if it is a class, and otherwise a call. */
export function castOrCall(value: unknown, callee: Type & ((value: unknown) => unknown)): unknown {
  if (enumNames.has(callee)) return cast(value, callee);
  const prototype = Object.getOwnPropertyDescriptor(callee, "prototype");
  if (!prototype || prototype.writable) return callee(value);
  // These are classes that JavaScript programs call with no `new`.
  const takesText = (callee as unknown) === RegExp || Object.hasOwn(prototype.value as object, "message");
  const takesLength = (callee as unknown) === Array;
  const isCall = typeof value === "string" ? takesText : typeof value === "number" && takesLength;
  return isCall ? callee(value) : cast(value, callee);
}
