import { createServer } from "node:http";
import { extname } from "node:path";

const contentTypes = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };

// Isolation makes performance.now() tick every 5 µs rather than every 100.
const isolation = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

/** Serves `{ "/path": text }` on a free loopback port, cross-origin isolated. */
export async function serve(files) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    if (!Object.hasOwn(files, pathname)) response.writeHead(404).end();
    else response.writeHead(200, { ...isolation, "Content-Type": contentTypes[extname(pathname)] }).end(files[pathname]);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
