import { unhidden } from "../dom/unhidden.js";
import { styleWatchers } from "../styles/element-layers.js";
import type { IconUse } from "../styles/icon-uses.js";
import { setIconShower } from "../styles/inline.js";
import { followMoves, styleTree } from "../styles/moves.js";
import { sheetAttribute, stylesOf } from "../styles/root-styles.js";
import { iconPainter, iconRoots, showIcons, shownIcons } from "../styles/shown-icons.js";
import { currentRoot, type StyleRoot } from "../styles/style-root.js";
import { afterRender } from "../reactive/scheduler.js";
import { findIcon, splitName } from "./registry.js";
import { directTagRules, iconRules, servedIconsKey } from "./rules.js";

const staleRoots = /* @__PURE__ */ new Set<StyleRoot>();
let allStale = false;

/** From here on, the icon rules follow what is shown. */
export function startPainting(): void {
  if (iconPainter.repaint) return;
  iconPainter.repaint = repaint;
  if (process.env.NODE_ENV !== "production") {
    iconPainter.finds = (name, prefixes) => findIcon(name, prefixes) !== undefined;
  }
  if (iconRoots.size > 0) repaint();
  for (const { container, nonce } of setIconShower(showInlineIcons)) afterRender(() => styleTree(container, nonce));
}

function showInlineIcons(element: Element, uses: IconUse[]): void {
  const root = currentRoot();
  showIcons(root, uses);
  followMoves(element, root);
}

/** An entry that nothing shows costs these few look-ups. */
export function entryChanged(fullName: string): void {
  startPainting();
  const isShown = (name: string): boolean => shownIcons.tags.has(name) || shownIcons.images.has(name);
  if (isShown(fullName) || isShown(splitName(fullName)[1])) repaint();
}

function repaint(root?: StyleRoot): void {
  if (!allStale && staleRoots.size === 0) afterRender(paintStaleRoots);
  if (root) staleRoots.add(root);
  else allStale = true;
}

function paintStaleRoots(): void {
  for (const reference of allStale ? iconRoots : []) {
    const root = reference.deref();
    if (root) staleRoots.add(root);
    else iconRoots.delete(reference);
  }
  const roots = [...staleRoots];
  staleRoots.clear();
  allStale = false;
  for (const root of roots) {
    const { node, document } = root;
    const styles = stylesOf(root);
    const { useAtScope, order } = styles;
    const text = iconRules(shownIcons, { placements: order.placements(), useAtScope, isDocument: node === document });
    removeServedRules(node, text);
    // What the server's rules still draw may stand under a prefix that is not known here.
    const knowsAllPrefixes = servedRules(node).length + servedRules(document).length === 0;
    styles.setExtra("eyexp", knowsAllPrefixes ? text + directTagRules(shownIcons) : text);
  }
  // Portals read their prefix from these rules.
  for (const watcher of styleWatchers) watcher();
}

function servedRules(root: ParentNode): NodeListOf<Element> {
  return unhidden(root).querySelectorAll(`style[${sheetAttribute}=${servedIconsKey}]`);
}

/** The server's rules stay for as long as they draw something that ours do not, such as a part that is never hydrated. */
function removeServedRules(root: ParentNode, text: string): void {
  const subjectsOf = (rules: string): string[] => rules.match(/--eyexp-((icon|url)-[-\w]+|prefix:"[^"]*")/g) ?? [];
  for (const served of servedRules(root)) {
    const ours = new Set(subjectsOf(text));
    if (subjectsOf(served.textContent).every((subject) => ours.has(subject))) served.remove();
  }
}
