import { h } from "whack-ds";
import { renderToStream, renderToStringAsync } from "whack-ds/server";
import App from "./tracker/App.sx";

interface Visit {
  url: string;
  api: string;
  nonce: string;
  signal: AbortSignal;
}

/** The shell at once, and then what had to load. */
export function renderStreamed({ url, api, nonce, signal }: Visit) {
  return renderToStream(h(App, { api, url }), { nonce, signal });
}

/** Waits for the data, so the status and the title can depend on it. */
export async function renderWhole({ url, api, nonce, signal }: Visit) {
  let isMissing = false;
  const app = h(App, { api, url, missing: () => void (isMissing = true) });
  const { html, head, status, redirect } = await renderToStringAsync(app, { nonce, signal });
  return { body: new Blob([html]).stream(), head, redirect, status: isMissing ? 404 : status };
}
