import MagicString, { type SourceMap } from "magic-string";
import { parseSync } from "vite";
import { Reporter, type Diagnostic } from "../diagnostics/index.js";
import { findTemplates } from "./find-templates.js";
import { SheetImports } from "./imports.js";
import { sheetCode } from "./sheet-code.js";

export interface CompiledTemplates {
  code: string;
  map: SourceMap;
  diagnostics: Diagnostic[];
}

/** Compiles the css`…` templates of a TypeScript or JavaScript module. Returns null if it has none. */
export function compileCssTemplates(code: string, filename: string): CompiledTemplates | null {
  if (!code.includes("whack-ds/css")) return null;
  const { program, errors } = parseSync(filename, code);
  // Vite's own transform reports syntax errors.
  if (errors.length > 0) return null;
  const { templates, spentImports } = findTemplates(program);
  if (templates.length === 0) return null;

  let prefix = "_css_";
  while (code.includes(prefix)) prefix += "_";
  const reporter = new Reporter(filename, code);
  const imports = new SheetImports(filename, prefix);
  const output = new MagicString(code);
  const constants = templates.map(({ start, end, quasi }, index) => {
    for (const expression of quasi.expressions) reporter.report("css-substitution", expression);
    const offset = quasi.start + 1;
    const text = quasi.expressions.length > 0 ? "" : code.slice(offset, quasi.end - 1);
    output.overwrite(start, end, prefix + index);
    return `const ${prefix + index} = ${sheetCode({ text, reporter, offset }, imports)};`;
  });

  // Without this, the dev server would load the parser for nothing.
  for (const { start, end } of spentImports) output.overwrite(start, end, ";");
  const firstStatement = program.body.find((statement) => !("directive" in statement && statement.directive))!;
  output.appendLeft(firstStatement.start, `${[...imports.statements(), ...constants].join("\n")}\n`);
  const map = output.generateMap({ source: filename, hires: "boundary", includeContent: true });
  return { code: output.toString(), map, diagnostics: reporter.diagnostics };
}
