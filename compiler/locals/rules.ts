// What every language that we compile has to know of the runtime's hooks.

/** The hooks whose first argument is tracked, with the number of arguments that they then have. */
const trackingHooks: ReadonlyMap<string, number> = new Map([
  ["useEffect", 1],
  ["useDerived", 1],
  ["useAsync", 1],
  ["useCallback", 1],
  ["useExternal", 2],
]);

/** Whether a hook tracks its first argument. A last one that is not written as a list may turn out to be undefined. */
export function tracksClosure(hook: string, argumentCount: number, endsWithList: boolean): boolean {
  const count = trackingHooks.get(hook) ?? Infinity;
  return argumentCount === count || (argumentCount > count && (!endsWithList || hook === "useCallback"));
}

/** What a function is to a render. A callback runs as a part of one, as that of `map` does, or gives markup. */
export type Role = "component" | "hook" | "callback";

/** The hooks that give the same result in every render. */
export const fixedHooks: ReadonlySet<string> = new Set([
  ...trackingHooks.keys(),
  "useState",
  "useBindable",
  "useContext",
  "useId",
]);

/** The methods that look for their first argument by identity. */
export const searchMethod = /^(?:includes|indexOf|lastIndexOf|has|get|is)$/;

export function isComponentName(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
