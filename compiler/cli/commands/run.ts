import { ProjectError, type Project } from "../../project/index.js";
import { runBuildScripts } from "../build-scripts.js";
import { startDevServer } from "../dev-server.js";
import { isWebApp } from "../kinds.js";
import { buildForNode } from "../node-build.js";
import { openWorkspace } from "../open-project.js";
import { replaceOutput } from "../output-folder.js";
import { runProgram } from "../programs.js";
import { chooseApp, portOptions, serve } from "../serving.js";
import { targetFolder } from "../target.js";
import { UsageError, type Call } from "../usage.js";

export default async function run(call: Call): Promise<number> {
  const options = portOptions(call);
  const { workspace, packages } = openWorkspace(call);
  const project = chooseApp(packages, ({ root }) => root.manifest!.main !== undefined || isWebApp(root));
  if (!project) {
    throw new ProjectError(
      "There is nothing to run: the manifest has no `main-class` under [compiler-options], as in a library.",
    );
  }
  const isWeb = isWebApp(project.root);
  if (isWeb && call.operands.length > 0)
    throw new UsageError(`Unexpected argument \`${call.operands[0]}\`: a web app takes none.`);
  await runBuildScripts(workspace);
  if (!isWeb) return runMainClass(project, call.operands);
  return serve(project, call, (open) => startDevServer(project, { ...options, open }));
}

async function runMainClass(project: Project, args: string[]): Promise<number> {
  const { manifest } = project.root;
  const folder = targetFolder(project.root, "run");
  await replaceOutput(folder, (outDir) =>
    buildForNode(project, outDir, { scripts: { main: manifest!.main! }, dev: true }),
  );
  return runProgram(process.execPath, ["--enable-source-maps", `${folder}/main.js`, ...args]);
}
