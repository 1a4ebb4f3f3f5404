import { isInside, type Package } from "../project/index.js";

/** The folders of target/ that the command fills. The rest is the build script's. */
const folders = ["vite", "run", "shell", "build-script", "browser"] as const;

export function targetFolder({ env }: Package, name: (typeof folders)[number]): string {
  return `${env.TARGET}/${name}`;
}

export function isCommandsFolder(owner: Package, path: string): boolean {
  return folders.some((name) => isInside(targetFolder(owner, name), path));
}
