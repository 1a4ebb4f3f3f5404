import { afterRender } from "../../reactive/scheduler.js";
import { inlineLayer, layerOf, portalLayer, setLayer, sheetLayer, styleWatchers } from "./element-layers.js";
import { prefixVariable } from "./icon-uses.js";
import { Layer } from "./layer.js";
import { markerOf } from "./resolve-sheets.js";
import { currentStyles, type RootStyles } from "./root-styles.js";
import { markerWord, portalAttribute } from "./scoping.js";
import type { StyleSheet } from "./sheet.js";
import { insertSheets } from "./sheets.js";
import { cssString } from "./text.js";

const outerPrefixAttribute = "data-w-outer-prefix";

/** For each child of a portal, where that portal stands: a portal inside it inherits from there too. */
const origins = /* @__PURE__ */ new WeakMap<Element, PortalStyles>();
let portalCount = 0;

/** Gives the children of a portal the sheets, parameters, custom properties and icon prefix of where it stands. */
export class PortalStyles {
  private readonly children = new Map<Element, RootStyles>();
  /** Selects the children in the rule that hands down custom properties. */
  private readonly word = `portal-${++portalCount}`;
  private readonly roots = new Set<RootStyles>();
  private ancestors: Element[] = [];
  private stopWatching: (() => void) | undefined;
  private scheduled = false;

  /** `origin` gives the node in which the portal stands. It is called only once the DOM is in place. */
  constructor(private readonly origin: () => Node | null) {}

  /** Takes a top-level element of the portal, while the target is being patched. */
  adopt(element: Element): void {
    if (this.children.has(element)) return;
    this.children.set(element, currentStyles());
    origins.set(element, this);
    this.schedule();
  }

  release(): void {
    this.children.clear();
    this.ancestors = [];
    this.stopWatching?.();
    for (const root of this.roots) root.setExtra(this.word, "");
    this.roots.clear();
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    afterRender(() => this.refresh());
  }

  private refresh(): void {
    if (!this.scheduled) return;
    this.scheduled = false;
    for (const element of this.children.keys()) if (!element.parentNode) this.children.delete(element);
    const origin = this.children.size > 0 && this.origin();
    if (!origin) return this.release();

    this.ancestors = this.findAncestors(origin);
    const hosts = this.ancestors.filter((element) => sheetsOf(element).length > 0).reverse();
    const sheets = hosts.flatMap(sheetsOf);
    const view = origin.ownerDocument!.defaultView;
    const computed = this.ancestors.length > 0 ? view?.getComputedStyle(this.ancestors[0]) : undefined;
    const variables = computed ? inheritedVariables(computed, this.ancestors, sheets) : "";
    const layer = inheritedLayer(hosts, computed?.getPropertyValue(prefixVariable) ?? "", variables && this.word);

    for (const root of new Set(this.children.values())) {
      this.roots.add(root);
      for (const host of hosts) insertSheets(root, sheetsOf(host));
      root.setExtra(this.word, variables && `:where([${portalAttribute}~=${this.word}]){${variables}}`);
    }
    for (const [element, root] of this.children) {
      preferInner(root, [...sheets, ...sheetsOf(element)]);
      setLayer(element, portalLayer, layer, () => root);
    }
    if (view) this.watch(view, sheets);
  }

  /** From the nearest outwards, as the components nest. Sheets do not cross a shadow boundary, so it ends there. */
  private findAncestors(origin: Node): Element[] {
    const ancestors: Element[] = [];
    let element = origin.nodeType === origin.ELEMENT_NODE ? (origin as Element) : null;
    for (; element; element = element.parentElement) {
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
    const schedule = () => this.schedule();
    const observer = new view.MutationObserver(schedule);
    for (const element of this.ancestors) observer.observe(element, { attributes: true });
    const queries = "matchMedia" in view ? namesIn(sheets, /@media ([^{]+)/g).map((query) => view.matchMedia(query)) : [];
    for (const query of queries) query.addEventListener("change", schedule);
    // The observer reports after a microtask; our own changes must show by the end of `flush()`.
    const watcher = (element?: Element) => (!element || this.ancestors.includes(element)) && schedule();
    styleWatchers.add(watcher);
    this.stopWatching = () => {
      observer.disconnect();
      for (const query of queries) query.removeEventListener("change", schedule);
      styleWatchers.delete(watcher);
    };
  }
}

function sheetsOf(element: Element): readonly StyleSheet[] {
  return layerOf(element, sheetLayer)?.sheets ?? [];
}

function namesIn(sheets: StyleSheet[], pattern: RegExp): string[] {
  return [...new Set(sheets.flatMap(({ data }) => Array.from(data.rules.matchAll(pattern), (match) => match[1])))];
}

/** The custom properties that enclosing sheets and inline styles set, with the values that they have at the portal. */
function inheritedVariables(computed: CSSStyleDeclaration, ancestors: Element[], sheets: StyleSheet[]): string {
  const inline = ancestors.flatMap((element) => layerOf(element, inlineLayer)?.declarations ?? []).map(([name]) => name);
  const names = new Set([...namesIn(sheets, /[{;](--[-\w\u0080-\uffff]+):/g), ...inline]);
  let text = "";
  for (const name of names) {
    const value = name.startsWith("--") && computed.getPropertyValue(name);
    if (value) text += `${name}:${value};`;
  }
  return text;
}

/** `hosts` are the outermost first, and `prefix` is the value of the prefix variable. */
function inheritedLayer(hosts: Element[], prefix: string, portalWord: string): Layer {
  const layer = new Layer();
  const words = new Set([portalWord]);
  for (const host of hosts) {
    const sheets = sheetsOf(host);
    for (const { data } of sheets) {
      words.add(data.id);
      for (const [word, selector] of data.conditions ?? []) if (host.matches(selector)) words.add(word);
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

/** On a portal's child all enclosing sheets are equally near, so their order has to say which host was nearer. */
function preferInner(root: RootStyles, sheets: StyleSheet[]): void {
  if (root.order.nest(sheets.map(({ data }) => data.id))) root.arrange();
}
