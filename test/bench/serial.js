// Parsing typed records, against `JSON.parse` alone and with Zod. `--verify` checks the results and times nothing.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { z } from "zod";
import { compile } from "../../dist/compiler/index.js";
import { object, parse } from "../../dist/src/serial.js";
import { benchRoot, projectRoot } from "./lib/paths.js";
import { count, describeMachine, milliseconds, printTable } from "./lib/report.js";

const size = 100_000;
const statuses = ["open", "active", "done"];

async function loadIssue() {
  const filename = join(benchRoot, "serial/Issue.sx");
  const { code, diagnostics } = compile(readFileSync(filename, "utf8"), { filename });
  assert.deepEqual(diagnostics, []);
  const internal = JSON.stringify(pathToFileURL(join(projectRoot, "dist/src/internal.js")));
  const source = code.replace('"whack-ds/internal"', internal);
  return (await import(`data:text/javascript,${encodeURIComponent(source)}`)).Issue;
}

function issuesText(length) {
  const issues = Array.from({ length }, (_, id) => ({
    id,
    title: `Issue number ${id}`,
    status: statuses[id % 3],
    estimate: id / 8,
    urgent: id % 7 === 0,
    labels: ["bug", `area-${id % 20}`],
    owner: id % 4 ? { id: id % 500, name: `Person ${id % 500}` } : null,
  }));
  return JSON.stringify(issues);
}

const Issue = await loadIssue();
const schema = z.array(
  z.object({
    id: z.int32(),
    title: z.string(),
    status: z.enum(statuses),
    estimate: z.number(),
    urgent: z.boolean(),
    labels: z.array(z.string()),
    owner: z.object({ id: z.int32(), name: z.string() }).nullable(),
  }),
);
const parsers = {
  "JSON.parse": (text) => JSON.parse(text),
  "JSON.parse with Zod": (text) => schema.parse(JSON.parse(text)),
  Serial: (text) => parse(text, [Issue]),
};

/** The median time of each parser. They take turns, so that a change in the machine's load falls on all. */
function measure(text, rounds) {
  const entries = Object.values(parsers).map((run) => ({ run, times: [] }));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const { run, times } = entries[(round + turn) % entries.length];
      const start = performance.now();
      run(text);
      times.push(performance.now() - start);
    }
  }
  return entries.map(({ times }) => times.sort((left, right) => left - right)[rounds >> 1]);
}

const sample = issuesText(1000);
for (const run of Object.values(parsers)) assert.equal(JSON.stringify(object(run(sample))), sample);
assert.ok(parsers.Serial(sample)[0] instanceof Issue);

if (process.argv.includes("--verify")) {
  console.log("The parsers agree.");
} else {
  const small = measure(issuesText(size), 45);
  const large = measure(issuesText(size * 10), 3);
  printTable(
    `Parsing typed records, in ms (${describeMachine()})`,
    ["Parser", count(size), count(size * 10)],
    Object.keys(parsers).map((name, index) => [name, milliseconds(small[index]), milliseconds(large[index])]),
  );
  const [plain, zod, serial] = small;
  printTable(
    "Serial",
    ["Ratio", ""],
    [
      ["Over JSON.parse", serial / plain],
      ["Over JSON.parse with Zod", serial / zod],
      ["Ten times the records", large[2] / serial],
    ].map(([name, ratio]) => [name, ratio.toFixed(2)]),
  );
}
