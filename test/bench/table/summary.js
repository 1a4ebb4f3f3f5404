import { lowerQuartile, percentile, weightedGeometricMean } from "../lib/statistics.js";
import { operations } from "./page/operations.js";

function mapValues(object, convert) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value, key)]));
}

/**
 * Reduces each app's page visits to one time for each operation and metric, and to the weighted geometric mean of
 * those times over the baseline's. The baseline is the first app that ran.
 */
export function summarize(visitsByApp, sizes, scriptOnly) {
  const metrics = scriptOnly ? ["script"] : ["script", "paint"];
  const [baseline] = Object.keys(visitsByApp);

  function timesOf(visits, metric) {
    const samplesOf = (name) => visits.flatMap((visit) => visit.samples[name].map((sample) => sample[metric]));
    return mapValues(visits[0].samples, (_, name) => lowerQuartile(samplesOf(name)));
  }

  const apps = mapValues(visitsByApp, (visits, app) => {
    const figures = { size: sizes[app], heap: percentile(visits.map((visit) => visit.heap), 0.5) };
    for (const metric of metrics) {
      const times = timesOf(visits, metric);
      const baselineTimes = timesOf(visitsByApp[baseline], metric);
      const ratios = Object.keys(times).map((name) => [times[name] / baselineTimes[name], operations[name].weight]);
      figures[metric] = { times, mean: weightedGeometricMean(ratios) };
    }
    return figures;
  });
  return { baseline, metrics, apps };
}
