import { posix } from "node:path";
import { compileSheet } from "../../css/compile.js";
import { knownProperties } from "../../css/declarations.js";
import type { Problem } from "../../css/problems.js";
import { propertyName } from "../../src/dom/styles/dialect.js";
import { didYouMean, type Reporter, type Span } from "../diagnostics/index.js";

/** Added to the path of a .css file, it asks the Vite plugin for a module whose default export is the StyleSheet. */
export const SHEET_QUERY = "?whack-sheet";

/** What a sheet needs from the module that it is compiled into. */
export interface ModuleWriter {
  /** The local name of an export of whack-ds/internal. */
  helper(name: string): string;
  /** The local name of a module's default export. */
  importDefault(specifier: string): string;
  /** Whether there is a file at a path relative to the module. */
  exists(path: string): boolean;
}

export interface SheetSource {
  text: string;
  /** Takes the problems. `text` starts at `offset` in its file. */
  reporter: Reporter;
  offset: number;
  /** The folder of that file, relative to the module. */
  folder: string;
}

/** The expression that gives a sheet's StyleSheet. */
export function sheetCode(source: SheetSource, module: ModuleWriter): string {
  const { data, urls, imports, problems } = compileSheet(source.text, true);
  for (const problem of problems) reportProblem(problem, source);
  const json = JSON.stringify(data);
  if (urls.length === 0 && imports.length === 0) return `/* @__PURE__ */ ${module.helper("sheet")}(${json})`;

  const urlCodes = urls.map(({ address }) => urlCode(address, source.folder, module));
  const importCodes = imports.map(({ address, open, close }) => {
    const sheet = module.importDefault(specifierOf(decode(address), source.folder, module) + SHEET_QUERY);
    return `[${sheet}, ${JSON.stringify(open)}, ${JSON.stringify(close)}]`;
  });
  return `/* @__PURE__ */ ${module.helper("assembleSheet")}(${json}, [${urlCodes.join(", ")}], [${importCodes.join(", ")}])`;
}

function reportProblem({ kind, start, end, message }: Problem, { text, reporter, offset }: SheetSource): void {
  const span = { start: start + offset, end: end + offset };
  if (kind !== "unknown-property") return reporter.report(`css-${kind}`, span, { reason: message });
  reportUnknownProperty(reporter, span, text.slice(start, end));
}

export function reportUnknownProperty(reporter: Reporter, span: Span, name: string): void {
  reporter.report("css-unknown-property", span, {
    name,
    suggestion: didYouMean(propertyName(name), knownProperties()),
  });
}

function urlCode(address: string, folder: string, module: ModuleWriter): string {
  // A query only defeats caches, which the bundler's hashed names do better.
  const [, path, fragment] = /^([^?#]*)[^#]*(.*)$/s.exec(address)!;
  // A `data:` URL takes no fragment, and the usual content security policy allows it for images alone.
  const query = fragment || /\.(woff2?|[ot]tf|eot)$/i.test(path) ? "?url&no-inline" : "?url";
  const url = module.importDefault(specifierOf(decode(path), folder, module) + query);
  return fragment ? `${url} + ${JSON.stringify(fragment)}` : url;
}

function decode(address: string): string {
  try {
    return decodeURI(address);
  } catch {
    return address;
  }
}

/** In CSS, `a/b.png` is relative. Where there is no such file, bundlers take it as a path in a package or an alias. */
function specifierOf(path: string, folder: string, module: ModuleWriter): string {
  const joined = posix.join(folder, path.replaceAll("\\", "/"));
  const relative = joined.startsWith("../") ? joined : `./${joined}`;
  const mayBePackage = !path.startsWith(".") && (path.includes("/") || !/\.\w+$/.test(path) || path.endsWith(".css"));
  return mayBePackage && !module.exists(relative) ? path.replace(/^~(?!\/)/, "") : relative;
}
