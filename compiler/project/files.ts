import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, relative, resolve, sep } from "node:path";
import { ProjectError } from "./error.js";

/** An absolute path with forward slashes: the form that Vite and the compiler use on every system. */
export function absolutePath(...parts: string[]): string {
  return resolve(...parts).replaceAll(sep, "/");
}

export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}

/** Follows links, as Vite does for module ids. */
export function realPath(path: string): string {
  return absolutePath(existsSync(path) ? realpathSync(path) : path);
}

export function isInside(directory: string, path: string): boolean {
  return path.startsWith(directory.endsWith("/") ? directory : `${directory}/`);
}

export function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The path itself, then each folder above it. */
export function* upwards(path: string): Generator<string> {
  yield path;
  if (dirname(path) !== path) yield* upwards(dirname(path));
}

export const sourceExtensions = [".sx", ".ts", ".tsx", ".js"];

/** The files below a folder, in a fixed order. Hidden ones and node_modules are left out. */
export function visibleFiles(directory: string): string[] {
  if (!isDirectory(directory)) return [];
  return readdirSync(directory)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .map((name) => absolutePath(directory, name))
    .flatMap((path) => (isDirectory(path) ? visibleFiles(path) : [path]));
}

export function sourceFiles(directory: string): string[] {
  return visibleFiles(directory).filter((file) => sourceExtensions.includes(extname(file)) && !file.endsWith(".d.ts"));
}

/** The fields of a package.json that the tool chain reads. */
export interface PackageJson {
  name?: string;
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  [field: string]: unknown;
}

export function readJson<T = PackageJson>(file: string): T | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(file))) as T;
  } catch (error) {
    throw new ProjectError(`${file} cannot be read as JSON: ${(error as Error).message}`);
  }
}

/** Where Node finds an npm package from a folder. */
export function findInstalled(name: string, from: string): string | undefined {
  const found = [...upwards(from)].map((folder) => `${folder}/node_modules/${name}`).find(isDirectory);
  return found && realPath(found);
}
