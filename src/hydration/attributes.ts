import { attributeText, valueText } from "../dom/attribute-text.js";
import { writeAttribute } from "../dom/attributes.js";
import { attributeName, holdsFallback, isCustomElement } from "../dom/rules.js";
import { unhidden } from "../dom/unhidden.js";
import {
  setAttribute,
  setAutofocus,
  setClass,
  setConstraint,
  setEditable,
  setMarkup,
  setNamedAttribute,
  type Setter,
} from "../tree/setters.js";
import { standInAttribute } from "../styles/layer.js";
import { markedElements } from "../transition/phase.js";
import { warnOfMismatch } from "./cursor.js";
import { keepSize } from "./edits.js";

/** Tells the attribute names that these written names can lead to. */
export function expectedNames(written: string[]): (name: string) => boolean {
  return (name) =>
    written.some((own) => attributeName(own).toLowerCase() === name.toLowerCase()) ||
    /^(data-w($|-)|selected$|open$)/.test(name) ||
    (name === "style" && written.includes("stylesheet"));
}

function showsMarkup(element: Element, markup: string): boolean {
  const probe = unhidden(unhidden(element).ownerDocument)
    .implementation.createHTMLDocument()
    .importNode(element, false);
  setMarkup(probe, "", markup, undefined);
  return unhidden(probe).innerHTML === unhidden(element).innerHTML;
}

/** An element of the server's, and what others have done to it. */
export interface Adopted {
  readonly element: Element;
  /** The attribute that stays as the user has left it. */
  readonly toggled: string | undefined;
  /** Whether a difference in it is no mismatch, and goes without a warning. */
  readonly isQuiet: boolean;
}

/** What the setter would have kept if it had written the server's attribute. It then writes only a difference. */
export function keptFromServer(
  { element, toggled, isQuiet }: Adopted,
  name: string,
  setter: Setter,
  value: unknown,
): unknown {
  if (attributeName(name) === toggled) return attributeText("", toggled, value) ?? undefined;
  if (setter === setMarkup) {
    const markup = valueText(value);
    if (!markup || holdsFallback(element.localName) || showsMarkup(element, markup)) return markup;
    if (process.env.NODE_ENV !== "production") {
      if (unhidden(element).firstChild && !isQuiet)
        warnOfMismatch(`the unsafeHTML of <${element.localName}> differs in the server's HTML`);
    }
    return undefined;
  }
  const textSetters = [setAttribute, setAutofocus, setClass, setConstraint, setEditable, setNamedAttribute];
  return textSetters.includes(setter) ? (unhidden(element).getAttribute(attributeName(name)) ?? undefined) : undefined;
}

export function setStaticAttribute({ element, toggled }: Adopted, name: string, text: string): void {
  if (name !== toggled && unhidden(element).getAttribute(name) !== text) writeAttribute(element, name, text);
}

/** What the server cannot know: the class from a Transition, and whether a link's fragment is the present one. */
function isBrowsersOwn(element: Element, name: string): boolean {
  if (name === "class") return markedElements.has(element);
  return name === "aria-current" && !!unhidden(element).getAttribute("href")?.includes("#");
}

function comparedAttributes(element: Element): Map<string, string> {
  const compared = [...unhidden(element).attributes].filter(
    ({ name }) => !/^(style$|selected$|data-w($|-))/.test(name),
  );
  return new Map(compared.map(({ name, value }) => [name, value.replace(/[\0\p{Surrogate}]/gu, "\ufffd")]));
}

/** Runs `apply`, which sets the element's attributes, and removes the server's others. */
export function adoptAttributes(adopted: Adopted, expects: (name: string) => boolean, apply: () => void): void {
  const element = unhidden(adopted.element);
  const before = process.env.NODE_ENV !== "production" ? comparedAttributes(adopted.element) : undefined;
  const isCustom = isCustomElement(element.localName);
  const restoreSize = element.hasAttribute("style") ? keepSize(adopted.element) : undefined;
  // Extensions mark elements with dashed names, and a custom element sets attributes of its own.
  for (const name of isCustom ? [] : element.getAttributeNames()) {
    if (!expects(name) && /^(aria-)?[a-z]+$/i.test(name)) element.removeAttribute(name);
  }
  // A content security policy may have blocked the server's style, so it is always set again.
  if (expects("style")) element.removeAttribute("style");
  element.removeAttribute(standInAttribute);
  apply();
  restoreSize?.();
  if (process.env.NODE_ENV !== "production") {
    const after = comparedAttributes(adopted.element);
    // An attribute that we did not write is the reflection of a `prop:`.
    const differing = [...before!.keys(), ...[...after.keys()].filter(expects)].find(
      (name) => before!.get(name) !== after.get(name) && !isBrowsersOwn(adopted.element, name),
    );
    if (differing && !isCustom && !adopted.isQuiet)
      warnOfMismatch(`the attribute "${differing}" of <${element.localName}> differs in the server's HTML`);
  }
}
