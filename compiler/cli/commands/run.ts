import type { AddressInfo } from "node:net";
import { createServer } from "vite";
import { ProjectError, type Project } from "../../project/index.js";
import { isWebApp } from "../kinds.js";
import { buildForNode } from "../node-build.js";
import { definedConstants, openPackages } from "../open-project.js";
import { replaceOutput } from "../output-folder.js";
import { displayPath, paint } from "../output.js";
import { runProgram } from "../programs.js";
import { UsageError, type Call } from "../usage.js";
import { viteConfig } from "../vite-config.js";

export default async function run(call: Call): Promise<number> {
  if (call.port !== undefined && !(/^\d+$/.test(call.port) && Number(call.port) < 65536)) {
    throw new UsageError(`--port takes a number up to 65535, and not \`${call.port}\`.`);
  }
  const project = chooseApp(openPackages(call));
  return isWebApp(project.root) ? serve(project, call) : runMainClass(project, call.operands);
}

function chooseApp(projects: Project[]): Project {
  const apps = projects.filter(({ root }) => root.manifest!.main || isWebApp(root));
  if (apps.length === 0) {
    throw new ProjectError(
      "There is nothing to run: the manifest has no `main-class` under [compiler-options], as in a library.",
    );
  }
  if (apps.length === 1 || (projects[0].members.length > 0 && apps[0] === projects[0])) return apps[0];
  const folders = apps.map(({ root }) => displayPath(root.directory));
  throw new ProjectError(
    `The workspace has several apps. Run the command in one of their folders: ${folders.join(", ")}.`,
  );
}

async function serve(project: Project, call: Call): Promise<number> {
  if (call.operands.length > 0)
    throw new UsageError(`Unexpected argument \`${call.operands[0]}\`: a web app takes none.`);
  process.env.NODE_ENV = "development";
  // The plugin loads the project itself, so that a change of the manifest takes effect.
  const server = await createServer({
    ...viteConfig(project, { constants: definedConstants(call) }),
    server: {
      host: "127.0.0.1",
      port: call.port === undefined ? undefined : Number(call.port),
      strictPort: call.port !== undefined,
      watch: { ignored: (path) => ["dist", "target"].some((name) => path === `${project.root.directory}/${name}`) },
    },
  });
  try {
    await server.listen();
  } catch (error) {
    await server.close();
    throw new ProjectError(`${(error as Error).message}. Choose another with --port.`);
  }
  const { port } = server.httpServer!.address() as AddressInfo;
  console.log(
    `${paint("green", "Serving")} ${project.root.name} at ${paint("cyan", `http://localhost:${port}${server.config.base}`)}`,
  );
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
