// @vitest-environment jsdom
import { expect, test } from "vitest";
import { h, State } from "whack-ds";
import { show, takeWarnings } from "../../support/dom.js";

test.each([
  ["input", { defaultValue: "a" }, 'Write "attr:value"'],
  ["input", { onChange() {} }, 'or "input" to hear each key'],
  ["button", { onclick() {} }, 'Write "click"'],
  ["path", { strokeWidth: 2 }, 'Write "stroke-width"'],
  ["button", { disabled: new State(false) }, "Add .value"],
])("<%s> with %j gets a warning", (tag, props, words) => {
  show(h(tag, props));
  expect(takeWarnings()).toEqual([expect.stringContaining(words)]);
});
