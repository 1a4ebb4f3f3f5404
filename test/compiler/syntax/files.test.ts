import { describe, expect, test } from "vitest";
import { compile } from "whack-ds/compiler";

const options = { filename: "Main.sx" };
const source = `// Grüße
public function Größe(名前 : string) {
    const note = \`one
two\`
    return (
        <p title="a
b">
            Привет,
            {名前} {note}<![CDATA[x
y]]>
        </p>
    )
}
`;
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

describe("files as editors save them", () => {
  test.each([
    ["UTF-8", Buffer.from(source)],
    ["a view into larger bytes", new Uint8Array(Buffer.from(`??${source}??`)).subarray(2, -2)],
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${source}`)],
    ["a string with a byte-order mark", `\ufeff${source}`],
    ["UTF-16 LE", utf16(source)],
    ["UTF-16 BE", utf16(source).swap16()],
    ["CRLF", source.replaceAll("\n", "\r\n")],
    ["CR", source.replaceAll("\n", "\r")],
    ["tabs", source.replaceAll("    ", "\t")],
    ["no-break spaces", source.replaceAll("    ", "\u00a0".repeat(4)).replace(/ (?=[:=]|title|Größe)/g, "\u00a0")],
  ])("%s compiles alike", (_, saved) => {
    // How the output is wrapped depends on the length of the source.
    const unwrapped = (code: string) => code.replace(/,?\n *(?=[\]}])|(?<=[[{])\n */g, "").replace(/\n +/g, " ");
    const { code, diagnostics } = compile(saved, options);
    expect(diagnostics).toEqual([]);
    expect(unwrapped(code)).toBe(unwrapped(compile(source, options).code));
  });

  test("positions do not count a byte-order mark or a carriage return", () => {
    expect(compile(utf16("var a = 010\r\n\r\nvar b = 010"), options).diagnostics).toMatchObject([
      { line: 1, column: 9 },
      { line: 3, column: 9 },
    ]);
  });

  test.each([
    ["Latin-1", Buffer.from("// ok\nvar a = 'café'", "latin1"), { code: "invalid-utf8", line: 2, column: 13 }],
    [
      "a bad byte after a real U+FFFD",
      Buffer.from([...Buffer.from("//\ufffd"), 0xef, 0xbf]),
      { code: "invalid-utf8", column: 4 },
    ],
    ["UTF-16 with no mark", Buffer.from("var a", "utf16le"), { code: "unsupported-encoding" }],
    ["UTF-16 that breaks off", utf16("var a").subarray(0, -1), { code: "invalid-utf16" }],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), { code: "unsupported-encoding" }],
  ])("%s is an error that says to use UTF-8", (_, bytes, error) => {
    expect(compile(bytes, options).diagnostics).toMatchObject([
      { ...error, message: expect.stringContaining("UTF-8") },
    ]);
  });
});

describe("limits", () => {
  const errorCodes = (text: string) =>
    compile(text, options)
      .diagnostics.filter(({ severity }) => severity === "error")
      .map(({ code }) => code);

  test("a file may have 10 MB, counted in bytes", () => {
    const limit = 10 * 1024 * 1024;
    expect(errorCodes(`//${"x".repeat(limit - 2)}`)).toEqual([]);
    expect(errorCodes(`//${"é".repeat(limit / 2)}`)).toEqual(["file-too-large"]);
  });

  test.each([
    ["parentheses", "var a = ", "(", "1", ")"],
    ["arrays", "var a = ", "[", "1", "]"],
    ["objects", "var a = ", "{ a: ", "1", "}"],
    ["calls", "", "trace(", "1", ")"],
    ["patterns", "var ", "[", "a", "]", " = []"],
    ["blocks", "", "if (true) {", "", "}"],
    ["bare bodies", "", "if (true) ", "trace", ""],
    ["functions", "", "function f() {", "", "}"],
    ["arrow functions", "var a = ", "b => ", "1", ""],
    ["prefix operators", "var a = ", "!", "1", ""],
    ["template strings", "var a = ", "`${", "1", "}`"],
    ["types", "var a : ", "[", "int", "]"],
    ["elements", "var a = ", "<div>", "x", "</div>"],
    ["components", "function C() {}; var a = ", "<C>", "x", "</C>"],
  ])("%s nest 500 deep, and no deeper", (_, before, opener, middle, closer, after = "") => {
    const nested = (depth: number) => before + opener.repeat(depth) + middle + closer.repeat(depth) + after;
    expect(errorCodes(nested(500))).toEqual([]);
    expect(errorCodes(nested(501))).toEqual(["nested-too-deeply"]);
    expect(errorCodes(nested(50_000))).toEqual(["nested-too-deeply"]);
  });

  test.each([
    ["operators", "var a = 1; a = a", " + a"],
    ["logical operators", "var a = 1; a = a", " == a && a"],
    ["members and calls", "var a = {}; a", ".b(1)[2]?.c!"],
    ["indexes on their own lines", "var a = {}; a", "\n[a]"],
    ["else if", "var a = 1; if (a) {}", " else if (a) a++;"],
    ["conditionals", "var a = 1; a = a", " ? 1 : a"],
  ])("a chain of %s has no limit", (_, first, link) => {
    expect(errorCodes(first + link.repeat(15_000))).toEqual([]);
  });
});
