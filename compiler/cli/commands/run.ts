import { createServer, type CommonServerOptions } from "vite";
import { ProjectError, type Project } from "../../project/index.js";
import { isWebApp } from "../kinds.js";
import { buildForNode } from "../node-build.js";
import { definedConstants, openPackages } from "../open-project.js";
import { replaceOutput } from "../output-folder.js";
import { runProgram } from "../programs.js";
import { announce, chooseApp, explainPort, serverOptions } from "../serving.js";
import { UsageError, type Call } from "../usage.js";
import { viteConfig } from "../vite-config.js";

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
  process.env.NODE_ENV = "development";
  // The plugin loads the project itself, so that a change of the manifest takes effect.
  const server = await createServer({
    ...viteConfig(project, { constants: definedConstants(call) }),
    server: {
      host: "127.0.0.1",
      ...options,
      watch: { ignored: (path) => ["dist", "target"].some((name) => path === `${project.root.directory}/${name}`) },
    },
  });
  try {
    await server.listen();
  } catch (error) {
    await server.close();
    explainPort(error as Error);
  }
  announce(project, server);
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
