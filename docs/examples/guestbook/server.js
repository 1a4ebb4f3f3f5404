import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { createServer as createVite } from "vite";

const MAX_FORM_BYTES = 10_000;

/** Serves the guestbook on loopback. `config` adds to Vite's. */
export async function serveGuestbook(port, config = {}) {
  const root = import.meta.dirname;
  const entries = [
    { id: 1, name: "Whack DS", message: "This page was rendered on the server. Try it with scripts off." },
  ];
  const server = createServer();
  const vite = await createVite({
    root,
    appType: "custom",
    server: { middlewareMode: true, hmr: { server } },
    ...config,
  });

  async function sign(request, response) {
    if (!(Number(request.headers["content-length"]) <= MAX_FORM_BYTES))
      return response.writeHead(413).end("The entry is too long.");
    const form = new URLSearchParams(await text(request));
    const [name, message] = [form.get("name")?.trim(), form.get("message")?.trim()];
    if (!name || !message) return response.writeHead(400).end("An entry needs a name and a message.");
    entries.unshift({ id: entries.length + 1, name, message });
    // The script asks for the new list; a plain form goes back to the page.
    if (request.headers.accept !== "application/json") return response.writeHead(303, { location: "/" }).end();
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(entries));
  }

  async function show(request, response) {
    const page = await vite.transformIndexHtml(request.url, await readFile(join(root, "index.html"), "utf8"));
    const { render } = await vite.ssrLoadModule("/src/server.js");
    const { html, head } = render(entries);
    // Functions, because a replacement string gives `$` a meaning.
    const filled = page.replace("<!--head-->", () => head).replace("<!--app-->", () => html);
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(filled);
  }

  server.on("request", (request, response) => {
    vite.middlewares(request, response, () => {
      if (new URL(request.url, "http://localhost").pathname !== "/") return response.writeHead(404).end("Not found.");
      (request.method === "POST" ? sign : show)(request, response).catch((error) => {
        console.error(error);
        response.writeHead(500).end("The page could not be rendered.");
      });
    });
  });
  await new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));

  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      await vite.close();
      server.closeAllConnections();
      server.close();
    },
  };
}

if (process.argv[1] === import.meta.filename) {
  const { url } = await serveGuestbook(Number(process.env.PORT ?? 3000));
  console.log(`The guestbook is at ${url}`);
}
