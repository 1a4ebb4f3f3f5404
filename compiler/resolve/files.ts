import { posix } from "node:path";
import type { CompileResult, CompilerHost } from "../options.js";

export type Content = string | Uint8Array;

/** One compilation's view of the host: it asks once for each path, and remembers what it asked for. */
export class Files {
  private readonly contents = new Map<string, Content | undefined>();
  private readonly listings = new Map<string, ReadonlySet<string> | undefined>();

  constructor(
    readonly host: CompilerHost | undefined,
    /** The file that is being compiled. */
    readonly filename: string,
  ) {}

  /** The path that a relative one in the compiled file stands for. */
  resolve(path: string): string {
    const portable = withSlashes(path);
    return /^([a-z]:)?\//i.test(portable) ? portable : posix.join(posix.dirname(this.filename), portable);
  }

  /** Reads a file by its path from the compiled one. */
  read(relativePath: string): { path: string; content: Content } | undefined {
    const path = this.resolve(relativePath);
    const content = this.content(path);
    return content === undefined ? undefined : { path, content };
  }

  content(path: string): Content | undefined {
    if (!this.contents.has(path)) this.contents.set(path, this.host?.readFile(path));
    return this.contents.get(path);
  }

  list(directory: string): ReadonlySet<string> | undefined {
    if (!this.listings.has(directory)) {
      const names = this.host?.readDirectory(directory);
      this.listings.set(directory, names && new Set(names));
    }
    return this.listings.get(directory);
  }

  get dependencies(): CompileResult["dependencies"] {
    if (!this.host) return { files: [], directories: [] };
    return { files: [...this.contents.keys()], directories: [...this.listings.keys()] };
  }
}

export function withSlashes(path: string): string {
  return posix.normalize(path.replaceAll("\\", "/"));
}

/** How the module at `from` imports the file at `to`. */
export function relativeSpecifier(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to);
  return path.startsWith("../") ? path : `./${path}`;
}
