import { existsSync, readFileSync } from "node:fs";
import type { Environment, EnvironmentModuleNode, Plugin } from "vite";
import type { CompileResult } from "../options.js";
import { isError, isInside } from "../project/index.js";
import { withoutQuery, type Session } from "./session.js";

type Compiled = Pick<CompileResult, "code" | "dependencies"> & { failed: boolean };

/** Compiles .sx files, and again whenever a change in another file would change the result. */
export function sxPlugin(session: Session): Plugin {
  const byEnvironment = new WeakMap<Environment, Map<string, Compiled>>();
  const compiledIn = (environment: Environment): Map<string, Compiled> =>
    byEnvironment.get(environment) ?? byEnvironment.set(environment, new Map()).get(environment)!;

  return {
    name: "whack:sx",
    enforce: "pre",

    configureServer({ watcher }) {
      const paths = session.project.packages.flatMap(({ sourcePaths }) => sourcePaths);
      watcher.add(paths.filter((path) => !isInside(session.config.root, path) && existsSync(path)));
    },

    // Rolldown would refuse a file that is not UTF-8, before the compiler sees it.
    load: {
      filter: { id: /\.sx$/ },
      handler(id) {
        return this.environment.mode === "build" && existsSync(id) ? readFileSync(id, "utf8") : null;
      },
    },

    transform: {
      filter: { id: { include: /\.sx(?:\?|$)/, exclude: /[?&](?:raw|url|worker|sharedworker)\b/ } },
      handler(text, id) {
        const file = withoutQuery(id);
        // Vite has read the file as UTF-8, which it may not be.
        const source = text.includes("\ufffd") && existsSync(file) ? readFileSync(file) : text;
        const { code, map, diagnostics, dependencies } = session.compile(
          source,
          file,
          this.environment.config.consumer,
        );
        if (this.environment.mode === "dev") {
          compiledIn(this.environment).set(file, { code, dependencies, failed: diagnostics.some(isError) });
        }
        // The dev server would take these for imports, and reload each dependent at every edit.
        if (this.environment.mode === "build" || session.isTesting) {
          for (const dependency of dependencies.files) this.addWatchFile(dependency);
        }
        session.report(this, diagnostics);
        return { code, map, moduleType: "js" };
      },
    },

    hotUpdate({ type, file, modules }) {
      const { moduleGraph, config } = this.environment;
      const compiled = compiledIn(this.environment);
      const isAffected = ({ failed, dependencies: { files, directories } }: Compiled): boolean =>
        files.includes(file) ||
        (type !== "update" && directories.some((path) => isInside(path, file))) ||
        (failed && file.endsWith(".sx"));
      const isStale = (other: string, last: Compiled): boolean => {
        const { code, dependencies } = session.compile(readFileSync(other), other, config.consumer);
        last.dependencies = dependencies;
        return code !== last.code;
      };

      if (type === "delete") compiled.delete(file);
      // A file that is gone cannot be fetched again: the modules that imported it take the update.
      const updated = new Set<EnvironmentModuleNode>(
        type === "delete" ? modules.flatMap(({ importers }) => [...importers]) : modules,
      );
      for (const [other, last] of compiled) {
        if (other === file || !isAffected(last) || !existsSync(other) || !isStale(other, last)) continue;
        for (const module of moduleGraph.getModulesByFile(other) ?? []) updated.add(module);
      }
      // Vite sends no update for a module that has never compiled, and the overlay would stay.
      for (const module of updated) if (compiled.get(module.file!)?.failed) module.isSelfAccepting ??= false;
      return [...updated];
    },
  };
}
