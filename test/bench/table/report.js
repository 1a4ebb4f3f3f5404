import { count, mebibyte, milliseconds, printTable } from "../lib/report.js";
import { apps } from "./apps.js";
import { operations } from "./page/operations.js";

export const metricTitles = { script: "Script time", paint: "Time to paint" };

export function printReport(results) {
  const header = ["", ...Object.keys(results.apps).map((name) => apps[name].title)];
  const row = (title, cell) => [title, ...Object.values(results.apps).map(cell)];
  const { machine, samples, loads } = results;
  const { solid } = results.apps;
  console.log(`\n${machine}. The 25th percentile of up to ${samples} samples over ${loads} page loads.`);

  for (const metric of results.metrics) {
    const names = Object.keys(results.apps[results.baseline][metric].times);
    printTable(`${metricTitles[metric]}, ms`, header, [
      ...names.map((name) => row(operations[name].title, (app) => milliseconds(app[metric].times[name]))),
      row("weighted geometric mean, as a ratio", (app) => app[metric].mean.toFixed(3)),
      ...(solid
        ? [row("the same, over Solid 1.9's", (app) => (app[metric].mean / solid[metric].mean).toFixed(3))]
        : []),
    ]);
  }
  printTable("Memory and size", header, [
    row("heap growth for 1,000 rows, MiB", (app) => (app.heap / mebibyte).toFixed(2)),
    row("bundle after brotli, bytes", (app) => count(app.size)),
  ]);
  printNoise(results);
}

function printNoise({ apps: { dom, control }, metrics }) {
  if (!dom || !control) return;
  const gaps = metrics.map((metric) => {
    const percent = Math.abs(control[metric].mean / dom[metric].mean - 1) * 100;
    return `${percent.toFixed(1)}% in ${metricTitles[metric].toLowerCase()}`;
  });
  console.log(`\nThe control differs from the baseline by ${gaps.join(" and ")}. That is the noise of this run.`);
}
