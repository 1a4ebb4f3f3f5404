// The methods that `.sx` has on every value.
import { equals } from "../generic/equals.js";

/** `value.equals(other)` */
export function callEquals(value: unknown, other: unknown): unknown {
  const own = value as { equals?: unknown } | null | undefined;
  return typeof own?.equals === "function" ? own.equals(other) : equals(value, other);
}

/** `value.meta::class()`. It asks the prototype, since a key named `constructor` is only data. */
export function classOf(value: unknown): unknown {
  return (Object.getPrototypeOf(value) as object | null)?.constructor ?? Object;
}

/** The code points of a string, as numbers. */
class CodePoints implements IterableIterator<number> {
  private offset = 0;

  constructor(private readonly text: string) {}

  next(): IteratorResult<number> {
    const value = this.text.codePointAt(this.offset);
    if (value === undefined) return { value, done: true };
    this.offset += value > 0xffff ? 2 : 1;
    return { value, done: false };
  }

  /** How many are left. */
  length(): number {
    return [...this.text.slice(this.offset)].length;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** `value.chars()` */
export function charsOf(value: string | { chars(): unknown }): unknown {
  return typeof value === "string" ? new CodePoints(value) : value.chars();
}

/** One of these methods in an optional chain: `a?.equals(b)` is `partial(callEquals, a)?.(b)`. */
export function partial(
  method: (...values: unknown[]) => unknown,
  value: unknown,
): ((...rest: unknown[]) => unknown) | undefined {
  return value == null ? undefined : (...rest) => method(value, ...rest);
}
