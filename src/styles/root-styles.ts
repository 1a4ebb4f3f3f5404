import { unhidden } from "../dom/unhidden.js";
import { placementText, SheetOrder } from "./order.js";
import type { StyleSheet } from "./sheet.js";
import { documentRootOf, type StyleRoot } from "./style-root.js";

/** Names the `<style>` elements that we write, on the server and where sheets cannot be constructed. */
export const sheetAttribute = "data-w-sheet";

/** All the CSS that we keep in one document or shadow root. */
export class RootStyles {
  readonly order = new SheetOrder();
  /** Constructed sheets need no nonce under a content security policy. jsdom has none, and gets `<style>` elements. */
  private readonly constructs: boolean;
  readonly useAtScope: boolean;
  private readonly inserted = new Map<string, CSSStyleSheet | HTMLStyleElement>();
  /** CSS that follows the sheets, by key. */
  private readonly extras = new Map<string, string>();
  /** Rules that any sheet may override, by key. */
  private readonly defaults = new Map<string, { text: string; holders: number }>();
  private hasLayers = false;

  constructor(private readonly root: StyleRoot) {
    const view = unhidden(root.document).defaultView;
    this.constructs = !!view && "adoptedStyleSheets" in root.node;
    this.useAtScope = this.constructs && "CSSScopeRule" in view!;
  }

  /** Takes the sheets of one host. Returns whether that combination is new here. */
  link(sheets: readonly StyleSheet[]): boolean {
    if (!this.order.link(sheets)) return false;
    this.hasLayers ||= this.constructs && sheets.some(({ data }) => data.rules.includes("@layer"));
    this.arrange();
    for (const { data } of this.root.node === this.root.document ? [] : sheets) {
      // Browsers ignore these in a shadow root.
      if (/@(font-|property|page)|(@|::)view-transition/i.test(data.globals ?? ""))
        stylesOf(documentRootOf(this.root)).setExtra(`${data.id}/globals`, data.globals!);
    }
    return true;
  }

  /** Takes linked sheets from the outermost host inwards, and lets inner ones win ties where it can. */
  nest(sheets: StyleSheet[]): void {
    if (this.order.nest(sheets.map(({ data }) => data.id))) this.arrange();
  }

  setExtra(key: string, text: string): void {
    if (text === (this.extras.get(key) ?? "")) return;
    const sheet = this.inserted.get(key);
    if (sheet) write(sheet, text);
    if (text) this.extras.set(key, text);
    else this.extras.delete(key);
    if (!sheet || !text) this.arrange();
  }

  /** Keeps rules of no specificity for as long as anyone holds them. Returns the function that lets go. */
  holdDefaults(key: string, text: string): () => void {
    const held = this.defaults.get(key) ?? { text, holders: 0 };
    this.defaults.set(key, held);
    if (held.holders++ === 0) this.arrange();
    return () => {
      if (--held.holders > 0) return;
      this.defaults.delete(key);
      this.arrange();
    };
  }

  /** Puts our sheets back if others have emptied the head or the list of adopted sheets. */
  restore(): void {
    const adopted = new Set<unknown>(this.constructs ? unhidden(this.root.node).adoptedStyleSheets : []);
    const isPresent = (sheet: CSSStyleSheet | Element): boolean =>
      "tagName" in sheet ? !!sheet.parentNode : adopted.has(sheet);
    if (![...this.inserted.values()].every(isPresent)) this.arrange();
  }

  /** Makes the root hold exactly the sheets and the extras, in order. */
  arrange(): void {
    const earlier = new Map(this.inserted);
    this.inserted.clear();
    const insert = (key: string, text: () => string): void =>
      void this.inserted.set(key, earlier.get(key) ?? this.create(key, text()));
    // Only an earlier layer gives way to a layer. Adding one restyles the whole page, so it is done only then.
    for (const [key, { text }] of this.defaults) {
      if (this.hasLayers) insert(`${key}/layer`, () => `@layer{${text}}`);
      else insert(key, () => text);
    }
    for (const placement of this.order.placements())
      insert(placement.key, () => placementText(placement, this.useAtScope));
    for (const [key, text] of this.extras) insert(key, () => text);

    const wanted = [...this.inserted.values()];
    if (this.constructs) {
      const ours = new Set([...earlier.values(), ...wanted]);
      const members = unhidden(this.root.node);
      const foreign = members.adoptedStyleSheets.filter((sheet) => !ours.has(sheet));
      members.adoptedStyleSheets = [...foreign, ...(wanted as CSSStyleSheet[])];
    } else {
      for (const [key, element] of earlier) if (!this.inserted.has(key)) (element as Element).remove();
      this.placeElements(wanted as HTMLStyleElement[]);
    }
  }

  /** Takes the place of the server's element for the same key, wherever the page has it. */
  private create(key: string, text: string): CSSStyleSheet | HTMLStyleElement {
    const { node, document, nonce } = this.root;
    const served = unhidden(node).querySelector<HTMLStyleElement>(`style[${sheetAttribute}="${key}"]`);
    let sheet: CSSStyleSheet | HTMLStyleElement;
    if (this.constructs) {
      sheet = new (unhidden(document).defaultView!.CSSStyleSheet)();
      served?.remove();
    } else {
      sheet = served ?? unhidden(document).createElement("style");
      sheet.setAttribute(sheetAttribute, key);
      if (nonce) sheet.setAttribute("nonce", nonce);
    }
    write(sheet, text);
    return sheet;
  }

  /** Appends from the first element that is out of order on: jsdom cascades in the order of insertion. */
  private placeElements(elements: HTMLStyleElement[]): void {
    const { node, document } = this.root;
    const parent = node === document ? (unhidden(document).head ?? unhidden(document).documentElement) : node;
    let previous: Element | undefined;
    for (const element of elements) {
      const follows = !previous || previous.compareDocumentPosition(element) & element.DOCUMENT_POSITION_FOLLOWING;
      if (element.parentNode !== parent || !follows) parent.append(element);
      previous = element;
    }
  }
}

function write(sheet: CSSStyleSheet | HTMLStyleElement, text: string): void {
  if (!("tagName" in sheet)) sheet.replaceSync(text);
  else if (sheet.textContent !== text) sheet.textContent = text;
}

export function stylesOf(root: StyleRoot): RootStyles {
  return (root.styles ??= new RootStyles(root));
}
