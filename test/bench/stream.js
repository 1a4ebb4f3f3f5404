// Streams a 1,000-row page in ten parts with Whack DS and React, and then puts ours under load.
import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { jsxFrom, sxConfig } from "./lib/build.js";
import { loadRender } from "./load-render.js";
import { count, describeMachine, mebibyte, milliseconds, printTable } from "./lib/report.js";
import { lowerQuartile, shuffled } from "./lib/statistics.js";
import { concurrency, heapsUnderLoad } from "./stream/load.js";
import { buildRows } from "./table/apps/rows.js";

process.env.NODE_ENV = "production";

const rounds = Number(process.argv[2] ?? 200);
const warmUpRounds = Math.ceil(rounds / 2);
const loadRounds = Math.min(rounds, 10);
const requestsPerRound = 1000;
const mostGrowth = mebibyte;

const renderers = [
  { title: "Whack .sx", entry: "sx.js", config: await sxConfig() },
  { title: "Whack TSX", entry: "tsx.jsx", config: jsxFrom("whack-ds") },
  { title: "React", entry: "react.jsx", config: jsxFrom("react") },
];

// Every tenth label needs escaping. Each part's rows come in a later turn of the event loop, as from a socket.
const rows = buildRows(1000, (id, label) => ({ id, label: id % 10 === 0 ? `<${label}> & "more"` : label }));
const props = {
  parts: Array.from({ length: 10 }, (_, part) => part),
  load: (part) => setImmediate(rows.slice(part * 100, part * 100 + 100)),
};

async function sample(render) {
  const start = performance.now();
  const reader = (await render(props)).getReader();
  await reader.read();
  const first = performance.now() - start;
  while (!(await reader.read()).done);
  return { first, last: performance.now() - start };
}

const runs = [];
for (const renderer of renderers) runs.push({ ...renderer, render: await loadRender("stream", renderer), samples: [] });

const rowsOf = async ({ render }) => (await new Response(await render(props)).text()).match(/<tr class.*?<\/tr>/g);
const plain = (found) => found.map((row) => row.replaceAll("&quot;", '"')).sort();
const reference = plain(await rowsOf(runs.at(-1)));
assert.equal(reference.length, rows.length);
for (const run of runs) assert.deepEqual(plain(await rowsOf(run)), reference, `${run.title} renders other rows.`);

for (let round = -warmUpRounds; round < rounds; round++) {
  for (const { render, samples } of shuffled(runs)) {
    const times = await sample(render);
    if (round >= 0) samples.push(times);
  }
}

const figure = ({ samples }, byte) => lowerQuartile(samples.map((times) => times[byte]));
const cells = (run, byte) => [
  milliseconds(figure(run, byte)),
  (figure(run, byte) / figure(runs.at(-1), byte)).toFixed(2),
];
console.log(`\n${describeMachine()}. The 25th percentile of ${rounds} samples. Only ours also send the rows as data.`);
printTable(
  "A 1,000-row page in ten parts",
  ["", "First byte, ms", "Over React", "Last byte, ms", "Over React"],
  runs.map((run) => [run.title, ...cells(run, "first"), ...cells(run, "last")]),
);

const heaps = await heapsUnderLoad(runs[0].render, loadRounds, requestsPerRound);
printTable(
  `${concurrency} concurrent requests, each checked for its own data`,
  ["Requests after the warm-up", "Heap, MiB"],
  heaps.map((heap, round) => [count(round * requestsPerRound), (heap / mebibyte).toFixed(2)]),
);
assert.ok(heaps.at(-1) - heaps[0] < mostGrowth, "The heap grows with the number of requests.");
