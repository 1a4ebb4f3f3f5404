import { posix } from "node:path";
import { Reporter } from "../diagnostics/index.js";
import type { CompileOptions } from "../options.js";
import type { Program, TypeDefinition } from "../syntax/ast.js";
import { decodeSource, parse } from "../syntax/index.js";
import { builtinNames, builtinPackages } from "./builtins.js";
import { Constants } from "./constants.js";
import { Files, withSlashes, type Content } from "./files.js";
import { Resolver } from "./resolver.js";
import type { ClassSummary } from "./summary.js";

const extensions = [".sx", ".ts", ".tsx", ".js", ".jsx"];

/** How many files deep a summary may have to look. */
export const maxSummaryDepth = 200;

interface ParsedFile {
  content: Content;
  text: string;
  program: Program;
}

/** What one compilation knows of the files and libraries around the compiled one. */
export class Workspace {
  readonly files: Files;
  readonly constants: Constants;
  /** The compiled file. */
  readonly main: Resolver;
  /** The source path that the compiled file lies under, if it is one that the caller named. */
  readonly sourcePath: string | undefined;
  /** The classes and type aliases that are being summarized: each waits for the next. */
  readonly unfinishedClasses = new Set<ClassSummary>();
  unfinishedInterfaces = 0;
  readonly unfinishedAliases = new Set<TypeDefinition>();
  /** Classes whose line of ancestors does not end in reach, and why. */
  readonly endlessClasses = new Map<ClassSummary, string>();
  private readonly roots: string[];
  private readonly modules = new Map<string, Resolver | undefined>();
  private readonly packageFolders = new Map<string, string[]>();
  /** The built-in packages, those of libraries, and all that they are inside of. */
  private readonly namedPackages = new Set<string>();

  constructor(
    readonly options: CompileOptions,
    program: Program,
    reporter: Reporter,
  ) {
    const filename = withSlashes(reporter.file);
    this.files = new Files(options.host, filename);
    this.constants = new Constants(options);
    this.roots = (options.sourcePaths ?? []).map((path) => posix.join(withSlashes(path), "."));
    const around = this.roots.filter((root) => !posix.relative(root, filename).startsWith("../"));
    this.sourcePath = around.sort((a, b) => b.length - a.length)[0];
    if (this.sourcePath === undefined) this.roots.push(impliedRoot(filename, program));

    const libraryPackages = Object.keys(options.libraries ?? {}).map(packageOf);
    for (let name of [...builtinPackages, ...libraryPackages]) {
      for (; name && !this.namedPackages.has(name); name = packageOf(name)) this.namedPackages.add(name);
    }
    this.main = new Resolver(this, filename, program, reporter);
    this.modules.set(filename, this.main);
  }

  /** Whether there is such a package, or one inside it. */
  hasPackage(name: string): boolean {
    return this.namedPackages.has(name) || this.folders(name).length > 0;
  }

  /** The names of what may be members of a package, for suggestions and completion. */
  namesIn(packageName: string): string[] {
    const files = this.folders(packageName).flatMap((folder) => [...this.files.list(folder)!]);
    const sources = files
      .filter((file) => extensions.includes(posix.extname(file)))
      .map((file) => posix.parse(file).name);
    const libraries = Object.keys(this.options.libraries ?? {}).filter((name) => packageOf(name) === packageName);
    return [...builtinNames(packageName), ...sources, ...libraries.map(lastName)];
  }

  /** The packages that a path which names none may have been meant for. */
  packagesNear(path: readonly string[]): string[] {
    let known = 0;
    while (known < path.length && this.hasPackage(path.slice(0, known + 1).join("."))) known++;
    const siblings = this.folders(path.slice(0, known).join(".")).flatMap((folder) => [...this.files.list(folder)!]);
    const inFolders = siblings
      .filter((name) => !name.includes("."))
      .map((name) => path.toSpliced(known, 1, name).join("."));
    return [...this.namedPackages, ...inFolders];
  }

  /** The files that may define a member, the one that takes precedence first. */
  candidates(packageName: string, name: string): string[] {
    const paths: string[] = [];
    // Some file systems store an accented letter as a letter and a mark.
    const spellings = new Set([name, name.normalize("NFD")]);
    for (const folder of this.folders(packageName)) {
      for (const spelling of spellings) {
        for (const extension of extensions) {
          if (this.files.list(folder)!.has(spelling + extension)) paths.push(posix.join(folder, spelling + extension));
        }
      }
    }
    return paths;
  }

  /** Where a member would be, for a compilation that has no host to look with. */
  assumedPath(packageName: string, name: string): string {
    return posix.join(this.sourcePath ?? this.roots.at(-1)!, ...packageName.split("."), `${name}.sx`);
  }

  /** Another `.sx` file. Its own mistakes are left for its own compilation to report. */
  module(path: string): Resolver | undefined {
    if (!this.modules.has(path)) {
      const parsed = this.parsed(path);
      this.modules.set(path, parsed && new Resolver(this, path, parsed.program, new Reporter(path, parsed.text)));
    }
    return this.modules.get(path);
  }

  /** Whether a file that has been read may hand XML to its importers. */
  speaksOfXml(path: string): boolean {
    const module = this.modules.get(path);
    return !!module && (module.hasXmlWord ??= /\bXML(?:List)?\b/.test(module.reporter.text));
  }

  private parsed(path: string): ParsedFile | undefined {
    const content = this.files.content(path);
    if (content === undefined) return undefined;
    const cache = this.options.host?.cache;
    const known = cache?.get(path) as ParsedFile | undefined;
    if (known && sameContent(known.content, content)) return known;
    const { text, reporter } = decodeSource(content, path);
    const parsed = { content, text, program: parse(text, reporter) };
    cache?.set(path, parsed);
    return parsed;
  }

  /** Goes down by listings, so that case counts on every file system and a missing folder costs no call. */
  private folders(packageName: string): string[] {
    let folders = this.packageFolders.get(packageName);
    if (folders) return folders;
    folders = this.roots;
    for (const part of packageName ? packageName.split(".") : []) {
      folders = folders
        .filter((folder) => this.files.list(folder)?.has(part))
        .map((folder) => posix.join(folder, part));
    }
    folders = folders.filter((folder) => this.files.list(folder));
    this.packageFolders.set(packageName, folders);
    return folders;
  }
}

export function packageOf(qualifiedName: string): string {
  return qualifiedName.slice(0, Math.max(0, qualifiedName.lastIndexOf(".")));
}

export function lastName(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
}

/** "src" for "src/shop/Cart.sx" in the package `shop`. */
function impliedRoot(filename: string, program: Program): string {
  const folder = posix.dirname(filename);
  const parts = program.package?.path.map((part) => part.name) ?? [];
  return `/${folder}`.endsWith(`/${parts.join("/")}`) ? posix.join(folder, ...parts.map(() => "..")) : folder;
}

function sameContent(a: Content, b: Content): boolean {
  return typeof a === "string" || typeof b === "string" ? a === b : Buffer.compare(a, b) === 0;
}
