import { statSync } from "node:fs";
import { dirname, posix, resolve } from "node:path";

/** Added to `app://file`, it asks for the address of a real file, never a `data:` URL, by its own name where it can. */
export const LINK_QUERY = "?url&no-inline&whack-link";

/** Stands before a sheet's path that starts with `/`. The dev server refuses a plain import of a public file. */
export const ROOT_PREFIX = "@root:";

export interface FileTester {
  /** Whether there is a file at a path relative to the module. */
  exists(path: string): boolean;
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function filesBeside(filename: string): FileTester {
  return { exists: (path) => isFile(resolve(dirname(filename), path)) };
}

/** An address as the decoded path of a file, its `?query` and its `#fragment`. A `#` at the start is a package's import. */
export function splitAddress(address: string): { path: string; query: string; fragment: string } {
  const [, path, query, fragment] = /^(#?[^?#]*)([^#]*)(.*)$/s.exec(address)!;
  try {
    // Bundlers cannot name a file that has one of these two in its name.
    return { path: decodeURIComponent(path.replace(/%(23|3f)/gi, "%25$1")), query, fragment };
  } catch {
    return { path, query, fragment };
  }
}

/** How many folders up a package is looked for. */
const maxPackageDepth = 16;

/**
 * The specifier that imports a file, or undefined if there is no such file. In CSS, `a/b.png` is relative;
 * where that is not found, it may be in a package or start with an alias, as bundlers allow.
 */
export function findFile(path: string, folder: string, files: FileTester, endings = [""]): string | undefined {
  // The Vite plugin knows where the resources and the public files are.
  if (path.startsWith("app://")) return path;
  if (path.startsWith("/")) return ROOT_PREFIX + path;
  const joined = posix.join(folder, path.replaceAll("\\", "/"));
  const relative = joined.startsWith("../") ? joined : `./${joined}`;
  const found = endings.map((ending) => relative + ending).find((candidate) => files.exists(candidate));
  if (found || path.startsWith(".")) return found;
  if (/^[@~$#]/.test(path)) return path.replace(/^~(?!\/)/, "");
  const manifest = `node_modules/${path.split("/")[0]}/package.json`;
  for (let depth = 0; depth < maxPackageDepth; depth++) if (files.exists("../".repeat(depth) + manifest)) return path;
  return undefined;
}

/** The same for a sheet, whose name may leave out `.css`. */
export function findSheet(path: string, folder: string, files: FileTester): string | undefined {
  return findFile(path, folder, files, path.endsWith(".css") ? [""] : ["", ".css"]);
}
