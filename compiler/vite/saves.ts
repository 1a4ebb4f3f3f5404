import { isAbsolute } from "node:path";
import { isFileLoadingAllowed, normalizePath, type Plugin, type ViteDevServer } from "vite";
import { isInside } from "../project/index.js";
import { withoutQuery, type Session } from "./session.js";
import { stampOf, textFile, whenWhole } from "./whole-files.js";

const longestPageLoad = 5000;

/** A change that the watcher has seen, and that Vite has not been told of yet. */
interface Save {
  isNew: boolean;
  noticedAt: number;
  finished?: Promise<void>;
}

/**
 * Keeps the dev server from taking a file in the middle of its being saved. Left alone, Vite reads in several steps, so
 * that it can get the new text cut to the old length, and its watcher drops the change that would put that right.
 */
export function savesPlugins(session: Session): Plugin[] {
  let server: ViteDevServer | undefined;
  const saves = new Map<string, Save>();
  /** The stamp of each file when it was last read. */
  const stamps = new Map<string, string | undefined>();
  const ownFiles = { id: { exclude: [/\/node_modules\//, /^\0/] } };

  const isInUse = (file: string): boolean =>
    file.endsWith(".sx") ||
    Object.values(server!.environments).some(({ moduleGraph }) => moduleGraph.getModulesByFile(file));

  const waiting: Plugin = {
    name: "whack:saves",
    apply: "serve",

    // The watcher would keep a file's removal to itself for 100 ms, in case it comes back.
    config: ({ server }) =>
      server?.watch === null ? {} : { server: { watch: { atomic: server?.watch?.atomic ?? 1 } } },

    configureServer(created) {
      if (session.isTesting || created.config.server.watch === null) return;
      server = created;
      // A page that is loading when the server restarts stays blank. Once it is connected, it reloads by itself.
      const connected = new Promise((resolve) => {
        created.ws.on("connection", resolve);
        setTimeout(resolve, longestPageLoad).unref();
      });
      holdEvents(created.watcher, saves, (file) => session.project.files.includes(file) && connected);
      stamps.clear();
      for (const file of session.project.files) stamps.set(file, stampOf(file));
      // The watcher misses what changes before it has found all files, and Vite what changes while it restarts.
      const catchUp = (): void => {
        for (const [file, stamp] of stamps) if (stampOf(file) !== stamp) created.watcher.emit("change", file);
      };
      created.watcher.once("ready", catchUp);
      created.httpServer?.once("listening", catchUp);
    },

    // A module is compiled from other files too, such as its sheets and the definitions that it names.
    load: {
      order: "pre",
      filter: ownFiles,
      async handler() {
        await Promise.all([...saves].filter(([file]) => isInUse(file)).map(([, save]) => save.finished));
      },
    },
  };

  // This takes the place of Vite's own reading, which comes after all plugins.
  const reading: Plugin = {
    name: "whack:read",
    apply: "serve",
    enforce: "post",
    load: {
      order: "post",
      filter: ownFiles,
      async handler(id) {
        const file = withoutQuery(id);
        if (!server || !isAbsolute(file) || !textFile.test(file)) return null;
        if (!isFileLoadingAllowed(this.environment.config, file)) return null;
        const missingSince = stamps.get(file) && !stampOf(file) ? Date.now() : 0;
        const { stamp, content } = await whenWhole(file, () => missingSince);
        stamps.set(file, stamp);
        const code = content?.toString();
        // Vite follows a file's own source map only if it has read the file itself.
        if (code === undefined || code.includes("# sourceMappingURL=")) return null;
        if (!isInside(server.config.root, file)) server.watcher.add(file);
        return code;
      },
    },
  };
  return [waiting, reading];
}

/** Makes the watcher tell of each save once, when it is finished. Vite has no hook that could hold an event back. */
function holdEvents(
  watcher: ViteDevServer["watcher"],
  saves: Map<string, Save>,
  firstWait: (file: string) => unknown,
): void {
  const emit = watcher.emit.bind(watcher);

  async function finish(path: string, file: string, save: Save): Promise<void> {
    await firstWait(file);
    const { stamp } = await whenWhole(file, () => save.noticedAt);
    saves.delete(file);
    if (stamp) emit(save.isNew ? "add" : "change", path);
    else emit("unlink", path);
  }

  watcher.emit = (event: string, ...values: unknown[]): boolean => {
    if (!["add", "change", "unlink"].includes(event)) return emit(event, ...values);
    const path = values[0] as string;
    const file = normalizePath(path);
    const save = saves.get(file) ?? { isNew: event === "add", noticedAt: 0 };
    saves.set(file, save);
    save.noticedAt = Date.now();
    save.finished ??= finish(path, file, save);
    return true;
  };
}
