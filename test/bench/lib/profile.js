import { join } from "node:path";
import { resultsDirectory } from "./paths.js";
import { milliseconds, printTable, save } from "./report.js";

const samplingMicroseconds = 50;
const listedFunctions = 30;

/**
 * Profiles a page while `takeSamples` runs. That returns `{ start, script }` spans on the page's clock; whatever
 * happened outside them (set-up, layout, checks) is shown as idle. Prints the costliest functions and saves the profile.
 */
export async function profileSamples(page, name, takeSamples) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  await devtools.send("Profiler.enable");
  await devtools.send("Profiler.setSamplingInterval", { interval: samplingMicroseconds });
  await devtools.send("Profiler.start");
  const spans = await takeSamples();
  const { profile } = await devtools.send("Profiler.stop");
  const { metrics } = await devtools.send("Performance.getMetrics");
  const pageStart = metrics.find((metric) => metric.name === "NavigationStart").value * 1000;

  keepSpans(profile, spans, pageStart);
  const rows = costsByFunction(profile)
    .slice(0, listedFunctions)
    .map(({ label, self, total }) => [label, milliseconds(self / spans.length), milliseconds(total / spans.length)]);
  printTable(`Profile of ${name}: ms a sample, over ${spans.length} samples`, ["Function:line", "Self", "Total"], rows);
  save(join(resultsDirectory, `${name}.cpuprofile`), JSON.stringify(profile));
}

function keepSpans(profile, spans, pageStart) {
  const idle = profile.nodes.find((node) => node.callFrame.functionName === "(idle)");
  let time = profile.startTime / 1000 - pageStart;
  profile.samples = profile.samples.map((id, index) => {
    time += profile.timeDeltas[index] / 1000;
    return spans.some(({ start, script }) => time >= start && time <= start + script) ? id : idle.id;
  });
}

function costsByFunction({ nodes, samples, timeDeltas }) {
  const nodesById = new Map(nodes.map((node) => [node.id, node]));
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node])));
  const costs = new Map();

  function costOf({ callFrame: { functionName, lineNumber } }) {
    const label = (functionName || "(anonymous)") + (lineNumber < 0 ? "" : `:${lineNumber + 1}`);
    if (!costs.has(label)) costs.set(label, { label, self: 0, total: 0 });
    return costs.get(label);
  }

  samples.forEach((id, index) => {
    const leaf = nodesById.get(id);
    if (leaf.callFrame.functionName === "(idle)") return;
    const time = timeDeltas[index] / 1000;
    costOf(leaf).self += time;
    // A set, so that a recursive function is counted once.
    const onStack = new Set();
    for (let node = leaf; node; node = parents.get(node.id)) onStack.add(costOf(node));
    for (const cost of onStack) cost.total += time;
  });
  return [...costs.values()].sort((a, b) => b.self - a.self);
}
