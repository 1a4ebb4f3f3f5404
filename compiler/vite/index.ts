import type { Plugin } from "vite";
import type { ProjectOptions } from "../project/index.js";
import { whackPlugins } from "./plugins.js";

/** Compiles .sx files and style sheets, and hot-reloads components. It reads the root's whack_red.toml, if any. */
export default function whack({ sourcePath, constants }: ProjectOptions = {}): Plugin[] {
  return whackPlugins({ sourcePath, constants });
}
