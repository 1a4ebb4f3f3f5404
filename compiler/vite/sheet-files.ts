import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { createIdResolver, type ResolvedConfig, type Rolldown } from "vite";
import { absolutePath, findInstalled, readJson, realPath } from "../project/index.js";
import { isFile, ROOT_PREFIX } from "../styles/addresses.js";
import { sheetsImportedBy } from "../styles/index.js";
import { resourcePath } from "./resources.js";
import { withoutQuery } from "./session.js";

type Context = Pick<Rolldown.PluginContext, "resolve" | "environment">;

/** Finds the files of sheets as Vite does for the `@import` of a page's CSS, which is not how it finds scripts. */
export class SheetFiles {
  private readonly resolveCss: ReturnType<typeof createIdResolver>;

  constructor(private readonly config: ResolvedConfig) {
    this.resolveCss = createIdResolver(config, {
      extensions: [".css"],
      mainFields: ["style"],
      conditions: ["style", "development|production"],
      tryIndex: false,
    });
  }

  async find(context: Context, specifier: string, importer: string): Promise<string | undefined> {
    if (specifier.startsWith(ROOT_PREFIX)) {
      const folders = [this.config.publicDir, this.config.root].filter(Boolean);
      const file = folders.map((folder) => folder + specifier.slice(ROOT_PREFIX.length)).find(isFile);
      return file && realPath(file);
    }
    // Vite throws for what a package does not export, and the caller has the better message.
    const orNothing = (): undefined => undefined;
    const asSheet =
      resourcePath(specifier) === undefined &&
      this.resolveCss(context.environment, specifier, importer).catch(orNothing);
    // Plugins know of more: the resources, and the libraries that are used in place.
    const found = (await asSheet) || (await context.resolve(`${specifier}?raw`, importer).catch(orNothing))?.id;
    const file = found && withoutQuery(found);
    if (file?.endsWith(".css") && isFile(file)) return file;
    const isCode = !file || /\.([cm]?[jt]sx?|json)$/.test(file);
    const isPackage = /^(@[^/]+\/)?[^./][^/]*$/.test(specifier) && !/\.(s[ac]ss|less|styl)$/.test(specifier);
    if (isPackage) return styleOfPackage(specifier, importer);
    return !isCode && isFile(file) ? file : undefined;
  }

  /** `file`, and every sheet that its imports lead to. */
  async reachableFrom(context: Context, file: string): Promise<Set<string>> {
    const files = new Set([file]);
    for (const importer of files) {
      for (const specifier of sheetsImportedBy(readFileSync(importer), importer)) {
        const imported = await this.find(context, specifier, importer);
        if (imported) files.add(imported);
      }
    }
    return files;
  }
}

/** A package whose `exports` has only scripts may still name its sheet in `style`. */
function styleOfPackage(name: string, importer: string): string | undefined {
  const directory = findInstalled(name, dirname(importer));
  const style = directory && readJson(`${directory}/package.json`)?.style;
  const file = typeof style === "string" ? absolutePath(directory!, style) : undefined;
  return file && isFile(file) ? file : undefined;
}
