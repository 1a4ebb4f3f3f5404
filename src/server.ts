import { releaseAll } from "./dom/part.js";
import { endSnapshotPass } from "./generic/compare.js";
import { untrack } from "./reactive/tracking.js";
import { ServerStyles } from "./server/styles.js";
import { HtmlWriter } from "./server/writer.js";
import { startRendering } from "./tree/component.js";
import type { Node } from "./tree/node.js";
import { prerender, type Prerendered } from "./tree/prerender.js";
import { createRootView, type RootOptions } from "./tree/root.js";
import { SERVER_ID_PREFIX } from "./tree/use-id.js";

/**
 * Renders with no DOM and no effects. `head` holds the style sheets that `html` uses.
 * An error that no boundary catches is thrown, unless the `error` option takes it.
 */
export function renderToString(node: Node, options: RootOptions = {}): { html: string; head: string } {
  const errors: unknown[] = [];
  const { idPrefix = SERVER_ID_PREFIX, nonce } = options;
  const error = (thrown: unknown): number => errors.push(thrown);
  const components: Prerendered[] = [];
  try {
    return untrack(() => {
      startRendering(() =>
        prerender(
          createRootView(() => node, undefined, { idPrefix, error }),
          components,
        ),
      );
      if (errors.length && !options.error) throw errors[0];
      for (const thrown of errors) options.error!(thrown);
      const styles = new ServerStyles(nonce);
      return { html: new HtmlWriter(components, styles).write(), head: styles.head() };
    });
  } finally {
    // Shared stores must not keep this request's components.
    releaseAll(components.map(({ view }) => view));
    endSnapshotPass();
  }
}
