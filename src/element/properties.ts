import type { PropType } from "./types.js";

export interface Property {
  name: string;
  type: PropType;
  attribute?: string;
}

/** Members of every element that can be set, and that pages and frameworks still count on. */
const structural = /^(?:style|class(?:Name|List)|part|slot|(?:inner|outer)(?:HTML|Text)|textContent|nodeValue|on.*)$/;

/** Checks `attributes` against the members that the element has already. */
export function readProperties(
  tag: string,
  types: Record<string, PropType>,
  events: readonly string[],
  prototype: object,
): Property[] {
  return Object.entries(types).map(([name, type]) => {
    const refuse = (reason: string): TypeError =>
      new TypeError(`<${tag}> cannot have the property "${name}": ${reason}.`);
    if (![String, Number, Boolean, Object].includes(type))
      throw refuse("its type must be String, Number, Boolean or Object");
    if (events.includes(name)) throw refuse("it is also among the events");
    if (name === "key" || name === "children" || !canReplace(prototype, name)) {
      throw refuse("that name has another use. Wrap the component in one that calls the prop something else");
    }
    const attribute = name.replace(/[A-Z]/g, (capital, index) => (index ? "-" : "") + capital.toLowerCase());
    return { name, type, attribute: type === Object ? undefined : attribute };
  });
}

function canReplace(holder: object | null, name: string): boolean {
  // `prefix` cannot be set, but only XML has a use for it.
  if (!holder || name === "prefix") return true;
  const member = Object.getOwnPropertyDescriptor(holder, name);
  return member ? !!member.set && !structural.test(name) : canReplace(Object.getPrototypeOf(holder), name);
}

/** Null stands for no attribute. */
export function toAttribute({ type }: Property, value: unknown): string | null {
  if (type === Boolean) return value ? "" : null;
  return value === null || value === undefined ? null : String(value);
}

export function fromAttribute({ type }: Property, text: string | null): unknown {
  if (type === Boolean) return text !== null;
  if (type !== Number) return text ?? undefined;
  return text?.trim() && !Number.isNaN(+text) ? +text : undefined;
}
