export type Fields = Record<PropertyKey, unknown>;

export function isBinary(value: object, kind: string): value is ArrayBuffer | ArrayBufferView {
  return kind === "ArrayBuffer" || ArrayBuffer.isView(value);
}

/** The bytes that a buffer or a view covers, not copied. */
export function bytesOf(value: ArrayBuffer | ArrayBufferView): Uint8Array {
  // A detached buffer is empty, and refuses new views.
  if (!value.byteLength) return new Uint8Array();
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return new Uint8Array(value);
}

/** Whether the value is of a class of the user's, and not a plain object or a built-in container of any realm. */
export function hasOwnClass(value: object, kind: string): boolean {
  return kind !== "Object" && (kind === "Instance" || Object.getPrototypeOf(value).constructor.name !== kind);
}

/** The keys of a value's visible fields. What a container holds is not among them. */
export function fieldKeys(value: object, kind: string): PropertyKey[] {
  if (kind !== "Object" && (!hasOwnClass(value, kind) || isBinary(value, kind))) return [];
  const names = Object.keys(value);
  const symbols = Object.getOwnPropertySymbols(value).filter((symbol) => isField(value, symbol));
  return [...(kind === "Array" ? names.filter((name) => !/^\d+$/.test(name)) : names), ...symbols];
}

export function isField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}
