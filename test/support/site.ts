import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { build, mergeConfig, type InlineConfig } from "vite";
import { onTestFinished } from "vitest";
import { packageAliases, projectRoot } from "./aliases.js";

/** The content security policy that a production app must run under. */
export const strictPolicy =
  "default-src 'self'; img-src 'self' data: blob:; require-trusted-types-for 'script'; trusted-types whack-ds";

export interface BuildOptions {
  /** Adds the Vite plugin: `true`, or its options. */
  whack?: boolean | object;
  /** Keeps development warnings in the bundle. */
  development?: boolean;
  /** Merged into the Vite configuration. */
  vite?: InlineConfig;
}

export interface ServeOptions {
  /** `true` for the strict policy, or a policy's text. */
  csp?: boolean | string;
}

export interface Site {
  url: string;
  close(): Promise<void>;
}

/**
 * Builds the app in `root` (relative to the project) against the package, into a temporary folder that the caller removes.
 * An app with no index.html gets a page with `<div id="app">` that loads its main.tsx, main.ts or main.js.
 */
export async function buildSite(root: string, options: BuildOptions = {}): Promise<string> {
  root = resolve(projectRoot, root);
  const outDir = mkdtempSync(join(tmpdir(), "whack-site-"));
  const plugins = [defaultPage(root)];
  if (options.whack) {
    const { default: whack } = await import("../../compiler/vite/index.js");
    plugins.push(whack(options.whack === true ? {} : options.whack));
  }
  const mode = options.development ? "development" : "production";
  const config: InlineConfig = {
    root,
    mode,
    plugins,
    configFile: false,
    logLevel: "error",
    resolve: { alias: packageAliases },
    oxc: { jsx: { runtime: "automatic", importSource: "whack-ds", development: false } },
    build: { outDir, emptyOutDir: true, modulePreload: { polyfill: false }, minify: !options.development },
  };
  // Vite takes "production" from NODE_ENV rather than from the mode, and Vitest sets it to "test".
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = mode;
  try {
    await build(mergeConfig(config, options.vite ?? {}));
  } finally {
    process.env.NODE_ENV = NODE_ENV;
  }
  return outDir;
}

function defaultPage(root: string) {
  const page = join(root, "index.html");
  const main = ["main.tsx", "main.ts", "main.js"].find((name) => existsSync(join(root, name)));
  if (existsSync(page) || !main) return null;
  const html = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title></head>
    <body><div id="app"></div><script type="module" src="/${main}"></script></body></html>`;
  return {
    name: "default-page",
    enforce: "pre" as const,
    resolveId: (id: string) => (id === page ? page : null),
    load: (id: string) => (id === page ? html : null),
  };
}

const contentTypes: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/** Serves a folder on a free loopback port. */
export async function serveDirectory(directory: string, { csp }: ServeOptions = {}): Promise<Site> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, "http://localhost");
    const file = join(directory, join("/", decodeURIComponent(pathname)), pathname.endsWith("/") ? "index.html" : "");
    if (csp) response.setHeader("Content-Security-Policy", csp === true ? strictPolicy : csp);
    try {
      const body = await readFile(file);
      response.writeHead(200, { "Content-Type": contentTypes[extname(file)] ?? "application/octet-stream" }).end(body);
    } catch {
      // Browsers ask for an icon unprompted, and would log its absence as an error.
      response.writeHead(pathname === "/favicon.ico" ? 204 : 404).end();
    }
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.closeAllConnections();
      await new Promise((closed) => server.close(closed));
    },
  };
}

/** Serves a folder until the test ends, and gives its address. */
export async function serveDuringTest(directory: string, options?: ServeOptions): Promise<string> {
  const site = await serveDirectory(directory, options);
  onTestFinished(site.close);
  return site.url;
}

/** Builds an app and serves it until `close`, which also removes the build. */
export async function serveApp(root: string, options: BuildOptions & ServeOptions = {}) {
  const directory = await buildSite(root, options);
  const site = await serveDirectory(directory, options);
  return {
    directory,
    url: site.url,
    async close() {
      await site.close();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
