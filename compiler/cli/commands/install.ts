import { findProjectRoot, loadProject, type Package } from "../../project/index.js";
import { noProjectError } from "../open-project.js";
import { count, paint, printDiagnostics } from "../output.js";
import { npmDependencies, npmSpecifier, syncPackageJson } from "../package-json.js";
import { runNpm } from "../programs.js";

export default async function install(): Promise<number> {
  const directory = findProjectRoot(".");
  if (!directory) throw noProjectError();
  const { packages, root, warnings } = loadProject(directory);
  printDiagnostics(warnings.filter(({ code }) => code !== "dependency-not-installed"));
  // Packages that are used in place find their own dependencies from their own folders.
  const own = packages.filter((each) => each === root || (each.manifest && !each.directory.includes("/node_modules/")));
  let total = 0;
  for (const each of own) total += await installFor(each);
  // Only now can the runtimes of the new packages be checked.
  loadProject(directory);
  console.log(
    total > 0 ? `${paint("green", "Installed")} ${count(total, "package")}` : "The manifest names nothing to install.",
  );
  return 0;
}

async function installFor(owner: Package): Promise<number> {
  const dependencies = npmDependencies(owner);
  if (dependencies.length === 0) return 0;
  const specifiers = dependencies.map((each) => `${each.name}@${npmSpecifier(each, owner.directory)}`);
  await runNpm(syncPackageJson(owner) ? ["install"] : ["install", "--no-save", ...specifiers], owner.directory);
  return dependencies.length;
}
