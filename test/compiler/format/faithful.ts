import { transformSync } from "esbuild";
import * as prettier from "prettier";
import { expect } from "vitest";
import { compile } from "whack-ds/compiler";
import plugin from "whack-ds/prettier";

export function format(source: string, options: prettier.Options = {}) {
  return prettier.format(source, { parser: "sx", plugins: [plugin], ...options });
}

/** The mistakes in a source, and its JavaScript without layout. A sheet's hash and spaces follow the CSS's layout. */
function compiled(source: string) {
  const { code, diagnostics } = compile(source, { filename: "Main.sx" });
  const plain = transformSync(code, { minifyWhitespace: true, legalComments: "none" }).code;
  return {
    problems: diagnostics.map(({ code }) => code).sort(),
    code: source.includes(":Style") ? withoutSheetLayout(plain) : plain,
  };
}

function withoutSheetLayout(code: string) {
  return code.replace(/\\n|[ ;]|\bw[\da-z]{9}\b/g, "");
}

/** Formats a source, and holds the result to all that the formatter promises. Comments to look for are numbered: `c1`. */
export async function expectFaithful(source: string, options: prettier.Options = {}) {
  const formatted = await format(source, options);
  expect(await format(formatted, options)).toBe(formatted);
  expect(formatted.match(/\bc\d+\b/g)).toEqual(source.match(/\bc\d+\b/g));
  expect(compiled(formatted)).toEqual(compiled(source));
  return formatted;
}
