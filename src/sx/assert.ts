import { equals } from "../generic/equals.js";
import { textOf } from "./variant-texts.js";

/** Test runners show `actual` and `expected` as a difference. */
class AssertionError extends Error {
  override readonly name = "AssertionError";
}

function fail(from: unknown, message: string, details?: { actual: unknown; expected: unknown }): never {
  const error = Object.assign(new AssertionError(message), details);
  // The stack then starts at the line of the assertion.
  (Error as { captureStackTrace?(error: object, from: unknown): void }).captureStackTrace?.(error, from);
  throw error;
}

function show(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" && typeof value !== "string") return String(value);
  try {
    return JSON.stringify(value, (_, part: unknown) => (part instanceof Map || part instanceof Set ? [...part] : part));
  } catch {
    return Object.prototype.toString.call(value);
  }
}

function isTrue(condition: unknown, message?: string): void {
  if (!condition) fail(isTrue, message ?? `Expected a true value, but got ${show(condition)}.`);
}

function equal(actual: unknown, expected: unknown, message?: string): void {
  if (!equals(typeof expected === "string" ? textOf(actual) : actual, expected))
    fail(equal, message ?? `Expected ${show(expected)}, but got ${show(actual)}.`, { actual, expected });
}

/** The class of the error, or text or a pattern that its message has. */
type Expected = (abstract new (...values: never[]) => unknown) | RegExp | string;

function checkError(error: unknown, expected: Expected | undefined): void {
  if (expected === undefined) return;
  const text = error instanceof Error ? error.message : String(error);
  const isClass = typeof expected === "function";
  const matches = isClass
    ? error instanceof expected
    : typeof expected === "string"
      ? text.includes(expected)
      : text.search(expected) >= 0;
  if (!matches)
    fail(throws, `Expected an error like ${isClass ? expected.name : String(expected)}, but got ${String(error)}.`);
}

/** For an async function it gives a promise, to await. */
function throws(action: () => unknown, expected?: Expected): void | Promise<void> {
  const failToThrow = (): never => fail(throws, "Expected an error, but none was thrown.");
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    return checkError(error, expected);
  }
  return result instanceof Promise
    ? result.then(failToThrow, (error: unknown) => checkError(error, expected))
    : failToThrow();
}

/** `assert(condition)`, `assert.equal(actual, expected)` by value, and `assert.throws(action, expected)`. */
export const assert = /* @__PURE__ */ Object.assign(isTrue, { equal, throws });
