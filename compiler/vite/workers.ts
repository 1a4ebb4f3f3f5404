import type { Plugin, PluginOption } from "vite";

/** Vite builds each web worker by itself, with none of the page's plugins. `pluginsForWorker` makes a set for one. */
export function workersPlugin(pluginsForWorker: () => Plugin[]): Plugin {
  return {
    name: "whack:workers",

    async config({ worker }) {
      const listed = typeof worker?.plugins === "function" ? worker.plugins() : worker?.plugins;
      return (await holdsOurs(listed)) ? {} : { worker: { plugins: pluginsForWorker } };
    },

    configureServer({ middlewares }) {
      // Vite takes a request for a script only if it knows the extension, or the URL says so.
      middlewares.use((request, _, next) => {
        if (/\.sx\?(?:.*&)?worker_file&/.test(request.url ?? "")) request.url += "&import";
        next();
      });
    },
  };
}

async function holdsOurs(option: PluginOption): Promise<boolean> {
  const plugin = await option;
  if (!Array.isArray(plugin)) return Boolean(plugin) && (plugin as Plugin).name === "whack:sx";
  return (await Promise.all(plugin.map(holdsOurs))).includes(true);
}
