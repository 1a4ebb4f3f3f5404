// The compiler's speed with source maps, and how its time and memory grow with the size of a file.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { compile } from "../../dist/compiler/index.js";
import { component, growingFiles, styledComponent } from "./compile/sources.js";
import { count, describeMachine, milliseconds, printTable } from "./lib/report.js";
import { lowerQuartile } from "./lib/statistics.js";

function compileCleanly(source) {
  const { code, map, diagnostics } = compile(source, { filename: "Bench.sx" });
  assert.deepEqual(diagnostics, []);
  // Reading the strings makes the engine finish building them.
  assert.ok(Buffer.byteLength(code) > 0 && Buffer.byteLength(map.mappings) > 0);
}

function warmTime(sources, warmUps, rounds) {
  const times = Array.from({ length: warmUps + rounds }, () => {
    const start = performance.now();
    sources.forEach(compileCleanly);
    return performance.now() - start;
  });
  return lowerQuartile(times.slice(warmUps));
}

function speedRow(title, sourceOf) {
  const sources = Array.from({ length: 300 }, (_, index) => sourceOf(index));
  const lines = sources.join("").split("\n").length;
  const speed = Math.round((lines * 1000) / warmTime(sources, 15, 15));
  return [title, count(lines), count(speed)];
}

/** What one compile adds to a fresh process at its peak, in MiB. */
function peakMemory(title, scale) {
  const script = new URL("compile/memory.js", import.meta.url);
  return Number(execFileSync(process.execPath, ["--expose-gc", fileURLToPath(script), title, String(scale)])) / 1024;
}

function growthRow([title, sourceOf]) {
  const [time, tenTimes] = [1, 10].map((scale) => warmTime([sourceOf(scale)], 2, 5));
  const [memory, tenTimesMemory] = [1, 10].map((scale) => peakMemory(title, scale));
  const ratios = [tenTimes / time, tenTimesMemory / memory];
  return [
    title,
    `${milliseconds(time)} → ${milliseconds(tenTimes)}`,
    `${memory.toFixed(0)} → ${tenTimesMemory.toFixed(0)}`,
    ratios.map((ratio) => ratio.toFixed(1)).join(", "),
  ];
}

console.log(`\n${describeMachine()}. Warm, with source maps; the 25th percentile of the rounds.`);
printTable(
  "Compiling 300 files",
  ["", "Lines", "Lines a second"],
  [speedRow("Components", component), speedRow("Components, each with a style sheet", styledComponent)],
);
printTable(
  "One file, and one ten times its size",
  ["", "ms", "Peak MiB", "Growth of each"],
  Object.entries(growingFiles).map(growthRow),
);
