import { posix } from "node:path";
import type { Plugin, Rolldown } from "vite";
import { absolutePath, isInside } from "../project/index.js";
import type { Session } from "./session.js";

/** Vite copies a file as soon as it reads a module that embeds it, even if that module is then shaken out. */
export function unusedAssetsPlugin(session: Session): Plugin {
  const isOfLibrary = (file: string): boolean => {
    const [, ...libraries] = session.project.packages;
    return libraries.some(({ directory }) => isInside(directory, absolutePath(session.config.root, file)));
  };

  return {
    name: "whack:unused-assets",
    apply: "build",
    generateBundle: {
      // By then the style sheets and the pages are in the bundle.
      order: "post",
      handler(_, bundle) {
        const texts = Object.values(bundle).map(textOf);
        for (const file of Object.values(bundle)) {
          if (file.type !== "asset" || file.fileName.endsWith(".css")) continue;
          if (file.originalFileNames.length === 0 || !file.originalFileNames.every(isOfLibrary)) continue;
          const name = posix.basename(file.fileName);
          if (!texts.some((text) => text.includes(name) || text.includes(encodeURI(name)))) delete bundle[file.fileName];
        }
      },
    },
  };
}

function textOf(file: Rolldown.OutputAsset | Rolldown.OutputChunk): string {
  if (file.type === "chunk") return file.code;
  return typeof file.source === "string" ? file.source : "";
}
