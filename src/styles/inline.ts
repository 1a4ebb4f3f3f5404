import { place, type Place } from "../dom/place.js";
import { setLayer } from "./element-layers.js";
import type { IconUse } from "./icon-uses.js";
import { inlineLayer } from "./layer.js";
import { resolveStyle } from "./resolve-style.js";

type IconShower = (element: Element, uses: IconUse[]) => void;

const waitingPlaces = /* @__PURE__ */ new Set<WeakRef<Place>>();
const isWaiting = /* @__PURE__ */ new WeakSet<Place>();

/** Until EyeExp is used there is no icon to draw, so it is enough to note where to look for their uses. */
let showIcons: IconShower = () => {
  if (!isWaiting.has(place)) waitingPlaces.add(new WeakRef(place));
  isWaiting.add(place);
};

/** Hands the icons of inline styles to `shower` from here on. Returns the places that have shown some already. */
export function setIconShower(shower: IconShower): Place[] {
  showIcons = shower;
  return [...waitingPlaces].flatMap((reference) => reference.deref() ?? []);
}

/** The setter of `style`, with every `s:` attribute merged into it. */
export function setStyle(element: Element, _name: string, value: unknown): unknown {
  const layer = resolveStyle(value);
  if (layer.icons.length > 0) showIcons(element, layer.icons);
  setLayer(element, inlineLayer, layer);
  // Keeping the text lets the runtime skip an equal one.
  return typeof value === "string" ? value : layer;
}
