import { inlineLayer, setLayer } from "./element-layers.js";
import { resolveStyle } from "./resolve-style.js";
import { currentStyles } from "./root-styles.js";

/** The setter of `style`, with every `s:` attribute merged into it. */
export function setStyle(element: Element, _name: string, value: unknown): undefined {
  setLayer(element, inlineLayer, resolveStyle(value), currentStyles);
}
