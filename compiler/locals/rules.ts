// What every language that we compile has to know of the runtime's hooks.

/** The hooks whose first argument is tracked, with the number of arguments that they then have. */
export const trackingHooks: ReadonlyMap<string, number> = new Map([
  ["useEffect", 1],
  ["useDerived", 1],
  ["useAsync", 1],
  ["useCallback", 1],
  ["useExternal", 2],
]);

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
