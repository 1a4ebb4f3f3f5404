import { existsSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { ExportFinder, type Modules } from "../tsx/exports.js";
import { findTraps, lowerScript } from "../tsx/index.js";
import { isAppModule } from "./hot.js";
import { withoutQuery, type Session } from "./session.js";

/** Lowers the app's TSX to templates, and tracks the locals of its components and hooks. It runs after Vite's own transform. */
export function tsxPlugin(session: Session): Plugin {
  const exports = new ExportFinder();
  return {
    name: "whack:tsx",

    transform: {
      filter: {
        id: { include: /\.m?[jt]sx?(?:\?|$)/, exclude: [/\/node_modules\//, /[?&](?:raw|url|(?:shared)?worker)\b/] },
        code: "whack-ds",
      },
      async handler(code, id) {
        const file = withoutQuery(id);
        if (!isAppModule(session, file)) return null;
        const modules: Modules = {
          read: async (source, importer) => {
            const found = (await this.resolve(source, importer))?.id;
            if (!found || !/\.(?:sx|m?[jt]sx?)$/.test(found) || !existsSync(found)) return undefined;
            this.addWatchFile(found);
            return { file: found, text: readFileSync(found, "utf8") };
          },
        };
        // Knowing an import only saves bytes, and a dev server would have to follow each edit of its module.
        const isBuild = session.config.command === "build";
        const lowered = await lowerScript(
          code,
          file,
          (imported) => isBuild && exports.isComponent(modules, imported, file),
          !isBuild,
        );
        if (lowered?.hasTraps && existsSync(file)) session.report(this, findTraps(readFileSync(file, "utf8"), file));
        return lowered && { code: lowered.code, map: lowered.map };
      },
    },
  };
}
