import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { compile } from "whack-ds/compiler";
import { loadSource } from "./run.js";

describe("source maps", () => {
  const source = [
    `import { lib } from "lib"`,
    "class Meter extends whack.ds.UIComponent {",
    "\t[State] var level : int = firstLevel()",
    "  function Meter() {",
    "    const note = `two",
    'lines ${insideTemplate}` + "😀\u2028" + afterText',
    "    final = <p title={inAttribute}>text",
    "      <b click&={level = lib.inHandler(inArgument) in haystack}>{inChild}</b></p>",
    "    switch type (matched) { case (d : Date) { this.method(d).chained } }",
    "  }",
    "  function method(d) (new Thrown())",
    "}",
  ];
  const words =
    "firstLevel insideTemplate afterText inAttribute inHandler inArgument haystack inChild matched Date chained Thrown".split(
      " ",
    );

  test.each(["\n", "\r\n"])("are exact to the expression, with %j line ends", (lineEnd) => {
    const { code, map } = compile(source.join(lineEnd), { filename: "src/Meter.sx" });
    const positionOf = (lines: string[], word: string) => {
      const index = lines.findIndex((line) => line.includes(word));
      return { line: index + 1, column: lines[index].indexOf(word) };
    };
    for (const word of words) {
      const original = originalPositionFor(new TraceMap(map), positionOf(code.split(/[\n\u2028]/), word));
      expect({ word, ...original }).toMatchObject({ word, source: "src/Meter.sx", ...positionOf(source, word) });
    }
    expect(map.sourcesContent).toEqual([source.join(lineEnd)]);
  });

  test("can be left out", () => {
    const { code, map } = compile("trace(1)", { sourceMap: false });
    expect([code, map.mappings]).toEqual([compile("trace(1)").code, ""]);
  });
});

test("a component with state, arrays and handlers imports only what shows it", () => {
  const { code } = compile(`public function List(props) {
    [State] var items : [string] = []
    [State] var picked : int = 0
    return <ul click&={items = [...items, "a"]; picked++}>{items.length == props.limit}</ul>
  }`);
  const imported = [...code.matchAll(/import \{ (.*) \}/g)].flatMap(([, names]) => names.split(", "));
  expect(imported.sort()).toEqual(["isSame", "setHandler", "template", "useStateCell"]);
});

describe("long files", () => {
  const count = 20_000;
  const repeat = (part: (index: number) => string, separator = "\n") =>
    Array.from({ length: count }, (_, index) => part(index)).join(separator);

  test.each([
    ["sums", `var n : bigint = ${repeat(() => "1", " + ")}`],
    ["lowered operators", `trace(${repeat(() => "a", " in ")}, a${repeat(() => " is int", "")})`],
    ["calls", `a${repeat(() => ".equals(1)?.b()", "")}`],
    ["a dotted name", `com${repeat(() => ".a", "")}`],
    ["else if", repeat((index) => `if (a == ${index}) b()`, "; else ")],
    ["constants", `trace(${repeat(() => "__sx__::releasing", " && ")})`],
    ["a state's value", `function F() { [State] var s = ${repeat(() => "a", " ?? ")} }`],
    ["declarations of one name", repeat(() => "var a = 1")],
    ["constants that name the next", `${repeat((index) => `const c${index} = c${index + 1}`)}\nconst c${count} = 0`],
    ["functions that call the next", `f0()\n${repeat((index) => `function f${index}() { f${index + 1}() }`)}`],
    [
      "classes that extend the next",
      `${repeat((index) => `class C${index} extends C${index + 1} {}`)}\nclass C${count} {}`,
    ],
    ["aliases of the next", `${repeat((index) => `type T${index} = (T${index + 1}, [T${index + 1}])`)}`],
    ["members", `class A { ${repeat((index) => `var f${index} : int; function m${index}() (f${index}++)`)} }`],
  ])("%s", (_, source) => {
    const { code, diagnostics } = compile(source);
    expect(diagnostics).toEqual([]);
    expect(code).not.toBe("");
  });

  test("code nested close to the limit runs", async () => {
    const depth = 120;
    const { traced } = await loadSource(`trace(${"(function() { return ".repeat(depth)}1${" })()".repeat(depth)})`);
    expect(traced).toEqual([1]);
  });
});
