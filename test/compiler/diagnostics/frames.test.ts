import { expect, test } from "vitest";
import { compile } from "whack-ds/compiler";

const firstDiagnostic = (source) => compile(source, { filename: "src/Main.sx" }).diagnostics[0];

test("a diagnostic names its place, and shows it", () => {
  expect(firstDiagnostic("var a = 1\nvar b = 2 +* 3\nvar c = 3\n")).toMatchObject({
    severity: "error",
    file: "src/Main.sx",
    line: 2,
    column: 12,
    length: 1,
    frame: ["  1 | var a = 1", "> 2 | var b = 2 +* 3", "    |            ^", "  3 | var c = 3"].join("\n"),
  });
});

test("carets line up under tabs and wide characters", () => {
  expect(firstDiagnostic("\tvar 名前 = 010").frame.split("\n")[1]).toBe("    | \t           ^^^");
});

test("a frame shows only the nearby part of a very long line", () => {
  const { frame, column } = firstDiagnostic(`var a = [${"1, ".repeat(5000)}010]`);
  const [line, carets] = frame.split("\n");
  expect(column).toBe(15010);
  expect(line.length).toBeLessThan(140);
  expect(line.slice(carets.indexOf("^"))).toBe("010]");
});

test("control characters in the source do not reach the terminal", () => {
  const { frame, message } = firstDiagnostic("var a = \u001b[31m");
  expect(message).toContain("U+001B");
  expect(frame + message).not.toContain("\u001b");
});

test("a file full of errors reports the first hundred", () => {
  const { diagnostics } = compile("var = 1\n".repeat(5000), { filename: "Main.sx" });
  expect(diagnostics.map(({ line }) => line)).toEqual(Array.from({ length: 100 }, (_, index) => index + 1));
});
