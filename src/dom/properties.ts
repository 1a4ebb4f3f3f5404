import { isObject } from "../generic/kinds.js";
import { isScriptUrl, takesCode } from "./attribute-text.js";
import { setAttribute, type Setter } from "./attributes.js";
import { Listener } from "./listeners.js";
import { attributeName } from "./rules.js";
import { unhidden } from "./unhidden.js";

/** `attr:name` and `meta:name`. */
export const setNamedAttribute: Setter = (element, name, value, kept) =>
  setAttribute(element, attributeName(name), typeof value === "function" ? null : value, kept);

/** A property that we set, with the value to go back to. */
class Property {
  value: unknown;

  constructor(
    readonly initial: unknown,
    /** Whether the element lacked it before we set it. */
    readonly isOurs: boolean,
    readonly hadAttribute: boolean,
  ) {}
}

function writeProperty(element: Element, name: string, value: unknown, kept: unknown): Property | undefined {
  let property = kept instanceof Property ? kept : undefined;
  if (name === "__proto__" || ((typeof value === "string" || value instanceof URL) && isScriptUrl(name, value)))
    value = undefined;
  if (value === property?.value) return property;
  // A member of the element's class may be hidden; what is added to the element is only on the element.
  const holder = name in Object.getPrototypeOf(element) ? unhidden(element) : element;
  property ??= new Property(Reflect.get(holder, name), !(name in element), unhidden(element).hasAttribute(name));
  property.value = value;
  (holder as unknown as Record<string, unknown>)[name] = value === undefined ? property.initial : value;
  // A property that reflects leaves its attribute behind.
  if (value === undefined && !property.hadAttribute) unhidden(element).removeAttribute(name);
  return property;
}

/** `prop:name`. `undefined` gives the property back the value that it had at first. */
export const setProperty: Setter = (element, name, value, kept) => writeProperty(element, name.slice(5), value, kept);

/** Whether the element's own class, and not `HTMLElement`, brings a writable property. */
function ownsProperty(element: Element, name: string): boolean {
  const plain = unhidden(element.ownerDocument).createElement("span");
  for (let holder: object | null = element; holder; holder = Object.getPrototypeOf(holder)) {
    if (Object.prototype.isPrototypeOf.call(holder, plain)) return false;
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    if (descriptor) return !!(descriptor.set ?? descriptor.writable);
  }
  return false;
}

/** On a custom element: a listener, a property or an attribute. */
export const setCustom: Setter = (element, name, value, kept) => {
  // A property that we added for an object goes with that object, unless an upgrade has since claimed it.
  if (kept instanceof Property && kept.isOurs && !isObject(value) && !(name in Object.getPrototypeOf(element))) {
    Reflect.deleteProperty(element, name);
    kept = undefined;
  }
  const isProperty =
    typeof value !== "function" &&
    (ownsProperty(element, name) || (isObject(value) && !(name in element) && !takesCode(name)));
  if (isProperty) {
    if (!(kept instanceof Property)) setAttribute(element, name, null, kept);
    return writeProperty(element, name, value, kept);
  }
  if (kept instanceof Property) kept = void writeProperty(element, name, undefined, kept);
  const applied = setAttribute(element, name, value, kept);
  // A custom element may dispatch before it is in the container.
  if (applied instanceof Listener && applied !== kept) applied.attach(element);
  return applied;
};

/** The `metadata` of a component, spread on a tag. */
export function metadataAttributes(metadata: unknown): [name: string, value: unknown][] {
  return Object.entries(metadata ?? {}).map(([name, value]) => [`meta:${name}`, value]);
}
