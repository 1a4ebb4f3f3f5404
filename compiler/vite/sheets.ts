import { readFileSync } from "node:fs";
import { isFileLoadingAllowed, type Plugin } from "vite";
import { compileCssTemplates, compileSheetModule, SHEET_QUERY } from "../styles/index.js";
import { withoutQuery, type Session } from "./session.js";

/** Ends the id of a sheet's module. With an id that ends in ".css", Vite would take the module for CSS. */
const sheetSuffix = ".whack-sheet.js";

/** Compiles style sheets ahead of time: the files that components link, and `css` templates. */
export function sheetsPlugin(session: Session): Plugin {
  return {
    name: "whack:sheets",
    enforce: "pre",

    resolveId: {
      filter: { id: /whack-sheet/ },
      async handler(id, importer) {
        const query = id.endsWith(SHEET_QUERY) ? SHEET_QUERY : sheetSuffix;
        if (!id.endsWith(query)) return null;
        const resolved = await this.resolve(id.slice(0, -query.length), importer);
        return resolved && withoutQuery(resolved.id) + sheetSuffix;
      },
    },

    load: {
      filter: { id: /\.whack-sheet\.js$/ },
      handler(id) {
        const file = id.slice(0, -sheetSuffix.length);
        // A browser can ask for any id, so the dev server's limits on files must hold here too.
        if (session.servesBrowser(this.environment) && !isFileLoadingAllowed(this.environment.config, file))
          return null;
        this.addWatchFile(file);
        const { code, diagnostics } = compileSheetModule(readFileSync(file), file);
        session.report(this, diagnostics);
        return { code, map: { mappings: "" } };
      },
    },

    transform: {
      filter: { id: /\.m?[jt]sx?(?:\?|$)/, code: "whack-ds/css" },
      handler(source, id) {
        const compiled = compileCssTemplates(source, withoutQuery(id));
        if (!compiled) return null;
        session.report(this, compiled.diagnostics);
        return { code: compiled.code, map: compiled.map };
      },
    },
  };
}
