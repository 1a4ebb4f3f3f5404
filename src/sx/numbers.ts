export function toInt(value: unknown): number {
  return Number(value) | 0;
}

export function toUint(value: unknown): number {
  return Number(value) >>> 0;
}

export function toShort(value: unknown): number {
  return (Number(value) << 16) >> 16;
}

export function toByte(value: unknown): number {
  return Number(value) & 255;
}

export function toFloat(value: unknown): number {
  return Math.fround(Number(value));
}

/** `bigint(value)`, which drops a fraction as `int(value)` does. */
export function toBigInt(value: string | number | bigint | boolean): bigint {
  return BigInt(typeof value === "number" ? Math.trunc(value) : value);
}

/** For a `bigint` parameter or field, which code elsewhere may give a number literal. */
export function asBigInt(value: unknown): unknown {
  return Number.isInteger(value) ? BigInt(value as number) : value;
}

/** The conversion for `T?`. */
export function nullable(convert: (value: unknown) => unknown): (value: unknown) => unknown {
  return (value) => (value == null ? value : convert(value));
}

/** The content of an embedded binary file. */
export function bytesOf(base64: string): Uint8Array {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
