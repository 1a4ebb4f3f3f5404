import { parseSync, type Plugin } from "vite";
import { internalModule, routerModule } from "../resolve/builtins.js";

/** As long as the module's own name, so that no position in a source map moves. */
const standIn = "whack-ds:router";

/** On a server, Node loads the runtime, and Vite's `base` never gets to the Router in it. This passes it as a prop. */
export function routerBasePlugin(): Plugin {
  return {
    name: "whack:router-base",
    enforce: "post",
    applyToEnvironment: ({ config }) => config.consumer === "server" && config.base !== "/",

    transform: {
      filter: { code: routerModule },
      handler(code, id) {
        if (id === `\0${standIn}` || /\.(css|json)($|\?)/.test(id)) return null;
        for (const { moduleRequest } of parseSync("module.js", code).module.staticImports) {
          const { value, start, end } = moduleRequest;
          if (value === routerModule) code = code.slice(0, start + 1) + standIn + code.slice(end - 1);
        }
        return { code, map: null };
      },
    },

    resolveId: (id) => (id === standIn ? `\0${standIn}` : null),

    load(id) {
      if (id !== `\0${standIn}`) return null;
      return `import { component } from "${internalModule}";
        import { Router as Plain } from "${routerModule}";
        export * from "${routerModule}";
        export function Router(props) {
          return component(Plain, { ...props, base: props.base ?? ${JSON.stringify(this.environment.config.base)} });
        }`;
    },
  };
}
