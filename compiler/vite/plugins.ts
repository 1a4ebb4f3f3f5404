import type { Plugin } from "vite";
import { configPlugin } from "./config.js";
import { hotPlugin } from "./hot.js";
import { pagePlugin } from "./page.js";
import { resolvePlugin } from "./resolve.js";
import { resourcesPlugin } from "./resources.js";
import { Session, type SessionOptions } from "./session.js";
import { sheetsPlugin } from "./sheets.js";
import { sxPlugin } from "./sx.js";
import { unusedAssetsPlugin } from "./unused-assets.js";

const parts = [
  configPlugin,
  resolvePlugin,
  sxPlugin,
  sheetsPlugin,
  resourcesPlugin,
  pagePlugin,
  hotPlugin,
  unusedAssetsPlugin,
];

export function whackPlugins(options: SessionOptions): Plugin[] {
  const session = new Session(options);
  return parts.map((create) => create(session));
}
