import { existsSync } from "node:fs";
import { escapeUTF8 } from "entities";
import { parse, type DefaultTreeAdapterTypes } from "parse5";
import { send, type Plugin } from "vite";
import { classImport, type Application, type Package } from "../project/index.js";
import type { Session } from "./session.js";

const entryId = "/@whack/main.js";
const styleId = "/@whack/page.css";

/** Mounts the manifest's main component: in index.html if there is one, or else in a page made from [application]. */
export function pagePlugin(session: Session): Plugin {
  const pageFile = (): string => `${session.config.root}/index.html`;
  const hasMain = (): boolean =>
    session.project.root.manifest?.main !== undefined && session.project.root.runtime !== "node";
  const makesPage = (): boolean => hasMain() && !existsSync(pageFile());

  return {
    name: "whack:page",
    enforce: "pre",

    resolveId: {
      filter: { id: [/^\/@whack\//, /index\.html$/] },
      handler: (id) => (hasMain() && [entryId, styleId, pageFile()].includes(id) ? id : null),
    },

    load: {
      filter: { id: [/^\/@whack\//, /index\.html$/] },
      handler(id) {
        const { project } = session;
        if (id === entryId) return entryModule(classImport(project, project.root.manifest!.main!), makesPage());
        if (id === styleId) return pageStyle(project.root.manifest!.application);
        return id === pageFile() && makesPage() ? page(project.root) : null;
      },
    },

    transformIndexHtml: {
      order: "pre",
      handler(html, { filename }) {
        if (!hasMain() || filename !== pageFile() || hasElement(parse(html), "script", "type", "module"))
          return undefined;
        return [{ tag: "script", attrs: { type: "module", src: entryId }, injectTo: "body" }];
      },
    },

    configureServer: (server) => () => {
      // By now Vite has turned each request for a page into one for /index.html.
      server.middlewares.use((request, response, next) => {
        if (request.url?.split("?")[0] !== "/index.html" || !makesPage()) return next();
        server
          .transformIndexHtml("/index.html", page(session.project.root), request.originalUrl)
          .then((html) => send(request, response, html, "html", { headers: server.config.server.headers }), next);
      });
    },
  };
}

function entryModule({ specifier, statement }: ReturnType<typeof classImport>, withStyle: boolean): string {
  return `import { mount } from "whack-ds";
import { component } from "whack-ds/internal";
${statement}
${withStyle ? `import "${styleId}";` : ""}
mount(component(Main, {}), document.getElementById("app") ?? document.body);
// A new version of the component takes over by itself, whatever else its module exports.
if (import.meta.hot) import.meta.hot.accept(${specifier}, () => {});
`;
}

/** A file rather than a style element, so that the page runs under a strict content security policy. */
function pageStyle({ background }: Application): string {
  return `body { margin: 0; }\n${background ? `html, body { background: ${background}; }\n` : ""}`;
}

function page({ name, manifest }: Package): string {
  const { language, title = name, description, background, resources } = manifest!.application;
  // Vite would fill in %NAME%.
  const text = (value: string): string => escapeUTF8(value).replaceAll("%", "&#37;");
  const meta = (key: string, value?: string): string[] =>
    value ? [`<meta name="${key}" content="${text(value)}">`] : [];
  const icon = faviconOf(resources);
  const head = [
    `<meta charset="utf-8">`,
    ...meta("viewport", "width=device-width, initial-scale=1"),
    `<title>${text(title)}</title>`,
    ...meta("description", description),
    ...meta("theme-color", background),
    `<link rel="icon" href="${icon ? `/${icon}` : "data:,"}">`,
  ];
  return `<!doctype html>
<html lang="${text(language)}">
  <head>
    ${head.join("\n    ")}
  </head>
  <body>
    <div id="app"></div>
  </body>
</html>
`;
}

export function faviconOf(resources: string): string | undefined {
  return ["favicon.svg", "favicon.png", "favicon.ico"].find((file) => existsSync(`${resources}/${file}`));
}

/** Whether a page has an element with that tag, and that value of an attribute. */
export function hasElement(node: DefaultTreeAdapterTypes.Node, tag: string, key: string, wanted: string): boolean {
  if ("attrs" in node && node.tagName === tag)
    return node.attrs.some(({ name, value }) => name === key && value === wanted);
  return "childNodes" in node && node.childNodes.some((child) => hasElement(child, tag, key, wanted));
}
