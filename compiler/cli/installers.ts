import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import {
  findInstalled,
  hasMoved,
  ProjectError,
  readInstallRecord,
  readJson,
  realPath,
  relativePath,
  type PackageJson,
  type Specifiers,
} from "../project/index.js";
import { isRange } from "../project/versions.js";
import type { Manager } from "./package-managers.js";
import { askManager, runManager, runNpm } from "./programs.js";

/** Installs what the package.json in a folder lists. `declared` are those of its dependencies that a manifest names. */
export async function installListed(manager: Manager, directory: string, declared: Specifiers = {}): Promise<void> {
  if (manager.name !== "npm") return runManager(manager.name, argumentsOf(manager, directory).install, directory);
  const moved = movedSinceInstall(manager, directory, declared);
  // npm keeps a copy whose version or repository fits, whichever source or commit it came from.
  await runNpm(moved.length > 0 ? ["update", "--no-save", ...moved] : ["install"], directory);
  if (moved.length > 0) await runNpm(["install"], directory);
}

/** Installs packages beside those that package.json lists, and leaves that file and the lock file as they are. */
export async function installUnlisted(manager: Manager, directory: string, packages: Specifiers): Promise<void> {
  const requests = Object.entries(packages).map(([name, specifier]) => `${name}@${specifier}`);
  if (manager.name === "npm") return runNpm(["install", "--no-save", ...requests], directory);
  const lockFiles = [directory, manager.home].flatMap((folder) => manager.lockFiles.map((name) => `${folder}/${name}`));
  const files = [`${directory}/package.json`, ...lockFiles];
  const contents = files.map((file) => (existsSync(file) ? readFileSync(file) : undefined));
  try {
    await runManager(manager.name, [...argumentsOf(manager, directory).add, ...requests], directory);
  } finally {
    files.forEach((file, index) =>
      contents[index] ? writeFileSync(file, contents[index]) : rmSync(file, { force: true }),
    );
  }
}

/** Yarn 1 and Bun may take the copy that is there for one from another source, if their versions are the same. */
export function removeMoved({ name, home }: Manager, directory: string, declared: Specifiers): void {
  if (name !== "yarn" && name !== "bun") return;
  const record = readInstallRecord(directory);
  for (const moved of Object.keys(declared).filter((each) => hasMoved(record[each], declared[each]))) {
    for (const folder of [directory, home]) rmSync(`${folder}/node_modules/${moved}`, { recursive: true, force: true });
  }
}

function movedSinceInstall({ home, lockFiles }: Manager, directory: string, declared: Specifiers): string[] {
  const lock = lockFiles
    .map((name) => readJson<{ packages?: Record<string, PackageJson> }>(`${home}/${name}`))
    .findLast(Boolean);
  const { dependencies, devDependencies } = lock?.packages?.[relativePath(home, directory)] ?? {};
  const earlier = [readInstallRecord(directory), { ...dependencies, ...devDependencies }];
  return Object.keys(declared).filter((name) => {
    const isOfUnknownOrigin = earlier.every((specifiers) => !specifiers[name]) && findInstalled(name, directory);
    return isOfUnknownOrigin
      ? !isRange(declared[name])
      : earlier.some((specifiers) => hasMoved(specifiers[name], declared[name]));
  });
}

/** The flags let a lock file follow the manifest in CI too, and let a workspace's root have dependencies. */
function argumentsOf({ name, home }: Manager, directory: string): { install: string[]; add: string[] } {
  if (name === "bun") return { install: ["install"], add: ["add"] };
  if (name === "pnpm") {
    // pnpm would install the workspace instead.
    const scope = home === directory || pnpmMembers(home).includes(directory) ? [] : ["--ignore-workspace"];
    return {
      install: ["install", "--no-frozen-lockfile", ...scope],
      add: ["add", "--ignore-workspace-root-check", ...scope],
    };
  }
  if (askManager(name, ["--version"], directory).startsWith("1.")) {
    return { install: ["install"], add: ["add", "--ignore-workspace-root-check"] };
  }
  if (askManager(name, ["config", "get", "nodeLinker"], directory).trim() === "pnp") {
    throw new ProjectError(
      "Whack DS finds packages in node_modules, which Yarn's Plug'n'Play does not make. Run `yarn config set nodeLinker node-modules` first.",
    );
  }
  return { install: ["install", "--no-immutable"], add: ["add"] };
}

function pnpmMembers(workspace: string): string[] {
  const listing = askManager("pnpm", ["list", "--recursive", "--depth=-1", "--parseable"], workspace);
  return listing.split(/\r?\n/).filter(Boolean).map(realPath);
}
