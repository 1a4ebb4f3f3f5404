import { dirname } from "node:path";
import {
  build,
  createLogger,
  mergeConfig,
  type ConfigEnv,
  type InlineConfig,
  type Plugin,
  type UserConfig,
} from "vite";
import { absolutePath, realPath, relativePath, type Package, type Project } from "../project/index.js";
import { whackPlugins } from "../vite/plugins.js";
import type { SessionOptions } from "../vite/session.js";
import { displayPath, printWarning, warnOnce } from "./output.js";
import { targetFolder } from "./target.js";
import { loadUserConfig, noUserConfig, type UserViteConfig } from "./user-config.js";

export interface ConfigOptions extends SessionOptions {
  /** Leaves out the project's vite.config file. */
  bare?: boolean;
}

/** The project's vite.config file, if it has one, with our plugin in it and with what the command decides. */
export async function viteConfig(project: Project, env: ConfigEnv, options: ConfigOptions): Promise<InlineConfig> {
  const { root } = project;
  const user = options.bare ? noUserConfig() : await loadUserConfig(root.directory, env);
  warnOfOverruled(root, user);
  const constants = { ...user.pluginOptions.constants, ...project.defined };
  const ours = whackPlugins({
    warn: warnOnce,
    ...options,
    constants,
    project: user.pluginOptions.constants ? undefined : options.project,
    restartFiles: [...user.dependencies, ...(options.restartFiles ?? [])],
  });
  return {
    clearScreen: false,
    cacheDir: targetFolder(root, "vite"),
    ...user.settings,
    root: root.directory,
    mode: env.mode,
    configFile: false,
    // With "custom", Vite leaves the page to a server of the user's, and there is none.
    appType: user.settings.appType === "mpa" ? "mpa" : "spa",
    plugins: [...user.before, ...ours, ...user.after],
  };
}

/** `shape` is for a library or a Node script, whose entries and files the command lays out. */
export async function viteBuild(
  project: Project,
  outDir: string,
  options: ConfigOptions,
  shape?: InlineConfig,
): Promise<void> {
  const mode = options.profile?.dev ? "development" : "production";
  // Vite takes this, not the mode, to tell whether it builds for production.
  process.env.NODE_ENV = mode;
  const env: ConfigEnv = { command: "build", mode, isSsrBuild: Boolean(shape?.build?.ssr) };
  const config = await viteConfig(project, env, { project, ...options });
  const defaults: InlineConfig = {
    logLevel: "warn",
    plugins: [mapsForDist(outDir, `${project.root.directory}/dist`)],
    // Errors are thrown as well, and the command prints them.
    customLogger: { ...createLogger(config.logLevel ?? "warn"), error() {} },
    build: { reportCompressedSize: false, rolldownOptions: { checks: { pluginTimings: false } } },
  };
  const merged = mergeConfig(mergeConfig(defaults, shape ? withoutShape(config) : config), shape ?? {});
  await build({ ...merged, build: { ...merged.build, outDir, emptyOutDir: false, write: true, watch: null } });
}

/** A build is made in a temporary folder, and its source maps must lead to the sources from where it ends up. */
function mapsForDist(outDir: string, dist: string): Plugin {
  const sourcemapPathTransform = (source: string, map: string): string =>
    relativePath(dirname(absolutePath(dist, relativePath(outDir, map))), absolutePath(dirname(map), source));
  return {
    name: "whack:maps",
    outputOptions: (options) => (options.sourcemapPathTransform ? null : { ...options, sourcemapPathTransform }),
  };
}

function withoutShape(config: UserConfig): UserConfig {
  const shape = { lib: undefined, ssr: undefined, rollupOptions: undefined, rolldownOptions: undefined };
  return { ...config, input: undefined, build: { ...config.build, ...shape } };
}

function warnOfOverruled({ directory, sourcePaths }: Package, { file, settings, pluginOptions }: UserViteConfig): void {
  const check = (key: string, written: string | string[] | undefined, used: string[], reason: string): void => {
    const paths = [written ?? used].flat().map((path) => realPath(absolutePath(directory, path)));
    if (paths.join() !== used.map(realPath).join())
      printWarning(`\`${key}\` in ${displayPath(file!)} has no effect here: ${reason}.`);
  };
  check("root", settings.root, [directory], "the root is the manifest's folder");
  check("build.outDir", settings.build?.outDir, [`${directory}/dist`], "`whack build` writes to dist/");
  check("sourcePath", pluginOptions.sourcePath, sourcePaths, "the command takes `source-path` from the manifest");
}
