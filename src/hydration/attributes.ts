import { valueText } from "../dom/attribute-text.js";
import { writeAttribute } from "../dom/attributes.js";
import { attributeName, isCustomElement } from "../dom/rules.js";
import { setAttribute, setClass, setConstraint, setMarkup, setNamedAttribute, type Setter } from "../tree/setters.js";
import { standInAttribute } from "../styles/layer.js";
import { warnOfMismatch } from "./cursor.js";

/** Tells the attribute names that these written names can lead to. */
export function expectedNames(written: string[]): (name: string) => boolean {
  return (name) =>
    written.some((own) => attributeName(own).toLowerCase() === name.toLowerCase()) ||
    /^(data-w($|-)|selected$|open$)/.test(name) ||
    (name === "style" && written.includes("stylesheet"));
}

function showsMarkup(element: Element, markup: string): boolean {
  const probe = element.ownerDocument.implementation.createHTMLDocument().importNode(element, false);
  setMarkup(probe, "", markup, undefined);
  return probe.innerHTML === element.innerHTML;
}

/** What the setter would have kept if it had written the server's attribute. It then writes only a difference. */
export function keptFromServer(element: Element, name: string, setter: Setter, value: unknown): unknown {
  if (setter === setMarkup) {
    const markup = valueText(value);
    if (!markup || showsMarkup(element, markup)) return markup;
    if (process.env.NODE_ENV !== "production") {
      if (element.firstChild) warnOfMismatch(`the unsafeHTML of <${element.localName}> differs in the server's HTML`);
    }
    return undefined;
  }
  const writesText = [setAttribute, setClass, setConstraint, setNamedAttribute].includes(setter);
  return writesText ? (element.getAttribute(attributeName(name)) ?? undefined) : undefined;
}

export function setStaticAttribute(element: Element, name: string, text: string): void {
  if (element.getAttribute(name) !== text) writeAttribute(element, name, text);
}

function comparedAttributes(element: Element): Map<string, string> {
  const compared = [...element.attributes].filter(({ name }) => !/^(style$|selected$|data-w($|-))/.test(name));
  return new Map(compared.map(({ name, value }) => [name, value.replace(/[\0\p{Surrogate}]/gu, "\ufffd")]));
}

/** Runs `apply`, which sets the element's attributes, and removes the server's others. */
export function adoptAttributes(element: Element, expects: (name: string) => boolean, apply: () => void): void {
  const before = process.env.NODE_ENV !== "production" ? comparedAttributes(element) : undefined;
  const isCustom = isCustomElement(element.localName);
  // Extensions mark elements with dashed names, and a custom element sets attributes of its own.
  for (const name of isCustom ? [] : element.getAttributeNames()) {
    if (!expects(name) && /^(aria-)?[a-z]+$/i.test(name)) element.removeAttribute(name);
  }
  // A content security policy may have blocked the server's style, so it is always set again.
  if (expects("style")) element.removeAttribute("style");
  element.removeAttribute(standInAttribute);
  apply();
  if (process.env.NODE_ENV !== "production") {
    const after = comparedAttributes(element);
    // An attribute that we did not write is the reflection of a `prop:`.
    const differing = [...before!.keys(), ...[...after.keys()].filter(expects)].find(
      (name) => before!.get(name) !== after.get(name),
    );
    if (differing && !isCustom)
      warnOfMismatch(`the attribute "${differing}" of <${element.localName}> differs in the server's HTML`);
  }
}
