import { readdirSync, readFileSync } from "node:fs";
import type { CompilerHost } from "./options.js";

/** A host that reads the file system. Keep one for a whole build, so that each file is parsed once. */
export function nodeHost(): CompilerHost {
  return {
    readFile: (path) => unlessUnreadable(() => readFileSync(path)),
    readDirectory: (path) => unlessUnreadable(() => readdirSync(path)),
    cache: new Map(),
  };
}

function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    // The compiler reports it at the place that names the file.
    return undefined;
  }
}
