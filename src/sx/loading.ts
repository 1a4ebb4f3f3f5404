// When modules import each other, one runs before another that it needs. It leaves its work here until
// that one has run.

interface Waiting {
  needs: () => unknown[];
  run: () => void;
}

const waiting: Waiting[] = [];
const callable = /* @__PURE__ */ new WeakSet<object>();
/** The variables, by qualified name, whose definitions have run and left them undefined. */
const leftUndefined = /* @__PURE__ */ new Set<string>();

/** Called after the definition of a variable that another module may be waiting for. */
export function defined(name: string, value: unknown): void {
  if (value === undefined) leftUndefined.add(name);
}

/** For `needs`. A variable's value alone does not tell whether its definition has run. */
export function ifDefined(name: string, value: unknown): unknown {
  return leftUndefined.has(name) || value;
}

/** For `needs`. A function is there before its module has run, but what it names is not. */
export function ifLoaded(hoisted: object): object | undefined {
  return callable.has(hoisted) ? hoisted : undefined;
}

function isReady({ needs }: Waiting): boolean {
  try {
    // A bundler turns a definition that has not run into `undefined`. A browser throws.
    return !needs().includes(undefined);
  } catch {
    return false;
  }
}

/** Runs the rest of a module as soon as the definitions that `needs` lists are there. */
export function whenLoaded(needs: () => unknown[], run: () => void): void {
  waiting.push({ needs, run });
  loaded();
}

/** Called by a module that others may be waiting for, once it has run. */
export function loaded(...functions: object[]): void {
  for (const ready of functions) callable.add(ready);
  for (let index; (index = waiting.findIndex(isReady)) >= 0;) waiting.splice(index, 1)[0].run();
}
