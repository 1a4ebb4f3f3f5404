import { h } from "whack-ds";
import { renderToString } from "whack-ds/server";
import Guestbook from "./guestbook/Guestbook.sx";

export function render(entries) {
  const { html, head } = renderToString(h(Guestbook, { entries }));
  // The client must start from the same data. Rendering the script element escapes it.
  const data = renderToString(h("script", { type: "application/json", id: "entries" }, JSON.stringify(entries)));
  return { html, head: head + data.html };
}
