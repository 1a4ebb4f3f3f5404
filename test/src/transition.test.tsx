// @vitest-environment jsdom
import fc from "fast-check";
import { expect, test } from "vitest";
import { hydrate, w } from "whack-ds";
import { renderToString } from "whack-ds/server";
import { show } from "../support/dom.js";

const list = (keys) => (
  <w.Transition enter="in" leave="out" move={200} appear>
    {keys.map((key) => (
      <i key={key}>{key}</i>
    ))}
    {keys.length === 0 && <b>none</b>}
  </w.Transition>
);

test("in jsdom all is immediate, and each key keeps its element", () => {
  fc.assert(
    fc.property(fc.array(fc.uniqueArray(fc.nat(6))), (steps) => {
      const view = show(list([]));
      for (const keys of steps) {
        const before = view.findAll("i");
        view.update(list(keys));
        expect(view.html()).toBe(keys.map((key) => `<i>${key}</i>`).join("") || "<b>none</b>");
        for (const element of before) expect(element.isConnected).toBe(keys.includes(+element.textContent));
      }
      view.unmount();
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("the server writes the children alone, and hydration adopts them", () => {
  const container = document.createElement("div");
  container.innerHTML = renderToString(list([1, 2])).html;
  const [, second] = container.children;
  expect(container.innerHTML).toBe("<i>1</i><i>2</i>");
  const root = hydrate(list([1, 2]), container);
  root.update(list([2, 3]));
  expect([container.innerHTML, second.parentNode]).toEqual(["<i>2</i><i>3</i>", container]);
  root.unmount();
});
