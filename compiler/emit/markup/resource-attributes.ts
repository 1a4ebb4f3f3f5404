import { posix } from "node:path";
import { LINK_QUERY, splitAddress } from "../../styles/addresses.js";
import { urlQuery } from "../../styles/sheet-code.js";
import type { XmlElement, XmlText } from "../../syntax/ast.js";
import type { Emitter } from "../context.js";
import { quoted } from "./pieces.js";

const scheme = "app://";

const wholeValue = /^app:\/\/.*/gs;

/** Where the addresses stand in the value of each attribute that names files. */
const addressPatterns: [attribute: RegExp, addresses: RegExp][] = [
  [/^(src|poster|(xlink:)?href|(form)?action|cite|longdesc|background|altimg|itemid)$/i, wholeValue],
  [/^(image)?srcset$/i, /(?<=(?:^|,)\s*)app:\/\/\S*[^\s,]/g],
  [
    /^(style|s:.+|fill|stroke|filter|mask|clip-path|marker.*|cursor)$/,
    /url\(\s*(?:"app:\/\/[^"]*"|'app:\/\/[^']*'|app:\/\/[^\s)]*)\s*\)/g,
  ],
];

/** On other tags, these attributes hold any text. */
const tagsOfAttributes = new Map([
  ["data", "object"],
  ["content", "meta"],
]);

/** The code of a literal attribute's value, if it names files of the resources folder. */
export function resourceCode(
  emitter: Emitter,
  { tag }: XmlElement,
  written: string,
  text: XmlText,
): string | undefined {
  const name = written.replace(/^(attr|prop):/, "");
  const tagName = tag.kind === "XmlDomTag" ? tag.name : "";
  const pattern =
    tagsOfAttributes.get(name) === tagName ? wholeValue : addressPatterns.find(([names]) => names.test(name))?.[1];
  if (!pattern) return undefined;

  const parts: string[] = [];
  let end = 0;
  for (const { 0: match, index } of text.value.matchAll(pattern)) {
    const isCss = match.startsWith("url(");
    const address = isCss ? match.replace(/^url\(\s*["']?|["']?\s*\)$/g, "") : match;
    const { path, query, fragment } = splitAddress(address.slice(scheme.length));
    // The bundler reports a missing `src`. Elsewhere, `app://` may be a link that opens a program.
    if (written !== "src" && written !== "poster" && !isResource(emitter, path)) {
      const loadsFile = pattern !== wholeValue || /^(link|use|image|feImage|object|img)$/.test(tagName);
      if (loadsFile && emitter.files.host) emitter.reporter.report("resource-missing", text, { path });
      continue;
    }
    const showsMedia = isCss || (/^(src|poster)$/.test(name) && !/^(script|iframe|embed)$/.test(tagName));
    const specifier = scheme + path + (showsMedia && !query && !fragment ? urlQuery(path, "") : LINK_QUERY);
    const [open, close] = isCss ? ['url("', '")'] : ["", ""];
    const url = emitter.importName(specifier, "default", "resourceUrl");
    parts.push(quoted(text.value.slice(end, index) + open), url, quoted(query + fragment + close));
    end = index + match.length;
  }
  if (parts.length === 0) return undefined;
  return [...parts, quoted(text.value.slice(end))].filter((part) => part !== '""').join(" + ");
}

/** Goes by the listing of its folder, as the file may be a long film. */
function isResource({ files, options }: Emitter, path: string): boolean {
  const file = posix.join((options.resources ?? "res").replaceAll("\\", "/"), path);
  return !!files.list(posix.dirname(file))?.has(posix.basename(file)) && !files.list(file);
}
