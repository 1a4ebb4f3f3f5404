import type { CommonServerOptions, PreviewServer, ViteDevServer } from "vite";
import { ProjectError, type Project } from "../project/index.js";
import { windowOpener } from "./app-window.js";
import { displayPath, paint } from "./output.js";
import { UsageError, type Call } from "./usage.js";

export const loopback = "127.0.0.1";

/** What `--port` asks of a server. */
export function portOptions({ port }: Call): CommonServerOptions {
  if (port === undefined) return {};
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new UsageError(`--port takes a number up to 65535, and not \`${port}\`.`);
  return { port: Number(port), strictPort: true };
}

/** The app that a command means: the only one, or the one at the workspace's root. */
export function chooseApp(projects: Project[], isApp: (project: Project) => boolean): Project | undefined {
  const apps = projects.filter(isApp);
  if (apps.length < 2 || (projects[0].members.length > 0 && apps[0] === projects[0])) return apps[0];
  const folders = apps.map(({ root }) => displayPath(root.directory));
  throw new ProjectError(
    `The workspace has several apps. Run the command in one of their folders: ${folders.join(", ")}.`,
  );
}

function explainPort(error: Error): never {
  if (!/already in use|listen EACCES/.test(error.message)) throw error;
  throw new ProjectError(`${error.message}. Choose another with --port.`);
}

/** Starts a server, says where it is, and opens it if asked to. `start` gets the `open` option for Vite. */
export async function serve(
  { root }: Project,
  call: Call,
  start: (open: boolean | undefined) => Promise<ViteDevServer | PreviewServer>,
): Promise<number> {
  const openWindow = call.open ? windowOpener(root) : undefined;
  const server = await start(openWindow ? false : call.open).catch(explainPort);
  const { local, network } = server.resolvedUrls!;
  const url = [...local, ...network][0].replace(loopback, "localhost");
  console.log(`${paint("green", "Serving")} ${root.name} at ${paint("cyan", url)}`);
  openWindow?.(url);
  return 0;
}
