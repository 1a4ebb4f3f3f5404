import { build, createLogger, mergeConfig, type InlineConfig } from "vite";
import type { Project } from "../project/index.js";
import { whackPlugins } from "../vite/plugins.js";
import type { SessionOptions } from "../vite/session.js";
import { warnOnce } from "./output.js";

/** The manifest is all the configuration there is: a vite.config file is for those who run Vite themselves. */
export function viteConfig({ root }: Project, options: SessionOptions): InlineConfig {
  return {
    root: root.directory,
    configFile: false,
    clearScreen: false,
    cacheDir: `${root.env.TARGET}/vite`,
    plugins: whackPlugins({ warn: warnOnce, ...options }),
  };
}

export async function viteBuild(
  project: Project,
  outDir: string,
  options: SessionOptions,
  config: InlineConfig = {},
): Promise<void> {
  const mode = options.profile?.dev ? "development" : "production";
  // Vite takes this, not the mode, to tell whether it builds for production.
  process.env.NODE_ENV = mode;
  const base: InlineConfig = {
    ...viteConfig(project, { project, ...options }),
    mode,
    logLevel: "warn",
    // Errors are thrown as well, and the command prints them.
    customLogger: { ...createLogger("warn"), error() {} },
    build: {
      outDir,
      emptyOutDir: false,
      reportCompressedSize: false,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  };
  await build(mergeConfig(base, config));
}
