import { existsSync } from "node:fs";
import { lexer } from "@eslint/css-tree";
import { parse } from "parse5";
import { send, type Plugin } from "vite";
import type { Application, Package } from "../project/index.js";
import { faviconOf, hasElement } from "./page.js";
import type { Session } from "./session.js";

const fileName = "manifest.webmanifest";

/** Links the page to a web app manifest made from [application], unless the page links one already. */
export function webManifestPlugin(session: Session): Plugin {
  let isLinked = false;
  const isUsersOwn = (): boolean =>
    Boolean(session.config.publicDir) && existsSync(`${session.config.publicDir}/${fileName}`);

  return {
    name: "whack:web-manifest",
    enforce: "post",

    transformIndexHtml: {
      order: "post",
      handler(html, { filename }) {
        const { project, config } = session;
        if (filename !== `${config.root}/index.html` || !describesApp(project.root.manifest?.application)) return [];
        isLinked = !hasElement(parse(html), "link", "rel", "manifest");
        return isLinked
          ? [{ tag: "link", attrs: { rel: "manifest", href: config.base + fileName }, injectTo: "head" }]
          : [];
      },
    },

    configureServer({ middlewares, config }) {
      middlewares.use((request, response, next) => {
        if (!isLinked || request.url !== config.base + fileName || isUsersOwn()) return next();
        const headers = { ...config.server.headers, "Content-Type": "application/manifest+json" };
        send(request, response, webManifest(session.project.root), "json", { headers });
      });
    },

    generateBundle: {
      order: "post",
      handler(_, bundle) {
        if (!isLinked || bundle[fileName] || isUsersOwn() || this.environment.config.consumer !== "client") return;
        this.emitFile({ type: "asset", fileName, source: webManifest(session.project.root) });
      },
    },
  };
}

function describesApp({ title, description, background, window }: Partial<Application> = {}): boolean {
  return Boolean(title ?? description ?? background ?? window);
}

/** Its addresses are relative to itself, so it holds under any `wwwroot`. */
function webManifest({ name, manifest }: Package): string {
  const { language, title = name, description, translations, background, resources } = manifest!.application;
  const colour = background && !lexer.matchType("color", background).error ? background : undefined;
  const ifSeveral = (texts: object): object | undefined => (Object.keys(texts).length > 1 ? texts : undefined);
  const icon = faviconOf(resources);
  const members = {
    name: title,
    name_localized: ifSeveral(translations.title),
    description,
    description_localized: ifSeveral(translations.description),
    lang: language,
    start_url: ".",
    display: "standalone",
    background_color: colour,
    theme_color: colour,
    icons: icon && [{ src: icon, sizes: "any" }],
  };
  return `${JSON.stringify(members, null, 2)}\n`;
}
