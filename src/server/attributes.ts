import { classText, safeAttributeText, valueText } from "../dom/attribute-text.js";
import { mirrorsValue } from "../dom/controls.js";
import { attributeName, isAttributeName, isControlProperty, isCustomElement } from "../dom/rules.js";
import { isObject } from "../generic/kinds.js";
import { escapeAttribute } from "./escape.js";

/** Names that are not written as an attribute of their own. */
const UNWRITTEN = /^(prop|capture|passive):|^(bind|children|style|stylesheet|unsafeHTML)$/;

export function attributeHtml(name: string, text: string | null): string {
  return text === null ? "" : ` ${name}="${escapeAttribute(text)}"`;
}

/** The attribute that the client's setter leaves in the DOM for this value. `type` is that of an input. */
export function dynamicAttributeHtml(tag: string, name: string, value: unknown, type?: unknown): string {
  if (value === null || value === undefined || typeof value === "function") return "";
  if (name === "class") return attributeHtml(name, classText(value) || null);
  if (UNWRITTEN.test(name)) return "";
  if (isControlProperty(tag, name)) {
    if (name === "value") return tag === "input" && mirrorsValue(type) ? attributeHtml(name, valueText(value)) : "";
    return value && name !== "indeterminate" ? attributeHtml(name, "") : "";
  }
  const attribute = attributeName(name);
  if (attribute === name && isCustomElement(tag) && isObject(value)) return "";
  return isAttributeName(attribute) ? attributeHtml(attribute, safeAttributeText(attribute, value)) : "";
}
