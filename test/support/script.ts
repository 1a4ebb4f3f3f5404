import { posix } from "node:path";
import { moduleRunnerTransform } from "vite";
import { compile } from "whack-ds/compiler";

const entries = {
  "whack-ds": () => import("whack-ds"),
  "whack-ds/internal": () => import("whack-ds/internal"),
};

const AsyncFunction = loadScript.constructor as FunctionConstructor;

/** Compiles a script, runs it in memory, and gives its exports. `others` are more `.sx` files, by path under "src/". */
export async function loadScript(source: string, others: Record<string, string> = {}) {
  const files = { ...others, "src/script.sx": source };
  const host = {
    readFile: (path) => files[path.slice(1)],
    readDirectory: (folder) => {
      const below = Object.keys(files).map((path) => posix.relative(folder, `/${path}`).split("/")[0]);
      return [...new Set(below)].filter((name) => name !== "..");
    },
  };
  const modules = new Map<string, object>();

  async function load(filename: string) {
    if (filename in entries) return entries[filename]();
    if (modules.has(filename)) return modules.get(filename);
    const options = { filename, host, dev: true, sourcePaths: ["/src"], sourceSpecifier: (path) => path };
    const { code, diagnostics } = compile(host.readFile(filename), options);
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (error) throw new Error(`${error.message}\n${error.frame}`);
    const exports = {};
    modules.set(filename, exports);
    const transformed = (await moduleRunnerTransform(code, null, "script.js", code))!.code;
    const run = new AsyncFunction("__vite_ssr_import__", "__vite_ssr_exportName__", `"use strict";${transformed}`);
    await run(load, (name, get) => Object.defineProperty(exports, name, { get, enumerable: true }));
    return exports;
  }

  return load("/src/script.sx");
}
