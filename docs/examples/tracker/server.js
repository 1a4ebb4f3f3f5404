import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { parseArgs } from "node:util";
import { createServer as createVite, resolveConfig } from "vite";
import { createApi } from "./server/api.js";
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

/** Serves the API and the app on loopback, under the manifest's `wwwroot`. `delay` holds back each answer of the API. */
export async function serveTracker({ port = 0, built = false, delay = 0 } = {}) {
  const server = createServer();
  const vite = built ? null : await createVite({ root, server: { middlewareMode: true, hmr: { server } } });
  const { base } = vite?.config ?? (await resolveConfig({ root }, "build"));
  const api = createApi(seedIssues(2000));

  server.on("request", (request, response) => {
    const url = new URL(`http://localhost/${request.url.slice(1)}`);
    if (!url.pathname.startsWith(base)) return response.writeHead(302, { location: base }).end();
    const path = url.pathname.slice(base.length);
    if (path.startsWith("api/")) setTimeout(api, delay, path.slice("api/".length), url.searchParams, request, response);
    else if (vite) vite.middlewares(request, response);
    else sendBuilt(path, response);
  });
  await new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));

  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    async close() {
      await vite?.close();
      server.closeAllConnections();
      server.close();
    },
  };
}

if (process.argv[1] === import.meta.filename) {
  const { values } = parseArgs({ options: { built: { type: "boolean" }, delay: { type: "string", default: "0" } } });
  const port = Number(process.env.PORT ?? 3000);
  const { url } = await serveTracker({ port, built: values.built, delay: Number(values.delay) });
  console.log(`The tracker is at ${url}`);
}
