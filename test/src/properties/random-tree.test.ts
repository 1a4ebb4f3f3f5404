// @vitest-environment jsdom
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createContext, flush, State, useContext, w } from "whack-ds";
import { compileMarkup, dialects, modes, outline, serverContainer, withRoot } from "../../support/markup.js";
import { takeWarnings } from "../../support/warnings.js";
import { components } from "../dom/fixtures.js";
import { data, tree } from "./random-tree.js";

const Tone = createContext("plain");
const steps = fc.array(fc.record({ changes: fc.constantFrom("root", "store", "both"), next: data }), {
  minLength: 1,
  maxLength: 6,
});

describe.each(dialects)("random trees in %s", (dialect) => {
  test.each(modes)("%s: every update gives what the model says, and keyed elements last", async (mode) => {
    const property = fc.asyncProperty(tree, data, steps, async ({ markup, expected }, first, updates) => {
      const store = new State(first);
      const view = await compileMarkup(markup, dialect, {
        ...components,
        Tone,
        Boundary: w.Boundary,
        Consumer: () => useContext(Tone).value,
        Stored: (props) => props.draw(store.value),
      });
      let d = first;
      let known = new Map();

      const check = (container) => {
        const keyed = [];
        expect(outline(container)).toBe(expected({ d, store: store.value, tone: "plain", path: "", keyed }));
        const found = new Map(
          [...container.querySelectorAll("[data-item]")].map((element, at) => [keyed[at], element]),
        );
        expect(keyed.filter((path) => known.has(path) && known.get(path) !== found.get(path))).toEqual([]);
        return found;
      };

      if (mode === "hydrate") check(serverContainer(view(d)));
      withRoot(view(d), mode, (container, update) => {
        known = check(container);
        for (const { changes, next } of updates) {
          if (changes !== "root") store.value = next;
          if (changes !== "store") update(view((d = next)));
          flush();
          known = check(container);
        }
        update(null);
        expect(container.innerHTML).toBe("");
      });
      expect(takeWarnings()).toEqual([]);
    });
    const seed = dialects.indexOf(dialect) * modes.length + modes.indexOf(mode);
    await fc.assert(property, { seed, numRuns: Number(process.env.PROPERTY_RUNS ?? 50) });
  });
});
