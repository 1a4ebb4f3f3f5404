// `whack check` on 500 .sx components, beside `tsc` on the same in TSX. Each time is that of a whole process.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { sxComponent, tsxComponent } from "./check/components.js";
import { projectRoot } from "./lib/paths.js";
import { describeMachine, milliseconds, printTable, progress } from "./lib/report.js";

const components = 500;
const runs = 3;

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "preserve",
  jsx: "react-jsx",
  jsxImportSource: "whack-ds",
};

const tools = [
  { name: "`whack check`, .sx", component: sxComponent, command: ["dist/compiler/cli/bin.js", "check"] },
  { name: "`tsc`, TSX", component: tsxComponent, command: ["node_modules/typescript/bin/tsc"] },
];

function writeProject(directory, component) {
  const files = Array.from({ length: components }, (_, index) => component(index));
  for (const [name, text] of [...files, ["tsconfig.json", JSON.stringify({ compilerOptions })]]) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  }
  mkdirSync(join(directory, "node_modules"));
  symlinkSync(projectRoot, join(directory, "node_modules/whack-ds"), "junction");
}

function run({ command: [script, ...args] }, cwd) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(projectRoot, script), ...args], {
    cwd,
    encoding: "utf8",
  });
  return { time: performance.now() - start, status, output: stdout + stderr };
}

const folder = mkdtempSync(join(tmpdir(), "whack-bench-"));
try {
  const directories = tools.map((_, index) => join(folder, String(index)));
  tools.forEach((tool, index) => writeProject(directories[index], tool.component));

  const best = tools.map(() => Infinity);
  for (let round = 1; round <= runs; round++) {
    tools.forEach((tool, index) => {
      const { time, status, output } = run(tool, directories[index]);
      if (status !== 0) throw new Error(`${tool.name} failed:\n${output.slice(0, 2000)}`);
      progress(`Round ${round}, ${tool.name}: ${milliseconds(time)} ms`);
      best[index] = Math.min(best[index], time);
    });
  }

  printTable(
    `Checking ${components} components, best of ${runs} (${describeMachine()})`,
    ["Tool", "ms", "Of tsc's time"],
    tools.map(({ name }, index) => [name, milliseconds(best[index]), (best[index] / best[1]).toFixed(2)]),
  );
} finally {
  rmSync(folder, { recursive: true });
}
