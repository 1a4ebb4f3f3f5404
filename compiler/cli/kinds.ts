import { existsSync } from "node:fs";
import type { Package } from "../project/index.js";

export function isWebApp({ manifest, runtime, directory }: Package): boolean {
  return runtime !== "node" && (manifest!.main !== undefined || existsSync(`${directory}/index.html`));
}

/** A package with nothing to start. */
export function isLibrary(owner: Package): boolean {
  return !isWebApp(owner) && !owner.manifest!.main && owner.manifest!.commands.length === 0;
}
