import { expect, test } from "vitest";
import { State } from "whack-ds";
import { State as imported } from "../../src/index.js";

test("a test that imports a source file gets the same runtime as one that imports the package", () => {
  expect(imported).toBe(State);
});
