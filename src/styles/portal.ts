import type { Place } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import { afterRender } from "../reactive/scheduler.js";
import { setLayer, styleWatchers } from "./element-layers.js";
import { computedValue, handedDownRules, handedDownValues, outlineOf } from "./handed-down.js";
import { prefixVariable } from "./icon-uses.js";
import { insertSheets } from "./insert-sheets.js";
import { Layer, layerOf, portalLayer, sheetLayer, sheetsOf } from "./layer.js";
import { followMoves } from "./moves.js";
import { markerOf } from "./resolve-sheets.js";
import { stylesOf } from "./root-styles.js";
import { markerWord, portalAttribute } from "./scoping.js";
import type { StyleSheet } from "./sheet.js";
import { currentRoot, rootAround, windowOf } from "./style-root.js";
import { showIcons, shownIcons } from "./shown-icons.js";
import { cssString, hashName } from "./text.js";

const outerPrefixAttribute = "data-w-outer-prefix";

/** For each child of a portal, where that portal stands: a portal inside it inherits from there too. */
const origins = /* @__PURE__ */ new WeakMap<Element, PortalStyles>();

/** Gives the children of a portal the sheets, parameters, theme and icon prefix of where it stands. */
export class PortalStyles {
  private readonly children = new Set<Element>();
  /** Let go of the rules that hand down properties. */
  private readonly ruleReleases: (() => void)[] = [];
  private ancestors: Element[] = [];
  private stopWatching: (() => void) | undefined;
  private scheduled = false;

  /** `origin` gives the node in which the portal stands. It is called only once the DOM is in place. */
  constructor(
    private readonly origin: () => Node | null,
    private readonly target: Place,
  ) {}

  /** Takes a top-level element of the portal, while the target is being patched. */
  adopt(element: Element): void {
    if (this.children.has(element)) return;
    this.children.add(element);
    followMoves(element, currentRoot());
    origins.set(element, this);
    this.schedule();
  }

  release(): void {
    this.children.clear();
    this.ancestors = [];
    this.stopWatching?.();
    for (const release of this.ruleReleases.splice(0)) release();
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    afterRender(() => this.refresh());
  }

  private refresh(): void {
    if (!this.scheduled) return;
    this.scheduled = false;
    for (const element of this.children) if (!unhidden(element).parentNode) this.children.delete(element);
    const origin = this.children.size > 0 && this.origin();
    if (!origin) return this.release();

    this.ancestors = this.findAncestors(origin);
    const hosts = this.ancestors.filter((element) => sheetsOf(element).length > 0).reverse();
    const sheets = hosts.flatMap(sheetsOf);
    const { container, nonce } = this.target;
    const values = handedDownValues(this.ancestors, "tagName" in container ? container : container.host);
    const word = values.size > 0 ? hashName([...values].join()) : "";
    const nearest = this.ancestors[0] ?? (origin as ShadowRoot).host;
    const prefix = nearest && shownIcons.lists.size > 0 ? computedValue(nearest, prefixVariable) : "";
    const layer = inheritedLayer(hosts, prefix, word);
    const rules = handedDownRules(values, `[${portalAttribute}~=${word}]`);

    const earlierRules = this.ruleReleases.splice(0);
    const roots = new Map(Array.from(this.children, (element) => [element, rootAround(element, nonce)]));
    for (const root of new Set(roots.values())) {
      for (const host of hosts) insertSheets(root, sheetsOf(host));
      if (layer.icons.length > 0) showIcons(root, layer.icons);
      if (word) this.ruleReleases.push(stylesOf(root).holdDefaults(word, rules));
    }
    for (const release of earlierRules) release();
    for (const [element, root] of roots) {
      // Here all enclosing sheets are equally near, so their order has to say which host was nearer.
      stylesOf(root).nest([...sheets, ...sheetsOf(element)]);
      setLayer(element, portalLayer, layer);
    }
    const view = windowOf(origin);
    if (view) this.watch(view, sheets);
  }

  /** From the nearest outwards, as the components nest. Sheets do not cross a shadow boundary, so it ends there. */
  private findAncestors(origin: Node): Element[] {
    const ancestors: Element[] = [];
    let element = "tagName" in origin ? (origin as Element) : null;
    for (; element; element = unhidden(element).parentElement) {
      ancestors.push(element);
      const outer = origins.get(element);
      if (!outer) continue;
      outer.refresh();
      return ancestors.concat(outer.ancestors);
    }
    return ancestors;
  }

  /** What the children inherit changes with the attributes of the ancestors, and with media queries. */
  private watch(view: Window & typeof globalThis, sheets: StyleSheet[]): void {
    this.stopWatching?.();
    const schedule = (): void => this.schedule();
    const observer = new view.MutationObserver(schedule);
    for (const element of this.ancestors) observer.observe(element, { attributes: true });
    const conditions = new Set(sheets.flatMap((sheet) => outlineOf(sheet).mediaQueries));
    // jsdom has no `matchMedia`, and a test's stand-in for it may give anything.
    const queries = Array.from(conditions, (condition) => view.matchMedia?.(condition));
    for (const query of queries) query?.addEventListener?.("change", schedule);
    // The observer reports after a microtask; our own changes must show by the end of `flush()`.
    const watcher = (element?: Element): void => {
      if (!element || this.ancestors.includes(element)) schedule();
    };
    styleWatchers.add(watcher);
    this.stopWatching = () => {
      observer.disconnect();
      for (const query of queries) query?.removeEventListener?.("change", schedule);
      styleWatchers.delete(watcher);
    };
  }
}

/** `hosts` are the outermost first, and `prefix` is the value of the prefix variable. */
function inheritedLayer(hosts: Element[], prefix: string, rulesWord: string): Layer {
  const layer = new Layer();
  const words = new Set([rulesWord]);
  for (const host of hosts) {
    const sheets = sheetsOf(host);
    for (const { data } of sheets) {
      words.add(data.id);
      for (const [word, selector] of data.conditions ?? []) if (unhidden(host).matches(selector)) words.add(word);
    }
    words.add(markerWord(markerOf(sheets)));
    layer.declarations.push(...layerOf(host, sheetLayer)!.declarations);
  }
  words.delete("");
  if (words.size > 0) layer.attributes.push([portalAttribute, [...words].join(" ")]);

  if (prefix) {
    const list = decodeURIComponent(prefix.trim().slice(1, -1));
    layer.attributes.push([outerPrefixAttribute, list]);
    const selector = `:where([${outerPrefixAttribute}=${cssString(list)}])`;
    layer.icons.push({ kind: "prefix", selector, prefixes: list.split(",").filter(Boolean) });
  }
  return layer;
}
