import { posix } from "node:path";
import { moduleRunnerTransform, transformWithOxc } from "vite";
import { expect, test } from "vitest";
import { compile, type CompileOptions, type CompilerHost } from "whack-ds/compiler";

export type Files = Record<string, string | Uint8Array>;

/** A host for files that exist only in memory, below "/app". */
export function memoryHost(files: Files): CompilerHost {
  const paths = new Map(Object.entries(files).map(([name, content]) => [posix.join("/app", name), content]));
  return {
    readFile: (path) => paths.get(path),
    readDirectory(folder) {
      const inside = [...paths.keys()].filter((path) => path.startsWith(`${folder}/`));
      return inside.length > 0 ? inside.map((path) => path.slice(folder.length + 1).split("/")[0]) : undefined;
    },
  };
}

export function compileFile(files: Files, name: string, options: CompileOptions = {}) {
  return compile(files[name], {
    filename: `/app/${name}`,
    host: memoryHost(files),
    sourcePaths: ["/app/src"],
    ...options,
  });
}

/** The JavaScript of a file that must have no errors. */
export function codeOf(files: Files, name: string, options?: CompileOptions): string {
  const { code, diagnostics } = compileFile(files, name, options);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`${name}: ${error.message}\n${error.frame}`);
  return code;
}

const packages = {
  "whack-ds": () => import("whack-ds"),
  "whack-ds/internal": () => import("whack-ds/internal"),
  "whack-ds/serial": () => import("whack-ds/serial"),
  "whack-ds/xml": () => import("whack-ds/xml"),
  "whack-ds/select": () => import("whack-ds/select"),
};

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Compiles a file and those that it imports, and runs them as Vitest would. `traced` is what `trace` was given. */
export async function load(files: Files, entry: string, options?: CompileOptions, others = {}) {
  const traced: unknown[] = [];
  const log = (...values) => traced.push(...values);
  const modules = new Map<string, object>();

  async function evaluate(name: string) {
    if (modules.has(name)) return modules.get(name);
    const exports = {};
    modules.set(name, exports);
    const code = name.endsWith(".sx")
      ? codeOf(files, name, options)
      : (await transformWithOxc(String(files[name]), name, { jsx: { runtime: "classic", pragma: "h" } })).code;
    const { code: body } = (await moduleRunnerTransform(code, null, name, code))!;
    const names = ["__vite_ssr_import__", "__vite_ssr_exportName__", "console"];
    await new AsyncFunction(...names, `"use strict";${body}`)(
      (specifier) =>
        others[specifier] ?? packages[specifier]?.() ?? evaluate(posix.join(posix.dirname(name), specifier)),
      (key, get) => Object.defineProperty(exports, key, { get, enumerable: true }),
      { log },
    );
    return exports;
  }
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its shape is that of the source under test
  return { exports: (await evaluate(entry)) as any, traced };
}

export function loadSource(source: string, options?: CompileOptions, others?: object) {
  return load({ "src/main.sx": source }, "src/main.sx", options, others);
}

/** One test for each script: it must trace exactly these values. */
export function traces(
  cases: Record<string, [source: string, ...expected: unknown[]]>,
  options?: CompileOptions,
): void {
  test.each(Object.entries(cases))("%s", async (_, [source, ...expected]) => {
    expect((await loadSource(source, options)).traced).toEqual(expected);
  });
}

/** Each diagnostic as its code and the text that it points at. */
export function problemsIn(files: Files | string, name = "src/main.sx", options?: CompileOptions): string[] {
  const all = typeof files === "string" ? { [name]: files } : files;
  const lines = String(all[name]).split("\n");
  return compileFile(all, name, options).diagnostics.map(
    ({ code, line, column, length }) => `${code} ${lines[line - 1].slice(column - 1, column - 1 + length)}`,
  );
}
