import { setLayer } from "./element-layers.js";
import { inlineLayer } from "./layer.js";
import { resolveStyle } from "./resolve-style.js";
import { currentRoot } from "./style-root.js";

/** The setter of `style`, with every `s:` attribute merged into it. */
export function setStyle(element: Element, _name: string, value: unknown): unknown {
  const layer = resolveStyle(value);
  setLayer(element, inlineLayer, layer, currentRoot);
  // Keeping the text lets the runtime skip an equal one.
  return typeof value === "string" ? value : layer;
}
