import { parse as parseCss } from "@eslint/css-tree";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { EyeExp, h, w } from "whack-ds";
import { css } from "whack-ds/css";
import { renderToString } from "whack-ds/server";
import { expect, test } from "vitest";
import { failOnWarnings, takeWarnings } from "../../support/warnings.js";

failOnWarnings();

const pieces = [
  '"',
  "'",
  ";",
  "{",
  "}",
  "(",
  ")",
  "[",
  "]",
  "\\",
  "\n",
  "\0",
  "/*",
  "*/",
  "url(",
  "u\\72l(",
  "1url(",
  "@",
  "!important",
];
pieces.push("a", " ", "top:0", "</style>", "<b>", "eyexp(", "\\41 ");
const hostile = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(""));

const childrenOf = (text: string, context: string) => parseCss(text, { context, parseValue: false }).children.toArray();

test("no style value or parameter can add or swallow a declaration", () => {
  const sheet = css`root { color: param(a); top: param(b) }`;
  const property = fc.property(hostile, (value) => {
    const { html } = renderToString(
      <p style={{ "--given": value, order: 1 }}>
        <w.Style sheet={sheet} a={value} b={1} />
      </p>,
    );
    const style = parseFragment(html).childNodes[0].attrs.find(({ name }) => name === "style").value;
    const names = childrenOf(style, "declarationList").map((node) => node.property?.replace(/^--w\w+-/, ""));
    expect(names.filter((name) => name !== "--given")).toEqual(["order", "a", "b--px"]);
  });
  fc.assert(property, { seed: 11, numRuns: 3000 });
  takeWarnings();
});

test("no icon name, address, prefix or inline style can add a rule or an element to the head", () => {
  const shape = (value: string) => {
    EyeExp[`x${value}`] = { url: value };
    const node = h(w.EyeExp, { name: `x${value}`, "s:eyexpPrefix": `p${value}p`, "s:content": JSON.stringify(value) });
    const { head } = renderToString(node, { nonce: `n${value}` });
    delete EyeExp[`x${value}`];
    return parseFragment(head).childNodes.map((style) =>
      childrenOf(style.childNodes[0].value, "stylesheet").map(({ type }) => type),
    );
  };
  const expected = shape("a");
  expect(expected.flat().length).toBeGreaterThan(3);
  fc.assert(
    fc.property(hostile, (value) => void expect(shape(value)).toEqual(expected)),
    { seed: 12, numRuns: 500 },
  );
  takeWarnings();
});

test("the head holds each sheet once, outer ones first, and only what this response uses", () => {
  EyeExp.used = { url: "used.svg" };
  EyeExp.unused = { url: "unused.svg" };
  const inner = (
    <p>
      <w.Style sheet={css`root { order: 2; background: eyexp(used) }`} />
    </p>
  );
  const { head } = renderToString([
    inner,
    <div>
      <w.Style sheet={css`p { order: 1 }`} />
      {inner}
    </div>,
  ]);
  expect(head.match(/order:\d|\w+\.svg/g)).toEqual(["order:1", "order:2", "used.svg"]);
  expect(renderToString(<w.VGroup />).head).toBe("");
});

test("bytes become a data URL", () => {
  const { html } = renderToString(
    <p>
      <w.Style sheet={css`root { background: param(a) }`} b:a={new TextEncoder().encode("<svg/>")} />
    </p>,
  );
  expect(html).toContain(`data:image/svg+xml;base64,${btoa("<svg/>")}`);
});
