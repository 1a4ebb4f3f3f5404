import {
  createServer,
  mergeConfig,
  type CommonServerOptions,
  type InlineConfig,
  type Plugin,
  type ViteDevServer,
} from "vite";
import type { Project } from "../project/index.js";
import { printFailure } from "./output.js";
import { explainPort, loopback } from "./serving.js";
import { viteConfig } from "./vite-config.js";

export async function startDevServer(project: Project, options: CommonServerOptions): Promise<ViteDevServer> {
  const server = await createServer(await devConfig(project, options));
  try {
    return await server.listen();
  } catch (error) {
    await server.close();
    explainPort(error as Error);
  }
}

async function devConfig(project: Project, options: CommonServerOptions): Promise<InlineConfig> {
  process.env.NODE_ENV = "development";
  const config = await viteConfig(project, { command: "serve", mode: "development" }, { project });
  const outputs = ["dist", "target"].map((name) => `${project.root.directory}/${name}`);
  return mergeConfig(config, {
    plugins: [freshRestarts(() => devConfig(project.reload(), options))],
    server: {
      host: config.server?.host ?? loopback,
      ...options,
      middlewareMode: false,
      watch: { ignored: (path) => outputs.includes(path) },
    },
  } satisfies InlineConfig);
}

/** Vite restarts with the configuration that it was given. This makes a new one, or keeps the old server if that fails. */
function freshRestarts(configure: () => Promise<InlineConfig>): Plugin {
  return {
    name: "whack:restart",
    configureServer(server) {
      const { restart } = server;
      server.restart = async (force) => {
        try {
          Object.assign(server.config, { inlineConfig: await configure() });
        } catch (error) {
          return printFailure(error);
        }
        return restart(force);
      };
    },
  };
}
