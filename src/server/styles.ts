import { dataUrl } from "../styles/binary.js";
import { iconsOf, IconUses } from "../styles/icon-uses.js";
import { declarationText, standInAttribute } from "../styles/layer.js";
import { placementText, SheetOrder } from "../styles/order.js";
import { resolveSheets } from "../styles/resolve-sheets.js";
import { resolveStyle } from "../styles/resolve-style.js";
import { sheetAttribute } from "../styles/root-styles.js";
import { inlineWeight } from "../styles/scoping.js";
import { hashName } from "../styles/text.js";
import { iconRules, servedIconsKey } from "../eyexp/rules.js";

/** Elements with this key add to each other. Of any other key, a later one replaces the earlier. */
export const STAND_INS_KEY = "inline";

export function nonceHtml(nonce: string | undefined): string {
  return nonce ? ` nonce="${nonce.replace(/[&"<]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"` : "";
}

/** Collects the sheets and icons of one response. */
export class ServerStyles {
  private readonly order = new SheetOrder();
  private readonly icons = new IconUses();
  /** A policy that asks for a nonce blocks and reports `style` attributes. These rules stand in for them until hydration. */
  private readonly standIns = new Set<string>();
  private sent = { keys: [] as string[], icons: "", standIns: 0 };

  /** With `repeatsInline`, an element keeps its `style` attribute beside the rule that stands in for it. */
  constructor(
    private readonly nonce: string | undefined,
    private readonly repeatsInline: boolean,
  ) {}

  /**
   * The attributes, not yet escaped, that stand for an element's `style` and `stylesheet`.
   * `outer` is the `data-w` attribute of the nearest host around it.
   */
  attributes(style: unknown, stylesheet: unknown, outer?: string): [name: string, text: string][] {
    const inline = resolveStyle(style);
    const linked = resolveSheets(stylesheet, dataUrl);
    if (linked.sheets) {
      if (this.order.link(linked.sheets)) for (const use of iconsOf(linked.sheets)) this.icons.add(use);
      if (outer) this.order.nest([outer.slice(outer.lastIndexOf(" ") + 1), linked.sheets[0].data.id]);
    }
    for (const use of inline.icons.concat(linked.icons)) this.icons.add(use);

    const attributes = inline.attributes.concat(linked.attributes);
    const text = declarationText(inline.declarations.concat(linked.declarations));
    if (!text) return attributes;
    if (!this.nonce) return [...attributes, ["style", text]];
    const name = hashName(text);
    this.standIns.add(`[${standInAttribute}=${name}]${inlineWeight}{${text}}`);
    attributes.push([standInAttribute, name]);
    return this.repeatsInline ? [...attributes, ["style", text]] : attributes;
  }

  /**
   * The `<style>` elements that the page does not have yet, and those that must follow them. They do without `@scope`,
   * so that every browser and jsdom read them.
   */
  take(): string {
    const { sent } = this;
    const placements = this.order.placements();
    const firstNew = placements.findIndex(({ key }, index) => key !== sent.keys[index]);
    const unsent = firstNew < 0 ? [] : placements.slice(firstNew);
    const sheets = unsent.map((placement) => [placement.key, placementText(placement, false)]);
    const icons = iconRules(this.icons, { placements, useAtScope: false, isDocument: true });
    if (unsent.length || icons !== sent.icons) sheets.push([servedIconsKey, icons]);
    sheets.push([STAND_INS_KEY, [...this.standIns].slice(sent.standIns).join("")]);
    this.sent = { keys: placements.map(({ key }) => key), icons, standIns: this.standIns.size };
    return sheets.map(([key, text]) => text && this.styleElement(key, text)).join("");
  }

  private styleElement(key: string, text: string): string {
    // `\/` is `/` to CSS, and does not end the element.
    return `<style ${sheetAttribute}="${key}"${nonceHtml(this.nonce)}>${text.replace(/<\/(?!\*)/g, "<\\/")}</style>`;
  }
}
