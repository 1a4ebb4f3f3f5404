import type { Page } from "./page.js";
import { Carriers } from "./part-html.js";

/** With this many bytes unread, nothing more is rendered until the reader catches up. */
const HIGH_WATER_MARK = 64 * 1024;

const encoder = /* @__PURE__ */ new TextEncoder();

/** Calls `action` on an abort, and returns what stops that. */
export function onAbort(signal: AbortSignal | undefined, action: () => void): () => void {
  signal?.addEventListener("abort", action);
  return () => signal?.removeEventListener("abort", action);
}

/** The shell as one chunk, and then one for each part. `headTags` are those that the shell came with. */
export function streamPage(
  page: Page,
  shell: string,
  headTags: string,
  { nonce, signal }: { nonce?: string; signal?: AbortSignal },
): ReadableStream<Uint8Array> {
  let carriers: Carriers | undefined;
  let controller: ReadableStreamDefaultController<Uint8Array>;
  let isOver = false;
  let isSending = false;

  const end = (): void => {
    isOver = true;
    stopListening();
    page.release();
  };

  const sendPart = (): void => {
    const part = page.ended.shift()!;
    const { name, scope, state } = part;
    page.awaited.delete(part);
    carriers ??= new Carriers(page.idPrefix, nonce);
    let chunk: string;
    if (state === "complete") {
      const html = page.partHtml(part);
      const earlier = headTags;
      headTags = page.headTags();
      const changedTags = headTags === earlier ? undefined : headTags;
      chunk = carriers.write({
        name,
        namespace: scope.namespace,
        html,
        styles: page.styles.take(),
        headTags: changedTags,
      });
    } else chunk = carriers.write({ name, namespace: scope.namespace });
    controller.enqueue(encoder.encode(chunk));
  };

  /** After an abort it does not wait for the reader, so that all is released at once. */
  const send = (): void => {
    if (isOver || isSending) return;
    isSending = true;
    try {
      while (!isOver && (signal?.aborted || controller.desiredSize! > 0)) {
        if (signal?.aborted) page.abort();
        else page.work(() => page.ended.length > 0);
        if (isOver || !page.ended.length) break;
        sendPart();
      }
      if (isOver || page.awaited.size) return;
      end();
      controller.close();
    } catch (error) {
      end();
      page.report(error);
      controller.error(error);
    } finally {
      isSending = false;
    }
  };

  // Not at once: a component or a load may be what has aborted.
  const stopListening = onAbort(signal, () => queueMicrotask(send));
  page.wake = send;
  return new ReadableStream<Uint8Array>(
    {
      start(given) {
        controller = given;
        controller.enqueue(encoder.encode(shell));
        if (!page.awaited.size || signal?.aborted) send();
      },
      pull: send,
      cancel: end,
    },
    { highWaterMark: HIGH_WATER_MARK, size: (chunk) => chunk.byteLength },
  );
}
