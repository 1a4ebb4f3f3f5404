import { existsSync } from "node:fs";
import { Reporter } from "../../diagnostics/index.js";
import {
  findInstalled,
  findProjectRoot,
  isInside,
  loadProject,
  npmSpecifier,
  ProjectError,
  readJson,
  writeInstallRecord,
  type Dependency,
  type Package,
  type Specifiers,
} from "../../project/index.js";
import { accepts } from "../../project/versions.js";
import { installListed, installUnlisted, removeMoved } from "../installers.js";
import { noProjectError } from "../open-project.js";
import { count, paint, printDiagnostics } from "../output.js";
import { managedNames, npmDependencies, specifierFor, syncPackageJson } from "../package-json.js";
import { findManager } from "../package-managers.js";

export default async function install(): Promise<number> {
  const directory = findProjectRoot(".");
  if (!directory) throw noProjectError();
  const { packages, root, warnings } = loadProject(directory, { beforeInstall: true });
  printDiagnostics(warnings);
  // Packages that are used in place find their own dependencies from their own folders.
  const own = packages.filter((each) => each === root || (each.manifest && !each.directory.includes("/node_modules/")));
  const due = own.filter(needsInstall);
  // A workspace's manager installs all its members at once, from what their files say by then.
  const listed = own
    .filter((each) => due.includes(each) || existsSync(`${each.directory}/package.json`))
    .filter((each) => syncPackageJson(each));
  for (const owner of due) await installFor(owner, listed.includes(owner));
  // Only now can the runtimes of the new packages be checked.
  loadProject(directory);
  const total = own.flatMap(npmDependencies).length;
  console.log(
    total > 0 ? `${paint("green", "Installed")} ${count(total, "package")}` : "The manifest names nothing to install.",
  );
  return 0;
}

/** Also when the last dependency has left the manifest, and is still to be removed. */
function needsInstall(owner: Package): boolean {
  const earlier = managedNames(readJson(`${owner.directory}/package.json`)) ?? [];
  return npmDependencies(owner).length + earlier.length > 0;
}

async function installFor(owner: Package, isListed: boolean): Promise<void> {
  const { directory } = owner;
  const manager = findManager(directory);
  const dependencies = npmDependencies(owner);
  const specifiers = (of: (dependency: Dependency) => string): Specifiers =>
    Object.fromEntries(dependencies.map((each) => [each.name, of(each)]));
  const requested = specifiers((each) => specifierFor(owner, each));
  const recorded = specifiers((each) => npmSpecifier(each, directory));
  removeMoved(manager, directory, recorded);
  await (isListed ? installListed : installUnlisted)(manager, directory, requested);
  // npm by itself installs what a linked folder inside the package needs.
  for (const { path } of manager.name === "npm" ? [] : dependencies) {
    if (path && isInside(directory, path) && readJson(`${path}/package.json`)?.dependencies) {
      await installListed(manager, path);
    }
  }
  writeInstallRecord(directory, recorded);
  checkVersions(owner, dependencies);
}

/** A commit is fetched whatever its version. */
function checkVersions({ directory, manifest }: Package, dependencies: Dependency[]): void {
  const reporter = new Reporter(manifest!.reporter.file, manifest!.reporter.text);
  for (const { name, version, place } of dependencies.filter(({ git }) => git)) {
    const found = readJson(`${findInstalled(name, directory)}/package.json`)?.version ?? "0.0.0";
    if (!accepts(version, found)) reporter.report("wrong-version", place, { name, found, wanted: version! });
  }
  if (reporter.hasErrors) throw new ProjectError(reporter.diagnostics);
}
