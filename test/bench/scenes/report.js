import { count, milliseconds, printTable } from "../lib/report.js";
import { lowerQuartile, weightedGeometricMean } from "../lib/statistics.js";
import { apps } from "./apps.js";
import { scenes } from "./page/scenes.js";

const ratio = (value) => value.toFixed(2);

export function printReport({ machine, samples, loads, appNames, taken }) {
  const time = (name, app) => lowerQuartile(taken[name][app].map(({ script }) => script));
  const uncopied = (name, app) => lowerQuartile(taken[name][app].map(({ script, copying }) => script - copying));
  const overReact = (name, app) => time(name, app) / time(name, "react");
  const updates = Object.keys(scenes).filter((name) => taken[name]);
  const label = (name) => `${name}: ${scenes[name].title}`;
  const hasReact = appNames.includes("react");

  /** Each row is a title, and a function that gives an app's cell. */
  function print(title, rows) {
    if (rows.length === 0) return;
    const header = ["", ...appNames.map((app) => apps[app].title)];
    printTable(
      title,
      header,
      rows.map(([title, cell]) => [title, ...appNames.map((app) => cell(app))]),
    );
  }

  console.log(`\n${machine}. The 25th percentile of ${samples} samples over ${loads} page loads.`);
  print(
    "Script time of one update, ms",
    updates.map((name) => [label(name), (app) => milliseconds(time(name, app))]),
  );
  if (hasReact && updates.length > 0) {
    print("The same, over React's", [
      ...updates.map((name) => [name, (app) => ratio(overReact(name, app))]),
      ["geometric mean", (app) => ratio(weightedGeometricMean(updates.map((name) => [overReact(name, app), 1])))],
    ]);
  }
  if (taken.mount) {
    const rows = [["ms", (app) => milliseconds(time("mount", app))]];
    if (hasReact) rows.push(["over React's", (app) => ratio(overReact("mount", app))]);
    print(`Mounting 30 rows of a state of ${count(scenes.scroll.size)} records`, rows);
  }

  function growthRow(name) {
    const { size } = scenes[name];
    function cell(app) {
      const [usual, tenfold] = [uncopied(name, app), uncopied(`${name}-10x`, app)];
      return `${milliseconds(usual)} → ${milliseconds(tenfold)} (×${(tenfold / usual).toFixed(1)})`;
    }
    return [`${name}: ${count(size)} → ${count(size * 10)} records`, cell];
  }
  print(
    "When only the data that is not shown grows tenfold, ms, without the app's own copying",
    updates.filter((name) => taken[`${name}-10x`]).map(growthRow),
  );
}
