import { ProjectError, type Project } from "../../project/index.js";
import { runBuildScripts } from "../build-scripts.js";
import { buildForNode } from "../node-build.js";
import { openWorkspace } from "../open-project.js";
import { replaceOutput } from "../output-folder.js";
import { paint } from "../output.js";
import { runNpm } from "../programs.js";
import { targetFolder } from "../target.js";
import { UsageError, type Call } from "../usage.js";

export default async function shell(call: Call): Promise<number> {
  if (call.operands[0] !== "install")
    throw new UsageError(`Unknown command \`shell ${call.operands[0]}\`. There is only \`shell install\`.`);
  const { workspace, packages } = openWorkspace(call);
  const projects = packages.filter(({ root }) => root.manifest!.commands.length > 0);
  if (projects.length === 0)
    throw new ProjectError("There is nothing to install: the manifest has no [[shell]] section.");
  await runBuildScripts(workspace);
  for (const project of projects) await installCommands(project);
  return 0;
}

/** npm links the folder, so the commands find the project's npm packages, and a later install updates them. */
async function installCommands(project: Project): Promise<void> {
  const { name, version, commands } = project.root.manifest!;
  const folder = targetFolder(project.root, "shell");
  const scripts = Object.fromEntries(commands.map((command) => [command.name, command.main]));
  const bin = Object.fromEntries(commands.map((command) => [command.name, `${command.name}.js`]));
  await replaceOutput(folder, (outDir) =>
    buildForNode(project, outDir, { scripts, packageJson: { name, version, bin } }),
  );
  await runNpm(["install", "--global", "--install-links=false", folder], project.root.directory);
  console.log(`${paint("green", "Installed")} ${Object.keys(bin).join(", ")}`);
}
