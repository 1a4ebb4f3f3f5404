import type { CommonServerOptions } from "vite";
import { ProjectError, type Project } from "../../project/index.js";
import { startDevServer } from "../dev-server.js";
import { isWebApp } from "../kinds.js";
import { buildForNode } from "../node-build.js";
import { openPackages } from "../open-project.js";
import { replaceOutput } from "../output-folder.js";
import { runProgram } from "../programs.js";
import { announce, chooseApp, serverOptions } from "../serving.js";
import { UsageError, type Call } from "../usage.js";

export default async function run(call: Call): Promise<number> {
  const options = serverOptions(call);
  const project = chooseApp(openPackages(call), ({ root }) => root.manifest!.main !== undefined || isWebApp(root));
  if (!project) {
    throw new ProjectError(
      "There is nothing to run: the manifest has no `main-class` under [compiler-options], as in a library.",
    );
  }
  return isWebApp(project.root) ? serve(project, call, options) : runMainClass(project, call.operands);
}

async function serve(project: Project, call: Call, options: CommonServerOptions): Promise<number> {
  if (call.operands.length > 0)
    throw new UsageError(`Unexpected argument \`${call.operands[0]}\`: a web app takes none.`);
  announce(project, await startDevServer(project, options));
  return 0;
}

async function runMainClass(project: Project, args: string[]): Promise<number> {
  const { env, manifest } = project.root;
  const folder = `${env.TARGET}/run`;
  await replaceOutput(folder, (outDir) =>
    buildForNode(project, outDir, { scripts: { main: manifest!.main! }, dev: true }),
  );
  return runProgram(process.execPath, ["--enable-source-maps", `${folder}/main.js`, ...args]);
}
