import { cpSync, existsSync } from "node:fs";
import { basename } from "node:path";
import { ProjectError, withDependencies, type Package } from "../project/index.js";
import { displayPath } from "./output.js";

/** Copies those `shared-objects` of a package and its dependencies that exist. A missing one is for another system. */
export function copySharedObjects(owner: Package, outDir: string): void {
  const listed = new Set(withDependencies(owner).flatMap(({ manifest }) => manifest?.sharedObjects ?? []));
  for (const file of [...listed].filter(existsSync)) {
    const name = basename(file);
    if (existsSync(`${outDir}/${name}`))
      throw new ProjectError(
        `The shared object ${displayPath(file)} cannot be copied: the build has a ${name} already.`,
      );
    cpSync(file, `${outDir}/${name}`, { recursive: true, dereference: true });
  }
}
