import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { choose, positiveInteger, UsageError } from "./lib/options.js";
import { benchRoot, projectRoot } from "./lib/paths.js";
import { progress } from "./lib/report.js";

const suites = {
  table: async (options) => (await import("./table/suite.js")).runTable(options),
  scenes: async (options) => (await import("./scenes/suite.js")).runScenes(options),
  styles: () => runScript("styles.js"),
  server: () => runScript("server.js"),
  stream: ({ samples }) => runScript("stream.js", samples ? [`${samples}`] : []),
  serial: () => runScript("serial.js"),
  compile: () => runScript("compile.js"),
  check: () => runScript("check.js"),
};

const usage = `Usage: npm run bench -- [suite…] [options]

Suites: ${Object.keys(suites).join(", ")}. With none named, all of them run.

  --apps a,b         table: dom, control, sx, compiled, tsx, solid, solid2, svelte, preact, react
                     scenes: sx, frozen, react, solid
  --operations a,b   table: create, replace, update, select, swap, remove, create10k, append, clear
  --script-only      table: leave out the time to paint
  --scenes a,b       scenes: scroll, edit, typing, sorted, board, refetch, cells, tree, deep, wide, shared,
                     context, instances, map; mount; scroll-10x, edit-10x, typing-10x (each beside its scene)
  --samples N        samples of each figure (table: 30, and fewer of its slow operations; scenes: 24; stream: 200)
  --loads N          page loads to spread them over (table: 5, scenes: 3)
  --profile WHAT     take a CPU profile instead: app:operation for table, app:scene for scenes
  --no-build         use dist/ as it is

JSON, the chart and profiles go to test/bench/results/.`;

const flags = {
  apps: { type: "string" },
  operations: { type: "string" },
  "script-only": { type: "boolean" },
  scenes: { type: "string" },
  samples: { type: "string" },
  loads: { type: "string" },
  profile: { type: "string" },
  "no-build": { type: "boolean" },
  help: { type: "boolean" },
};

function runScript(name, args = []) {
  const { status } = spawnSync(process.execPath, [join(benchRoot, name), ...args], {
    cwd: projectRoot,
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}

function npm(command, cwd) {
  progress(`npm ${command}`);
  const { status } = spawnSync(`npm ${command}`, { cwd, shell: true, stdio: ["ignore", process.stderr, "inherit"] });
  if (status !== 0) throw new Error(`"npm ${command}" failed in ${cwd}.`);
}

/** Installs a package's dependencies unless npm's record of the last install is newer than the lock file. */
function install(directory) {
  const modified = (file) => statSync(join(directory, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
    npm("ci --no-audit --no-fund", directory);
  }
}

async function main() {
  const { values, positionals } = parseArgs({ options: flags, allowPositionals: true });
  if (values.help) return console.log(usage);
  const names = choose(suites, positionals.join() || undefined, "suite");
  if (values.profile && names.length > 1) throw new UsageError("--profile needs one suite: table or scenes.");
  const options = {
    ...values,
    scriptOnly: values["script-only"],
    samples: values.samples && positiveInteger(values.samples, "samples"),
    loads: values.loads && positiveInteger(values.loads, "loads"),
  };

  if (!statSync(join(projectRoot, "node_modules"), { throwIfNoEntry: false })) install(projectRoot);
  install(benchRoot);
  if (!values["no-build"]) npm("run --silent build", projectRoot);
  for (const name of names) {
    console.log(`\n## ${name}`);
    await suites[name](options);
  }
}

try {
  await main();
} catch (error) {
  if (!(error instanceof UsageError || error.code?.startsWith?.("ERR_PARSE_ARGS"))) throw error;
  console.error(`${error.message}\n\n${usage}`);
  process.exitCode = 2;
}
