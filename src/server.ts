import { Page } from "./server/page.js";
import type { Outcome } from "./server/response.js";
import { onAbort, streamPage } from "./server/stream.js";
import type { Node } from "./tree/node.js";
import type { RootOptions } from "./tree/root.js";

interface Rendered extends Outcome {
  html: string;
  /** The tags of each `w:Head`, and the style sheets that `html` uses. */
  head: string;
}

interface Streamed extends Outcome {
  /** The shell as the first chunk, and then each part as it finishes. */
  body: ReadableStream<Uint8Array>;
  /** The tags of each `w:Head` in the shell, and the style sheets that it uses. */
  head: string;
}

interface WaitingOptions extends RootOptions {
  /** Cancels the loads. Each part that is not finished keeps its fallback, and the client loads it. */
  signal?: AbortSignal;
}

function finish(page: Page, shell: string): Rendered {
  const html = page.assemble(shell);
  return { html, head: page.head(page.headTags()), ...page.response.outcome() };
}

/** Renders with no DOM and no effects. An error that no boundary catches is thrown, unless the `error` option takes it. */
export function renderToString(node: Node, options: RootOptions = {}): Rendered {
  // Its `html` may be used without `head`, or under a policy that allows `style` attributes.
  const page = new Page(options, { repeatsInline: true });
  try {
    const shell = page.writeShell(node, false);
    page.work();
    const rendered = finish(page, shell);
    page.throwErrors();
    return rendered;
  } finally {
    page.release();
  }
}

/** The same, once each `useAsync` and `lazy` under a Suspense has ended. */
export async function renderToStringAsync(node: Node, options: WaitingOptions = {}): Promise<Rendered> {
  const { signal } = options;
  const page = new Page(options);
  const stopListening = onAbort(signal, () => page.wake());
  try {
    const shell = page.writeShell(node, !signal?.aborted);
    page.throwErrors();
    for (page.work(); page.isLoading(); page.work()) {
      if (!signal?.aborted) await new Promise<void>((resolve) => (page.wake = resolve));
      if (signal?.aborted) page.abort();
    }
    return finish(page, shell);
  } finally {
    stopListening();
    page.release();
  }
}

/** Resolves once the shell is ready, which is all of the page with a fallback for each Suspense that has to wait. */
export async function renderToStream(node: Node, options: WaitingOptions = {}): Promise<Streamed> {
  const page = new Page(options);
  try {
    const holed = page.writeShell(node, !options.signal?.aborted);
    page.throwErrors();
    page.work();
    const outcome = page.response.outcome();
    // Nobody reads the body of a redirect.
    if (outcome.redirect) page.abort();
    const shell = page.assemble(holed);
    const tags = page.headTags();
    const head = page.head(tags);
    return { body: streamPage(page, shell, tags, options), head, ...outcome };
  } catch (error) {
    page.release();
    throw error;
  }
}
