import { warn } from "../reactive/problems.js";
import { attributeText } from "./attribute-text.js";

export function isCustomElement(tag: string): boolean {
  // SVG and MathML had these names first.
  return (
    tag.includes("-") && !/^(annotation-xml|color-profile|missing-glyph|font-face(-(src|uri|format|name))?)$/.test(tag)
  );
}

/** Whether an element with these attributes loads something or runs code as soon as a page's document owns it. */
export function comesToLife(tag: string, names: readonly string[]): boolean {
  return isCustomElement(tag) || tag === "image" || names.some((name) => /^(src|srcset|poster)$/i.test(name));
}

/** Whether `writeAttribute` does more for this name than `setAttribute` would. */
export function hasOwnWriter(name: string): boolean {
  return /^(style$|xlink:|xml:)/.test(name);
}

/** Whether the name is a live property of that tag, and not only an attribute. */
export function isControlProperty(tag: string, name: string): boolean {
  return /^((input|textarea|select) value|input (checked|indeterminate)|option selected|(audio|video) muted)$/.test(
    `${tag} ${name}`,
  );
}

/** Whether the attribute decides which values a control can take, or which it starts with. */
export function constrainsValue(tag: string, name: string): boolean {
  return /^(type|min|max|step|multiple)$/.test(name) || (tag === "select" && name === "size");
}

/** Attributes apply in rising order: what a browser reads at once comes after what shapes that reading. */
export function attributeOrder(name: string): number {
  return /^(value|checked|src|srcset)$/.test(name) ? 1 : 0;
}

/** Whether the HTML parser reads the element's content as one text. */
export function holdsOnlyText(tag: string): boolean {
  return /^(textarea|title|style|script)$/.test(tag);
}

/** Whether the element's children are for a browser that runs no script or lacks the element. Only a server writes them. */
export function holdsFallback(tag: string): boolean {
  return /^(noscript|iframe|noembed|noframes)$/.test(tag);
}

/** Whether the name makes an element editable. */
export function isEditableName(name: string): boolean {
  return /^(attr:|prop:)?contenteditable$/i.test(name);
}

/** Whether the name gives a default to a control that has no `value` attribute in HTML. */
export function isDefaultValueName(tag: string, name: string): boolean {
  return name === "attr:value" && (tag === "textarea" || tag === "select");
}

export function isTagName(tag: string): boolean {
  return /^[a-z][\w.\-\u00b7-\ud7ff]*$/i.test(tag) && !/\s/.test(tag);
}

/** Checks a name that may come from data. */
export function isAttributeName(name: string): boolean {
  const valid = /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u.test(name);
  if (process.env.NODE_ENV !== "production") {
    if (!valid)
      warn(`${JSON.stringify(name)} is not a valid attribute name, and was left out. Check the keys that you spread.`);
  }
  return valid;
}

/** The attribute that a written name stands for. */
export function attributeName(name: string): string {
  return name.replace(/^attr:/, "").replace(/^meta:/, "data-");
}

/** A literal as a static attribute of a template, or `null` if it needs a setter. */
export function literalAttribute(tag: string, name: string, value: string | true): [name: string, text: string] | null {
  const needsSetter =
    /^(prop|capture|passive):|^(unsafeHTML|bind|innerHTML|outerHTML|srcdoc|className|htmlFor|ref)$|^(attr:)?on/.test(
      name,
    ) ||
    name === "autofocus" ||
    isEditableName(name) ||
    isDefaultValueName(tag, name) ||
    (name === "class" && (value === "" || value === true)) ||
    (isControlProperty(tag, name) && !/^(input (value|checked)|option selected)$/.test(`${tag} ${name}`)) ||
    (isCustomElement(tag) && !/^(class|style|id|slot)$|[-:]/.test(name));
  const attribute = attributeName(name);
  return needsSetter ? null : [attribute, attributeText(tag, attribute, value)!];
}
