import { afterRender } from "../reactive/scheduler.js";
import { setLayer, styleWatchers } from "./element-layers.js";
import { prefixVariable } from "./icon-uses.js";
import { inlineLayer, Layer, layerOf, portalLayer, sheetLayer, sheetsOf } from "./layer.js";
import { markerOf } from "./resolve-sheets.js";
import { stylesOf } from "./root-styles.js";
import { markerWord, portalAttribute } from "./scoping.js";
import type { StyleSheet } from "./sheet.js";
import { insertSheets } from "./sheets.js";
import { currentRoot, type StyleRoot } from "./style-root.js";
import { shownIcons } from "./shown-icons.js";
import { cssString, hashName } from "./text.js";

const outerPrefixAttribute = "data-w-outer-prefix";

/** For each child of a portal, where that portal stands: a portal inside it inherits from there too. */
const origins = /* @__PURE__ */ new WeakMap<Element, PortalStyles>();

/** Gives the children of a portal the sheets, parameters, custom properties and icon prefix of where it stands. */
export class PortalStyles {
  private readonly children = new Map<Element, StyleRoot>();
  /** Let go of the rules that hand down custom properties. */
  private readonly ruleReleases: (() => void)[] = [];
  private ancestors: Element[] = [];
  private stopWatching: (() => void) | undefined;
  private scheduled = false;

  /** `origin` gives the node in which the portal stands. It is called only once the DOM is in place. */
  constructor(private readonly origin: () => Node | null) {}

  /** Takes a top-level element of the portal, while the target is being patched. */
  adopt(element: Element): void {
    if (this.children.has(element)) return;
    this.children.set(element, currentRoot());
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
    for (const element of this.children.keys()) if (!element.parentNode) this.children.delete(element);
    const origin = this.children.size > 0 && this.origin();
    if (!origin) return this.release();

    this.ancestors = this.findAncestors(origin);
    const hosts = this.ancestors.filter((element) => sheetsOf(element).length > 0).reverse();
    const sheets = hosts.flatMap(sheetsOf);
    const view = origin.ownerDocument!.defaultView;
    let computed: CSSStyleDeclaration | undefined;
    const read = (name: string): string =>
      (computed ??= view?.getComputedStyle(this.ancestors[0] ?? (origin as ShadowRoot).host))?.getPropertyValue(name) ??
      "";
    const variables = inheritedVariables(read, this.ancestors, sheets);
    const word = variables && hashName(variables);
    const layer = inheritedLayer(hosts, shownIcons.lists.size > 0 ? read(prefixVariable) : "", word);

    const earlierRules = this.ruleReleases.splice(0);
    for (const root of new Set(this.children.values())) {
      for (const host of hosts) insertSheets(root, sheetsOf(host));
      // A rule rather than an inline style, so that a sheet can still set the same property on the child.
      if (word)
        this.ruleReleases.push(stylesOf(root).holdExtra(word, `:where([${portalAttribute}~=${word}]){${variables}}`));
    }
    for (const release of earlierRules) release();
    for (const [element, root] of this.children) {
      // Here all enclosing sheets are equally near, so their order has to say which host was nearer.
      stylesOf(root).nest([...sheets, ...sheetsOf(element)]);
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
    const schedule = (): void => this.schedule();
    const observer = new view.MutationObserver(schedule);
    for (const element of this.ancestors) observer.observe(element, { attributes: true });
    const conditions = new Set(sheets.flatMap((sheet) => outlineOf(sheet).mediaQueries));
    const queries = "matchMedia" in view ? Array.from(conditions, (condition) => view.matchMedia(condition)) : [];
    for (const query of queries) query.addEventListener("change", schedule);
    // The observer reports after a microtask; our own changes must show by the end of `flush()`.
    const watcher = (element?: Element): void => {
      if (!element || this.ancestors.includes(element)) schedule();
    };
    styleWatchers.add(watcher);
    this.stopWatching = () => {
      observer.disconnect();
      for (const query of queries) query.removeEventListener("change", schedule);
      styleWatchers.delete(watcher);
    };
  }
}

interface Outline {
  variables: string[];
  mediaQueries: string[];
}

const outlines = /* @__PURE__ */ new WeakMap<StyleSheet, Outline>();

/** The custom properties that a sheet sets, and the media queries that it tests. */
function outlineOf(sheet: StyleSheet): Outline {
  const find = (pattern: RegExp): string[] => [
    ...new Set(Array.from(sheet.data.rules.matchAll(pattern), (match) => match[1])),
  ];
  if (!outlines.has(sheet)) {
    outlines.set(sheet, { variables: find(/[{;](--[-\w\u0080-\uffff]+):/g), mediaQueries: find(/@media ([^{]+)/g) });
  }
  return outlines.get(sheet)!;
}

/** The custom properties that enclosing sheets and inline styles set, with the values that they have at the portal. */
function inheritedVariables(read: (name: string) => string, ancestors: Element[], sheets: StyleSheet[]): string {
  const inline = ancestors
    .flatMap((element) => layerOf(element, inlineLayer)?.declarations ?? [])
    .map(([name]) => name);
  const names = new Set([...sheets.flatMap((sheet) => outlineOf(sheet).variables), ...inline]);
  let text = "";
  for (const name of names) {
    const value = name.startsWith("--") && read(name);
    if (value) text += `${name}:${value};`;
  }
  return text;
}

/** `hosts` are the outermost first, and `prefix` is the value of the prefix variable. */
function inheritedLayer(hosts: Element[], prefix: string, variablesWord: string): Layer {
  const layer = new Layer();
  const words = new Set([variablesWord]);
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
