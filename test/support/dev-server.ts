import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { createServer, mergeConfig, type InlineConfig } from "vite";
import { onTestFinished } from "vitest";
import whack from "whack-ds/vite";
import { packageAliases } from "./aliases.js";

/** The plugin on the built package, for the project in `root`. */
export function pluginConfig(
  root: string,
  extra: InlineConfig = {},
  options?: Parameters<typeof whack>[0],
): InlineConfig {
  const config = {
    root,
    configFile: false,
    logLevel: "silent",
    cacheDir: join(root, ".cache"),
    resolve: { alias: packageAliases },
  };
  return mergeConfig({ ...config, plugins: [whack(options)] }, extra);
}

/** A dev server on a free loopback port, until the test ends. */
export async function startDevServer(root: string, extra: InlineConfig = {}) {
  const server = await createServer(pluginConfig(root, { server: { host: "127.0.0.1", port: 0 }, ...extra }));
  onTestFinished(() => server.close());
  await server.listen();
  return { server, url: `http://127.0.0.1:${(server.httpServer!.address() as AddressInfo).port}${server.config.base}` };
}
