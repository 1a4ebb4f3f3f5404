// @vitest-environment jsdom
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { h } from "whack-ds";
import { compileMarkup, dialects, modes, outline, serverContainer, withRoot } from "../../support/markup.js";
import { takeWarnings } from "../../support/warnings.js";

// jsdom logs each style sheet that it cannot parse, and these are meant to be garbage.
jsdom.virtualConsole.removeAllListeners("jsdomError");

const closers = ["textarea", "title", "style", "script", "STYLE", "ScRiPt", "noscript", "svg", "template"];
const pieces = [
  ...closers.flatMap((tag) => [`</${tag}>`, `</${tag} `, `<${tag}>`]),
  ...["<!--", "-->", "<![CDATA[", "]]>", "<hr>", "&amp;", "&#60;", "&lt", "/*", "*/", "url(", "$&", "color:red"],
  ..."<>\"'`\\/=;:{}()& \n\r\t\u2028\u00a0",
];

/** HTML cannot carry NUL, so the server replaces it. */
const hostile = fc
  .array(fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 3 }, fc.string({ unit: "binary", maxLength: 3 })))
  .map((parts) => parts.join("").replaceAll("\0", ""));

const settings = { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) };
const shapeOf = (container) => [...container.querySelectorAll("*")].map((element) => element.localName);

describe.each(dialects.filter((dialect) => dialect !== "tsx"))("%s", (dialect) => {
  test("text comes back unchanged from children, attributes and text-only elements", async () => {
    const view = await compileMarkup(
      `<div title={d} meta:x={d} {...{ lang: d }}>{d}<p class={d}>{d}{d}</p><pre>{d}</pre><textarea>{d}</textarea><title>{d}</title>
        <textarea value={d} /><input value={d} /><select value={d}><option>other</option><option value={d}>{d}</option></select>
        <svg><title>{d}</title><style>{d}</style><text x={d}>{d}</text></svg><template>{d}</template><hr /></div>`,
      dialect,
    );
    const property = fc.property(hostile, (text) => {
      const client = withRoot(view(text), "client", (container) => {
        const { title, firstChild } = container.firstChild;
        expect([title, firstChild.data, container.querySelector("p").textContent]).toEqual([text, text, text + text]);
        return outline(container);
      });
      expect(outline(serverContainer(view(text)))).toBe(client);
      expect(withRoot(view(text), "hydrate", outline)).toBe(client);
      expect(takeWarnings().filter((warning) => !warning.includes("<title> belongs in the head"))).toEqual([]);
    });
    fc.assert(property, settings);
  });

  test("text cannot leave a style or a script, wherever that stands", async () => {
    const raw = `<style>{d[0]}{d[1]}</style><script type="text/plain">{d[0]}{d[1]}</script>`;
    const view = await compileMarkup(
      `<div>${raw}<svg>${raw}<foreignObject>${raw}</foreignObject></svg><math>${raw}<mi>${raw}</mi></math><hr /></div>`,
      dialect,
    );
    const shape = withRoot(view(["", ""]), "client", shapeOf);
    const property = fc.property(hostile, fc.nat(12), (text, cut) => {
      const halves = [text.slice(0, cut), text.slice(cut)];
      expect(shapeOf(serverContainer(view(halves)))).toEqual(shape);
      expect(withRoot(view(halves), "hydrate", shapeOf)).toEqual(shape);
      takeWarnings();
    });
    fc.assert(property, settings);
  });

  test("JSON in a script keeps its meaning", async () => {
    const view = await compileMarkup(`<script type="application/json">{JSON.stringify(d)}</script>`, dialect);
    fc.assert(
      fc.property(hostile, (text) => JSON.parse(serverContainer(view(text)).textContent) === text),
      settings,
    );
  });

  test("a style value adds no declaration and no attribute", async () => {
    const view = await compileMarkup(`<p s:width={d} style={{ "--own": d }} />`, dialect);
    const property = fc.property(hostile, (text) => {
      const container = serverContainer(view(`1px${text};color:red`));
      takeWarnings();
      expect(shapeOf(container)).toEqual(["p"]);
      expect(container.firstChild.getAttributeNames().filter((name) => name !== "style")).toEqual([]);
      expect(container.firstChild.style.color).toBe("");
    });
    fc.assert(property, settings);
  });
});

test("a name from data adds no other attribute or element", () => {
  const property = fc.property(hostile, (text) => {
    const name = `x${text}`;
    for (const props of [
      { [name]: "v" },
      { [`meta:${name}`]: "v" },
      { [`attr:${name}`]: "v" },
      { metadata: { [name]: "v" } },
    ]) {
      const server = serverContainer(h("p", props));
      expect(shapeOf(server)).toEqual(["p"]);
      expect(server.firstChild.attributes.length).toBeLessThan(2);
      for (const mode of modes) expect(withRoot(h("p", props), mode, outline)).toBe(outline(server));
    }
    takeWarnings();
    if (/[\s<>"'/=]/.test(name)) expect(() => serverContainer(h(name))).toThrow(/tag name/);
  });
  fc.assert(property, settings);
});
