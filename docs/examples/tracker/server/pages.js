import { randomBytes } from "node:crypto";
import { pipeline } from "node:stream/promises";

/** After this, the browser loads what is still missing. */
const TIME_LIMIT_MS = 10_000;
/** Only the data tells an issue's title, and whether it exists. */
const ISSUE_PATH = /\/issues\/+[^/]/;
const NO_SCRIPTS_COOKIE = "tracker-scripts=off";
const SCRIPT = /<script\b.*?<\/script>/gs;

const policyFor = (nonce) =>
  `default-src 'self'; script-src 'nonce-${nonce}' 'strict-dynamic'; style-src 'self' 'nonce-${nonce}'; ` +
  "img-src 'self' data:; object-src 'none'; base-uri 'none'";

/** It takes a script to put a streamed part in its place. This makes a browser that runs none ask for the whole page. */
function refreshWithoutScripts(url) {
  const query = new URLSearchParams([...url.searchParams, ["scripts", "off"]]).toString().replaceAll("&", "&amp;");
  return `<noscript><meta http-equiv="refresh" content="0; url=?${query}"></noscript>`;
}

/** Cuts index.html where the app goes. Its scripts follow the shell, and do not wait for the rest of the stream. */
function frameOf(template, head, nonce) {
  const scripts = template.match(SCRIPT).map((tag) => tag.replace("<script", `<script async nonce="${nonce}"`));
  const [before, after] = template.replace(SCRIPT, "").split(/(?<=<div id="app">)/);
  // A function, because a replacement string gives `$` a meaning.
  return { before: before.replace(/<title>.*<\/title>/, () => head), scripts: scripts.join(""), after };
}

/** Answers with the rendered page at `url`. `app` is src/render.ts, and `api` is the address of the JSON server. */
export async function sendPage({ app, template, api }, url, request, response) {
  if (response.destroyed) return;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), TIME_LIMIT_MS);
  response.on("close", () => {
    clearTimeout(timer);
    controller.abort();
  });

  const nonce = randomBytes(16).toString("base64");
  const asksForWhole = url.searchParams.has("scripts", "off");
  // The cookie spares that browser the second request on its next pages.
  if (asksForWhole) response.setHeader("set-cookie", `${NO_SCRIPTS_COOKIE}; Path=/; Max-Age=3600; SameSite=Lax`);
  const isWhole = asksForWhole || request.headers.cookie?.includes(NO_SCRIPTS_COOKIE) || ISSUE_PATH.test(url.pathname);
  const render = isWhole ? app.renderWhole : app.renderStreamed;
  const { body, head, status, redirect } = await render({ url: url.href, api, nonce, signal: controller.signal });
  if (redirect) return void response.writeHead(302, { location: redirect }).end();

  const { before, scripts, after } = frameOf(template, isWhole ? head : head + refreshWithoutScripts(url), nonce);
  async function* page() {
    const reader = body.getReader();
    yield before;
    yield (await reader.read()).value;
    yield scripts;
    for (let part; !(part = await reader.read()).done;) yield part.value;
    yield after;
  }
  response.writeHead(status, {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": policyFor(nonce),
  });
  // It rejects when the browser goes away.
  await pipeline(page, response).catch(() => {});
}
