import { describe, expect, test } from "vitest";
import { problemsIn, traces } from "./run.js";

describe("strings", () => {
  traces({
    "of several lines": [
      `trace("""
          One
            "two"

          three\\t\\x{41}
      """, '''a''', """""", """first
        second""")`,
      ...['One\n  "two"\n\nthree\tA', "a", "", "first\nsecond"],
    ],
    "with CRLF and tabs": ['trace("""\r\n\t\ta\r\n\t\t\tb\r\n\t""")', "a\n\tb"],
    "whose escapes are no indentation": ['trace("""\n  \\ta\\n  b\n  c\\"""\n""")', '\ta\n  b\nc"""'],
    "that are raw": [String.raw`trace(@"C:\tmp\", @'\d"', @"""` + "\n  \\n\n" + `""")`, "C:\\tmp\\", '\\d"', "\\n"],
    "with a code point": [
      'trace("\\x{41}\\x{1F600}\\\\x{41}", `\\x{42}`, String.raw`\\x{43}`)',
      "A😀\\x{41}",
      "B",
      "\\x{43}",
    ],
    "as keys, types and variants": [
      `enum E { const A = @"\\a" }; trace({ @"\\k": 1 }, E.A, "\\\\" is @"\\")`,
      ...[{ "\\k": 1 }, "\\a", true],
    ],
  });
});

describe("typed numbers", () => {
  traces({
    "of each type": [
      `trace(1d, 0.1f, 1i, -2147483648i, 0xffu, 0.1m + 0.2, 1n, 1e3f, 1_000i, 0x1f, 2 - 1u, 1d.toFixed(1))`,
      ...[1, Math.fround(0.1), 1, -2147483648, 255, 0.3, 1n, 1000, 1000, 31, 1, "1.0"],
    ],
  });
});

test.each([
  ["2147483648i", "number-out-of-range 2147483648i"],
  ["-1u", "number-out-of-range 1u"],
  ["1e39f", "number-out-of-range 1e39f"],
  ["1.5i", "invalid-number 1.5i"],
  ["0b1d", "invalid-number 0b1d"],
  ['"""\\x{110000}"""', "invalid-escape \\x{110000}"],
  ['"""open', 'unterminated "'],
])("%s is an error", (source, problem) => {
  expect(problemsIn(`const a = ${source}`)).toEqual([problem]);
});
