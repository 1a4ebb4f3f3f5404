import {
  createServer,
  mergeConfig,
  type CommonServerOptions,
  type InlineConfig,
  type Plugin,
  type ViteDevServer,
} from "vite";
import { buildScriptOf, type Project } from "../project/index.js";
import { runBuildScripts } from "./build-scripts.js";
import { printFailure } from "./output.js";
import { loopback } from "./serving.js";
import { viteConfig } from "./vite-config.js";

export async function startDevServer(project: Project, options: CommonServerOptions): Promise<ViteDevServer> {
  const server = await createServer(await devConfig(project, options));
  try {
    return await server.listen();
  } catch (error) {
    await server.close();
    throw error;
  }
}

async function devConfig(project: Project, options: CommonServerOptions): Promise<InlineConfig> {
  process.env.NODE_ENV = "development";
  const restartFiles = project.packages.map(buildScriptOf);
  const config = await viteConfig(project, { command: "serve", mode: "development" }, { project, restartFiles });
  const outputs = ["dist", "target"].map((name) => `${project.root.directory}/${name}`);
  const reconfigure = async (): Promise<InlineConfig> => {
    const changed = project.reload();
    await runBuildScripts(changed);
    return devConfig(changed, options);
  };
  return mergeConfig(config, {
    plugins: [freshRestarts(reconfigure)],
    server: {
      host: config.server?.host ?? loopback,
      ...options,
      middlewareMode: false,
      watch: { ignored: (path) => outputs.includes(path) },
    },
  } satisfies InlineConfig);
}

/** Changes that come close together restart the server in turn. */
let lastRestart = Promise.resolve();

/** Vite restarts with the configuration that it was given. This makes a new one, or keeps the old server if that fails. */
function freshRestarts(configure: () => Promise<InlineConfig>): Plugin {
  return {
    name: "whack:restart",
    configureServer(server) {
      const { restart } = server;
      const restartAfresh = async (force?: boolean): Promise<void> => {
        Object.assign(server.config, { inlineConfig: await configure() });
        await restart(force);
      };
      server.restart = (force) => (lastRestart = lastRestart.then(() => restartAfresh(force)).catch(printFailure));
    },
  };
}
