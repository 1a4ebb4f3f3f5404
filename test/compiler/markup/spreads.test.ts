// @vitest-environment jsdom
import { expect, test } from "vitest";
import { h } from "whack-ds";
import { css } from "whack-ds/css";
import { compileMarkup, outline, withRoot } from "../../support/markup.js";

test.each([
  [`<p id="a" {...d} lang="b" {{ title: "c" }} dir="ltr"/>`, `<p dir="ltr" id="d" lang="b" title="c"/>`],
  [`<Echo {d} id="a"/>`, `<p id="a" lang="d" title="d"/>`],
])("later ones win in %s", async (markup, expected) => {
  const view = await compileMarkup(markup, "sx", { Echo: (props) => h("p", { ...props }) });
  withRoot(view({ id: "d", lang: "d", title: "d" }), "client", (container) =>
    expect(outline(container)).toBe(expected),
  );
});

test("so they do among the parameters of a sheet", async () => {
  const given: { parameters: object }[] = [];
  const scope = { sheet: css``, Host: (props) => void given.push(...[props.stylesheet].flat(Infinity)) };
  const view = await compileMarkup(
    `<Host><w:Style a="1" {d} b="2" c="2" sheet={sheet} {{ c: "3" }}/></Host>`,
    "sx",
    scope,
  );
  withRoot(view(new Map(Object.entries({ a: "d", b: "d" }))), "client", () => {});
  expect(given.map(({ parameters }) => parameters)).toEqual([{ a: "d", b: "2", c: "3" }]);
});
