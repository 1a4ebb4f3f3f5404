import type { Plugin } from "vite";
import { configPlugin } from "./config.js";
import { hotPlugin } from "./hot.js";
import { pagePlugin } from "./page.js";
import { resolvePlugin } from "./resolve.js";
import { resourcesPlugin } from "./resources.js";
import { routerBasePlugin } from "./router-base.js";
import { savesPlugins } from "./saves.js";
import { Session, type SessionOptions } from "./session.js";
import { sheetsPlugin } from "./sheets.js";
import { sxPlugin } from "./sx.js";
import { tsxPlugin } from "./tsx.js";
import { unusedAssetsPlugin } from "./unused-assets.js";
import { webManifestPlugin } from "./web-manifest.js";
import { workersPlugin } from "./workers.js";

const parts = [
  configPlugin,
  savesPlugins,
  resolvePlugin,
  sxPlugin,
  sheetsPlugin,
  resourcesPlugin,
  pagePlugin,
  webManifestPlugin,
  tsxPlugin,
  hotPlugin,
  routerBasePlugin,
  unusedAssetsPlugin,
];

export function whackPlugins(options: SessionOptions): Plugin[] {
  const session = new Session(options);
  const forWorker = (): Plugin[] => pluginsOf(new Session({ ...options, project: session.project }));
  return [...pluginsOf(session), workersPlugin(forWorker)];
}

function pluginsOf(session: Session): Plugin[] {
  return parts.flatMap((create) => create(session));
}
