import { existsSync } from "node:fs";
import { preview as startPreview } from "vite";
import { ProjectError } from "../../project/index.js";
import { isWebApp } from "../kinds.js";
import { openPackages } from "../open-project.js";
import { displayPath } from "../output.js";
import { announce, chooseApp, explainPort, serverOptions } from "../serving.js";
import type { Call } from "../usage.js";

export default async function preview(call: Call): Promise<number> {
  const options = serverOptions(call);
  const project = chooseApp(openPackages(call), ({ root }) => isWebApp(root));
  if (!project) throw new ProjectError("There is nothing to preview: the package is not a web app.");
  const { directory, manifest } = project.root;
  const page = `${directory}/dist/index.html`;
  if (!existsSync(page)) throw new ProjectError(`There is no ${displayPath(page)} yet. Run \`whack build\` first.`);
  const server = await startPreview({
    root: directory,
    configFile: false,
    base: manifest!.application.wwwroot,
    preview: { host: "127.0.0.1", ...options },
  }).catch(explainPort);
  announce(project, server);
  return 0;
}
