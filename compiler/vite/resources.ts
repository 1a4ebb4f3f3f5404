import type { Plugin } from "vite";
import { ParsedModule } from "./estree.js";

const scheme = "app://";

/** As long as the scheme, so that source maps hold. */
const standIn = "@app:/";

/** The path below the resources folder, if a specifier names one. */
export function resourcePath(specifier: string): string | undefined {
  return [scheme, standIn].some((prefix) => specifier.startsWith(prefix)) ? specifier.slice(scheme.length) : undefined;
}

/** The dev server takes an import with a scheme for a URL, and would leave it to the browser unresolved. */
export function resourcesPlugin(): Plugin {
  return {
    name: "whack:resources",
    apply: "serve",
    transform: {
      filter: { code: `"${scheme}` },
      handler(code, id) {
        for (const node of ParsedModule.parse(code, id)?.program.body ?? []) {
          if (node.type !== "ImportDeclaration" || !node.source.value.startsWith(scheme)) continue;
          const start = node.source.start + 1;
          code = code.slice(0, start) + standIn + code.slice(start + scheme.length);
        }
        return { code, map: null };
      },
    },
  };
}
