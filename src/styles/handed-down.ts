// The children of a portal inherit from its target. These are the properties that they get from where it stands.
import { unhidden } from "../dom/unhidden.js";
import { layerOf, portalLayer, sheetLayer, sheetsOf, type StyledElement } from "./layer.js";
import type { StyleSheet } from "./sheet.js";
import { windowOf } from "./style-root.js";

/** Custom properties, and those that decide what other values mean: `light-dark()`, `inline-start`, `auto`. */
const contextProperties = /^(--|(color-scheme|direction|forced-color-adjust|interpolate-size)$)/;

const controls = "button,input,select,textarea";

/** The elements to which the browser gives a value of their own, which must win as it does over an inherited one. */
const ownValues: Record<string, string | undefined> = {
  color: `${controls},a,dialog,[popover],mark`,
  cursor: `${controls},a`,
  direction: "[dir]",
  "font-family": `${controls},pre,code`,
  "font-size": `${controls},h1,h2,h3,h4,h5,h6,small`,
  "font-style": `${controls},i,em`,
  "font-weight": `${controls},h1,h2,h3,h4,h5,h6,b,strong`,
  "line-height": controls,
  "text-align": controls,
  "white-space": `${controls},pre`,
};

interface Outline {
  properties: string[];
  /** The custom properties that it registers as not inherited. */
  uninherited: string[];
  mediaQueries: string[];
}

const outlines = /* @__PURE__ */ new WeakMap<StyleSheet, Outline>();

/** What a sheet sets that a portal hands down, and the media queries that it tests. */
export function outlineOf(sheet: StyleSheet): Outline {
  if (!outlines.has(sheet)) {
    const { rules, globals = "" } = sheet.data;
    const find = (text: string, pattern: RegExp): string[] => [
      ...new Set(Array.from(text.matchAll(pattern), (match) => match[1])),
    ];
    outlines.set(sheet, {
      properties: find(rules, /[{;]((?:[-\w\u0080-\uffff]|\\.)+):/g).filter((name) => contextProperties.test(name)),
      uninherited: find(globals, /@property (--[^\s{]+){[^}]*inherits:false/g),
      mediaQueries: find(rules, /@media ([^{]+)/g),
    });
  }
  return outlines.get(sheet)!;
}

/** A computed value. Where the browser can, it leaves a `line-height` that is a number as one. */
export function computedValue(element: Element, name: string): string {
  const typed = name === "line-height" && unhidden(element).computedStyleMap?.();
  if (typed) return typed.get(name)?.toString() ?? "";
  return windowOf(element)?.getComputedStyle(element).getPropertyValue(name) ?? "";
}

/** The properties to hand down, with their values. `ancestors` are the portal's, the nearest first. */
export function handedDownValues(ancestors: Element[], target: Element): Map<string, string> {
  const values = new Map<string, string>();
  const [nearest] = ancestors;
  const view = nearest && windowOf(nearest);
  if (!view) return values;
  for (const host of ancestors.toReversed()) {
    const names = new Set(sheetsOf(host).flatMap(({ data }) => data.pageProperties ?? []));
    for (const name of names) values.set(name, computedValue(host, name));
  }

  const sheets = ancestors.flatMap(sheetsOf).map(outlineOf);
  const names = new Set([...sheets.flatMap(({ properties }) => properties), ...ancestors.flatMap(inlineProperties)]);
  for (const { uninherited } of sheets) for (const name of uninherited) names.delete(name);
  const style = names.size > 0 ? view.getComputedStyle(nearest) : undefined;
  for (const name of names) values.set(name, style!.getPropertyValue(name));

  // The target's text may not be legible in another scheme.
  const scheme = values.get("color-scheme");
  if (scheme && scheme !== computedValue(target, "color-scheme")) {
    const outside = ancestors.findIndex((element) => computedValue(element, "color-scheme") !== scheme);
    values.set("color", computedValue(ancestors.at(outside < 0 ? -1 : outside - 1)!, "color"));
  }
  for (const [name, value] of values) if (!value) values.delete(name);
  return values;
}

/** Read from the element, since a style that never changes is only an attribute. Parameters travel another way. */
function inlineProperties(element: StyledElement): string[] {
  const parameters = [sheetLayer, portalLayer].flatMap((index) => layerOf(element, index)?.declarations ?? []);
  return Array.from(unhidden(element).style ?? []).filter(
    (name) => contextProperties.test(name) && !parameters.some(([parameter]) => parameter === name),
  );
}

/** Rules rather than an inline style, so that a sheet can still set the same property on the child. */
export function handedDownRules(values: Map<string, string>, selector: string): string {
  let shared = "";
  let rules = "";
  for (const [name, value] of values) {
    if (ownValues[name]) rules += `:where(${selector}:not(${ownValues[name]})){${name}:${value}}`;
    else shared += `${name}:${value};`;
  }
  return `:where(${selector}){${shared}}${rules}`;
}
