import { build } from "vite";
import { expect, test } from "vitest";
import { packageAliases } from "../support/aliases.js";

/** Bundles a module of the given text, with nothing renamed. */
async function bundle(source: string, mode = "production"): Promise<string> {
  const entry = {
    name: "entry",
    resolveId: (id) => (id === "entry" ? id : null),
    load: (id) => (id === "entry" ? source : null),
  };
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [entry],
    resolve: { alias: packageAliases },
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    build: {
      write: false,
      minify: false,
      rolldownOptions: {
        input: "entry",
        preserveEntrySignatures: "strict",
        output: { minify: { compress: true, mangle: false } },
      },
    },
  });
  return output[0].code;
}

const everything = ["whack-ds", "whack-ds/internal", "whack-ds/jsx-runtime", "whack-ds/server"]
  .map((entry, index) => `export * as entry${index} from "${entry}";`)
  .join("\n");

test("production bundles hold no warning and no explanation, but keep the error codes", async () => {
  const [production, development] = [await bundle(everything), await bundle(everything, "development")];
  for (const text of [
    "console.warn",
    "duplicate key",
    "'s spelling",
    "was refused",
    "order of hooks",
    "Hydration mismatch",
  ]) {
    expect([text, development.includes(text), production.includes(text)]).toEqual([text, true, false]);
  }
  expect(production).toContain("hook-order");
  expect(production).not.toContain("process.env");
});

test("an app that only mounts ships no hydration, and no feature that it does not use", async () => {
  const [full, small] = [await bundle(everything), await bundle(`export { mount, h, useState } from "whack-ds";`)];
  for (const text of ["splitText", "AbortController", "eventParent", "must return an instance"]) {
    expect([text, full.includes(text), small.includes(text)]).toEqual([text, true, false]);
  }
});

test("the entry exports its public names and nothing else, with no DOM at hand", async () => {
  const names = `BindableReference ContextReference EventEmitter EventTarget EyeExp Fragment State UIComponent byReference clone
    createContext derived effect equals flush frames h hydrate lazy mount untrack useAsync useBindable useCallback useContext useDerived useEffect
    useExternal useId useState w`;
  expect(typeof document).toBe("undefined");
  expect(Object.keys(await import("whack-ds")).sort()).toEqual(names.split(/\s+/));
});
