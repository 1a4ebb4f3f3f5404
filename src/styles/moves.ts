// CSS belongs to one document or shadow root. When others move our elements into another, it has to follow them,
// and no event tells of that: we see the removal from the old place, or a detached container coming into view.
import { place, type Container } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import { afterRender } from "../reactive/scheduler.js";
import { styleWatchers } from "./element-layers.js";
import { iconAttribute } from "./icon-uses.js";
import { insertSheets, orderAfterOuterHost } from "./insert-sheets.js";
import { layersKey, sheetsOf, type StyledElement } from "./layer.js";
import { stylesOf } from "./root-styles.js";
import { showIcons } from "./shown-icons.js";
import { documentRootOf, rootAround, windowOf, type StyleRoot } from "./style-root.js";

/** The containers of roots and portals that show sheets or icons, and the root in which each was last seen. */
const containers = /* @__PURE__ */ new Set<WeakRef<Container>>();
const lastRoots = /* @__PURE__ */ new WeakMap<Container, StyleRoot>();
const watchedRoots = /* @__PURE__ */ new WeakSet<StyleRoot>();
let arrivals: IntersectionObserver | undefined;

/** The elements of this render. They are styled before they are inserted, perhaps into a part that has moved. */
let unchecked: { root: StyleRoot; elements: Element[] } | undefined;

/** Keeps the sheets and icons of an element that is being rendered for `root` with it, wherever it goes. */
export function followMoves(element: Element, root: StyleRoot): void {
  const { container } = place;
  if (unchecked?.root !== root) {
    const { elements } = (unchecked = { root, elements: [] as Element[] });
    afterRender(() => {
      unchecked = undefined;
      if (lastRoots.get(container) !== root) checkContainer(container);
      for (const each of elements) if (hasLeft(each, root)) styleElement(each, rootAround(each, root.nonce));
    });
  }
  unchecked.elements.push(element);
  if (!lastRoots.has(container)) watchContainer(container, root);
}

/** Gives the root that an element or a container is in all that it and its descendants need. */
export function styleTree(top: Container, nonce: string | undefined): void {
  const root = rootAround(top, nonce);
  if ("tagName" in top) styleElement(top, root);
  for (const element of unhidden(top).querySelectorAll("*")) styleElement(element, root);
  // Portals look after their own children.
  for (const watcher of styleWatchers) watcher();
}

function styleElement(element: StyledElement, root: StyleRoot): void {
  const layers = element[layersKey];
  const isIcon = unhidden(element).hasAttribute(iconAttribute);
  if (!layers && !isIcon) return;
  const icons = layers?.flatMap((layer) => layer?.icons ?? []) ?? [];
  if (isIcon || icons.length > 0) showIcons(root, icons);
  if (sheetsOf(element).length > 0) {
    insertSheets(root, sheetsOf(element));
    if (!stylesOf(root).useAtScope) orderAfterOuterHost(element, root);
  }
  watchRoot(root);
}

function hasLeft(node: Node, root: StyleRoot): boolean {
  return unhidden(node).getRootNode() !== root.node && isShown(node);
}

function isShown(node: Node): boolean {
  return unhidden(node).isConnected && !!windowOf(node);
}

function watchContainer(container: Container, root: StyleRoot): void {
  containers.add(new WeakRef(container));
  lastRoots.set(container, root);
  watchRoot(root);
  // An effect, or the code after `mount`, may be about to attach it. This sees that before the browser paints.
  if (!unhidden(container).isConnected) void Promise.resolve().then(() => checkContainer(container));
}

function watchRoot(root: StyleRoot): void {
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  // Our own window's observer outlives a window that closes. A document of jsdom may have the only one.
  const Observer = globalThis.MutationObserver ?? unhidden(root.document).defaultView?.MutationObserver;
  if (!Observer) return;
  new Observer((records) => checkRemovals(records, root)).observe(root.node, { childList: true, subtree: true });
  watchRoot(documentRootOf(root));
}

function checkRemovals(records: MutationRecord[], root: StyleRoot): void {
  let removesElements = false;
  for (const { removedNodes } of records) {
    for (let index = 0; index < removedNodes.length; index++) {
      const node = removedNodes[index];
      if (!("tagName" in node)) continue;
      removesElements = true;
      if (hasLeft(node, root)) styleTree(node as Element, root.nonce);
    }
  }
  if (removesElements) checkContainers();
}

function checkContainers(): void {
  for (const reference of containers) {
    const container = reference.deref();
    if (container) checkContainer(container);
    else containers.delete(reference);
  }
}

function checkContainer(container: Container): void {
  const box = "tagName" in container ? container : container.host;
  if (!isShown(container)) {
    if (typeof IntersectionObserver !== "function") return;
    // The margin is for a frame that is scrolled out of sight.
    arrivals ??= new IntersectionObserver(checkContainers, { rootMargin: "100000px" });
    return arrivals.observe(box);
  }
  arrivals?.unobserve(box);
  const last = lastRoots.get(container)!;
  const root = rootAround(container, last.nonce);
  if (root === last) return;
  lastRoots.set(container, root);
  watchRoot(root);
  styleTree(container, root.nonce);
}
