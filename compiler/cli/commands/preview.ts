import { existsSync } from "node:fs";
import { mergeConfig, preview as startPreview } from "vite";
import { ProjectError } from "../../project/index.js";
import { isWebApp } from "../kinds.js";
import { openPackages } from "../open-project.js";
import { displayPath } from "../output.js";
import { chooseApp, loopback, portOptions, serve } from "../serving.js";
import type { Call } from "../usage.js";
import { viteConfig } from "../vite-config.js";

export default async function preview(call: Call): Promise<number> {
  const options = portOptions(call);
  const project = chooseApp(openPackages(call), ({ root }) => isWebApp(root));
  if (!project) throw new ProjectError("There is nothing to preview: the package is not a web app.");
  const { directory } = project.root;
  const page = `${directory}/dist/index.html`;
  if (!existsSync(page)) throw new ProjectError(`There is no ${displayPath(page)} yet. Run \`whack build\` first.`);
  const config = await viteConfig(project, { command: "serve", mode: "production", isPreview: true }, { project });
  const host = config.preview?.host ?? config.server?.host ?? loopback;
  return serve(project, call, (open) =>
    startPreview(mergeConfig(config, { build: { outDir: "dist" }, preview: { host, open, ...options } })),
  );
}
