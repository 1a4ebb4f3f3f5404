import type { Diagnostic } from "./diagnostics/index.js";
import type { Summary } from "./resolve/summary.js";

/** The compiler's only way to files. Paths use forward slashes, and are built from `filename` and `sourcePaths`. */
export interface CompilerHost {
  /** The file's content, or undefined when there is no such file. */
  readFile(path: string): string | Uint8Array | undefined;
  /** The names of the files and folders in a folder, or undefined when there is no such folder. */
  readDirectory(path: string): readonly string[] | undefined;
  /** A store that the compiler fills with parsed files. Entries are checked against the file, so none goes stale. */
  cache?: Map<string, unknown>;
}

/** A definition that a compiled library offers. */
export interface LibraryMember {
  /** The module to import it from, such as "spark" or "spark/components/Button.js". */
  specifier: string;
  exportName: string;
  /** What `compile` reported for it in `definitions`. Without one it is treated as a JavaScript value. */
  summary?: Summary;
}

export type Level = "error" | "warn" | "allow";

export interface CompileOptions {
  filename?: string;
  /** Sets `__sx__::debugging`, and clears `__sx__::releasing`. */
  dev?: boolean;
  /** False leaves `map` with no mappings. */
  sourceMap?: boolean;
  host?: CompilerHost;
  /**
   * The folders that hold packages; the first to define a name wins. A file outside them implies one by
   * its package.
   */
  sourcePaths?: readonly string[];
  /** Definitions of compiled libraries, by qualified name ("spark.components.Button"). */
  libraries?: Readonly<Record<string, LibraryMember>>;
  /** The specifier that imports another source file. Default: its relative path, extension included. */
  sourceSpecifier?(path: string): string;
  /** Configuration constants by name ("__app__::fast"). A string is the source of an expression, as in the manifest. */
  constants?: Readonly<Record<string, string | number | boolean>>;
  /** The values of `Env::NAME`. `TARGET` is also `{target}` in the path of an `Embed`. */
  env?: Readonly<Record<string, string>>;
  /** The folder that `app://` names. */
  resources?: string;
  /** The specifier whose default export is an embedded file's URL. Default: its relative path and "?url". */
  assetSpecifier?(path: string, external: boolean): string;
  /** How to report unused imports and variables. Default: "allow". */
  unused?: Level;
  /** How to report statements that cannot run. Default: "warn". */
  unreachableCode?: Level;
  /** A module that exports `describe` and `test`. With one, `[Test]` and `[TestSuite]` register themselves. */
  testRunner?: string;
}

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** A definition that the compiled file exports. */
export interface CompiledDefinition {
  name: string;
  /** With its package: "shop.Cart". */
  qualifiedName: string;
  /** The variable that holds it in `code`. Undefined for a type, which leaves no value. */
  variable: string | undefined;
  /** Plain JSON: what other files need to know to compile against it. */
  summary: Summary;
}

export interface CompileResult {
  /** An ES module. Empty when `diagnostics` holds an error. */
  code: string;
  map: SourceMap;
  diagnostics: Diagnostic[];
  definitions: CompiledDefinition[];
  /** What the result depends on besides the source: files that were read, and folders that were listed or missing. */
  dependencies: { files: string[]; directories: string[] };
}
