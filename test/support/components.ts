import { h } from "whack-ds";
import { show } from "./dom.js";
import { compileTsx, runModule } from "./markup.js";
import { loadScript } from "./script.js";

const imports = `import { State, createContext, untrack, useAsync, useBindable, useCallback, useContext, useDerived, useEffect,
  useExternal, useState } from "whack-ds";`;

/** Each compiles source that is valid in all of them, and in which `export` marks what the module gives. */
const compilers = {
  sx: (source: string) => loadScript(source.replaceAll(/\bexport /g, "public ")),
  tsx: async (source: string) => runModule(await compileTsx(source)),
};

export const compiledDialects = Object.keys(compilers);

/** Compiles a module that sees the hooks and a `log` array, and shows its `Main`. */
export async function showCompiled(dialect: string, source: string, props = {}) {
  const module = await compilers[dialect](`${imports} export const log = []; ${source}`);
  const view = show(h(module.Main, props));
  let round = 0;
  return {
    ...view,
    module,
    /** What was logged since the last call. */
    taken: () => module.log.splice(0),
    /** Renders `Main` again, with these props changed. */
    set: (changes = {}) => view.update(h(module.Main, Object.assign(props, changes, { round: ++round }))),
  };
}
