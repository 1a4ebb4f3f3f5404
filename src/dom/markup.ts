import { valueText } from "./attribute-text.js";
import type { Setter } from "./attributes.js";

interface Policy {
  createHTML(markup: string): string;
}

interface PolicyFactory {
  createPolicy(name: string, rules: Policy): Policy;
}

/** A page may create the policy only once. */
const policies = /* @__PURE__ */ new WeakMap<PolicyFactory, Policy>();

function trusted(markup: string, document: Document): string {
  const factory = (document.defaultView as { trustedTypes?: PolicyFactory } | null)?.trustedTypes;
  if (!factory) return markup;
  let policy = policies.get(factory);
  if (!policy) policies.set(factory, (policy = factory.createPolicy("whack-ds", { createHTML: (text) => text })));
  return policy.createHTML(markup);
}

/** `unsafeHTML`. */
export const setMarkup: Setter = (element, _name, value, kept = "") => {
  const markup = valueText(value);
  if (markup !== kept) element.innerHTML = trusted(markup, element.ownerDocument);
  return markup;
};
