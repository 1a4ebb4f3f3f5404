import { join } from "node:path";
import { buildApp, jsxFrom } from "../lib/build.js";
import { choose, samplesPerLoad, UsageError } from "../lib/options.js";
import { resultsDirectory } from "../lib/paths.js";
import { profileSamples } from "../lib/profile.js";
import { count, milliseconds, printTable, progress, save } from "../lib/report.js";
import { withSession } from "../lib/session.js";
import { lowerQuartile } from "../lib/statistics.js";
import { cases } from "./cases.js";

const steps = ["mount", "update"];

// Ten times the size costs a quadratic algorithm 100 times as much. A linear one costs somewhat over 10 times,
// because the larger data fits neither the caches nor the young generation of the heap.
const limits = { linear: 20, constant: 1.5 };

async function siteFiles(minify) {
  const config = { ...jsxFrom("whack-ds"), build: { minify } };
  return {
    "/index.html": '<!doctype html><div id="main" hidden></div><script type="module" src="app.js"></script>',
    "/app.js": await buildApp(join(import.meta.dirname, "driver.js"), config),
  };
}

function measure(page, name, samples) {
  const sizes = [cases[name].size, cases[name].size * 10];
  return page.evaluate((request) => globalThis.measure(request), { name, sizes, count: samples });
}

export async function runScaling({ samples = 12, loads = 3, ...options }) {
  if (options.profile) return profileCase(options.profile, samples);
  const names = choose(cases, options.cases, "case");

  const results = await withSession(await siteFiles(true), async ({ machine, visit }) => {
    const figures = [];
    for (const name of names) {
      progress(`Measuring ${cases[name].title}`);
      const visits = [];
      for (const share of samplesPerLoad(samples, loads)) {
        visits.push(await visit("/index.html", (page) => measure(page, name, share)));
      }
      figures.push(...steps.map((step) => summarize(name, step, visits)));
    }
    return { machine, samples, figures };
  });

  console.log(`\n${results.machine}. Script time: the 25th percentile of ${samples} samples.`);
  printTable(
    "Memoization at the usual size and at ten times it",
    ["", "Step", "Size", "ms", "ms at 10×", "Growth", "Target"],
    results.figures.map(({ name, step, usual, tenfold, growth, met }) => [
      cases[name].title,
      step,
      count(cases[name].size),
      milliseconds(usual),
      milliseconds(tenfold),
      (tenfold / usual).toFixed(1),
      `${growth} (to ${limits[growth]}): ${met ? "met" : "missed"}`,
    ]),
  );
  save(join(resultsDirectory, "scaling.json"), JSON.stringify(results, null, 2));
}

function summarize(name, step, visits) {
  const [usual, tenfold] = [0, 1].map((size) =>
    lowerQuartile(visits.flatMap((samplesBySize) => samplesBySize[size].map((sample) => sample[step].time))),
  );
  const growth = step === "mount" ? "linear" : cases[name].growth;
  return { name, step, usual, tenfold, growth, met: tenfold / usual <= limits[growth] };
}

async function profileCase(subject, samples) {
  const [caseName, step] = subject.split(":");
  if (!steps.includes(step)) throw new UsageError("--profile takes case:mount or case:update, such as tree:update.");
  const [name] = choose(cases, caseName, "case");
  const files = await siteFiles(false);
  save(join(resultsDirectory, "scaling.bundle.txt"), files["/app.js"]);

  await withSession(files, ({ visit }) =>
    visit("/index.html", (page) =>
      profileSamples(page, `${name}-${step}`, async () => {
        const [, tenfold] = await measure(page, name, samples);
        return tenfold.map((sample) => sample[step]);
      }),
    ),
  );
}
