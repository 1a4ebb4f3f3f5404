import { attributeText, classText, isScriptUrl, isUrlName, takesCode, valueText } from "../dom/attribute-text.js";
import { mirrorsValue } from "../dom/controls.js";
import { attributeName, isAttributeName, isControlProperty, isCustomElement } from "../dom/rules.js";
import { isObject } from "../generic/kinds.js";
import { escapeAttribute } from "./escape.js";

/** Gives the attribute that the client's setter leaves in the DOM for a value. `type` is that of an input. */
export type AttributeWriter = (value: unknown, type?: unknown) => string;

/** Names that are not written as an attribute of their own. */
const UNWRITTEN = /^(prop|capture|passive):|^(bind|children|style|stylesheet|unsafeHTML)$/;

export function attributeHtml(name: string, text: string | null): string {
  return text === null ? "" : ` ${name}="${escapeAttribute(text)}"`;
}

function writerOfPresentValues(tag: string, name: string): AttributeWriter {
  if (name === "class") return (value) => attributeHtml(name, classText(value) || null);
  if (UNWRITTEN.test(name)) return () => "";
  if (isControlProperty(tag, name)) {
    if (name !== "value") return (value) => (value && name !== "indeterminate" ? attributeHtml(name, "") : "");
    return (value, type) => (tag === "input" && mirrorsValue(type) ? attributeHtml(name, valueText(value)) : "");
  }
  const attribute = attributeName(name);
  const objectsAreProperties = attribute === name && isCustomElement(tag);
  let allowed = false;
  const start = ` ${attribute}="`;
  const takesUrl = isUrlName(attribute);
  return (value) => {
    const text = objectsAreProperties && isObject(value) ? null : attributeText(tag, attribute, value);
    // A name that passed once need not be checked again. One that did not warns each time.
    if (text === null || !(allowed ||= isAttributeName(attribute) && !takesCode(attribute))) return "";
    return takesUrl && isScriptUrl(attribute, text) ? "" : `${start}${escapeAttribute(text)}"`;
  };
}

/** Decides once what depends on the names alone. */
export function attributeWriter(tag: string, name: string): AttributeWriter {
  const write = writerOfPresentValues(tag, name);
  return (value, type) =>
    value === null || value === undefined || typeof value === "function" ? "" : write(value, type);
}
