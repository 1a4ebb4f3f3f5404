import { createRequire } from "node:module";
import type { Plugin } from "vite";
import {
  absolutePath,
  findInstalled,
  isInside,
  readJson,
  relativePath,
  resourcesOf,
  sourceBarrel,
  sourceModule,
  subpathOf,
  toolchainDirectory,
  type Package,
} from "../project/index.js";
import { LINK_QUERY } from "../styles/addresses.js";
import { loadPublicUrl, publicUrlId, publicUrlPattern } from "./public-urls.js";
import { resourcePath } from "./resources.js";
import { withoutQuery, type Session } from "./session.js";

const barrelPrefix = "\0whack:package:";

/** Resolves what Node could not: a runtime that the project has no copy of, and dependencies that are used in place. */
export function resolvePlugin(session: Session): Plugin {
  const barrels = new WeakMap<Package, string>();

  return {
    name: "whack:resolve",
    enforce: "pre",

    resolveId: {
      filter: { id: [/^[\w@]/, /\?url/] },
      async handler(id, importerId, options) {
        // The plugin for sheets finds these, by the rules of CSS.
        if (/[?&]whack-sheet$/.test(id)) return null;
        const { project, config } = session;
        // The module of a sheet in the public folder is a virtual one, named after its file.
        const importer = importerId?.replace(/^\0(?=.*\.whack-sheet)/, "");
        const owner = project.packageOf(absolutePath(withoutQuery(importer ?? config.root)));
        const resolve = (path: string, from = importer): ReturnType<typeof this.resolve> =>
          this.resolve(path, from, options);

        const resource = resourcePath(id);
        if (resource !== undefined) {
          const isLink = resource.endsWith(LINK_QUERY);
          const path = `${resourcesOf(owner)}/${isLink ? `${withoutQuery(resource)}?url&no-inline` : resource}`;
          return (
            (isLink ? publicUrlId(config, withoutQuery(path)) : undefined) ??
            (await this.resolve(path, importer, { skipSelf: false })) ??
            this.error(`There is no file ${withoutQuery(path)}, for app://${withoutQuery(resource)}.`)
          );
        }
        if (id.includes("?url")) {
          const resolved = await resolve(id);
          // The dev server serves public files at the root, and complains of any other way to them.
          const isPublic =
            resolved && config.command === "serve" && config.publicDir && isInside(config.publicDir, resolved.id);
          return isPublic ? `/${relativePath(config.publicDir, resolved.id)}` : resolved;
        }
        if (subpathOf(id, "whack-ds") !== undefined) {
          if (findInstalled("whack-ds", config.root)) return null;
          return resolve(createRequire(`${toolchainDirectory}/`).resolve(id));
        }
        // Vite does not pre-bundle what the runtime imports, and css-tree's own modules import CommonJS.
        if (id === "@eslint/css-tree" && importer && session.servesBrowser(this.environment)) {
          return resolve(createRequire(withoutQuery(importer)).resolve("@eslint/css-tree/dist/csstree.esm"));
        }
        for (const { name, path } of owner.manifest?.dependencies ?? []) {
          const subpath = subpathOf(id, name);
          if (subpath === undefined) continue;
          const used = [...owner.dependencies, ...owner.buildDependencies].find(
            (each) => each.name === name || each.directory === path,
          );
          if (used?.sourcePaths.length)
            return sourceModule(used, subpath) ?? (subpath ? null : barrelPrefix + used.directory);
          if (!path) continue;
          // A package may import itself by name, through its exports.
          const packageFile = `${path}/package.json`;
          const { name: ownName, exports } = readJson(packageFile) ?? {};
          return exports && ownName ? resolve(ownName + subpath, packageFile) : resolve(path + subpath);
        }
      },
    },

    load: {
      filter: { id: [/^\0whack:package:/, publicUrlPattern] },
      handler(id) {
        if (publicUrlPattern.test(id)) return loadPublicUrl(session.config, id);
        const { project } = session;
        const owner = project.packages.find(({ directory }) => directory === id.slice(barrelPrefix.length));
        if (!owner) return null;
        barrels.set(owner, sourceBarrel(project, owner));
        return barrels.get(owner);
      },
    },

    hotUpdate({ file, modules }) {
      const owner = session.project.packageOf(file);
      const barrel = this.environment.moduleGraph.getModuleById(barrelPrefix + owner.directory);
      return barrel && barrels.get(owner) !== sourceBarrel(session.project, owner) ? [...modules, barrel] : undefined;
    },
  };
}
