import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { createServer as createVite, resolveConfig } from "vite";
import { createApi } from "./server/api.js";
import { sendPage } from "./server/pages.js";
import { seedIssues } from "./server/seed.js";

const root = import.meta.dirname;
const contentTypes = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Serves what `whack build` made. Every path that is no asset gets the page, and the router takes it from there. */
async function sendBuilt(path, response) {
  const file = path.startsWith("assets/") ? path : "index.html";
  const body = await readFile(join(root, "dist", file)).catch(() => null);
  if (!body) return response.writeHead(404).end(`There is no dist/${file}. Has \`whack build\` run?`);
  response.writeHead(200, { "content-type": contentTypes[extname(file)] ?? "text/html; charset=utf-8" }).end(body);
}

/** What rendering needs, from the two builds. */
async function loadBuilt() {
  const template = await readFile(join(root, "dist/index.html"), "utf8");
  return { template, app: await import(pathToFileURL(join(root, "dist/server/render.js")).href) };
}

/** The same from the sources, as they are at this request. */
async function loadSources(vite) {
  const template = await vite.transformIndexHtml("/", await readFile(join(root, "index.html"), "utf8"));
  return { template, app: await vite.ssrLoadModule("/src/render.ts") };
}

/**
 * Serves the API and the app on loopback, under the manifest's `wwwroot`.
 * With `ssr` it renders the pages. `delay` holds back each answer of the API.
 */
export async function serveTracker({ port = 0, built = false, ssr = false, delay = 0 } = {}) {
  const server = createServer();
  const appType = ssr ? "custom" : "spa";
  const vite = built ? null : await createVite({ root, appType, server: { middlewareMode: true, hmr: { server } } });
  const { base } = vite?.config ?? (await resolveConfig({ root }, "build"));
  const api = createApi(seedIssues(2000));
  const build = ssr && built ? await loadBuilt() : null;
  const address = () => `http://127.0.0.1:${server.address().port}${base}`;

  async function render(url, request, response) {
    try {
      await sendPage({ ...(build ?? (await loadSources(vite))), api: `${address()}api/` }, url, request, response);
    } catch (error) {
      console.error(error);
      response.writeHead(500).end("The page could not be rendered.");
    }
  }

  server.on("request", (request, response) => {
    const url = new URL(`http://localhost/${request.url.slice(1)}`);
    if (!url.pathname.startsWith(base)) return response.writeHead(302, { location: base }).end();
    const path = url.pathname.slice(base.length);
    if (path.startsWith("api/")) setTimeout(api, delay, path.slice("api/".length), url.searchParams, request, response);
    else if (vite) vite.middlewares(request, response, ssr ? () => render(url, request, response) : undefined);
    else if (ssr && !path.startsWith("assets/")) render(url, request, response);
    else sendBuilt(path, response);
  });
  await new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));

  return {
    url: address(),
    async close() {
      await vite?.close();
      server.closeAllConnections();
      server.close();
    },
  };
}

if (process.argv[1] === import.meta.filename) {
  const { values } = parseArgs({
    options: { built: { type: "boolean" }, ssr: { type: "boolean" }, delay: { type: "string", default: "0" } },
  });
  const port = Number(process.env.PORT ?? 3000);
  const { url } = await serveTracker({ port, built: values.built, ssr: values.ssr, delay: Number(values.delay) });
  console.log(`The tracker is at ${url}`);
}
