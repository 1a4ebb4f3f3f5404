// Development only.
import { unhidden } from "../dom/unhidden.js";
import { warn } from "../reactive/problems.js";
import { afterRender } from "../reactive/scheduler.js";
import { iconsOf, type IconUse } from "./icon-uses.js";
import { inlineLayer, layerOf, portalLayer, sheetLayer } from "./layer.js";
import { iconPainter, shownIcons } from "./shown-icons.js";

const warnedNames = /* @__PURE__ */ new Set<string>();

/** Warns of the names that find no icon, once for each render. Without `element`, any prefix in use counts. */
export function checkIcons(uses: readonly IconUse[], element?: Element): void {
  for (const use of uses) {
    if (!("name" in use) || !use.name) continue;
    afterPortals(() => {
      const prefixes = element ? possiblePrefixes(element) : [...shownIcons.lists.values()].flat();
      if (iconPainter.finds?.(use.name, prefixes) || warnedNames.has(use.name)) return;
      warnedNames.add(use.name);
      afterRender(() => warnedNames.delete(use.name));
      const name = JSON.stringify(use.name);
      warn(
        `There is no icon named ${name}. Register it as EyeExp[${name}] = { url }, ` +
          "or set eyexpPrefix to its namespace on an enclosing element.",
      );
    });
  }
}

/** Waits until the element has its ancestors, and then until portals have handed down their styles. */
function afterPortals(action: () => void): void {
  afterRender(() => afterRender(action));
}

function parentOf(element: Element): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = unhidden(element);
  return assignedSlot ?? parentElement ?? (parentNode ? unhidden(parentNode as ShadowRoot).host : undefined);
}

/** Every prefix that may reach the element. Knowing which one does would take a style read. */
function possiblePrefixes(element: Element): string[] {
  const uses: IconUse[] = [];
  for (let at: Element | undefined = element; at; at = parentOf(at)) {
    // What a portal or a detached tree, such as the hidden children of a Suspense, inherits is not known here.
    if (layerOf(at, portalLayer) || !unhidden(at).isConnected) return [...shownIcons.lists.values()].flat();
    const linked = layerOf(at, sheetLayer);
    uses.push(...(layerOf(at, inlineLayer)?.icons ?? []), ...(linked?.icons ?? []), ...iconsOf(linked?.sheets ?? []));
  }
  return uses.flatMap((use) => ("prefixes" in use ? use.prefixes : []));
}
