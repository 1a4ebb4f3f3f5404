import { iconAttribute, iconVariable, prefixVariable, type IconUses } from "../styles/icon-uses.js";
import type { Placement } from "../styles/order.js";
import { scopeRules } from "../styles/scoping.js";
import { cssName, cssString, cssUrl } from "../styles/text.js";
import { findIcon, registry } from "./registry.js";

/** Names the `<style>` element in which the server sends these rules. */
export const servedIconsKey = "served-icons";

export const shadowAttribute = "data-w-shadow";

const tagRule =
  `:where([${iconAttribute}]){display:inline-block;flex:none;width:1em;height:1em;vertical-align:middle;` +
  "background-position:center;background-size:contain;background-repeat:no-repeat;" +
  "mask-position:center;mask-size:contain;mask-repeat:no-repeat;" +
  "print-color-adjust:exact;forced-color-adjust:preserve-parent-color}" +
  `:where([${iconAttribute}][hidden]){display:none}`;

const faintShadow = "drop-shadow(0 1px 1.5px color-mix(in srgb,currentColor 45%,transparent))";

type Paint = Record<"picture" | "mask" | "fill" | "shadow", string>;

export interface IconRoot {
  placements: Placement[];
  useAtScope: boolean;
  /** A shadow root inherits the URLs and the unprefixed icons from its document. */
  isDocument: boolean;
}

/**
 * The CSS that draws the icons in use. Each name is a few inherited custom properties, and every rule that sets
 * `eyexpPrefix` has a twin here that sets them all anew. So the cascade picks the icons, and no script reads a style.
 */
export function iconRules(uses: IconUses, { placements, useAtScope, isDocument }: IconRoot): string {
  const names = [...new Set([...uses.images, ...uses.tags])];
  const bareNames = names.filter((name) => !name.includes("::"));
  const definitions = (of: string[], prefixes: string[] | null, important?: boolean): string => {
    const declarations = of.flatMap((name) => iconDeclarations(name, prefixes ?? [], uses.tags.has(name)));
    if (of === bareNames) declarations.push([prefixVariable, `"${encodeURIComponent((prefixes ?? []).join())}"`]);
    return declarations
      .map(([name, value]) => `${name}:${prefixes ? value : "inherit"}${important ? "!important" : ""};`)
      .join("");
  };

  let text =
    isDocument && names.length > 0 ? `:where(:root){${urlDeclarations(names, uses)}${definitions(names, [])}}` : "";
  for (const use of uses.prefixes.values()) {
    if (use.kind === "prefix") text += `${use.selector}{${definitions(bareNames, use.prefixes, use.important)}}`;
  }
  for (const { data, reach } of placements) {
    for (const [open, value, important, close] of data.prefixRules ?? []) {
      const twin = (prefixes: string[] | null, host: string): string =>
        scopeRules(data.id, open + definitions(bareNames, prefixes, important) + close, { ...reach, host }, useAtScope);
      if (typeof value !== "string") text += twin(value, reach.host);
      for (const use of uses.prefixes.values()) {
        if (use.kind === "parameter" && use.variable === value)
          text += twin(use.prefixes, `${reach.host}:where(${use.selector})`);
      }
    }
  }
  return uses.tags.size > 0 ? text + tagRule + Array.from(uses.tags, rulesOfTag).join("") : text;
}

/**
 * Draws, without custom properties, the tags whose icon is the same under every prefix in use.
 * A browser parses what a `var()` gives anew for each element, which for an image costs more than all the rest.
 */
export function directTagRules(uses: IconUses): string {
  const prefixLists = [...uses.lists.values()];
  let text = "";
  for (const name of uses.tags) {
    const fullName = findIcon(name, []);
    if (fullName === undefined || prefixLists.some((prefixes) => findIcon(name, prefixes) !== fullName)) continue;
    const { url, monochrome } = registry.get(fullName)!;
    const { picture, fill, mask } = paintOf(cssUrl(url), monochrome);
    text += paintRule(name, picture, fill, mask);
  }
  return text;
}

function paintOf(image: string, monochrome: boolean | undefined): Paint {
  return monochrome
    ? { picture: "none", mask: image, fill: "currentColor", shadow: "none" }
    : { picture: image, mask: "none", fill: "transparent", shadow: faintShadow };
}

function urlVariable(fullName: string): string {
  return `--eyexp-url-${cssName(fullName)}`;
}

/** A URL may be long, so each is written once. */
function urlDeclarations(names: string[], uses: IconUses): string {
  const prefixLists = [[], ...uses.lists.values()];
  const found = new Set(names.flatMap((name) => prefixLists.flatMap((prefixes) => findIcon(name, prefixes) ?? [])));
  return Array.from(found, (fullName) => `${urlVariable(fullName)}:${cssUrl(registry.get(fullName)!.url)};`).join("");
}

function iconDeclarations(name: string, prefixes: string[], forTag: boolean): [name: string, value: string][] {
  const fullName = findIcon(name, prefixes);
  const image = fullName === undefined ? "none" : `var(${urlVariable(fullName)})`;
  const variable = iconVariable(name);
  if (!forTag) return [[variable, image]];
  const paint = paintOf(image, fullName !== undefined && registry.get(fullName)!.monochrome);
  const parts = Object.entries(paint).map(([part, value]): [string, string] => [`${variable}-${part}`, value]);
  return [[variable, image], ...parts];
}

function rulesOfTag(name: string): string {
  const read = (part: string): string => `var(${iconVariable(name)}-${part})`;
  return (
    paintRule(name, read("picture"), read("fill"), read("mask")) +
    `:where(${tagSelector(name)}[${shadowAttribute}]){filter:${read("shadow")}}`
  );
}

function paintRule(name: string, picture: string, fill: string, mask: string): string {
  return `:where(${tagSelector(name)}){background-image:${picture};background-color:${fill};mask-image:${mask}}`;
}

function tagSelector(name: string): string {
  return `[${iconAttribute}=${cssString(name)}]`;
}
