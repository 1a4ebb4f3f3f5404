import { propertyName, rulesOf, type ValueRules } from "./dialect.js";

export interface Property {
  /** As CSS spells it. */
  name: string;
  rules: ValueRules;
  /** Whether it can be written into CSS text without escapes. */
  isPlain: boolean;
}

/** By the name as written. Bounded, as names may come from data. */
const properties = /* @__PURE__ */ new Map<string, Property>();
const maxProperties = 1000;

export function lookUpProperty(written: string): Property {
  let property = properties.get(written);
  if (!property) {
    const name = propertyName(written);
    property = { name, rules: rulesOf(name), isPlain: /^(--[-\w\u0080-\uffff]+|-?[a-z][-a-z\d]*)$/i.test(written) };
    if (properties.size >= maxProperties) properties.clear();
    properties.set(written, property);
  }
  return property;
}
