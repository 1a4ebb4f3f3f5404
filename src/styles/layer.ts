import type { IconUse } from "./icon-uses.js";
import type { StyleSheet } from "./sheet.js";

export type Declaration = [name: string, value: string, important?: boolean];

/** What one source (`style`, `stylesheet` or a portal) puts on an element. It needs no DOM, so the server shares it. */
export class Layer {
  readonly declarations: Declaration[] = [];
  readonly icons: IconUse[] = [];

  constructor(
    readonly attributes: [name: string, value: string][] = [],
    /** The sheets that the element hosts, the weakest first. */
    readonly sheets?: readonly StyleSheet[],
  ) {}
}

/** The sources of an element's inline style, the weakest first. Its declarations always stand in this order. */
export const portalLayer = 0;
export const inlineLayer = 1;
export const sheetLayer = 2;

export const layersKey = /* @__PURE__ */ Symbol();

export type StyledElement = Element & Partial<ElementCSSInlineStyle> & { [layersKey]?: (Layer | undefined)[] };

export function layerOf(element: Element, index: number): Layer | undefined {
  return (element as StyledElement)[layersKey]?.[index];
}

export function sheetsOf(element: Element): readonly StyleSheet[] {
  return layerOf(element, sheetLayer)?.sheets ?? [];
}

/** In server HTML with a nonce, it selects the rule that stands in for an element's inline style. Hydration removes it. */
export const standInAttribute = "data-w-style";

/** Declarations as the text of a `style` attribute, spaced as browsers print it. */
export function declarationText(declarations: Declaration[]): string {
  return declarations
    .map(([name, value, important]) => `${name}: ${value}${important ? " !important" : ""};`)
    .join(" ");
}
