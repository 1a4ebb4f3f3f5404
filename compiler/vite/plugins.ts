import type { Plugin } from "vite";
import { configPlugin } from "./config.js";
import { hotPlugin } from "./hot.js";
import { pagePlugin } from "./page.js";
import { resolvePlugin } from "./resolve.js";
import { rootNodePlugin } from "./root-node.js";
import { Session, type SessionOptions } from "./session.js";
import { sheetsPlugin } from "./sheets.js";
import { sxPlugin } from "./sx.js";

export function whackPlugins(options: SessionOptions): Plugin[] {
  const session = new Session(options);
  const parts = [configPlugin, resolvePlugin, sxPlugin, sheetsPlugin, pagePlugin, hotPlugin, rootNodePlugin];
  return parts.map((create) => create(session));
}
