import { existsSync } from "node:fs";
import { register } from "node:module";
import { loadConfigFromFile, type ConfigEnv, type Plugin, type PluginOption, type UserConfig } from "vite";
import { absolutePath, findInstalled, ProjectError, type ProjectOptions } from "../project/index.js";
import { lentPackages } from "./lend-packages.js";
import { displayPath } from "./output.js";

/** In the order that Vite looks for them. */
const configNames = ["js", "mjs", "ts", "cjs", "mts", "cts"].map((extension) => `vite.config.${extension}`);

/** A project's vite.config file, taken apart so that the command can put its own plugin in. */
export interface UserViteConfig {
  file?: string;
  /** The files whose change, or coming, changes the configuration. */
  dependencies: string[];
  settings: UserConfig;
  /** The other plugins, on either side of the place where it lists ours. */
  before: Plugin[];
  after: Plugin[];
  /** What it passes to our plugin. */
  pluginOptions: ProjectOptions;
}

export async function loadUserConfig(directory: string, env: ConfigEnv): Promise<UserViteConfig> {
  const candidates = configNames.map((name) => `${directory}/${name}`);
  const file = candidates.find(existsSync);
  if (!file) return noUserConfig(candidates);
  lendMissingPackages(directory);
  try {
    const { config, dependencies } = (await withoutImportWarnings(() =>
      loadConfigFromFile(env, file, directory, "silent"),
    ))!;
    const { plugins, worker, ...settings } = config;
    const listed = await flatten(plugins);
    const place = Math.max(listed.findIndex(isOurs), 0);
    const forWorker = typeof worker?.plugins === "function" ? worker.plugins : () => worker?.plugins as PluginOption;
    return {
      file,
      dependencies: [...candidates, ...dependencies.map((path) => absolutePath(path))],
      settings: { ...settings, worker: { ...worker, plugins: () => [flatten(forWorker()).then(withoutOurs)] } },
      before: listed.slice(0, place),
      after: withoutOurs(listed.slice(place)),
      pluginOptions: listed.find(({ name }) => name === "whack:config")?.api?.options ?? {},
    };
  } catch (error) {
    throw new ProjectError(`${displayPath(file)} cannot be loaded: ${describe(error, file)}`);
  }
}

export function noUserConfig(dependencies: string[] = []): UserViteConfig {
  return { dependencies, settings: {}, before: [], after: [], pluginOptions: {} };
}

let isLending = false;

function lendMissingPackages(directory: string): void {
  if (isLending || lentPackages.every((name) => findInstalled(name, directory))) return;
  isLending = true;
  register("./lend-packages.js", import.meta.url);
}

/** Vite's bundler prints one for each import that it cannot find. Such an import is either lent, or fails by itself. */
async function withoutImportWarnings<T>(load: () => Promise<T>): Promise<T> {
  const { warn } = console;
  console.warn = (...parts) => String(parts[0]).includes("UNRESOLVED_IMPORT") || warn(...parts);
  try {
    return await load();
  } finally {
    console.warn = warn;
  }
}

async function flatten(option: PluginOption): Promise<Plugin[]> {
  const plugin = await option;
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map(flatten))).flat();
  return plugin ? [plugin as Plugin] : [];
}

function isOurs({ name }: Plugin): boolean {
  return /^whack:/.test(name);
}

function withoutOurs(plugins: Plugin[]): Plugin[] {
  return plugins.filter((plugin) => !isOurs(plugin));
}

/** Node names the bundle that Vite made of the file, which the user has never seen. */
function describe(error: unknown, file: string): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/(?<=imported from ).*\.timestamp-.*/, () => displayPath(file));
}
