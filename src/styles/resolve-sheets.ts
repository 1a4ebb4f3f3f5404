import { warn } from "../reactive/problems.js";
import { privateNamesIn } from "./animation-names.js";
import { isBinary, type Binary } from "./binary.js";
import { parsePrefixes } from "./icon-uses.js";
import { Layer } from "./layer.js";
import { hostAttribute } from "./scoping.js";
import { StyleSheet, type ParameterSlot, type SheetData, type SheetLink } from "./sheet.js";
import { cssString, cssUrl, hashName } from "./text.js";
import { convertValue } from "./values.js";

const prefixesAttribute = "data-w-prefixes";

type UrlOf = (binary: Binary) => string | undefined;

/** Reads a value of `stylesheet`: the host's marker, and a custom property for each parameter. */
export function resolveSheets(value: unknown, urlOf: UrlOf): Layer {
  const links = isOneLink(value) ? value : collectLinks(value, []);
  if (links.length === 0) return new Layer();
  const sheets = links.length === 1 ? [links[0].sheet] : links.map((link) => link.sheet);
  const layer = new Layer([[hostAttribute, markerOf(sheets)]], sheets);

  let prefixWords = "";
  for (const { sheet, parameters } of links) {
    for (const slot of sheet.data.parameters ?? []) {
      const parameter = slot.path.reduce(member, parameters);
      if (slot.role === "prefix") prefixWords += prefixWord(layer, slot, parameter);
      // `initial` keeps a missing parameter from being inherited from an outer host of the same sheet.
      else
        layer.declarations.push([slot.variable, parameterText(layer, sheet.data, slot, parameter, urlOf) || "initial"]);
    }
  }
  if (prefixWords) layer.attributes.push([prefixesAttribute, prefixWords.trim()]);
  return layer;
}

/** The value of the host attribute. */
export function markerOf(sheets: readonly StyleSheet[]): string {
  return sheets.length === 1 ? sheets[0].data.id : sheets.map((sheet) => sheet.data.id).join(" ");
}

/** What most hosts are given, and needs no flattening. */
function isOneLink(value: unknown): value is [SheetLink] {
  return Array.isArray(value) && value.length === 1 && value[0]?.sheet instanceof StyleSheet;
}

/** Flattens `value`. Of a sheet that is linked twice, the later link counts. */
function collectLinks(value: unknown, links: SheetLink[]): SheetLink[] {
  if (!value) return links;
  if (Array.isArray(value)) {
    for (const item of value) collectLinks(item, links);
    return links;
  }
  const link = value instanceof StyleSheet ? { sheet: value, parameters: {} } : (value as SheetLink);
  if (link.sheet instanceof StyleSheet) {
    const earlier = links.findIndex(({ sheet }) => sheet.equals(link.sheet));
    if (earlier >= 0) links.splice(earlier, 1);
    links.push(link);
  } else if (process.env.NODE_ENV !== "production") {
    warn(
      "A value that is not a StyleSheet was linked as one, and is left out. " +
        'Make one with css`…` or parseStyleSheet(text) from "whack-ds/css".',
    );
  }
  return links;
}

function member(object: unknown, key: string): unknown {
  return object instanceof Map ? object.get(key) : (object as Record<string, unknown> | null | undefined)?.[key];
}

function parameterText(
  layer: Layer,
  sheet: SheetData,
  slot: ParameterSlot,
  value: unknown,
  urlOf: UrlOf,
): string | undefined {
  if (value == null || typeof value === "boolean" || typeof value === "function" || Number.isNaN(value)) return;
  if (typeof value === "object" && isBinary(value)) {
    const url = urlOf(value);
    return url && cssUrl(url);
  }
  let text = String(value).trim();
  if (slot.role === "animation") text = privateNamesIn(text, sheet);
  // On a custom property these keywords would fetch an outer host's parameter. Unset is the nearest in meaning.
  if (/^(inherit|unset|revert(-layer)?)$/i.test(text)) return;
  return convertValue(text, slot, layer.icons) ?? cssString(text);
}

/** A prefix list picks rules rather than fills a value, so it becomes a word of an attribute. */
function prefixWord(layer: Layer, { variable }: ParameterSlot, value: unknown): string {
  const prefixes = value ? parsePrefixes(String(value)) : null;
  if (!prefixes) return "";
  const word = hashName(variable + prefixes.join());
  layer.icons.push({ kind: "parameter", selector: `[${prefixesAttribute}~=${word}]`, prefixes, variable });
  return ` ${word}`;
}
