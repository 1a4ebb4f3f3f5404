import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliSize } from "../lib/build.js";
import { choose, chooseSubject, samplesPerLoad } from "../lib/options.js";
import { resultsDirectory } from "../lib/paths.js";
import { profileSamples } from "../lib/profile.js";
import { progress, save } from "../lib/report.js";
import { withSession } from "../lib/session.js";
import { shuffled } from "../lib/statistics.js";
import { takeTurns } from "../lib/turns.js";
import { apps, bundleApp } from "./apps.js";
import { drawChart } from "./chart.js";
import { operations } from "./page/operations.js";
import { printReport } from "./report.js";
import { summarize } from "./summary.js";

const read = (path) => readFileSync(join(import.meta.dirname, path), "utf8");

function siteFiles(bundles) {
  const files = { "/lib/page.js": read("../lib/page.js") };
  for (const path of ["page/driver.js", "page/model.js", "page/operations.js", "apps/rows.js"]) {
    files[`/${path}`] = read(path);
  }
  for (const [name, code] of Object.entries(bundles)) {
    files[`/${name}/index.html`] = read("page/index.html");
    files[`/${name}/app.js`] = code;
  }
  return files;
}

/** Calls one of the driver's functions in the page. */
function drive(page, name, argument) {
  return page.evaluate(async ([name, argument]) => (await import("/page/driver.js"))[name](argument), [name, argument]);
}

/** How much the JavaScript heap of a fresh page grows, in bytes, for 1,000 rows. */
async function heapGrowth(page) {
  const devtools = await page.context().newCDPSession(page);
  async function liveBytes() {
    await devtools.send("HeapProfiler.collectGarbage");
    return (await devtools.send("Runtime.getHeapUsage")).usedSize;
  }
  const before = await liveBytes();
  // Clicked directly, since the driver's model of the rows would count as growth.
  await page.evaluate('document.getElementById("create").click()');
  const growth = (await liveBytes()) - before;
  await drive(page, "adopt", "create");
  await devtools.detach();
  return growth;
}

/** A quick operation takes this many samples in a turn, and a slow one takes one. */
const QUICK_TURN = 3;

async function startVisit(page) {
  await drive(page, "ready");
  const heap = await heapGrowth(page);
  await drive(page, "warmUp");
  return { page, heap, samples: {} };
}

function sampleInTurns(visits, name, total, scriptOnly) {
  const { cost } = operations[name];
  return takeTurns(visits, Math.ceil(total / (cost ?? 1)), cost ? 1 : QUICK_TURN, async ({ page, samples }, count) => {
    (samples[name] ??= []).push(...(await drive(page, "measure", { name, count, scriptOnly })));
  });
}

export async function runTable({ scriptOnly = false, samples = 30, loads = 5, ...options }) {
  if (options.profile) return profileTable(options.profile, samples);
  const appNames = choose(apps, options.apps, "app");
  const names = choose(operations, options.operations, "operation");
  const bundles = {};
  for (const app of appNames) bundles[app] = await bundleApp(app);

  const counts = samplesPerLoad(samples, loads);
  const visits = Object.fromEntries(appNames.map((app) => [app, []]));
  const machine = await withSession(siteFiles(bundles), async ({ machine, visitAll }) => {
    for (const [load, count] of counts.entries()) {
      progress(`Page load ${load + 1} of ${counts.length}`);
      const order = shuffled(appNames);
      const paths = order.map((app) => `/${app}/index.html`);
      await visitAll(paths, async (pages) => {
        const started = [];
        for (const page of pages) started.push(await startVisit(page));
        for (const name of names) await sampleInTurns(started, name, count, scriptOnly);
        started.forEach(({ heap, samples }, index) => visits[order[index]].push({ heap, samples }));
      });
    }
    return machine;
  });

  const sizes = Object.fromEntries(appNames.map((app) => [app, brotliSize(bundles[app])]));
  const results = { machine, samples, loads: counts.length, ...summarize(visits, sizes, scriptOnly) };
  printReport(results);
  save(join(resultsDirectory, "table.json"), JSON.stringify({ ...results, visits }, null, 2));
  save(join(resultsDirectory, "table.svg"), drawChart(results));
}

async function profileTable(subject, count) {
  const [app, name] = chooseSubject(subject, apps, operations, "operation");
  const code = await bundleApp(app, { minify: false });
  save(join(resultsDirectory, `${app}.bundle.txt`), code);

  await withSession(siteFiles({ [app]: code }), ({ visit }) =>
    visit(`/${app}/index.html`, async (page) => {
      await drive(page, "ready");
      await drive(page, "warmUp");
      await profileSamples(page, `${app}-${name}`, () => drive(page, "measure", { name, count, scriptOnly: true }));
    }),
  );
}
