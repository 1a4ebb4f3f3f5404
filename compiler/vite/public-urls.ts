import MagicString, { type SourceMap } from "magic-string";
import { isCSSRequest, type ResolvedConfig } from "vite";
import { absolutePath, isInside, relativePath } from "../project/index.js";
import { isFile, splitAddress } from "../styles/addresses.js";
import { ROOT_URL_KEY, urlQuery } from "../styles/sheet-code.js";

const prefix = "\0whack:public:";

/** Without it, Vite would take the module for the kind of file that it names. */
const suffix = ".js";

export const publicUrlPattern = /^\0whack:public:/;

/** The id of a module whose default export is the address of `file`, if the app serves that file as it is. */
export function publicUrlId({ publicDir, build }: ResolvedConfig, file: string): string | undefined {
  if (!publicDir || build.lib || !isInside(publicDir, absolutePath(file)) || !isFile(file)) return undefined;
  return prefix + relativePath(publicDir, file) + suffix;
}

export function loadPublicUrl({ base, server, command }: ResolvedConfig, id: string): string {
  const path = id.slice(prefix.length, -suffix.length);
  // A build's base may be relative, which only Vite can write out. But Vite would process a sheet.
  if (command === "build" && !isCSSRequest(path)) return `export { default } from ${JSON.stringify(`/${path}?url`)};`;
  const origin = command === "serve" ? (server.origin ?? "") : "";
  return `export default ${JSON.stringify(origin + base + encodeURI(path))};`;
}

const rootUrl = new RegExp(`(?<=\\{\\s*${ROOT_URL_KEY}: ?)"(?:[^"\\\\]|\\\\.)*"`, "g");

/**
 * Resolves the `url(/…)` of compiled sheets as Vite does in a page's CSS: to a public file under the base, or to a
 * file below the project's root. Any other is the server's, and stays. A library leaves them all to the app.
 */
export function resolveRootUrls(code: string, config: ResolvedConfig): { code: string; map: SourceMap } | null {
  if (config.build.lib) return null;
  const output = new MagicString(code);
  for (const { 0: literal, index } of code.matchAll(rootUrl)) {
    const { path, query, fragment } = splitAddress(JSON.parse(literal));
    const publicId = publicUrlId(config, config.publicDir + path);
    const file = absolutePath(config.root + path);
    if (!publicId && !(isInside(config.root, file) && isFile(file))) continue;
    const name = `_${ROOT_URL_KEY}${index}`;
    output.append(`\nimport ${name} from ${JSON.stringify(publicId ?? file + urlQuery(path, fragment))};`);
    output.overwrite(index, index + literal.length, `${name} + ${JSON.stringify((publicId ? query : "") + fragment)}`);
  }
  return output.hasChanged() ? { code: output.toString(), map: output.generateMap({ hires: "boundary" }) } : null;
}
