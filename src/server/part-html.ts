import { HTML } from "../dom/nodes.js";
import { servedMarks } from "../head/tags.js";
import { sheetAttribute } from "../styles/root-styles.js";
import {
  COMING,
  endMark,
  FROM_ATTRIBUTE,
  LEFT_TO_CLIENT,
  PART_ATTRIBUTE,
  RECEIVERS,
  startMark,
  TO_ATTRIBUTE,
  type PartState,
} from "../suspense/marks.js";
import { nonceHtml, STAND_INS_KEY } from "./styles.js";

/** A part's name in a form that is safe in a comment, an attribute, a selector and a script. */
const idOf = encodeURIComponent;

export function markedHtml(state: PartState, name: string, html: string, results?: string): string {
  const id = idOf(name);
  if (state === COMING)
    html = `<template ${FROM_ATTRIBUTE}="${id}"></template>${html}<template ${TO_ATTRIBUTE}="${id}"></template>`;
  return `<!--${startMark(state, id, results)}-->${html}<!--${endMark(id)}-->`;
}

/** The elements, from the outermost, inside which a parser reads this HTML as it is meant. */
function wrappersFor(html: string, namespace: string): string[] {
  if (namespace !== HTML) return [namespace.endsWith("svg") ? "svg" : "math"];
  const tag = /<(?!template|script|style)([a-z][^\s>]*)/i.exec(html)?.[1] ?? "";
  if (tag === "tr") return ["table", "tbody"];
  if (tag === "td" || tag === "th") return ["table", "tbody", "tr"];
  if (tag === "col") return ["table", "colgroup"];
  return /^(thead|tbody|tfoot|caption|colgroup)$/.test(tag) ? ["table"] : ["div"];
}

/**
 * Runs in the page for each part that comes. It moves the sheets and the tags to the head. Then it hands the part to
 * the root that waits for it, or else puts it in place of its fallback. An image's name can hide a member of the document.
 */
const PLACE_PART = `self.$whackPart = (id, headStart, headEnd) => {
  const member = (name) => Reflect.get(Document.prototype, name, document), head = member("head"), page = head.parentNode;
  const find = (name) => page.querySelector("[" + name + '="' + id + '"]');
  const carrier = find("${PART_ATTRIBUTE}"), from = find("${FROM_ATTRIBUTE}"), to = find("${TO_ATTRIBUTE}");
  if (!carrier) return;
  member("currentScript")?.remove();
  carrier.remove();
  for (const child of [...carrier.children]) {
    const key = child.getAttribute("${sheetAttribute}");
    if (key) {
      if (key != "${STAND_INS_KEY}") page.querySelector('style[${sheetAttribute}="' + key + '"]')?.remove();
      head.append(child);
    } else if (child.content) {
      const nodes = [...head.childNodes], tags = new Set(child.content.children);
      const [first, last] = [headStart, headEnd].map((text) => nodes.findIndex((node) => node.nodeValue == text));
      if (first < 0 || last < 0) continue;
      for (const old of nodes.slice(first + 1, last)) tags.delete([...tags].find((tag) => tag.isEqualNode(old))) || old.remove();
      nodes[last].before(...tags);
    }
  }
  const receive = document[Symbol.for("${RECEIVERS}")]?.get(id);
  if (receive) return receive(carrier);
  if (!from || !to) return;
  const start = from.previousSibling, end = to.nextSibling, range = new Range();
  let mark = carrier.lastChild;
  if (!mark) {
    start.data = "${startMark(LEFT_TO_CLIENT, '" + id + "')}";
    from.remove();
    return to.remove();
  }
  while (mark.firstChild) mark = mark.firstChild;
  range.selectNodeContents(mark.parentNode);
  end.after(range.extractContents());
  range.setStartBefore(start);
  range.setEndAfter(end);
  range.deleteContents();
};`.replace(/\n\s*/g, "");

export interface Delivery {
  name: string;
  namespace: string;
  /** It is missing if the part is left to the client. */
  html?: string;
  styles?: string;
  /** All tags of the head, if they have changed. */
  headTags?: string;
}

/** Writes the parts that follow the shell of one stream. */
export class Carriers {
  private script = PLACE_PART;
  private readonly nonce: string;
  private readonly headMarks: string;

  constructor(idPrefix: string, nonce: string | undefined) {
    this.nonce = nonceHtml(nonce);
    this.headMarks = JSON.stringify(servedMarks(idPrefix)).slice(1, -1);
  }

  write(delivery: Delivery): string {
    const id = idOf(delivery.name);
    const { script } = this;
    this.script = "";
    return (
      `<div hidden ${PART_ATTRIBUTE}="${id}">${this.content(id, delivery)}</div>` +
      `<script${this.nonce}>${script}$whackPart("${id}",${this.headMarks})</script>`
    );
  }

  private content(id: string, { html, namespace, styles = "", headTags }: Delivery): string {
    if (html === undefined) return "";
    const wrappers = wrappersFor(html, namespace);
    const open = wrappers.map((tag) => `<${tag}>`).join("");
    const close = wrappers.reduce((tags, tag) => `</${tag}>${tags}`, "");
    // With scripts off, the part is shown where it has come, and the elements of its fallback are not.
    const rules =
      `[${PART_ATTRIBUTE}="${id}"]{display:block!important}` +
      `[${FROM_ATTRIBUTE}="${id}"]~:has(~[${TO_ATTRIBUTE}="${id}"]){display:none!important}`;
    const head = headTags === undefined ? "" : `<template>${headTags}</template>`;
    return `${styles}${head}<noscript><style${this.nonce}>${rules}</style></noscript>${open}${html}${close}`;
  }
}
