import { withoutSnapshots } from "./reactive/reading.js";
import { untrack } from "./reactive/tracking.js";
import { ServerStyles } from "./server/styles.js";
import { HtmlWriter } from "./server/writer.js";
import { startRendering } from "./tree/component.js";
import type { Node } from "./tree/node.js";
import { createRootView, type RootOptions } from "./tree/root.js";
import { SERVER_ID_PREFIX } from "./hooks/use-id.js";

/**
 * Renders with no DOM and no effects. `head` holds the style sheets that `html` uses.
 * An error that no boundary catches is thrown, unless the `error` option takes it.
 */
export function renderToString(node: Node, options: RootOptions = {}): { html: string; head: string } {
  const errors: unknown[] = [];
  const { idPrefix = SERVER_ID_PREFIX, nonce } = options;
  const error = (thrown: unknown): number => errors.push(thrown);
  const styles = new ServerStyles(nonce);
  let html = "";
  const render = (): { html: string; head: string } => {
    const root = createRootView(() => node, undefined, { idPrefix, error });
    startRendering(() => (html = new HtmlWriter(styles).write(root)));
    if (errors.length && !options.error) throw errors[0];
    for (const thrown of errors) options.error!(thrown);
    return { html, head: styles.head() };
  };
  return untrack(() => withoutSnapshots(render));
}
