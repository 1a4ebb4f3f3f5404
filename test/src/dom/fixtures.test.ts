// @vitest-environment jsdom
import { describe, expect, test } from "vitest";
import {
  compileMarkup,
  dialects,
  liveValues,
  modes,
  outline,
  serverContainer,
  withRoot,
} from "../../support/markup.js";
import { components, fixtures } from "./fixtures.js";

// jsdom logs each style sheet that it cannot parse, and the text in these is not CSS.
jsdom.virtualConsole.removeAllListeners("jsdomError");

const picture = (container) => ({ outline: outline(container), live: liveValues(container) });

describe.each(fixtures)("$name", ({ markup, steps, clientOnly }) => {
  /** What each step must give: a fresh render with `h`, which must be what the fixture says. */
  async function expectedPictures() {
    const view = await compileMarkup(markup, "h", components);
    return steps.map(([data, expected, live]) => {
      const fresh = withRoot(view(data), "client", picture);
      expect(fresh).toEqual({ outline: expected ?? fresh.outline, live: live ?? [] });
      return fresh;
    });
  }

  test.each(dialects)("%s: from each step to each other", async (dialect) => {
    const pictures = await expectedPictures();
    const view = await compileMarkup(markup, dialect, components);
    for (const [from, [first]] of steps.entries()) {
      if (!clientOnly) expect(picture(serverContainer(view(first))), `server, step ${from}`).toEqual(pictures[from]);
      for (const mode of clientOnly ? ["client"] : modes) {
        for (const [to, [second]] of steps.entries()) {
          withRoot(view(first), mode, (container, update) => {
            expect(picture(container), `${mode}, step ${from}`).toEqual(pictures[from]);
            update(view(second));
            expect(picture(container), `${mode}, step ${from} to ${to}`).toEqual(pictures[to]);
          });
        }
      }
    }
  });
});
