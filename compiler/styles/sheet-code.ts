import { posix } from "node:path";
import { compileSheet } from "../../css/compile.js";
import { knownProperties } from "../../css/declarations.js";
import type { Import, Reference } from "../../css/draft.js";
import type { Problem } from "../../css/problems.js";
import { propertyName } from "../../src/styles/dialect.js";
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
  // A query only defeats caches, which the bundler's hashed names do better.
  const [, path, fragment] = /^([^?#]*)[^#]*(.*)$/s.exec(url.address)!;
  const specifier = findFile(decode(path), source.folder, module);
  if (!specifier) {
    source.reporter.report("css-url-missing", spanIn(source, url), { path });
    return JSON.stringify(url.address);
  }
  // A `data:` URL takes no fragment, and the usual content security policy allows it for images alone.
  const query = fragment || /\.(woff2?|[ot]tf|eot)$/i.test(path) ? "?url&no-inline" : "?url";
  const name = module.importDefault(specifier + query);
  return fragment ? `${name} + ${JSON.stringify(fragment)}` : name;
}

function importCode(imported: Import, source: SheetSource, module: ModuleWriter): string {
  const { address, open, close } = imported;
  const specifier = findFile(decode(address), source.folder, module);
  if (!specifier) source.reporter.report("css-file-missing", spanIn(source, imported), { path: address });
  return `[${module.importDefault((specifier ?? address) + SHEET_QUERY)}, ${JSON.stringify(open)}, ${JSON.stringify(close)}]`;
}

function spanIn({ offset }: SheetSource, { start, end }: Span): Span {
  return { start: start + offset, end: end + offset };
}

function decode(address: string): string {
  try {
    return decodeURI(address);
  } catch {
    return address;
  }
}

/** How many folders up a package is looked for. */
const maxPackageDepth = 16;

/**
 * The specifier that imports a file, or undefined if there is no such file. In CSS, `a/b.png` is relative;
 * where that is not found, it may be in a package or start with an alias, as bundlers allow.
 */
export function findFile(path: string, folder: string, module: ModuleWriter): string | undefined {
  // The Vite plugin knows where the resources are.
  if (path.startsWith("app://")) return path;
  const joined = posix.join(folder, path.replaceAll("\\", "/"));
  const relative = joined.startsWith("../") ? joined : `./${joined}`;
  if (module.exists(relative)) return relative;
  if (path.startsWith(".")) return undefined;
  if (/^[@~$]/.test(path)) return path.replace(/^~(?!\/)/, "");
  const manifest = `node_modules/${path.split("/")[0]}/package.json`;
  for (let depth = 0; depth < maxPackageDepth; depth++) if (module.exists("../".repeat(depth) + manifest)) return path;
  return undefined;
}
