import { warn } from "../reactive/problems.js";
import { parsePrefixes } from "./icon-uses.js";
import { Layer } from "./layer.js";
import { lookUpProperty } from "./properties.js";
import { inlineWeight } from "./scoping.js";
import { cssString } from "./text.js";
import { convertValue, splitDeclarations } from "./values.js";

const prefixAttribute = "data-w-prefix";

type Reject = (name: string, value: string) => void;

/** Reads a value of `style`: a string, an object, or nested arrays of these. `reject` gets the entries that are left out. */
export function resolveStyle(style: unknown, reject?: Reject): Layer {
  if (style instanceof Layer) return style;
  const layer = new Layer();
  addStyle(layer, style, reject);
  return layer;
}

function addStyle(layer: Layer, style: unknown, reject?: Reject): void {
  if (typeof style === "string") {
    for (const [name, value] of splitDeclarations(style)) addEntry(layer, name, value, reject);
  } else if (Array.isArray(style)) {
    for (const part of style) addStyle(layer, part, reject);
  } else if (style instanceof Layer) {
    addLayer(layer, style);
  } else if (style && typeof style === "object") {
    for (const name of Object.keys(style)) addEntry(layer, name, (style as Record<string, unknown>)[name], reject);
  }
}

export function addEntry(layer: Layer, written: string, value: unknown, reject?: Reject): void {
  if (value == null || typeof value === "boolean" || Number.isNaN(value)) return;
  const whole = String(value).trim();
  if (!whole) return;
  const text = whole.includes("!") ? whole.replace(/!\s*important$/i, "").trimEnd() : whole;
  const important = text !== whole;
  const property = lookUpProperty(written);
  if (property.name === "eyexp-prefix") return addPrefix(layer, text, important);
  const css = property.isPlain && convertValue(text, property.rules, layer.icons);
  if (css) {
    removeEntry(layer.declarations, property.name);
    layer.declarations.push([property.name, css, important]);
  } else if (reject) {
    reject(written, whole);
  } else if (process.env.NODE_ENV !== "production") {
    warn(explainRejection(written, whole));
  }
}

/** Development and the compiler only. */
export function explainRejection(name: string, value: string): string {
  const entry = JSON.stringify(name ? `${name}: ${value}` : value);
  return lookUpProperty(name).isPlain
    ? `The style ${entry} is not one CSS value. Close its quotes and brackets, and give each property its own entry.`
    : `The style ${entry} has no valid property name. Write it as in "color: red".`;
}

/** `<w:EyeExp>` gives its part of the style ready-made. */
function addLayer(layer: Layer, { declarations, attributes, icons }: Layer): void {
  for (const [name] of declarations) removeEntry(layer.declarations, name);
  layer.declarations.push(...declarations);
  layer.attributes.push(...attributes);
  layer.icons.push(...icons);
}

function addPrefix(layer: Layer, value: string, important: boolean): void {
  removeEntry(layer.attributes, prefixAttribute);
  const prefixes = parsePrefixes(value);
  if (!prefixes) return;
  const text = prefixes.join() + (important ? " !important" : "");
  layer.attributes.push([prefixAttribute, text]);
  const selector = `[${prefixAttribute}=${cssString(text)}]${inlineWeight}`;
  layer.icons.push({ kind: "prefix", selector, prefixes, important });
}

function removeEntry(entries: [string, ...unknown[]][], name: string): void {
  const index = entries.findIndex((entry) => entry[0] === name);
  if (index >= 0) entries.splice(index, 1);
}
