import { readFileSync } from "node:fs";
import type { ViteUserConfig } from "vitest/config";
import { startVitest } from "vitest/node";
import { relativePath, sourceFiles, testFileName, type Project } from "../../project/index.js";
import { decodeSource } from "../../syntax/index.js";
import { escapeGlob } from "../../vite/config.js";
import { runBuildScripts } from "../build-scripts.js";
import { openWorkspace } from "../open-project.js";
import type { Call } from "../usage.js";
import { viteConfig } from "../vite-config.js";

interface Suite {
  project: Project;
  name: string;
  target: "web" | "node";
  files: string[];
}

export default async function test(call: Call): Promise<number> {
  const isChosen = (file: string): boolean =>
    call.operands.length === 0 || call.operands.some((filter) => file.includes(filter));
  const { workspace, packages } = openWorkspace(call);
  await runBuildScripts(workspace);
  const suites = packages
    .flatMap(suitesOf)
    .map((suite) => ({ ...suite, files: suite.files.filter(isChosen) }))
    .filter(({ files }) => files.length > 0);
  if (suites.length === 0) {
    console.log(
      call.operands.length > 0 ? "No test file matches." : "No tests found. A test is a [Test] function in test/.",
    );
    return call.operands.length > 0 ? 1 : 0;
  }

  process.env.NODE_ENV = "test";
  const projects: ViteUserConfig[] = [];
  for (const suite of suites) projects.push(await vitestProject(suite));
  const [{ root, cacheDir, test: first }] = projects;
  // Vitest takes such settings as `coverage` and `reporters` from the root alone. The others are for the projects.
  const shared = { ...first, name: undefined, globalSetup: undefined };
  await startVitest(
    "test",
    [],
    { root, config: false, watch: Boolean(call.watch), projects },
    { cacheDir, test: shared },
  );
  // That is where Vitest leaves its verdict.
  return process.exitCode ? 1 : 0;
}

async function vitestProject({ project, name, target, files }: Suite): Promise<ViteUserConfig> {
  const config = await viteConfig(project, { command: "serve", mode: "test" }, { project, profile: { target } });
  return {
    ...config,
    test: {
      ...config.test,
      name: `${project.root.name} ${name}`,
      root: config.root,
      dir: undefined,
      projects: undefined,
      include: files.map(escapeGlob),
      environment: target === "web" ? (config.test?.environment ?? "jsdom") : "node",
      // whack-ds/testing cleans up after each test if it finds a global `afterEach`.
      globals: true,
    },
  };
}

function suitesOf(project: Project): Suite[] {
  const { manifest, runtime, sourcePaths, directory } = project.root;
  const sections = [...manifest!.tests, { name: "(sources)", runtime, sourcePaths }];
  const taken = new Set<string>();
  return sections.map((section) => {
    const files = section.sourcePaths.flatMap(sourceFiles).filter((file) => !taken.has(file) && holdsTests(file));
    for (const file of files) taken.add(file);
    const target = (section.runtime ?? runtime) === "node" ? "node" : "web";
    return { project, name: section.name, target, files: files.map((file) => relativePath(directory, file)) };
  });
}

function holdsTests(file: string): boolean {
  if (!file.endsWith(".sx")) return testFileName.test(file);
  const { text, reporter } = decodeSource(readFileSync(file), file);
  const code = text.replace(/^\s*(?:\/\/|\*).*/gm, "");
  // A file that cannot be read may hold some, and running it shows why not.
  return reporter.hasErrors || /(?<![\w:.<] ?)\[\s*Test(?:Suite)?\s*[\](]/.test(code);
}
