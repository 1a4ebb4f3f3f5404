import { sheet } from "../src/styles/link-sheets.js";
import type { StyleSheet } from "../src/styles/sheet.js";
import { compileSheet } from "./compile.js";
import type { Problem } from "./problems.js";

/**
 * Compiles a sheet at run time, which ships the CSS parser with the app.
 * Throws a SyntaxError that gives the line and column of each syntax error.
 */
export function parseStyleSheet(text: string): StyleSheet {
  if (typeof text !== "string")
    throw new TypeError(`parseStyleSheet takes the text of a sheet, but got ${typeof text}.`);
  const source = text.replace(/^\uFEFF/, "");
  const { json, problems } = compileSheet(source, false);
  const errors = problems.filter(({ kind }) => kind === "syntax");
  if (errors.length > 0)
    throw new SyntaxError(
      errors
        .slice(0, 10)
        .map((error) => describe(error, source))
        .join("\n"),
    );
  if (process.env.NODE_ENV !== "production") {
    for (const problem of problems) console.warn(`Whack DS: ${describe(problem, source)}`);
  }
  return sheet(JSON.parse(json));
}

function describe({ start, message }: Problem, source: string): string {
  const lines = source.slice(0, start).split(/\r\n?|\n/);
  return `Style sheet, line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${message}`;
}

const sheetsByTemplate = /* @__PURE__ */ new WeakMap<TemplateStringsArray, StyleSheet>();

/** A sheet written in place. The Vite plugin compiles it ahead of time; without the plugin it is parsed once, on first use. */
export function css(template: TemplateStringsArray, ...substitutions: never[]): StyleSheet {
  if (substitutions.length > 0) {
    throw new TypeError(
      "css`…` takes no ${…}. Write param(name) in the sheet, and pass the value to <w.Style name={…}>.",
    );
  }
  let parsed = sheetsByTemplate.get(template);
  // The raw text keeps CSS escapes such as `\2014` as they are written.
  if (!parsed) sheetsByTemplate.set(template, (parsed = parseStyleSheet(template.raw[0])));
  return parsed;
}
