import { posix } from "node:path";
import { compileSheet } from "../../css/compile.js";
import { knownProperties } from "../../css/declarations.js";
import type { Import, Reference } from "../../css/draft.js";
import type { Problem } from "../../css/problems.js";
import { propertyName } from "../../src/styles/dialect.js";
import { didYouMean, type Reporter, type Span } from "../diagnostics/index.js";
import { findFile, findSheet, splitAddress, type FileTester } from "./addresses.js";

/** Added to the path of a .css file, it asks the Vite plugin for a module whose default export is the StyleSheet. */
export const SHEET_QUERY = "?whack-sheet";

/** The key that marks an address which starts with `/`. Only the plugin knows the public folder and the base. */
export const ROOT_URL_KEY = "whackRootUrl";

/** What a sheet needs from the module that it is compiled into. */
export interface ModuleWriter extends FileTester {
  /** The local name of an export of whack-ds/internal. */
  helper(name: string): string;
  /** The local name of a module's default export. */
  importDefault(specifier: string): string;
}

export interface SheetSource {
  text: string;
  /** Takes the problems. `text` starts at `offset` in its file. */
  reporter: Reporter;
  offset: number;
  /** The path of a .css file that is compiled into another module, from that module. */
  file?: string;
}

/** The expression that gives a sheet's StyleSheet. */
export function sheetCode(source: SheetSource, module: ModuleWriter): string {
  const { json, urls, imports, problems } = compileSheet(source.text, true);
  for (const problem of problems) reportProblem(problem, source);
  if (urls.length === 0 && imports.length === 0) return `/* @__PURE__ */ ${module.helper("sheet")}(${json})`;

  const urlCodes = urls.map((url) => urlCode(url, source, module));
  const importCodes = imports.map((imported) => importCode(imported, source, module));
  return `/* @__PURE__ */ ${module.helper("assembleSheet")}(${json}, [${urlCodes.join(", ")}], [${importCodes.join(", ")}])`;
}

function reportProblem(problem: Problem, source: SheetSource): void {
  const { kind, start, end, message } = problem;
  const span = spanIn(source, problem);
  if (kind === "unknown-property") reportUnknownProperty(source.reporter, span, source.text.slice(start, end));
  else source.reporter.report(kind === "syntax" ? "css-syntax" : "css-ignored", span, { reason: message });
}

export function reportUnknownProperty(reporter: Reporter, span: Span, name: string): void {
  reporter.report("css-unknown-property", span, {
    name,
    suggestion: didYouMean(propertyName(name), knownProperties()),
  });
}

function urlCode(url: Reference, source: SheetSource, module: ModuleWriter): string {
  if (url.address.startsWith("/")) return `{ ${ROOT_URL_KEY}: ${JSON.stringify(url.address)} }`;
  // A query only defeats caches, which the bundler's hashed names do better.
  const { path, fragment } = splitAddress(url.address);
  const specifier = findFile(path, posix.dirname(source.file ?? ""), module);
  if (!specifier) {
    source.reporter.report("css-url-missing", spanIn(source, url), { path });
    return JSON.stringify(url.address);
  }
  const name = module.importDefault(specifier + urlQuery(path, fragment));
  return fragment ? `${name} + ${JSON.stringify(fragment)}` : name;
}

/** A `data:` URL takes no fragment, and the usual content security policy allows it for images alone. */
export function urlQuery(path: string, fragment: string): string {
  return fragment || /\.(woff2?|[ot]tf|eot)$/i.test(path) ? "?url&no-inline" : "?url";
}

function importCode(imported: Import, source: SheetSource, module: ModuleWriter): string {
  const { open, close } = imported;
  const { path } = splitAddress(imported.address);
  const span = spanIn(source, imported);
  const specifier = findSheet(path, posix.dirname(source.file ?? ""), module);
  if (!specifier) source.reporter.report("css-file-missing", span, { path });
  else if (/\.(s[ac]ss|less|styl)$/.test(path))
    source.reporter.report("css-ignored", span, { reason: "This file is read as CSS: no preprocessor runs on it." });
  // The plugin needs the importing file, to see a cycle that passes through it.
  const query = source.file ? `?from=${encodeURIComponent(source.file)}&${SHEET_QUERY.slice(1)}` : SHEET_QUERY;
  return `[${module.importDefault((specifier ?? path) + query)}, ${JSON.stringify(open)}, ${JSON.stringify(close)}]`;
}

function spanIn({ offset }: SheetSource, { start, end }: Span): Span {
  return { start: start + offset, end: end + offset };
}
