import { join } from "node:path";
import { choose, chooseSubject, samplesPerLoad } from "../lib/options.js";
import { resultsDirectory } from "../lib/paths.js";
import { profileSamples } from "../lib/profile.js";
import { progress, save } from "../lib/report.js";
import { withSession } from "../lib/session.js";
import { takeTurns } from "../lib/turns.js";
import { apps, bundleApp } from "./apps.js";
import { cases } from "./cases.js";
import { printReport } from "./report.js";

const TURN = 2;

function siteFiles(bundles) {
  const files = {};
  for (const [app, code] of Object.entries(bundles)) {
    files[`/${app}/index.html`] = '<!doctype html><main id="main"></main><script type="module" src="app.js"></script>';
    files[`/${app}/app.js`] = code;
  }
  return files;
}

const measure = (page, name, count) =>
  page.evaluate((request) => globalThis.measure(request), { ...cases[name], count });

export async function runScenes({ samples = 24, loads = 3, ...options }) {
  if (options.profile) return profileScene(options.profile, samples);
  const appNames = choose(apps, options.apps, "app");
  const names = choose(cases, options.scenes, "scene");
  const bundles = {};
  for (const app of appNames) bundles[app] = await bundleApp(app);

  const counts = samplesPerLoad(samples, loads);
  const paths = appNames.map((app) => `/${app}/index.html`);
  const taken = {};
  const machine = await withSession(siteFiles(bundles), async ({ machine, visitAll }) => {
    for (const name of names) {
      progress(`Measuring ${name}`);
      taken[name] = Object.fromEntries(appNames.map((app) => [app, []]));
      for (const count of counts) {
        await visitAll(paths, (pages) =>
          takeTurns([...pages.entries()], count, TURN, async ([index, page], size) => {
            taken[name][appNames[index]].push(...(await measure(page, name, size)));
          }),
        );
      }
    }
    return machine;
  });

  const results = { machine, samples, loads: counts.length, appNames, taken };
  printReport(results);
  save(join(resultsDirectory, "scenes.json"), JSON.stringify(results, null, 2));
}

async function profileScene(subject, count) {
  const [app, name] = chooseSubject(subject, apps, cases, "scene");
  const code = await bundleApp(app, { minify: false });
  save(join(resultsDirectory, `scenes-${app}.bundle.txt`), code);

  await withSession(siteFiles({ [app]: code }), ({ visit }) =>
    visit(`/${app}/index.html`, (page) => profileSamples(page, `${app}-${name}`, () => measure(page, name, count))),
  );
}
