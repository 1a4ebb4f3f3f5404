import type { StyleSheet } from "./sheet.js";
import { cssName } from "./text.js";

/** Something on the page that the icon rules have to serve. */
export type IconUse =
  /** `eyexp(name)`, or a `<w:EyeExp>` tag. */
  | { kind: "image" | "tag"; name: string }
  /** An element that takes its `eyexpPrefix` from an attribute, which `selector` matches. */
  | { kind: "prefix"; selector: string; prefixes: string[]; important?: boolean }
  /** A host whose sheet reads `eyexpPrefix` from the parameter held in `variable`. */
  | { kind: "parameter"; selector: string; prefixes: string[]; variable: string }
  /** A list that a rule of a sheet gives to `eyexpPrefix`. */
  | { kind: "list"; prefixes: string[] };

type PrefixUse = Extract<IconUse, { selector: string }>;

/** The icons and prefix lists that have been shown. Icons that are only registered never get here. */
export class IconUses {
  readonly images = new Set<string>();
  readonly tags = new Set<string>();
  readonly prefixes = new Map<string, PrefixUse>();
  readonly lists = new Map<string, string[]>();

  get size(): number {
    return this.images.size + this.tags.size + this.prefixes.size + this.lists.size;
  }

  add(use: IconUse): void {
    if ("name" in use) (use.kind === "tag" ? this.tags : this.images).add(use.name);
    else this.lists.set(use.prefixes.join(), use.prefixes);
    if ("selector" in use) this.prefixes.set(use.selector, use);
  }
}

/** What the rules of these sheets use, whatever their parameters. */
export function iconsOf(sheets: readonly StyleSheet[]): IconUse[] {
  return sheets.flatMap(({ data: { icons = [], prefixRules = [] } }) => [
    ...icons.map((name): IconUse => ({ kind: "image", name })),
    ...prefixRules.map(([, value]): IconUse => ({ kind: "list", prefixes: Array.isArray(value) ? value : [] })),
  ]);
}

/** On the element of a `<w:EyeExp>` tag: the icon's name. */
export const iconAttribute = "data-w-icon";

/** Holds the prefix list that is in force, as a string, for portals to read. */
export const prefixVariable = "--eyexp-prefix";

/** The inherited custom property that holds what `name` stands for under the prefix in force. */
export function iconVariable(name: string): string {
  return `--eyexp-icon-${cssName(name)}`;
}

/** What `eyexp(name)` becomes. */
export function iconImage(name: string): string {
  return `var(${iconVariable(name)}, none)`;
}

export function unquote(text: string): string {
  return text.trim().replace(/^(["'])(.*)\1$/s, "$2");
}

/** The namespaces in a value of `eyexpPrefix`, or null if it leaves the inherited ones in force. */
export function parsePrefixes(value: string): string[] | null {
  if (/^\s*(inherit|unset|revert(-layer)?)\s*$/i.test(value)) return null;
  return /^\s*(none|initial)\s*$/i.test(value) ? [] : value.split(",").map(unquote).filter(Boolean);
}
