import { describe, expect, test } from "vitest";
import { compile } from "whack-ds/compiler";

/** In each source, `¦` marks where the only error must start. */
function rejects(cases: [source: string, code: string, words?: string][]) {
  test.each(cases)("%s", (marked, code, words = "") => {
    const lines = marked.slice(0, marked.indexOf("¦")).split("\n");
    const { diagnostics } = compile(marked.replace("¦", ""), { filename: "Main.sx" });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toMatchObject([
      { code, line: lines.length, column: lines.at(-1).length + 1, message: expect.stringContaining(words) },
    ]);
  });
}

describe("tokens", () => {
  rejects([
    ["var a = ¦'text\nvar b = 1", "unterminated-string"],
    ["var a = ¦`text", "unterminated", "template string"],
    ["function f() { ¦/* a /* b */ }", "unterminated-comment", "nest"],
    ["var a = ¦“text”", "curly-quote"],
    ["var a = 1 ¦§ 2", "invalid-character", "U+00A7"],
    ["var a = '¦\\u12'", "invalid-escape"],
    ["var a = `¦\\01`", "invalid-escape"],
    ["var a = '¦\\u{110000}'", "invalid-escape"],
    ["var a = ¦1__0", "invalid-number"],
    ["var a = ¦10px", "invalid-number"],
    ["var a = ¦1.5n", "invalid-number"],
    ["var a = ¦/(/", "invalid-regexp", "unterminated group"],
    ["var a = ¦/x/gg", "invalid-regexp"],
  ]);
});

describe("expressions", () => {
  rejects([
    ["var a = ¦;", "unexpected-token", "Expected an expression, but found `;`"],
    ["trace(1 ¦2)", "unexpected-token", "`,` or `)`"],
    ["trace(1, 2¦\nvar b = 1", "unexpected-token"],
    ["var a = 1 ¦2", "unexpected-token"],
    ["var a = null ¦?? 1 || 2", "ambiguous-operators"],
    ["var a = -2 ¦** 2", "ambiguous-operators"],
    ["var a = null || () ¦=> 1", "arrow-operand"],
    ["var a = 1 ¦!in [1]", "negated-operator", "`not in`"],
    ["var a = 1 ¦!is int", "negated-operator", "`is not`"],
    ["¦trace() = 1", "invalid-target"],
    ["var a; ¦a?.b = 1", "invalid-optional-chain"],
    ["var a; new a¦?.b()", "invalid-optional-chain"],
    ["var a; var [¦a.b] = []", "invalid-binding"],
    ["var [¦...a, b] = []", "misplaced-rest"],
    ["var a = { ¦b = 1 }", "shorthand-default"],
    ["var a; ¦delete a", "delete-variable"],
    ["¦import()", "import-arguments"],
    ["¦*.x = 1", "subject-outside-with"],
    ["var ¦class = 1", "reserved-word"],
  ]);
});

describe("statements and definitions", () => {
  rejects([
    ["function f() ¦{\n  trace(1)\n", "unclosed-brace"],
    ["function f() {\n  if (true) ¦{\n    trace(1)\n}\n", "unclosed-brace"],
    ["class A {\n  function f() ¦{\n    trace(1)\n\n  private function g() {}\n}", "unclosed-brace"],
    ["trace(1)\n¦}", "unopened-brace"],
    ["¦break", "misplaced-jump"],
    ["while (true) { trace(function() { ¦continue }) }", "misplaced-jump"],
    ["¦return 1", "misplaced-jump"],
    ["a: { continue ¦a }", "unknown-label"],
    ["a: ¦a: while (true) {}", "duplicate-label"],
    ["switch (1) { default: trace(1); ¦default: trace(2) }", "duplicate-default"],
    ["for each (¦var a = 1 in []) {}", "loop-variable"],
    ["try {}¦", "unexpected-token", "`catch` or `finally`"],
    ["function f() {\n  ¦return\n    <p/>\n}", "detached-return"],
    ["function f() { ¦import a.B }", "misplaced-import"],
    ["package {}\n¦package {}", "misplaced-package"],
    ["¦package a.b;", "package-form", "package = a.b;"],
    ["¦pubic function f() {}", "unknown-modifier", "`public`"],
    ["public ¦internal var a", "conflicting-modifiers"],
    ["¦static var a", "misplaced-modifier"],
    ["class A { function get ¦x(a) {} }", "accessor-parameters"],
    ["class A { function ¦m(); }", "missing-body"],
    ["abstract class A { abstract function ¦m() {} }", "unexpected-body"],
    ["class A { function A() { ¦await 1 } }", "cannot-suspend", "constructor"],
    ["class A { var x = ¦await 1 }", "cannot-suspend", "field"],
    ["function f(a = ¦await 1) {}", "cannot-suspend", "parameter"],
    ["¦yield 1", "cannot-suspend"],
  ]);
});

describe("XML literals", () => {
  rejects([
    ["var a = <div><¦b>text</div>", "unclosed-element", "</b>"],
    ["function f() {\n  return (\n    <¦div>\n  )\n}", "unclosed-element"],
    ["var a = <div>¦</dvi>", "mismatched-closing-tag", "</div>"],
    ["var a = <p>one<¦br>two</p>", "unclosed-void-element", "<br/>"],
    ["var a = <p/>\n¦<p/>", "adjacent-elements", "<>"],
    ["var a = <p>1 ¦< 2</p>", "missing-tag-name", "&lt;"],
    ["var a = <p>a ¦} b</p>", "brace-in-text"],
    ["var a = <p><w:Style>root ¦{ color: red } b { margin: 0 }</w:Style></p>", "sheet-without-cdata", "CDATA"],
    ["var a = <td colspan=¦2/>", "unquoted-attribute"],
    ['var a = <p click&=¦"go()"/>', "handler-braces"],
    ["var a = <ul id='a' ¦,>\n<li/>\n<li/>\n</ul>", "unexpected-token"],
    ["var a = <p title={¦}/>", "unexpected-token"],
    ["var a = <p title={1¦]/>", "unexpected-token"],
    ["var a = <¦My-Tag/>", "invalid-tag-name"],
    ["var a = <p>¦<!-- note</p>", "unterminated", "-->"],
    ["var a = <p>¦<![CDATA[ text</p>", "unterminated", "]]>"],
    ['var a = <w:Boundary><w:fallback ¦id="x"/></w:Boundary>', "prop-tag-attribute"],
  ]);
});

describe("habits from JavaScript and TypeScript", () => {
  rejects([
    ["var a : Array¦<int> = []", "undotted-type-arguments", "Array.<T>"],
    ["var a = new Set¦<string>()", "undotted-type-arguments"],
    ["var a = [] as Array¦<int>", "undotted-type-arguments"],
    ["function f¦<T>(a : T) {}", "undotted-type-arguments"],
    ["var a : int¦[] = []", "bracket-array", "[T]"],
    ["var a : int ¦| string", "bar-union", "(A, B)"],
    ["var a : ¦(b : int) => void", "arrow-function-type", "function(A):R"],
    ["var a : ¦() => void", "arrow-function-type"],
    ["function f(a¦? : int) {}", "optional-mark"],
    ["class Cart { ¦constructor(a) {} }", "constructor-keyword", "function Cart("],
    ["class Cart { public function ¦constructor() {} }", "constructor-keyword"],
    ["class A { public ¦render() {} }", "member-keyword", "`function`"],
    ["class A { private ¦count : int = 0 }", "member-keyword", "`var`"],
    ["class A { ¦readonly var count }", "unknown-modifier", "`const`"],
    ["class A { var ¦#count }", "hash-private", "`private`"],
    ["enum E { ¦A, B }", "member-keyword", "`const`"],
    ["¦export function f() {}", "export-keyword", "`public`"],
    ["¦export default class A {}", "export-keyword"],
    ["var a; ¦export { a }", "export-keyword"],
    ["var a; ¦export default a", "export-keyword"],
  ]);
});

describe("what ShockScript has and we do not lower", () => {
  rejects(
    [
      ["¦namespace mine", "User namespaces"],
      ["¦use namespace mine", "User namespaces"],
      ["class A { ¦secret var a }", "User namespaces"],
      ["class A { meta function ¦call() {} }", "Meta-methods"],
      ["¦generic function f() {}", "Multi-methods"],
      ["¦let const y = 1", "`let const`"],
      ["var a = [0, 1] ¦: [byte]", "Types after a literal"],
      ["trace(({ a: 1 } : ¦T))", "Types after a literal"],
      ["class A { ¦native function f(); }", "Native functions"],
      ["var f = function(¦this : int) {}", "`this` parameters"],
      ['trace(<p {"a"}¦="1"/>)', "Computed attribute names"],
      ["¦configuration { }", "`configuration` blocks"],
      ["var a = <p>¦<?fixed={a}?></p>", "Fixed expressions"],
      ["trace(¦<?fixed={1}?>)", "Fixed expressions"],
      ["var a; a ¦^^= 1", "exclusive-or"],
      ["package a { ¦public += b.* }", "Package concatenations"],
      ["¦default xml namespace = 1", "XML namespaces"],
      ["var a = ¦<![CDATA[x]]>", "XML as data"],
      ['¦include "other.sx"', "include"],
      ["import¦@ a.*", "import@"],
      ["import a.¦**", "Recursive imports"],
      ["var a = ¦class {}", "Class expressions"],
      ["interface A { class ¦B {} }", "inside an interface"],
      ["function ¦get a() {}", "outside a class"],
    ].map(([source, feature]) => [source, "unsupported-syntax", feature]),
  );
});
