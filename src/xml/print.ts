// From a tree to text that reads back as an equal tree.
import { withoutLayout } from "./layout.js";
import { borrowedDeclarations, inScope, isElement, type Item } from "./tree.js";

const escapes: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

const escapeText = (text: string): string => text.replace(/[&<>\r]/g, (found) => escapes[found]);
const escapeAttribute = (text: string): string => text.replace(/[&<"\t\n\r]/g, (found) => escapes[found]);

function asCData(text: string): string {
  return `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>").replaceAll("\r", "]]>&#13;<![CDATA[")}]]>`;
}

/** `margin` starts each of its lines. With no `indent`, it has only one. */
function printElement(item: Item, indent: string, margin: string, keepsSpace: boolean, borrowed = ""): string {
  let tag = `<${item.name}${borrowed}`;
  item.attributes?.forEach(({ name, text }) => (tag += ` ${name}="${escapeAttribute(text)}"`));
  const { children } = item;
  if (children.length === 0) return `${tag}/>`;
  const space = item.attributes?.get("xml:space");
  if (space) keepsSpace = space.text === "preserve";

  const pieces = children.map((child) => (isElement(child) ? undefined : child.text));
  // Line ends among text would become a part of it.
  const step = keepsSpace || !children.every(isElement) ? "" : indent;
  const inner = step && margin + step;
  const printText = keepsSpace || withoutLayout(pieces) === pieces ? escapeText : asCData;
  const content = children.map((child) =>
    isElement(child) ? inner + printElement(child, step, inner, keepsSpace) : printText(child.text),
  );
  return `${tag}>${content.join("")}${step && margin}</${item.name}>`;
}

export function print(item: Item, indent: number | string): string {
  if (!isElement(item)) return (item.kind === "text" ? escapeText : escapeAttribute)(item.text);
  const step = typeof indent === "number" ? " ".repeat(indent) : indent;
  if (/[^ \t]/.test(step)) throw new TypeError("XML can be indented only with spaces and tabs.");
  const borrowed = borrowedDeclarations(item).map(([name, uri]) => ` ${name}="${escapeAttribute(uri)}"`);
  // Under an inherited `xml:space`, indentation would be wrong where this is pasted back.
  const isVerbatim = inScope(item.parent, "xml:space") === "preserve";
  return printElement(item, isVerbatim ? "" : step, "\n", false, borrowed.join(""));
}

export function printAll(items: readonly Item[], indent: number | string): string {
  const isMixed = items.some(({ kind }) => kind === "text");
  return items.map((item) => print(item, isMixed ? "" : indent)).join(isMixed || !indent ? "" : "\n");
}

export function isSimple(items: readonly Item[]): boolean {
  return !(items.length === 1 ? items[0].children : items).some(isElement);
}

/** `toString()`: the text of what has no elements in it, and otherwise its markup. */
export function textOf(items: readonly Item[]): string {
  if (!isSimple(items)) return printAll(items, 2);
  return (items.length === 1 && isElement(items[0]) ? items[0].children : items).map(({ text }) => text).join("");
}
