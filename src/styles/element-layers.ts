import { unhidden } from "../dom/unhidden.js";
import { checkIcons } from "./check-icons.js";
import {
  inlineLayer,
  layersKey,
  portalLayer,
  sheetLayer,
  type Declaration,
  type Layer,
  type StyledElement,
} from "./layer.js";

/** Portals, which are told of each element that changes. No element means that any may have. */
export const styleWatchers = /* @__PURE__ */ new Set<(element?: Element) => void>();

/** Replaces one layer of an element. Inline properties that others have set are left alone. */
export function setLayer(element: StyledElement, index: number, layer: Layer): void {
  const old = element[layersKey]?.[index];
  if (old && sameEntries(old.declarations, layer.declarations) && sameEntries(old.attributes, layer.attributes)) return;
  // The style of most icons is empty, and leaves nothing to undo later.
  const isEmptyStyle = index === inlineLayer && layer.declarations.length + layer.attributes.length === 0;
  if (old || !isEmptyStyle) writeLayer(element, index, layer, old);
  if (process.env.NODE_ENV !== "production") checkIcons(layer.icons, element);
  if (styleWatchers.size > 0) for (const watcher of styleWatchers) watcher(element);
}

function writeLayer(element: StyledElement, index: number, layer: Layer, old: Layer | undefined): void {
  const layers = (element[layersKey] ??= [undefined, undefined, undefined]);
  layers[index] = layer;
  const members = unhidden(element);

  if (old) {
    for (const [name] of old.attributes)
      if (!layer.attributes.some(([kept]) => kept === name)) members.removeAttribute(name);
  }
  for (const [name, value] of layer.attributes) {
    if (!old || members.getAttribute(name) !== value) members.setAttribute(name, value);
  }
  if (old?.declarations.length || layer.declarations.length) writeDeclarations(element, layers, index, old);
}

function sameEntries(before: Declaration[], after: Declaration[]): boolean {
  return before.length === after.length && before.every((entry, at) => sameEntry(entry, after[at]));
}

function sameEntry(before: Declaration, after: Declaration): boolean {
  return before[0] === after[0] && before[1] === after[1] && before[2] === after[2];
}

function writeDeclarations(element: StyledElement, layers: (Layer | undefined)[], index: number, old?: Layer): void {
  // jsdom gives MathML elements no `style`.
  const members = unhidden(element);
  const { style } = members;
  if (!style) return;
  const { declarations } = layers[index]!;
  const isTop = index === sheetLayer || (index === inlineLayer && !layers[sheetLayer]);
  if (!old && isTop) return setAll(style, declarations);
  if (old && index !== portalLayer && updateInPlace(style, old.declarations, declarations)) return;

  // Shorthands and longhands overwrite each other, so only a fresh start is sure to equal a fresh render.
  for (const layer of [old, ...layers]) for (const [name] of layer?.declarations ?? []) style.removeProperty(name);
  for (const layer of layers) if (layer) setAll(style, layer.declarations);
  if (!members.getAttribute("style")) members.removeAttribute("style");
}

function setAll(style: CSSStyleDeclaration, declarations: Declaration[]): void {
  for (const declaration of declarations) setOne(style, declaration);
}

function setOne(style: CSSStyleDeclaration, [name, value, important]: Declaration): void {
  style.setProperty(name, value, important ? "important" : "");
}

/** The usual update, in which only values change. Returns false if that is not all that it takes. */
function updateInPlace(style: CSSStyleDeclaration, before: Declaration[], after: Declaration[]): boolean {
  if (before.length !== after.length || before.some(([name], at) => name !== after[at][0])) return false;
  let mayBeOverwritten = false;
  for (const [at, declaration] of after.entries()) {
    const [name] = declaration;
    const changed = !sameEntry(before[at], declaration);
    if (name.startsWith("--")) {
      if (changed) setOne(style, declaration);
    } else if (changed) {
      const shown = style.getPropertyValue(name);
      setOne(style, declaration);
      // The browser ignores a value that it does not know, which would leave the old one showing.
      if (!shown || shown === style.getPropertyValue(name)) return false;
      mayBeOverwritten = true;
    } else if (mayBeOverwritten) {
      setOne(style, declaration);
    }
  }
  return true;
}
