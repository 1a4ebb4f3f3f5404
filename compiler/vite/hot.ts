import type { Plugin } from "vite";
import { isInside, toolchainDirectory } from "../project/index.js";
import { addHotReload } from "./hot-transform.js";
import { withoutQuery, type Session } from "./session.js";

const runtimeFolders = ["src", "css", "dist"].map((folder) => `${toolchainDirectory}/${folder}`);

/** False for what Vite has bundled ahead, and for the runtime itself, which may be linked from outside node_modules. */
export function isAppModule(session: Session, file: string): boolean {
  return !isInside(session.config.cacheDir, file) && !runtimeFolders.some((folder) => isInside(folder, file));
}

/** Prepares the app's modules for hot reload. It sees them as JavaScript, so .sx and TSX take the same way. */
export function hotPlugin(session: Session): Plugin {
  return {
    name: "whack:hot",
    applyToEnvironment: (environment) => session.servesBrowser(environment) && session.config.server.hmr !== false,

    transform: {
      filter: {
        id: { include: /\.(?:sx|m?[jt]sx?)(?:\?|$)/, exclude: [/\/node_modules\//, /[?&](?:raw|url|worker\w*)\b/] },
        code: "whack-ds",
      },
      handler(code, id) {
        const file = withoutQuery(id);
        return isAppModule(session, file) ? addHotReload(code, file) : null;
      },
    },
  };
}
