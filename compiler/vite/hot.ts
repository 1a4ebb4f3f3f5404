import type { Plugin } from "vite";
import { isInside, toolchainDirectory } from "../project/index.js";
import { addHotReload } from "./hot-transform.js";
import { withoutQuery, type Session } from "./session.js";

const runtimeFolders = ["src", "css", "dist"].map((folder) => `${toolchainDirectory}/${folder}`);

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
        if (isInside(session.config.cacheDir, file) || runtimeFolders.some((folder) => isInside(folder, file)))
          return null;
        return addHotReload(code, file);
      },
    },
  };
}
