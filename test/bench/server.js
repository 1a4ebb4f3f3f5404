// Renders a 1,000-row page to a string with Whack DS, Preact and React.
import assert from "node:assert/strict";
import { parseFragment, serialize } from "parse5";
import { jsxFrom, sxConfig } from "./lib/build.js";
import { loadRender } from "./load-render.js";
import { describeMachine, milliseconds, printTable } from "./lib/report.js";
import { lowerQuartile, shuffled } from "./lib/statistics.js";
import { buildRows } from "./table/apps/rows.js";

process.env.NODE_ENV = "production";

const warmUpRounds = 10;
const rounds = 30;
const rendersPerSample = 10;

const renderers = [
  { title: "Whack .sx", entry: "sx.js", config: await sxConfig(), ours: true },
  { title: "Whack TSX", entry: "tsx.jsx", config: jsxFrom("whack-ds"), ours: true },
  { title: "Preact", entry: "preact.jsx", config: jsxFrom("preact") },
  { title: "React", entry: "react.jsx", config: jsxFrom("react") },
];

// Every tenth label needs escaping.
const rows = buildRows(1000, (id, label) => ({ id, label: id % 10 === 0 ? `<${label}> & "more"` : label }));
const props = { rows, selectedId: 2 };

/** The page as a browser would read it, without the comments that libraries leave for hydration. */
function parsed(html) {
  return serialize(parseFragment(html)).replace(/<!--.*?-->/g, "");
}

function sample(render) {
  const start = performance.now();
  // A string built by concatenation is only a tree of pieces until something reads it, as a server's socket would.
  for (let run = 0; run < rendersPerSample; run++) Buffer.from(render(props));
  return (performance.now() - start) / rendersPerSample;
}

const runs = [];
for (const renderer of renderers) runs.push({ ...renderer, render: await loadRender("server", renderer), samples: [] });

const reference = parsed(runs.at(-1).render(props));
assert.equal(reference.match(/<tr /g).length, rows.length);
for (const { title, render } of runs) assert.ok(parsed(render(props)) === reference, `${title} renders another page.`);

for (let round = -warmUpRounds; round < rounds; round++) {
  for (const { render, samples } of shuffled(runs)) {
    const time = sample(render);
    if (round >= 0) samples.push(time);
  }
}

const fastestPeer = Math.min(...runs.filter((run) => !run.ours).map((run) => lowerQuartile(run.samples)));
console.log(`\n${describeMachine()}. The 25th percentile of ${rounds} samples, each of ${rendersPerSample} renders.`);
printTable(
  "A 1,000-row page to a string",
  ["", "ms", "Over the faster peer"],
  runs.map(({ title, samples }) => {
    const time = lowerQuartile(samples);
    return [title, milliseconds(time), (time / fastestPeer).toFixed(2)];
  }),
);
