import { isObject } from "../generic/kinds.js";
import { classText, safeAttributeText, warnOfReactSpelling } from "./attribute-text.js";
import { Listener, setListener } from "./listeners.js";
import { unhidden } from "./unhidden.js";

/**
 * Applies one attribute. It gets the name as written, and what it returned last time (`undefined` at first).
 * It is not called again for the primitive that it returned.
 */
export type Setter = (element: Element, name: string, value: unknown, kept: unknown) => unknown;

/** Whether a setter can be skipped. An object never is: it may have changed in place. */
export function isApplied(value: unknown, kept: unknown): boolean {
  return value === kept && !isObject(value);
}

export function writeAttribute(target: Element, name: string, text: string | null): void {
  const element = unhidden(target);
  if (text === null) element.removeAttribute(name);
  // A content security policy blocks the attribute, but not the CSS object model.
  else if (name === "style") (element as HTMLElement).style.cssText = text;
  else if (name.startsWith("xlink:")) element.setAttributeNS("http://www.w3.org/1999/xlink", name, text);
  else if (name.startsWith("xml:")) element.setAttributeNS("http://www.w3.org/XML/1998/namespace", name, text);
  else element.setAttribute(name, text);
}

/** An attribute, or a listener if the value is a function. */
export const setAttribute: Setter = (element, name, value, kept) => {
  const isHandler = typeof value === "function";
  const text = isHandler ? null : safeAttributeText(element, name, value);
  const listener = kept instanceof Listener ? kept : undefined;
  if (text !== (listener ? null : (kept ?? null))) writeAttribute(element, name, text);
  if (process.env.NODE_ENV !== "production") {
    if (text !== null && kept === undefined) warnOfReactSpelling(name);
  }
  const handled = setListener(element, name, value, listener);
  return text ?? handled ?? null;
};

export const setClass: Setter = (element, _name, value, kept = "") => {
  const text = classText(value);
  if (text === kept) return text;
  if (text) unhidden(element).setAttribute("class", text);
  else unhidden(element).removeAttribute("class");
  return text;
};
