import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate, { type IGrammar } from "vscode-textmate";
import { projectRoot } from "../support/aliases.js";

let grammar: IGrammar;

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
  const path = join(projectRoot, "editors/vscode/sx.tmLanguage.json");
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => textmate.parseRawGrammar(readFileSync(path, "utf8"), path),
  });
  grammar = (await registry.loadGrammar("source.sx"))!;
});

function tokenize(source: string) {
  const tokens: { text: string; scopes: string[] }[] = [];
  let state = textmate.INITIAL;
  for (const line of source.split(/\r?\n/)) {
    const result = grammar.tokenizeLine(line, state);
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      tokens.push({ text: line.slice(startIndex, endIndex).trim(), scopes });
    }
    state = result.ruleStack;
  }
  return { tokens, open: state.depth - 1 };
}

/** Checks the innermost scope of the first token with each text, and that nothing is left open at the end. */
function expectScopes(source: string, expected: Record<string, string>) {
  const { tokens, open } = tokenize(source);
  const scopeOf = (text: string) =>
    tokens
      .find((token) => token.text === text)
      ?.scopes.at(-1)
      ?.replace(/\.sx$/, "");
  expect(Object.fromEntries(Object.keys(expected).map((text) => [text, scopeOf(text)]))).toEqual(expected);
  expect(open).toBe(0);
}

describe("code", () => {
  test("meta-methods and strict casts", () => {
    expectScopes("class A { meta function has(v) (v as! int) }", {
      meta: "storage.modifier",
      "as!": "keyword.operator.word",
    });
  });

  test("strings of several lines, raw strings and typed numbers", () => {
    expectScopes('f("""\none " two\n\\x{41}""", @"C:\\", 1.5f, 0xffu)', {
      'one " two': "string.quoted.triple",
      "\\x{41}": "constant.character.escape",
      "C:\\": "string.quoted.raw",
      "1.5f": "constant.numeric",
      "0xffu": "constant.numeric",
    });
  });

  test("definitions", () => {
    expectScopes("package a.b { public class Cart extends Base { function get total() : int (1_000n + 0.25m) } }", {
      package: "keyword.other.package",
      "a.b": "entity.name.namespace",
      public: "storage.modifier",
      Cart: "entity.name.type",
      get: "storage.type.accessor",
      total: "entity.name.function",
      int: "support.type.primitive",
      "1_000n": "constant.numeric",
      "0.25m": "constant.numeric",
    });
  });

  test("meta-data, but not an array or an index", () => {
    expectScopes('[Event(name="act")]\n[State] var list : [Item] = rows[Test]\n[a, b] = pair', {
      Event: "storage.type.annotation",
      name: "variable.parameter",
      State: "storage.type.annotation",
      Item: "entity.name.type",
      Test: "entity.name.type",
      a: "variable.other",
    });
  });

  test("comments nest", () => {
    expectScopes("/* a /* b */ still */ after", { still: "comment.block", after: "variable.other" });
  });

  test("keywords are names after a dot, and `final` is one when assigned", () => {
    expectScopes("promise.catch; final = 1; for each (x in y) Env::HOME", {
      catch: "variable.other",
      final: "variable.other",
      "for each": "keyword.control",
      Env: "entity.name.namespace",
    });
  });

  test("`<` and `/` by context", () => {
    expectScopes("if (a <b && c / d / e) m = new Map.<string, Set.<int>>(/[/<p>]/g)", {
      b: "variable.other",
      d: "variable.other",
      int: "support.type.primitive",
      "/[/<p>]/g": "string.regexp",
    });
  });

  test("template strings", () => {
    expectScopes("`one ${two({})} three`", { one: "string.template", two: "entity.name.function" });
  });
});

describe("XML literals", () => {
  test("the operators and meta-data of XML as data", () => {
    expectScopes(`[XS("a")] class A {}\ntrace(x..class, x..@id, x.*.(*.@lang < 1), x.@*, XML(<b/>))`, {
      XS: "storage.type.annotation",
      "@id": "entity.other.attribute-name",
      "@lang": "entity.other.attribute-name",
      b: "entity.name.tag",
    });
  });

  test("tags, attributes, handlers and text", () => {
    const source = `final = (
      <w:HGroup gap={6} s:color="red">
        <!-- a <note> -->
        <button click&={if (a < 1) { n++ }}>don't // stop &amp; {count}</button>
        <my-element/><com.shop.Cart {rest}/><{tag}/><></>
      </w:HGroup>
    ); done()`;
    expectScopes(source, {
      w: "entity.name.tag.namespace",
      HGroup: "support.class.component",
      "s:color": "entity.other.attribute-name",
      "a <note>": "comment.block.xml",
      button: "entity.name.tag",
      "&": "keyword.operator.handler",
      if: "keyword.control",
      "don't // stop": "meta.xml.children",
      "&amp;": "constant.character.entity",
      count: "variable.other",
      "my-element": "entity.name.tag",
      "com.shop.Cart": "support.class.component",
      tag: "variable.other",
      done: "entity.name.function",
    });
  });

  test("after an arrow, `return` and a condition", () => {
    expectScopes("list.map(x => <li/>); return <p>{on ? <b/> : <i/>}</p>", {
      li: "entity.name.tag",
      p: "entity.name.tag",
      b: "entity.name.tag",
      i: "entity.name.tag",
    });
  });

  test.each(["w", "fx"])("CSS in <%s:Style>", (prefix) => {
    const source = `x = <div><${prefix}:Style tint={t}><![CDATA[
      root:hover > .on { backgroundColor: param(tint); width: 2px }
      @media print { a { color: #fff !important } }
    ]]></${prefix}:Style><![CDATA[ plain {text} ]]></div>`;
    expectScopes(source, {
      ":hover": "entity.other.attribute-name.pseudo-class.css",
      ".on": "entity.other.attribute-name.class.css",
      backgroundColor: "support.type.property-name.css",
      param: "support.function.css",
      "2px": "constant.numeric.css",
      "@media": "keyword.control.at-rule.css",
      "#fff": "constant.other.color.css",
      "plain {text}": "string.unquoted.cdata",
    });
    expect(tokenize(source).tokens.find(({ text }) => text === "width")?.scopes).toContain("meta.embedded.block.css");
  });

  test("an unfinished sheet ends with its CDATA", () => {
    expectScopes("x = <p><w:Style><![CDATA[ a { color: ]]></w:Style></p>; next()", { next: "entity.name.function" });
  });
});
