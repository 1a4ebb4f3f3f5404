// Mounts 1,000 components that each have a sheet with a parameter and an icon, beside the same with plain classes.
import { join } from "node:path";
import { buildApp, sxConfig } from "./lib/build.js";
import { benchRoot } from "./lib/paths.js";
import { milliseconds, printTable } from "./lib/report.js";
import { withSession } from "./lib/session.js";
import { percentile } from "./lib/statistics.js";

const loads = 6;
const warmUps = 5;
const samplesPerLoad = 5;

const files = {
  "/index.html": '<!doctype html><body><script type="module" src="/main.js"></script>',
  "/main.js": await buildApp(join(benchRoot, "styles/main.js"), await sxConfig()),
};

async function takeSamples(page) {
  const samples = [];
  for (let index = 0; index < warmUps + samplesPerLoad; index++) samples.push(await page.evaluate("sample()"));
  return samples.slice(warmUps);
}

await withSession(files, async ({ machine, visit }) => {
  const samples = { plain: [], styled: [] };
  for (let load = 0; load < loads; load++) {
    for (const variant of load % 2 === 0 ? ["plain", "styled"] : ["styled", "plain"]) {
      samples[variant].push(...(await visit(`/index.html?variant=${variant}`, takeSamples)));
    }
  }
  const row = (title, figure) => {
    const [plain, styled] = [samples.plain, samples.styled].map((taken) =>
      percentile(
        taken.map((sample) => sample[figure]),
        0.25,
      ),
    );
    return [title, milliseconds(plain), milliseconds(styled), (styled / plain).toFixed(2)];
  };
  printTable(
    `Mounting 1,000 styled components (${machine})`,
    ["Time (ms)", "Plain classes", "Sheet and icon", "Ratio"],
    [row("Script", "script"), row("Script, style and layout", "laidOut")],
  );
  console.log(
    `\nSheets inserted: ${samples.styled[0].sheets} (the components' sheet, and the one that all icons share).`,
  );
});
