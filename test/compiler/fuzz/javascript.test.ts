import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "whack-ds/compiler";
import { loadScript } from "../../support/script.js";
import { sharedExpression } from "./programs.js";
import { fuzzSettings, fuzzTimeout } from "./settings.js";

/** The value or the kind of error, and every side effect in order. */
function outcome(run) {
  const calls = [];
  const o = { x: 5, y: "y", list: [1, 2], log: (...values) => calls.push(values) };
  try {
    return { result: run(3, "4", null, o), calls, o: { ...o, log: null } };
  } catch (error) {
    return { thrown: error.name, calls };
  }
}

function inNode(body: string) {
  try {
    return new Function("a", "b", "c", "o", `"use strict"; ${body}`);
  } catch {
    return null;
  }
}

test("expressions evaluate as in Node, and are refused where Node refuses them", { timeout: fuzzTimeout }, async () => {
  const settings = fuzzSettings(600);
  let compared = 0;
  const property = fc.asyncProperty(sharedExpression, async (expression) => {
    const body = `return [${expression}, a, b, c]`;
    const source = `public function run(a, b, c, o) { ${body} }`;
    const native = inNode(body);
    const errors = compile(source, { filename: "Main.sx" }).diagnostics.filter(({ severity }) => severity === "error");
    expect(errors.length === 0, errors[0]?.message).toBe(native !== null);
    if (!native) return;
    expect(outcome((await loadScript(source)).run)).toEqual(outcome(native));
    compared++;
  });
  await fc.assert(property, settings);
  expect(compared).toBeGreaterThan(settings.numRuns / 2);
});
