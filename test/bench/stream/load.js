// Serves streamed pages to many clients at once, on loopback, and watches the heap.
import assert from "node:assert/strict";
import { once } from "node:events";
import { Agent, createServer, get } from "node:http";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

export const concurrency = 200;
const parts = [0, 1, 2];

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** Gives the size of the heap after each of `rounds` rounds, which follow one that warms up. */
export async function heapsUnderLoad(render, rounds, requestsPerRound) {
  const server = createServer(async (request, response) => {
    const id = Number(request.url.slice(1));
    // The parts of different requests end in different orders.
    const load = (part) =>
      new Promise((resolve) => setTimeout(resolve, (id + part * 3) % 7, [{ id: part, label: `owner-${id}-${part}` }]));
    await pipeline(await render({ parts, load }), response);
  });
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: concurrency }), "listening");
  const agent = new Agent({ keepAlive: true, maxSockets: concurrency });
  let sent = 0;

  async function client(last) {
    while (sent < last) {
      const id = sent++;
      const request = get({ host: "127.0.0.1", port: server.address().port, path: `/${id}`, agent });
      const [response] = await once(request, "response");
      const labels = new Set((await text(response)).match(/owner-\d+-\d+/g));
      assert.deepEqual(labels, new Set(parts.map((part) => `owner-${id}-${part}`)));
    }
  }

  const heaps = [];
  try {
    for (let round = 0; round <= rounds; round++) {
      const last = sent + requestsPerRound;
      await Promise.all(Array.from({ length: concurrency }, () => client(last)));
      collectGarbage();
      heaps.push(process.memoryUsage().heapUsed);
    }
  } finally {
    agent.destroy();
    server.close();
  }
  return heaps;
}
