import { readdirSync, readFileSync } from "node:fs";
import type { Plugin, Rolldown, UserConfig } from "vite";
import { formatDiagnostic } from "../diagnostics/index.js";
import {
  absolutePath,
  findClass,
  isDirectory,
  loadProject,
  toolchainDirectory,
  type Project,
} from "../project/index.js";
import type { Session } from "./session.js";

/** Loads the project, and gives Vite the settings that follow from it. What the user has set stays. */
export function configPlugin(session: Session): Plugin {
  return {
    name: "whack:config",
    enforce: "pre",
    // For the `whack` command, which puts a plugin of its own in the place of this one.
    api: { options: session.options },

    config(user, { command }) {
      const project = (session.project = session.options.project ?? loadProject(user.root ?? ".", session.options));
      const { directory, manifest } = project.root;
      const application = manifest?.application;
      const jsx = choosesJsx(user, directory) ? undefined : { runtime: "automatic" as const, importSource: "whack-ds" };
      const libraries = project.packages.slice(1).map(({ name }) => name);
      return {
        base: user.base ?? application?.wwwroot,
        publicDir:
          user.publicDir ?? (application && isDirectory(application.resources) ? application.resources : undefined),
        define: application?.framerate ? { __WHACK_FRAMERATE__: String(application.framerate) } : undefined,
        ...(jsx && { oxc: { jsx } }),
        // Libraries go through Vite like the app's own code, so that all get the same copy of the runtime.
        resolve: { dedupe: ["whack-ds"] },
        ssr: user.ssr?.noExternal === true ? {} : { noExternal: libraries },
        optimizeDeps: {
          exclude: ["whack-ds", ...libraries],
          entries: command === "serve" && !user.optimizeDeps?.entries ? scanEntries(project) : undefined,
          extensions: [".sx"],
          rolldownOptions: { plugins: [scanPlugin(session)], ...(jsx && { transform: { jsx } }) },
        },
      };
    },

    configResolved(config) {
      session.config = config;
      const { project, options } = session;
      config.server.fs.allow.push(toolchainDirectory, ...project.packages.map(({ directory }) => directory));
      // Vite restarts when one of these changes.
      config.configFileDependencies.push(...project.files, ...(options.restartFiles ?? []));
      for (const warning of project.warnings) {
        if (options.warn) options.warn(warning);
        else config.logger.warnOnce(formatDiagnostic(warning));
      }
    },
  };
}

function choosesJsx(user: UserConfig, directory: string): boolean {
  if (user.oxc === false || user.oxc?.jsx !== undefined) return true;
  return readdirSync(directory)
    .filter((name) => /^tsconfig.*\.json$/.test(name))
    .some((name) => /"jsxImportSource"\s*:\s*"(?!whack-ds")/.test(readFileSync(absolutePath(directory, name), "utf8")));
}

/** Vite starts from HTML files by itself, but a made-up page is none. */
function scanEntries({ root }: Project): string[] | undefined {
  if (!root.manifest?.main || root.runtime === "node") return undefined;
  return ["*.html", escapeGlob(findClass(root, root.manifest.main))];
}

export function escapeGlob(path: string): string {
  return path.replace(/[()[\]{}*?!+@|]/g, "\\$&");
}

/** Lets Vite find the npm packages that .sx files import at its start. Finding them later would reload the page. */
function scanPlugin(session: Session): Rolldown.Plugin {
  return {
    name: "whack:scan",
    load: {
      filter: { id: /\.sx$/ },
      handler: (file) => ({ code: session.compile(readFileSync(file), file, "client").code, moduleType: "js" }),
    },
  };
}
