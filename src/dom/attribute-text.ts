import { isObject } from "../generic/kinds.js";
import { warn } from "../reactive/problems.js";
import { Source } from "../reactive/tracking.js";
import { unhidden } from "./unhidden.js";

const REACT_SPELLINGS: Record<string, string | undefined> = {
  className: "class",
  htmlFor: "for",
  ref: "bind",
  defaultValue: "attr:value",
  defaultChecked: "attr:checked",
  dangerouslySetInnerHTML: "unsafeHTML",
};

/** SVG has these with dashes, unlike `viewBox`. */
const CAMEL_CASED =
  /^(stroke|fill|stop|font|text|clip)(Width|Line\w+|Dash\w+|Opacity|Rule|Color|Size|Family|Weight|Anchor|Path)$/;

/** Development only. */
export function warnOfReactSpelling(name: string): void {
  const event = /^on(?!line$)[A-Za-z]{3}/.test(name)
    ? name.slice(2).toLowerCase().replace("doubleclick", "dblclick")
    : undefined;
  const dashed = CAMEL_CASED.test(name) ? name.replace(CAMEL_CASED, "$1-$2").toLowerCase() : undefined;
  const ours = event ?? dashed ?? (Object.hasOwn(REACT_SPELLINGS, name) ? REACT_SPELLINGS[name] : undefined);
  const more = name === "onChange" ? ', or "input" to hear each key in a text field' : "";
  if (ours) warn(`"${name}" is ${/^on[a-z]/.test(name) ? "HTML" : "React"}'s spelling. Write "${ours}"${more}.`);
}

export function isUrlName(name: string): boolean {
  return /^((xlink:)?href|src|(form)?action|data)$/i.test(name);
}

/** Whether a value given to this attribute or property would run as a script URL. */
export function isScriptUrl(name: string, value: unknown): boolean {
  // Browsers skip control characters in a scheme. Most URLs fail the first, cheaper test.
  const refused =
    isUrlName(name) && /^[\0- ]*j/i.test(`${value}`) && /^javascript:/i.test(`${value}`.replace(/[\0- ]/g, ""));
  if (process.env.NODE_ENV !== "production") {
    if (refused) warn(`A javascript: URL in "${name}" was refused. Use a handler such as click={…}.`);
  }
  return refused;
}

/** Whether text given to this name would become code or markup. */
export function takesCode(name: string): boolean {
  const refused = /^(on(?!line$)[a-z]{3,}|(inn|out)erHTML|srcdoc)$/i.test(name);
  if (process.env.NODE_ENV !== "production") {
    if (refused && /^on/i.test(name))
      warn(`Text for "${name}" was refused. Pass a function: ${name.slice(2).toLowerCase()}={…}.`);
    else if (refused)
      warn(`"${name}" was refused. For markup that you trust, write unsafeHTML={…} or prop:${name}={…}.`);
  }
  return refused;
}

/** Enumerated attributes say yes and no in words, where others are there or not. Each pattern takes "tag name". */
const BOOLEAN_WORDS: [pattern: RegExp, yes: string, no: string][] = [
  [/ (aria-|data-|(draggable|spellcheck|contenteditable|writingsuggestions)$)/i, "true", "false"],
  // MathML, then SVG. A custom element may have a flag of its own by one of these names.
  [/^[^-]+ (displaystyle|preserveAlpha|externalResourcesRequired)$|^(svg|g|use|a) focusable$/i, "true", "false"],
  [
    /^m\w+ (accent(under)?|stretchy|symmetric|largeop|movablelimits|fence|separator|bevelled|equal(row|column)s)$/i,
    "true",
    "false",
  ],
  [/ translate$|^iframe scrolling$/i, "yes", "no"],
  [/ auto(correct|capitalize)$|^(form|input|select|textarea) autocomplete$/i, "on", "off"],
];

/** The text of an attribute, or `null` to leave it out. */
export function attributeText(tag: string, name: string, value: unknown): string | null {
  if (process.env.NODE_ENV !== "production" && value instanceof Source)
    warn(`"${name}" was given a reference, such as a state, and not what it holds. Add .value.`);
  if (typeof value !== "boolean") return value === null || value === undefined ? null : String(value);
  const subject = `${tag} ${name}`;
  for (const [pattern, yes, no] of BOOLEAN_WORDS) if (pattern.test(subject)) return value ? yes : no;
  return value ? "" : null;
}

/** The same for a value that may come from data: it never becomes code. */
export function safeAttributeText(element: Element, name: string, value: unknown): string | null {
  // Only a boolean needs the tag, and asking for that is a DOM call.
  const text = attributeText(typeof value === "boolean" ? unhidden(element).localName : "", name, value);
  return text === null || takesCode(name) || isScriptUrl(name, text) ? null : text;
}

/** The text of a field's `value`, or of `unsafeHTML`. */
export function valueText(value: unknown): string {
  return value === false ? "" : String(value ?? "");
}

export function classText(value: unknown): string {
  if (!isObject(value)) return value && value !== true ? String(value) : "";
  const names = Array.isArray(value)
    ? value.map(classText)
    : Object.keys(value).filter((name) => value[name as keyof object]);
  return names.filter(Boolean).join(" ");
}
