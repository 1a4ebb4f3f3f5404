import { withoutSnapshots } from "./reactive/reading.js";
import { untrack } from "./reactive/tracking.js";
import { ServerResponse, type Outcome } from "./server/response.js";
import { responses } from "./server/responses.js";
import { ServerStyles } from "./server/styles.js";
import { HtmlWriter } from "./server/writer.js";
import { startRendering } from "./tree/component.js";
import type { Node } from "./tree/node.js";
import { createRootView, type RootOptions } from "./tree/root.js";
import { SERVER_ID_PREFIX } from "./hooks/use-id.js";

interface Rendered extends Outcome {
  html: string;
  /** The tags of each `w:Head`, and the style sheets that `html` uses. */
  head: string;
}

/** Renders with no DOM and no effects. An error that no boundary catches is thrown, unless the `error` option takes it. */
export function renderToString(node: Node, options: RootOptions = {}): Rendered {
  const errors: unknown[] = [];
  const { idPrefix = SERVER_ID_PREFIX, nonce } = options;
  const error = (thrown: unknown): number => errors.push(thrown);
  const styles = new ServerStyles(nonce);
  const response = new ServerResponse();
  const write = (content: Node): string => {
    const root = createRootView(() => content, undefined, { idPrefix, error });
    let html = "";
    responses.set(root, response);
    startRendering(() => (html = new HtmlWriter(styles).write(root)));
    return html;
  };
  const render = (): Rendered => {
    const html = write(node);
    const tags = response.head(idPrefix, write);
    if (errors.length && !options.error) throw errors[0];
    for (const thrown of errors) options.error!(thrown);
    return { html, head: tags + styles.head(), ...response.outcome() };
  };
  return untrack(() => withoutSnapshots(render));
}
