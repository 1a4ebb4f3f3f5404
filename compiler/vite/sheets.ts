import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { isFileLoadingAllowed, type Plugin } from "vite";
import { hashName } from "../../src/styles/text.js";
import { formatDiagnostic, type Diagnostic } from "../diagnostics/index.js";
import { absolutePath, isInside, realPath, relativePath } from "../project/index.js";
import { ROOT_PREFIX } from "../styles/addresses.js";
import { compileCssTemplates, compileSheetModule } from "../styles/index.js";
import { ROOT_URL_KEY } from "../styles/sheet-code.js";
import { publicUrlPattern, resolveRootUrls } from "./public-urls.js";
import { withoutQuery, type Session } from "./session.js";
import { SheetFiles } from "./sheet-files.js";

/** Ends the id of a sheet's module. Vite would take ".css" for a page's CSS, and ".js" for a package's script. */
const sheetSuffix = ".whack-sheet";

/** The query lists the sheets that are being imported around this one, and that it leads back to. */
const moduleId = /^\0?(.*)\.whack-sheet(?:\?within=([\w-]+))?$/;

const request = /^([^?]*)\?(?:from=([^&]*)&)?whack-sheet$/;

/** Compiles style sheets ahead of time: the files that components link, and `css` templates. */
export function sheetsPlugin(session: Session): Plugin {
  let files: SheetFiles;
  /** The sheets that a module has asked for. They may lie outside the project, as a hoisted package does. */
  const linked = new Set<string>();
  const keyOf = (file: string): string => hashName(relativePath(session.config.root, file));
  // The dev server complains of a module whose URL leads into the public folder, and a virtual one has no such URL.
  const idOf = (file: string): string => {
    const { command, publicDir } = session.config;
    return (command === "serve" && publicDir && isInside(publicDir, file) ? "\0" : "") + file + sheetSuffix;
  };

  return {
    name: "whack:sheets",
    enforce: "pre",

    configResolved(config) {
      files = new SheetFiles(config);
    },

    resolveId: {
      filter: { id: [/whack-sheet/, publicUrlPattern] },
      async handler(id, importer = `${session.config.root}/index.html`) {
        if (publicUrlPattern.test(id) || (id.startsWith("\0") && moduleId.test(id))) return id;
        const [, address] = moduleId.exec(id) ?? [];
        if (address) {
          // The browser asks for a module by its URL. `?raw` keeps Vite from taking the file for a dependency.
          const resolved = await this.resolve(`${address}?raw`, importer);
          return resolved && withoutQuery(resolved.id) + id.slice(address.length);
        }

        const [, specifier, from] = request.exec(id) ?? [];
        if (!specifier) return null;
        const [, importingSheet, within] = moduleId.exec(importer) ?? [];
        const module = importingSheet ?? withoutQuery(importer);
        const parent = from ? realPath(absolutePath(dirname(module), decodeURIComponent(from))) : module;
        const file = await files.find(this, specifier, specifier.startsWith(".") ? module : parent);
        if (!file) {
          const name = specifier.replace(/^@app:\//, "app://").replace(ROOT_PREFIX, "");
          return this.error(
            `There is no CSS file \`${name}\`, which ${relativePath(session.config.root, parent)} names.`,
          );
        }
        if (!importer.endsWith(".html")) linked.add(file);
        if (!importingSheet && !from) return idOf(file);

        // In a cycle, what a sheet holds depends on where the cycle was entered. Any other sheet is one module for all.
        const around = [...(within?.split("-") ?? []), keyOf(parent)];
        const reachable = Array.from(await files.reachableFrom(this, file), keyOf);
        const cycle = reachable.filter((key) => around.includes(key)).sort();
        return idOf(file) + (cycle.length > 0 ? `?within=${cycle.join("-")}` : "");
      },
    },

    load: {
      filter: { id: moduleId },
      handler(id) {
        const [, file, within] = moduleId.exec(id)!;
        // A browser can ask for any id, so the dev server's limits on files must hold here too.
        const isAllowed = linked.has(file) || isFileLoadingAllowed(this.environment.config, file);
        if (session.servesBrowser(this.environment) && !isAllowed) return null;
        this.addWatchFile(file);
        // As in CSS, the import that closes a cycle brings nothing.
        const closesCycle = within?.split("-").includes(keyOf(file));
        const { code, diagnostics } = compileSheetModule(closesCycle ? "" : readFileSync(file), file);
        session.report(this, diagnostics);
        const lost = firstLossInPackage(diagnostics);
        if (lost && session.options.warn) session.options.warn(lost);
        else if (lost) this.warn(formatDiagnostic(lost));
        return { code, map: { mappings: "" }, moduleType: "js" };
      },
    },

    transform: {
      filter: { code: ["whack-ds/css", ROOT_URL_KEY] },
      handler(source, id) {
        const compiled = /\.m?[jt]sx?(?:\?|$)/.test(id) ? compileCssTemplates(source, withoutQuery(id)) : null;
        if (compiled) session.report(this, compiled.diagnostics);
        const resolved = resolveRootUrls(compiled?.code ?? source, session.config);
        // In a module with templates, this changes only lines that map to nothing.
        return compiled ? { code: resolved?.code ?? compiled.code, map: compiled.map } : resolved;
      },
    },
  };
}

/** A package's warnings are its author's business. But its user should know that a part of its sheet has no effect. */
function firstLossInPackage(diagnostics: Diagnostic[]): Diagnostic | undefined {
  const lost = diagnostics.find(({ code, file }) => code === "css-ignored" && file.includes("/node_modules/"));
  return lost && { ...lost, frame: "" };
}
