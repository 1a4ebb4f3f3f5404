import { existsSync } from "node:fs";
import { readJson, upwards } from "../project/index.js";

export type ManagerName = "pnpm" | "yarn" | "bun" | "npm";

export interface Manager {
  name: ManagerName;
  /** The folder of its lock file: the package's own, or that of a workspace around it. */
  home: string;
  lockFiles: string[];
  /** What makes it link a folder rather than copy it. */
  folderProtocol: string;
}

/** `traces` are the other files that only this manager leaves. */
const managers: (Omit<Manager, "home"> & { traces: string[] })[] = [
  {
    name: "pnpm",
    lockFiles: ["pnpm-lock.yaml"],
    traces: ["node_modules/.modules.yaml", "pnpm-workspace.yaml", ".pnpmfile.cjs"],
    folderProtocol: "link:",
  },
  {
    name: "yarn",
    lockFiles: ["yarn.lock"],
    traces: ["node_modules/.yarn-integrity", "node_modules/.yarn-state.yml", ".yarn", ".yarnrc", ".yarnrc.yml"],
    folderProtocol: "link:",
  },
  {
    name: "bun",
    lockFiles: ["bun.lock", "bun.lockb"],
    traces: ["node_modules/.bun", "bunfig.toml"],
    folderProtocol: "file:",
  },
  {
    name: "npm",
    lockFiles: ["package-lock.json", "npm-shrinkwrap.json"],
    traces: ["node_modules/.package-lock.json"],
    folderProtocol: "file:",
  },
];

export function isManagersFile(name: string): boolean {
  const isListed = managers.some(({ lockFiles, traces }) => [...lockFiles, ...traces].includes(name));
  return isListed || name === ".npmrc" || name.startsWith(".pnp.");
}

/** The manager of a folder or of the workspace around it. Where none has been, it is the one that started the command. */
export function findManager(directory: string): Manager {
  const workspace = [...upwards(directory)].find((folder) => isWorkspace(folder) || existsSync(`${folder}/.git`));
  const homes = workspace && isWorkspace(workspace) ? [directory, workspace] : [directory];
  for (const home of homes) {
    const found = declaredIn(home) ?? tracedIn(home);
    if (found) return { ...found, home: homes.findLast((each) => (declaredIn(each) ?? tracedIn(each)) === found)! };
  }
  const caller = process.env.npm_config_user_agent?.split("/")[0];
  return { ...(named(caller) ?? named("npm")!), home: homes.at(-1)! };
}

function named(name: string | undefined): (typeof managers)[number] | undefined {
  return managers.find((manager) => manager.name === name);
}

function isWorkspace(folder: string): boolean {
  return existsSync(`${folder}/pnpm-workspace.yaml`) || readJson(`${folder}/package.json`)?.workspaces !== undefined;
}

interface Declaration {
  packageManager?: string;
  devEngines?: { packageManager?: { name?: string } | { name?: string }[] };
}

function declaredIn(folder: string): ReturnType<typeof named> {
  const { packageManager, devEngines } = readJson<Declaration>(`${folder}/package.json`) ?? {};
  return named(String(packageManager).split("@")[0]) ?? named([devEngines?.packageManager].flat()[0]?.name);
}

/** After a change of manager, files of the old one may be left. The one in use has a lock file and has installed. */
function tracedIn(folder: string): ReturnType<typeof named> {
  const has = (names: string[]): boolean => names.some((name) => existsSync(`${folder}/${name}`));
  return (
    managers.find(({ lockFiles, traces }) => has(lockFiles) && has(traces.filter(isInNodeModules))) ??
    managers.find(({ lockFiles }) => has(lockFiles)) ??
    managers.find(({ traces }) => has(traces))
  );
}

function isInNodeModules(name: string): boolean {
  return name.startsWith("node_modules/");
}
