import { format } from "node:util";
import { afterEach, beforeEach, expect } from "vitest";

/** Shared through the global object, since Vitest may evaluate a set-up file apart from the tests that import it. */
const warnings: string[] = (globalThis[Symbol.for("whack-ds.test.warnings")] ??= []);

/** Returns what has gone to `console.warn` and `console.error` since the last call, and marks it as expected. */
export function takeWarnings(): string[] {
  return warnings.splice(0);
}

/** Makes a warning that the test did not take fail that test. */
export function failOnWarnings(): void {
  const { warn, error } = console;
  beforeEach(() => {
    console.warn = console.error = (...parts) => void warnings.push(format(...parts));
  });
  afterEach(() => {
    Object.assign(console, { warn, error });
    expect(takeWarnings(), "unexpected warnings").toEqual([]);
  });
}
