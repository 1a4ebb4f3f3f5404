// A hook for Node's module loader. It lets a vite.config file import the command's own copy of these packages,
// where the project has none: as with a global install, or under pnpm.
import type { ResolveHook } from "node:module";

export const lentPackages = ["whack-ds", "vite", "vitest"];

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!lentPackages.includes(specifier.split("/")[0])) throw error;
    return next(specifier, { ...context, parentURL: import.meta.url });
  }
};
